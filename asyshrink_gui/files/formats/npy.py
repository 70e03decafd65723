"""NumPy's .npy arrays. Pickled objects are never loaded."""

import math
from tokenize import TokenError

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.formats.binary import array_frames, named_columns
from asyshrink_gui.files.intake import limits
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.intake.source import Format, Source, damaged
from asyshrink_gui.text import tr

_MAGIC = b"\x93NUMPY"


def _read(source: Source, findings: Findings) -> list[Frame]:
    array = _load(source)
    source.progress(0.5)
    if array.dtype.names is None:
        columns = named_columns("", array) if array.dtype.kind in "biufc" else []
    else:
        fields = [(name, array[name]) for name in array.dtype.names]
        usable = [(name, values) for name, values in fields if values.ndim == 1 and values.dtype.kind in "biufcMSU"]
        columns = [column for name, values in usable for column in named_columns(name, values)]
    return array_frames("", columns, None, findings)


def _load(source: Source) -> AnyArray:
    shape, fortran_order, dtype = _header(source)
    if dtype.hasobject:
        raise FileError(tr("This .npy file holds Python objects, which are not safe to load. Save numbers only."))
    sides = [side for side in shape if side != 1] or [1]
    if len(sides) > 2:
        raise FileError(tr("The array has more than two dimensions. Save the series as a vector or a table."))
    count = math.prod(sides)
    limits.check_points(max(sides), count)
    if min(sides) < 0 or not dtype.itemsize or count * dtype.itemsize > source.size - source.file.tell():
        raise damaged(".npy")
    if fortran_order:
        sides.reverse()
    if sides[0] == max(sides):
        sides[0] = source.rows_wanted(sides[0])
    flat = np.frombuffer(source.file.read(math.prod(sides) * dtype.itemsize), dtype)
    if flat.shape != (math.prod(sides),):
        raise damaged(".npy")
    return flat.reshape(sides).T if fortran_order else flat.reshape(sides)


def _header(source: Source) -> tuple[tuple[int, ...], bool, np.dtype[np.generic]]:
    source.file.seek(0)
    try:
        major, _ = np.lib.format.read_magic(source.file)
        if major == 1:
            return np.lib.format.read_array_header_1_0(source.file)
        if int.from_bytes(source.head[8:12], "little") > source.size:
            raise ValueError
        return np.lib.format.read_array_header_2_0(source.file)
    except (ValueError, SyntaxError, TypeError, TokenError, OverflowError, RecursionError) as error:
        raise damaged(".npy") from error


FORMAT = Format((".npy",), lambda head: head.startswith(_MAGIC), _read)
