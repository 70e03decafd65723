"""Lines of positions, such as years, times or wavelengths, and the rows of values that stand under them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.direction import AXIS, CALENDAR, COUNT, TOO_SHORT, axis_merit
from asyshrink_gui.files.axis.monotonicity import is_counter, is_even, runs_one_way
from asyshrink_gui.files.axis.name_coordinates import coordinates_in_names
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.words import without_numbers, words
from asyshrink_gui.files.tables.layout.row_model import RowModel
from asyshrink_gui.files.tables.text.grid import (
    BLANK,
    BLANKS,
    COMMENT,
    JOINED,
    Grid,
    cells_at,
    split_line,
    value_places,
)
from asyshrink_gui.files.values.cells import as_text, shape_of
from asyshrink_gui.files.values.kinds import CLOCK, DATE, NUMBER, TEXT, VALUES, kind_of
from asyshrink_gui.files.values.numbers import parse_lone_number, parse_number

MANY_COLUMNS = 8
COLUMNS_OF_A_SPECTRUM = 16
_MAX_CHANNELS = 100
_HEADER_LINES = 4  # at the top of a run of wide lines, such as the cycle, the time and the temperature
_LINES_ABOVE = 4  # over such a run: names like X400 may have rows of types or units under them
_RUNS_WITHOUT_A_SCALE = 20  # after so many, the table runs down and merely has gaps
_LONGEST_LABEL, _ROWS_COMPARED = 80, 16
_RESEMBLANCE = 0.2  # of a row's range: the usual distance from it to a like series
_NUMBER = re.compile(r"((?:(?<![\w.,])-)?\d+(?:[.,]\d+)?)")
_SHORT_UNIT = re.compile(r"[^\W\d]{1,4}")


@dataclass(frozen=True, eq=False)
class Scale:
    line: int
    cells: list[str]
    start: int  # the column of the first position
    end: int  # the column after the last
    merit: float  # as an x
    values: Floats | None = None  # None for dates and clock times
    unit: str = ""  # that was written with each position

    @property
    def is_even(self) -> bool:
        return self.values is None or is_even(self.values)

    @property
    def label(self) -> str:
        return next((text for cell in reversed(self.cells[: self.start]) if (text := as_text(cell))), "")


@dataclass(frozen=True, eq=False)
class RowTable:
    """Lines that may each be a series."""

    rows: Indices
    scale: Scale | None
    top: int  # its first line, with the header
    start: int  # the column of the first value


def numbers_in(cells: Sequence[str], mark: str = "") -> Floats:
    """Without a decimal mark, each cell is read by its own."""
    with suppress(ValueError):
        return np.array(cells if mark != "," else [cell.replace(".", "").replace(",", ".") for cell in cells], float)
    return np.array([parse_number(cell, mark) if mark else parse_lone_number(cell) for cell in cells])


def numbers_at(rows: Sequence[list[str]], places: Sequence[int]) -> Floats:
    return numbers_in([cell for cells in rows for cell in cells_at(cells, places)]).reshape(len(rows), len(places))


def scaled_tables(grid: Grid, width: int) -> list[RowTable]:
    """Return each line of positions with the rows under it. `width` counts the values in a row of the main table."""
    fewest = MANY_COLUMNS if len(grid) > limits.MAX_SERIES else min(MANY_COLUMNS, max(TOO_SHORT, width))
    patterns = {p for p in grid.patterns if sum(map(p.count, VALUES)) >= fewest}
    wide = grid.where(np.arange(len(grid) if patterns else 0), patterns)
    # A line break inside a cell does not end a run of wide lines.
    counted = wide - np.searchsorted(grid.where(np.arange(len(grid) if patterns else 0), {JOINED}), wide)
    firsts = np.flatnonzero(np.diff(counted, prepend=-2) > 1).tolist()
    heads: list[tuple[int, Scale]] = []
    free = 0
    for count, (first, end) in enumerate(zip(firsts, [*firsts[1:], len(wide)], strict=False)):
        if count - len(heads) > _RUNS_WITHOUT_A_SCALE and not heads:
            break
        top = int(wide[first])
        gap = {grid.pattern(line)[:1] for line in range(free, top)}
        scale = _best_scale(
            grid, range(max(free, top - _LINES_ABOVE), top), wide[first : first + _HEADER_LINES + 1], end - first
        )
        # Where only an empty row breaks a table, a row that happens to rise is still one of its series.
        if scale and (not heads or BLANK in gap or scale.label == heads[-1][1].label):
            heads.append((min(top, scale.line), scale))
        elif heads and {BLANK, TEXT} <= gap and len(grid.pattern(top)) == len(heads[-1][1].cells):
            heads.append((top, heads[-1][1]))  # a block with a title of its own, under the same positions
        free = int(wide[end - 1]) + 1
    return _under(grid, heads, len(grid))


def _rows(grid: Grid, scale: Scale, top: int, end: int) -> Indices:
    """Words for gaps may leave a row few numbers. It then shows that it is one by being as wide as the scale."""
    lines = np.arange(max(top, scale.line + 1), end)
    fitting = {
        pattern
        for pattern in grid.pattern_counts(lines)
        if pattern.count(NUMBER, scale.start, scale.end) >= (2 if len(pattern) >= scale.end else MANY_COLUMNS)
    }
    # Settings hold a few numbers in order too, so a short line counts only right above rows of its own width.
    below = [pattern for pattern in map(grid.pattern, lines[:_ROWS_COMPARED]) if value_places(pattern)][:2]
    is_right_above = all(pattern in fitting and len(pattern) == len(scale.cells) for pattern in below)
    if scale.end - scale.start < MANY_COLUMNS - 1 and not is_right_above:
        return lines[:0]
    return grid.where(lines, fitting)


def _best_scale(grid: Grid, above: range, wide: Indices, height: int) -> Scale | None:
    """`wide` holds the first lines of a run of `height` lines, and goes on into the next run if that is short."""
    row = int(wide[min(1, len(wide) - 1)])
    lines = [*above, *wide[: min(height, _HEADER_LINES)].tolist()]
    found = [scale for line in lines for scale in _scales(grid, line, row, is_wide=line >= wide[0])]
    counts_first = any(one.merit == COUNT for one in found)  # as cycles do, above their times
    found = [one for one in found if one.line <= wide[0] or is_x_name(one.label) or (counts_first and one.is_even)]
    # A name such as "Time" tells the positions from a temperature that also rises.
    headers = (one for one in found if one.line < wide[0] or not _is_a_row_of_values(grid, one, max(row, one.line + 1)))
    return max(headers, key=lambda one: (is_x_name(one.label), one.is_even, one.merit), default=None)


def _scales(grid: Grid, line: int, row: int, is_wide: bool) -> Iterator[Scale]:
    text = grid.lines[line].lstrip("#%/!") if grid.pattern(line) == COMMENT else grid.lines[line]
    cells = split_line(text, grid.separator)
    # A short line counts only where the rows are as short.
    fewest = min(MANY_COLUMNS, max(TOO_SHORT, len(value_places(grid.pattern(row))) - 1))
    if len(cells) < fewest:
        return
    # Between blanks an empty corner leaves no trace, and some programs write none.
    lacking = len(grid.pattern(row)) - len(cells)
    if grid.separator == BLANKS or (lacking == 1 and kind_of(shape_of(cells[0])) == NUMBER):
        label = max(0, -lacking) + 1 if grid.pattern(line).startswith(TEXT * (1 - lacking)) else 1  # as in "Time [s]"
        cells = [""] * lacking + [" ".join(cells[:label]), *cells[label:]]
    unit = ""
    if not is_wide or cells[-2].strip()[-1:].isalpha():
        has_row_names = grid.pattern(row).startswith(TEXT)
        cells, unit = (has_row_names and _from_names(cells)) or _without_affixes(cells) or (cells, "")
    if scale := _scale(line, cells, fewest):
        yield replace(scale, unit=unit, merit=max(scale.merit, AXIS) if unit else scale.merit)


def _scale(line: int, cells: list[str], fewest: int) -> Scale | None:
    kinds = [kind_of(shape) for shape in shape_of("\n".join(cells)).split("\n")]
    places = [place for place, kind in enumerate(kinds) if kind in VALUES]
    if len(places) < fewest or places[-1] - places[0] >= 1.1 * len(places):
        return None
    for kind, merit in ((DATE, CALENDAR), (CLOCK, AXIS)):
        if kinds.count(kind) >= max(fewest, 0.8 * len(places)):
            return Scale(line, cells, kinds.index(kind), places[-1] + 1, merit)
    written = [cells[place] for place in places]
    for mark, skipped in product(".,", (0, 1)):  # the corner may hold a number that means nothing
        values = np.trim_zeros(numbers_in(written[skipped:], mark), "b")  # a run that was stopped ends in zeros
        # A step back is allowed here and there, as where one detector or one block of times hands over to the next.
        if len(values) >= fewest - 1 and np.isfinite(values).all() and (merit := axis_merit(values)):
            first, second = np.diff(values[:3])
            if places[skipped] or 0 < first / second < 3:
                return Scale(line, cells, places[skipped], places[-1] + 1, merit, values)
    return None


def _is_a_row_of_values(grid: Grid, scale: Scale, following: int) -> bool:
    """Columns that are sorted by size, and curves that only grow, make a row of values look like a scale."""
    if following >= len(grid):
        return True
    is_set_apart = grid.pattern(scale.line)[: scale.start] != grid.pattern(following)[: scale.start]
    if is_set_apart or _names_x(scale.label) or scale.merit == CALENDAR or (own := scale.values) is None:
        return False
    if len(own) < MANY_COLUMNS:
        is_named = scale.line > 0 and RowModel(grid.pattern(following)).is_names(grid.pattern(scale.line - 1))
        return is_named or _is_like_the_rows(grid, scale.start, own, following)
    others = numbers_in(grid.cells(following)[scale.start :][: len(own)])
    resembles = len(others) == len(own) and np.median(np.abs(others - own)) < _RESEMBLANCE * np.ptp(own)
    if resembles or runs_one_way(others):
        return not scale.is_even or is_even(others)
    return not scale.is_even and len(own) <= COLUMNS_OF_A_SPECTRUM


def _is_like_the_rows(grid: Grid, start: int, own: Floats, following: int) -> bool:
    """A few values are often in order by chance, so they must also differ from the rows below, in size or in form."""
    lines = range(following, min(following + _ROWS_COMPARED, len(grid)))
    rows = numbers_at([grid.cells(line) for line in lines], range(start, start + len(own)))
    rows = rows[np.isfinite(rows).all(axis=1)]
    if len(rows) < 2:
        return True
    is_far = np.abs(own - np.median(rows, axis=0)).max() > 2 * np.ptp(rows)
    is_rounder = not (own % 1).any() and (rows % 1).any(axis=1).all()
    is_evener = len(own) > TOO_SHORT and np.ptp(np.diff(own)) == 0 < np.ptp(np.diff(rows), axis=1).min()
    return not (is_far or is_rounder or is_evener)


def _names_x(label: str) -> bool:
    return is_x_name(label) or words(label)[-1:] == ["x"]


def split_at_scales(grid: Grid, table: RowTable) -> list[RowTable]:
    """Start another table wherever a row is a line of positions again, as in files that give each series its own."""
    if table.scale is None:
        return [table]
    heads = [(table.top, table.scale)]
    for line in table.rows[:-1].tolist():
        label = as_text(split_line(grid.lines[line][:_LONGEST_LABEL], grid.separator)[0])
        if _names_x(label) and without_numbers(label) == without_numbers(table.scale.label):
            heads += [(line, scale) for scale in _scales(grid, line, line + 1, is_wide=True)]
    return _under(grid, heads, int(table.rows[-1]) + 1)


def _under(grid: Grid, heads: Sequence[tuple[int, Scale]], end: int) -> list[RowTable]:
    ends = [*(top for top, _ in heads[1:]), end]
    tables = [
        RowTable(_rows(grid, scale, top, end), scale, top, scale.start)
        for (top, scale), end in zip(heads, ends, strict=False)
    ]
    return [table for table in tables if len(table.rows)]


def _without_affixes(cells: list[str]) -> tuple[list[str], str] | None:
    """Read X400, "400 nm" or "1990 [YR1990]" as numbers, unless they merely count, as the names of channels do."""
    parts = [_NUMBER.split(cell.strip()) for cell in cells]  # the numbers are at the odd places
    form, count = Counter(tuple(own[::2]) for own in parts).most_common(1)[0]
    alike = {place: own for place, own in enumerate(parts) if tuple(own[::2]) == form}
    varying = [slot for slot in range(1, 2 * len(form) - 1, 2) if len({own[slot] for own in alike.values()}) > 1]
    if count < COLUMNS_OF_A_SPECTRUM or not varying or kind_of(shape_of(cells[min(alike)])) in (DATE, CLOCK):
        return None
    values = numbers_in([own[varying[0]] for own in alike.values()])
    is_count = is_counter(values) and (
        values[0] <= 1 or (len(values) < _MAX_CHANNELS and axis_merit(values) < CALENDAR)
    )
    if is_count or not runs_one_way(values) or len(set(values)) < 0.9 * count:
        return None
    unit = form[(varying[0] + 1) // 2].strip(" _")
    bare = [alike[place][varying[0]] if place in alike else cell for place, cell in enumerate(cells)]
    return bare, unit if _SHORT_UNIT.fullmatch(unit) else ""


def _from_names(cells: list[str]) -> tuple[list[str], str] | None:
    """Read "OD at 1 h 30 min" and the like as numbers."""
    found = coordinates_in_names(cells)
    if not any(found):
        return None
    written = [str(own[0].value) if own else cell for own, cell in zip(found, cells, strict=True)]
    return written, next(own[0].unit for own in found if own)
