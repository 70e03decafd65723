"""What the attributes of a netCDF or HDF5 array say of it: gaps, scale, unit and dates (the CF conventions)."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.axis.calendar import seconds_as_steps
from asyshrink_gui.files.formats.arrays.columns import Named

_SINCE = re.compile(
    r"(?P<unit>[a-z]+?)s? since (?P<day>\d{1,4}-\d\d?-\d\d?)(?:[ T]+(?P<time>\d\d?:\d\d?(?::[\d.]+)?))?"
    r" ?(?:z|utc|gmt|\+?0+:?0*)?",
    re.IGNORECASE,
)
_SECONDS = {"day": 86_400, "hour": 3600, "hr": 3600, "minute": 60, "min": 60, "second": 1, "sec": 1}
_SECONDS_OF_PARTS = {"millisecond": 1e-3, "microsecond": 1e-6, "nanosecond": 1e-9}
_REAL_CALENDARS = ("", "standard", "gregorian", "proleptic_gregorian")
_DEFAULT_FILL_VALUE = 9.969209968386869e36  # what netCDF leaves where nothing was stored
_GREGORIAN_START = (1582, 10, 15)


def as_text(value: object) -> str:
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    return (
        value.decode("utf-8", "replace").strip("\0 ")
        if isinstance(value, bytes)
        else value
        if isinstance(value, str)
        else ""
    )


def numeric_attributes(attributes: Mapping[str, Any], owner: tuple[str, ...]) -> list[Named]:
    """Return the single numbers, among which a sampling rate may be."""
    values = {name: np.asarray(value) for name, value in attributes.items()}
    return [Named(name, one, owner=owner) for name, one in values.items() if one.size == 1 and one.dtype.kind in "iuf"]


def described(array: Named, attributes: Mapping[str, Any]) -> Named:
    values, unit = array.values, as_text(attributes.get("units", attributes.get("unit")))
    if values.dtype.kind not in "iuf":
        return array
    numbers = {one.name: one.values.item() for one in numeric_attributes(attributes, ())}
    gaps = np.isin(
        values, [numbers[name] for name in ("_FillValue", "missing_value") if name in numbers] + [_DEFAULT_FILL_VALUE]
    )
    if gaps.any() or "scale_factor" in numbers or "add_offset" in numbers:
        values = np.where(
            gaps, np.nan, values.astype(float) * numbers.get("scale_factor", 1) + numbers.get("add_offset", 0)
        )
    dates = _dates(values, unit, as_text(attributes.get("calendar")).lower())
    return replace(array, values=values, unit=unit) if dates is None else replace(array, values=dates)


def _dates(counts: AnyArray, unit: str, calendar: str) -> AnyArray | None:
    """Read counts such as "days since 1950-01-01". The calendars of climate models stay numbers."""
    found = _SINCE.fullmatch(unit)
    step = (_SECONDS | _SECONDS_OF_PARTS).get(found["unit"].lower()) if found else None
    if not found or not step or calendar not in _REAL_CALENDARS:
        return None
    year, month, day = map(int, found["day"].split("-"))
    if (year, month, day) < _GREGORIAN_START and calendar != "proleptic_gregorian":
        return None
    clock = sum(
        float(part) * size for part, size in zip((found["time"] or "0").split(":"), (3600, 60, 1), strict=False)
    )
    seconds = counts.astype(float) * step + clock
    if (np.abs(seconds) > 3e11).any():
        return None
    dates: AnyArray = np.datetime64(f"{year:04}-{month:02}-{day:02}", "us") + seconds_as_steps(seconds)
    return dates
