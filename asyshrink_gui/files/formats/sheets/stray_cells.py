"""Where the cells of a sheet stand, and leaving out the few that stand far from the rest."""

import re
import struct
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from asyshrink_gui.progress import Progress

# A cell that closes at once has only a style, and takes no room.
_FILLED_CELL = re.compile(rb"""[<:]c [^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>/]*>""")
_WHOLE_CELL = re.compile(rb"""<((?:\w+:)?c) [^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>/]*>.*?</\1>""", re.DOTALL)
_ROW_RECORD, _CELL_RECORDS = 0, range(2, 12)
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)((?:\s[^>]*)?)>")
_ODS_REPEAT = re.compile(rb"""table:number-\w+-repeated=["'](\d+)["']""")
_SMALL_SPAN = 200_000  # cells
_MAX_STRAYS = 15  # too few for a table
_FAR_ROWS, _FAR_COLUMNS = 1000, 20


@dataclass
class Extent:
    """How many cells each row and each column has. Both count from 1."""

    rows: Counter[int] = field(default_factory=Counter)
    columns: Counter[int] = field(default_factory=Counter)

    def see(self, row: int, column: int, count: int = 1) -> None:
        self.rows[row] += count
        self.columns[column] += count

    def see_xml(self, piece: bytes) -> None:
        if cells := _FILLED_CELL.findall(piece):
            letters, numbers = zip(*cells, strict=True)
            self.rows.update(map(int, numbers))
            self.columns.update({column_number(name): count for name, count in Counter(letters).items()})

    def see_records(self, data: bytes, progress: Progress) -> None:
        for row, column, _ in _records(data, progress):
            if column:
                self.see(row, column)

    def corner(self) -> tuple[int, int]:
        return max(self.rows, default=0), max(self.columns, default=0)

    def corner_without_strays(self) -> tuple[int, int]:
        rows, columns = self.corner()
        if rows * columns < max(_SMALL_SPAN, 4 * self.rows.total()):
            return rows, columns
        return _last_near(self.rows, _FAR_ROWS), _last_near(self.columns, _FAR_COLUMNS)


def _last_near(counts: Counter[int], far: int) -> int:
    places = sorted(counts, reverse=True)
    last, beyond = places[0], 0
    for place, before in pairwise(places[: _MAX_STRAYS + 1]):
        beyond += counts[place]
        if beyond <= min(_MAX_STRAYS, counts.total() / 3) and place - before > far:
            last = before
    return last


def xml_within(corner: tuple[int, int], data: bytes, dropped: list[tuple[int, int]]) -> bytes:
    def kept(cell: re.Match[bytes]) -> bytes:
        row, column = int(cell[3]), column_number(cell[2])
        if row <= corner[0] and column <= corner[1]:
            return cell[0]
        dropped.append((row, column))
        return b""

    return _WHOLE_CELL.sub(kept, data)


class OdsWalk:
    """Follows the repeat counts, with which a few bytes can fill millions of cells."""

    def __init__(self) -> None:
        self.sheet, self.row, self.column, self._height = -1, 0, 0, 1

    def filled(self, tag: re.Match[bytes]) -> int:
        """Step past a tag, to the last row and column that it covers. Return how many cells it fills."""
        kind, attributes = tag.groups()
        repeat = int(found[1]) if (found := _ODS_REPEAT.search(attributes)) else 1
        if kind == b"table":
            self.sheet, self.row = self.sheet + 1, 0
        elif kind == b"table-row":
            self.row, self.column, self._height = self.row + repeat, 0, repeat
        else:
            self.column += repeat
            return repeat * self._height if b"value" in attributes or b"formula" in attributes else 0
        return 0


def ods_extents(pieces: Iterable[bytes]) -> dict[int, Extent]:
    walk, extents = OdsWalk(), defaultdict[int, Extent](Extent)
    for piece in pieces:
        for tag in _ODS_TAG.finditer(piece):
            if count := walk.filled(tag):
                extents[walk.sheet].see(walk.row, walk.column, count)
    return extents


def ods_within(corners: dict[int, tuple[int, int]], data: bytes, dropped: list[tuple[int, int]]) -> bytes:
    walk = OdsWalk()

    def kept(tag: re.Match[bytes]) -> bytes:
        if not walk.filled(tag) or (walk.row <= corners[walk.sheet][0] and walk.column <= corners[walk.sheet][1]):
            return tag[0]
        dropped.append((walk.row, walk.column))
        repeat = found[0] if (found := _ODS_REPEAT.search(tag[2])) else b""
        return b"<table:%s %s%s>" % (tag[1], repeat, b"/" * tag[2].endswith(b"/"))

    return _ODS_TAG.sub(kept, data)


def records_within(corner: tuple[int, int], progress: Progress, data: bytes, dropped: list[tuple[int, int]]) -> bytes:
    kept = bytearray()
    for row, column, record in _records(data, progress):
        if column and (row > corner[0] or column > corner[1]):
            dropped.append((row, column))
        else:
            kept += data[record]
    return bytes(kept)


def _records(data: bytes, progress: Progress) -> Iterator[tuple[int, int, slice]]:
    """Yield each record of an xlsb sheet with its row, and its column if it is a filled cell, or else 0."""
    end = row = count = 0
    while end < len(data):
        start = end
        kind, end = _short_number(data, end)
        size, body = _short_number(data, end)
        end, count = body + size, count + 1
        if count % 10_000 == 0:
            progress(start / len(data))
        if kind == _ROW_RECORD:
            row = struct.unpack_from("<I", data, body)[0] + 1
        yield row, struct.unpack_from("<I", data, body)[0] + 1 if kind in _CELL_RECORDS else 0, slice(start, end)


def _short_number(data: bytes, offset: int) -> tuple[int, int]:
    """Read seven bits from each byte, until one lacks the eighth. Return the number and where it ends."""
    number = 0
    for count in range(4):
        number |= (data[offset + count] & 0x7F) << 7 * count
        if data[offset + count] < 0x80:
            break
    return number, offset + count + 1


def column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:8].upper():
        number = 26 * number + letter - ord("A") + 1
    return number


def cell_name(row: int, column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"
