"""From lines to tables of series: read them, check the reading, and try its alternatives."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.findings import Findings, line_list, note_skipped
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.model import ImportOptions, Page
from asyshrink_gui.files.tables.layout.blocks import ROWS_OF_A_REAL_TABLE, Block, find_blocks
from asyshrink_gui.files.tables.layout.location import LocatedTable, title_of, with_headers
from asyshrink_gui.files.tables.layout.orientation import tables_across
from asyshrink_gui.files.tables.layout.scales import RowTable
from asyshrink_gui.files.tables.layout.transposed import transposed
from asyshrink_gui.files.tables.layout.wrapping import with_short_end
from asyshrink_gui.files.tables.plausibility import Doubt, doubt_about_form, doubts_about, skipped_lines
from asyshrink_gui.files.tables.table import read_table
from asyshrink_gui.files.tables.text.grid import BLANK, Grid
from asyshrink_gui.files.tables.text.lines import Lines
from asyshrink_gui.files.values.cells import as_text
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
    options, waiting = findings.options, sub_progress(progress, 0, 0)
    down = replace(options, header_line=None, first_data_line=None, last_data_line=None) if options.across else options
    blocks = find_blocks(grid, down, waiting)
    across = tables_across(grid, blocks, findings)
    findings.record_guess(across=bool(across))
    if across or options.across:
        frames, doubts = _read_across(grid, across, blocks, findings, progress), list[Doubt]()
    else:
        frames, doubts = _read_down(grid, blocks, findings, progress)
    page = Page(
        len(grid),
        grid.lines.__getitem__,
        grid.cells,
        findings.whole,
        tuple(findings.uses),
        tuple(findings.name_lines),
        bool(across),
    )
    return _Reading(frames, findings, page, doubts)


def _read_down(
    grid: Grid, blocks: list[Block], findings: Findings, progress: Progress
) -> tuple[list[Frame], list[Doubt]]:
    tables = _located(grid, blocks, findings, progress)
    skipped = skipped_lines(grid, tables)
    if tables:
        note_skipped(skipped, findings)
    doubts = list(doubts_about(grid, tables, skipped, findings))
    frames = _read_tables(grid, tables, findings, progress, titled=len(tables) > 1)
    if tables and not doubts and findings.options == ImportOptions():
        has_x = all(one.x_name != tr("Row") for frame in frames for one in frame.series)
        doubts += doubt_about_form(grid, tables, skipped, has_x)
    return frames, doubts


def _read_across(
    grid: Grid, tables: list[RowTable], blocks: list[Block], findings: Findings, progress: Progress
) -> list[Frame]:
    """Read each table that runs across, and any long one beside them that runs down."""
    findings.note(tr("The series run along the rows, so each row was read as a column."))
    options = findings.options
    if options.x_column or options.series_columns:  # the user has pointed at one table
        tables, blocks = tables[:1], []
    used = np.zeros(len(grid), bool)
    for table in tables:
        used[table.rows] = used[table.top : table.scale.line + 1 if table.scale else 0] = True
    others = [block for block in blocks if block.weight >= ROWS_OF_A_REAL_TABLE and not used[block.rows].any()]
    frames: dict[int, list[Frame]] = {}
    for done, table in enumerate(tables):
        # The guesses and the cells that the import dialog shows are those of the first table, the largest.
        own = findings.trial() if done else findings
        found = _read_turned(
            grid, table, options, own, not done, sub_progress(progress, done / len(tables), (done + 1) / len(tables))
        )
        title = title_of(grid, int(np.flatnonzero(used[: table.top]).max(initial=-1)) + 1, table.top)
        if table.scale and table.top < table.scale.line:  # a block for one well has its name before the cycles
            title = title or as_text(grid.cells(table.top)[0])
        frames[table.top] = [replace(frame, name=title) for frame in found] if len(tables) > 1 or others else found
        if done:
            findings.adopt(own)
    for block in others:
        own = Findings(ImportOptions(), sheet=findings.sheet, given=findings.asked)
        frames[int(block.rows[0])] = _read_tables(
            grid, _located(grid, [block], own, progress), own, sub_progress(progress, 1, 1), titled=True
        )
        used[block.rows] = True
        findings.adopt(own)
    note_skipped(np.setdiff1d(unused := np.flatnonzero(~used), grid.where(unused, {BLANK})), findings)
    return [frame for top in sorted(frames) for frame in frames[top]]


def _read_turned(
    grid: Grid, table: RowTable, options: ImportOptions, findings: Findings, is_main: bool, progress: Progress
) -> list[Frame]:
    if (turned := transposed(grid, table, options, keep_places=is_main)) is None:
        return []
    waiting = sub_progress(progress, 0, 0)
    findings.options = replace(options, across=True, **turned.switch)
    upright = Grid(turned.lines, "\t", waiting, grid.decimal_mark, grid.separator)
    tables = _located(upright, find_blocks(upright, findings.options, waiting), findings, progress)
    tables = [replace(one, header=replace(one.header, coordinates=turned.coordinates)) for one in tables]
    return _read_tables(upright, tables, findings, progress, titled=False)


def _located(grid: Grid, blocks: list[Block], findings: Findings, progress: Progress) -> list[LocatedTable]:
    if findings.options.series_count:
        blocks = [replace(block, rows=with_short_end(grid, block)) for block in blocks]
    return with_headers(grid, blocks, findings, sub_progress(progress, 0, 0))


def _read_tables(
    grid: Grid, tables: list[LocatedTable], findings: Findings, progress: Progress, titled: bool
) -> list[Frame]:
    frames: dict[int, list[Frame]] = {}
    total, done = sum(len(table.block.rows) for table in tables), 0
    # The longest goes first, so that the guesses on record are its own.
    for table in sorted(tables, key=lambda table: -len(table.block.rows)):
        step = sub_progress(progress, done / total, (done + len(table.block.rows)) / total)
        done += len(table.block.rows)
        title = title_of(grid, table.top, min(table.header.lines, default=int(table.block.rows[0]))) if titled else ""
        try:
            frames[int(table.block.rows[0])] = read_table(grid, table, title, findings, step)
        except FileError as error:
            if not frames:
                raise
            lines_lost = line_list(table.block.rows)
            findings.note(tr("The table at lines {lines} was skipped. {cause}", lines=lines_lost, cause=error))
    return [frame for top in sorted(frames) for frame in frames[top]]
