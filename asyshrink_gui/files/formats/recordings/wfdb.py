"""PhysioNet's WFDB records: a header in text, and the samples in files beside it."""

import re
from pathlib import PurePath

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import head_text
from asyshrink_gui.files.common.findings import Step, doubt
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import array_at, curves_frame, cut_short
from asyshrink_gui.text import tr

_RECORD = re.compile(r"[\w-]+(?P<segments>/\d+)? (?P<signals>\d+)(?: (?P<rate>[\d.eE+-]+)\S*(?: (?P<frames>\d+).*)?)?")
_SIGNAL = re.compile(
    r"(?P<file>\S+) (?P<coding>\d+)(?:x(?P<per_frame>\d+))?(?::(?P<skew>\d+))?(?:\+(?P<offset>\d+))?"
    r"(?: (?P<gain>[\d.eE+-]+)(?:\((?P<baseline>-?\d+)\))?(?:/(?P<unit>\S*))?(?: \d+(?: (?P<zero>-?\d+)"
    r"(?: (?P<first>-?\d+)(?: (?P<checksum>-?\d+)(?: \d+(?: (?P<name>.*))?)?)?)?)?)?)?"
)
# Each coding's bits in a sample, its type where NumPy has one, and what is added to a sample to store it.
_CODINGS = {8: (8, "i1", 0), 16: (16, "<i2", 0), 24: (24, "", 0), 32: (32, "<i4", 0), 61: (16, ">i2", 0)}
_CODINGS |= {80: (8, "u1", 128), 160: (16, "<u2", 32768), 212: (12, "", 0)}
_DIFFERENCES = 8
_USUAL_RATE, _USUAL_GAIN = 250, 200
_LONGEST_HEADER = 1 << 20


def _header_lines(source: Source) -> list[str]:
    """Return the header of a record, given that or its signal file, and nothing for any other file."""
    if source.suffix == ".hea":
        data = source.contents() if source.size < _LONGEST_HEADER else b""
    else:
        data = source.beside(f"{PurePath(source.name).stem}.hea") or b"" if source.suffix == ".dat" else b""
    lines = [" ".join(line.split()) for line in head_text(data[:_LONGEST_HEADER]).splitlines()]
    lines = [line for line in lines if line and not line.startswith("#")]
    return lines if lines and _RECORD.fullmatch(lines[0]) else []


def _read(source: Source) -> Step[list[Frame]]:
    first, *rest = _header_lines(source)
    record = _RECORD.fullmatch(first)
    assert record is not None
    if record["segments"]:
        raise FileError(tr("This WFDB record is made of segments. Open the .hea file of one segment."))
    by_rate: dict[tuple[int, int], list[tuple[str, AnyArray, str]]] = {}
    with parsing("WFDB"):
        signals = [found.groupdict("") for line in rest[: int(record["signals"])] if (found := _SIGNAL.fullmatch(line))]
        rate = float(record["rate"] or _USUAL_RATE)
        if len(signals) != int(record["signals"]) or not rate > 0:
            raise ValueError(first)
        for name in dict.fromkeys(signal["file"] for signal in signals):
            own = [signal for signal in signals if signal["file"] == name]
            stored = yield from _samples(source, own, int(record["frames"] or 0))
            for signal, samples in zip(own, stored, strict=True):
                label = signal["name"] or tr("Channel {number}", number=signals.index(signal) + 1)
                y, per_frame = _physical(signal, samples), int(signal["per_frame"] or 1)
                by_rate.setdefault((per_frame, len(y)), []).append((label, y, signal["unit"] or "mV"))
        return [
            curves_frame("", np.arange(length) / (rate * per_frame), tr("Time (s)"), curves)
            for (per_frame, length), curves in by_rate.items()
        ]


def _samples(source: Source, signals: list[dict[str, str]], stated: int) -> Step[list[AnyArray]]:
    """Return the stored numbers of each signal that shares one file."""
    name, coding = signals[0]["file"], int(signals[0]["coding"])
    if coding not in _CODINGS:
        raise FileError(
            tr("WFDB signals of format {coding} cannot be read. Export them as CSV with rdsamp.", coding=coding)
        )
    data = source.beside(name)
    if data is None:
        raise FileError(tr("The samples are in “{name}”, which is missing. Put it beside the .hea file.", name=name))
    counts, offset = [int(signal["per_frame"] or 1) for signal in signals], int(signals[0]["offset"] or 0)
    present = 8 * (len(data) - offset) // _CODINGS[coding][0] // sum(counts)
    if present < 1 or min(counts) < 1:
        raise ValueError(name)
    if stated > present:
        yield cut_short()
    frames = min(stated or present, present)
    limits.check_points(frames * max(counts))
    source.budget.hold(frames * sum(counts), len(signals))
    table = _decoded(data, offset, coding, frames * sum(counts)).reshape(frames, -1)
    stored = []
    for signal, columns in zip(signals, np.split(table, np.cumsum(counts)[:-1], axis=1), strict=True):
        source.progress(0.5)
        samples = columns.ravel().astype(np.int64) - _CODINGS[coding][2]
        if coding == _DIFFERENCES:
            samples = np.cumsum(samples) + int(signal["first"] or signal["zero"] or 0)
        # Writers that do not work out the checksum leave it at zero.
        if frames == stated and (checksum := int(signal["checksum"] or 0)) and (int(samples.sum()) - checksum) % 65536:
            yield doubt(tr("The samples in “{name}” do not match their checksum, so some may be wrong.", name=name))
        stored.append(samples)
    return stored


def _decoded(data: bytes, offset: int, coding: int, count: int) -> AnyArray:
    bits, dtype, _ = _CODINGS[coding]
    if dtype:
        return array_at(data, offset, dtype, count)
    size = -(-count * bits // 24) * 3
    low, middle, high = (
        array_at(data[offset : offset + size].ljust(size, b"\0"), 0, "u1", size).reshape(-1, 3).T.astype("i4")
    )
    if bits == 24:
        unsigned = high << 16 | middle << 8 | low
    else:  # two samples share their middle byte
        unsigned = np.column_stack([(middle & 0x0F) << 8 | low, (middle & 0xF0) << 4 | high]).ravel()[:count]
    signed: AnyArray = unsigned - (unsigned >> bits - 1 << bits)
    return signed


def _physical(signal: dict[str, str], samples: AnyArray) -> Floats:
    coding, gain = int(signal["coding"]), float(signal["gain"] or 0) or _USUAL_GAIN
    values: Floats = (samples - float(signal["baseline"] or signal["zero"] or 0)) / gain
    if coding != _DIFFERENCES:
        values[samples == -(1 << _CODINGS[coding][0] - 1)] = np.nan  # the lowest number marks a gap
    late = min(int(signal["skew"] or 0) * int(signal["per_frame"] or 1), len(values))
    return np.append(values[late:], np.full(late, np.nan)) if late else values


FORMAT = Format((".hea",), lambda source: bool(_header_lines(source)), _read)
