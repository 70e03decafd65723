"""MATLAB's .mat files, up to version 7."""

import struct
import zlib
from collections.abc import Sequence

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.stated import RATE_LABELS, START_LABELS, STEP_LABELS, Sampling
from asyshrink_gui.files.formats.binary import array_frames, named_columns
from asyshrink_gui.files.formats.matlab_variables import Variable, level_4_order, level_4_variables, level_5_variables
from asyshrink_gui.files.intake import limits
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.intake.source import Format, Source, damaged
from asyshrink_gui.files.intake.words import as_one_word
from asyshrink_gui.progress import portion
from asyshrink_gui.text import tr

_LEVEL_5 = (b"\x00\x01IM", b"\x01\x00MI")
_HDF5 = (b"\x00\x02IM", b"\x02\x00MI")


def _read(source: Source, findings: Findings) -> list[Frame]:
    variables = _variables(source)
    arrays = {name: array.squeeze() for name, array in variables if array is not None and array.size}
    left_out = [name for name, array in variables if array is None]
    left_out += [name for name, array in arrays.items() if array.ndim > 2]
    limits.check_points(0, sum(array.size for array in arrays.values()))
    # Arrays of one length in one struct make a table, so that a vector of times serves the others.
    tables: dict[tuple[str, int], list[tuple[str, AnyArray]]] = {}
    for name, array in arrays.items():
        if array.ndim in (1, 2):
            owner, length = name.rpartition(".")[0], max(array.shape)
            for label, values in named_columns(name.rpartition(".")[2], array):
                tables.setdefault((owner, length), []).append((label, values[: source.rows_wanted(length)]))
    limits.check_points(max((length for _, length in tables), default=0), series=sum(map(len, tables.values())))
    frames = []
    for done, ((owner, _), columns) in enumerate(sorted(tables.items(), key=lambda table: -table[0][1])):
        source.progress(0.7 + 0.3 * done / len(tables))
        frames += array_frames(owner, columns, _sampling(arrays, owner), findings)
    if left_out:
        problem = tr(
            "Only vectors and matrices of numbers are read, which leaves out: {names}.", names=", ".join(left_out[:10])
        )
        if not any(frame.series for frame in frames):
            raise FileError(problem)
        findings.note(problem)
    return frames


def _variables(source: Source) -> Sequence[Variable]:
    if source.head[124:128] in _HDF5:
        raise FileError(tr("This is a MATLAB 7.3 file, which cannot be read. Save it again with the option -v7."))
    source.file.seek(0)
    data = memoryview(source.file.read())
    try:
        if source.head[124:128] in _LEVEL_5:
            return list(level_5_variables(data, portion(source.progress, 0, 0.7)))
        return list(level_4_variables(data))
    except FileError:
        raise
    except (ValueError, IndexError, OverflowError, struct.error, zlib.error) as error:
        raise damaged("MATLAB") from error


def _sampling(arrays: dict[str, AnyArray], owner: str) -> Sampling | None:
    """Find a rate or a step among the single numbers beside a table, such as Fs or dt."""
    scalars = {
        as_one_word(name.rpartition(".")[2]): float(array.real)
        for name, array in arrays.items()
        if array.ndim == 0 and name.rpartition(".")[0] in (owner, "")
    }
    start = next((value for name, value in scalars.items() if name in START_LABELS - {"start", "x0"}), 0.0)
    for name, value in scalars.items():
        if name in RATE_LABELS and value > 0:
            return Sampling(start, 1 / value, "s")
        if name in STEP_LABELS and value > 0:
            return Sampling(start, value)
    return None


FORMAT = Format((".mat",), lambda head: head[124:128] in _LEVEL_5 + _HDF5 or bool(level_4_order(head)), _read)
