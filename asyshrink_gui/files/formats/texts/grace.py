"""Grace's .xvg files, as GROMACS writes them: sets of numbers between lines that say how to plot them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from asyshrink_gui.files.common.encoding import head_text
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.text.lines import lines_from_rows, read_lines
from asyshrink_gui.progress import sub_progress
from asyshrink_gui.text import tr

_LABEL = re.compile(r'^@ *(?:([xy])axis +label|s(\d+) +legend|legend +string +(\d+)) +"(.*)"', re.MULTILINE)
_PLACE = re.compile(r"@ *(?:with|target) +g(\d{1,6})(?:\.s(\d{1,6}))?", re.IGNORECASE)
_TYPE = re.compile(r"@ *type +xy(\w*)", re.IGNORECASE)

# By graph, and by "x", "y" or the number of a set.
_Labels = Mapping[tuple[int, str], str]


@dataclass
class _Block:
    """The lines up to an ampersand. Each column after x is a set, unless the type gives that set error bars."""

    graph: int
    first_set: int
    extras: list[str]  # "dy" for the type xydy
    lines: list[str] = field(default_factory=list)

    @property
    def sets(self) -> int:
        return max(1, (len(self.lines[0].split()) - 1) // (1 + len(self.extras)))


def _parsed(lines: Iterable[str]) -> tuple[list[_Block], _Labels]:
    blocks: list[_Block] = []
    labels: dict[tuple[int, str], str] = {}
    next_set: Counter[int] = Counter()
    graph, extras, is_open = 0, list[str](), False
    for line in lines:
        if (first := line.lstrip()[:1]) not in "#@&":
            if not is_open:
                blocks.append(_Block(graph, next_set[graph], extras, [line]))
                next_set[graph] += blocks[-1].sets
            else:
                blocks[-1].lines.append(line)
            is_open = True
        elif first == "&":
            is_open = False
        elif label := _LABEL.match(line):
            labels[graph, label[1] or label[2] or label[3]] = label[4]
        elif place := _PLACE.match(line):
            graph, is_open = int(place[1]), False
            next_set[graph] = int(place[2] or next_set[graph])
        elif kind := _TYPE.match(line):
            extras = re.findall("d[xy]", kind[1].lower())
    return blocks, labels


def _columns(block: _Block, labels: _Labels) -> Iterator[tuple[str, str]]:
    """Yield the name and the unit of each column after x. GROMACS lists each unit only once, in the y label."""
    axis = labels.get((block.graph, "y"), "")
    units = re.findall(r"\(([^()]*)\)", axis)
    for place in range(block.sets):
        legend = labels.get((block.graph, str(block.first_set + place)))
        name = legend or axis or tr("Column {number}", number=block.first_set + place + 2)
        unit = "" if not legend else units[0] if len(units) == 1 else units[place] if len(units) == block.sets else ""
        yield name, unit
        yield from ((f"{name} {extra}", unit * (extra == "dy")) for extra in block.extras)


def _read(source: Source) -> Step[list[Frame]]:
    lines = yield from read_lines(source, sub_progress(source.progress, 0, 0.1))
    blocks, labels = _parsed(line for chunk in lines.chunks for line in chunk.split("\n"))
    # Of graphs that stand one above another, only the lowest names their x.
    x_name = next((label for (_, key), label in labels.items() if key == "x" and label), "x")

    def rows() -> Iterator[list[str]]:
        for place, block in enumerate(blocks):
            yield from [[]] * bool(place)
            yield [labels.get((block.graph, "x")) or x_name, *(name for name, _ in _columns(block, labels))]
            yield from map(str.split, block.lines)

    frames = yield from extract_frames(
        lines_from_rows(rows(), lines.whole), "\t", source.options, sub_progress(source.progress, 0.1, 1), "."
    )
    units = {name: unit for block in blocks for name, unit in _columns(block, labels)}
    return [replace(f, series=[replace(one, unit=units.get(one.name, "")) for one in f.series]) for f in frames]


FORMAT = Format((".xvg",), lambda source: _LABEL.search(head_text(source.head)) is not None, _read)
