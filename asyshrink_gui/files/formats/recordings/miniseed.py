"""miniSEED 2 and 3, through EarthScope's pymseed."""

import math
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, damaged, parsing
from asyshrink_gui.files.formats.binary import curves_frame
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_RECORD = re.compile(rb"MS\x03|[\d \0]{6}[DRQM][ \0][ -~\0]{12}([\x07\x08].|.[\x07\x08])", re.DOTALL)  # version 3, or 2
_VOLUME = re.compile(rb"\d{6}V 0\d\d")  # full SEED describes its stations before the records
_SHORTEST_RECORD = 128


@dataclass(frozen=True)
class _Record:
    start: int  # in nanoseconds since 1970
    rate: float
    samples: AnyArray


def _read(source: Source, findings: Findings) -> list[Frame]:
    data = source.contents()
    start = next((at for at in range(0, len(data), _SHORTEST_RECORD) if _RECORD.match(data, at)), None)
    if start is None:
        raise FileError(tr("This SEED file describes stations, and holds no recording."))
    with parsing("miniSEED"):
        channels, used = _channels(data, start, source.progress)
        if not channels:
            raise damaged("miniSEED")
        if unused := len(data) - start - used:
            findings.note(tr("Bytes skipped as damaged or holding no samples: {count}.", count=unused))
        first = min(record.start for records in channels.values() for record in records)
        start_text = str(np.datetime64(first // 1000, "us")).replace("T", " ").rstrip("0").rstrip(".")
        findings.note(tr("x counts the seconds from {start} UTC.", start=start_text))
        return [_channel(_name(identifier), channels[identifier], first) for identifier in sorted(channels)]


def _channels(data: bytes, at: int, progress: Progress) -> tuple[dict[str, list[_Record]], int]:
    """Return the sound records of each channel, and how many bytes they take. A bad record costs only itself."""
    import pymseed

    channels: dict[str, list[_Record]] = defaultdict(list)
    counts: Counter[str] = Counter()
    view, used = memoryview(data), 0
    while found := _RECORD.search(data, at):
        progress((at := found.start()) / len(data))
        with suppress(pymseed.PymseedError, UnicodeDecodeError):
            for record in pymseed.MS3Record.from_buffer(view[at:], unpack_data=True):
                # Steim's last sample checks the others, and a failure is only reported as a warning.
                is_sound = not any("integrity" in message for message in pymseed.get_error_messages())
                at, name, rate = at + record.reclen, record.sourceid, record.samprate
                if is_sound and rate > 0 and record.numsamples and record.sampletype != "t":  # a station's log is text
                    counts[name] += record.numsamples
                    limits.check_points(counts[name], counts.total(), len(counts))
                    channels[name].append(_Record(record.starttime, rate, record.np_datasamples.copy()))
                    used += record.reclen
                progress(min(1, at / len(data)))
        at += 1
    return channels, used


def _name(identifier: str) -> str:
    """miniSEED 3 allows any URI. Those of the FDSN are shown as network.station.location.channel."""
    import pymseed

    with suppress(ValueError, pymseed.PymseedError):
        return ".".join(pymseed.sourceid2nslc(identifier))
    return identifier


def _channel(name: str, records: list[_Record], first: int) -> Frame:
    """A record that starts within half a sample of the last one's end goes on from it. Any other leaves a gap."""
    records.sort(key=lambda record: record.start)
    stretches: list[tuple[float, float, int]] = []  # the start, the rate and the count of samples
    for record in records:
        seconds = (record.start - first) / 1e9
        start, rate, count = stretches[-1] if stretches else (0, 0, 0)
        if math.isclose(rate, record.rate, rel_tol=1e-4) and abs((seconds - start) * rate - count) < 0.5:
            stretches[-1] = start, rate, count + len(record.samples)
        else:
            stretches.append((seconds, record.rate, len(record.samples)))
    x = np.concatenate([start + np.arange(count) / rate for start, rate, count in stretches])
    return curves_frame(name, x, tr("Time (s)"), [(name, np.concatenate([record.samples for record in records]), "")])


FORMAT = Format(
    (".mseed", ".miniseed", ".seed"),
    lambda source: bool(_RECORD.match(source.head) or _VOLUME.match(source.head)),
    _read,
)
