"""miniSEED 2 and 3, through EarthScope's pymseed."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, damaged, parsing
from asyshrink_gui.files.formats.binary import curves_frame
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_RECORD = re.compile(rb"MS\x03|[\d \0]{6}[DRQM][ \0][ -~\0]{12}([\x07\x08].|.[\x07\x08])", re.DOTALL)  # version 3, or 2
_VOLUME = re.compile(rb"\d{6}V 0\d\d")  # full SEED describes its stations before the records
_SHORTEST_RECORD = 128


@dataclass(frozen=True)
class _Stretch:
    """Samples of one channel that follow each other without a gap."""

    channel: str
    start: int  # in nanoseconds since 1970
    rate: float
    samples: AnyArray
    size: int  # of its records, in bytes


def _read(source: Source) -> Step[list[Frame]]:
    data = source.contents()
    start = next((at for at in range(0, len(data), _SHORTEST_RECORD) if _RECORD.match(data, at)), None)
    if start is None:
        raise FileError(tr("This SEED file describes stations, and holds no recording."))
    with parsing("miniSEED"):
        data = data[start:]
        stretches = _decoded(data) or list(_record_by_record(data, source.progress))
        if not stretches:
            raise damaged("miniSEED")
        if unused := len(data) - sum(each.size for each in stretches):
            yield Note(tr("Bytes skipped as damaged or holding no samples: {count}.", count=unused))
        first = min(each.start for each in stretches)
        start_text = str(np.datetime64(first // 1000, "us")).replace("T", " ").rstrip("0").rstrip(".")
        yield Note(tr("x counts the seconds from {start} UTC.", start=start_text))
        stretches.sort(key=lambda each: (each.channel, each.start))
        return [_channel(_name(name), list(own), first) for name, own in groupby(stretches, lambda each: each.channel)]


def _decoded(records: bytes) -> list[_Stretch]:
    """Decode records all at once, which is quick. Gives nothing if any is bad, or if a channel changes its encoding."""
    import pymseed

    traces, stretches = pymseed.MS3TraceList(), []
    try:
        traces.add_buffer(records, record_list=True, skip_not_data=True)
        counts = [sum(segment.samplecnt for segment in trace) for trace in traces]
        limits.check_points(max(counts, default=0), sum(counts), len(counts))
        for channel, segment in ((trace.sourceid, segment) for trace in traces for segment in trace):
            if segment.samprate > 0 and segment.sample_size_type[1] != "t":  # a station's log is text
                samples = segment.create_numpy_array_from_recordlist()
                # Steim's last sample checks the others, but a failure is only reported as a warning.
                if any("integrity" in message for message in pymseed.get_error_messages()):
                    return []
                size = sum(entry.record.reclen for entry in segment.recordlist or ())
                stretches.append(_Stretch(channel, segment.starttime, segment.samprate, samples, size))
    except limits.TooLarge:
        raise
    except (pymseed.PymseedError, ValueError):
        return []
    return stretches


def _record_by_record(data: bytes, progress: Progress) -> Iterator[_Stretch]:
    """Decode each record alone, so that a bad one costs only itself."""
    import pymseed

    at = total = 0
    # Slices of an array cost nothing. Those of a memoryview that pymseed still holds crash Python's garbage collector.
    array = np.frombuffer(data, np.uint8)
    while found := _RECORD.search(data, at):
        progress((at := found.start()) / len(data))
        stretches = []
        with suppress(pymseed.PymseedError):
            stretches = _decoded(data[at : at + pymseed.MS3Record.parse(array[at:]).reclen])
        total += sum(len(each.samples) for each in stretches)
        limits.check_points(0, total)
        at += sum(each.size for each in stretches) or 1
        yield from stretches


def _name(identifier: str) -> str:
    """miniSEED 3 allows any URI. Those of the FDSN are shown as network.station.location.channel."""
    import pymseed

    with suppress(ValueError, pymseed.PymseedError):
        return ".".join(pymseed.sourceid2nslc(identifier))
    return identifier


def _channel(name: str, stretches: list[_Stretch], first: int) -> Frame:
    """Each stretch keeps its own time, so a gap stays a gap."""
    x = [(each.start - first) / 1e9 + np.arange(len(each.samples)) / each.rate for each in stretches]
    y = np.concatenate([each.samples for each in stretches])
    return curves_frame(name, np.concatenate(x), tr("Time (s)"), [(name, y, "")])


FORMAT = Format(
    (".mseed", ".miniseed", ".seed"),
    lambda source: bool(_RECORD.match(source.head) or _VOLUME.match(source.head)),
    _read,
)
