"""NumPy's .npy arrays and .npz collections. Pickled objects are never loaded."""

import io
import math
from tokenize import TokenError

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.arrays.columns import Named
from asyshrink_gui.files.formats.arrays.grouping import grouped_frames
from asyshrink_gui.files.formats.binary import fields_at
from asyshrink_gui.files.formats.compressed import member_names, opened_zip, unpacked_member
from asyshrink_gui.progress import sub_progress
from asyshrink_gui.text import tr

_MAGIC = b"\x93NUMPY"
_LONGEST_HEADER = 60_000


def _recognises(source: Source) -> bool:
    names = member_names(source)
    is_collection = bool(names) and all(name.endswith(".npy") and "/" not in name for name in names)
    return is_collection or source.head.startswith(_MAGIC)


def _read(source: Source) -> Step[list[Frame]]:
    if not source.head.startswith(_MAGIC):
        return (yield from _read_collection(source))
    array = np.atleast_1d(_load(source).squeeze())
    return (
        yield from grouped_frames([Named(source.name.removesuffix(".npy") * (array.ndim > 2), array)], [], ".", source)
    )


def _read_collection(source: Source) -> Step[list[Frame]]:
    arrays = []
    with opened_zip(source) as (archive, members):
        for name in members:
            with unpacked_member(source, archive, name, sub_progress(source.progress, 0, 0)) as member:
                arrays.append(Named(name[: -len(".npy")], _load(member)))
    return (yield from grouped_frames(arrays, [], ".", source))


def _load(source: Source) -> AnyArray:
    with parsing(".npy", SyntaxError, TypeError, TokenError):
        shape, fortran_order, dtype = _header(source)
        if dtype.hasobject:
            raise FileError(tr("This .npy file holds Python objects, which are not safe to load. Save numbers only."))
        count = math.prod(shape)
        limits.check_points(max(shape, default=0), count)
        if min(shape, default=0) < 0 or not dtype.itemsize or count * dtype.itemsize > source.size - source.file.tell():
            raise ValueError(shape)
        flat = np.frombuffer(source.file.read(count * dtype.itemsize), dtype)
        return flat.reshape(shape, order="F" if fortran_order else "C")


def _header(source: Source) -> tuple[tuple[int, ...], bool, np.dtype[np.generic]]:
    source.file.seek(0)
    major, _ = np.lib.format.read_magic(source.file)
    if major == 1:
        return np.lib.format.read_array_header_1_0(source.file, _LONGEST_HEADER)
    (size,) = fields_at(source.head, 8, "<I")
    if size > _LONGEST_HEADER or major > 3:
        raise ValueError(size)
    # Version 3 is version 2 in UTF-8, and NumPy has no public reader for its header.
    text = (
        source.head[12 : 12 + size].decode("utf-8" if major == 3 else "latin-1").encode("latin-1", "backslashreplace")
    )
    source.file.seek(12 + size)
    return np.lib.format.read_array_header_2_0(io.BytesIO(len(text).to_bytes(4, "little") + text), len(text))


FORMAT = Format((".npy", ".npz"), _recognises, _read)
