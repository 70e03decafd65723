"""What LTspice exports of an AC analysis: a complex number for each trace, polar or Cartesian."""

import re
from dataclasses import replace

import numpy as np

from asyshrink_gui.files.common.encoding import head_text
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import curves_frame
from asyshrink_gui.files.tables.text.lines import read_lines
from asyshrink_gui.text import mark, tr

_START = re.compile(r"Freq\.\t[^\r\n]+\s+(Step Information:[^\r\n]*\s+)?[\d.e+-]+\t\(?[^\s,]+,")
_NUMBER = re.compile(r"[+-]?(?:1\.#[A-Z]+\d*(?:e\+0+)?|inf|nan|[\d.]+(?:e[+-]?\d+)?)")
_POLAR = (("{name}", "dB"), (mark("{name} phase"), "°"))
_CARTESIAN = ((mark("{name} (real)"), ""), (mark("{name} (imaginary)"), ""))


def _read(source: Source) -> Step[list[Frame]]:
    lines = yield from read_lines(source, source.progress)
    traces, runs = lines[0].split("\t")[1:], {"": list[list[float]]()}
    rows, is_polar = runs[""], False
    with parsing("LTspice"):
        for line in filter(str.strip, map(lines.__getitem__, range(1, len(lines)))):
            if line.startswith("Step Information:"):
                rows = runs.setdefault(line.partition(":")[2].rpartition("(")[0].strip() or line, [])
            else:
                rows.append([np.nan if "#" in cell else float(cell) for cell in _NUMBER.findall(line)])
                is_polar |= "dB" in line
        return [frame for run, rows in runs.items() if rows for frame in _frames(run, rows, traces, is_polar)]


def _frames(run: str, rows: list[list[float]], traces: list[str], is_polar: bool) -> list[Frame]:
    x, *columns = np.array(rows).T
    frames = []
    for part, (form, unit) in enumerate(_POLAR if is_polar else _CARTESIAN):
        names = [(f"{run}: " if run else "") + tr(form, name=trace) for trace in traces]
        curves = [(name, y, unit) for name, y in zip(names, columns[part::2], strict=True)]
        frames.append(replace(curves_frame(run, x, tr("Frequency (Hz)"), curves), aside=bool(part)))
    return frames


FORMAT = Format((), lambda source: _START.match(head_text(source.head)) is not None, _read)
