import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal

from asyshrink_gui.files import ImportOptions, read_text


def column(cells, separator="\t", options=None):
    lines = [f"t{separator}v", *(f"{row}{separator}{cell}" for row, cell in enumerate(cells))]
    return read_text("\n".join(lines), "numbers", options)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1,5", "-2,25", ",5"], [1.5, -2.25, 0.5]),
        (["1,234.5", "12,345,678", "9"], [1234.5, 12345678, 9]),
        (["1.234,5", "1.234", "0,125"], [1234.5, 1234, 0.125]),
        (["1.234.567", "1.234"], [1234567, 1234]),
        (["0.125", "1.234"], [0.125, 1.234]),
        (["1\u00a0234,5", "2 000,25"], [1234.5, 2000.25]),
        (["1'234.5", "1,23,456.5"], [1234.5, 123456.5]),
        (["$1,200.50", "-$3.5", "$-4", "US$ 5"], [1200.5, -3.5, -4, 5]),
        (["R$ 1.200,50", "3,5 €"], [1200.5, 3.5]),
        (["1.5%", "-2 %"], [1.5, -2]),
        (["−1.5", "(2.5)", "($3)", "4.5-"], [-1.5, -2.5, -3, -4.5]),
        (["1.5e+002", "2D-1", "+.5E1"], [150, 0.2, 5]),
        (["10,90M", "1,5K", "2B"], [10.9e6, 1500, 2e9]),
        (["21.5 °C", "22 °C"], [21.5, 22]),
        (["１２.５", "3"], [12.5, 3]),
        (["900 ms", "950 ms", "1.05 s"], [900, 950, 1050]),
        (["2.5m", "2.6m", "95cm"], [2.5, 2.6, 0.95]),
        (["$1.5M", "$2M"], [1.5e6, 2e6]),
        (["26.1*", "26.2 p", "26.3 (e)", "26.4#"], [26.1, 26.2, 26.3, 26.4]),
    ],
)
def test_numbers_as_people_write_them(cells, values):
    document = column(cells)
    assert document.series[0].y.tolist() == values
    assert (document.questions, document.notes) == ((), ())


@pytest.mark.parametrize("word", ["", "null", "NA", "#N/A", ".", "***", "NaN", "n.a.", "-", "#N/D"])
def test_words_for_missing_are_gaps_without_complaint(word):
    document = column(["1.5", word, "2.5"])
    assert_array_equal(document.series[0].y, [1.5, np.nan, 2.5])
    assert document.notes == ()


@pytest.mark.parametrize("letter", "KM")
def test_a_letter_after_every_number_is_its_unit_unless_the_column_is_an_amount(letter):
    document = column([f"295.1 {letter}", f"296{letter}"])
    assert (document.series[0].y.tolist(), document.series[0].unit) == ([295.1, 296], letter)
    assert document.notes == (f"Every number in “v” ends in {letter}, which was taken as its unit.",)
    (volume,) = read_text(f"t,Volume\n0,1.5{letter}\n1,2{letter}", "trades").series
    assert volume.y[1] == {"K": 2e3, "M": 2e6}[letter]


def test_thousands_among_metres_or_millions_are_not_guessed():
    assert_array_equal(column(["1.2m", "950k", "1.3m"]).series[0].y, [1.2, np.nan, 1.3])


def test_blanks_both_between_and_inside_numbers_are_pointed_out():
    document = read_text("1980 25 140\n1981 26 040\n1982 26 300\n", "spaced")
    assert "“26 040” was read as two numbers" in document.notes[0]


@pytest.mark.parametrize("first", ["Date", "Time"])
def test_names_may_be_numbers_with_units(first):
    cells = [f"2021-03-{day}" if first == "Date" else day for day in range(13, 30)]
    lines = [f"{cell},{row % 3}.5,{row % 4}.5" for row, cell in enumerate(cells)]
    document = read_text("\n".join([f"{first},5m,10m", *lines]), "depths")
    assert [(series.name, len(series.y)) for series in document.series] == [("5m", 17), ("10m", 17)]


@pytest.mark.parametrize("footer", ["Total\n12.5", "\nTotal\n12.5", "$ROI:\n0\n$PRESETS:\n0"])
def test_a_labelled_number_under_a_single_column_is_no_data(footer):
    (series,) = read_text(f"Mass\n1.5\n2.5\n4\n4.5\n{footer}\n", "list").series
    assert series.y.tolist() == [1.5, 2.5, 4, 4.5]


def test_a_footer_may_have_any_number_of_labels():
    footer = "".join(f"k{place}:\n0.5\n" for place in range(1500))
    (series,) = read_text("Mass\n" + "1.5\n2.5\n" * 2000 + footer, "list").series
    assert series.y.tolist() == [1.5, 2.5] * 2000


@pytest.mark.parametrize("cell", ["1_000", "1,5", "0,125", "--1", "1.2.3", "inf", "1e999", "<0.5", "3 mV", "(4"])
def test_what_is_no_number_is_never_given_a_value(cell):
    document = column(["1.5", "0.5", cell, "2.5"])
    assert_array_equal(document.series[0].y, [1.5, 0.5, np.nan, 2.5])
    assert document.notes == ("Cells of “v” that could not be read (1 in all), by line: 4.",)


@pytest.mark.parametrize(
    ("cells", "separator", "guess", "other"),
    [
        (["125.022", "117.618"], ";", 125022, 125.022),
        (["125.022", "117.618"], "\t", 125.022, 125022),
        (["125,022", "117,618"], "\t", 125022, 125.022),
        (['"125.022"', '"117.618"'], ",", 125.022, 125022),
        (["1.022", "987", "1.100", "1.204", "1.310", "1.008"], "\t", 1022, 1.022),
    ],
)
def test_three_digits_after_a_mark_are_a_question(cells, separator, guess, other):
    document = column(cells, separator)
    (question,) = document.questions
    assert document.series[0].questions == (question.text,)
    switched = column(cells, separator, question.switched)
    assert (document.series[0].y[0], switched.series[0].y[0]) == (guess, other)
    assert switched.questions == ()


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("t,v\n1,125.022\n2,117.618", 125.022),
        ("t;v\n1;125,022\n2;117,618", 125.022),
        ('t,v,change\n1,"125.022","1,04%"\n2,"117.618","0,7%"', 125022),
        ("Decimal_Separator\t,\nt\tv\n1\t125,022\n2\t117,618\n3\t101,101", 125.022),
    ],
)
def test_the_rest_of_the_file_can_settle_the_mark(text, value):
    document = read_text(text, "numbers")
    assert (document.series[0].y[0], document.questions) == (value, ())


def test_proof_of_the_mark_is_found_far_down_the_column():
    document = column(["1.234"] * 40_000 + ["1.5"], ";")
    assert (document.series[0].y[0], document.questions) == (1.234, ())


def test_one_slip_does_not_turn_a_column_into_thousands():
    document = column(["1.234"] * 50 + ["1,5"])
    assert document.series[0].y[0] == 1.234
    assert document.questions


def test_sentinels_are_gaps_and_are_reported():
    cells = ["315.7", "-99.99", "317.5", "-9999", "-99.99", "316.1"]
    document = column(cells)
    assert_array_equal(document.series[0].y, [315.7, np.nan, 317.5, np.nan, np.nan, 316.1])
    assert "Cells of “v” where -99.99 was read as missing (2 in all), by line: 3, 6." in document.notes
    assert set(document.guessed.missing_values) == {"-99.99", "-9999"}
    assert column(cells, options=ImportOptions(missing_values=())).series[0].y[1] == -99.99


@pytest.mark.parametrize("cells", [["-99", "-97", "-60"], ["999", "999", "400", "990"], ["999", "1", "2"]])
def test_nines_that_may_well_be_values_are_kept(cells):
    assert column(cells).series[0].y.tolist() == [float(cell) for cell in cells]


def test_a_positive_sentinel_is_a_question():
    document = column(["1.5", "999.9", "2.5", "999.9"])
    assert np.isnan(document.series[0].y[1])
    assert document.questions[0].switched.missing_values == ()


def test_the_user_can_name_the_missing_values():
    document = column(["1.5", "-1.0", "off", "2.5"], options=ImportOptions(missing_values=("-1", "off")))
    assert_array_equal(document.series[0].y, [1.5, np.nan, np.nan, 2.5])
    assert not any("could not be read" in note for note in document.notes)


@given(
    st.lists(
        st.builds("{}.{}".format, st.integers(-(10**9), 10**9), st.text("0123456789", max_size=9)),
        min_size=1,
        max_size=30,
    )
)
def test_plain_decimals_give_what_float_gives(cells):
    assert_array_equal(
        column(["0.25"] * 8 + cells, options=ImportOptions(missing_values=())).series[0].y[8:],
        [float(cell) for cell in cells],
    )


def test_every_digit_survives_even_at_a_tie_between_two_doubles():
    rng = np.random.default_rng(0)
    cells = [repr(value) for value in (rng.normal(size=20_000) * 10.0 ** rng.integers(-1, 9, 20_000)).tolist()]
    cells += [f"{whole}.5" for whole in rng.integers(2**52, 2**53, 500)]
    assert column(cells).series[0].y.tolist() == [float(cell) for cell in cells]
