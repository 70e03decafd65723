"""Bruker OPUS files, through brukeropus.

It trusts the lengths and counts in the file, so it is given only the blocks of spectra, and only after a check.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import curves_frame, fields_at, numbered
from asyshrink_gui.text import mark, tr

_X_NAMES = {"WN": mark("Wavenumber (cm⁻¹)"), "MI": mark("Wavelength (µm)"), "MIN": mark("Time (min)")}
_RESULT_NAMES = {4: mark("Absorbance"), 5: mark("Transmittance"), 12: mark("Reflectance")}
_RAW_KINDS = (1, 2, 3)  # single channels, interferograms and phases
_MAX_BLOCKS = 1000


def _read(source: Source) -> list[Frame]:
    from brukeropus.file.block import pair_data_and_status_blocks
    from brukeropus.file.data import Data, DataSeries

    frames = []
    with parsing("OPUS", TypeError, AttributeError):
        for block, status in pair_data_and_status_blocks(list(_blocks(source.contents()))):
            if not 0 < status.data["npt"] <= block.size // 4 or status.data.get("dpf", 1) != 1:
                raise ValueError(block.start)
            limits.check_points(status.data["npt"])
            status.data.setdefault("csf", 1.0)
            x_name, kind = tr(_X_NAMES.get(status.data.get("dxu"), "x")), block.type[3] % 32
            spectrum = (DataSeries if block.is_data_series() else Data)(block, status, "", 0)
            rows = np.atleast_2d(spectrum.y)
            names = numbered(tr(_RESULT_NAMES[kind]) if kind in _RESULT_NAMES else spectrum.label, len(rows))
            frame = curves_frame(
                spectrum.label, spectrum.x, x_name, [(n, y, "") for n, y in zip(names, rows, strict=True)]
            )
            frames.append(replace(frame, aside=kind in _RAW_KINDS))
        if not frames:
            raise ValueError
    return frames


def _blocks(data: bytes) -> Iterator[Any]:
    from brukeropus.file.block import FileBlock
    from brukeropus.file.parse import parse_directory

    start, room = fields_at(data, 12, "<II")
    entries = parse_directory(data[start : start + 12 * min(room, _MAX_BLOCKS)])
    if any(size < 0 or offset + size > len(data) for _, size, offset in entries):
        raise ValueError(start)
    limits.check_points(0, sum(size for _, size, _ in entries) // 4)
    for kind, size, offset in entries:
        block = FileBlock(data, kind, size, offset)
        if block.is_data_status():
            _check_settings(block.bytes)
        elif block.is_data_series():
            count, _, spectrum_size = fields_at(block.bytes, 4, "<3I")
            limits.check_points(0, count * spectrum_size // 4, count)
        elif not block.is_data():
            continue
        block.parse()
        if block.parse_error:
            raise ValueError(block.parse_error)
        yield block


def _check_settings(data: bytes) -> None:
    """A negative length would make the library loop forever."""
    offset = 0
    while offset < len(data) and data[offset : offset + 3] != b"END":
        (words,) = fields_at(data, offset + 6, "<h")
        if words < 0:
            raise ValueError(words)
        offset += 8 + 2 * words


FORMAT = Format((".0", ".1", ".2"), lambda source: source.head.startswith(b"\n\n\xfe\xfe"), _read)
