"""Cutting the rows of a block into columns of cells."""

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step, doubt, note_lines
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.blocks import Block
from asyshrink_gui.files.tables.layout.header import Header
from asyshrink_gui.files.tables.text.alignment import aligned_cells, cell_spans
from asyshrink_gui.files.tables.text.grid import (
    BLANKS,
    Grid,
    filled_width,
    split_columns,
    split_line,
    to_columns,
    value_places,
)
from asyshrink_gui.files.values.cells import Cells, shape_of
from asyshrink_gui.files.values.kinds import ABSENT, MISSING, NUMBER, TEXT, VALUES, kind_of
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import mark, tr

SIDE_SETTINGS_REACH = 60  # rows
_MAX_PIECES = 4  # into which commas cut one number
_MAX_LOST_SHARE = 0.1  # of the rows


@dataclass(frozen=True)
class CellColumn:
    place: int
    kind: str
    cells: Cells


def aligned_rows(grid: Grid, block: Block, header: Header, options: ImportOptions) -> Step[Indices]:
    """Leave out the rows in which a stray separator has pushed values into the wrong columns."""
    usual = block.model.pattern
    if grid.separator == "," and not options.separator:
        _refuse_split_numbers(grid, block, header)
    if grid.separator == BLANKS and not options.separator:
        yield from _note_split_thousands(grid, block, header)
    pattern_counts = grid.pattern_counts(block.rows)
    short = grid.where(block.rows, {p for p in pattern_counts if 0 < len(p) <= block.model.places[-1]})
    yield from note_lines(mark("Rows with too few cells ({count} in all), by line: {lines}."), short)
    width = max(len(usual), len(header.names))
    wide = grid.where(
        block.rows, {p for p in pattern_counts if value_places(p[width:]) and _may_be_shifted(p, grid, usual)}
    )
    yield from note_lines(mark("Rows skipped for having too many cells ({count} in all), by line: {lines}."), wide)
    if len(wide) > _MAX_LOST_SHARE * len(block.rows) + 2:
        yield doubt(tr("{count} rows have too many cells, and were left out.", count=len(wide)))
    return np.setdiff1d(block.rows, wide, assume_unique=True) if len(wide) else block.rows


def _may_be_shifted(pattern: str, grid: Grid, usual: str) -> bool:
    is_remark = pattern.startswith(usual + TEXT) and not usual.endswith(TEXT) and grid.separator == BLANKS
    return grid.separator in (",", BLANKS) and not is_remark


def _refuse_split_numbers(grid: Grid, block: Block, header: Header) -> None:
    """Under "date,value", a row "2020-01-31,12,5" has no safe reading."""
    width = filled_width(block.model.pattern)
    if not len(header.names) < width <= _MAX_PIECES * len(header.names) or not all(header.names):
        return
    rows = [line for line in block.rows[:50].tolist() if grid.pattern(line) == block.model.pattern]
    halves = re.compile(r"(?:^|,)[^\d,]{0,4}\d+,(?:\d+|\d{3}\.\d+)(?:,|$)")
    if rows and all(halves.search(grid.lines[line]) for line in rows):
        raise FileError(
            tr(
                "Line {line} has more cells than the header has names: commas seem to stand both between the "
                "columns and inside the numbers. Export the file with semicolons, or choose the comma as the "
                "separator in the import options.",
                line=rows[0] + 1,
            )
        )


def _note_split_thousands(grid: Grid, block: Block, header: Header) -> Step[None]:
    """Between blanks, "25 040" is two cells, though no number of its own starts like 040."""
    if header.name(filled_width(block.model.pattern) - 1):
        return
    ends = [
        re.search(r"\s([1-9]\d{0,2} (\d{3})(?:[.,]\d+)?)\s*$", grid.lines[line]) for line in block.rows[:50].tolist()
    ]
    if all(ends) and (found := next((end for end in ends if end and end[2].startswith("0")), None)):
        yield Note(
            tr(
                "“{cells}” was read as two numbers. If it is one, export the file with semicolons or tabs.",
                cells=found[1],
            )
        )


def column_kinds(grid: Grid, rows: Indices) -> dict[int, str]:
    """Return the kind of most cells of each column, without empty columns and settings beside the data."""
    pattern_counts = grid.pattern_counts(rows)
    width = max(map(filled_width, pattern_counts), default=0)
    limits.check_points(len(rows), len(rows) * width, width)
    tallies: list[Counter[str]] = [Counter() for _ in range(width)]
    for pattern, count in pattern_counts.items():
        for tally, kind in zip(tallies, pattern, strict=False):
            tally[kind] += count
    kinds = {}
    for place, tally in enumerate(tallies):
        commonest = max(VALUES, key=tally.__getitem__)
        if tally[commonest] and (tally[commonest] >= tally[TEXT] / 2 or _words_mark_gaps(grid, rows, place)):
            kinds[place] = commonest
        elif tally[TEXT] or tally[MISSING]:
            kinds[place] = TEXT if tally[TEXT] else NUMBER
    return kinds


def _words_mark_gaps(grid: Grid, rows: Indices, place: int) -> bool:
    """One or two words, however often they come, among numbers that vary."""
    cells = {grid.cell(line, place) for line in rows[:: 1 + len(rows) // 500].tolist()}
    kinds = Counter(kind_of(shape_of(cell)) for cell in cells)
    return kinds[TEXT] <= 2 < kinds[NUMBER]


def side_settings(grid: Grid, rows: Indices, kinds: dict[int, str], header: Header) -> set[int]:
    """Return the columns of labels and values that fill only the first rows."""
    reach = min(SIDE_SETTINGS_REACH, len(rows) - 1)
    later = grid.pattern_counts(rows[reach:])
    places: set[int] = set()
    for place, kind in kinds.items():
        if (kind == TEXT and place + 1 in kinds) or place - 1 in places:
            stops = all(pattern[place : place + 1] in ABSENT for pattern in later)
            if stops and (place - 1 in places or _is_labels(grid, rows[:reach], place, header)):
                places.add(place)
    return {place for place in places if {place - 1, place + 1} & places}


def _is_labels(grid: Grid, rows: Indices, place: int, header: Header) -> bool:
    cells = [grid.cell(line, place).strip() for line in rows.tolist()]
    labels = [cell for cell in cells if cell]
    return len(set(labels)) == len(labels) >= (3 if header.name(place) else 1)


def cut_columns(grid: Grid, all_rows: Indices, kinds: dict[int, str], progress: Progress) -> list[CellColumn]:
    columns = [CellColumn(place, kind, Cells()) for place, kind in kinds.items()]
    widths = np.array([len(pattern) for pattern in grid.patterns])
    needed = max(kinds, default=0) + 1
    done = 0
    for rows, text in grid.lines.batches(all_rows):
        progress(done / len(all_rows))
        done += len(rows)
        row_widths = widths[grid.pattern_numbers[rows]]
        if row_widths.min() == row_widths.max() >= needed:
            cells = split_columns(text, grid.separator, len(rows), int(row_widths[0]))
        else:
            cells = to_columns(_ragged_cells(grid, text.split("\n")), needed)
        for column in columns:
            column.cells.extend(cells[column.place])
    return columns


def _ragged_cells(grid: Grid, lines: list[str]) -> list[list[str]]:
    rows = [split_line(line, grid.separator) for line in lines]
    if grid.separator != BLANKS:
        return rows
    # Between blanks an empty cell leaves no trace but the position of the others.
    spans = cell_spans(lines[max(range(len(rows)), key=lambda row: len(rows[row]))])
    return [
        row if len(row) >= len(spans) else aligned_cells(line, spans) or row
        for row, line in zip(rows, lines, strict=True)
    ]
