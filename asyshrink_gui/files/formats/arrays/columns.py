"""From an array of any type to columns, and from columns of one length to a table."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.axis.coordinates import Quantity
from asyshrink_gui.files.axis.pairing import frames_from
from asyshrink_gui.files.axis.stated_sampling import EvenAxis
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame, FrameColumn
from asyshrink_gui.files.formats.binary import as_floats
from asyshrink_gui.files.model import Coordinate, ImportOptions
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class Named:
    name: str
    values: AnyArray
    unit: str = ""
    owner: tuple[str, ...] = ()  # the structs or groups that it lies in
    dimensions: tuple[str, ...] = ()  # the name of each side, where the file gives them
    coordinates: tuple[Coordinate, ...] = ()
    block: str = ""  # the matrix that it is a row or column of


def scale_of_side(array: Named, side: int, vectors: Sequence[Named]) -> Named | None:
    """Return the vector that measures one side of an array, if there is no doubt which it is."""
    wanted = (array.values.shape[side], array.dimensions[side : side + 1])
    fitting = [one for one in vectors if (len(one.values), one.dimensions) == wanted]
    fitting = [one for one in fitting if one.dimensions == (one.name,)] or fitting
    return fitting[0] if len(fitting) == 1 else None


def quantity_of(scale: Named) -> Quantity:
    field = _field(0, scale)
    return Quantity.under(scale.name, field.values, field.unit)


def columns_of(array: Named, along_rows: bool = False) -> list[Named]:
    """Return the series of a vector, a record array or a matrix."""
    name, values = array.name, array.values
    if values.dtype.names is not None:
        members = [replace(array, name=member, values=values[member]) for member in values.dtype.names]
        return [column for member in members if member.values.ndim == 1 for column in columns_of(member)]
    if values.dtype.kind not in ("biufcmMSUO" if values.ndim == 1 else "biufc"):
        return []
    columns = [array]
    if values.ndim == 2:
        rows, array = (
            values if along_rows else values.T,
            replace(array, dimensions=array.dimensions[along_rows:], block=name),
        )
        limits.check_points(rows.shape[1], rows.size, len(rows))
        columns = [replace(array, name=f"{name} {n}" if name else "", values=row) for n, row in enumerate(rows, 1)]
    if values.dtype.kind != "c":
        return columns
    return [
        part
        for one in columns
        for part in (
            replace(one, name=tr("{name} (real)", name=one.name).strip(), values=one.values.real),
            replace(one, name=tr("{name} (imaginary)", name=one.name).strip(), values=one.values.imag),
        )
    ]


def array_frames(
    name: str, columns: Sequence[Named], sampling: EvenAxis | None, options: ImportOptions
) -> Step[list[Frame]]:
    if not columns or len(columns[0].values) < 2:
        return []
    fields = [_field(place, column) for place, column in enumerate(columns)]
    return (yield from frames_from(name, fields, np.arange(len(columns[0].values)), lambda place: sampling, options))


def _field(place: int, column: Named) -> FrameColumn:
    values = column.values
    if values.dtype.kind == "m":
        unit = np.datetime_data(values.dtype)[0]
        if unit not in ("generic", "Y", "M"):  # those have no length in seconds
            seconds = values.astype("timedelta64[ns]" if unit in ("ps", "fs", "as") else values.dtype)
            return FrameColumn(place, column.name, seconds / np.timedelta64(1, "s"), "s", clock=True)
        return FrameColumn(place, column.name, np.where(np.isnat(values), np.nan, values.astype(np.int64)), column.unit)
    return FrameColumn(place, column.name, _plain(values), column.unit, False, column.coordinates, column.block)


def _plain(values: AnyArray) -> AnyArray:
    if values.dtype.kind == "M":
        return values.astype("datetime64[us]")
    if values.dtype.kind == "O":
        return np.array([str(text) for text in values], dtype=object)
    if values.dtype.kind not in "SU":
        return as_floats(values)
    # NumPy's own conversion fails badly on a damaged character.
    codec = "latin-1" if values.dtype.kind == "S" else "utf-32-be" if values.dtype.str[0] == ">" else "utf-32-le"
    data, size = values.tobytes(), values.itemsize
    texts = (data[row * size : (row + 1) * size].decode(codec, "replace") for row in range(len(values)))
    return np.array([text.rstrip("\0") for text in texts], dtype=object)
