"""Tables that resemble another kind, and must not be taken for it."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import read_text

Y = (20 + np.sin(np.arange(40) / 5) + np.random.default_rng(2).normal(0, 0.1, 40)).round(2)


@pytest.mark.parametrize("flag", ["b", "d", "bu", "dep"])
def test_a_flag_among_plain_numbers_costs_no_value(flag):
    rows = (f"{1980 + row}\t{y} {flag * (row % 7 == 3)}\n" for row, y in enumerate(Y))
    (series,) = read_text("Year\tRate\n" + "".join(rows), "t").series
    assert_array_equal(series.y, Y)


def test_a_run_timed_in_minutes_and_seconds_is_asked_about():
    text = "Time,OD\n" + "".join(f"{row // 2}:{row % 2 * 30:02},{y}\n" for row, y in enumerate(Y))
    (question,) = read_text(text, "t").questions
    answered = read_text(text, "t", question.switched)
    (series,) = [one for one in answered.series if one.name == "OD"]
    assert_array_equal(series.x, 30 * np.arange(40))
    assert not answered.questions


@pytest.mark.parametrize("clock", ["{0}:00", "0:{0:02}:00"])
def test_a_whole_day_and_times_with_seconds_are_not_asked_about(clock):
    assert not read_text("Time,T\n" + "".join(f"{clock.format(row)},{Y[row]}\n" for row in range(24)), "t").questions


def test_names_between_tabs_are_not_placed_by_where_they_stand():
    rows = (f"{row + 0.5:15}{y:15}{2 * y:15}\n" for row, y in enumerate(Y))
    document = read_text("Freq\tG1\tG2\tTemp\tStrain\n" + "".join(rows), "t")
    assert [one.name for one in document.series] == ["G1", "G2"]


def test_a_short_count_that_starts_again_for_each_well_is_x():
    rows = (f"{well}\t{row + 1}\t{y + well}\n" for well in (37, 38, 39) for row, y in enumerate(Y))
    document = read_text("Well\tCycle\tRn\n" + "".join(rows), "t")
    assert [len(one.y) for one in document.series[:3]] == [40] * 3
    assert (document.series[0].x_name, document.questions) == ("Cycle", ())


SWEEP = "".join(f"{1000 - 10 * row},0,0,0,{y},{y / 2}\n" for row, y in enumerate(Y))


def test_a_title_over_many_columns_does_not_mean_that_commas_split_their_numbers():
    assert any(np.array_equal(one.y, Y) for one in read_text(f'"Sweep"\n{SWEEP}', "t").series)


def test_names_that_are_lined_up_in_one_cell_name_the_columns():
    document = read_text(f'0,2,0.1,5\n40\n"  Freq (Hz)  Size  Bias  Range  Real  Imaginary"\n{SWEEP}', "t")
    (real,) = [one for one in document.series if one.name == "Real"]
    assert real.x_name == "Freq (Hz)"
    assert_array_equal(real.y, Y)
