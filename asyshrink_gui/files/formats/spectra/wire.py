"""Renishaw WiRE's .wdf files: one spectrum, a series or a map."""

from collections.abc import Iterator

from asyshrink_gui.files.axis.coordinates import Quantity, coordinates_from
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, as_floats, curves_frame, fields_at, numbered, text_in
from asyshrink_gui.text import mark, tr

_BLOCK_HEADER = 16
_ORIGIN_HEADER = 24
_MAX_BLOCKS = 10_000
_FILE_TIME = 24
_BOOKKEEPING = (15, 16, 17)  # the kinds of list that hold a ramp's rate, checksums and flags
_UNITS = {3: "nm", 5: "µm", 8: "mm", 9: "m", 10: "K", 11: "Pa", 12: "s", 13: "ms", 14: "h", 15: "d", 19: "°", 21: "°C"}
_X_NAMES = {1: mark("Raman shift (cm⁻¹)"), 3: mark("Wavelength (nm)"), 4: "eV", 5: mark("Wavelength (µm)")}


def _read(source: Source) -> Step[list[Frame]]:
    data = source.contents()
    with parsing("WiRE"):
        points, planned, count = fields_at(data, 60, "<IQQ")
        blocks = _blocks(data)
        (values, room), (positions, _) = blocks[b"DATA"], blocks[b"XLST"]
        if not 0 < 4 * points * count <= room or fields_at(data, 88, "<I") != (points,):
            raise ValueError(count)
        limits.check_points(points, points * count, count)
        spectra = array_at(data, values, "<f4", points * count).reshape(count, points)
        (unit,) = fields_at(data, positions + 4, "<I")
        if count < planned:
            yield Note(
                tr("The measurement was stopped after {count} of {planned} spectra.", count=count, planned=planned)
            )
        curves = [(name, y, "") for name, y in zip(numbered(tr("Counts"), count), spectra, strict=True)]
        origins = list(_origins(data, *blocks[b"ORGN"], planned, count)) if b"ORGN" in blocks else []
        x = array_at(data, positions + 8, "<f4", points)
        return [curves_frame("", x, tr(_X_NAMES.get(unit, "x")), curves, coordinates_from(origins, count))]


def _origins(data: bytes, start: int, room: int, planned: int, count: int) -> Iterator[Quantity]:
    """Yield the lists that say where and when each spectrum was measured. The clock tells least, and comes last."""
    size = _ORIGIN_HEADER + 8 * planned
    lists = min(fields_at(data, start, "<I")[0], (min(room, len(data) - start) - 4) // size) if count <= planned else 0
    headers = {offset: fields_at(data, offset, "<II16s") for offset in range(start + 4, start + 4 + lists * size, size)}
    for offset, (kind, unit, label) in sorted(headers.items(), key=lambda header: header[1][1] == _FILE_TIME):
        if unit == _FILE_TIME:  # tenths of a microsecond
            ticks = array_at(data, offset + _ORIGIN_HEADER, "<i8", count)
            yield Quantity((ticks - ticks[0]) / 1e7, tr("Time"), "s")
        elif kind & 0x7FFF_FFFF not in _BOOKKEEPING:  # the highest bit marks a list as important
            values = as_floats(array_at(data, offset + _ORIGIN_HEADER, "<f8", count))
            yield Quantity(values, text_in(label), _UNITS.get(unit, ""))


def _blocks(data: bytes) -> dict[bytes, tuple[int, int]]:
    """Return where the content of each block starts, and its length."""
    blocks: dict[bytes, tuple[int, int]] = {}
    offset = 0
    for _ in range(_MAX_BLOCKS):
        if offset + _BLOCK_HEADER > len(data):
            break
        name, size = fields_at(data, offset, "<4s4xQ")
        if size < _BLOCK_HEADER:
            break
        blocks.setdefault(name, (offset + _BLOCK_HEADER, size - _BLOCK_HEADER))
        offset += size
    return blocks


FORMAT = Format((".wdf",), lambda source: source.head.startswith(b"WDF1") and b"\0" in source.head[:16], _read)
