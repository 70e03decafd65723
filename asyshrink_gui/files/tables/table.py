"""From the lines of one table to its series."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.axis.choice import is_named_x
from asyshrink_gui.files.axis.pairing import frames_from
from asyshrink_gui.files.common.findings import NameLines, Note, Step, guess
from asyshrink_gui.files.common.frames import Frame, FrameColumn
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.fields import note_empty_columns
from asyshrink_gui.files.tables.layout import columns
from asyshrink_gui.files.tables.layout.frequencies import by_frequency
from asyshrink_gui.files.tables.layout.header import Header
from asyshrink_gui.files.tables.layout.location import LocatedTable, settings_of
from asyshrink_gui.files.tables.layout.settings import InstrumentSettings
from asyshrink_gui.files.tables.layout.wrapping import regrouped, value_count
from asyshrink_gui.files.tables.row_parsing import TableLayout, fields_of
from asyshrink_gui.files.tables.text.grid import Grid, filled_width
from asyshrink_gui.files.values.kinds import NUMBER, TEXT
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def read_table(
    grid: Grid, table: LocatedTable, title: str, options: ImportOptions, progress: Progress
) -> Step[list[Frame]]:
    block, count = table.block, options.series_count
    last = int(block.rows[-1]) + 1 if grid.lines.whole else None
    yield guess(first_data_line=int(block.rows[0]) + 1, last_data_line=last, series_count=count)
    rows = block.rows if count else (yield from columns.aligned_rows(grid, block, table.header, options))
    if len(rows) < 2:
        return []
    kinds, width = columns.column_kinds(grid, rows), filled_width(block.model.pattern)
    beside = columns.side_settings(grid, rows, kinds, table.header)
    settings = settings_of(grid, table, sorted(beside), value_count(grid, table) // count if count else 0)
    header = yield from _final_header(table.header, settings, width, options)
    if multiplier := settings.multiplier():
        text = tr("The file states a multiplier of {value}. The values are shown without it.", value=multiplier)
        yield Note(f"{title}: {text}" if title else text)
    frames: list[Frame] = []
    for name, own, channel in _parts(grid, table, rows, settings):
        own_kinds = _kinds(kinds if own is rows else columns.column_kinds(grid, own), beside, options)
        layout = TableLayout(grid, own_kinds, header, settings.decimal_mark())
        fields = yield from fields_of(layout, own, options, progress)
        if count and any(field.is_number for field in fields):
            (fields, own), header = regrouped(fields, own, count), Header()
        fields = [_with_unit(field, settings.unit(channel or field.place), header.names[:width]) for field in fields]
        if channel:
            fields[0] = replace(fields[0], name=fields[0].name or name)
        yield from note_empty_columns(header, fields, beside | kinds.keys())
        sampling = (lambda _, channel=channel: settings.sampling(channel)) if channel else settings.sampling
        found = yield from frames_from(f"{title} {name}".strip(), fields, own, sampling, options)
        # The finest frequency comes first, and is the one to open.
        frames += [replace(frame, aside=bool(frames) and not channel) for frame in found]
    return frames


def _final_header(header: Header, settings: InstrumentSettings, width: int, options: ImportOptions) -> Step[Header]:
    """Settings may list the names that the header lacks."""
    if len(header.names) < width and options.header_line is None and (listed := settings.names(width)):
        header = Header(listed)
    yield guess(header_line=header.lines[0] + 1 if header.lines else 0)
    yield NameLines(header.lines)
    return header


def _with_unit(field: FrameColumn, stated: str, names: Sequence[str]) -> FrameColumn:
    """The name of the column after one called "unit" is no unit."""
    return field if field.unit or is_named_x(field) or stated in names[1:] else replace(field, unit=stated)


def _parts(
    grid: Grid, table: LocatedTable, rows: Indices, settings: InstrumentSettings
) -> Iterator[tuple[str, Indices, int]]:
    """Yield the name and the rows of each thing that the table stacks, and the column of its settings, or 0."""
    counts = settings.counts()
    if len(table.block.model.places) == 1 and len(counts) > 1 and sum(counts.values()) == len(rows):
        parts = np.split(rows, np.cumsum(list(counts.values()))[:-1])
        for number, (place, own) in enumerate(zip(counts, parts, strict=True), 1):
            yield tr("Channel {number}", number=number), own, place
    elif frequencies := by_frequency(grid, rows, table.block.model):
        yield from ((tr(name), own, 0) for name, own in frequencies.items())
    else:
        yield "", rows, 0


def _kinds(kinds: dict[int, str], beside: set[int], options: ImportOptions) -> dict[int, str]:
    """A column that the user calls a series holds numbers, however many of its cells are words."""
    wanted = {number - 1 for number in options.series_columns or ()}
    return {
        place: NUMBER if kind == TEXT and place in wanted else kind
        for place, kind in kinds.items()
        if place not in beside - wanted
    }
