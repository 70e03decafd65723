"""Guesses the separator between cells."""

import re
from collections import Counter
from itertools import pairwise

from asyshrink_gui.files.common.findings import Step, doubt
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.text.grid import BLANKS, COMMENT_MARK, split_line
from asyshrink_gui.files.tables.text.lines import Lines
from asyshrink_gui.files.values.cells import shape_of
from asyshrink_gui.files.values.kinds import EMPTY, NUMBER, TEXT, VALUES, kind_of
from asyshrink_gui.text import tr

# The later ones also occur inside numbers, dates and names.
_CANDIDATES = ("\t", ";", "|", ",", BLANKS)
_SAMPLE_LINES = 150
_SAMPLE_WIDTH = 2000
_RANGE = re.compile(r"9[^\S\t][-–—][^\S\t]9")  # between blanks, its dash would pass for a missing value


def guess_separator(lines: Lines, options: ImportOptions) -> Step[str]:
    """Return the separator under which most of the text reads as numbers and dates."""
    if options.separator:
        return options.separator
    if len(lines) and (declared := re.fullmatch(r'"?sep=([^"\w])"?[,;\t]*', lines[0])):
        return declared[1]
    sample = _sample(lines)
    shapes = Counter(shape_of(line) for line in sample)
    best = max(_CANDIDATES, key=lambda one: sum(count * _score(s, one) for s, count in shapes.items()))
    rows = [line for line in sample if NUMBER in _kinds(line, best)]
    if sum(len(_kinds(line, best)) > 1 for line in rows) > len(rows) / 2:
        return BLANKS if best == "\t" and _tabs_are_padding(sample) else best
    return (yield from _for_lone_numbers(sample, best))


def _sample(lines: Lines) -> list[str]:
    """Take runs of lines from the start, the middle and the end, since a preamble can be long."""
    starts = [len(lines) * quarter // 4 for quarter in range(4)]
    if len(lines.chunks) > 8:
        starts = starts[::2]
    places = sorted({line for start in starts for line in range(start, min(start + _SAMPLE_LINES, len(lines)))})
    texts = (lines[line][:_SAMPLE_WIDTH] for line in places)
    return [text for text in texts if text.strip() and not COMMENT_MARK.match(text)]


def _kinds(line: str, separator: str) -> list[str]:
    return [kind_of(cell) for cell in split_line(shape_of(line), separator)]


def _score(shape: str, separator: str) -> float:
    cells = [(cell.strip(), kind_of(cell)) for cell in split_line(shape, separator)]
    if all(kind != NUMBER for _, kind in cells):
        return 0
    stronger = _CANDIDATES[: _CANDIDATES.index(separator)]
    read = sum(len(cell) for cell, kind in cells if kind in VALUES)
    # Text that still holds a likelier separator was probably cut in the wrong place.
    torn = any(kind == TEXT and any(other in cell for other in stronger) for cell, kind in cells)
    score = read * (0.1 if torn and '"' not in shape else 1)
    if separator != BLANKS:
        return score
    # Blanks also split at tabs and pick numbers out of prose, so they must win clearly.
    texts = sum(kind == TEXT for _, kind in cells)
    has_prose = texts > 0 or _RANGE.search(shape) is not None
    return score * (0.3 if texts > len(cells) / 2 or (has_prose and "\t" in shape) else 0.85)


def _tabs_are_padding(sample: list[str]) -> bool:
    """Tell whether rows hold the same number of values, with more or fewer tabs to line them up."""
    rows = [_kinds(line.rstrip(), "\t") for line in sample]
    filled = {len(kinds) - kinds.count(EMPTY) for kinds in rows}
    plain = all(len(line.split()) in filled for line in sample)
    return plain and len(filled) == 1 and len({len(kinds) for kinds in rows}) > 1


def _for_lone_numbers(sample: list[str], unsplit: str) -> Step[str]:
    """Decide whether lines such as 12,5 or 1 250 hold one number or two."""
    rows = [line for line in sample if _kinds(line, unsplit) == [NUMBER]]
    separator = next((one for one in (",", BLANKS) if _splits_into_numbers(rows, one)), None)
    if separator is None:
        return unsplit
    cells = [split_line(row, separator) for row in rows]
    above = "".join(sample[: sample.index(rows[0])][-1:])
    names = len(split_line(above, separator)) if above else 0
    # No number of its own starts like 05.
    if names == 1 or any(re.match(r"0\d", cell) for row in cells for cell in row[1:]):
        return unsplit
    # A comma in "Price, USD" is punctuation.
    if _counts_on([row[0] for row in cells[:20]]) or (
        names == len(cells[0]) and separator == "," and ", " not in above
    ):
        return separator
    text = tr("“{line}” was read as one number, but it could be separate columns.", line=rows[0])
    yield doubt(text, tr("Read {line} as separate columns", line=rows[0]), separator=separator)
    return unsplit


def _splits_into_numbers(rows: list[str], separator: str) -> bool:
    patterns = {"".join(_kinds(row, separator)) for row in rows}
    return len(patterns) == 1 and re.fullmatch(f"{NUMBER}{{2,}}", patterns.pop()) is not None


def _counts_on(cells: list[str]) -> bool:
    if len(cells) < 3 or not all(re.fullmatch(r" *-?[0-9]{1,18} *", cell) for cell in cells):
        return False
    steps = {int(later) - int(earlier) for earlier, later in pairwise(cells)}
    return len(steps) == 1 and steps != {0}
