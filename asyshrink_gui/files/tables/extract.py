"""From lines to tables of series: read them, check the reading, and try its alternatives."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.findings import Findings, line_list
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.model import ImportOptions, Page
from asyshrink_gui.files.tables.layout.blocks import Block, find_blocks
from asyshrink_gui.files.tables.layout.location import LocatedTable, title_of, with_headers
from asyshrink_gui.files.tables.layout.transposed import as_one_block, transposed
from asyshrink_gui.files.tables.layout.wrapping import with_short_end
from asyshrink_gui.files.tables.plausibility import Doubt, doubt_about_form, doubts_about, skipped_lines
from asyshrink_gui.files.tables.table import read_table
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.tables.text.lines import Lines
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr


@dataclass(frozen=True)
class _Reading:
    frames: list[Frame]
    findings: Findings
    page: Page
    doubts: list[Doubt]

    @property
    def weight(self) -> float:
        return (
            sum(doubt.weight for doubt in self.doubts) if any(frame.series for frame in self.frames) else float("inf")
        )


def extract_frames(
    lines: Lines, separator: str, findings: Findings, progress: Progress, decimal_mark: str = ""
) -> list[Frame]:
    """Read every table. A sheet gives its `decimal_mark`, which it knows from the types of its cells."""
    grid = Grid(lines, separator, sub_progress(progress, 0, 0.4), decimal_mark)
    findings.page = Page(
        len(grid), grid.lines.__getitem__, grid.cells, findings.whole, across=bool(findings.options.across)
    )
    best = _read(grid, findings.trial(), sub_progress(progress, 0.4, 1))
    waiting = sub_progress(progress, 1, 1)
    for doubt in [doubt for doubt in best.doubts if doubt.weight]:
        other = doubt.switch.get("separator", separator)
        own_grid = grid if other == separator else Grid(lines, other, waiting)
        with suppress(FileError):
            rival = _read(own_grid, findings.trial(**doubt.switch), waiting)
            if rival.weight < best.weight:
                best = replace(rival, doubts=[*rival.doubts, *filter(None, [doubt.reverse_question])])
    for doubt in best.doubts:
        best.findings.ask(doubt.text, doubt.label, **doubt.switch)
    findings.adopt(best.findings)
    findings.guessed, findings.page = best.findings.guessed, best.page
    if best.findings.options.separator:
        findings.guessed = replace(findings.guessed, separator=best.findings.options.separator)
    return best.frames


def _read(grid: Grid, findings: Findings, progress: Progress) -> _Reading:
    page, waiting = Page(len(grid), grid.lines.__getitem__, grid.cells, findings.whole), sub_progress(progress, 0, 0)
    upright, blocks = _oriented(grid, findings, waiting)
    findings.record_guess(across=upright is not grid)
    if findings.options.series_count:
        blocks = [replace(block, rows=with_short_end(upright, block)) for block in blocks]
    tables = with_headers(upright, blocks, findings, waiting)
    doubts: list[Doubt] = []
    skipped = skipped_lines(grid, tables) if upright is grid else np.empty(0, np.intp)
    if upright is grid:
        if len(skipped) and tables:
            count, lines = len(skipped), line_list(skipped)
            findings.note(tr("Lines skipped as outside the data ({count} in all): {lines}.", count=count, lines=lines))
        doubts += doubts_about(grid, tables, skipped, findings)
    frames = _read_tables(upright, tables, findings, progress)
    if upright is grid and tables and not doubts and findings.options == ImportOptions():
        has_x = all(one.x_name != tr("Row") for frame in frames for one in frame.series)
        doubts += doubt_about_form(grid, tables, skipped, has_x)
    page = replace(page, uses=tuple(findings.uses), name_lines=tuple(findings.name_lines), across=upright is not grid)
    return _Reading(frames, findings, page, doubts)


def _oriented(grid: Grid, findings: Findings, progress: Progress) -> tuple[Grid, list[Block]]:
    """Return the lines with their series running down, and the tables among them."""
    options = findings.options
    down = replace(options, header_line=None, first_data_line=None, last_data_line=None) if options.across else options
    blocks = find_blocks(grid, down, progress)
    laid_out = options.header_line is not None or options.first_data_line or options.x_column or options.series_columns
    whole = as_one_block(grid, blocks)
    if not options.across and (options.across is False or laid_out or whole is None):
        return grid, blocks
    largest = max(blocks, key=lambda block: len(block.rows) * len(block.model.places), default=None)
    found = transposed(grid, whole or largest, findings)
    if found is None:
        return grid, [] if options.across else blocks
    findings.note(tr("The series run along the rows, so each row was read as a column."))
    findings.options = replace(options, across=True, **found[1])
    upright = Grid(found[0], "\t", progress, grid.decimal_mark, grid.separator)
    return upright, find_blocks(upright, findings.options, progress)


def _read_tables(grid: Grid, tables: list[LocatedTable], findings: Findings, progress: Progress) -> list[Frame]:
    frames: dict[int, list[Frame]] = {}
    total, done = sum(len(table.block.rows) for table in tables), 0
    # The longest goes first, so that the guesses on record are its own.
    for table in sorted(tables, key=lambda table: -len(table.block.rows)):
        step = sub_progress(progress, done / total, (done + len(table.block.rows)) / total)
        done += len(table.block.rows)
        title = title_of(grid, table) if len(tables) > 1 else ""
        try:
            frames[int(table.block.rows[0])] = read_table(grid, table, title, findings, step)
        except FileError as error:
            if not frames:
                raise
            lines_lost = line_list(table.block.rows)
            findings.note(tr("The table at lines {lines} was skipped. {cause}", lines=lines_lost, cause=error))
    return [frame for top in sorted(frames) for frame in frames[top]]
