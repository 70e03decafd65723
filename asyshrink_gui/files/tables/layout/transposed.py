"""Tables whose series run along the rows."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.calendar import TIME_WORDS
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.axis.monotonicity import is_counter, is_even, is_monotonic
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.words import mentions
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.row_model import is_labelled
from asyshrink_gui.files.tables.text.grid import BLANKS, COMMENT, Grid, split_line
from asyshrink_gui.files.tables.text.lines import Lines, lines_from_rows
from asyshrink_gui.files.values.cells import as_text, shape_of
from asyshrink_gui.files.values.kinds import DATE, NUMBER, TEXT, VALUES, kind_of
from asyshrink_gui.files.values.numbers import parse_lone_number
from asyshrink_gui.text import tr

_FEW_ROWS = 3
_MANY_COLUMNS = 8
_COLUMNS_OF_A_SPECTRUM = 16
_MAX_CHANNELS = 100
_AFFIXED = re.compile(r"([^\W\d]{0,12} ?)(\d+(?:[.,]\d+)?)( ?[^\W\d]{1,4}(?:-1)?|)")
_LAST_WIDTH = 2**31 - 1


@dataclass(frozen=True)
class _AxisRow:
    """A line of positions, such as years or wavelengths, over the series."""

    line: int
    cells: list[str]
    start: int  # the column of the first
    is_time: bool  # years or dates
    is_count: bool  # 1, 2, 3, as over channels


def as_one_block(grid: Grid, blocks: Sequence[Block]) -> Block | None:
    """Words for gaps break up a table whose series run across. Its rows are all the lines as wide as its scale."""
    scale = _axis_row_over(grid, blocks[0]) if blocks else None
    if scale is None or scale.is_count:
        return blocks[0] if len(blocks) == 1 else None
    first, model = int(blocks[0].rows[0]), blocks[0].model
    lines = np.arange(first, len(grid))
    wide = {p for p in grid.pattern_counts(lines) if len(p) == len(scale.cells) and NUMBER in p[scale.start :]}
    rows = np.union1d(blocks[0].rows, grid.where(lines, wide))
    adjoin = rows[-1] - first < len(rows) + _FEW_ROWS and all(block.rows[0] in rows for block in blocks)
    return Block(rows, model) if adjoin else blocks[0] if len(blocks) == 1 else None


def transposed(grid: Grid, block: Block | None, findings: Findings) -> tuple[Lines, dict[str, Any]] | None:
    """Return the lines as columns, each at its own number, and the options to read them with. None if they run down."""
    options = findings.options
    scale = _axis_row_over(grid, block) if block else None
    if not options.across and not (block and _runs_across(grid, block, scale, findings)):
        return None
    x_line = options.x_column - 1 if options.x_column else scale.line if scale and options.x_column is None else -1
    series = [line - 1 for line in options.series_columns or ()] or (block.rows.tolist() if block else [])
    limits.check_points(0, series=len(series))
    rows = {line: grid.cells(line) for line in [x_line, *series] if 0 <= line < len(grid)}
    if not rows:
        return None
    switch: dict[str, Any] = {}
    if scale and x_line == scale.line:
        rows[x_line] = scale.cells
        switch["x_column"] = x_line + 1
    start = options.first_data_line - 1 if options.first_data_line else scale.start if switch and scale else None
    if start is not None:
        start = max(start, options.header_line or 0)
        switch |= {"first_data_line": start + 1, "last_data_line": options.last_data_line or _LAST_WIDTH}
        if options.header_line is None and start:
            names = _names({line: cells[:start] for line, cells in rows.items() if line != x_line})
            rows = {line: [""] * (start - 1) + [names.get(line, "")] + cells[start:] for line, cells in rows.items()}
            switch["header_line"] = start
    width, height = max(map(len, rows.values())), max(rows) + 1
    limits.check_points(width, width * height)
    empty = [""] * width
    columns = [(rows[line] + empty)[:width] if line in rows else empty for line in range(height)]
    return lines_from_rows(zip(*columns, strict=True)), switch


def _names(before: dict[int, list[str]]) -> dict[int, str]:
    """Name each line by its first word and the others that it needs to differ, or by the numbers of a position."""
    names, count = dict.fromkeys(before, ""), 0
    for cells in zip_longest(*before.values(), fillvalue=""):
        words = [word if kind_of(shape_of(word := as_text(cell))) == TEXT else "" for cell in cells]
        longer = [", ".join(filter(None, pair)) for pair in zip(names.values(), words, strict=True)]
        if len(set(longer) - {""}) > count:
            names, count = dict(zip(before, longer, strict=True)), len(set(longer) - {""})
    return {line: name or ", ".join(filter(None, map(as_text, before[line]))) for line, name in names.items()}


def _runs_across(grid: Grid, block: Block, scale: _AxisRow | None, findings: Findings) -> bool:
    model, first, height = block.model, int(block.rows[0]), len(block.rows)
    width = len(model.places)
    if width < (_MANY_COLUMNS if height > 1 else _FEW_ROWS):
        return False
    if scale and scale.is_time and DATE not in model.pattern[: scale.start]:
        return is_labelled(model.pattern) or height <= _FEW_ROWS or not _has_own_x(grid, block, scale)
    has_names = bool(first) and model.is_names(grid.pattern(first - 1))
    if height <= _FEW_ROWS and not has_names and not scale and DATE not in model.pattern:
        return TEXT not in model.pattern[model.key :]
    if width < _COLUMNS_OF_A_SPECTRUM and not (scale and height <= _FEW_ROWS):
        return False
    own_x = _has_own_x(grid, block, scale)
    if scale is None or (scale.is_count and (own_x or width < height)):
        if width > 2 * height and not own_x and not has_names:
            ask_about_orientation(False, findings)
        return False
    corner = scale.cells[model.key] if model.key < scale.start else ""
    if own_x and is_x_name(corner) and not mentions(corner, TIME_WORDS):
        return False  # wavelengths down the side say what the series are
    across = not own_x or (width > height and DATE not in model.pattern)
    if own_x and (across or DATE not in model.pattern):
        ask_about_orientation(across, findings)
    return across


def ask_about_orientation(across: bool, findings: Findings) -> None:
    if across:
        text = tr("Each row was read as a series, but the series could run down the columns.")
        findings.ask(text, tr("Read each column as a series"), across=False)
    else:
        text = tr("Each column was read as a series, but the series could run along the rows.")
        findings.ask(text, tr("Read each row as a series"), across=True)


def _has_own_x(grid: Grid, block: Block, scale: _AxisRow | None) -> bool:
    """Tell whether the first column could be the x of series that run down."""
    model = block.model
    if scale and model.key >= scale.start and scale.line < block.rows[0]:
        return False
    lines = [line for line in block.rows[:200].tolist() if not scale or line != scale.line]
    if model.pattern[model.key] != NUMBER:  # a date after a name only says when that sample was measured
        return not (scale and model.pattern[0] == TEXT and len({grid.cells(n)[0] for n in lines}) > len(lines) / 2)
    keys = _numbers(["".join(grid.cells(line)[model.key :][:1]) for line in lines])
    if len(keys) <= _FEW_ROWS or not is_monotonic(keys):
        return False
    # Under a scale, 1, 2, 3 number the samples.
    corner = scale.cells[model.key].strip() if scale and not scale.is_count and model.key < scale.start else ""
    return not (corner and not is_x_name(corner) and is_counter(keys) and keys[0] <= 1)


def _axis_row_over(grid: Grid, block: Block) -> _AxisRow | None:
    first = int(block.rows[0])
    if len(block.model.places) < _MANY_COLUMNS:
        return None
    for line in range(max(first - 1, 0), first + 1):
        cells = split_line(
            grid.lines[line].lstrip("#%/!") if grid.pattern(line) == COMMENT else grid.lines[line], grid.separator
        )
        if grid.separator == BLANKS:  # an empty corner leaves no trace
            cells = [""] * (len(block.model.pattern) - len(cells)) + cells
        scale = _axis_row(line, _without_affixes(cells))
        if scale and (line < first or scale.is_time or not _is_a_row_like_the_next(grid, block, scale)):
            return scale
    return None


def _is_a_row_like_the_next(grid: Grid, block: Block, scale: _AxisRow) -> bool:
    """Columns that are sorted by size make every row look like a scale."""
    if (
        len(block.rows) < 2
        or scale.start > block.model.key + 1
        or not "".join(scale.cells[block.model.key :][:1]).strip()
    ):
        return False
    values = _numbers(grid.cells(int(block.rows[1]))[block.model.key + 1 :])
    return len(block.rows) > _FEW_ROWS and is_monotonic(values[np.isfinite(values)])


def _without_affixes(cells: list[str]) -> list[str]:
    """Read X400, X402 or 400 nm, 402 nm as numbers, unless they merely count, as the names of channels do."""
    found = [_AFFIXED.fullmatch(cell.strip()) for cell in cells]
    usual = Counter((each[1], each[3]) for each in found if each).most_common(1)
    if not usual or not any(usual[0][0]) or usual[0][1] < _COLUMNS_OF_A_SPECTRUM:
        return cells
    bare = [each[2] if each and (each[1], each[3]) == usual[0][0] else "" for each in found]
    values = _numbers([cell for cell in bare if cell])
    if (np.diff(values) == 1).all() and (values[0] <= 1 or len(values) < _MAX_CHANNELS):
        return cells
    return [number or cell for number, cell in zip(bare, cells, strict=True)]


def _axis_row(line: int, cells: list[str]) -> _AxisRow | None:
    kinds = [kind_of(shape_of(cell)) for cell in cells]
    places = [place for place, kind in enumerate(kinds) if kind in VALUES]
    if len(places) < _MANY_COLUMNS or places[-1] - places[0] >= 1.1 * len(places):
        return None
    if kinds.count(DATE) >= _MANY_COLUMNS:
        return _AxisRow(line, cells, kinds.index(DATE), True, False)
    for start in places[:2]:  # the corner may hold a number that means nothing
        written = [cells[place].strip() for place in places if place >= start]
        values = _numbers(written)
        steps = np.abs(np.diff(values))
        if is_monotonic(values) and steps[0] < 3 * steps[1] and (is_even(values) or len(values) > 2 * _MANY_COLUMNS):
            by_one = {later - earlier for earlier, later in pairwise(values.tolist())} in ({1}, {-1})
            years = by_one and all(re.fullmatch("1[7-9][0-9]{2}|2[01][0-9]{2}", cell) for cell in written)
            return _AxisRow(line, cells, start, years, by_one and values[0] in (0, 1))
    return None


def _numbers(cells: list[str]) -> Floats:
    return np.array([parse_lone_number(cell) for cell in cells])
