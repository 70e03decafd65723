"""Years, quarters and months in one column, as statistics offices publish them."""

import re

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.tables.layout.row_model import RowModel
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.values.cells import bare, shape_of
from asyshrink_gui.files.values.date_layouts import Style, layout_of
from asyshrink_gui.files.values.kinds import DATE
from asyshrink_gui.text import mark

_YEARLY, _QUARTERLY, _MONTHLY = mark("Yearly"), mark("Quarterly"), mark("Monthly")
_MAX_ROWS = 50_000


def with_years(grid: Grid, rows: Indices, model: RowModel) -> Indices:
    """Add to rows of quarters or months the rows of whole years that adjoin them."""
    if not _has_periods(grid, rows, model):
        return rows
    first, last = int(rows[0]), int(rows[-1])
    while first and _frequency(grid, first - 1, model):
        first -= 1
    while last + 1 < len(grid) and _frequency(grid, last + 1, model):
        last += 1
    return np.union1d(rows, [line for line in range(first, last + 1) if _frequency(grid, line, model)])


def by_frequency(grid: Grid, rows: Indices, model: RowModel) -> dict[str, Indices]:
    """Return the rows of each frequency, the finest first, or nothing where the table has only one."""
    if not _has_periods(grid, rows, model):
        return {}
    found = np.array([_frequency(grid, line, model) for line in rows.tolist()])
    parts = {name: rows[found == name] for name in (_MONTHLY, _QUARTERLY, _YEARLY) if np.sum(found == name) > 1}
    return parts if len(parts) > 1 and sum(map(len, parts.values())) == len(rows) else {}


def _has_periods(grid: Grid, rows: Indices, model: RowModel) -> bool:
    if model.pattern[model.key] != DATE or len(rows) > _MAX_ROWS:
        return False
    return bool(_frequency(grid, int(rows[len(rows) // 2]), model))


def _frequency(grid: Grid, line: int, model: RowModel) -> str:
    if len(grid.pattern(line)) != len(model.pattern):
        return ""
    cell = bare(grid.cells(line)[model.key])
    if re.fullmatch(r"1[6-9]\d\d|2[01]\d\d", cell):
        return _YEARLY
    layout = layout_of(shape_of(cell))
    if layout is None or layout.date is None:
        return ""
    style, _, _, day = layout.date
    return _QUARTERLY if style == Style.QUARTER else _MONTHLY if isinstance(day, int) and style != Style.WEEK else ""
