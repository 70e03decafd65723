"""Grids of values that repeat down a file, as a plate reader writes one for each time. Each cell is then a series."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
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
from asyshrink_gui.files.tables.text.grid import BLANK, JOINED, Grid, cells_at
from asyshrink_gui.files.tables.text.lines import Lines, lines_from_rows
from asyshrink_gui.files.values.cells import as_text, shape_of
from asyshrink_gui.files.values.kinds import CLOCK, DATE, MISSING, NUMBER, TEXT, kind_of
from asyshrink_gui.text import tr
from asyshrink_gui.units import seconds_in

_LONGEST_PERIOD = 48  # lines: the 32 rows of the largest plates, and what stands between two of them
_REACH = 2 * _LONGEST_PERIOD
_FEWEST_GRIDS, _FEWEST_COLUMNS = 3, 3
_GRIDS_COMPARED = 20
_COST = 1.25  # the points that a rearrangement must earn before it is taken


@dataclass(frozen=True, eq=False)
class Plates:
    runs: list[Indices]  # for each unbroken run of grids, a row for each grid with the numbers of its lines
    rows: list[int]  # which of those lines hold the values
    columns: list[int]
    names: list[str]  # of the cells, row by row; none where nothing numbers the columns

    @property
    def count(self) -> int:
        return len(self.rows) * len(self.columns)


def find_plates(grid: Grid, data: range) -> Plates | None:
    """Look for a period in the kinds of the lines. Empty lines count only where nothing else parts the grids."""
    forms = [(pattern[:2].replace(MISSING, NUMBER), pattern.count(NUMBER) > 1) for pattern in grid.patterns]
    numbers = {form: number for number, form in enumerate(forms)}
    codes = np.array([numbers[form] for form in forms])
    # The middle of the data may fall between two runs of grids.
    for ignored, share in product(({BLANK, JOINED}, {JOINED}), (2, 4)):
        counted, middle = set(grid.patterns) - ignored, data.start + len(data) // share
        near = grid.where(np.arange(max(0, middle - _REACH), min(middle + _REACH, len(grid))), counted)
        if period := _period(codes[grid.pattern_numbers[near]].tolist(), int(np.searchsorted(near, middle))):
            lines = grid.where(np.arange(len(grid)), counted)
            kinds = codes[grid.pattern_numbers[lines]]
            first = _first_of_run(kinds, max(0, int(np.searchsorted(lines, middle)) - period), period)
            return _plates_from(grid, lines[first:], kinds[first:], period)
    return None


def _first_of_run(kinds: Indices, start: int, period: int) -> int:
    """Go back from `start` as far as the kinds repeat, and then on to the next grid if that is inside one."""
    first = int(np.flatnonzero(kinds[:start] != kinds[period : start + period]).max(initial=-1)) + 1
    own = kinds[first : first + period]
    is_row = own == np.bincount(own).argmax()
    return first + int(np.argmin(is_row)) * bool(is_row[-1])


def _period(kinds: list[int], middle: int) -> int | None:
    for period in range(3, _LONGEST_PERIOD + 1):
        around = kinds[max(0, middle - period) :][: 2 * period]
        if around[:period] == around[period:] and len(set(around)) > 1:
            return period
    return None


def _plates_from(grid: Grid, lines: Indices, kinds: Indices, period: int) -> Plates | None:
    # The numbers of the columns stand in each period, or once above them all.
    own = lines[:period].tolist()
    heading = next((line for line in (*range(own[0])[-2:], *own) if _numbers_columns(grid, line)), None)
    top = own[0] if heading is None else heading + 1
    rows = [row for row, line in enumerate(own) if line >= top and grid.pattern(line).count(NUMBER) >= _FEWEST_COLUMNS]
    if len(rows) < 2 or (heading is None and _has_names(grid, own[rows[0]])):
        return None
    columns = _number_places(grid, own[rows[-1]] if heading is None else heading)
    windows = np.lib.stride_tricks.sliding_window_view(kinds, rows[-1] + 1)
    starts = np.flatnonzero((windows == windows[0]).all(axis=1))
    runs = np.split(lines[np.add.outer(starts, range(rows[-1] + 1))], np.flatnonzero(np.diff(starts) != period) + 1)
    runs = [run for run in runs if len(run) >= _FEWEST_GRIDS]
    if not runs or len(rows) * len(columns) > limits.MAX_SERIES:
        return None
    return Plates(runs, rows, columns, [] if heading is None else _well_names(grid, heading, runs[0], rows, columns))


def _well_names(grid: Grid, heading: int, run: Indices, rows: list[int], columns: list[int]) -> list[str]:
    """Rows without letters get them by their place in the grid, in which an unused row is an empty line."""
    letters = [as_text(grid.cell(line, columns[0] - 1)) for line in run[0, rows].tolist()]
    if not all(map(str.isalpha, letters)):
        tops = run[:, run[0] == heading] + 1 if heading in run[0] else run[:, :1]
        offsets = (run[:, rows] - tops).min(axis=0)
        letters = ["A" * (offset // 26) + ascii_uppercase[offset % 26] for offset in offsets]
    return [letter + number.strip() for letter in letters for number in cells_at(grid.cells(heading), columns)]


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


def score_plates(grid: Grid, plates: Plates) -> float:
    """Return the points by which a series for each cell beats the lines as they are written."""
    run = plates.runs[0][:_GRIDS_COMPARED]
    table = numbers_at([grid.cells(line) for line in run[:, plates.rows].ravel().tolist()], plates.columns)
    grids = table.reshape(len(run), len(plates.rows), -1)
    # An x inside the grids, whether it starts again in each or runs through them all, makes them ordinary tables.
    sides = [*zip(grids[0], grids[1], strict=True), *zip(grids[0].T, grids[1].T, strict=True)]
    if any(is_monotonic(one) and (one == other).all() for one, other in sides) or any(map(is_monotonic, table.T)):
        return -math.inf
    in_time, down = np.diff(grids, axis=0)[:, 1:], np.diff(grids, axis=1)[1:]
    is_smoother = times_smoother(in_time.ravel(), down.ravel(), table) > 2
    x = max((merit for merit, _ in _side_columns(grid, plates, run)), default=0)
    return x + NAMES * bool(plates.names) + is_smoother - _COST - 0.5 * (len(run) < SHORTEST_RUN)


def _side_columns(grid: Grid, plates: Plates, run: Indices) -> Iterator[tuple[float, list[str]]]:
    """Yield what changes from grid to grid outside the values, such as the time: its merit as x, its name and cells."""
    for row in range(plates.rows[0] + 1):
        lines = [grid.cells(line) for line in run[:, row].tolist()]
        for place in range(plates.columns[0] if row in plates.rows else len(lines[0])):
            cells = ["".join(line[place:][:1]) for line in lines]
            if len(set(cells)) > 1:
                above, left = grid.cell(max(0, int(run[0, row]) - 1), place), "".join(lines[0][:place][-1:])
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


def as_table(grid: Grid, plates: Plates, run: Indices) -> tuple[Lines, ImportOptions]:
    """Write a run of grids with one line for each, and return the options to read that with."""
    sides = sorted(_side_columns(grid, plates, run), key=lambda side: -side[0])
    wells = (
        [cell for line in lines for cell in cells_at(grid.cells(line), plates.columns)]
        for lines in run[:, plates.rows].tolist()
    )
    rows = ([*(cells[row] for _, cells in sides), *own] for row, own in enumerate([plates.names, *wells]))
    options = ImportOptions(
        header_line=1, first_data_line=2, last_data_line=len(run) + 1, x_column=int(bool(sides) and sides[0][0] > 0)
    )
    return lines_from_rows(rows), options
