"""From the rows of a table to its fields, by the fast path where the numbers are plain."""

from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.common.findings import Doubt, Step, attempt
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.fields import parse_fields
from asyshrink_gui.files.tables.layout import columns
from asyshrink_gui.files.tables.layout.header import Header
from asyshrink_gui.files.tables.text.grid import Grid
from asyshrink_gui.files.values.decimal_mark import decimal_marks, effective_separator
from asyshrink_gui.files.values.kinds import NUMBER
from asyshrink_gui.progress import Progress, sub_progress


@dataclass(frozen=True)
class TableLayout:
    grid: Grid
    kinds: dict[int, str]
    header: Header
    stated_mark: str


def fields_of(table: TableLayout, rows: Indices, options: ImportOptions, progress: Progress) -> Step[list[FrameColumn]]:
    return (yield from _plain_fields(table, rows, options, progress)) or (
        yield from _parsed(table, rows, options, progress)
    )[0]


def _plain_fields(
    table: TableLayout, rows: Indices, options: ImportOptions, progress: Progress
) -> Step[list[FrameColumn]]:
    """Take the numbers that the grid has parsed already, if the other rows show that they mean what they seem to."""
    grid, kinds, header = table.grid, table.kinds, table.header
    if not grid.plain or set(kinds.values()) != {NUMBER}:
        return []
    stretches, is_written = [], np.ones(len(rows), bool)
    for start, plain in grid.plain.items():
        first, end = np.searchsorted(rows, [start, start + len(plain.values)]).tolist()
        if first and end - first == len(plain.values) and plain.values.shape[1] > max(kinds):
            stretches.append((slice(first, end), plain))
            is_written[first:end] = False
    written = np.flatnonzero(is_written)
    trial = attempt(_parsed(table, rows[written], options, progress))
    fields, marks = trial.value
    all_marks = {plain.mark for _, plain in stretches if plain.mark} | set(marks.values())
    if (
        trial.all(Doubt)
        or len(all_marks) > 1
        or not all(field.is_number and field.unit == header.unit(field.place) for field in fields)
    ):
        return []
    yield from trial.findings
    for count, field in enumerate(fields):
        values = np.empty(len(rows))
        values[written] = field.values
        for places, plain in stretches:
            values[places] = plain.values[:, field.place]
        fields[count] = replace(field, values=values)
    return fields


def _parsed(
    table: TableLayout, rows: Indices, options: ImportOptions, progress: Progress
) -> Step[tuple[list[FrameColumn], dict[int, str]]]:
    """Return the fields, and the decimal mark of each column of numbers."""
    grid, kinds, header = table.grid, table.kinds, table.header
    cut = columns.cut_columns(grid, rows, kinds, sub_progress(progress, 0, 0.3))
    numeric = {column.place: column.cells for column in cut if column.kind == NUMBER}
    if grid.decimal_mark:
        marks = dict.fromkeys(numeric, grid.decimal_mark)
    else:
        stated, habit = table.stated_mark, effective_separator(grid.lines[int(rows[0])], grid.written_with)
        guessed = yield from decimal_marks(
            list(numeric.values()), habit, stated, options, sub_progress(progress, 0.3, 0.35)
        )
        marks = dict(zip(numeric, guessed, strict=True))
    return (yield from parse_fields(cut, marks, header, rows, options, sub_progress(progress, 0.35, 0.95))), marks
