"""Numbers and dates as users type and read them."""

import contextlib
import math
import re

import numpy as np
from PySide6.QtCore import QLocale

from asyshrink_gui.core.series.positions import as_dates
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import number, tr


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
    """Return the date, with its time if given, in ISO form."""
    with contextlib.suppress(ValueError):
        if re.fullmatch(r"\d{4}(-\d\d(-\d\d([ T][\d:.]+)?)?)?", text.strip()):
            return str(np.datetime64(text.strip()))
    raise SettingsError(tr("“{text}” is not a date. Type year, month and day, as in 2021-01-29.", text=text))


def date_text(moment: np.datetime64) -> str:
    """Write a moment with no more detail than it has."""
    return str(np.datetime_as_string(moment, unit="auto")).replace("T", " ")


def place_text(place: float, dated: bool) -> str:
    return date_text(as_dates(np.array([place]))[0]) if dated else number(place, 8)
