"""One series that is wrapped several values to a line, and several series that take turns in one column."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.files.axis.jumps import STANDARD_ERRORS, times_smoother
from asyshrink_gui.files.common.candidates import LIKELY, POSSIBLE, PROVEN
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.location import LocatedTable, settings_of
from asyshrink_gui.files.tables.layout.scales import numbers_at
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.values.kinds import EMPTY, NUMBER, TEXT

_ROWS_COMPARED, _MIN_ROWS, _MAX_COUNT, _MAX_WIDTH = 400, 8, 8, 40
_TIMES_SMOOTHER = 5  # less would take the weekly rhythm of a single series for seven


def with_short_end(grid: Grid, table: LocatedTable) -> LocatedTable:
    """A last line with a single value was taken for a footer."""
    block, after = table.block, int(table.block.rows[-1]) + 1
    is_lone = after < len(grid) and grid.pattern(after).rstrip(EMPTY) == NUMBER
    return replace(table, block=Block(np.append(block.rows, after), block.model)) if is_lone else table


def value_count(grid: Grid, table: LocatedTable) -> int:
    return sum(
        p.count(NUMBER) * lines for p, lines in grid.pattern_counts(with_short_end(grid, table).block.rows).items()
    )


def _top(grid: Grid, block: Block) -> Floats:
    places = [place for place, kind in enumerate(block.model.pattern) if kind == NUMBER]
    lines = grid.where(block.rows[:_ROWS_COMPARED], {block.model.pattern}).tolist()
    return numbers_at([grid.cells(line) for line in lines], places)


def series_counts(grid: Grid, table: LocatedTable) -> Iterator[tuple[int, float]]:
    """Yield each number of columns among which the values may take turns, and its score against the written ones."""
    block, width = table.block, len(table.block.model.places)
    is_bare = set(block.model.pattern) <= {NUMBER, EMPTY}
    if width > 2 and is_bare:
        total, is_named = value_count(grid, table), sum(map(bool, table.header.names)) >= width
        stated = settings_of(grid, table, [], total)
        if (total in stated.counts().values() or stated.range) and not (is_named and total % width == 0):
            yield 1, PROVEN
        elif width <= _MAX_WIDTH and not is_named and (count := _wrapped_count(_top(grid, block), total)):
            yield count, LIKELY
    # A label tells the rows apart, and so does a date beside several values.
    if TEXT not in block.model.pattern and (width <= 2 or (is_bare and width <= _MAX_WIDTH and not table.header.lines)):
        yield from ((count, POSSIBLE) for count in _interleaved_counts(_top(grid, block), width))


def _wrapped_count(table: Floats, total: int) -> int | None:
    """Return how many columns the lines seem to be wrapped from: one of values, or also x and an error."""
    height, width = table.shape
    if height < _MIN_ROWS:
        return None
    # Wrapped, a line's first values follow on from the end of the line above, more closely than from its start.
    for count in (count for count in (1, 2, 3) if count < width and width % count == 0):
        across, down = table[1:, :count] - table[:-1, -count:], np.diff(table[:, :count], axis=0)
        if all(times_smoother(*steps, table) > 4 / 3 for steps in zip(across.T, down.T, strict=True)):
            return count
    # Noise shows no order, but its columns are all alike, and its last line is short.
    is_alike = np.ptp(table.mean(axis=0)) < 2 * STANDARD_ERRORS * table.std(axis=0).min() / height**0.5
    return 1 if width > 3 and is_alike and total % width else None


def _interleaved_counts(table: Floats, width: int) -> Iterator[int]:
    """Yield the numbers of series that seem to take turns from line to line, each at a level of its own."""
    *before, values = table.T
    # Two columns are an x and the values. More are a grid, such as a plate at each time, if none of them is an x.
    if before and any(not (np.diff(x) < 0).any() for x in before) == (width > 2):
        return
    for count in range(2, min(_MAX_COUNT, len(values) // _MIN_ROWS) + 1):
        others = [np.abs(values[count:] - values[count - lag : -lag]) for lag in range(1, count)]
        if times_smoother(values[count:] - values[:-count], np.min(others, axis=0), values) > _TIMES_SMOOTHER:
            yield count * (width if width > 2 else 1)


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
