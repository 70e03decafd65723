"""Whether the rows after a gap go on with the same table or start another."""

import math
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.tables.layout.row_model import RowModel, is_labelled
from asyshrink_gui.files.tables.text.grid import BLANK, COMMENT, JOINED, Grid
from asyshrink_gui.files.values.kinds import NUMBER
from asyshrink_gui.files.values.numbers import parse_lone_number

_FEW_ROWS = 3
_LONG_RUN = 16
_HEADER_REACH = 30
_KEYS_COMPARED = 8


def starts_new_table(grid: Grid, model: RowModel, before: Indices, after: Indices, is_last: bool) -> bool:
    """`before` holds the rows of the table so far, and `after` the unbroken run that follows the gap."""
    gap = range(int(before[-1]) + 1, int(after[0]))
    written = [line for line in gap if grid.pattern(line) not in (BLANK, JOINED)]
    if len(gap) == 1 and written and len(model.places) > 1 and model.tolerates(grid.pattern(gap[0])):
        return False  # one faulty row
    if _restarts(grid, model, before, after):
        return True
    if len(written) < len(gap) and not any(_has_key(grid, model, line) for line in after[:_LONG_RUN].tolist()):
        return len(before) > _FEW_ROWS  # after an empty line, rows without an x are another table, such as of results
    return (
        _words_part_them(grid, model, before, after, written, is_last)
        if written
        else _changes_width(grid, before, after)
    )


def _words_part_them(
    grid: Grid, model: RowModel, before: Indices, after: Indices, written: list[int], is_last: bool
) -> bool:
    """Judge by the lines of the gap that are not empty."""
    gap = range(int(before[-1]) + 1, int(after[0]))
    known = {grid.lines[line] for line in range(max(0, before[0] - _HEADER_REACH), before[0])}
    if all(grid.pattern(line) == COMMENT or grid.lines[line] in known for line in written):
        return False  # remarks, or the header again
    between = _Gap(len(written) < len(gap), len({grid.lines[line] for line in gap}) > 1)
    if names := [line for line in written if model.is_names(grid.pattern(line))]:
        return _has_own_header(grid, model, before, after, names[-1], between)
    is_message = not between.has_blank and _continues(grid, model, before, after)
    has_rows = any(model.tolerates(grid.pattern(line)) for line in written)
    is_summary = len(before) < _FEW_ROWS or (is_last and len(after) < _FEW_ROWS)
    return between.has_several and is_summary and not (is_message or has_rows)


class _Gap(NamedTuple):
    has_blank: bool
    has_several: bool  # lines that differ


def _has_own_header(grid: Grid, model: RowModel, before: Indices, after: Indices, names: int, gap: _Gap) -> bool:
    """Tell whether a line of words in the gap names the columns of another table."""
    above, is_short = int(before[0]) - 1, len(before) < _FEW_ROWS
    renamed = above >= 0 and _renames(grid.cells(above), grid.cells(names))
    same = above >= 0 and grid.lines[names] == grid.lines[above]
    if (same or not (gap.has_blank or renamed)) and _continues(grid, model, before, after):
        return False  # a message, or the next segment of a recording
    if len(model.pattern) == 1 and not is_short and not (gap.has_blank and len(after) >= _LONG_RUN):
        return False  # words in a single column are faulty cells
    if above >= 0 and model.is_names(grid.pattern(above)):
        return gap.has_several or renamed
    return gap.has_several or is_short or is_labelled(grid.pattern(int(before[-1])))


def _renames(old: list[str], new: list[str]) -> bool:
    """A new header keeps some name of the old one, usually that of x. A message does not."""
    return old != new and not set(new).isdisjoint(set(old) - {""})


def _changes_width(grid: Grid, before: Indices, after: Indices) -> bool:
    widths = [{len(grid.pattern(line)) for line in rows.tolist()} for rows in (before[-5:], after[:5])]
    return widths[0].isdisjoint(widths[1])


def _has_key(grid: Grid, model: RowModel, line: int) -> bool:
    return grid.pattern(line)[model.key :][:1] == model.pattern[model.key]


def _without_names(grid: Grid, model: RowModel, rows: Indices) -> Indices:
    """A first line of numeric names, such as wavelengths, passes for a row, but has no x."""
    return rows if len(rows) == 1 or _has_key(grid, model, rows[0]) else rows[1:]


def _progress_after(grid: Grid, model: RowModel, before: Indices, after: Indices) -> float:
    """Place the next x on a scale where the table so far runs from 0 to 1. NaN unless it runs one way."""
    top = _without_names(grid, model, before)[:-1][:_KEYS_COMPARED]
    lines = [*top.tolist(), int(before[-1]), int(_without_names(grid, model, after)[0])]
    *keys, following = (parse_lone_number(grid.cell(line, model.key)) for line in lines)
    steps = np.diff(keys)
    if len(model.places) < 2 or len(keys) < _FEW_ROWS or not ((steps > 0).all() or (steps < 0).all()):
        return math.nan
    return (following - keys[0]) / (keys[-1] - keys[0])


def _continues(grid: Grid, model: RowModel, before: Indices, after: Indices) -> bool:
    return _progress_after(grid, model, before, after) > 1


def _restarts(grid: Grid, model: RowModel, before: Indices, after: Indices) -> bool:
    """Tell whether x ran one way, and after the gap is back where it began."""
    if len(before) <= _FEW_ROWS or len(after) < _FEW_ROWS or len(model.places) < 2:
        return False
    if model.pattern[model.key] == NUMBER:
        return _progress_after(grid, model, before, after) < 0.5
    first, last, following = (grid.cell(line, model.key) for line in (before[0], before[-1], after[0]))
    return following == first != last
