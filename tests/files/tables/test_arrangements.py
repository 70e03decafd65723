"""Plate grids, short rows, header rows and leading cells are rival readings, and a close second is asked about."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import ImportOptions, describe_reading, preview_text, read_text

RANDOM = np.random.default_rng(8)
TIMES = 600 * np.arange(10)
WELLS = [f"{row}{column}" for row in "ABCDEFGH" for column in range(1, 13)]
CURVES = 0.1 + RANDOM.uniform(0.3, 1, (96, 1)) / (1 + np.exp(RANDOM.uniform(2, 5, (96, 1)) - TIMES / 750))
CURVES = (CURVES + RANDOM.normal(0, 0.004, CURVES.shape)).round(4)
GRIDS = CURVES.T.reshape(-1, 8, 12)
CLOCKS = [f"{time // 3600}:{time // 60 % 60:02}:00" for time in TIMES]
X = 350 + 2 * np.arange(60)
SPECTRA = RANDOM.uniform(0.5, 2, (5, 1)) * np.exp(-(((X - 400) / 20) ** 2)) + RANDOM.normal(0.1, 0.01, (5, 60))
SPECTRA = SPECTRA.round(4)


def text_of(rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)


def measured(document):
    return [one for one in document.series if not one.is_setting]


def answered(text):
    """Return the reading of a text, and the one that its only question offers."""
    document = read_text(text, "t")
    (question,) = document.questions
    return document, read_text(text, "t", question.switched)


def times_beside(grids, times=CLOCKS, gap=1):
    rows = [["Plate:", "First", "Kinetic", 600], ["", "Temperature", *range(1, 13)]]
    for count, (time, grid) in enumerate(zip(times, grids, strict=True)):
        rows += [[time, 37 + count % 3 / 10, *grid[0]], *(["", "", *row] for row in grid[1:]), *[[]] * gap]
    return text_of([*rows, ["End"]])


def lettered(above, corner=lambda time: ""):
    rows = []
    for time, grid in zip(TIMES, GRIDS, strict=True):
        rows += [*above(time), [corner(time), *range(1, 13)], *zip("ABCDEFGH", *grid.T, strict=True), []]
    return text_of(rows)


PLATES = {
    "times beside": times_beside(GRIDS),
    "no empty lines": times_beside(GRIDS, gap=0),
    "decimal commas": times_beside(GRIDS).replace(".", ","),
    "a stopwatch": times_beside(GRIDS, [clock.removeprefix("0:") for clock in CLOCKS]),
    "settings above each": lettered(lambda time: [["Cycle", time // 600 + 1], ["Time [s]", time]]),
    "a title above each": lettered(lambda time: [[f"Reading {time // 600 + 1} ({time} s)"], ["", "Raw"]]),
    "a stray empty line": times_beside(GRIDS).replace("\n\t\t", "\n\n\t\t", 2),
    "titles at the top": "Growth\n\tRaw\n\nPlate 1\n\n" + lettered(lambda time: [[f"After {time} s"], ["", "Raw"]]),
    "times in the corner": lettered(lambda time: [], lambda time: f"t = {time} s"),
}


@pytest.mark.parametrize("text", PLATES.values(), ids=PLATES)
def test_a_grid_for_each_time_gives_a_series_for_each_well(text):
    document = read_text(text, "t")
    wells = measured(document)
    assert ([one.name for one in wells], document.questions) == (WELLS, ())
    assert_array_equal([wells[0].x, *(one.y for one in wells)], [TIMES, *CURVES])
    assert describe_reading(document).startswith("96 series, against")
    assert [one.name for one in measured(read_text(text, "t", document.guessed))] == WELLS


def test_the_times_of_plates_may_be_minutes_and_seconds():
    _, document = answered(times_beside(GRIDS, [f"{time // 60}:{time % 60:02}" for time in TIMES // 20]))
    wells = [one for one in document.series if one.name in WELLS]
    assert_array_equal([wells[0].x, *(one.y for one in wells)], [TIMES // 20, *CURVES])


def test_unused_wells_keep_the_others_in_their_places():
    grids = GRIDS.astype(object)
    grids[:, [0, 7]] = grids[:, :, [0, 11]] = ""
    wells = measured(read_text(times_beside(grids), "t"))
    assert (len(wells), wells[0].name, wells[-1].name) == (60, "B2", "G11")
    assert_array_equal(wells[0].y, CURVES[13])


def test_two_plates_are_two_tables():
    wells = measured(read_text(times_beside(GRIDS) + times_beside(GRIDS[::-1]), "t"))
    assert_array_equal([one.y for one in wells], [*CURVES, *CURVES[:, ::-1]])


def test_a_few_grids_are_asked_about():
    document, other = answered(times_beside(GRIDS[:4], CLOCKS[:4]))
    assert_array_equal([one.y for one in measured(document)], CURVES[:, :4])
    assert_array_equal(other.series[-1].y, GRIDS[:4, :, -1].ravel())


def test_scans_between_empty_lines_are_no_grids():
    rows = [row for y in SPECTRA for row in (*np.c_[X, y, 2 * y][:30], [])]
    document = read_text(text_of(rows), "t")
    assert_array_equal([one.y for one in document.series[::2]], SPECTRA[:, :30])
    assert not document.questions


@pytest.mark.parametrize(
    ("header", "x"),
    [
        (["Sample", 0, 2, 4, 8, 24], [0, 2, 4, 8, 24]),
        (["Time (h)", 0, 0.5, 1, 2, 4], [0, 0.5, 1, 2, 4]),
        (["Mouse", "Day 0", "Day 3", "Day 7", "Day 10", "Day 14"], [0, 3, 7, 10, 14]),
        (["Gene", "0h", "2h", "6h", "12h", "24h"], [0, 2, 6, 12, 24]),
        (["Land", *range(2018, 2023)], range(2018, 2023)),
        (["", *CLOCKS[:5]], TIMES[:5]),
    ],
)
@pytest.mark.parametrize("count", [2, 18])
def test_named_rows_of_a_few_points(header, x, count):
    values = CURVES[:count, ::2]
    series = read_text(text_of([header, *zip(WELLS, *values.T, strict=False)]), "t").series
    assert [one.name for one in series] == WELLS[:count]
    assert_array_equal([series[0].x, *(one.y for one in series)], [x, *values])


@pytest.mark.parametrize(
    ("header", "names"),
    [(["id", *(f"T{n}" for n in range(5))], WELLS), (["Animal", 0, 15, 30, 60, 120], range(101, 119))],
    ids=["counted names", "numbered rows"],
)
def test_short_rows_that_prove_nothing_are_offered(header, names):
    _, other = answered(text_of([header, *zip(names, *CURVES[:18, 2:7].T, strict=False)]))
    assert_array_equal([one.y for one in other.series], CURVES[:18, 2:7])


@pytest.mark.parametrize("between", [[], ["", *["OD"] * 5]], ids=["an empty line", "units"])
def test_a_line_may_stand_under_a_few_positions(between):
    rows = [["Sample", 0, 2, 4, 8, 24], between, *zip(WELLS, *CURVES[:18, ::2].T, strict=False)]
    assert_array_equal([one.y for one in read_text(text_of(rows), "t").series], CURVES[:18, ::2])


def test_the_first_of_rows_that_are_named_alike_is_no_x():
    values = np.sort(CURVES[:24, :7])
    series = read_text(text_of(zip(WELLS, *values.T, strict=False)), "t").series
    assert_array_equal([one.y for one in series], values)


@pytest.mark.parametrize("points", [5, 60])
def test_a_few_numbers_name_the_columns_beside_an_x(points):
    series = read_text(text_of([["nm", 0, 5, 10, 20, 40], *np.c_[X, SPECTRA.T][:points]]), "t").series
    assert_array_equal([one.y for one in series], SPECTRA[:, :points])


def test_a_row_of_numbers_unlike_the_rest_gives_the_names():
    delays = [-0.5, 0.25, 1.5, 10.5, 100.5]
    series = read_text(text_of([[0, *delays], *np.c_[X, SPECTRA.T]]), "t").series
    assert [float(one.name) for one in series] == delays
    assert_array_equal([series[0].x, *(one.y for one in series)], [X, *SPECTRA])


def test_an_odd_first_row_stays_unless_it_can_be_names():
    values = np.r_[[[0, 0, 0]], RANDOM.normal(512, 3, (60, 3)).round()]
    document, other = answered(text_of(values))
    assert_array_equal([one.y for one in document.series], values.T)
    assert_array_equal([one.y for one in other.series], values[1:].T)
    assert not read_text(text_of(np.c_[np.arange(61) / 2, values]), "t").questions  # x shows that it is a reading


def test_numbers_before_a_few_rows_are_offered_as_labels():
    document, other = answered(text_of(np.c_[[70, 20], SPECTRA[:2]]))
    assert [one.y[0] for one in document.series] == [70, 20]
    assert_array_equal([one.y for one in other.series], SPECTRA[:2])


@pytest.mark.parametrize("label", [False, True])
@pytest.mark.parametrize("step", [1, 0.1])
def test_a_log_of_changes_that_flickers_is_one_series(step, label):
    times = (1 + RANDOM.exponential(40, 300).cumsum()).round(2)
    values = (20 + step * (np.arange(300) % 2 + (np.arange(300) > 170))).round(1)
    labels = [["up", "down"] * 150] * label
    document = read_text(text_of([["time", "value"], *zip(times, values, *labels, strict=True)]), "t")
    assert (len(document.series), document.questions) == (1, ())
    assert_array_equal(document.series[0].y, values)


def test_a_cycle_that_stands_still_for_its_wells_is_x():
    rows = [[cycle + 1, WELLS[well], CURVES[well, cycle]] for cycle in range(10) for well in range(12)]
    series = read_text(text_of([["Cycle", "Well", "Signal"], *rows]), "t").series
    assert_array_equal([series[0].x, *(one.y for one in series[:12])], [range(1, 11), *CURVES[:12]])


def test_short_series_in_long_form_are_split_if_they_are_many_and_offered_if_few():
    rows = [[WELLS[n], time, CURVES[n, k]] for n in range(12) for k, time in enumerate(TIMES[:6])]
    many, whole = answered(text_of([["Subject", "Time", "Level"], *rows]))
    assert_array_equal([one.y for one in many.series[:12]], CURVES[:12, :6])
    few, apart = answered(text_of([["Subject", "Time", "Level"], *rows[:12]]))
    assert_array_equal([one.y for one in apart.series[:2]], CURVES[:2, :6])
    assert (len(whole.series), len(few.series)) == (1, 1)


def test_the_preview_of_plates_points_at_the_cells_of_the_file():
    (use,) = preview_text(PLATES["times beside"], "t", ImportOptions()).page.uses
    assert (use.lines[:9].tolist(), use.series) == ([*range(2, 10), 11], tuple(range(2, 14)))


@pytest.mark.parametrize("top", [[2019, 2020, 2021, 2022], [5, 10, 20, 50, 100]])
@pytest.mark.parametrize(("count", "noise"), [(12, 0.1), (52, 0.5), (300, 1)])
def test_smooth_columns_under_a_few_numbers_stay_series_though_the_rows_have_names(top, count, noise):
    wave = np.sin(6 * np.arange(count) / count)[:, None]
    values = (10 + wave + np.random.default_rng(count).normal(0, noise, (count, len(top)))).round(3)
    rows = [["Period", *top], *([f"P{row + 1:03}", *each] for row, each in enumerate(values))]
    assert_array_equal([one.y for one in measured(read_text(text_of(rows), "t"))], values.T)


def test_rows_too_short_to_smooth_never_win_over_longer_columns_in_silence():
    values = (np.random.default_rng(1).uniform(1, 50, (30, 1)) * np.linspace(1, 1.2, 5)).round(2)
    rows = [["Country", *range(2018, 2023)], *([f"land {row}", *each] for row, each in enumerate(values))]
    across, down = answered(text_of(rows))
    assert (len(measured(down)), len(measured(across))) == (5, 30)
