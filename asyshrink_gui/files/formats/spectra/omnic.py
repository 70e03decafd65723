"""Thermo OMNIC spectra: one in a .spa file, or a group in a .spg file."""

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, curves_frame, even_x, fields_at, text_in
from asyshrink_gui.text import mark, tr

_DIRECTORY, _ENTRY = 304, 16
_HEADER, _VALUES, _TITLE = 2, 3, 107  # the keys of a directory's entries
_X_NAMES = {1: mark("Wavenumber (cm⁻¹)"), 3: mark("Wavelength (nm)"), 4: mark("Wavelength (µm)")}
_X_NAMES |= {32: mark("Raman shift (cm⁻¹)")}
_Y_NAMES = {11: (mark("Reflectance"), "%"), 12: ("log(1/R)", ""), 16: (mark("Transmittance"), "%")}
_Y_NAMES |= {17: (mark("Absorbance"), ""), 20: ("Kubelka-Munk", ""), 21: (mark("Reflectance"), "")}
_Y_NAMES |= {22: (mark("Interferogram"), "V")}


def _read(source: Source) -> list[Frame]:
    data = source.contents()
    with parsing("OMNIC"):
        (count,) = fields_at(data, 294, "<H")
        entries = [fields_at(data, _DIRECTORY + _ENTRY * place, "<BxII") for place in range(count)]
        headers, values, titles = (
            [entry[1:] for entry in entries if entry[0] == key] for key in (_HEADER, _VALUES, _TITLE)
        )
        if not values or len(headers) != len(values):
            raise ValueError(count)
        limits.check_points(0, sum(min(size, len(data)) for _, size in values) // 4, len(values))
        by_x: dict[tuple[int, int, float, float], list[tuple[str, AnyArray, str]]] = {}
        for place, ((header, _), (start, size)) in enumerate(zip(headers, values, strict=True)):
            points, x_code, y_code, first, last = fields_at(data, header + 4, "<IB3xB3x2f")
            if points != size // 4:
                raise ValueError(points)
            name, unit = _Y_NAMES.get(y_code, (mark("Intensity"), ""))
            title = text_in(data[titles[place][0] : titles[place][0] + 256]) if 1 < len(titles) == len(values) else ""
            curve = (title or tr(name), array_at(data, start, "<f4", points), unit)
            by_x.setdefault((points, x_code, first, last), []).append(curve)
        return [
            curves_frame("", even_x(first, last, points), tr(_X_NAMES.get(x_code, "x")), curves)
            for (points, x_code, first, last), curves in by_x.items()
        ]


FORMAT = Format((".spa", ".spg"), lambda source: source.head.startswith(b"Spectral Data File"), _read)
