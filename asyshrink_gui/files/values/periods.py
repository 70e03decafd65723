"""The days on which the months, quarters, halves and weeks of a year begin."""

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common.words import mentions, vocabulary

HALVES, QUARTERS, MONTHS_A_YEAR, WEEKS = 2, 4, 12, 53  # at most, in a year
PERIOD_NAMES = {
    HALVES: vocabulary("half semester semestre halbjahr"),
    QUARTERS: vocabulary("quarter qtr q trimestre trim quartal"),
    MONTHS_A_YEAR: vocabulary("month mon mo mm mes monat"),
    WEEKS: vocabulary("week wk weeknumber weekofyear yearweek isoweek epiweek semana semaine woche kw"),
}

_MONDAY, _SUNDAY = 0, 6


def calendar_days(year: AnyArray, month: AnyArray, day: AnyArray) -> AnyArray:
    """Return dates from whole numbers, with NaT for a day that the calendar does not have."""
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    days = months.astype("datetime64[D]") + (day - 1).astype("timedelta64[D]")
    valid = (year > 0) & (month >= 1) & (month <= 12) & (days.astype("datetime64[M]") == months)
    return np.where(valid, days, np.datetime64("NaT")).astype("datetime64[us]")


def period_starts(year: AnyArray, number: AnyArray, per_year: int) -> AnyArray:
    """Return the first day of each numbered period, with NaT for one that a year does not have."""
    if per_year != WEEKS:
        return calendar_days(year, (number - 1) * (12 // per_year) + 1, np.ones_like(year))
    # ISO weeks begin on Monday. Those of epidemiology begin on Sunday, and other years have 53 of them.
    is_iso = (_week_starts(year, number, _MONDAY) < _week_starts(year + 1, 1, _MONDAY))[number == WEEKS].all()
    starts = _week_starts(year, number, _MONDAY if is_iso else _SUNDAY)
    valid = (year > 0) & (number >= 1) & (number <= WEEKS)
    return np.where(valid, starts, np.datetime64("NaT")).astype("datetime64[us]")


def periods_in_name(name: str) -> int | None:
    """Return how many a year has of the one kind of period that a column's name mentions."""
    counts = [count for count, names in PERIOD_NAMES.items() if mentions(name, names)]
    return counts[0] if len(counts) == 1 else None


def periods_per_year(year: AnyArray, number: AnyArray) -> int:
    """Tell from how far the numbers count before the year turns. Without such evidence they are months."""
    highest = int(number.max())
    if MONTHS_A_YEAR + 1 < highest <= WEEKS and np.mean(number > MONTHS_A_YEAR) > 0.1:  # a 13th is a yearly mean
        return WEEKS
    turns = np.isin(year[number == highest] + 1, year[number == 1]).any()
    return highest if highest in (HALVES, QUARTERS) and turns and len(np.unique(number)) == highest else MONTHS_A_YEAR


def _week_starts(year: AnyArray, week: AnyArray | int, first_weekday: int) -> AnyArray:
    """Week 1 is the one that holds 4 January."""
    fourth = (year - 1970).astype("datetime64[Y]").astype("datetime64[D]").astype(np.int64) + 3
    starts: AnyArray = (fourth - (fourth + 3 - first_weekday) % 7 + 7 * (week - 1)).astype("datetime64[D]")
    return starts
