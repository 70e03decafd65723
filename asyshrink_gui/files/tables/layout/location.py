"""Where each table stands, with its header, its heading and the settings around it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.tables.layout.blocks import Block, find_blocks
from asyshrink_gui.files.tables.layout.columns import SIDE_SETTINGS_REACH
from asyshrink_gui.files.tables.layout.header import Header, find_header
from asyshrink_gui.files.tables.layout.numeric_names import header_numbers, starts_with_names
from asyshrink_gui.files.tables.layout.settings import InstrumentSettings
from asyshrink_gui.files.tables.text.grid import BLANK, BLANKS, COMMENT_MARK, Grid
from asyshrink_gui.files.values.kinds import EMPTY, TEXT
from asyshrink_gui.progress import Progress

_SETTINGS_REACH = 200  # lines


@dataclass(frozen=True)
class LocatedTable:
    block: Block
    header: Header
    top: int  # the first line after the table before
    all_rows: Indices  # with those above the user's first line of data


def with_headers(grid: Grid, blocks: Sequence[Block], findings: Findings, progress: Progress) -> list[LocatedTable]:
    tables: list[LocatedTable] = []
    options, top = findings.options, 0
    for block in blocks:
        whole = block
        top = min(top, int(block.rows[0]))
        if findings.asked.first_data_line and not findings.options.across and not tables:
            # Rows that the user leaves out still stand between the header and the rest.
            uncut = find_blocks(grid, replace(options, first_data_line=None, last_data_line=None), progress)
            whole = next((other for other in uncut if other.rows[0] < block.rows[0] <= other.rows[-1]), block)
            # Unless they are no rows at all, but the numbers of a header.
            whole = block if header_numbers(grid, whole)[0] else whole
        chosen = options.header_line if not tables or options.header_line == 0 else None
        header = find_header(grid, whole, top, chosen)
        may_be_names = (
            chosen is None and _names_few(header, whole) and (options.first_data_line or 0) != whole.rows[0] + 1
        )
        if may_be_names and starts_with_names(grid, whole, findings):
            chosen, whole = int(whole.rows[0]) + 1, Block(whole.rows[1:], whole.model)
            header, axes = find_header(grid, whole, top, chosen), header
            if header.names and not header.names[0] and is_x_name(axes.name(0)):
                header = replace(header, names=[axes.name(0), *header.names[1:]], lines=(*header.lines, *axes.lines))
        kept = Block(block.rows[np.searchsorted(block.rows, whole.rows[0]) :], block.model)
        tables.append(LocatedTable(kept, header, top, whole.rows))
        top = int(block.rows[-1]) + 1
    return tables


def _names_few(header: Header, block: Block) -> bool:
    """A line such as "Time, Wavelength" names the two axes of a matrix, and leaves its columns to the next line."""
    return sum(map(bool, header.names)) <= min(2, len(block.model.places) / 2) if header.lines else True


def settings_of(grid: Grid, table: LocatedTable, beside: list[int], points: int = 0) -> InstrumentSettings:
    """`points` is the length of the series, where that is not the number of rows."""
    first = int(table.all_rows[0])
    rows = []
    for line in range(max(table.top, first - _SETTINGS_REACH), first):
        text = grid.lines[line]
        # Between blanks, the words of a label would be cells of their own.
        is_prose = grid.separator == BLANKS or grid.separator not in text
        rows.append(_label_and_value(COMMENT_MARK.sub("", text, count=1)) if is_prose else grid.cells(line))
    for line in table.all_rows[:SIDE_SETTINGS_REACH].tolist() if beside else []:
        cells = grid.cells(line)
        rows += [[cells[place] for place in beside if place < len(cells)], []]
    return InstrumentSettings(
        rows, int(np.searchsorted(table.all_rows, table.block.rows[0])), points or len(table.all_rows)
    )


def _label_and_value(text: str) -> list[str]:
    if ":" in text or "=" in text or text.count(", ") > 2:
        return re.split(r"[;\t]|, ", text)
    return re.split(r"[,;\s]+(?=[+-]?\d)|[,;\t](?=\S)", text, maxsplit=1)


def title_of(grid: Grid, top: int, start: int) -> str:
    """Return the first line of the paragraph that leads to the table at line `start`, if it is a heading."""
    title = ""
    for line in range(start - 1, max(top, start - _SETTINGS_REACH) - 1, -1):
        if grid.pattern(line) == BLANK and title:
            break
        text = grid.lines[line].strip(grid.separator + " ")
        is_heading = grid.pattern(line).strip(EMPTY) == TEXT or grid.separator == BLANKS or COMMENT_MARK.match(text)
        if is_heading and not text.startswith(("**", ">>")) and any(letter.isalpha() for letter in text):
            title = text.strip('[]#*>"<:= ')[:80]
    return title
