"""One series that is wrapped several values to a line, and several series that take turns in one column."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.scales import numbers_in
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.values.kinds import EMPTY, NUMBER, TEXT

_ROWS_COMPARED, _MIN_ROWS, _MAX_COUNT, _MAX_WIDTH = 400, 8, 8, 40
_MIN_Z = 4  # standard errors, by which one order of the values must be the smoother


def with_short_end(grid: Grid, block: Block) -> Indices:
    """A last line with a single value was taken for a footer."""
    after = int(block.rows[-1]) + 1
    is_lone = after < len(grid) and grid.pattern(after).rstrip(EMPTY) == NUMBER
    return np.append(block.rows, after) if is_lone else block.rows


def value_count(grid: Grid, block: Block) -> int:
    return sum(p.count(NUMBER) * lines for p, lines in grid.pattern_counts(with_short_end(grid, block)).items())


def _top(grid: Grid, block: Block) -> Floats:
    places = [place for place, kind in enumerate(block.model.pattern) if kind == NUMBER]
    rows = map(grid.cells, grid.where(block.rows[:_ROWS_COMPARED], {block.model.pattern}).tolist())
    return np.array([numbers_in([row[place] for place in places]) for row in rows]).reshape(-1, len(places))


def wrapped_count(grid: Grid, block: Block) -> int | None:
    """Return how many columns the lines seem to be wrapped from: one of values, or also x and an error."""
    width = len(block.model.places)
    if not 2 < width <= _MAX_WIDTH or _grid_height(block) or len(table := _top(grid, block)) < _MIN_ROWS:
        return None
    # Wrapped, a line's first values follow on from the end of the line above, more closely than from its start.
    for count in (count for count in (1, 2, 3) if count < width and width % count == 0):
        across, down = np.abs(table[1:, :count] - table[:-1, -count:]), np.abs(np.diff(table[:, :count], axis=0))
        if all(_is_smaller(*pair, 0.75) for pair in zip(across.T, down.T, strict=True)):
            return count
    # Noise shows no order, but its columns are all alike, and its last line is short.
    is_alike = np.ptp(table.mean(axis=0)) < 2 * _MIN_Z * table.std(axis=0).min() / len(table) ** 0.5
    return 1 if width > 3 and is_alike and value_count(grid, block) % width else None


def interleaved_count(grid: Grid, block: Block) -> int | None:
    """Return the number of series that seem to take turns from line to line, each at a level of its own."""
    width = len(block.model.places)
    if TEXT in block.model.pattern or width > _MAX_WIDTH or (width > 2 and set(block.model.pattern) - {NUMBER, EMPTY}):
        return None  # a label or a date tells the rows apart
    *before, values = _top(grid, block).T
    # Two columns are an x and the values. More are a grid, such as a plate at each time, if none of them is an x.
    if before and any(not (np.diff(x) < 0).any() for x in before) == (width > 2):
        return None
    if width > 2 and (height := _grid_height(block)):
        return height * width
    for count in range(2, min(_MAX_COUNT, len(values) // _MIN_ROWS) + 1):
        own = np.abs(values[count:] - values[:-count])
        others = [np.abs(values[count:] - values[count - lag : -lag]) for lag in range(1, count)]
        if own.any() and _is_smaller(own, np.min(others, axis=0), 0.2):
            return count * (width if width > 2 else 1)
    return None


def _grid_height(block: Block) -> int:
    """Return the lines of each grid, where empty lines at a steady pace part one from the next. Otherwise 0."""
    heights = np.diff(np.flatnonzero(np.diff(block.rows[:_ROWS_COMPARED]) > 1))
    return int(heights[0]) if len(heights) >= _MIN_ROWS and 1 < heights.min() == heights.max() else 0


def _is_smaller(steps: Floats, others: Floats, share: float) -> bool:
    gains = others - steps
    return bool(steps.mean() < share * others.mean() and gains.mean() > _MIN_Z * gains.std() / len(gains) ** 0.5)


def regrouped(fields: Sequence[FrameColumn], lines: Indices, count: int) -> tuple[list[FrameColumn], Indices]:
    """Read the numbers line by line into `count` columns. Return those, and the line of each of their rows."""
    numbers = [field for field in fields if field.is_number]
    numbers = numbers[1:] if len(numbers) == 2 <= count else numbers  # the first is x
    values = np.column_stack([field.values for field in numbers]).ravel()
    end = len(values) - int(np.argmin(np.isnan(values[::-1])))
    count = min(count, end)
    table = np.append(values[:end], np.full(-end % count, np.nan)).reshape(-1, count)
    rows = np.arange(0, end, count) // len(numbers)
    others = [replace(field, values=field.values[rows]) for field in fields if field not in numbers]
    first = max((field.place + 1 for field in others), default=0)
    return others + [FrameColumn(first + place, "", table[:, place].copy()) for place in range(count)], lines[rows]
