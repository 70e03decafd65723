"""Which tables of a text or a sheet have their series along the rows."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.direction import (
    AXIS,
    CALENDAR,
    COUNT,
    NAMES,
    TOO_SHORT,
    Way,
    axis_merit,
    runs_across,
    smoothness,
)
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.row_model import RowModel
from asyshrink_gui.files.tables.layout.scales import (
    COLUMNS_OF_A_SPECTRUM,
    MANY_COLUMNS,
    RowTable,
    Scale,
    numbers_in,
    scaled_tables,
    split_at_scales,
)
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.values.kinds import CLOCK, DATE, NUMBER, TEXT

_SAMPLED_ROWS, _SAMPLED_SERIES, _SAMPLED_COLUMNS = 64, 8, 2048
_MAX_LEADING = 3  # numbers before a series, such as its class or its place on a map
_JUMP = 8  # times the usual step along a row
_CLEARLY_SMOOTHER = 0.5


def tables_across(grid: Grid, blocks: Sequence[Block], findings: Findings) -> list[RowTable]:
    """Return the tables that run across, the largest first. The largest table of all decides whether any does."""
    options = findings.options
    is_pointed_at = (
        options.header_line is not None or options.first_data_line or options.x_column or options.series_columns
    )
    if options.across is False or (options.across is None and is_pointed_at):
        return []
    tables = scaled_tables(grid)
    largest = max(blocks, key=lambda block: block.weight * len(block.model.places), default=None)
    if largest and not any(table.top <= largest.rows[-1] and largest.rows[0] <= table.rows[-1] for table in tables):
        tables.append(RowTable(largest.rows, None, int(largest.rows[0])))
    tables.sort(key=lambda table: -len(table.rows) * _model(grid, table).pattern.count(NUMBER))
    if not tables or not (options.across or _runs_across(grid, tables[0], findings)):
        return []
    across = [tables[0], *(table for table in tables[1:] if table.scale and _follows(grid, table, tables[0]))]
    return [part for table in across for part in split_at_scales(grid, table)]


def first_value(grid: Grid, table: RowTable) -> int:
    """Return the column at which the series start. Without a scale, numbers before them show by a jump."""
    if table.scale:
        return table.scale.start
    pattern = _model(grid, table).pattern
    start = len(pattern.rstrip("nme")) if TEXT in pattern[:-1] or DATE in pattern else pattern.index(NUMBER)
    if len(table.rows) <= TOO_SHORT or len(pattern) < start + COLUMNS_OF_A_SPECTRUM:
        return start
    rows = [grid.cells(line) for line in table.rows[:_SAMPLED_ROWS].tolist()]
    steps = np.median(
        np.abs(np.diff(np.nan_to_num(_numbers(rows, range(start, start + COLUMNS_OF_A_SPECTRUM))))), axis=0
    )
    jumps = np.flatnonzero(steps[:_MAX_LEADING] > _JUMP * steps[_MAX_LEADING:].max())
    return start + int(jumps.max(initial=-1)) + 1


def _follows(grid: Grid, table: RowTable, main: RowTable) -> bool:
    labels = {one.scale.label if one.scale else None for one in (table, main)}
    return len(labels) == 1 or _runs_across(grid, table, None)


def _model(grid: Grid, table: RowTable) -> RowModel:
    counts = grid.pattern_counts(table.rows[:_SAMPLED_ROWS])
    return RowModel(max(counts, key=lambda pattern: (NUMBER in pattern, counts[pattern], pattern.count(NUMBER))))


@dataclass(frozen=True)
class _Sample:
    """The first rows of a table, and what they offer to each way of reading."""

    along: Floats  # a few rows
    under: Floats  # a few columns
    x_down: float  # the merit of the first column as an x
    has_row_names: bool


def _runs_across(grid: Grid, table: RowTable, findings: Findings | None) -> bool:
    model = _model(grid, table)
    if table.scale and table.scale.merit > COUNT:
        return runs_across(*_ways_under_positions(grid, table, model, table.scale), findings)
    width, height = model.pattern.count(NUMBER), len(table.rows)
    above = table.top - 1
    names = grid.cells(above) if not table.scale and table.top and model.is_names(grid.pattern(above)) else []
    if (
        not names
        and height <= TOO_SHORT
        and set(model.pattern[model.key :]).isdisjoint(DATE + TEXT)
        and not table.scale
    ):
        return width >= (MANY_COLUMNS if height > 1 else TOO_SHORT)  # bare rows of numbers
    if (width < COLUMNS_OF_A_SPECTRUM and not (table.scale and height <= TOO_SHORT)) or _are_words(names):
        return False
    ways = _ways_without_positions(grid, table, model, names)
    return ways is not None and runs_across(*ways, findings)


def _ways_under_positions(grid: Grid, table: RowTable, model: RowModel, scale: Scale) -> tuple[Way, Way]:
    sample = _sample(grid, table, model, scale.label)
    # Where nothing down the side claims the name in the corner, it is that of the positions.
    merit = max(scale.merit, CALENDAR * (sample.x_down <= COUNT and is_x_name(scale.label)))
    across = Way(merit + NAMES * sample.has_row_names, scale.end - scale.start, sample.along)
    return Way(sample.x_down, len(table.rows), sample.under), across


def _ways_without_positions(grid: Grid, table: RowTable, model: RowModel, names: list[str]) -> tuple[Way, Way] | None:
    """With at most a count along the top, only the shape or the values can speak for the rows. None if neither does."""
    sample = _sample(grid, table, model, table.scale.label if table.scale else "".join(names[model.key :][:1]))
    width, height, has_x = model.pattern.count(NUMBER), len(table.rows), sample.x_down > COUNT
    is_smoother = not has_x and smoothness(sample.along) > smoothness(sample.under) + _CLEARLY_SMOOTHER
    if not (width > height or is_smoother) or (has_x and (names or table.scale)):
        return None
    across = Way(COUNT * bool(table.scale) + NAMES * sample.has_row_names, width, sample.along)
    return Way(sample.x_down + (NAMES if names else COUNT), height, sample.under), across


def _sample(grid: Grid, table: RowTable, model: RowModel, corner: str) -> _Sample:
    start = first_value(grid, table)
    rows = [grid.cells(line) for line in table.rows[:_SAMPLED_ROWS].tolist()]
    columns = range(start, table.scale.end if table.scale else model.pattern.rindex(NUMBER) + 1)
    has_row_names = any(_are_names(rows, place) for place, kind in enumerate(model.pattern[:start]) if kind == TEXT)
    return _Sample(
        _numbers(rows[:: 1 + len(rows) // _SAMPLED_SERIES], columns[:_SAMPLED_COLUMNS]),
        _numbers(rows, columns[:: 1 + len(columns) // _SAMPLED_SERIES]).T,
        _merit_down(rows, model, corner, has_row_names) if model.key < start or not table.scale else 0,
        has_row_names,
    )


def _merit_down(rows: Sequence[list[str]], model: RowModel, name: str, has_row_names: bool) -> float:
    """Score the first column of values as an x. A date after a name only says when that sample was measured."""
    if model.pattern[model.key] == NUMBER:
        return axis_merit(_numbers(rows, [model.key])[:, 0], name) if len(rows) > TOO_SHORT else 0
    return 0 if has_row_names and model.pattern[0] == TEXT else AXIS if model.pattern[model.key] == CLOCK else CALENDAR


def _are_names(rows: Sequence[list[str]], place: int) -> bool:
    return len({"".join(cells[place:][:1]) for cells in rows}) > len(rows) / 2


def _are_words(names: Sequence[str]) -> bool:
    """Tell whether each column has a name of its own, unlike V1, V2 and V3, which may be the points of a series."""
    return bool(names) and max(Counter(re.sub(r"\d+", "", name) for name in names).values()) < len(names) / 2


def _numbers(rows: Sequence[list[str]], columns: Sequence[int]) -> Floats:
    return np.array([numbers_in([cells[place] if place < len(cells) else "" for place in columns]) for cells in rows])
