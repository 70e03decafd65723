"""Tables whose series run along the rows."""

import re
from itertools import pairwise, zip_longest

from asyshrink_gui.files.intake import limits
from asyshrink_gui.files.tables.blocks import Block
from asyshrink_gui.files.tables.grid import Grid
from asyshrink_gui.files.tables.lines import Lines, lines_from_rows
from asyshrink_gui.files.tables.row_model import is_labelled
from asyshrink_gui.files.values.kinds import DATE, NUMBER, TEXT

_FEW_ROWS = 3
_MANY_COLUMNS = 8


def turned(grid: Grid, block: Block) -> Lines | None:
    """Return the block with its rows as tab-separated columns, if that is how it is meant to be read."""
    model, first = block.model, int(block.rows[0])
    if len(model.places) < (_MANY_COLUMNS if len(block.rows) > 1 else _FEW_ROWS):
        return None
    if 0 < model.pattern.count(DATE) < _FEW_ROWS:
        return None
    can_be_across = is_labelled(model.pattern) or len(block.rows) <= _FEW_ROWS
    above = [first - 1] if first and can_be_across and _is_timeline(grid, first - 1) else []
    has_names = bool(first) and model.is_names(grid.pattern(first - 1))
    is_strip = len(block.rows) <= _FEW_ROWS and not has_names and TEXT not in model.pattern[model.key :]
    if not (above or is_strip or (can_be_across and _is_timeline(grid, first))):
        return None
    limits.check_points(len(model.pattern), series=len(block.rows))
    rows = [grid.cells(line) for line in above + block.rows.tolist()]
    return lines_from_rows(zip_longest(*rows, fillvalue=""))


def _is_timeline(grid: Grid, line: int) -> bool:
    pattern = grid.pattern(line)
    if pattern.count(DATE) >= _MANY_COLUMNS:
        return True
    numbers = [cell.strip() for cell, kind in zip(grid.cells(line), pattern, strict=False) if kind == NUMBER]
    if len(numbers) < _MANY_COLUMNS or not all(re.fullmatch("[12][0-9]{3}", cell) for cell in numbers):
        return False
    return {int(later) - int(earlier) for earlier, later in pairwise(numbers)} in ({1}, {-1})
