"""Renishaw WiRE's .wdf files: one spectrum, a series or a map."""

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import (
    array_at,
    curves_frame,
    fields_at,
    numbered,
)
from asyshrink_gui.text import mark, tr

_BLOCK_HEADER = 16
_MAX_BLOCKS = 10_000
_X_NAMES = {1: mark("Raman shift (cm⁻¹)"), 3: mark("Wavelength (nm)"), 4: "eV", 5: mark("Wavelength (µm)")}


def _read(source: Source, findings: Findings) -> list[Frame]:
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
            findings.note(
                tr("The measurement was stopped after {count} of {planned} spectra.", count=count, planned=planned)
            )
        curves = [(name, y, "") for name, y in zip(numbered(tr("Counts"), count), spectra, strict=True)]
        return [curves_frame("", array_at(data, positions + 8, "<f4", points), tr(_X_NAMES.get(unit, "x")), curves)]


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
