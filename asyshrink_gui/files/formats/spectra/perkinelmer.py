"""PerkinElmer's .sp spectra: blocks, each with a number and a length, whose content opens with its type."""

from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, curves_frame, even_x, fields_at, text_in
from asyshrink_gui.files.formats.unsupported import belongs_to
from asyshrink_gui.text import mark, tr

_FIRST_BLOCK = 44
_DATA_SET = 120
_X_RANGE, _POINTS, _X_UNIT, _Y_UNIT, _VALUES = 35698, 35701, 35703, 35704, 35708
_X_NAMES = {"cm-1": mark("Wavenumber (cm⁻¹)"), "nm": mark("Wavelength (nm)")}
_Y_NAMES = {"A": (mark("Absorbance"), ""), "%T": (mark("Transmittance"), "%"), "%R": (mark("Reflectance"), "%")}
_MAX_BLOCKS = 10_000


def _read(source: Source) -> list[Frame]:
    if b"2D constant interval" not in source.head[:_FIRST_BLOCK]:
        raise belongs_to("PerkinElmer Spectrum")
    with parsing("PerkinElmer"):
        members = _blocks(_blocks(source.contents()[_FIRST_BLOCK:])[_DATA_SET])
        first, last = fields_at(members[_X_RANGE], 2, "<2d")
        (points,), (size,) = fields_at(members[_POINTS], 2, "<i"), fields_at(members[_VALUES], 2, "<i")
        if size != 8 * points:
            raise ValueError(size)
        y = array_at(members[_VALUES], 6, "<f8", points)
        x_unit, y_unit = (text_in(members.get(key, b"")[4:]) for key in (_X_UNIT, _Y_UNIT))
        name, unit = _Y_NAMES.get(y_unit, (mark("Intensity"), y_unit))
        x_name = tr(_X_NAMES[x_unit]) if x_unit in _X_NAMES else x_unit or "x"
        return [curves_frame("", even_x(first, last, points), x_name, [(tr(name), y, unit)])]


def _blocks(data: bytes) -> dict[int, bytes]:
    blocks: dict[int, bytes] = {}
    offset = 0
    for _ in range(_MAX_BLOCKS):
        if offset + 6 > len(data):
            break
        key, size = fields_at(data, offset, "<HI")
        blocks.setdefault(key, data[offset + 6 : offset + 6 + size])
        offset += 6 + size
    return blocks


FORMAT = Format((".sp",), lambda source: source.head.startswith(b"PEPE") and b"\0" in source.head[:64], _read)
