"""EDF, EDF+ and BDF recordings, in their physical units."""

import io
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame, signal_frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import as_floats, cut_short
from asyshrink_gui.files.model import Series
from asyshrink_gui.text import tr

_BDF = b"\xffBIOSEMI"
_BLOCK = 256  # bytes of header for the file, and for each signal
_RECORD_COUNT = slice(236, 244)


@dataclass(frozen=True)
class _Records:
    header: bytes
    count: int
    size: int
    stamp_offset: int | None  # where in a record its start time is written


def _recognises(source: Source) -> bool:
    head = source.head
    has_size = re.fullmatch(rb" *\d+ *", head[184:192]) is not None
    return head.startswith(_BDF) or (head.startswith(b"0       ") and has_size and b"\n" not in head[:_BLOCK])


def _read(source: Source) -> Step[list[Frame]]:
    import edfio

    with parsing("EDF"):
        records = yield from _records(source)
        body = source.file.read(records.count * records.size)
        source.progress(0.2)
        read = edfio.read_bdf if source.head.startswith(_BDF) else edfio.read_edf
        recording: Any = read(io.BytesIO(records.header + body), header_encoding="latin-1")
        starts = _record_starts(records, body, recording.data_record_duration)
        by_rate: dict[int, list[Series]] = {}
        for done, signal in enumerate(recording.signals):
            source.progress(0.3 + 0.7 * done / len(recording.signals))
            if signal.samples_per_data_record:
                group = by_rate.setdefault(signal.samples_per_data_record, [])
                times = group[0].x if group else _times(starts, signal)
                name = signal.label or tr("Channel {number}", number=done + 1)
                group.append(Series(name, times, _physical(signal), tr("Time (s)"), signal.physical_dimension))
    return [
        signal_frame(f"{samples / recording.data_record_duration:g} Hz" if len(by_rate) > 1 else "", series)
        for samples, series in by_rate.items()
        if len(series[0].y) > 1
    ]


def _records(source: Source) -> Step[_Records]:
    """Check the header against the file's length before anything is allocated, and correct its count."""
    signals = int(source.head[252:256])
    source.file.seek(0)
    header = bytearray(source.file.read(_BLOCK * (max(signals, 0) + 1)))
    samples = [int(header[_BLOCK + 216 * signals + 8 * n :][:8]) for n in range(signals)]
    if min(samples) < 0 or len(header) != int(header[184:192]):
        raise ValueError
    width = 3 if header.startswith(_BDF) else 2
    present = (source.size - len(header)) // (width * sum(samples))
    stated = int(header[_RECORD_COUNT])
    if stated > present:
        yield cut_short()
    count = min(stated, present) if stated > 0 else present  # -1 while a recording is under way
    if not count:
        raise ValueError
    limits.check_points(count * max(samples), count * sum(samples))
    header[_RECORD_COUNT] = b"%-8d" % count
    labels = [header[_BLOCK + 16 * n :][:16].strip() for n in range(signals)]
    stamps = next((n for n, label in enumerate(labels) if label.endswith(b"DF Annotations")), None)
    has_pauses = source.head[192:197] in (b"EDF+D", b"BDF+D") and stamps is not None
    return _Records(bytes(header), count, width * sum(samples), width * sum(samples[:stamps]) if has_pauses else None)


def _record_starts(records: _Records, body: bytes, duration: float) -> Floats:
    if records.stamp_offset is None:
        return np.arange(records.count) * duration
    places = range(records.stamp_offset, len(body), records.size)
    starts = np.array([float(body[place : place + 40].partition(b"\x14")[0]) for place in places])
    since_first: Floats = starts - starts[0]
    return since_first


def _times(starts: Floats, signal: Any) -> Floats:
    times: Floats = (starts[:, None] + np.arange(signal.samples_per_data_record) / signal.sampling_frequency).ravel()
    if not np.isfinite(times).all() or signal.sampling_frequency <= 0:
        raise ValueError
    return times


def _physical(signal: Any) -> Floats:
    """Scale the samples, unless the signal states no range to scale them to."""
    physical, digital = signal.physical_max - signal.physical_min, signal.digital_max - signal.digital_min
    return as_floats(signal.data if physical and digital else signal.digital)


FORMAT = Format((".edf", ".bdf"), _recognises, _read)
