"""Dates and times that are spread over several columns."""

import re
from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.files.values.periods import (
    HALVES,
    MONTHS_A_YEAR,
    PERIOD_NAMES,
    QUARTERS,
    WEEKS,
    calendar_days,
    period_starts,
    periods_per_year,
)

DATE_WORDS = vocabulary(
    "date dates datetime datenum when data fecha datum day dia month mes period periodo yyyymmdd yymmdd yyyymm"
)
HOUR_WORDS = vocabulary("hour hr hh hora horario uhrzeit hhmm hrmn")
TIME_WORDS = HOUR_WORDS | vocabulary("time timestamp epoch unix tempo utc ts zeit")

_PARTS = (
    vocabulary("year yr yyyy yy ano jahr"),
    PERIOD_NAMES[MONTHS_A_YEAR],
    vocabulary("day dy dd da dia tag"),
    vocabulary("hour hr hh hora stunde"),
    vocabulary("minute min mn mm mi minuto"),
    vocabulary("second sec ss segundo"),
)
_PERIOD_LETTERS = {"h": HALVES, "s": HALVES, "q": QUARTERS, "t": QUARTERS, "m": MONTHS_A_YEAR, "w": WEEKS}
_HOUR_RANGE = re.compile(r"(\d\d?)h?\s*[-–]\s*(\d\d?)h?")
_DAY_OF_YEAR = vocabulary("doy dayofyear yday julianday")


def seconds_as_steps(seconds: Floats) -> AnyArray:
    return np.round(seconds * 1e6).astype("timedelta64[us]")  # NaN becomes NaT


def seconds_from_numbers(values: Floats) -> Floats | None:
    """Read a time of day written as 13, 1330 or 133000."""
    high = np.fmax.reduce(values)
    if not 0 <= np.fmin.reduce(values) <= high <= 240_000 or (values % 1 > 0).any():
        return None
    if high <= 24:
        return values * 3600
    stamp = values * (100 if high <= 2400 else 1)
    minute, second = stamp // 100 % 100, stamp % 100
    return None if (minute >= 60).any() or (second >= 60).any() else stamp // 10_000 * 3600 + minute * 60 + second


def seconds_from_hour_ranges(texts: AnyArray) -> Floats | None:
    """Read "05 - 06" as five o'clock. Every cell must span one hour."""
    if not any(map(_HOUR_RANGE.fullmatch, texts[:10])):
        return None
    starts = {"": np.nan}
    for text in set(texts) - {""}:
        found = _HOUR_RANGE.fullmatch(text)
        if found is None or int(found[1]) > 23 or int(found[2]) % 24 != (int(found[1]) + 1) % 24:
            return None
        starts[text] = int(found[1]) * 3600
    return np.array([starts[text] for text in texts], float)


def dates_from_parts(fields: Sequence[FrameColumn]) -> tuple[AnyArray, list[FrameColumn]] | None:
    """Build dates from columns for the year, the month and so on. Return them with the columns used."""
    parts = _named_parts(fields) or _unnamed_parts(fields)
    if not parts or not is_years(parts[0].values):
        return None
    year = _whole(parts[0].values)
    ones = np.ones_like(year)
    if len(parts) == 1:
        days = next((f for f in fields if f.is_number and as_one_word(f.name) in _DAY_OF_YEAR), None)
        if days is None:
            return _with_period(year, parts[0], fields)
        return calendar_days(year, ones, ones) + seconds_as_steps((days.values - 1) * 86_400), [*parts, days]
    if len(parts) == 2 and not parts[1].name:
        number = _whole(parts[1].values)
        return period_starts(year, number, periods_per_year(year, number)), parts
    dates = calendar_days(year, _months(parts[1]), _whole(parts[2].values) if len(parts) > 2 else ones)
    for part, seconds in zip(parts[3:], (3600, 60, 1), strict=False):
        in_seconds = seconds_from_numbers(part.values) if seconds == 3600 else part.values * seconds
        if in_seconds is None:
            return None
        dates = dates + seconds_as_steps(in_seconds)
    return (dates, parts) if np.isnat(dates).mean() < 0.1 else None


def period_of(field: FrameColumn) -> tuple[AnyArray, int] | None:
    """Return each row's month, quarter, half or week, and how many a year has, if the name or the cells say so."""
    named = next((count for count, names in PERIOD_NAMES.items() if as_one_word(field.name) in names), None)
    if field.is_number:
        return (_whole(field.values), named) if named else None
    if not field.is_text or len(set(field.values[:1000])) > WEEKS + 1:
        return None
    if as_one_word(field.values[0]) in MONTHS:
        return _months(field), MONTHS_A_YEAR
    found = {label: re.fullmatch(r"([a-z]?)\D*(\d\d?)\D*", label.casefold()) for label in set(field.values)}
    first = found[field.values[0]]
    # A sample may be called S1 or T2, so a letter alone tells only under a name such as "Period".
    if first is None or not (named or mentions(field.name, DATE_WORDS) or first[1] == "q"):
        return None
    numbers = {label: int(each[2]) if each else 0 for label, each in found.items()}
    per_year = named or _PERIOD_LETTERS.get(first[1])
    return (np.array([numbers[label] for label in field.values]), per_year) if per_year else None


def _with_period(
    year: AnyArray, years: FrameColumn, fields: Sequence[FrameColumn]
) -> tuple[AnyArray, list[FrameColumn]] | None:
    for field in fields:
        if abs(field.place - years.place) == 1 and (period := period_of(field)):
            dates = period_starts(year, *period)
            if np.isnat(dates).mean() < 0.1:
                return dates, [years, field]
    return None


def is_years(values: Floats) -> bool:
    return bool(np.fmin.reduce(values) >= 1000 and np.fmax.reduce(values) <= 2500)


def _named_parts(fields: Sequence[FrameColumn]) -> list[FrameColumn]:
    parts: list[FrameColumn] = []
    for position, names in enumerate(_PARTS):
        # From the hour on, a part must follow the one before: "Min" elsewhere is a minimum.
        near = [f for f in fields if position < 3 or f.place == parts[-1].place + 1]
        usable = [f for f in near if f not in parts and (f.is_number or (position == 1 and f.is_text))]
        part = next((field for field in usable if as_one_word(field.name) in names), None)
        if part is None:
            break
        parts.append(part)
    return parts


def _unnamed_parts(fields: Sequence[FrameColumn]) -> list[FrameColumn]:
    """Take leading columns for year, month and day when each counts on within the one before."""
    parts = list(fields[:1])
    if len(fields) < 3 or not parts[0].is_number or parts[0].name or not is_years(parts[0].values):
        return []
    for field, (low, high) in zip(fields[1:-1], ((1, 12), (1, 31), (0, 24)), strict=False):
        same = np.all([np.diff(part.values) == 0 for part in parts], axis=0)
        if not field.is_number or field.name or same.sum() < len(same) / 2 or (field.values % 1).any():
            break
        if field.values.min() < low or field.values.max() > high or (np.diff(field.values)[same] < 0).any():
            break
        parts.append(field)
    return parts


def _whole(values: Floats) -> AnyArray:
    return np.where((values % 1 == 0) & (np.abs(values) < 10_000), values, 0).astype(np.int64)


def _months(field: FrameColumn) -> AnyArray:
    if field.is_number:
        return _whole(field.values)
    numbers = {name: MONTHS.get(as_one_word(name), 0) for name in set(field.values)}
    return np.array([numbers[name] for name in field.values])
