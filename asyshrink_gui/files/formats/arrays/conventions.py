"""What the attributes of a netCDF or HDF5 array say of it: gaps, scale, unit and dates (the CF conventions)."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.axis.calendar import seconds_as_steps
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.formats.arrays.columns import Named
from asyshrink_gui.text import mark, tr
from asyshrink_gui.units import seconds_in

_SINCE = re.compile(
    r"(?P<unit>[a-z]+) +since +(?P<day>\d{1,4}-\d\d?-\d\d?)(?:[ T]+(?P<time>\d\d?(?::\d\d?(?::\d+\.?\d*)?)?))?"
    r" ?(?:z|utc|gmt)?(?:(?P<sign>[ +-]|(?<= ))(?P<hours>\d\d??):?(?P<minutes>\d\d)?)?",
    re.IGNORECASE,
)
_REAL_CALENDARS = ("", "standard", "gregorian", "proleptic_gregorian")
# What netCDF leaves where nothing was stored. Bytes have too few values to spare one.
_DEFAULT_FILL_VALUES = {"i2": -32767, "u2": 65535, "i4": -(2**31) + 1, "u4": 2**32 - 1, "i8": -(2**63) + 2}
_DEFAULT_FILL_VALUES |= {"u8": 2**64 - 2, "f4": 15 << 119, "f8": 15 << 119}
_GREGORIAN_START = (1582, 10, 15)


def as_text(value: object) -> str:
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    if isinstance(value, bytes):
        return value.decode("utf-8", "replace").strip("\0 ")
    return value if isinstance(value, str) else ""


def numeric_attributes(attributes: Mapping[str, Any], owner: tuple[str, ...]) -> list[Named]:
    """Return the single numbers, among which a sampling rate may be."""
    values = {name: np.asarray(value) for name, value in attributes.items()}
    return [Named(name, one, owner=owner) for name, one in values.items() if one.size == 1 and one.dtype.kind in "iuf"]


def described(array: Named, attributes: Mapping[str, Any], is_netcdf: bool) -> Step[Named]:
    values, unit = array.values, as_text(attributes.get("units", attributes.get("unit")))
    if values.dtype.kind not in "iuf":
        return array
    stated = {name: one for name, value in attributes.items() if (one := np.ravel(value)).dtype.kind in "iuf"}
    default = _DEFAULT_FILL_VALUES.get(values.dtype.str[1:]) if is_netcdf or values.dtype.kind == "f" else None
    if "_FillValue" not in stated and default is not None:
        stated["_FillValue"] = np.array([default], values.dtype)
    if values.dtype.kind == "i" and as_text(attributes.get("_Unsigned")).lower() == "true":
        stated = {name: _unsigned(one) if one.itemsize == values.itemsize else one for name, one in stated.items()}
        values = _unsigned(values)
    codes = [one for name in ("_FillValue", "missing_value") for one in stated.get(name, ())]
    gaps = np.isin(values, np.array(codes, values.dtype if values.dtype.kind == "f" else None))
    (scale, *_), (offset, *_) = stated.get("scale_factor", [1]), stated.get("add_offset", [0])
    unpacked = values if (scale, offset) == (1, 0) else values.astype(float) * float(scale) + float(offset)
    if (invalid := _out_of_range(values, unpacked, stated) & ~gaps).any():
        text = mark("Values of “{name}” outside its stated valid range were read as missing ({count} in all).")
        yield Note(tr(text, name=array.name, count=np.count_nonzero(invalid)))
    values = np.where(gaps | invalid, np.nan, unpacked) if gaps.any() or invalid.any() else unpacked
    dates = _dates(values, unit, as_text(attributes.get("calendar")).lower())
    return replace(array, values=values, unit=unit) if dates is None else replace(array, values=dates)


def _unsigned(values: AnyArray) -> AnyArray:
    return values.view(values.dtype.str.replace("i", "u"))


def _out_of_range(stored: AnyArray, unpacked: AnyArray, stated: Mapping[str, AnyArray]) -> AnyArray:
    """The limits are those of the stored numbers, unless only the limits have decimals."""
    outside = np.zeros(stored.shape, bool)
    for name, end, is_beyond in (("valid_min", 0, np.less), ("valid_max", -1, np.greater)):
        if len(limits := stated.get("valid_range", stated.get(name, np.empty(0)))):
            is_unpacked = limits.dtype.kind == "f" != stored.dtype.kind
            limit = limits[end].astype(stored.dtype) if stored.dtype.kind == "f" else limits[end]
            outside |= is_beyond(unpacked if is_unpacked else stored, limit)
    return outside


def _dates(counts: AnyArray, unit: str, calendar: str) -> AnyArray | None:
    """Read counts such as "days since 1950-01-01", in UTC. The calendars of climate models stay numbers."""
    found = _SINCE.fullmatch(unit.strip())
    step = seconds_in(found["unit"]) if found else None
    if not found or not step or calendar not in _REAL_CALENDARS:
        return None
    year, month, day = map(int, found["day"].split("-"))
    if (year, month, day) < _GREGORIAN_START and calendar != "proleptic_gregorian":
        return None
    clock = sum(
        float(part) * size for part, size in zip((found["time"] or "0").split(":"), (3600, 60, 1), strict=False)
    )
    ahead_of_utc = (3600 * int(found["hours"] or 0) + 60 * int(found["minutes"] or 0)) * (
        -1 if found["sign"] == "-" else 1
    )
    seconds = counts.astype(float) * step + clock - ahead_of_utc
    if (np.abs(seconds) > 3e11).any():
        return None
    dates: AnyArray = np.datetime64(f"{year:04}-{month:02}-{day:02}", "us") + seconds_as_steps(seconds)
    return dates
