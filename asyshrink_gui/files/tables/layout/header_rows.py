"""First rows that look like data but may belong to the header: names such as wavelengths, or bare settings."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.direction import TOO_SHORT
from asyshrink_gui.files.axis.jumps import MAX_LEADING, opening_jumps
from asyshrink_gui.files.axis.monotonicity import is_even, is_monotonic
from asyshrink_gui.files.common.candidates import CLOSE, LIKELY, POSSIBLE, PROVEN
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.scales import numbers_at
from asyshrink_gui.files.tables.text.grid import Grid, cells_at, filled_width
from asyshrink_gui.files.values.kinds import NUMBER, TEXT

_LONGEST_HEADER, _LONGEST_BARE_HEADER = 200, 12
_ROWS_COMPARED, _SERIES_COMPARED = 30, 8
_FAR = 30  # steps of x
_MIN_UNIFORM_ROWS = 8  # rows of the same kind in a row


class HeaderRows(NamedTuple):
    rows: int
    score: float  # against reading them as data
    are_names: bool = False


def header_rows(grid: Grid, block: Block) -> list[HeaderRows]:
    """Score each number of first rows that could be a header, by how unlike the other rows they are."""
    model, top = block.model, block.rows[:_LONGEST_HEADER].tolist()
    if model.pattern[model.key] != NUMBER or len(top) < 3:
        return []
    places = [place for place in model.places if model.pattern[place] == NUMBER][: _SERIES_COMPARED + 1]
    cells = [grid.cells(line) for line in (top if len(places) == 1 else top[:_ROWS_COMPARED])]
    columns = numbers_at(cells, places).T
    found = [HeaderRows(1, LIKELY, True)] * _are_labels(cells[:_ROWS_COMPARED], model.places)
    if len(top) >= 2 * _MIN_UNIFORM_ROWS:
        found += _ragged(grid, block) or [*_counted(columns, len(block.rows)), *_apart(columns, len(block.rows))]
    return [one for one in found if one.score > -CLOSE]


def _ragged(grid: Grid, block: Block) -> list[HeaderRows]:
    """Settings are narrower than the rows, or stand among words, and the data starts where the lines become alike."""
    model, top = block.model, block.rows[:_LONGEST_HEADER].tolist()
    width = filled_width(model.pattern)
    full = np.array([len(pattern) >= width and pattern[model.key] == NUMBER for pattern in map(grid.pattern, top)])
    last = _MIN_UNIFORM_ROWS - 1
    start = next(
        (n for n in range(len(top) - last) if full[n : n + last + 1].all() and top[n + last] - top[n] == last), 0
    )
    if len(model.places) == 1:
        words = sum(TEXT in grid.pattern(line) for line in top[:start])
        return [HeaderRows(start, LIKELY)] * (words >= max(2, start / 3))
    # Early rows may hold an x and nothing else. Theirs leads on to the rest.
    keys = numbers_at([grid.cells(line) for line in top[: start + 2]], [model.key])[:, 0]
    leads_on = is_monotonic(keys) and top[start] - top[0] == start
    return [HeaderRows(start, PROVEN)] * bool(full[:start].sum() <= start / 2 and start and not leads_on)


def _counted(columns: Floats, rows: int) -> Iterator[HeaderRows]:
    """A single column may open with the number of its points, and other settings may follow that."""
    first, rest = columns[0, 0], columns[0, _LONGEST_BARE_HEADER:]
    if len(columns) == 1 and first >= 2 * _MIN_UNIFORM_ROWS and rows - first in range(1, _LONGEST_BARE_HEADER + 1):
        has_decimals = np.nansum(rest % 1) > 0
        if has_decimals or abs(first - np.median(rest)) > 2 * np.ptp(rest):
            yield HeaderRows(int(rows - first), PROVEN if has_decimals or rows - first == 1 else LIKELY)


def _apart(columns: Floats, rows: int) -> Iterator[HeaderRows]:
    """Judge by the jump after the first rows: that of x, if the rest has one, and those of the series."""
    keys, rest = columns[0], columns[0, MAX_LEADING:]
    has_x = len(columns) > 1 and is_monotonic(rest)
    series = columns[1:] if has_x else columns
    for count, jump in enumerate(opening_jumps(series), 1):
        is_far = (
            has_x and is_even(rest) and abs(keys[count - 1] - keys[count]) > _FAR * abs(keys[count] - keys[count + 1])
        )
        is_out_of_order = has_x and is_monotonic(keys[count:]) and not is_monotonic(keys[count - 1 :])
        if has_x and not (is_far or is_out_of_order):
            continue  # x leads on from these rows to the rest, so they are readings, however odd
        score = jump + (PROVEN + POSSIBLE) * is_far + CLOSE * is_out_of_order - PROVEN
        are_names = count == 1 and len(series) >= TOO_SHORT and is_monotonic(series[:, 0])
        if is_far and (columns[:, :count] == rows - count).any():
            score = PROVEN  # one of the numbers counts the rows
        elif not are_names:  # a row that is of no use as names may be a faulty reading
            score = min(score, LIKELY if is_out_of_order else POSSIBLE)
        yield HeaderRows(count, score, are_names)


def _are_labels(cells: list[list[str]], places: list[int]) -> bool:
    """Whole numbers that rise, over columns that never hold a whole number."""
    first = [cell.strip() for cell in cells_at(cells[0], places)]
    if len(first) < 2 or not all(re.fullmatch("[0-9]{1,6}", cell) for cell in first):
        return False
    rises = all(int(left) < int(right) for left, right in pairwise(first))
    return rises and all(re.search("[.,]", row[place]) for row in cells[1:] for place in places if place < len(row))
