"""A reading is weighed against its file: the better rival is taken, and what stays open is asked."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, read_text

N = 48
I = np.arange(N)  # noqa: E741
Y = np.round(5 + np.sin(I / 4) + np.random.default_rng(3).normal(0, 0.1, N), 4)
MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()  # noqa: SIM905


def table(*columns, between=","):
    return "".join(between.join(map(str, row)) + "\n" for row in zip(*columns, strict=True))


def chosen(document):
    return document.series[document.preferred]


def switched(text):
    """Return the reading, its one question, and the reading that the question offers."""
    document = read_text(text, "t")
    (question,) = document.questions
    return document, question.text, read_text(text, "t", question.switched)


ROWS = table(I / 2, Y)
MONTH_STARTS = (np.datetime64("2015-11") + I).astype("datetime64[us]")
SETTLED = {
    "bare numbers in the header": ("Scan\n3.5\n7\nON\n1,0,0\n12\n100\n0.5\n48\n8\n2\n#DATA\n" + ROWS, I / 2),
    "count and range first": ("48\n1000\n530\n1\n2\n4\n" + table(Y), 1000 - 10 * I),
    "count and columns first": ("48,2\n" + table(I / 2 + 400, Y), I / 2 + 400),
    "a clock of twelve hours": (
        "Time,v\n" + table([f"{(10 + i // 6) % 12 + 1}:{i % 6}0" for i in I], Y),
        39_600 + 600 * I,
    ),
    "labels that are no dates": ("id,v\n" + table([f"{5 * i}-{5 * i + 4}" for i in I], Y), I + 1),
    "a header in JSON": ('{"device": "a"}\n' + ROWS, I / 2),
    "count alone first": ("48\n" + table(Y), I + 1),
    "count that agrees": ("Points,48\nt,v\n" + ROWS, I / 2),
    "markers": ("-3,1\n" + ROWS.replace("\n12.0,", "\n-3,2\n12.0,") + "-1,0\n", I / 2),
    "marker at the top": ("Time,v\n-3,1\n" + ROWS, I / 2),
    "negative times that are readings": ("Time,v\n" + table(I - 2, Y), I - 2),
    "padding of zeros": (table(I + 1, Y) + "0,0\n" * 60, I + 1),
    "padding of clocks": (
        "Time\tA1\n" + table([f"0:{i + 1:02}:00" for i in I], Y, between="\t") + "0:00:00\n" * 9,
        60 * I + 60,
    ),
    "packet times": ("%Sample Rate = 250 Hz\nv,Timestamp\n" + table(Y, 1.6e12 + I // 3 * 12), I / 250),
    "even times beside a rate": ("Sample Rate,2 Hz\nTime,v\n" + table(I / 2 + 7, Y), I / 2 + 7),
    "times rounded too coarsely": ("Sample Rate,256 Hz\nTime,v\n" + table(np.round(10 + I / 256, 2), Y), 10 + I / 256),
    "times in milliseconds": ("Sample Rate,250 Hz\nTime,v\n" + table(4 * I, Y), 4 * I),
    "wrapping counter": ("%Sample Rate = 100 Hz\nSample Index,v\n" + table(I % 16, Y), I / 100),
    "sweep in stated steps": (
        "Sample Interval (V) = 0.01\n\nE/V,I/A\n" + table(abs(I - 24) / 100, Y),
        abs(I - 24) / 100,
    ),
    "months with a blank": (
        "Month,v\n" + table([f"{MONTHS[(i + 10) % 12]} {15 + (i + 10) // 12}" for i in I], Y),
        MONTH_STARTS,
    ),
    "months after the year": (
        "Month,v\n" + table([f"{15 + (i + 10) // 12}-{MONTHS[(i + 10) % 12]}" for i in I], Y),
        MONTH_STARTS,
    ),
    "months as numbers": (
        "Month,v\n" + table([f"{(i + 10) % 12 + 1:02}/{15 + (i + 10) // 12}" for i in I], Y),
        MONTH_STARTS,
    ),
}


@pytest.mark.parametrize(("text", "x"), SETTLED.values(), ids=SETTLED)
def test_what_the_file_settles_is_not_asked(text, x):
    document = read_text(text, "t")
    assert_array_equal(chosen(document).y, Y)
    (assert_array_equal if x.dtype.kind == "M" else assert_allclose)(chosen(document).x, x)
    assert not document.questions


def test_a_file_with_fewer_points_than_it_states():
    (question,) = read_text("Number of points,60\nt,v\n" + ROWS, "t").questions
    assert (question.text, question.switch_label) == ("The file states 60 points, but 48 were found.", "")


def test_a_file_with_more_points_than_it_states():
    document, _, other = switched("Number of points,40\nt,v\n" + ROWS)
    assert (len(chosen(document).y), chosen(other).name) == (N, "v")
    assert_array_equal(chosen(other).y, Y[:40])


def test_a_rate_that_disagrees_with_the_times():
    document, text, other = switched("Sample Rate,10 Hz\nTime,v\n" + ROWS)
    assert "0.1 s" in text and chosen(other).name == "v"
    assert_allclose([chosen(document).x, chosen(other).x], [I / 2, I / 10])


def test_numbers_under_another_separator_are_not_passed_over():
    document, text, other = switched(
        "t;v\n" + table(I, Y, between=";") + "\nRaw\n" + table(I[:20], Y[:20] * 2, between="|")
    )
    assert "52–71" in text
    assert_array_equal(chosen(document).y, Y)
    assert_array_equal(chosen(other).y, Y[:20] * 2)


def test_a_counter_that_wraps_without_a_rate():
    document, _, other = switched("n,v\n" + table(I % 16, Y))
    assert_array_equal([chosen(document).x, chosen(document).y], [I + 1, Y])
    assert_array_equal([one.y for one in other.series], Y.reshape(3, 16))


def test_hours_within_days_are_one_series():
    document, _, other = switched("day,hour,v\n" + table(I // 24 + 1, I % 24, Y))
    assert_array_equal(chosen(document).y, Y)
    assert_array_equal([one.y for one in other.series], Y.reshape(2, 24))


def test_a_first_row_far_from_an_even_x():
    document, _, other = switched("1024,0.5\n" + ROWS)
    assert (chosen(document).name, chosen(document).y.tolist()) == ("Column 2", Y.tolist())
    assert_array_equal(chosen(other).y, [0.5, *Y])


def test_a_first_row_that_is_far_but_in_order_stays():
    document, _, other = switched("-500,0.5\n" + ROWS)
    assert (len(chosen(document).y), len(chosen(other).y)) == (N + 1, N)


def test_a_first_number_unlike_the_rest_of_a_lone_column():
    document, _, other = switched("1544027337.5\n" + table(Y))
    assert (len(chosen(document).y), chosen(other).y.tolist()) == (N + 1, Y.tolist())
    assert not read_text(table(1e6 * 0.3**I + Y), "t").questions


def test_a_straight_series_over_years_is_no_ramp():
    assert chosen(read_text("Year,People,Change\n" + table(1950 + I, 100 + 9 * I + 4 * Y, Y), "t")).name == "People"


def test_a_clock_that_starts_again():
    document, _, other = switched("Time,v\n" + table(np.r_[I[:30] + 0.5, I[:18] + 0.25], Y))
    assert [len(one.y) for one in document.series] == [30, 18]
    assert_array_equal(chosen(other).y, Y)


def test_a_clock_that_stalls():
    document, _, other = switched("Time,v\n" + table([f"2021-03-04 10:00:{i // 4:02}" for i in I], Y))
    assert len(set(chosen(document).x.tolist())) == 12
    assert_array_equal(chosen(other).x, I + 1)


def test_a_sweep_is_x_where_its_name_says_so_and_is_offered_otherwise():
    named = read_text("Position,Force\n" + table(abs(I - 24.0), Y), "loop")
    assert_array_equal(chosen(named).x, abs(I - 24))
    assert not named.questions
    document, _, other = switched("A,B\n" + table(abs(I - 24.0), Y))
    assert_array_equal([chosen(document).x, chosen(document).y, chosen(other).x], [I + 1, Y, abs(I - 24)])


def test_days_without_a_year():
    days = np.datetime64("2021-12-10") + I
    text = "Day,v\n" + table([day.item().strftime("%d/%m") for day in days], Y)
    document, question, other = switched(text)
    assert "10/12" in question and chosen(document).x[0] == 1
    assert (np.diff(chosen(other).x) == np.timedelta64(1, "D")).all()
    assert_array_equal(chosen(read_text(text, "t", ImportOptions(year=2021))).x, days)


def test_dates_that_cannot_be_read_are_not_given_up_in_silence():
    document = read_text("When,v\n" + table([f"{i % 28 + 1} Brumaire {2000 + i}" for i in I], Y), "t")
    assert "“When” could not be read" in document.questions[0].text


def test_rows_without_an_x_are_not_dropped_in_silence():
    document, text, other = switched("t,v\n" + table(np.where(I % 4 == 1, "", I), Y))
    assert "12 in all" in text and len(chosen(document).y) == 36
    assert_array_equal(chosen(other).y, Y)


def test_bytes_that_are_not_text(opened):
    document = opened("a.csv", ROWS.encode() + bytes(range(1, 9)) + b"\n" + table(I / 2 + 24, Y).encode())
    assert "not text" in document.questions[0].text
    for content in (np.round(Y * 9).astype("<i2").tobytes() * 30, (b"1 2\n3 4\n\x01\x02" + bytes(500)) * 9):
        with pytest.raises(FileError, match="neither text"):
            opened("a.bin", content)


NOISE = np.random.default_rng(5).normal(0, 1, (3, 400))
T = np.arange(400)
PEAK = np.exp(-(((T - 150) / 30) ** 2)) + 0.02 * NOISE[0]


@pytest.mark.parametrize(
    "other",
    [
        30 + T / 2 + 0.1 * NOISE[1],
        np.clip(T, 50, 150) + 0.05 * NOISE[1],
        abs(T % 100 - 50),
        T // 130 % 2,
        NOISE[2] > 0,
        T,
    ],
    ids=["ramp", "ramp and rest", "triangle", "flag", "busy flag", "counter"],
)
def test_what_was_measured_goes_first_whatever_its_name(other):
    assert chosen(read_text("t,Temperature,b\n" + table(T, other + 0, PEAK), "t")).name == "b"


@pytest.mark.parametrize(
    ("top", "names"),
    [
        ("Sig1\tTime (min)\nSig2\tFlow\nSig3\tWeight\nFile\tD:\\a\nStart\n", ["Time (min)", "Flow", "Weight"]),
        ("Time\tRaw\tOven\n\tWeight\tTemperature\n", ["Time", "Raw Weight", "Oven Temperature"]),
        ("Sample\tSet\tUser\tMethod\nd_1\tfirst\tAna\tslow\n", ["x", "Column 2", "Column 3"]),
    ],
)
def test_names_come_from_what_names_the_columns(top, names):
    series = read_text(top + table(I, Y, -Y, between="\t"), "t").series
    assert [series[0].x_name, *(one.name for one in series)] == names


def test_a_setting_is_no_name():
    (series,) = read_text("Lead,Lead II\nUnit,µV\n\n" + table(Y), "t").series
    assert (series.name, series.unit) == ("Lead II", "µV")


@pytest.mark.parametrize(
    ("names", "columns", "wanted"),
    [
        ("Extension,Load,Strain", (T / 9, 3 * T + NOISE[1], T / 1e4 + NOISE[2] / 500), "Load"),
        ("Vf,Signal 2", (0.4 + NOISE[1] / 1e4, PEAK), "Signal 2"),
        ("Temperature,kWh", (20 + NOISE[1].cumsum(), PEAK), "kWh"),
    ],
)
def test_what_a_test_or_a_meter_is_for_opens_first(names, columns, wanted):
    assert chosen(read_text(f"t,{names}\n" + table(T, *columns), "t")).name == wanted


def test_a_computation_runs_along_its_steps():
    series = chosen(read_text("Wall time,Step,Value\n" + table(1.7e9 + 9.7 * I, 20 * I, Y), "t"))
    assert_array_equal([series.x, series.y], [20 * I, Y])


def test_unix_times_without_a_name_are_dates_but_gigahertz_are_not():
    assert chosen(read_text(table(1700000123 + 60 * I, Y), "t")).x[0] == np.datetime64("2023-11-14T22:15:23")
    assert chosen(read_text(table(1_200_000_000 + 5_000_000 * I, Y), "t")).x[0] == 1.2e9


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("t\ta\tb\n" + table(I + 1, I / 2, Y, -Y, between="\t"), ["t", "Column 1", "a", "b"]),
        ("Time a b\n" + table(I + 1, Y, -Y, 2 * Y, between=" "), ["Time", "a", "b", "Column 4"]),
        ("Time,a\n//Shift: 0.5\n//Gain,2\n//End:\n" + table(I, Y), ["Time", "a"]),
    ],
    ids=["row names", "a name too few", "comments under the names"],
)
def test_names_stand_over_their_own_columns(text, names):
    series = read_text(text, "t").series
    assert [series[0].x_name, *(one.name for one in series)] == names
