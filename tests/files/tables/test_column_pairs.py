"""Columns that complete one another."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.files import read_text

HOURS = np.datetime64("2021-03-24T05", "us") + np.arange(40) * np.timedelta64(1, "h")


def series_of(header, cells):
    lines = [f"{cell},{row * row % 7}.5" for row, cell in enumerate(cells)]
    return read_text("\n".join([f"{header},v", *lines]), "log").series


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("Date,Time,AM/PM", "%Y-%m-%d,%I:%M,%p"),
        ("Date,AM/PM", "%Y-%m-%d %I:%M,%p"),
        ("Date,Hour,Half", "%Y-%m-%d,%I,%p"),
        ("Date,Time", "%Y-%m-%d,%I:%M {letter}"),
        ("Date,Hour", "%Y-%m-%d,%I %p"),
        ("Date,Hour ending", "%Y-%m-%d,%H"),
        ("Date,Time", "%d.%m.%Y,%H.%M.%S"),
        ("Interval", "%d.%m.%Y %H:%M - %d.%m.%Y %H:59"),
    ],
)
def test_times_of_day(header, form):
    cells = [moment.strftime(form).format(letter="ap"[moment.hour // 12]) for moment in HOURS.tolist()]
    (series,) = series_of(header, cells)
    assert_array_equal(series.x, HOURS)


def test_a_reading_beside_am_and_pm_is_left_alone():
    glucose, _ = series_of("Day,Glucose,When", [f"{row},{5 + row % 3},{'AP'[row % 2]}M" for row in range(10)])
    assert glucose.y.tolist() == [5 + row % 3 for row in range(10)]


def test_time_spent_is_no_time_of_day():
    spent, _ = series_of("Date,Time spent", [f"2021-03-{24 + row // 3},{(7, 2, 5)[row % 3]}" for row in range(12)])
    assert spent.name == "Time spent" and not (spent.x - spent.x.astype("datetime64[D]")).any()


def test_milliseconds_join_the_time_but_a_delay_does_not():
    (series,) = series_of("Date,Time,ms", [f"2021-03-24,05:00:0{row // 4},{row % 4 * 250}" for row in range(12)])
    assert_array_equal(series.x, HOURS[0] + np.arange(12) * np.timedelta64(250, "ms"))
    delay, _ = series_of("Time,ms", [f"2021-03-24 05:00:0{row},{20 + row * row % 5}" for row in range(10)])
    assert delay.y[:3].tolist() == [20, 21, 24]


def test_a_date_written_once_holds_for_its_rows():
    cells = [
        f"{t:%Y-%m-%d},{t:%H:%M}" if t.hour == 0 or row == 0 else f",{t:%H:%M}" for row, t in enumerate(HOURS.tolist())
    ]
    assert_array_equal(series_of("Date,Time", cells)[0].x, HOURS)


@pytest.mark.parametrize("month", ["%b", "%m"])
def test_a_year_written_once_holds_for_its_months(month):
    months = np.datetime64("2019-01") + np.arange(30)
    cells = [day.strftime(f"%Y,{month}" if day.month == 1 else f",{month}") for day in months.tolist()]
    assert_array_equal(series_of("Year,Month", cells)[0].x, months)


def test_a_unit_that_changes_in_its_own_column_is_converted():
    document = read_text("t,U,unit\n0,1.02,V\n1,993.6,mV\n2,-0.5,kV\n", "meter")
    assert_allclose(document.series[0].y, [1.02, 0.9936, -500], rtol=1e-15)
    assert document.notes == ("“U” is written in several units, and was converted to V.",)
