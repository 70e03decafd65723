"""Dates that are written as one number."""

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.axis.calendar import DATE_WORDS, TIME_WORDS, seconds_as_steps
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.common.words import as_one_word, mentions
from asyshrink_gui.files.values.date_order import with_century
from asyshrink_gui.files.values.periods import WEEKS, calendar_days, period_starts, periods_in_name
from asyshrink_gui.units import unit_in_name

# The counts of days that pass for dates, and the count on 1 January 1970: Excel's, then MATLAB's.
_DAY_COUNTS = ((10_000, 80_000, 25_569), (693_962, 767_011, 719_529))
_YEAR_1995, _YEAR_2050 = 34_700, 54_789  # as Excel counts days
_SMALLEST_DATE = 101  # 000101, the first day of 2000
_EPOCH = np.datetime64(0, "us")


def dates_from_numbers(field: FrameColumn) -> AnyArray | None:
    """Recognise 20210304, and under a telling name also 210304, weeks, counts of days and Unix times."""
    low, high = np.fmin.reduce(field.values), np.fmax.reduce(field.values)
    if not low >= _SMALLEST_DATE:
        return None
    if periods_in_name(field.name) == WEEKS and (dates := _weeks(field.values, low, high)) is not None:
        return dates
    named_date = mentions(field.name, DATE_WORDS)
    named = named_date or mentions(field.name, TIME_WORDS)
    if named or field.place == 0:
        stamps = _year_first(field.values, low, high, named_date)
        if (dates := _compact_dates(stamps, named_date)) is not None:
            return dates
    if named_date and high < 1e6 and (dates := _without_century(field.values)) is not None:
        return dates
    return _counted(field, low, high, named_date or _is_stamped_in_days(field, low, high), named)


def _counted(field: FrameColumn, low: float, high: float, counts_days: bool, named: bool) -> AnyArray | None:
    """Read a count of days, or of seconds or their parts since 1970."""
    for first, last, at_epoch in _DAY_COUNTS:
        if counts_days and low >= first and high < last and not _ends_in_a_year(field.values):
            # A count of days holds a time to some microseconds, so finer digits are rounding error.
            return _EPOCH + seconds_as_steps(np.round((field.values - at_epoch) * 86_400, 3))
    for per_second in (1, 1e3, 1e6, 1e9):
        is_recent = not field.name and not field.place and _is_recent(low / per_second, high / per_second)
        if is_recent or (named and low >= 3e8 * per_second and 9e8 * per_second < high < 4e9 * per_second):
            return _EPOCH + seconds_as_steps(field.values / per_second)
    return None


def _is_stamped_in_days(field: FrameColumn, low: float, high: float) -> bool:
    """Under "Timestamp" or "Time", Excel's days of our own time show by steps that are round only in seconds."""
    if (
        not mentions(field.name, TIME_WORDS)
        or field.unit
        or unit_in_name(field.name)
        or not _YEAR_1995 < low <= high < _YEAR_2050
    ):
        return False
    values = field.values[:1000]
    steps = np.abs(np.diff(values[~np.isnan(values)]))
    if not len(steps) or not (step := float(np.median(steps))):
        return False
    if np.allclose(steps, steps.round(3), rtol=0, atol=1e-8):  # as seconds and milliseconds are written
        return as_one_word(field.name) == "timestamp" and step in (0.125, 0.25, 0.5, 1, 7) and len(set(steps)) <= 4
    return bool(step < 1 and abs(step * 86_400 - round(step * 86_400)) < 0.1 + 1e-3 * step * 86_400)


def _is_recent(first: float, last: float) -> bool:
    """Whether seconds since 1970 fall in our time. A sweep of gigahertz has such numbers too, but round ends."""
    return 1e9 < first < last < 2.2e9 and bool(first % 1e4 or last % 1e4)


def _ends_in_a_year(values: Floats) -> bool:
    """In 010223 and 010323 the last two digits stand still, as those of a count of days do not."""
    steps = np.diff(values[:1000])
    moves = steps[np.abs(steps) > 0]
    return len(moves) > 1 and bool(np.mean(moves % 100 == 0) > 0.5)


def _weeks(values: Floats, low: float, high: float) -> AnyArray | None:
    """Read 202140 as week 40 of 2021."""
    if not (low > 170_000 and high < 220_000) or (values % 1 > 0).any():
        return None
    stamps = np.nan_to_num(values).astype(np.int64)
    dates = period_starts(stamps // 100, stamps % 100, WEEKS)
    return dates if np.array_equal(np.isnat(dates), np.isnan(values)) else None


def _without_century(values: Floats) -> AnyArray | None:
    """Read 230131 as a day of 2023, where the next rows show that the last digits are the day."""
    known = ~np.isnan(values)
    if (values[known] % 1).any() or (values[known] < 101).any():
        return None
    stamps = values[known].astype(np.int64)
    days = calendar_days(with_century(stamps // 10_000), stamps // 100 % 100, stamps % 100)
    steps = np.abs(np.diff(days) / np.timedelta64(1, "D"))
    turns_a_month = (np.diff(stamps // 100) != 0) & (steps <= 7)
    if np.isnat(days).any() or not turns_a_month.any() or np.median(steps) > 7:
        return None
    dates = np.full(len(values), np.datetime64("NaT"), days.dtype)
    dates[known] = days
    return dates


def _year_first(values: Floats, low: float, high: float, named: bool) -> Floats:
    """Rewrite 2021.03 as 202103, and 25032021 as 20210325 where some day is past the 12th."""
    if named and low > 1700 and high < 2200 and np.nanmax(np.abs(values * 100 - np.round(values * 100))) < 1e-6:
        return np.round(values * 100)
    if low > 1e6 and 13e6 < high < 32e6 and np.nanmin(values % 10_000) > 1700:
        return values % 10_000 * 10_000 + values // 10_000 % 100 * 100 + values // 1_000_000
    return values


def _compact_dates(values: Floats, named: bool) -> AnyArray | None:
    low, high = np.fmin.reduce(values), np.fmax.reduce(values)
    digits = next((n for n in (6, 8, 10, 12, 14) if low >= 1700 * 10 ** (n - 4) and high < 2200 * 10 ** (n - 4)), 0)
    known = ~np.isnan(values)
    if not digits or (values[known] % 1).any():
        return None
    stamp = np.where(known, values, 0).astype(np.int64) * 10 ** (14 - digits)
    year, month, day, hour, minute, second = stamp // 10**10, *(stamp // 10**n % 100 for n in (8, 6, 4, 2, 0))
    dates = calendar_days(year, month, day + (digits == 6))
    valid = ~np.isnat(dates) & (hour <= 24) & (minute < 60) & (second < 60)
    # Without a name to say so, six digits must show a turn of the year.
    if not valid[known].all() or (digits == 6 and not named and np.ptp(year[known]) == 0):
        return None
    with_times: AnyArray = dates + ((hour * 60 + minute) * 60 + second).astype("timedelta64[s]")
    return with_times
