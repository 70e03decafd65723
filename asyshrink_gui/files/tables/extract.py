"""From lines to tables of series: the steps, in order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis.choice import is_named_x
from asyshrink_gui.files.axis.framing import frames_from
from asyshrink_gui.files.intake.findings import Findings, line_list
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.tables import columns
from asyshrink_gui.files.tables.blocks import Block, find_blocks
from asyshrink_gui.files.tables.fields import note_empty_columns, parse_fields
from asyshrink_gui.files.tables.grid import BLANK, BLANKS, COMMENT_MARK, JOINED, Grid
from asyshrink_gui.files.tables.header import Header, find_header
from asyshrink_gui.files.tables.lines import Lines
from asyshrink_gui.files.tables.numeric_names import starts_with_names
from asyshrink_gui.files.tables.settings import Settings
from asyshrink_gui.files.tables.sideways import turned
from asyshrink_gui.files.values.decimal_mark import decimal_marks, telling_separator
from asyshrink_gui.files.values.kinds import EMPTY, NUMBER, TEXT
from asyshrink_gui.progress import Progress, portion
from asyshrink_gui.text import tr

_SETTINGS_REACH = 200  # lines


@dataclass(frozen=True)
class _Located:
    block: Block
    header: Header
    top: int  # the first line after the table before
    all_rows: Indices  # with those above the user's first line of data


def extract_frames(
    lines: Lines, separator: str, findings: Findings, progress: Progress, decimal_mark: str = ""
) -> list[Frame]:
    """Read every table. A sheet gives its `decimal_mark`, which it knows from the types of its cells."""
    grid = Grid(lines, separator, portion(progress, 0, 0.25))
    blocks = find_blocks(grid, findings.options, portion(progress, 0.25, 0.3))
    laid_out_by_user = findings.options.header_line is not None or findings.options.first_data_line
    if len(blocks) == 1 and not laid_out_by_user and (upright := turned(grid, blocks[0])):
        findings.note(tr("The series run along the rows, so each row was read as a column."))
        grid = Grid(upright, "\t", portion(progress, 0.3, 0.3))
        blocks = find_blocks(grid, findings.options, portion(progress, 0.3, 0.3))
    tables = _with_headers(grid, blocks, findings, portion(progress, 0.3, 0.3))
    if not tables:
        return []
    _note_skipped(grid, tables, findings)
    frames: dict[int, list[Frame]] = {}
    total, done = sum(len(table.block.rows) for table in tables), 0
    # The longest goes first, so that the guesses on record are its own.
    for table in sorted(tables, key=lambda table: -len(table.block.rows)):
        step = portion(portion(progress, 0.3, 1), done / total, (done + len(table.block.rows)) / total)
        done += len(table.block.rows)
        title = _title(grid, table) if len(tables) > 1 else ""
        try:
            frames[table.top] = _read_table(grid, table, title, separator, decimal_mark, findings, step)
        except FileError as error:
            if not frames:
                raise
            lines_lost = line_list(table.block.rows)
            findings.note(tr("The table at lines {lines} was skipped. {cause}", lines=lines_lost, cause=error))
    return [frame for top in sorted(frames) for frame in frames[top]]


def _with_headers(grid: Grid, blocks: Sequence[Block], findings: Findings, progress: Progress) -> list[_Located]:
    tables: list[_Located] = []
    options, top = findings.options, 0
    for block in blocks:
        whole = block
        if options.first_data_line and not tables:
            # Rows that the user leaves out still stand between the header and the rest.
            uncut = find_blocks(grid, replace(options, first_data_line=None), progress)
            whole = next((other for other in uncut if other.rows[0] < block.rows[0] <= other.rows[-1]), block)
        chosen = options.header_line if not tables or options.header_line == 0 else None
        header = find_header(grid, whole, top, chosen)
        may_be_names = chosen is None and not header.lines and (options.first_data_line or 0) != whole.rows[0] + 1
        if may_be_names and starts_with_names(grid, whole, findings):
            chosen, whole = int(whole.rows[0]) + 1, Block(whole.rows[1:], whole.model)
            header = find_header(grid, whole, top, chosen)
        kept = Block(block.rows[np.searchsorted(block.rows, whole.rows[0]) :], block.model)
        tables.append(_Located(kept, header, top, whole.rows))
        top = int(block.rows[-1]) + 1
    return tables


def _note_skipped(grid: Grid, tables: Sequence[_Located], findings: Findings) -> None:
    skipped = np.array([pattern != BLANK for pattern in grid.patterns])[grid.pattern_numbers]
    for table in tables:
        rows = table.block.rows
        skipped[rows[0] : rows[-1]] = True  # inside a table, an empty line counts too
        skipped[rows] = False
        skipped[list(table.header.lines)] = False
    lines = np.flatnonzero(skipped)
    lines = np.setdiff1d(lines, grid.where(lines, {JOINED}), assume_unique=True)
    if len(lines):
        findings.note(
            tr("Lines skipped as outside the data ({count} in all): {lines}.", count=len(lines), lines=line_list(lines))
        )


def _read_table(
    grid: Grid, table: _Located, title: str, separator: str, mark: str, findings: Findings, progress: Progress
) -> list[Frame]:
    header, first = table.header, int(table.block.rows[0])
    findings.went_by(header_line=header.lines[0] + 1 if header.lines else 0, first_data_line=first + 1)
    rows = columns.sound_rows(grid, table.block, header, findings)
    if len(rows) < 2:
        return []
    kinds = columns.column_kinds(grid, rows)
    beside = columns.side_settings(grid, rows, kinds, header)
    settings = _settings(grid, table, sorted(beside))
    kinds = {place: kind for place, kind in kinds.items() if place not in beside}
    cut = columns.cut_columns(grid, rows, kinds, portion(progress, 0, 0.3))
    numeric = {column.place: column.cells for column in cut if column.kind == NUMBER}
    if mark:
        marks = dict.fromkeys(numeric, mark)
    else:
        stated, habit = settings.decimal_mark(), telling_separator(grid.lines[first], separator)
        guessed = decimal_marks(list(numeric.values()), habit, stated, findings, portion(progress, 0.3, 0.35))
        marks = dict(zip(numeric, guessed, strict=True))
    fields = parse_fields(cut, marks, header, rows, findings, portion(progress, 0.35, 0.95))
    if multiplier := settings.multiplier():
        findings.note(tr("The file states a multiplier of {value}. The values are shown without it.", value=multiplier))
    fields = [f if f.unit or is_named_x(f) else replace(f, unit=settings.unit(f.place)) for f in fields]
    note_empty_columns(header, fields, beside | kinds.keys(), findings)
    return frames_from(title, fields, rows, settings.sampling, findings)


def _settings(grid: Grid, table: _Located, beside: list[int]) -> Settings:
    first = int(table.all_rows[0])
    rows = []
    for line in range(max(table.top, first - _SETTINGS_REACH), first):
        text = grid.lines[line]
        # Between blanks, the words of a label would be cells of their own.
        is_prose = grid.separator == BLANKS or grid.separator not in text
        rows.append(_label_and_value(COMMENT_MARK.sub("", text, count=1)) if is_prose else grid.cells(line))
    for line in table.all_rows[: columns.SIDE_SETTINGS_REACH].tolist() if beside else []:
        cells = grid.cells(line)
        rows += [[cells[place] for place in beside if place < len(cells)], []]
    return Settings(rows, int(np.searchsorted(table.all_rows, table.block.rows[0])))


def _label_and_value(text: str) -> list[str]:
    if ":" in text or "=" in text:
        return re.split(r"[;\t]|, ", text)
    return re.split(r"[,;\s]+(?=[+-]?\d)", text, maxsplit=1)


def _title(grid: Grid, table: _Located) -> str:
    """Return the first line of the paragraph that leads to the table, if it is a heading."""
    title = ""
    start = min(table.header.lines, default=int(table.block.rows[0]))
    for line in range(start - 1, max(table.top, start - _SETTINGS_REACH) - 1, -1):
        if grid.pattern(line) == BLANK and title:
            break
        text = grid.lines[line].strip(grid.separator + " ")
        is_heading = grid.pattern(line).strip(EMPTY) == TEXT or grid.separator == BLANKS or COMMENT_MARK.match(text)
        if is_heading and not text.startswith(("**", ">>")) and any(letter.isalpha() for letter in text):
            title = text.strip('[]#*>"<:= ')[:80]
    return title
