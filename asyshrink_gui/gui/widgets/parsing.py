"""Parses and formats numbers and dates in the user's locale."""

import contextlib
import datetime
import math
import re

import numpy as np
from PySide6.QtCore import QDate, QLocale

from asyshrink_gui.core.series.positions import as_dates, as_numbers
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import number, tr

_SHORT = QLocale.FormatType.ShortFormat
_DATE = re.compile(
    r"(?P<first>\w+)[-/., ]+(?:de )?(?P<second>\w+)[-/., ]+(?:de )?(?P<third>\d+)\.?"
    r"(?:[, T]+(?P<time>\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?)\s*(?:(?P<half>[ap])\.?m\.?)?)?",
    re.IGNORECASE,
)


def parse_number(text: str) -> float:
    """Take either decimal mark and scientific notation, but not what could be a thousands separator."""
    written = text.strip().replace("−", "-")
    grouped = re.fullmatch(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", written)
    if grouped and grouped[1] != QLocale().decimalPoint():
        whole, fraction = (written.replace(grouped[1], ""), written.replace(grouped[1], QLocale().decimalPoint()))
        raise SettingsError(
            tr("“{text}” can be read two ways. Type {whole} or {fraction}.", text=text, whole=whole, fraction=fraction)
        )
    with contextlib.suppress(ValueError):
        if math.isfinite(value := float(written.replace(",", "."))):
            return value
    raise SettingsError(
        tr("“{text}” is not a number. Type one such as {example} or 1e-3.", text=text, example=number(2.5))
    )


def parse_date(text: str) -> str:
    """Take a date with the year first, or as the locale writes it. Return it, with its time if given, in ISO form."""
    written, locale = text.strip(), QLocale()
    with contextlib.suppress(ValueError):
        if re.fullmatch(r"\d{4}(-\d\d(-\d\d([ T]\d\d:[\d:.]+)?)?)?", written):
            return str(np.datetime64(written))
        if found := _DATE.fullmatch(written):
            day = _day(found["first"], found["second"], found["third"], locale)
            return str(np.datetime64(day + (_time(found["time"], found["half"]) if found["time"] else "")))
    example = locale.toString(QDate(2021, 1, 29), re.sub("y+", "yyyy", locale.dateFormat(_SHORT)))
    raise SettingsError(
        tr("“{text}” is not a date. Type one such as {example} or 2021-01-29.", text=text, example=example)
    )


def _day(first: str, second: str, third: str, locale: QLocale) -> str:
    if first.isdecimal() and len(first) == 4:
        order = "yMd"
    elif not (first + second).isdecimal():
        order = "dMy" if first.isdecimal() else "Mdy"
    else:
        order = "".join(dict.fromkeys(re.findall("[yMd]", locale.dateFormat(_SHORT))))
    parts = dict(zip(order, (first, second, third), strict=True))
    if len(parts["y"]) not in (2, 4):
        raise ValueError(parts["y"])
    year = int(parts["y"]) if len(parts["y"]) == 4 else datetime.datetime.strptime(parts["y"], "%y").year
    return datetime.date(year, _month(parts["M"], locale), int(parts["d"])).isoformat()


def _month(written: str, locale: QLocale) -> int:
    for speech in (locale, QLocale.c()):
        fitting = [month for month in range(1, 13) if speech.monthName(month).lower().startswith(written.lower())]
        if len(fitting) == 1 and written.isalpha():
            return fitting[0]
    return int(written)


def _time(written: str, half: str | None) -> str:
    hour, rest = written.replace(",", ".").split(":", 1)
    if half and not 1 <= int(hour) <= 12:
        raise ValueError(hour)
    return f"T{int(hour) % 12 + 12 * (half.lower() == 'p') if half else int(hour):02}:{rest}"


def parse_place(text: str, dated: bool) -> float:
    """Undo `place_text`."""
    return float(as_numbers(np.array([np.datetime64(parse_date(text))]))[0]) if dated else parse_number(text)


def date_text(moment: np.datetime64) -> str:
    """Write a moment with no more detail than it has."""
    return str(np.datetime_as_string(moment, unit="auto")).replace("T", " ")


def place_text(place: float, dated: bool) -> str:
    return date_text(as_dates(np.array([place]))[0]) if dated else number(place, 8)
