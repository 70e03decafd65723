from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import read_text

SUMMER = datetime(2023, 3, 26, 1, tzinfo=UTC), datetime(2023, 10, 29, 1, tzinfo=UTC)  # in central Europe


def log(start, minutes, count):
    moments = [start + timedelta(minutes=minutes * n) for n in range(count)]
    local = [each.astimezone(timezone(timedelta(hours=1 + (SUMMER[0] <= each < SUMMER[1])))) for each in moments]
    return [f"{each:%Y-%m-%d %H:%M},{n * 7 % 11}.5\n" for n, each in enumerate(local)]


@pytest.mark.parametrize("arrange", [list, reversed, lambda rows: sorted(rows, key=lambda row: row[:16])])
@pytest.mark.parametrize("minutes", [1, 15, 30, 60])
def test_the_repeated_hour_is_not_averaged(minutes, arrange):
    document = read_text(
        "time,v\n" + "".join(arrange(log(SUMMER[1] - timedelta(minutes=150 * minutes), minutes, 400))), "t"
    )
    (series,) = document.series
    order = np.argsort(series.x)
    assert_array_equal(np.diff(series.x[order]), np.timedelta64(minutes, "m"))
    assert_array_equal(series.y[order], np.arange(400) * 7 % 11 + 0.5)
    assert "2023-10-29" in document.notes[0] and not document.questions


def test_a_whole_year_ends_in_the_time_in_which_it_began():
    (series,) = read_text("time,v\n" + "".join(log(datetime(2023, 1, 1, tzinfo=UTC), 60, 8760)), "t").series
    assert_array_equal(series.x, np.datetime64("2023-01-01T01") + np.arange(8760))


def test_a_row_that_was_written_twice_moves_nothing():
    rows = log(datetime(2023, 6, 1, tzinfo=UTC), 60, 100)
    (series,) = read_text("time,v\n" + "".join(rows[:50] + rows[49:]), "t").series
    assert series.x[-1] - series.x[0] == np.timedelta64(99, "h")


def test_each_series_of_a_long_table_runs_through_it():
    rows = [f"{room},{row}" for row in log(SUMMER[1] - timedelta(days=5), 30, 500) for room in ("hall", "attic")]
    first, second, _ = read_text("room,time,v\n" + "".join(rows), "t").series
    assert_array_equal(np.diff([first.x, second.x]), np.timedelta64(30, "m"))
