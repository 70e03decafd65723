"""Axon ABF recordings of versions 1 and 2, in their physical units, with a series for each sweep."""

import math
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, curves_frame, fields_at, text_in
from asyshrink_gui.text import tr

_BLOCK = 512
_EVENTS, _GAP_FREE = 1, 3  # modes; the sweeps of the first differ in length
_MAX_CHANNELS = 16
# Where version 2 lists each of its sections.
_PROTOCOL, _CHANNELS, _STRINGS, _DATA, _SWEEPS = 76, 92, 220, 236, 316


@dataclass(frozen=True)
class _Channel:
    name: str
    unit: str
    gain: float  # of all the amplifiers together
    offset: float


@dataclass(frozen=True)
class _Layout:
    mode: int
    sweeps: int
    seconds: float  # between two samples of one channel
    volts: float  # for one step of the converter
    channels: list[_Channel]
    dtype: str
    start: int
    count: int  # samples of all channels
    sweep_table: tuple[int, int]  # its start and its entries


def _read(source: Source) -> list[Frame]:
    data = source.contents()
    with parsing("ABF"):
        layout = _version_2(data) if data.startswith(b"ABF2") else _version_1(data)
        width = len(layout.channels)
        samples = array_at(data, layout.start, layout.dtype, layout.count).reshape(-1, width)
        if not 0 < layout.seconds < math.inf or not len(samples):
            raise ValueError(layout.seconds)
        lengths = _sweep_lengths(data, layout, len(samples))
        limits.check_points(max(lengths), layout.count, len(lengths) * width)
        by_length: dict[int, list[tuple[str, AnyArray, str]]] = {}
        for place, channel in enumerate(layout.channels):
            name = channel.name or tr("Channel {number}", number=place + 1)
            for number, sweep in enumerate(np.split(samples[:, place], np.cumsum(lengths)[:-1]), 1):
                source.progress((place + number / len(lengths)) / width)
                y = sweep.astype(float)
                y = y * (layout.volts / channel.gain) + channel.offset if layout.dtype == "<i2" else y
                label = tr("{name}, sweep {number}", name=name, number=number) if len(lengths) > 1 else name
                by_length.setdefault(len(y), []).append((label, y, channel.unit))
        return [
            curves_frame("", np.arange(length) * layout.seconds, tr("Time (s)"), curves)
            for length, curves in by_length.items()
        ]


def _sweep_lengths(data: bytes, layout: _Layout, rows: int) -> list[int]:
    start, entries = layout.sweep_table
    if layout.mode == _EVENTS and entries:
        lengths: list[int] = (array_at(data, start, "<u4", 2 * entries)[1::2] // len(layout.channels)).tolist()
    else:
        sweeps = 1 if layout.mode == _GAP_FREE else max(layout.sweeps, 1)
        limits.check_points(0, series=min(sweeps, rows))
        lengths = [rows // sweeps] * min(sweeps, rows)
    if sum(lengths) != rows:
        raise ValueError(rows)
    return lengths


def _version_2(data: bytes) -> _Layout:
    def section(place: int) -> tuple[int, int, int]:
        block, size, entries = fields_at(data, place, "<IIq")
        return block * _BLOCK, size, entries

    start, size, _ = section(_STRINGS)
    # The strings follow a header that ends in zeros, and count from 1.
    texts = ["", *map(text_in, data[start : start + size].rstrip(b"\0").rpartition(b"\0\0")[2].split(b"\0"))]
    start, size, entries = section(_CHANNELS)
    if not 0 < entries <= _MAX_CHANNELS:
        raise ValueError(entries)
    channels = []
    for entry in (start + size * place for place in range(entries)):
        is_telegraphed, telegraphed = fields_at(data, entry + 2, "<h2xf")
        programmed, scale, offset, gain, signal_offset = fields_at(data, entry + 28, "<f8x4f")
        name, unit = ("".join(texts[index : index + 1]) for index in fields_at(data, entry + 74, "<2I"))
        total = scale * gain * programmed * (telegraphed if is_telegraphed == 1 else 1)
        channels.append(_Channel(name, unit, total, offset - signal_offset))
    mode, microseconds, span, steps = fields_at(data, section(_PROTOCOL)[0], "<hf104xf4xi")
    sweeps, is_float = fields_at(data, 12, "<I14xH")
    start, _, count = section(_DATA)
    dtype = "<f4" if is_float else "<i2"
    return _Layout(mode, sweeps, microseconds / 1e6, span / steps, channels, dtype, start, count, section(_SWEEPS)[::2])


def _version_1(data: bytes) -> _Layout:
    version, mode, count, ignored, sweeps = fields_at(data, 4, "<fhihi")
    (block,), (table, entries, is_float) = fields_at(data, 40, "<i"), fields_at(data, 92, "<iih")
    (width, microseconds), (span, steps) = fields_at(data, 120, "<hf"), fields_at(data, 244, "<f4xi")
    if not 0 < width <= _MAX_CHANNELS:
        raise ValueError(width)
    channels = []
    for place in fields_at(data, 410, f"<{width}H"):
        programmed, scale, offset, gain, signal_offset = (
            fields_at(data, table_start, "<16f")[place] for table_start in (730, 922, 986, 1050, 1114)
        )
        # Older headers end before the amplifier's own gain.
        if version > 1.55 and block * _BLOCK > 4640 and fields_at(data, 4512, "<16h")[place] == 1:
            gain *= fields_at(data, 4576, "<16f")[place]
        name, unit = (text_in(fields_at(data, at + size * place, f"{size}s")[0]) for at, size in ((442, 10), (602, 8)))
        channels.append(_Channel(name, unit, scale * gain * programmed, offset - signal_offset))
    dtype, start = ("<f4", block * _BLOCK + 4 * ignored) if is_float else ("<i2", block * _BLOCK + 2 * ignored)
    seconds = microseconds * width / 1e6
    return _Layout(mode, sweeps, seconds, span / steps, channels, dtype, start, count, (table * _BLOCK, entries))


FORMAT = Format((".abf",), lambda source: source.head[:4] in (b"ABF ", b"ABF2") and b"\0" in source.head[:64], _read)
