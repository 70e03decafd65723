"""From lines to tables of series: choose the layout, read it, and check the reading against the lines."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Bools
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.findings import (
    Doubt,
    NameLines,
    Note,
    Outcome,
    Step,
    attempt,
    guess,
    line_list,
    note_skipped,
    overridden,
)
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.model import Coordinate, ImportOptions, Page, TableCells
from asyshrink_gui.files.tables.layout.blocks import ROWS_OF_A_REAL_TABLE, Block, find_blocks
from asyshrink_gui.files.tables.layout.candidates import choose_arrangement
from asyshrink_gui.files.tables.layout.location import LocatedTable, longest, title_of, with_headers
from asyshrink_gui.files.tables.layout.plates import Plates, as_table
from asyshrink_gui.files.tables.layout.scales import RowTable
from asyshrink_gui.files.tables.layout.transposed import transposed
from asyshrink_gui.files.tables.layout.wrapping import with_short_end
from asyshrink_gui.files.tables.plausibility import (
    doubt_about_count,
    doubt_about_damage,
    doubt_about_form,
    skipped_lines,
    unread_numbers,
)
from asyshrink_gui.files.tables.table import read_table
from asyshrink_gui.files.tables.text.grid import BLANK, Grid
from asyshrink_gui.files.tables.text.lines import Lines
from asyshrink_gui.files.values.cells import as_text
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_NONE = ImportOptions()


@dataclass(frozen=True)
class _Reading:
    frames: list[Frame]
    unread: float = 0  # the share of the rows of numbers that it leaves out
    offer: Doubt | None = None  # to read those instead


def extract_frames(
    lines: Lines,
    separator: str,
    options: ImportOptions,
    progress: Progress,
    decimal_mark: str = "",
    implied: ImportOptions = _NONE,
) -> Step[list[Frame]]:
    """Read every table.

    A sheet gives its `decimal_mark`, which it knows from the types of its cells. `implied` holds the lines of names
    and of data where the format knows them. Unlike the user's choice of lines, they leave the reading open to doubt.
    """
    grid = Grid(lines, separator, sub_progress(progress, 0, 0.4), decimal_mark)
    yield Page(len(grid), lines.__getitem__, grid.cells, lines.whole, across=bool(options.across))
    reading = attempt(_read(grid, options, implied, sub_progress(progress, 0.4, 1)))
    if offer := reading.value.offer:
        waiting = sub_progress(progress, 1, 1)
        other = Grid(lines, offer.switch.separator, waiting) if offer.switch.separator else grid
        rival = attempt(_read(other, options, overridden(implied, offer.switch), waiting))
        if _share_unread(rival) < _share_unread(reading):
            grid, reading = other, rival
            yield guess(separator=offer.switch.separator)
    yield from reading.findings
    yield from filter(None, [reading.value.offer])
    names = tuple(line for found in reading.all(NameLines) for line in found.lines)
    uses, across = tuple(reading.all(TableCells)), bool(reading.guessed.across)
    yield Page(len(grid), lines.__getitem__, grid.cells, lines.whole, uses, names, across)
    return reading.value.frames


def _share_unread(reading: Outcome[_Reading]) -> float:
    found = reading.result
    return found.unread if isinstance(found, _Reading) and any(frame.series for frame in found.frames) else math.inf


def _read(grid: Grid, asked: ImportOptions, implied: ImportOptions, progress: Progress) -> Step[_Reading]:
    options, waiting = overridden(asked, implied), sub_progress(progress, 0, 0)
    down = replace(options, header_line=None, first_data_line=None, last_data_line=None) if options.across else options
    blocks = find_blocks(grid, down, waiting)
    tables = with_headers(grid, blocks, down, waiting)
    chosen = yield from choose_arrangement(
        grid, blocks, tables, asked if implied == _NONE else replace(asked, across=False)
    )
    if chosen.plates:
        return _Reading((yield from _read_plates(grid, chosen.plates, blocks, options, progress)))
    yield guess(across=bool(chosen.across))
    if chosen.across or options.across:
        return _Reading((yield from _read_across(grid, chosen.across, blocks, options, progress)))
    options = replace(options, series_count=chosen.series_count)
    return (yield from _read_down(grid, chosen.tables, asked, options, progress))


def _read_down(
    grid: Grid, tables: Sequence[LocatedTable], asked: ImportOptions, options: ImportOptions, progress: Progress
) -> Step[_Reading]:
    """Where the user has chosen the rows, only signs of damage are reported."""
    if options.series_count:
        tables = [with_short_end(grid, table) for table in tables]
    skipped = skipped_lines(grid, tables)
    yield from note_skipped(skipped)
    frames = yield from _read_tables(grid, tables, options, progress, titled=len(tables) > 1)
    doubts, unread = [*doubt_about_damage(grid, skipped)], 0.0
    is_pointed_at = asked.first_data_line or asked.last_data_line or asked.header_line or asked.series_columns
    offer = None
    if tables and not is_pointed_at and not options.series_count:
        doubts += doubt_about_count(grid, longest(tables))
        unread, offer = unread_numbers(grid, sum(len(table.block.rows) for table in tables), skipped, asked)
    if tables and not (doubts or offer) and options == _NONE:
        has_x = all(one.x_name != tr("Row") for frame in frames for one in frame.series)
        doubts += doubt_about_form(grid, tables, skipped, has_x)
    yield from doubts
    return _Reading(frames, unread, offer)


def _read_across(
    grid: Grid, tables: Sequence[RowTable], blocks: list[Block], options: ImportOptions, progress: Progress
) -> Step[list[Frame]]:
    yield Note(tr("The series run along the rows, so each row was read as a column."))
    if options.x_column or options.series_columns:  # the user has pointed at one table
        tables, blocks = tables[:1], []
    used = np.zeros(len(grid), bool)
    for table in tables:
        used[table.rows] = used[table.top : table.scale.line + 1 if table.scale else 0] = True
    frames: dict[int, list[Frame]] = {}
    for done, table in enumerate(tables):
        if turned := transposed(grid, table, options, keep_places=not done):
            step = sub_progress(progress, done / len(tables), (done + 1) / len(tables))
            reading = attempt(_read_rewritten(grid, turned.lines, turned.options, turned.coordinates, step))
            # The guesses and the cells that the import dialog shows are those of the first table, the largest.
            yield from reading.remarks if done else reading.findings
            frames[table.top] = [replace(frame, name=_title_across(grid, table, used)) for frame in reading.value]
    return (yield from _with_the_rest(grid, frames, blocks, used, progress))


def _title_across(grid: Grid, table: RowTable, used: Bools) -> str:
    title = title_of(grid, int(np.flatnonzero(used[: table.top]).max(initial=-1)) + 1, table.top)
    if table.scale and table.top < table.scale.line:  # a block for one well has its name before the cycles
        return title or as_text(grid.cell(table.top, 0))
    return title


def _read_plates(
    grid: Grid, plates: Plates, blocks: list[Block], options: ImportOptions, progress: Progress
) -> Step[list[Frame]]:
    yield Note(tr("The file holds a grid of values for each reading, so each cell of the grid was read as a series."))
    used, frames = np.zeros(len(grid), bool), {}
    for run in plates.runs:
        lines, layout = as_table(grid, plates, run)
        own = overridden(layout, replace(options, series_count=None))
        reading = attempt(_read_rewritten(grid, lines, own, {}, sub_progress(progress, 0, 0)))
        yield from reading.remarks
        yield guess(series_count=plates.count, decimal_mark=reading.guessed.decimal_mark)
        yield TableCells(run[:, plates.rows].ravel(), (), tuple(plates.columns))
        frames[int(run[0, 0])] = reading.value
        used[run[0, 0] : run[-1, -1] + 1] = True
    return (yield from _with_the_rest(grid, frames, blocks, used, progress))


def _read_rewritten(
    grid: Grid,
    lines: Lines,
    options: ImportOptions,
    coordinates: Mapping[int, tuple[Coordinate, ...]],
    progress: Progress,
) -> Step[list[Frame]]:
    """Read cells of `grid` that were rewritten with a column for each series."""
    waiting = sub_progress(progress, 0, 0)
    upright = Grid(lines, "\t", waiting, grid.decimal_mark, grid.separator)
    tables = with_headers(upright, find_blocks(upright, options, waiting), options, waiting)
    tables = [replace(one, header=replace(one.header, coordinates=coordinates)) for one in tables]
    return (yield from _read_tables(upright, tables, options, progress, titled=False))


def _with_the_rest(
    grid: Grid, frames: Mapping[int, list[Frame]], blocks: list[Block], used: Bools, progress: Progress
) -> Step[list[Frame]]:
    """Add the long tables that run down beside the `used` lines, and put all in the order of their first lines."""
    frames, used, waiting = dict(frames), used.copy(), sub_progress(progress, 1, 1)
    for block in blocks:
        if block.weight >= ROWS_OF_A_REAL_TABLE and not used[block.rows].any():
            reading = attempt(_read_tables(grid, with_headers(grid, [block], _NONE, waiting), _NONE, waiting, True))
            frames[int(block.rows[0])], used[block.rows] = reading.value, True
            yield from reading.remarks
    yield from note_skipped(np.setdiff1d(unused := np.flatnonzero(~used), grid.where(unused, {BLANK})))
    # Only several tables need titles.
    return [frame if len(frames) > 1 else replace(frame, name="") for top in sorted(frames) for frame in frames[top]]


def _read_tables(
    grid: Grid, tables: Sequence[LocatedTable], options: ImportOptions, progress: Progress, titled: bool
) -> Step[list[Frame]]:
    frames: dict[int, list[Frame]] = {}
    total, done = sum(len(table.block.rows) for table in tables), 0
    # The longest goes first, so that the guesses on record are its own.
    for table in sorted(tables, key=lambda table: -len(table.block.rows)):
        step = sub_progress(progress, done / total, (done + len(table.block.rows)) / total)
        done += len(table.block.rows)
        title = title_of(grid, table.top, min(table.header.lines, default=int(table.block.rows[0]))) if titled else ""
        try:
            frames[int(table.block.rows[0])] = yield from read_table(grid, table, title, options, step)
        except FileError as error:
            if not frames:
                raise
            lines_lost = line_list(table.block.rows)
            yield Note(tr("The table at lines {lines} was skipped. {cause}", lines=lines_lost, cause=error))
    return [frame for top in sorted(frames) for frame in frames[top]]
