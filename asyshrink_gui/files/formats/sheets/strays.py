"""Where the cells of an xlsx or xlsb sheet stand, and leaving out the few that stand far from the rest."""

import re
import struct
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from asyshrink_gui.progress import Progress

# A cell that closes at once has only a style, and takes no room.
_FILLED_CELL = re.compile(rb"""[<:]c [^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>/]*>""")
_WHOLE_CELL = re.compile(rb"""<((?:\w+:)?c) [^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>/]*>.*?</\1>""", re.DOTALL)
_ROW_RECORD, _CELL_RECORDS = 0, range(2, 12)
_SMALL_SPAN = 200_000  # cells
_MOST_STRAYS = 15  # too few for a table
_FAR_ROWS, _FAR_COLUMNS = 1000, 20


@dataclass
class Extent:
    """How many cells each row and each column has. Both count from 1."""

    rows: Counter[int] = field(default_factory=Counter)
    columns: Counter[int] = field(default_factory=Counter)

    def see_xml(self, piece: bytes) -> None:
        if cells := _FILLED_CELL.findall(piece):
            letters, numbers = zip(*cells, strict=True)
            self.rows.update(map(int, numbers))
            self.columns.update({column_number(name): count for name, count in Counter(letters).items()})

    def see_records(self, data: bytes, progress: Progress) -> None:
        for row, column, _ in _records(data, progress):
            if column:
                self.rows[row] += 1
                self.columns[column] += 1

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
    for place, before in pairwise(places[: _MOST_STRAYS + 1]):
        beyond += counts[place]
        if beyond <= min(_MOST_STRAYS, counts.total() / 3) and place - before > far:
            last = before
    return last


def xml_within(data: bytes, corner: tuple[int, int], dropped: list[tuple[int, int]]) -> bytes:
    def kept(cell: re.Match[bytes]) -> bytes:
        row, column = int(cell[3]), column_number(cell[2])
        if row <= corner[0] and column <= corner[1]:
            return cell[0]
        dropped.append((row, column))
        return b""

    return _WHOLE_CELL.sub(kept, data)


def records_within(data: bytes, corner: tuple[int, int], dropped: list[tuple[int, int]], progress: Progress) -> bytes:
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
