"""Grids of values that repeat down a file, as a plate reader writes one for each time. Each cell is then a series."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_uppercase

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.direction import AXIS, NAMES, axis_merit
from asyshrink_gui.files.axis.jumps import times_smoother
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, is_monotonic
from asyshrink_gui.files.axis.name_coordinates import coordinates_in_names
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.row_model import RowModel
from asyshrink_gui.files.tables.layout.scales import numbers_at, numbers_in
from asyshrink_gui.files.tables.text.grid import BLANK, Grid, cells_at
from asyshrink_gui.files.tables.text.lines import Lines, lines_from_rows
from asyshrink_gui.files.values.cells import as_text, shape_of
from asyshrink_gui.files.values.kinds import CLOCK, DATE, MISSING, NUMBER, TEXT, kind_of
from asyshrink_gui.text import tr
from asyshrink_gui.units import seconds_in

_LONGEST_PERIOD = 48  # lines: the 32 rows of the largest plates, and what stands between two of them
_FEWEST_GRIDS, _FEWEST_COLUMNS = 3, 3
_GRIDS_COMPARED = 20
_COST = 1.25  # the points that a rearrangement must earn before it is taken


@dataclass(frozen=True, eq=False)
class Plates:
    runs: list[Indices]  # the first line of each grid, for each unbroken run of grids
    rows: list[int]  # the lines of values, counted from the first line of their grid
    columns: list[int]
    names: list[str]  # of the cells, row by row; none where nothing numbers the columns

    @property
    def count(self) -> int:
        return len(self.rows) * len(self.columns)

    def lines(self, starts: Indices) -> Indices:
        return np.add.outer(starts, self.rows).ravel()


def find_plates(grid: Grid, lines: range) -> Plates | None:
    """Look for a period in the kinds of the lines. The middle of `lines` may fall between two runs of grids."""
    forms = [(pattern[:2].replace(MISSING, NUMBER), pattern.count(NUMBER) > 1) for pattern in grid.patterns]
    numbers = {form: number for number, form in enumerate(forms)}
    codes = np.array([numbers[form] for form in forms])
    for middle in (lines.start + len(lines) // share for share in (2, 4)):
        start = max(0, middle - _LONGEST_PERIOD)
        if period := _period(codes[grid.pattern_numbers[start : middle + _LONGEST_PERIOD]].tolist(), middle - start):
            kinds, start = codes[grid.pattern_numbers], max(0, middle - period)
            first = int(np.flatnonzero(kinds[:start] != kinds[period : start + period]).max(initial=-1)) + 1
            first = next(line for line in range(first, len(grid)) if grid.pattern(line) != BLANK)
            return _plates_from(grid, kinds, first, period)
    return None


def _period(kinds: list[int], middle: int) -> int | None:
    for period in range(3, _LONGEST_PERIOD + 1):
        around = kinds[max(0, middle - period) :][: 2 * period]
        if around[:period] == around[period:] and len(set(around)) > 1:
            return period
    return None


def _plates_from(grid: Grid, kinds: Indices, first: int, period: int) -> Plates | None:
    # The numbers of the columns stand in each period, or once above them all.
    heading = next((line for line in range(max(0, first - 2), first + period) if _numbers_columns(grid, line)), None)
    below = range(first if heading is None else max(first, heading + 1), first + period)
    wide = [line for line in below if grid.pattern(line).count(NUMBER) >= _FEWEST_COLUMNS]
    if len(wide) < 2 or (heading is None and _has_names(grid, wide[0])):
        return None
    columns = _number_places(grid, wide[-1] if heading is None else heading)
    rows = [line - first for line in wide]
    windows = np.lib.stride_tricks.sliding_window_view(kinds[first:], rows[-1] + 1)
    starts = first + np.flatnonzero((windows == windows[0]).all(axis=1))
    runs = [run for run in np.split(starts, np.flatnonzero(np.diff(starts) != period) + 1) if len(run) >= _FEWEST_GRIDS]
    if not runs or len(rows) * len(columns) > limits.MAX_SERIES:
        return None
    if heading is None:
        return Plates(runs, rows, columns, [])
    letters = [as_text(grid.cell(line, columns[0] - 1)) for line in wide]
    if not all(map(str.isalpha, letters)):
        letters = [_row_letter(line - below.start) for line in wide]
    return Plates(runs, rows, columns, [a + n.strip() for a in letters for n in cells_at(grid.cells(heading), columns)])


def _number_places(grid: Grid, line: int) -> list[int]:
    return [place for place, kind in enumerate(grid.pattern(line)) if kind in NUMBER + MISSING]


def _numbers_columns(grid: Grid, line: int) -> bool:
    """Plates that stand side by side, one for each wavelength, each count from 1."""
    (numbers,) = numbers_at([grid.cells(line)], _number_places(grid, line))
    return len(numbers) >= _FEWEST_COLUMNS and bool(
        ((np.diff(numbers) == 1) | (numbers[1:] == 1)).all() and numbers[-1] > 2
    )


def _has_names(grid: Grid, line: int) -> bool:
    return line > 0 and RowModel(grid.pattern(line)).is_names(grid.pattern(line - 1))


def _row_letter(row: int) -> str:
    return "A" * (row // len(ascii_uppercase)) + ascii_uppercase[row % len(ascii_uppercase)]


def score_plates(grid: Grid, plates: Plates) -> float:
    """Return the points by which a series for each cell beats the lines as they are written."""
    starts = plates.runs[0][:_GRIDS_COMPARED]
    table = numbers_at([grid.cells(line) for line in plates.lines(starts).tolist()], plates.columns)
    grids = table.reshape(len(starts), len(plates.rows), -1)
    # An x inside the grids, whether it starts again in each or runs through them all, makes them ordinary tables.
    sides = [*zip(grids[0], grids[1], strict=True), *zip(grids[0].T, grids[1].T, strict=True)]
    if any(is_monotonic(one) and (one == other).all() for one, other in sides) or any(map(is_monotonic, table.T)):
        return -math.inf
    in_time, down = np.diff(grids, axis=0)[:, 1:], np.diff(grids, axis=1)[1:]
    is_smoother = times_smoother(in_time.ravel(), down.ravel(), table) > 2
    x = max((merit for merit, _ in _side_columns(grid, plates, starts)), default=0)
    return x + NAMES * bool(plates.names) + is_smoother - _COST - 0.5 * (len(starts) < SHORTEST_RUN)


def _side_columns(grid: Grid, plates: Plates, starts: Indices) -> Iterator[tuple[float, list[str]]]:
    """Yield what changes from grid to grid outside the values, such as the time: its merit as x, its name and cells."""
    for row in range(plates.rows[0] + 1):
        lines = [grid.cells(start + row) for start in starts.tolist()]
        for place in range(plates.columns[0] if row in plates.rows else len(lines[0])):
            cells = ["".join(line[place:][:1]) for line in lines]
            if len(set(cells)) > 1:
                above, left = grid.cell(max(0, int(starts[0]) + row - 1), place), "".join(lines[0][:place][-1:])
                name = next((cell for cell in (left, above) if kind_of(shape_of(cell)) == TEXT), "")
                yield from _as_column(as_text(name).strip(": "), cells)


def _as_column(name: str, cells: list[str]) -> Iterator[tuple[float, list[str]]]:
    kind = kind_of(shape_of(cells[0]))
    if kind in (DATE, CLOCK):
        yield AXIS, [name, *cells]
    elif kind == NUMBER:
        yield axis_merit(numbers_in(cells), name) * (1 if is_x_name(name) else 0.25), [name, *cells]
    elif all(found := coordinates_in_names(cells)):  # as in "Cycle 3 (0 h 20 min)"
        first = found[0][0]
        name = first.name or (tr("Time") if seconds_in(first.unit) else "x")
        yield AXIS, [f"{name} ({first.unit})".removesuffix(" ()"), *(str(own[0].value) for own in found)]


def as_table(grid: Grid, plates: Plates, starts: Indices) -> tuple[Lines, ImportOptions]:
    """Write a run of grids with one line for each, and return the options to read that with."""
    sides = sorted(_side_columns(grid, plates, starts), key=lambda side: -side[0])
    wells = (
        [cell for row in plates.rows for cell in cells_at(grid.cells(start + row), plates.columns)]
        for start in starts.tolist()
    )
    rows = ([*(cells[row] for _, cells in sides), *own] for row, own in enumerate([plates.names, *wells]))
    options = ImportOptions(
        header_line=1, first_data_line=2, last_data_line=len(starts) + 1, x_column=int(bool(sides) and sides[0][0] > 0)
    )
    return lines_from_rows(rows), options
