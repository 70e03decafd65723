"""miniSEED 2 and 3, through EarthScope's pymseed."""

import re
from contextlib import suppress
from typing import Any

import numpy as np

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, damaged, parsing
from asyshrink_gui.files.formats.binary import curves_frame
from asyshrink_gui.text import tr

_RECORD = re.compile(rb"MS\x03|[\d \0]{6}[DRQM][ \0][ -~\0]{12}([\x07\x08].|.[\x07\x08])", re.DOTALL)  # version 3, or 2
_VOLUME = re.compile(rb"\d{6}V 0\d\d")  # full SEED describes its stations before the records
_SHORTEST_RECORD = 128


def _read(source: Source, findings: Findings) -> list[Frame]:
    import pymseed

    data, traces = source.contents(), pymseed.MS3TraceList()
    start = next((at for at in range(0, len(data), _SHORTEST_RECORD) if _RECORD.match(data, at)), None)
    if start is None:
        raise FileError(tr("This SEED file describes stations, and holds no recording."))
    with suppress(pymseed.PymseedError):  # the records before a damaged one are kept
        traces.add_buffer(data[start:], record_list=True, skip_not_data=True)
    with parsing("miniSEED", pymseed.PymseedError):
        counts = [sum(segment.samplecnt for segment in trace) for trace in traces]
        limits.check_points(max(counts, default=0), sum(counts), len(counts))
        if not counts:
            raise damaged("miniSEED")
        used = sum(entry.record.reclen for trace in traces for segment in trace for entry in segment.recordlist or ())
        if unused := source.size - start - used:
            findings.note(tr("Bytes skipped as damaged or holding no samples: {count}.", count=unused))
        frames = []
        for done, trace in enumerate(traces):
            source.progress(done / len(counts))
            # A station's log is text, and has no rate.
            if segments := [
                segment for segment in trace if segment.samprate > 0 and segment.sample_size_type[1] != "t"
            ]:
                frames.append(_channel(".".join(pymseed.sourceid2nslc(trace.sourceid)), segments))
        return frames


def _channel(name: str, segments: list[Any]) -> Frame:
    """Each stretch keeps its own time, so a gap stays a gap."""
    first = min(segment.starttime for segment in segments)
    x = [(each.starttime - first) / 1e9 + np.arange(each.samplecnt) / each.samprate for each in segments]
    y = [segment.create_numpy_array_from_recordlist() for segment in segments]
    return curves_frame(name, np.concatenate(x), tr("Time (s)"), [(name, np.concatenate(y), "")])


FORMAT = Format(
    (".mseed", ".miniseed", ".seed"),
    lambda source: bool(_RECORD.match(source.head) or _VOLUME.match(source.head)),
    _read,
)
