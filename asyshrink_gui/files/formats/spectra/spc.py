"""Galactic (Thermo GRAMS) SPC spectra, in the old layout and in the new one of either byte order."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import is_text
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, curves_frame, even_x, fields_at, numbered, text_in
from asyshrink_gui.text import mark, tr

_ORDERS = {0x4B: "<", 0x4C: ">", 0x4D: "<"}
_OLD = 0x4D
_SHORT_Y, _SEVERAL, _OWN_LABELS, _OWN_X, _LISTED_X = 0x01, 0x04, 0x20, 0x40, 0x80
_FLOATS = -128  # in place of an exponent
_PART_HEADER, _DIRECTORY_ENTRY = 32, 12
_X_NAMES = {1: mark("Wavenumber (cm⁻¹)"), 2: mark("Wavelength (µm)"), 3: mark("Wavelength (nm)"), 4: mark("Time (s)")}
_X_NAMES |= {5: mark("Time (min)"), 6: "Hz", 7: "kHz", 8: "MHz", 9: "m/z", 10: "ppm", 13: mark("Raman shift (cm⁻¹)")}
_X_NAMES |= {14: "eV", 18: "°", 19: "°F", 20: "°C", 21: "K", 23: "ms", 24: "µs", 25: "ns", 26: "GHz", 30: "h"}
_Y_NAMES = {1: mark("Interferogram"), 2: mark("Absorbance"), 3: "Kubelka-Munk", 4: mark("Counts"), 5: "V", 7: "mA"}
_Y_NAMES |= {9: "mV", 10: "log(1/R)", 11: "%", 128: mark("Transmittance"), 129: mark("Reflectance")}


@dataclass(frozen=True)
class _Header:
    order: str
    is_old: bool
    flags: int
    exponent: int
    points: int
    first: float
    last: float
    spectra: int
    x_name: str
    y_name: str


def _recognises(source: Source) -> bool:
    """One byte is all the signature there is."""
    if source.size < 2 or source.head[1] not in _ORDERS or is_text(source.head):
        return False
    points = int.from_bytes(source.head[4:8], "big" if source.head[1] == 0x4C else "little")
    return source.suffix == ".spc" or (source.head[1] != _OLD and 0 < 2 * points < source.size - 512)


def _read(source: Source) -> list[Frame]:
    data = source.contents()
    with parsing("SPC"):
        header = _header(data)
        limits.check_points(0, series=header.spectra)
        spectra = list(zip(numbered(header.y_name, header.spectra), _spectra(data, header), strict=False))
        if header.flags & _OWN_X:
            return [curves_frame(name, x, header.x_name, [(name, y, "")]) for name, (x, y) in spectra]
        return [curves_frame("", spectra[0][1][0], header.x_name, [(name, y, "") for name, (_, y) in spectra])]


def _header(data: bytes) -> _Header:
    order, flags = _ORDERS[data[1]], data[0]
    if data[1] == _OLD:
        exponent, points, first, last, x_code, y_code = fields_at(data, 2, "<h3f2B")
        size = _PART_HEADER + int(points) * (2 if flags & _SHORT_Y else 4)
        spectra = (len(data) - 224) // size if flags & _SEVERAL else 1
        labels = data[194:224]
    else:
        exponent, points, first, last, spectra, x_code, y_code = fields_at(data, 3, order + "bI2dI2B")
        spectra, labels = spectra if flags & _SEVERAL else 1, data[218:248]
    own_x, own_y, *_ = [text_in(label) for label in (labels + b"\0").split(b"\0")] if flags & _OWN_LABELS else ("", "")
    x_name, y_name = own_x or tr(_X_NAMES.get(x_code, "x")), own_y or tr(_Y_NAMES.get(y_code, mark("Intensity")))
    return _Header(order, data[1] == _OLD, flags, exponent, int(points), first, last, spectra, x_name, y_name)


def _spectra(data: bytes, header: _Header) -> Iterator[tuple[AnyArray, AnyArray]]:
    offset, order, points, total = 224 if header.is_old else 512, header.order, header.points, 0
    if header.flags & _OWN_X:
        x: AnyArray = np.empty(0)
    elif header.flags & _LISTED_X:
        x, offset = array_at(data, offset, order + "f4", points), offset + 4 * points
    elif 2 * points < len(data):
        x = even_x(header.first, header.last, points)
    else:
        raise ValueError(points)
    for place in range(header.spectra):
        if header.flags & _OWN_X and points:  # it is then the place of a directory, since a spectrum may have moved
            (offset,) = fields_at(data, points + place * _DIRECTORY_ENTRY, order + "I")
        own_exponent, own_points = fields_at(data, offset, order + "xb14xI")
        offset += _PART_HEADER
        if header.flags & _OWN_X:
            x, offset = array_at(data, offset, order + "f4", own_points), offset + 4 * own_points
        total += len(x)
        limits.check_points(len(x), total)
        exponent = own_exponent if header.flags & _SEVERAL and header.exponent != _FLOATS else header.exponent
        kind = "f4" if exponent == _FLOATS else "i2" if header.flags & _SHORT_Y else "i4"
        y = array_at(data, offset, order + kind, len(x))
        offset += y.nbytes
        if header.is_old and kind == "i4":  # the high word comes first
            y = y.view("<u2").reshape(-1, 2)[:, ::-1].copy().view("<i4").ravel()
        yield x, y if kind == "f4" else y * 2.0 ** (exponent - 8 * y.itemsize)


FORMAT = Format((".spc",), _recognises, _read)
