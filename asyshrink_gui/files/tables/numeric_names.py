"""First rows that look like data but belong to the header: names such as wavelengths, or bare settings."""

import re
from itertools import pairwise

import numpy as np

from asyshrink_gui.files.axis.course import is_monotonic
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.tables.blocks import Block
from asyshrink_gui.files.tables.grid import Grid, filled_width
from asyshrink_gui.files.values.kinds import EMPTY, MISSING, NUMBER, TEXT
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.text import tr

_ROWS_COMPARED = 30
_LONGEST_HEADER = 200
_LONGEST_BARE_HEADER = 12
_STEADY = 8  # rows of the same kind in a row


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


def header_numbers(grid: Grid, block: Block) -> int:
    """Count the first rows of a block that are the bare numbers of a header."""
    model, top = block.model, block.rows[:_LONGEST_HEADER].tolist()
    keys = np.array([parse_lone_number("".join(grid.cells(line)[model.key :][:1])) for line in top])
    if len(model.places) == 1:
        # One column gives no hold but a first number that counts the rest and is unlike them.
        count = len(block.rows) - keys[0]
        if not 1 <= count <= _LONGEST_BARE_HEADER or count % 1 or keys[0] < 2 * _STEADY:
            return 0
        rest = keys[int(count) :]
        return int(count) if abs(keys[0] - np.median(rest)) > 2 * np.ptp(rest) or (rest % 1).any() else 0
    full = [len(grid.pattern(line)) >= filled_width(model.pattern) for line in top]
    steady = (
        row
        for row in range(len(top) - _STEADY + 1)
        if all(full[row : row + _STEADY]) and top[row + _STEADY - 1] - top[row] < _STEADY
    )
    start = next(steady, 0)
    if model.pattern[model.key] != NUMBER or sum(full[:start]) > start / 2:
        return 0
    # Early rows may hold an x and nothing else. Theirs leads on to the rest.
    return 0 if is_monotonic(keys[: start + 2]) and top[start] - top[0] == start else start


def _are_labels(grid: Grid, first: int, rest: list[int], places: list[int]) -> bool:
    """Whole numbers that rise, over columns that never hold a whole number."""
    cells = [grid.cells(first)[place].strip() for place in places]
    if len(cells) < 2 or not all(re.fullmatch("[0-9]{1,6}", cell) for cell in cells):
        return False
    if any(int(left) >= int(right) for left, right in pairwise(cells)):
        return False
    below = [grid.cells(line) for line in rest]
    return all(re.search("[.,]", row[place]) for row in below for place in places if place < len(row))
