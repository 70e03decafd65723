"""Dates of only two parts, such as 11/15 or Nov 15: a month of a year, or a day of no stated year."""

import datetime
import re
from itertools import takewhile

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


def with_short_dates(texts: AnyArray, options: ImportOptions) -> Step[AnyArray]:
    """Return the dates under which the rows run one way, or else the texts. Only the user knows the year of days."""
    pairs = _months_and_numbers(texts)
    for month, short_year in [] if options.year else pairs:
        dates = calendar_days(with_century(short_year), month, np.ones_like(month))
        if (
            not np.isnat(dates).any()
            and np.ptp(month)
            and _is_steady(np.diff(dates.astype("datetime64[M]")).astype(int))
        ):
            return dates
    year = options.year or _likely_year(pairs)
    for month, day in pairs:
        way = -1 if np.median(np.diff(month * 32 + day)) < 0 else 1
        dates = calendar_days(year + way * np.cumsum(np.append(0, way * np.diff(month) < -6)), month, day)
        steps = np.sign(np.diff(dates).astype(np.int64))
        if np.isnat(dates).any() or np.ptp(steps) > 1 or not steps.any():
            continue
        if options.year:
            return dates
        if options.x_column is None:
            text = tr("Dates such as “{cell}” have no year, so x is the row number.", cell=texts[0])
            yield doubt(text, tr("Read them as days from {year}", year=year), year=year)
        break
    return texts


def _months_and_numbers(texts: AnyArray) -> list[tuple[AnyArray, AnyArray]]:
    """Either part may be the month, unless the other is a word."""
    found = list(takewhile(bool, map(_TWO_PARTS.fullmatch, texts)))
    if len(found) < max(len(texts), _MIN_ROWS) or any(map(str.isdigit, texts[:_MIN_ROWS])):
        return []
    parts = list(zip(*(one.groups() for one in found if one), strict=True))
    return [
        (np.array(list(map(_month, months))), np.array(list(map(int, others))))
        for months, others in (parts, parts[::-1])
        if all(map(str.isdecimal, others))
    ]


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
