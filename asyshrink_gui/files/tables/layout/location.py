"""Where each table stands, with its header, its heading and the settings around it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.axis.choice import is_x_name
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.layout.blocks import Block, find_blocks
from asyshrink_gui.files.tables.layout.columns import SIDE_SETTINGS_REACH
from asyshrink_gui.files.tables.layout.header import Header, find_header
from asyshrink_gui.files.tables.layout.header_rows import header_rows
from asyshrink_gui.files.tables.layout.settings import InstrumentSettings
from asyshrink_gui.files.tables.text.grid import BLANK, BLANKS, COMMENT_MARK, Grid
from asyshrink_gui.files.values.kinds import EMPTY, MISSING, NUMBER, TEXT
from asyshrink_gui.progress import Progress

_SETTINGS_REACH = 200  # lines
_ROWS_COMPARED = 30


@dataclass(frozen=True)
class LocatedTable:
    block: Block
    header: Header
    top: int  # the first line after the table before
    all_rows: Indices  # with those above the user's first line of data


def longest(tables: Sequence[LocatedTable]) -> LocatedTable:
    return max(tables, key=lambda table: len(table.block.rows))


def with_headers(grid: Grid, blocks: Sequence[Block], options: ImportOptions, progress: Progress) -> list[LocatedTable]:
    tables: list[LocatedTable] = []
    top = 0
    for block in blocks:
        top, whole = min(top, int(block.rows[0])), block if tables else _uncut(grid, block, options, progress)
        chosen = options.header_line if not tables or options.header_line == 0 else None
        table = LocatedTable(block, find_header(grid, whole, top, chosen), top, whole.rows)
        may_be_names = chosen is None and names_few(table) and options.first_data_line != whole.rows[0] + 1
        tables.append(under_header(grid, table, 1, True) if may_be_names and _starts_with_names(grid, whole) else table)
        top = int(block.rows[-1]) + 1
    return tables


def under_header(grid: Grid, table: LocatedTable, rows: int, are_names: bool) -> LocatedTable:
    """Give the first rows of a table to its header."""
    whole, axes = Block(table.all_rows[rows:], table.block.model), table.header
    header = find_header(grid, whole, table.top, int(table.all_rows[0]) + 1 if are_names else None)
    if not are_names and header.lines and NUMBER in grid.pattern(header.lines[0]):
        header = Header()
    elif header.names and not header.names[0] and is_x_name(axes.name(0)):
        header = replace(header, names=[axes.name(0), *header.names[1:]], lines=(*header.lines, *axes.lines))
    kept = table.block.rows[np.searchsorted(table.block.rows, whole.rows[0]) :]
    return LocatedTable(Block(kept, whole.model), header, table.top, whole.rows)


def _uncut(grid: Grid, block: Block, options: ImportOptions, progress: Progress) -> Block:
    """Rows that the user leaves out still stand between the header and the rest, unless they are that header."""
    if not options.first_data_line or options.across:
        return block
    blocks = find_blocks(grid, replace(options, first_data_line=None, last_data_line=None), progress)
    whole = next((other for other in blocks if other.rows[0] < block.rows[0] <= other.rows[-1]), block)
    above = [one.rows for one in header_rows(grid, whole) if whole.rows[one.rows] <= block.rows[0]]
    return Block(whole.rows[max(above, default=0) :], whole.model)


def _starts_with_names(grid: Grid, block: Block) -> bool:
    """A first row passes for data by a few numbers, but shows that it is none by its words or its empty corner."""
    if len(block.rows) < 3:
        return False
    model = block.model
    first, *rest = (
        grid.pattern(line).ljust(len(model.pattern), EMPTY) for line in block.rows[:_ROWS_COMPARED].tolist()
    )
    kinds = [first[place] for place in model.places]
    if first[model.key] == EMPTY and len(kinds) > 1 and MISSING not in kinds:
        return all(pattern[model.key] != EMPTY for pattern in rest)
    return kinds.count(TEXT) >= len(kinds) / 2


def names_few(table: LocatedTable) -> bool:
    """A line such as "Time, Wavelength" names the two axes of a matrix, and leaves its columns to the next line."""
    return sum(map(bool, table.header.names)) <= min(2, len(table.block.model.places) / 2)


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
