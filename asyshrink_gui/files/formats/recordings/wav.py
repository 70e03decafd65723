"""WAV sound, with the samples as they are stored."""

import struct
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame, signal_frame
from asyshrink_gui.files.common.source import Format, Source, damaged
from asyshrink_gui.files.formats.binary import cut_short
from asyshrink_gui.files.model import Series
from asyshrink_gui.text import tr

_INTEGER, _FLOAT, _EXTENSIBLE = 1, 3, 0xFFFE
_WIDTHS = {_INTEGER: (1, 2, 3, 4, 5, 6, 7, 8), _FLOAT: (4, 8)}
# Written by a recorder that could not go back to fill in the length.
_UNKNOWN_LENGTHS = (0, 0xFFFFFFFF)
_BYTES_PER_BATCH = 1 << 22
_MAX_CHUNKS = 1000


@dataclass(frozen=True)
class _WavLayout:
    order: str
    coding: int
    channels: int
    rate: int
    width: int  # bytes in a sample


def _read(source: Source) -> Step[list[Frame]]:
    layout, stated = _seek_samples(source)
    present = source.size - source.file.tell()
    length = present if stated in _UNKNOWN_LENGTHS else stated
    if length > present:
        yield cut_short()
    frame_size = layout.width * layout.channels
    count = min(length, present) // frame_size
    limits.check_points(count, count * layout.channels, layout.channels)
    samples = np.empty((layout.channels, count))
    batch = _BYTES_PER_BATCH // frame_size
    for start in range(0, count, batch):
        source.progress(start / count)
        size = min(batch, count - start) * frame_size
        if len(raw := source.file.read(size)) < size:
            raise damaged("WAV")
        samples[:, start : start + batch] = _decode(raw, layout).reshape(-1, layout.channels).T
    samples[np.isinf(samples)] = np.nan
    seconds = np.arange(count) / layout.rate
    series = [
        Series(tr("Channel {number}", number=number), seconds, channel, tr("Time (s)"))
        for number, channel in enumerate(samples, 1)
    ]
    return [signal_frame("", series)] if count > 1 else []


def _seek_samples(source: Source) -> tuple[_WavLayout, int]:
    order = ">" if source.head.startswith(b"RIFX") else "<"
    layout, position, long_length = None, 12, 0
    for _ in range(_MAX_CHUNKS):
        source.file.seek(position)
        if len(top := source.file.read(8)) < 8:
            break
        name, length = struct.unpack(order + "4sI", top)
        if name == b"fmt ":
            layout = _layout(source.file.read(min(length, 40)), order)
        elif name == b"ds64":  # RF64 keeps lengths of 64 bits here
            long_length = int.from_bytes(source.file.read(16)[8:], "little")
        elif name == b"data" and layout:
            return layout, long_length if length == 0xFFFFFFFF else length
        position += 8 + length + length % 2
    raise damaged("WAV")


def _layout(chunk: bytes, order: str) -> _WavLayout:
    if len(chunk) < 16:
        raise damaged("WAV")
    coding, channels, rate, _, frame_size, bits = struct.unpack_from(order + "HHIIHH", chunk)
    if coding == _EXTENSIBLE and len(chunk) >= 28:
        (coding,) = struct.unpack_from(order + "I", chunk, 24)
    if coding not in _WIDTHS:
        raise FileError(tr("This WAV file is compressed. Save it as uncompressed PCM and open that."))
    width = frame_size // max(channels, 1)
    if not rate or width * channels != frame_size or width not in _WIDTHS[coding] or bits > 8 * width:
        raise damaged("WAV")
    return _WavLayout(order, coding, channels, rate, width)


def _decode(raw: bytes, layout: _WavLayout) -> AnyArray:
    if layout.width not in (1, 2, 4, 8):
        # In the top bytes of a wider number, a sample keeps its sign.
        stored = np.frombuffer(raw, np.uint8).reshape(-1, layout.width)
        wide = np.zeros((len(stored), 8), np.uint8)
        wide[:, 8 - layout.width :] = stored if layout.order == "<" else stored[:, ::-1]
        samples: AnyArray = wide.view("<i8").ravel() >> 8 * (8 - layout.width)
        return samples
    kind = "f" if layout.coding == _FLOAT else "u" if layout.width == 1 else "i"
    return np.frombuffer(raw, f"{layout.order}{kind}{layout.width}")


def _recognises(source: Source) -> bool:
    return source.head[:4] in (b"RIFF", b"RIFX", b"RF64", b"BW64") and source.head[8:12] == b"WAVE"


FORMAT = Format((".wav",), _recognises, _read)
