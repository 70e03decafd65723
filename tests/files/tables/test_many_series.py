"""Many series in one table, and options that point at any of them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, import_options, preview_text, read_text
from asyshrink_gui.files.tables.text import lines

X = np.round(400 + 2.5 * np.arange(30), 1)
SPECTRA = np.round(np.random.default_rng(1).uniform(10, 99, (6, 30)), 2)


def text_of(rows, between="\t"):
    return "".join(between.join(map(str, row)) + "\n" for row in rows)


IN_ROWS = {
    "positions first": ([["", "", *X], *([n // 2, n % 2, *y] for n, y in enumerate(SPECTRA))], "0, 1"),
    "labels first": ([["Sample", *X], *([f"S{n}", *y] for n, y in enumerate(SPECTRA))], "S1"),
    "as R names them": ([["id", *(f"X{x}" for x in X)], *([n + 1, *y] for n, y in enumerate(SPECTRA))], "2"),
    "with units": ([["", *(f"{x} nm" for x in X)], *([f"S{n}", *y] for n, y in enumerate(SPECTRA))], "S1"),
    "bare": ([X, *SPECTRA], "Line 3"),
    "under a title": ([["Raman map"], [], ["", *X], *([f"S{n}", *y] for n, y in enumerate(SPECTRA))], "S1"),
}


@pytest.mark.parametrize("between", ["\t", ",", ";"])
@pytest.mark.parametrize(("rows", "second"), IN_ROWS.values(), ids=IN_ROWS)
def test_spectra_in_rows(rows, second, between):
    document = read_text(text_of(rows, between), "t")
    assert_array_equal([one.y for one in document.series], SPECTRA)
    assert_array_equal(document.series[0].x, X)
    assert (document.series[1].name, document.questions) == (second, ())


@pytest.mark.parametrize("fault", ["", "#VALUE!", "NaN"])
def test_a_faulty_x_costs_one_point_and_shifts_nothing(fault):
    x, kept = [*X[:9], fault, *X[10:]], np.arange(30) != 9
    in_rows = [["", *x], *([f"S{n}", *y] for n, y in enumerate(SPECTRA))]
    stacked = [[n, *point] for n, y in enumerate(SPECTRA) for point in zip(X if n else x, y, strict=True)]
    for rows in (in_rows, stacked):
        series = read_text(text_of(rows), "t").series
        assert_array_equal([series[0].x, series[0].y], [X[kept], SPECTRA[0, kept]])


def test_columns_sorted_by_size_or_numbered_by_temperature_run_down():
    sorted_columns = np.column_stack(
        [np.arange(30) / 10, np.round(2 * np.arange(1, 21) + SPECTRA[0, :, None] / 999, 3)]
    )
    for top in ([], [["Wavelength", *range(20, 120, 5)]]):
        document = read_text(text_of([*top, *sorted_columns]), "t")
        assert_array_equal([one.y for one in document.series], sorted_columns.T[1:])
        assert not document.questions


def test_a_matrix_with_a_scale_on_both_sides_offers_the_other_way():
    text = text_of([["", *X], *([1.5 * n, *y] for n, y in enumerate(SPECTRA))])
    document = read_text(text, "t")
    assert_array_equal([one.y for one in document.series], SPECTRA)
    other = read_text(text, "t", document.questions[0].switched)
    assert_array_equal([one.y for one in other.series], SPECTRA.T)
    assert not other.questions


@pytest.mark.parametrize("labels", [lambda n: [10 * n], lambda n: [n // 3, n % 3 - 0.5], lambda n: [f"S{n}"]])
def test_spectra_stacked_under_labels(labels):
    rows = [[*labels(n), x, y] for n, spectrum in enumerate(SPECTRA) for x, y in zip(X, spectrum, strict=True)]
    document = read_text(text_of(rows), "t")
    assert_array_equal([one.y for one in document.series[:6]], SPECTRA)
    assert_array_equal([one.x for one in document.series[:6]], [X] * 6)
    assert (document.preferred, document.questions) == (0, ())
    assert len(read_text(text_of(rows), "t", ImportOptions(split=False)).series[-1].y) == SPECTRA.size


def test_series_that_take_turns_under_a_number():
    rows = [["Time", "Sensor", "Level"], *([x, n + 1, SPECTRA[n, i]] for i, x in enumerate(X) for n in range(6))]
    assert_array_equal([one.y for one in read_text(text_of(rows), "t").series[:6]], SPECTRA)


def test_channels_of_stated_lengths_in_one_column():
    top = "Sampling Rate:\t2\t4\tHz\nTotal Data Points:\t30\t60\tPts.\nY Axis Title:\tmV\tAU\n"
    first, second = read_text(top + text_of(SPECTRA[:3].reshape(-1, 1)), "t").series
    assert (first.unit, second.unit) == ("mV", "AU")
    assert_allclose([first.x, first.y], [np.arange(30) / 2, SPECTRA[0]])
    assert_allclose([second.x, second.y], [np.arange(60) / 4, SPECTRA[1:3].ravel()])


@pytest.mark.parametrize("in_turn", [True, False])
def test_years_quarters_and_months_in_one_column(in_turn):
    months = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"
    periods = [
        f"{year} {part}".strip() for year in range(2010, 2014) for part in ["", "Q1", "Q2", "Q3", "Q4", *months.split()]
    ]
    rows = [[period, len(period) + place / 100] for place, period in enumerate(periods)]
    rows = sorted(rows, key=lambda row: len(row[0])) if in_turn else rows
    document = read_text(text_of([["Period", "Rate"], *rows], ","), "t")
    found = {one.name: (len(one.y), int(one.y[0]), str(one.x[1])[:7]) for one in document.series}
    assert found == {
        "Rate – Monthly": (48, 8, "2010-02"),
        "Rate – Quarterly": (16, 7, "2010-04"),
        "Rate – Yearly": (4, 4, "2011.0"),
    }
    assert document.series[document.preferred].name == "Rate – Monthly"


MESSY = "Run 7\n1,2,3,4\nwhen,a,b,c\n9,9,9,9\n1,5,low,0.5\n2,6,low,0.25\nbreak\n1,7,3,0.75\n4,8,4,1.5\n5,1,1,1\n"


def test_pointing_overrides_every_guess():
    options = ImportOptions(header_line=3, first_data_line=5, last_data_line=9, x_column=4, series_columns=(1, 3))
    first, second = read_text(MESSY, "t", options).series
    assert (first.name, second.name, first.x_name) == ("when", "b", "c")
    assert_array_equal([first.x, first.y, second.y], [[0.5, 0.25, 0.75, 1.5], [1, 2, 1, 4], [np.nan, np.nan, 3, 4]])
    page = preview_text(MESSY, "t", options).page
    ((use,), names) = page.uses, page.name_lines
    assert (use.lines.tolist(), use.x, use.series, names[0]) == ([4, 5, 7, 8], (3,), (0, 2), 2)


def test_across_swaps_the_roles_of_lines_and_columns():
    text = "Plate 1\nid,kind,10,20,40,sum\nA,u,1,2,3,6\nB,v,4,6,5,15\nC,w,7,9,8,24\n"
    options = ImportOptions(
        across=True, header_line=2, first_data_line=3, last_data_line=5, x_column=2, series_columns=(4, 5)
    )
    found = [(one.name, one.x.tolist(), one.y.tolist()) for one in read_text(text, "t", options).series]
    assert found == [("v", [10, 20, 40], [4, 6, 5]), ("w", [10, 20, 40], [7, 9, 8])]


def test_x_counted_in_steps():
    (series,) = read_text("4\n7\n5\n", "t", import_options({"x_start": 10, "x_step": -0.5})).series
    assert series.x.tolist() == [10, 9.5, 9]


@pytest.mark.parametrize(
    "wrong",
    [
        {"x_step": 0},
        {"series_columns": [0]},
        {"across": "yes"},
        {"first_data_line": 5, "last_data_line": 4},
        {"x_column": 1, "x_step": 2},
    ],
)
def test_options_that_cannot_hold_are_refused(wrong):
    with pytest.raises(FileError):
        import_options(wrong)


@pytest.mark.parametrize(
    "form", ["{:.3f},{:.4f}", "{:.18e} {:.6E}", "{:9.2f}\t{:+9.2f}\t", "{:.0f};{!r}", "{:.2f}, {:.1f}"]
)
@pytest.mark.parametrize("fault", ["", "7,", "7,1e999", "7,1.2.3", "7,-", "oops"])
def test_the_fast_path_gives_what_the_careful_one_gives(monkeypatch, form, fault):
    rows = [
        form.format(n / 4 * 4, value) for n, value in enumerate(np.random.default_rng(2).normal(0, 900, 900).tolist())
    ]
    rows = [row.replace(".", ",") for row in rows] if ";" in form else rows
    rows[500] = fault.replace(",", form[form.index("}") + 1]) or rows[500]
    careful = read_text("\n".join(rows), "t")
    monkeypatch.setattr(lines, "CHUNK_SIZE", 1000)
    fast = read_text("\n".join(rows), "t")
    assert_array_equal([fast.series[0].x, fast.series[0].y], [careful.series[0].x, careful.series[0].y])
    assert (fast.notes, fast.questions, fast.guessed) == (careful.notes, careful.questions, careful.guessed)
