"""Apple Health's export.xml, read in pieces. Many are not well-formed, so records are picked out of the text."""

import html
import re
from array import array
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step, each
from asyshrink_gui.files.common.frames import Frame, signal_frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import as_floats
from asyshrink_gui.files.formats.xml.texts import dates_in, number_in
from asyshrink_gui.files.formats.xml.xml_text import pieces_of, root_name
from asyshrink_gui.files.model import ImportOptions, Series
from asyshrink_gui.files.values.cells import Cells
from asyshrink_gui.text import tr

_TAG = re.compile(r"""<(Record|Correlation|/Correlation|/HealthData)\b((?:\s++\w++="[^"]*+")*+)\s*+/?>""")
_ATTRIBUTES = [re.compile(rf'\s{name}="([^"\n]*)"') for name in ("type", "unit", "startDate", "value")]
_PREFIX = "HKQuantityTypeIdentifier"
_BATCH, _LONGEST_TAG = 10_000, 1 << 16


@dataclass
class _HealthRecords:
    times: Cells = field(default_factory=Cells)
    pending: list[str] = field(default_factory=list)
    values: "array[float]" = field(default_factory=lambda: array("d"))

    def add(self, time: str, value: str) -> None:
        if len(self.pending) == _BATCH:
            self.times.extend(self.pending)
            self.pending = []
        self.pending.append(time)
        self.values.append(number_in(value))


def _tags(source: Source) -> Iterator[tuple[str, str]]:
    rest = ""
    for piece in pieces_of(source):
        text, end = rest + piece, 0
        for found in _TAG.finditer(text):
            yield found[1], found[2]
            end = found.end()
        rest = text[max(end, len(text) - _LONGEST_TAG) :]


def _read(source: Source) -> Step[list[Frame]]:
    kinds: defaultdict[tuple[str, str], _HealthRecords] = defaultdict(_HealthRecords)
    tag, is_repeat = "", False
    with parsing("Apple Health"):
        for tag, attributes in _tags(source):
            if tag != "Record":
                is_repeat = tag == "Correlation"  # its records are also listed on their own
            elif not is_repeat and _PREFIX in attributes:
                kind, unit, time, value = (found[1] if (found := one.search(attributes)) else "" for one in _ATTRIBUTES)
                kinds[kind, unit].add(time, value)
        limits.check_points(max((len(one.values) for one in kinds.values()), default=0), series=len(kinds))
        if tag != "/HealthData":
            yield Note(tr("The file ends too early. The part that is there was read."))
        return (yield from each(_frame(*kind, records, source.options) for kind, records in kinds.items()))


def _frame(kind: str, unit: str, records: _HealthRecords, options: ImportOptions) -> Step[Frame]:
    records.times.extend(records.pending)
    x, y = (yield from dates_in(records.times, options)), as_floats(np.asarray(records.values))
    if unit == "%":  # HealthKit's percent is a fraction from 0 to 1
        y = (100 * y).round(10)
    rows = np.argsort(x, kind="stable")[: np.count_nonzero(~np.isnat(x))]  # each device's records come in a run
    series = Series(kind.removeprefix(_PREFIX), x[rows], y[rows], "startDate", html.unescape(unit))
    return signal_frame(series.name, [series] if np.isfinite(series.y).sum() > 1 else [])


FORMAT = Format((".xml",), lambda source: root_name(source) == "HealthData", _read)
