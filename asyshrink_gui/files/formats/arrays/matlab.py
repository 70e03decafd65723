"""MATLAB's .mat files up to version 7. Those of version 7.3 are HDF5."""

from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.arrays.columns import Named
from asyshrink_gui.files.formats.arrays.grouping import grouped_frames
from asyshrink_gui.files.formats.arrays.matlab_variables import level_4_order, level_4_variables, level_5_variables
from asyshrink_gui.progress import sub_progress

_LEVEL_5 = (b"\x00\x01IM", b"\x01\x00MI")


def _read(source: Source) -> Step[list[Frame]]:
    data = memoryview(source.contents())
    with parsing("MATLAB"):
        if source.head[124:128] in _LEVEL_5:
            variables = list(level_5_variables(data, sub_progress(source.progress, 0, 0.7)))
        else:
            variables = list(level_4_variables(data))
    arrays = [
        Named(name.rpartition(".")[2], values, owner=tuple(name.split(".")[:-1]))
        for name, values in variables
        if values is not None
    ]
    return (yield from grouped_frames(arrays, [name for name, values in variables if values is None], ".", source))


FORMAT = Format((".mat",), lambda source: source.head[124:128] in _LEVEL_5 or bool(level_4_order(source.head)), _read)
