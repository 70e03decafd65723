"""Tables whose series may run along the rows, and how that way compares with reading them down."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.direction import (
    AXIS,
    CALENDAR,
    COUNT,
    NAMES,
    TOO_SHORT,
    Way,
    axis_merit,
    lead_of_rows,
    smoothness,
)
from asyshrink_gui.files.axis.jumps import opening_jumps
from asyshrink_gui.files.common.candidates import LIKELY, POSSIBLE, PROVEN
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.row_model import RowModel
from asyshrink_gui.files.tables.layout.scales import (
    COLUMNS_OF_A_SPECTRUM,
    MANY_COLUMNS,
    RowTable,
    Scale,
    numbers_at,
    scaled_tables,
    split_at_scales,
)
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.values.kinds import CLOCK, DATE, NUMBER, TEXT

_SAMPLED_ROWS, _SAMPLED_SERIES, _SAMPLED_COLUMNS = 64, 8, 2048
_CLEARLY_SMOOTHER, _SOMEWHAT_SMOOTHER = 0.5, 0.25
_CHANCE_SMOOTHNESS = 2.0  # standard errors of the correlation between one value of noise and the next


def row_tables(grid: Grid, blocks: Sequence[Block]) -> list[RowTable]:
    """Return what could be read along the rows, the largest first."""
    largest = max(blocks, key=lambda block: block.weight * len(block.model.places), default=None)
    tables = scaled_tables(grid, len(largest.model.places) if largest else 0)
    if largest and not any(table.top <= largest.rows[-1] and largest.rows[0] <= table.rows[-1] for table in tables):
        pattern = _model(grid, largest.rows).pattern
        start = len(pattern.rstrip("nme")) if TEXT in pattern[:-1] or DATE in pattern else pattern.index(NUMBER)
        tables.append(RowTable(largest.rows, None, int(largest.rows[0]), start))
    return sorted(tables, key=lambda table: -len(table.rows) * _model(grid, table.rows).pattern.count(NUMBER))


def with_followers(grid: Grid, main: RowTable, others: Sequence[RowTable]) -> list[RowTable]:
    """Where the largest table runs across, so do those under positions of the same name, or that score so."""
    label = main.scale and main.scale.label
    followers = [one for one in others if one.scale and (one.scale.label == label or score_across(grid, one) > 0)]
    return [part for table in (main, *followers) for part in split_at_scales(grid, table)]


def leading_cells(grid: Grid, table: RowTable) -> list[float]:
    """Score leaving out none, one, two or three numbers before each series. A line of positions leaves no doubt."""
    if table.scale or len(grid.pattern(table.rows[0])) < table.start + COLUMNS_OF_A_SPECTRUM:
        return [0.0]
    rows = [grid.cells(line) for line in table.rows[: 4 * _SAMPLED_SERIES].tolist()]
    jumps = opening_jumps(numbers_at(rows, range(table.start, table.start + COLUMNS_OF_A_SPECTRUM)))
    most = math.inf if len(rows) > TOO_SHORT else POSSIBLE  # a few series may well start with a jump
    return [0.0, *(min(jump - PROVEN, most) for jump in jumps)]


def score_across(grid: Grid, table: RowTable) -> float:
    """Return the points by which the rows of a table make better series than its columns."""
    model, scale, height = _model(grid, table.rows), table.scale, len(table.rows)
    if scale and scale.merit > COUNT:
        return _score_under_positions(*_ways(grid, table, model, scale.label), scale)
    is_named = not scale and table.top and model.is_names(grid.pattern(table.top - 1))
    names = grid.cells(table.top - 1) if is_named else []
    if not (names or scale) and height <= TOO_SHORT and set(model.pattern[model.key :]).isdisjoint(DATE + TEXT):
        is_long = model.pattern.count(NUMBER) >= (MANY_COLUMNS if height > 1 else TOO_SHORT)
        return PROVEN if is_long else -math.inf  # bare rows of numbers
    return -math.inf if _are_words(names) else _score_without_positions(grid, table, model, names)


def _score_under_positions(down: Way, across: Way, scale: Scale) -> float:
    # Where nothing down the side claims the name in the corner, it is that of the positions.
    merit = max(scale.merit, CALENDAR * (down.merit <= COUNT and is_x_name(scale.label)))
    lead = lead_of_rows(down, replace(across, merit=across.merit + merit))
    if across.length >= MANY_COLUMNS:
        return lead
    # A few numbers may as well name the columns, as doses or years do, and rows so short cannot be smoothed. So they
    # need names, and never win in silence over columns that could be series.
    if not across.merit:
        return min(lead, POSSIBLE)
    if down.length < MANY_COLUMNS:
        return lead if merit >= CALENDAR else min(lead, LIKELY)
    is_smooth = smoothness(down.sample) > _CHANCE_SMOOTHNESS / math.sqrt(down.sample.shape[1])
    has_signs = is_x_name(scale.label) or smoothness(across.sample) > smoothness(down.sample) + _SOMEWHAT_SMOOTHER
    return min(lead, LIKELY if has_signs and not is_smooth else POSSIBLE)


def _is_smoother(one: Way, other: Way) -> bool:
    return smoothness(one.sample) > smoothness(other.sample) + _CLEARLY_SMOOTHER


def _score_without_positions(grid: Grid, table: RowTable, model: RowModel, names: list[str]) -> float:
    """With at most a count along the top, only the shape or the values can speak for the rows."""
    width, height, scale = model.pattern.count(NUMBER), len(table.rows), table.scale
    is_long = width >= COLUMNS_OF_A_SPECTRUM or (scale and height <= TOO_SHORT and width >= MANY_COLUMNS)
    if not is_long and (width <= TOO_SHORT or TEXT not in model.pattern[: table.start]):
        return -math.inf
    down, across = _ways(grid, table, model, scale.label if scale else "".join(names[model.key :][:1]))
    has_x = down.merit > COUNT
    is_smoother = not has_x and _is_smoother(across, down)
    if not (is_smoother or (is_long and width > height)) or (has_x and (names or scale)):
        return -math.inf
    down = replace(down, merit=down.merit + (NAMES if names else COUNT))
    return lead_of_rows(down, replace(across, merit=across.merit + COUNT * bool(scale), length=width))


def _model(grid: Grid, rows: Indices) -> RowModel:
    counts = grid.pattern_counts(rows[:_SAMPLED_ROWS])
    return RowModel(max(counts, key=lambda pattern: (NUMBER in pattern, counts[pattern], pattern.count(NUMBER))))


def _ways(grid: Grid, table: RowTable, model: RowModel, corner: str) -> tuple[Way, Way]:
    """Sample a table both ways, with the merit of what stands down its side: an x, or the names of the rows."""
    rows = [grid.cells(line) for line in table.rows[:_SAMPLED_ROWS].tolist()]
    columns = range(table.start, table.scale.end if table.scale else model.pattern.rindex(NUMBER) + 1)
    labels = (place for place, kind in enumerate(model.pattern[: table.start]) if kind == TEXT)
    has_row_names = any(len({"".join(cells[place:][:1]) for cells in rows}) > len(rows) / 2 for place in labels)
    x_down = _merit_down(rows, model, corner, has_row_names) if model.key < table.start or not table.scale else 0
    under = numbers_at(rows, columns[:: 1 + len(columns) // _SAMPLED_SERIES]).T
    along = numbers_at(rows[:: 1 + len(rows) // _SAMPLED_SERIES], columns[:_SAMPLED_COLUMNS])
    return Way(x_down, len(table.rows), under), Way(NAMES * has_row_names, len(columns), along)


def _merit_down(rows: Sequence[list[str]], model: RowModel, name: str, has_row_names: bool) -> float:
    """Score the first column of values as an x. A date after a name only says when that sample was measured."""
    if model.pattern[model.key] == NUMBER:
        return axis_merit(numbers_at(rows, [model.key])[:, 0], name) if len(rows) > TOO_SHORT else 0
    return 0 if has_row_names and model.pattern[0] == TEXT else AXIS if model.pattern[model.key] == CLOCK else CALENDAR


def _are_words(names: Sequence[str]) -> bool:
    """Tell whether each column has a name of its own, unlike V1, V2 and V3, which may be the points of a series."""
    return bool(names) and max(Counter(re.sub(r"\d+", "", name) for name in names).values()) < len(names) / 2
