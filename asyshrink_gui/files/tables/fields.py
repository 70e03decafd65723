"""Turning columns of cells into columns of values."""

import re
from collections.abc import Sequence

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.files.axis.calendar import TIME_WORDS
from asyshrink_gui.files.common.findings import Note, Step, doubt, note_lines, short_list
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.common.words import mentions, vocabulary
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.column_pairs import with_neighbours
from asyshrink_gui.files.tables.layout.columns import CellColumn
from asyshrink_gui.files.tables.layout.header import Header
from asyshrink_gui.files.values.cells import Cells, as_text, bare, shape_of
from asyshrink_gui.files.values.dates import parse_clocks, parse_dates
from asyshrink_gui.files.values.kinds import CLOCK, DATE, NUMBER, kind_of
from asyshrink_gui.files.values.numbers import DASHES, Numbers, parse_numbers
from asyshrink_gui.files.values.short_dates import with_short_dates
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import mark, tr

_AMOUNTS = vocabulary("vol volume volumen umsatz cap count shares sales revenue views followers population")
_DATE_NAMES = vocabulary("date datum data fecha day dia tag")
_DOTTED = re.compile(r" *\d\d?\.(\d\d)\.\d\d *")
_HOURS_AND_MINUTES = re.compile(r" *\d+:\d\d *")
_DAY_AND_MONTH = re.compile(r" *(0?[1-9]|[12]\d|3[01])\.(?:0[1-9]|1[0-2]) *")


def parse_fields(
    columns: Sequence[CellColumn],
    marks: dict[int, str],
    header: Header,
    lines: Indices,
    options: ImportOptions,
    progress: Progress,
) -> Step[list[FrameColumn]]:
    fields: list[FrameColumn] = []
    for count, column in enumerate(columns):
        step = sub_progress(progress, count / len(columns), (count + 1) / len(columns))
        name, unit, unread = header.name(column.place), header.unit(column.place), lines[:0]
        kind, cells = _true_kind(column.kind, _without(column.cells, options.missing_values or ()), name, fields)
        may_be_x = count == 0 or column.place + 1 == options.x_column
        values: AnyArray
        if kind == NUMBER and not (count == 0 and len(columns) > 1 and _is_day_and_month(cells, name)):
            numbers = yield from _numbers(cells, marks[column.place], name, options, step)
            values, unread, unit = numbers.values, numbers.unread, unit or numbers.unit
        elif kind == DATE and (dates := (yield from parse_dates(cells, name, options, step))):
            values, unread = dates
        elif kind == CLOCK:
            (values, unread), unit = parse_clocks(cells, step), "s"
            if count == 0 and options.x_step is None:
                yield from _doubt_about_hours(cells, values)
        else:
            values = _texts(cells, len(lines), step)
            if may_be_x or mentions(name, _DATE_NAMES):
                values = yield from with_short_dates(values, options)
        if options.across and not (name or may_be_x):
            name = tr("Line {number}", number=column.place + 1)
        fields.append(
            FrameColumn(column.place, name, values, unit, kind == CLOCK, header.coordinates.get(column.place, ()))
        )
        text = mark("Cells of “{name}” that could not be read ({count} in all), by line: {lines}.")
        yield from note_lines(text, lines[unread], name=fields[-1].label)
        column.cells.batches.clear()  # the text is no longer needed, and the next column needs the room
    return (yield from with_neighbours(fields))


def _doubt_about_hours(cells: Cells, seconds: Floats) -> Step[None]:
    """A time such as 0:30 that counts from the start of a run is as often minutes and seconds. A whole day is not."""
    is_bare = all(_HOURS_AND_MINUTES.fullmatch(cell) for cell in cells.batches[0].split("\n", 50)[:50])
    if is_bare and len(seconds) > 2 and seconds[0] == 0 == np.ptp(np.diff(seconds)) and seconds[-1] < 23 * 3600:
        second = bare(cells.batches[0].split("\n", 2)[1])
        text = tr("“{time}” was read as hours and minutes, but it could be minutes and seconds.", time=second)
        yield doubt(text, tr("Read minutes and seconds"), x_column=0, x_start=0.0, x_step=float(seconds[1]) / 60)


def _numbers(cells: Cells, mark: str, name: str, options: ImportOptions, progress: Progress) -> Step[Numbers]:
    numbers = parse_numbers(cells, mark, mentions(name, _AMOUNTS), progress)
    if numbers.unit in ("K", "M"):
        yield Note(
            tr("Every number in “{name}” ends in {unit}, which was taken as its unit.", name=name, unit=numbers.unit)
        )
    if len(numbers.dashes) and DASHES.isdisjoint(options.missing_values or ()) and _lacks_its_zeros(numbers.values):
        numbers.values[numbers.dashes] = 0
        text = tr("A dash in “{name}” was read as 0, since the column marks its gaps in another way.", name=name)
        yield doubt(text, tr("Read a dash as missing"), missing_values=(*(options.missing_values or ()), "-"))
    return numbers


def _lacks_its_zeros(values: Floats) -> bool:
    """Statistical offices write a dash for "exactly nothing". The column then comes close to 0, but never holds it."""
    low, high = np.fmin.reduce(values), np.fmax.reduce(values)
    return bool(2 * low - high <= 0 <= 2 * high - low and not (values == 0).any())


def note_empty_columns(header: Header, fields: Sequence[FrameColumn], filled: set[int]) -> Step[None]:
    """Name them, or the user would look for them among the series. `filled` holds the places with any cells."""
    sparse = {field.place for field in fields if field.is_number and np.count_nonzero(~np.isnan(field.values)) < 2}
    # A number under the name, where a unit would stand, makes it a setting such as "Increment".
    names = [
        f"“{name}”"
        for place, name in enumerate(header.names)
        if name and (place in sparse or place not in filled) and kind_of(shape_of(header.unit(place))) != NUMBER
    ]
    if names:
        shown = short_list(names)
        yield Note(
            tr("Columns with too few values to make a series ({count} in all): {names}.", count=len(names), names=shown)
        )


def _true_kind(kind: str, cells: Cells, name: str, before: Sequence[FrameColumn]) -> tuple[str, Cells]:
    """05.00.00 is a time, where the name says so and it follows a date or cannot be one."""
    top = cells.batches[0]
    if kind != DATE or not mentions(name, TIME_WORDS) or not all(map(_DOTTED.fullmatch, top.split("\n", 20)[:20])):
        return kind, cells
    if (before and before[-1].is_date) or any(not 1 <= int(middle) <= 12 for middle in _DOTTED.findall(top)):
        return CLOCK, Cells([batch.replace(".", ":") for batch in cells.batches])
    return kind, cells


def _is_day_and_month(cells: Cells, name: str) -> bool:
    """31.01 before 01.02 is a day without its year, which as a number would put the rows out of order."""
    if not mentions(name, _DATE_NAMES):
        return False
    days = [_DAY_AND_MONTH.fullmatch(cell) for cell in cells.batches[0].split("\n", 400)[:400]]
    return all(days) and len({day[1] for day in days if day}) > 3


def _without(cells: Cells, missing: tuple[str, ...]) -> Cells:
    """Empty the cells that hold one of the user's words for "missing". Numbers are matched by value later."""
    unwanted = {word.strip() for word in missing if any(letter.isalpha() for letter in word)}
    if not unwanted:
        return cells
    return Cells(
        ["\n".join("" if bare(cell) in unwanted else cell for cell in batch.split("\n")) for batch in cells.batches]
    )


def _texts(cells: Cells, count: int, progress: Progress) -> AnyArray:
    texts, done = np.empty(count, dtype=object), 0
    for batch in cells.with_progress(progress):
        written = batch.split("\n")
        shared = {cell: as_text(cell) for cell in set(written)}  # a label that repeats is held once
        texts[done : done + len(written)] = [shared[cell] for cell in written]
        done += len(written)
    return texts
