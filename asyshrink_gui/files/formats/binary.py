"""What the readers of binary formats share. Every read is checked against the bytes that are present."""

import struct
from collections.abc import Iterable
from typing import Any

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note
from asyshrink_gui.files.common.frames import Frame, signal_frame
from asyshrink_gui.files.model import Coordinate, Series
from asyshrink_gui.text import tr


def cut_short() -> Note:
    return Note(tr("The file is shorter than its header says. The part that is there was read."))


def as_floats(values: AnyArray) -> Floats:
    floats = values.astype(float)
    floats[np.isinf(floats)] = np.nan
    return floats


def fields_at(data: bytes, offset: int, form: str) -> tuple[Any, ...]:
    if offset < 0:
        raise ValueError(offset)
    return struct.unpack_from(form, data, offset)


def array_at(data: bytes, offset: int, dtype: str, count: int) -> AnyArray:
    """Return a view, which takes no memory."""
    if count < 0:
        raise ValueError(count)
    return np.frombuffer(data, dtype, count, offset)


def text_in(data: bytes) -> str:
    text = data.partition(b"\0")[0].decode("cp1252", "replace")
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def even_x(first: float, last: float, count: int) -> Floats:
    limits.check_points(count)
    return np.linspace(first, last, count)


def curves_frame(
    title: str,
    x: AnyArray,
    x_name: str,
    curves: Iterable[tuple[str, AnyArray, str]],
    coordinates: Iterable[tuple[Coordinate, ...]] = (),
) -> Frame:
    """Return the table of curves over one x. Each has a name, its values and their unit."""
    limits.check_points(len(x))
    x = x.astype(float)
    places = iter(coordinates)
    series = [Series(name, x, as_floats(y), x_name, unit, coordinates=next(places, ())) for name, y, unit in curves]
    if not np.isfinite(x).all() or any(one.y.shape != x.shape for one in series):
        raise ValueError(title)
    return signal_frame(title, [one for one in series if np.count_nonzero(~np.isnan(one.y)) > 1])


def numbered(name: str, count: int) -> list[str]:
    return [f"{name} {number}" for number in range(1, count + 1)] if count > 1 else [name]
