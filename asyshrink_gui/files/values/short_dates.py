"""Dates of only two parts, such as 11/15 or Nov 15: a month of a year, or a day of no stated year."""

import datetime
import re

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common.findings import Step, doubt
from asyshrink_gui.files.common.words import as_one_word
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.files.values.date_order import with_century
from asyshrink_gui.files.values.periods import calendar_days
from asyshrink_gui.text import tr

_TWO_PARTS = re.compile(r"(\d\d?|[^\W\d]{3,10})(?:[-/.]|\.? ?['’]?)(\d\d?|[^\W\d]{3,10})\.?")
_MIN_ROWS = 4


def short_dates(texts: AnyArray, options: ImportOptions) -> Step[AnyArray | None]:
    """Return the dates under which the rows run one way, or None. The year of days must come from the user."""
    if len(texts) < _MIN_ROWS or not all(
        _TWO_PARTS.fullmatch(text) and not text.isdigit() for text in texts[:_MIN_ROWS]
    ):
        return None
    found = [_TWO_PARTS.fullmatch(text) for text in texts]
    if not all(found):
        return None
    parts = [[each[side] for each in found if each] for side in (1, 2)]
    # Either part may be the month, unless the other is a word.
    pairs = [
        (np.array([_month(cell) for cell in months]), np.array(list(map(int, others))))
        for months, others in (parts, parts[::-1])
        if all(map(str.isdecimal, others))
    ]
    if options.year is None:
        for month, short_year in pairs:
            dates = calendar_days(with_century(short_year), month, np.ones_like(month))
            steps = np.diff(dates.astype("datetime64[M]")).astype(int)
            if not np.isnat(dates).any() and np.ptp(month) and _is_steady(steps):
                return dates
    year = options.year or _likely_year(pairs)
    for month, day in pairs:
        newest_first = np.median(np.diff(month * 32 + day)) < 0
        turns = np.cumsum(np.append(0, np.diff(month) > 6 if newest_first else np.diff(month) < -6))
        dates = calendar_days(year + (-turns if newest_first else turns), month, day)
        steps = np.diff(dates).astype(np.int64)
        if not np.isnat(dates).any() and ((steps >= 0).all() or (steps <= 0).all()) and steps.any():
            if options.year:
                return dates
            if options.x_column is None:
                text = tr("Dates such as “{cell}” have no year, so x is the row number.", cell=texts[0])
                yield doubt(text, tr("Read them as days from {year}", year=year), year=year)
            break
    return None


def _month(cell: str) -> int:
    return int(cell) if cell.isdecimal() else MONTHS.get(as_one_word(cell), 0)


def _is_steady(months: AnyArray) -> bool:
    """Months or quarters follow one another, with a few left out at most."""
    one_way = (months > 0).all() or (months < 0).all()
    return bool(one_way and np.mean(np.abs(months) <= 6) > 0.9)


def _likely_year(pairs: list[tuple[AnyArray, AnyArray]]) -> int:
    """This year, or the last leap year if there is a 29 February."""
    year = datetime.date.today().year
    return year - year % 4 if any(((month == 2) & (day == 29)).any() for month, day in pairs) else year
