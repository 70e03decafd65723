"""A first row that looks like data but holds the names, such as wavelengths or channel numbers."""

import re
from itertools import pairwise

from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.tables.blocks import Block
from asyshrink_gui.files.tables.grid import Grid
from asyshrink_gui.files.values.kinds import EMPTY, MISSING, NUMBER, TEXT
from asyshrink_gui.text import tr

_ROWS_COMPARED = 30


def starts_with_names(grid: Grid, block: Block, findings: Findings) -> bool:
    """Judge the first row of a block that has no header above it."""
    if len(block.rows) < 3:
        return False
    model = block.model
    first, *rest = block.rows[:_ROWS_COMPARED].tolist()
    pattern = grid.pattern(first).ljust(len(model.pattern), EMPTY)
    kinds = [pattern[place] for place in model.places]
    if pattern[model.key] == EMPTY and len(kinds) > 1 and MISSING not in kinds:
        return all(grid.pattern(line)[model.key : model.key + 1] != EMPTY for line in rest)
    if TEXT in kinds:
        return kinds.count(TEXT) >= len(kinds) / 2
    if set(kinds) != {NUMBER} or not _are_labels(grid, first, rest, model.places):
        return False
    findings.ask(
        tr("Line {line} was read as the names of the columns, but it could be data.", line=first + 1),
        tr("Read line {line} as data", line=first + 1),
        header_line=0,
    )
    return True


def _are_labels(grid: Grid, first: int, rest: list[int], places: list[int]) -> bool:
    """Whole numbers that rise, over columns that never hold a whole number."""
    cells = [grid.cells(first)[place].strip() for place in places]
    if len(cells) < 2 or not all(re.fullmatch("[0-9]{1,6}", cell) for cell in cells):
        return False
    if any(int(left) >= int(right) for left, right in pairwise(cells)):
        return False
    below = [grid.cells(line) for line in rest]
    return all(re.search("[.,]", row[place]) for row in below for place in places if place < len(row))
