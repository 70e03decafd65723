"""First rows that look like data but belong to the header: names such as wavelengths, or bare settings."""

import re
from enum import Enum, auto
from itertools import pairwise

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.monotonicity import is_even, is_monotonic
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.text.grid import Grid, filled_width
from asyshrink_gui.files.values.kinds import EMPTY, MISSING, NUMBER, TEXT
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.text import tr

_ROWS_COMPARED = 30
_LONGEST_HEADER = 200
_LONGEST_BARE_HEADER = 12
_MIN_DISTANCE_RATIO = 30
_MIN_UNIFORM_ROWS = 8  # rows of the same kind in a row


class Certainty(Enum):
    POSSIBLE = auto()
    LIKELY = auto()
    SURE = auto()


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


def header_numbers(grid: Grid, block: Block) -> tuple[int, Certainty]:
    """Count the first rows of a block that seem to be the bare numbers of a header, and say how sure that is."""
    model, top = block.model, block.rows[:_LONGEST_HEADER].tolist()
    if model.pattern[model.key] != NUMBER or len(top) < 2 * _MIN_UNIFORM_ROWS:
        return 0, Certainty.POSSIBLE
    keys = np.array([parse_lone_number("".join(grid.cells(line)[model.key :][:1])) for line in top])
    full = [len(grid.pattern(line)) >= filled_width(model.pattern) for line in top] & np.isfinite(keys)
    rows = range(len(top) - _MIN_UNIFORM_ROWS + 1)
    start = next(
        (
            n
            for n in rows
            if full[n : n + _MIN_UNIFORM_ROWS].all() and top[n + _MIN_UNIFORM_ROWS - 1] - top[n] < _MIN_UNIFORM_ROWS
        ),
        0,
    )
    if len(model.places) == 1:
        words = sum(TEXT in grid.pattern(line) for line in top[:start])
        return (start, Certainty.LIKELY) if words > 1 and words >= start / 3 else _lone_header(keys, len(block.rows))
    if start and full[:start].sum() <= start / 2:
        # Early rows may hold an x and nothing else. Theirs leads on to the rest.
        return 0 if is_monotonic(keys[: start + 2]) and top[start] - top[0] == start else start, Certainty.SURE
    for count in (1, 2):
        rest = keys[count:]
        if (
            is_monotonic(rest)
            and is_even(rest)
            and abs(keys[count - 1] - rest[0]) > _MIN_DISTANCE_RATIO * abs(rest[1] - rest[0])
        ):
            if (_numbers_on(grid, top[:count]) == len(block.rows) - count).any():
                return count, Certainty.SURE
            return count, Certainty.POSSIBLE if is_monotonic(keys) else Certainty.LIKELY
    return 0, Certainty.POSSIBLE


def _lone_header(values: Floats, rows: int) -> tuple[int, Certainty]:
    """In a single column, the first number is a header only if it counts the rest, or is unlike all of them."""
    count, rest = rows - values[0], values[_LONGEST_BARE_HEADER:]
    if np.isnan(rest).all():
        return 0, Certainty.POSSIBLE
    apart = np.abs(values[:_LONGEST_BARE_HEADER] - np.nanmedian(rest)) / (np.nanmax(rest) - np.nanmin(rest))
    counts = 1 <= count <= _LONGEST_BARE_HEADER and not count % 1 and values[0] >= 2 * _MIN_UNIFORM_ROWS
    if counts and (apart[0] > 2 or np.nansum(rest % 1)):
        return int(count), Certainty.SURE if count == 1 or np.nansum(rest % 1) else Certainty.LIKELY
    # A signal that dies away starts far from the rest too, but comes down by steps.
    return int(np.isfinite(apart[0]) and apart[0] > _MIN_DISTANCE_RATIO**2 * max(1, *apart[2:])), Certainty.POSSIBLE


def _numbers_on(grid: Grid, lines: list[int]) -> Floats:
    return np.array([parse_lone_number(cell) for line in lines for cell in grid.cells(line)])


def _are_labels(grid: Grid, first: int, rest: list[int], places: list[int]) -> bool:
    """Whole numbers that rise, over columns that never hold a whole number."""
    cells = [grid.cells(first)[place].strip() for place in places]
    if len(cells) < 2 or not all(re.fullmatch("[0-9]{1,6}", cell) for cell in cells):
        return False
    if any(int(left) >= int(right) for left, right in pairwise(cells)):
        return False
    below = [grid.cells(line) for line in rest]
    return all(re.search("[.,]", row[place]) for row in below for place in places if place < len(row))
