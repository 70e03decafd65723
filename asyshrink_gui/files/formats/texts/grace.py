"""Grace's .xvg files, as GROMACS writes them: a table under lines that say how to plot it."""

import itertools
import re

from asyshrink_gui.files.common.encoding import head_text
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.text.lines import lines_from_rows, read_lines
from asyshrink_gui.progress import sub_progress

_LABEL = re.compile(r'^@ *(?:([xy])axis +label|s(\d+) +legend|legend +string +(\d+)) +"(.*)"', re.MULTILINE)


def _read(source: Source, findings: Findings) -> list[Frame]:
    labels = {axis or new or old: label for axis, new, old, label in _LABEL.findall(head_text(source.head))}
    names = [labels[key] for key in sorted(filter(str.isdigit, labels), key=int)] or [labels.get("y", "")]
    lines = read_lines(source, findings, sub_progress(source.progress, 0, 0.1))
    texts = (line for chunk in lines.chunks for line in chunk.split("\n") if not line.startswith(("#", "@")))
    rows = (line.strip("&").split() for line in texts)  # an ampersand ends a set
    table = lines_from_rows(itertools.chain([[labels.get("x") or "x", *names]], rows))
    return extract_frames(table, "\t", findings, sub_progress(source.progress, 0.1, 1), ".")


FORMAT = Format((".xvg",), lambda source: _LABEL.search(head_text(source.head)) is not None, _read)
