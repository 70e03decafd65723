"""Seismic Analysis Code files: binary, of either byte order, or alphanumeric."""

import re

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, curves_frame, cut_short, text_in
from asyshrink_gui.text import tr

_FLOATS, _INTEGERS, _TEXT_START, _DATA_START = 70, 40, 440, 632
_VERSION, _POINTS, _TYPE, _QUANTITY, _IS_EVEN = 6, 9, 15, 16, 35  # among the integers
_NAME_PARTS = (168, 0, 24, 160)  # where the network, station, location and channel stand in the text
_TIME_SERIES, _X_AND_Y, _UNDEFINED = 1, 4, "-12345"
_UNITS = {6: "nm", 7: "nm/s", 8: "nm/s²", 50: "V"}
_ALPHANUMERIC = re.compile(rb"(?:[ \d.eE+-]{75}\r?\n){14}[ \d-]{50}\r?\n[ \d-]{10} {9}[67]")


def _byte_order(source: Source) -> str:
    for order in "<>" if len(source.head) >= _DATA_START else "":
        integers = array_at(source.head, 4 * _FLOATS, order + "i4", _INTEGERS)
        if integers[_VERSION] in (6, 7) and integers[_POINTS] >= 0 and int(_UNDEFINED) in integers:
            return order
    return ""


def _parts(source: Source) -> tuple[AnyArray, AnyArray, bytes, AnyArray]:
    """Return the header's floats, integers and text, and all the values after it."""
    data = source.contents()
    if order := _byte_order(source):
        floats, integers = (
            array_at(data, 0, order + "f4", _FLOATS),
            array_at(data, 4 * _FLOATS, order + "i4", _INTEGERS),
        )
        values = array_at(data, _DATA_START, order + "f4", (len(data) - _DATA_START) // 4)
        return floats, integers, data[_TEXT_START:_DATA_START], values
    lines = data.splitlines()
    floats, integers, values = (
        np.array(b" ".join(part).split(), float) for part in (lines[:14], lines[14:22], lines[30:])
    )
    return floats, integers.astype(int), b"".join(line.ljust(24) for line in lines[22:30]), values


def _read(source: Source) -> Step[list[Frame]]:
    with parsing("SAC"):
        floats, integers, text, values = _parts(source)
        count, step = int(integers[_POINTS]), float(str(floats[0]))  # 0.025, and not single precision's 0.02500000037
        if integers[_TYPE] not in (_TIME_SERIES, _X_AND_Y, int(_UNDEFINED)):
            raise FileError(tr("This SAC file holds a spectrum or a grid. Only time series are read."))
        y = values[:count]
        if len(y) < count:
            yield cut_short()
        if integers[_IS_EVEN] and not step > 0:
            raise ValueError(step)
        x = step * np.arange(len(y)) if integers[_IS_EVEN] else values[count : 2 * count]
        parts = [text_in(text[start : start + 8]).replace(_UNDEFINED, "") for start in _NAME_PARTS]
        name = ".".join(parts).strip(".") or tr("Amplitude")
        return [curves_frame("", x, tr("Time (s)"), [(name, y, _UNITS.get(int(integers[_QUANTITY]), ""))])]


FORMAT = Format((".sac",), lambda source: bool(_byte_order(source) or _ALPHANUMERIC.match(source.head)), _read)
