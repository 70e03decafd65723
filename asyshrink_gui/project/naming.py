"""What a series and its x are called, and their units."""

import re
from dataclasses import dataclass, replace
from typing import Self

from asyshrink_gui.files import Series
from asyshrink_gui.text import number, tr

_UNIT_AT_END = re.compile(r"(.*\S)\s*(?:\(([^()]+)\)|\[([^\[\]]+)\])")
_BARE_NUMBER = re.compile(r"(?!(?:19|20)\d\d$)[+-]?(?:0|[1-9]\d{0,4}|\d+[.,]\d+)(?:[eE][+-]?\d+)?")


@dataclass(frozen=True)
class Naming:
    name: str
    unit: str
    x_name: str
    x_unit: str

    @classmethod
    def of(cls, series: Series) -> Self:
        """Return the file's own names, with the units taken out of them."""
        name, unit = _split(readable_name(series.name))
        if series.unit and series.unit != unit:
            name, unit = readable_name(series.name), series.unit
        return cls(name, unit, *_split(series.x_name))

    def called(self, text: str) -> Self:
        """Take a typed name, which may end in a unit: Absorbance (mAU)."""
        name, unit = _split(text)
        return replace(self, name=name, unit=unit or self.unit)


def named(series: Series, naming: Naming | None) -> Series:
    """Return the series as the user knows it. What they left as it was keeps the file's spelling."""
    series = replace(series, name=readable_name(series.name))
    if naming is None:
        return series
    usual = Naming.of(series)
    if (naming.name, naming.unit) != (usual.name, usual.unit):
        series = replace(series, name=_joined(naming.name, naming.unit), unit=naming.unit)
    if (naming.x_name, naming.x_unit) != (usual.x_name, usual.x_unit):
        series = replace(series, x_name=_joined(naming.x_name, naming.x_unit))
    return series


def readable_name(name: str) -> str:
    """Instruments head a column with its wavelength or its time, as in 220.00000. A year or a code is a name."""
    if not _BARE_NUMBER.fullmatch(name.strip()):
        return name
    return tr("Signal at {place}", place=number(float(name.replace(",", ".")), 15))


def series_label(series: Series) -> str:
    return with_unit(series.name, series.unit)


def with_unit(name: str, unit: str) -> str:
    """Return the name with the unit, unless it says the unit already."""
    return name if re.search(rf"(?<!\w){re.escape(unit)}(?!\w)", name) else _joined(name, unit)


def _split(text: str) -> tuple[str, str]:
    found = _UNIT_AT_END.fullmatch(text)
    return (found[1], found[2] or found[3]) if found else (text, "")


def _joined(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name
