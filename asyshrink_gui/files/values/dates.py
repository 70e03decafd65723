"""Reading a column of dates or times, all cells of one shape at once."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.cells import Cells, bare, line_count, lines_at, shape_of
from asyshrink_gui.files.values.date_layouts import DateLayout, Part, layout_of
from asyshrink_gui.files.values.date_order import DAY, DayNumbers, choose_dates, pack_day
from asyshrink_gui.files.values.missing import is_missing
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_SECOND = 1_000_000
_NO_ZONE = 9999
_UNREADABLE = -(2**62)


@dataclass(frozen=True)
class _DateCells:
    """The cells of a column, before the order of day and month is known."""

    days: AnyArray  # from pack_day; 0 where the cell holds no date
    times: AnyArray  # microseconds, or _UNREADABLE
    zones: AnyArray  # minutes east of Greenwich


def parse_dates(
    cells: Cells, name: str, options: ImportOptions, progress: Progress
) -> Step[tuple[AnyArray, Indices] | None]:
    """Return the dates and the places of the cells that could not be read, or None for days without years."""
    written = _scan(cells, progress)
    written.days[(written.times < 0) | (written.times > DAY)] = 0
    dates = yield from choose_dates(
        DayNumbers(written.days, written.times, name), lambda row: _cell(cells, row), options
    )
    if dates is None:
        return None
    if written.zones.min() != written.zones.max():
        dates = yield from _in_one_zone(dates, written)
    return dates, _unread(cells, np.flatnonzero(np.isnat(dates)))


def parse_clocks(cells: Cells, progress: Progress) -> tuple[Floats, Indices]:
    """Return times of day or elapsed times in seconds, and the places of the cells that could not be read."""
    written = _scan(cells, progress)
    bad = (written.times == _UNREADABLE) | (written.days != 0)
    seconds = np.where(bad, np.nan, written.times / _SECOND)
    # A stopwatch shows 59:30 and then 1:00:00, so its times before that are minutes and seconds.
    for hour in np.flatnonzero(np.diff(seconds) < 0)[:1] + 1:
        if _cell(cells, hour - 1).count(":") < _cell(cells, hour).count(":") and seconds[hour] >= 3600:
            seconds[:hour] /= 60
    return seconds, _unread(cells, np.flatnonzero(bad))


def _in_one_zone(dates: AnyArray, written: _DateCells) -> Step[AnyArray]:
    """Keep the times as written unless the offset changes, as it does with summer time."""
    zoned = written.zones != _NO_ZONE
    if np.ptp(written.zones[zoned]) == 0 or not (written.times > 0).any():
        return dates
    yield Note(tr("The times have several time zones or offsets, and were converted to UTC."))
    shifted: AnyArray = dates - np.where(zoned, written.zones, 0).astype("timedelta64[m]")
    return shifted


def _scan(cells: Cells, progress: Progress) -> _DateCells:
    parts = [_scan_batch(batch) for batch in cells.with_progress(progress)]
    return _DateCells(*(np.concatenate(arrays) for arrays in zip(*parts, strict=True)))


def _scan_batch(batch: str) -> tuple[AnyArray, AnyArray, AnyArray]:
    count = line_count(batch)
    days, times = np.zeros(count, np.int64), np.full(count, _UNREADABLE, np.int64)
    zones = np.full(count, _NO_ZONE, np.int16)
    for layout, rows, characters in _by_layout(batch, count):
        if layout.date:
            style, *parts = layout.date
            days[rows] = pack_day(style, *(_digits(characters, part) for part in parts))
        times[rows] = _time(layout, characters)
        if layout.zone:
            sign, hours, minutes = layout.zone
            zones[rows] = sign * (60 * _digits(characters, hours) + _digits(characters, minutes))
    return days, times, zones


def _by_layout(batch: str, count: int) -> Iterator[tuple[DateLayout, Indices | slice, AnyArray]]:
    """Yield each layout with its rows and their characters, as a matrix of a byte each."""
    characters = np.frombuffer((batch + "\n").encode("ascii", "replace"), np.uint8)
    shapes = shape_of(batch) + "\n"
    first = shapes[: shapes.index("\n") + 1]
    if len(shapes) == len(first) * count and shapes == first * count:
        if layout := layout_of(first[:-1]):
            yield layout, slice(None), characters.reshape(count, -1)
        return
    each = shapes.split("\n")[:-1]
    numbers = {shape: number for number, shape in enumerate(set(each))}
    row_shapes = np.fromiter(map(numbers.__getitem__, each), np.intp, count)
    starts = np.append(0, np.flatnonzero(characters == ord("\n"))[:-1] + 1)
    for shape, number in numbers.items():
        if layout := layout_of(shape):
            rows = np.flatnonzero(row_shapes == number)
            yield layout, rows, characters[starts[rows, None] + np.arange(len(shape))]


def _digits(characters: AnyArray, part: Part) -> AnyArray:
    if isinstance(part, int):
        return np.full(len(characters), part, np.int64)
    number = np.zeros(len(characters), np.int64)
    for position in range(*part):
        number *= 10
        number += characters[:, position] & 0x0F
    return number


def _time(layout: DateLayout, characters: AnyArray) -> AnyArray | int:
    if layout.clock is None:
        return 0
    hour, minute, second = (_digits(characters, part) for part in layout.clock)
    stopwatch = layout.clock[0] == 0
    valid = (second <= 60) & (stopwatch | (minute < 60))
    if layout.half:
        valid &= (hour <= 12) | (layout.half == "p")
        hour = hour % 12 + (12 if layout.half == "p" else 0)
    time = ((hour * 60 + minute) * 60 + second) * _SECOND
    if layout.whole_days:
        time += _digits(characters, layout.whole_days) * DAY
    if layout.fraction:
        start, end = layout.fraction
        length = min(end - start, 6)
        time += _digits(characters, (start, start + length)) * 10 ** (6 - length)
    return np.where(valid, -time if layout.negative else time, _UNREADABLE)


def _cells_at(cells: Cells, rows: Indices) -> Iterator[str]:
    offset = 0
    for batch in cells.batches:
        end = offset + line_count(batch)
        inside = rows[np.searchsorted(rows, offset) : np.searchsorted(rows, end)]
        if len(inside):
            yield from map(bare, lines_at(batch, inside - offset))
        offset = end


def _cell(cells: Cells, row: int) -> str:
    return next(_cells_at(cells, np.array([row])))


def _unread(cells: Cells, gaps: Indices) -> Indices:
    if not len(gaps):
        return gaps
    unread: Indices = gaps[np.array([not is_missing(cell) for cell in _cells_at(cells, gaps)])]
    return unread
