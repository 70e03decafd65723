"""Whether 03/04/21 is in March or in April: one answer for the whole column."""

import re
from collections.abc import Callable

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common.findings import Note, Step, doubt, guess, offer_row_number
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.date_layouts import Style
from asyshrink_gui.files.values.periods import (
    HALVES,
    MONTHS_A_YEAR,
    QUARTERS,
    WEEKS,
    calendar_days,
    period_starts,
    periods_in_name,
    periods_per_year,
)
from asyshrink_gui.text import mark, tr

DAY = 86_400_000_000  # microseconds
ORDERS = ("dmy", "mdy", "ymd")

_LAST_SHORT_YEAR = 2049
# An order is ruled out when its steps are this many times less even than another's.
_MIN_UNEVENNESS_RATIO = 3
_MIN_STEPS = 5
_ROWS_AT_ONCE = 1 << 16
_PERIOD_NOTES = {
    1: mark("“{cell}” was read as a span of two years, and dated at the start of the first."),
    HALVES: mark("“{cell}” was read as a year and its half."),
    QUARTERS: mark("“{cell}” was read as a year and its quarter."),
    WEEKS: mark("“{cell}” was read as a year and its week."),
}


def pack_day(style: Style, first: AnyArray, second: AnyArray, third: AnyArray) -> AnyArray:
    packed: AnyArray = ((int(style) * 10_000 + first) * 100 + second) * 10_000 + third
    return packed


class DayNumbers:
    """The three numbers of each date. Rows of the same day are worked out once."""

    def __init__(self, packed: AnyArray, times: AnyArray, name: str) -> None:
        self.starts = np.append(0, np.flatnonzero(packed[1:] != packed[:-1]) + 1)
        self.times = times
        days = packed[self.starts]
        self.style: AnyArray = days // 10**10
        self.first: AnyArray = days // 10**6 % 10**4
        self.second: AnyArray = days // 10**4 % 100
        self.third: AnyArray = days % 10**4
        numbered = self.has(Style.NUMBERED)
        self.per_year = _numbered_periods(self.first[numbered], self.second[numbered], self.third[numbered], name)

    def has(self, *styles: Style) -> AnyArray:
        return np.isin(self.style, styles)

    def days(self, order: str) -> AnyArray:
        short = self.has(Style.ALL_SHORT, Style.NAMED_MONTH)
        year_last = self.has(Style.YEAR_LAST) | (short & (order != "ymd"))
        year = np.where(year_last, self.third, self.first)
        day = np.where(year_last, self.first, self.third)
        month = self.second
        if order == "mdy":
            swap = self.has(Style.YEAR_LAST, Style.ALL_SHORT)
            day, month = np.where(swap, month, day), np.where(swap, day, month)
        short |= self.has(Style.SHORT_YEAR) | (self.has(Style.QUARTER) & (year < 100))
        if short.any():
            year[short] = with_century(year[short])
        days = calendar_days(year, month, day)
        for style, per_year in ((Style.QUARTER, QUARTERS), (Style.WEEK, WEEKS), (Style.NUMBERED, self.per_year)):
            if (rows := self.has(style)).any():
                days[rows] = period_starts(year[rows], np.where(per_year > 1, month[rows], 1), per_year)
        return days

    def with_times(self, days: AnyArray) -> AnyArray:
        dates = np.empty(len(self.times), "datetime64[us]")
        for start in range(0, len(dates), _ROWS_AT_ONCE):  # one np.repeat would hold the interpreter lock
            end = min(start + _ROWS_AT_ONCE, len(dates))
            runs = slice(np.searchsorted(self.starts, start, "right") - 1, np.searchsorted(self.starts, end))
            repeats = np.diff(np.maximum(self.starts[runs], start), append=end)
            dates[start:end] = np.repeat(days[runs], repeats) + self.times[start:end].view("timedelta64[us]")
        return dates


def choose_dates(written: DayNumbers, cell_at: Callable[[int], str], options: ImportOptions) -> Step[AnyArray | None]:
    """Return None for days of no stated year."""
    if (yield from _lacks_years(written, cell_at, options)):
        return None
    if written.per_year != MONTHS_A_YEAR:
        first = cell_at(int(written.starts[written.has(Style.NUMBERED)][0]))
        yield Note(tr(_PERIOD_NOTES[written.per_year], cell=first))
    open_rows = written.starts[written.has(Style.YEAR_LAST, Style.ALL_SHORT, Style.NAMED_MONTH)]
    if not len(open_rows):
        return written.with_times(written.days("ymd"))
    if written.has(Style.YEAR_FIRST, Style.NUMBERED).any() and written.has(Style.YEAR_LAST, Style.ALL_SHORT).any():
        yield Note(tr("The dates are written in two ways. Check that a spreadsheet has not swapped days and months."))
    order = options.date_order or (yield from _guess_order(written, cell_at(open_rows[0]), cell_at))
    yield guess(date_order=order)
    return written.with_times(written.days(order))


def _numbered_periods(year: AnyArray, number: AnyArray, digits: AnyArray, name: str) -> int:
    """Return how many periods a year has in cells such as 2010-11: one, where the number is always the next year."""
    if not len(year):
        return MONTHS_A_YEAR
    if np.ptp(year) and (number == (year + 1) % 100).all():
        return 1
    if (named := periods_in_name(name)) and number.max() <= named:
        return named
    per_year = periods_per_year(year, number)
    return MONTHS_A_YEAR if per_year < MONTHS_A_YEAR and digits.max() > 1 else per_year  # 2010-04 is April


def _lacks_years(written: DayNumbers, cell_at: Callable[[int], str], options: ImportOptions) -> Step[bool]:
    """Jan-02 is a month of 2002 before Feb-02, but a day before Jan-03."""
    rows = written.has(Style.SHORT_YEAR)
    number, month = written.first[rows], written.second[rows]
    if len(number) < 3 or number.min() < 1 or number.max() > 31 or np.mean(np.diff(month) == 0) < 0.5:
        return False
    if not np.ptp(month) and options.x_column is None:
        cell = cell_at(int(written.starts[rows][0]))
        yield offer_row_number(
            tr("“{cell}” was read as a month and a year, but it could be a month and a day.", cell=cell)
        )
    return bool(np.ptp(month))


def with_century(years: AnyArray) -> AnyArray:
    """Count on across 99 to 00 where the years run in order, so that 1948 is not taken for 2048."""
    running = np.unwrap(years, period=100)
    if len(years) > 1 and np.abs(np.diff(running)).max() > 10:
        return np.where(years > _LAST_SHORT_YEAR % 100, 1900, 2000) + years
    full: AnyArray = running + (_LAST_SHORT_YEAR - running.max()) // 100 * 100
    return full


def _guess_order(written: DayNumbers, sample: str, cell_at: Callable[[int], str]) -> Step[str]:
    readings = _possible_readings(written)
    if len(readings) > 1:
        steps = {order: _steps(written.with_times(days)) for order, days in readings.items()}
        readings = {order: readings[order] for order in _evenest_orders(steps)}
    if len(readings) > 1:
        readings = _common_orders(readings, sample)
    twelve_hours = re.search(r"[AP]M", sample) is not None
    best, *rivals = sorted(
        readings,
        key=lambda order: (
            not _all_first_of_month(readings[order]),
            _span(readings[order]),
            order != ("mdy" if twelve_hours else "dmy"),
        ),
    )
    for rival in rivals[:1]:
        run = int(np.argmax(readings[best].view(np.int64) != readings[rival].view(np.int64)))
        cell = cell_at(int(written.starts[run]))
        taken, other = (np.datetime_as_string(readings[order][run], unit="D") for order in (best, rival))
        yield doubt(
            tr(
                "The date “{cell}” was read as {taken} (year-month-day), but it could be {other}.",
                cell=cell,
                taken=taken,
                other=other,
            ),
            tr("Read {cell} as {other}", cell=cell, other=other),
            date_order=rival,
        )
    return best


def _possible_readings(written: DayNumbers) -> dict[str, AnyArray]:
    """Return the orders that leave the fewest impossible dates, without those that change nothing."""
    readings = {order: written.days(order) for order in ORDERS}
    faults = {order: np.count_nonzero(np.isnat(days)) for order, days in readings.items()}
    possible: dict[str, AnyArray] = {}
    for order, days in readings.items():
        is_new = not any(np.array_equal(days, other, equal_nan=True) for other in possible.values())
        if faults[order] == min(faults.values()) and is_new:
            possible[order] = days
    return possible


def _common_orders(readings: dict[str, AnyArray], sample: str) -> dict[str, AnyArray]:
    """Drop the orders that are too rare to ask about when another fits as well."""
    kept = dict(readings)
    if "dmy" in kept and re.search(r"\d\.\d+\.\d", sample):
        kept.pop("mdy", None)
    if "ymd" in kept and len(kept) > 1:
        shortest = min(_span(days) for order, days in kept.items() if order != "ymd")
        only_dashes_or_dots = re.match(r"\d\d[-.]\d\d[-.]", sample) is not None
        span = _span(kept["ymd"])
        if span > shortest or (span == shortest and not only_dashes_or_dots) or _any_monthly(kept):
            del kept["ymd"]
    return kept


def _any_monthly(readings: dict[str, AnyArray]) -> bool:
    return any(_all_first_of_month(days) for order, days in readings.items() if order != "ymd")


def _all_first_of_month(days: AnyArray) -> bool:
    known = days[~np.isnat(days)]
    return len(known) > 1 and bool((known.astype("datetime64[M]") == known).all())


def _span(days: AnyArray) -> int:
    known = days[~np.isnat(days)].view(np.int64)
    return int(np.ptp(known)) if len(known) else 0


def _steps(dates: AnyArray) -> AnyArray:
    steps = np.diff(dates[~np.isnat(dates)].view(np.int64))
    is_set_back = (np.abs(steps) <= DAY // 24) & (
        np.sign(steps) != np.sign(np.median(steps[:1000]) if len(steps) else 0)
    )
    moves: AnyArray = steps[(steps != 0) & ~is_set_back]
    return moves


def _evenest_orders(steps: dict[str, AnyArray]) -> list[str]:
    """Return the orders under which the dates run one way at an even pace, or all if none stands out."""
    if min(map(len, steps.values())) < _MIN_STEPS:
        return list(steps)
    # A clock that is set back now and then does not count against the order.
    one_way = [o for o, s in steps.items() if min(s[s > 0].sum(), -s[s < 0].sum()) <= np.abs(s).sum() / 100]
    unevenness = {order: _unevenness(np.abs(steps[order])) for order in one_way or steps}
    best = min(unevenness.values())
    if not one_way and min(map(len, steps.values())) < 10 * _MIN_STEPS:
        return list(steps)
    return [order for order, value in unevenness.items() if value <= _MIN_UNEVENNESS_RATIO * best]


def _unevenness(steps: AnyArray) -> float:
    """Return the mean step over the usual step: 1 for even dates, and large where they jump about."""
    usual = np.quantile(steps[:: 1 + len(steps) // 10_000], 0.5, method="lower")
    return max(1.0, float(steps.mean() / usual))
