"""The numeric arrays in a MAT-file of level 4 or 5.

SciPy's reader trusts the sizes and type codes in the file, so that a damaged one can crash the process.
Here every length is checked against the bytes that are present.
"""

import math
import struct
import zlib
from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common import limits
from asyshrink_gui.progress import Progress, sub_progress

# A name, and its array, or None for something other than numbers.
Variable = tuple[str, AnyArray | None]

_LEVEL_4_TYPES = ("f8", "f4", "i4", "i2", "u2", "u1")
_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8"}
_MATRIX, _COMPRESSED = 14, 15
_CELL, _STRUCT, _CHAR, _OPAQUE = 1, 2, 4, 17
_NUMERIC_CLASSES = range(6, 16)
_COMPLEX_FLAG = 0x800
_MAX_DEPTH = 16
_INFLATE_STEP = 1 << 14  # of packed bytes, which give at most about 16 MB


def level_4_order(head: bytes | memoryview) -> str:
    """Return the byte order if a level 4 variable starts here. The format has no signature."""
    for machine, order in enumerate("<>" if len(head) > 20 else ""):
        code, rows, columns, imaginary, name_size = struct.unpack_from(order + "5i", head)
        known = code // 100 == 10 * machine and code % 100 // 10 < len(_LEVEL_4_TYPES) and code % 10 < 3
        if known and min(rows, columns) >= 0 and imaginary in (0, 1) and 1 < name_size < 256:
            return order
    return ""


def level_4_variables(data: memoryview) -> Iterator[Variable]:
    while len(data):
        order = level_4_order(data)
        if not order:
            raise ValueError
        code, rows, columns, imaginary, name_size = struct.unpack_from(order + "5i", data)
        dtype = np.dtype(order + _LEVEL_4_TYPES[code % 100 // 10])
        parts = np.frombuffer(data, dtype, rows * columns * (1 + imaginary), 20 + name_size)
        values = parts[: rows * columns] + 1j * parts[rows * columns :] if imaginary else parts
        if code % 10 != 1:  # text
            yield _text(data[20 : 20 + name_size]), None if code % 10 else values.reshape(columns, rows).T
        data = data[20 + name_size + parts.nbytes :]


def level_5_variables(data: memoryview, progress: Progress) -> Iterator[Variable]:
    order = "<" if bytes(data[126:128]) == b"IM" else ">"
    done = unpacked = 0
    for kind, body in _elements(data[128:], order):
        progress(done / len(data))
        packed = len(body)
        if kind == _COMPRESSED:
            inflated = _inflate(
                body, order, unpacked, sub_progress(progress, done / len(data), (done + packed) / len(data))
            )
            unpacked += len(inflated)
            kind, body = next(_elements(inflated, order), (0, body))
        if kind != _MATRIX:
            raise ValueError
        yield from _matrix(body, order, "", 0)
        done += packed


def _inflate(packed: memoryview, order: str, spent: int, progress: Progress) -> memoryview:
    inflater, data, stated = zlib.decompressobj(), bytearray(), 0
    for start in range(0, len(packed), _INFLATE_STEP):
        progress(start / len(packed))
        data += inflater.decompress(packed[start : start + _INFLATE_STEP])
        stated = struct.unpack_from(order + "I", data, 4)[0] if len(data) >= 8 else 0
        limits.check_unpacked(spent + max(stated, len(data)))
    if len(data) > 8 + stated + -stated % 8:
        raise ValueError
    return memoryview(data)


def _elements(data: memoryview, order: str) -> Iterator[tuple[int, memoryview]]:
    while len(data) >= 8:
        kind, size = struct.unpack_from(order + "II", data)
        if kind >> 16:  # up to four bytes share their tag's eight
            yield kind & 0xFFFF, data[4 : 4 + min(kind >> 16, 4)]
            data = data[8:]
            continue
        if size > len(data) - 8:
            raise ValueError
        yield kind, data[8 : 8 + size]
        data = data[8 + size + (0 if kind == _COMPRESSED else -size % 8) :]


def _matrix(body: memoryview, order: str, name: str, depth: int) -> Iterator[Variable]:
    if not len(body):
        return
    parts = _elements(body, order)
    flags = int(_numbers(parts, order)[0])
    kind = flags & 0xFF
    if kind == _OPAQUE:  # a table, a datetime or another object, which has no shape
        yield name or _text(_next(parts)), None
        return
    shape = [int(side) for side in _numbers(parts, order)]
    own_name = _text(_next(parts))
    name = name or own_name
    if not name or kind == _CHAR:  # what has no name is MATLAB's own store for objects
        return
    if kind in _NUMERIC_CLASSES:
        values = _numbers(parts, order)
        if flags & _COMPLEX_FLAG:
            values = values + 1j * _numbers(parts, order)
        yield name, values.reshape(shape, order="F")
    elif kind in (_CELL, _STRUCT) and depth < _MAX_DEPTH:
        fields = _field_names(parts, order) if kind == _STRUCT else [""]
        for count, (_, member) in enumerate(parts if fields else ()):
            index, field = divmod(count, len(fields))
            position = f"({index + 1})" if math.prod(shape) > 1 else ""
            yield from _matrix(member, order, name + position + fields[field], depth + 1)
    else:
        yield name, None


def _field_names(parts: Iterator[tuple[int, memoryview]], order: str) -> list[str]:
    size, names = int(_numbers(parts, order)[0]), _next(parts)
    return ["." + _text(names[start : start + size]) for start in range(0, len(names), max(size, 1))]


def _next(parts: Iterator[tuple[int, memoryview]]) -> memoryview:
    for _, body in parts:
        return body
    raise ValueError


def _numbers(parts: Iterator[tuple[int, memoryview]], order: str) -> AnyArray:
    kind, body = next(parts, (0, memoryview(b"")))
    if kind not in _TYPES:
        raise ValueError
    return np.frombuffer(body, order + _TYPES[kind])


def _text(data: memoryview) -> str:
    return bytes(data[:256]).partition(b"\0")[0].decode("latin-1")
