"""The sizes that an .xls file claims, checked against its length and against the limits of the format."""

import struct

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.formats.sheets.stray_cells import Extent
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_LAST_SECTOR = 0xFFFFFFFA  # higher numbers are marks, such as the end of a chain
_SMALL_STREAM = 4096  # shorter streams live in 64-byte sectors inside the root's stream
_STREAM, _ROOT = 2, 5

_SHEET, _START, _STRINGS, _DIMENSIONS, _NUMBER_RUN, _PASSWORD = 0x85, 0x809, 0xFC, 0x200, 0xBD, 0x2F
_CELLS = frozenset({0x06, 0xBD, 0xD6, 0xFD, 0x203, 0x204, 0x205, 0x27E})
_BLANK_RECORD = b"\x01\x02"  # the kind of record of a blank cell
_ROWS, _COLUMNS = 65_536, 256


def xls_without_strays(data: bytes, dropped: list[tuple[int, int]], progress: Progress) -> bytes:
    """Check the file, and turn the record of each stray cell into one that means nothing."""
    for stream, cells in check_xls(data, progress):
        extent, places = Extent(), [struct.unpack_from("<HH", stream, start + 4) for start in cells]
        for row, column in places:
            extent.see(row + 1, column + 1)
        rows, columns = extent.corner_without_strays()
        for start, (row, column) in zip(cells, places, strict=True):
            if row >= rows or column >= columns:
                record = stream[start : start + 4 + struct.unpack_from("<H", stream, start + 2)[0]]
                if data.count(record) == 1:  # not where the end of a sector parts it
                    data = data.replace(record, _BLANK_RECORD + record[2:])
                    dropped.append((row + 1, column + 1))
    return data


def check_xls(data: bytes, progress: Progress) -> list[tuple[bytes, list[int]]]:
    """Return each sheet's stream and where its cells start. Raise one of DAMAGE if the file is damaged."""
    streams = _Container(data).workbooks()
    if not streams:  # Word and several instruments use the same container
        raise FileError(
            tr("This is not a workbook. Open it in the program that wrote it, and export it as text or CSV.")
        )
    return [(stream, cells) for stream in streams for cells in _check_records(stream, progress)]


def password_error() -> FileError:
    return FileError(tr("The workbook has a password. Save a copy without it, and open that."))


class _Container:
    """A compound file: streams stored as chains of sectors."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        (shift,) = struct.unpack_from("<H", data, 30)
        fields = struct.unpack_from("<9I", data, 40)
        directories, tables, self.directory, _, _, self.small_table, small_tables, extension, extensions = fields
        if shift not in (9, 12) or max(directories, tables, small_tables, extensions) > len(data) >> shift:
            raise ValueError
        self.size = 1 << shift
        sectors = list(struct.unpack_from("<109I", data, 76))
        while extension < _LAST_SECTOR:
            *more, extension = np.frombuffer(self._sector(extension), "<u4").tolist()
            sectors += more
            if len(sectors) > len(data) // 4:
                raise ValueError
        used = [sector for sector in sectors if sector < _LAST_SECTOR]
        if len(used) > len(data) >> shift:
            raise ValueError
        self.links = np.frombuffer(b"".join(map(self._sector, used)), "<u4")

    def workbooks(self) -> list[bytes]:
        """Return the workbook's streams. The others are only checked for their size."""
        entries = list(struct.iter_unpack("<64sHB49xIII", self._read(self.directory)))
        small_links = np.frombuffer(self._read(self.small_table), "<u4")
        pool = self._read(entries[0][3])
        found: list[bytes] = []
        for name, _, kind, first, size, high_size in entries:
            if kind in (_STREAM, _ROOT) and (size > len(self.data) or (high_size and self.size > 512)):
                raise ValueError
            label = name.decode("utf-16-le", "replace").partition("\0")[0].lower()
            if label == "encryptedpackage":
                raise password_error()
            if label in ("workbook", "book"):
                if size > len(self.data) or len(found) > 1:
                    raise ValueError
                if size < _SMALL_STREAM:
                    found.append(b"".join(pool[64 * n : 64 * n + 64] for n in _chain(small_links, first))[:size])
                else:
                    found.append(self._read(first)[:size])
        return found

    def _sector(self, number: int) -> bytes:
        start = (number + 1) * self.size
        if start >= len(self.data):
            raise ValueError
        return self.data[start : start + self.size].ljust(self.size, b"\0")

    def _read(self, first: int) -> bytes:
        return b"".join(map(self._sector, _chain(self.links, first)))


def _chain(links: AnyArray, sector: int) -> list[int]:
    chain: list[int] = []
    while sector < _LAST_SECTOR:
        if len(chain) >= len(links):  # the chain has a loop
            raise ValueError
        chain.append(sector)
        sector = int(links[sector])
    return chain


def _check_records(stream: bytes, progress: Progress) -> list[list[int]]:
    cells: list[list[int]] = [[]]
    sheets, starts = set(), set()
    position = count = 0
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        body = stream[position + 4 : position + 4 + size]
        if kind == _PASSWORD:
            raise password_error()
        if kind == _START:
            starts.add(position)
            cells.append([])
        elif kind == _SHEET:
            sheets.add(struct.unpack_from("<I", body)[0])
        elif not _is_valid(kind, body, len(stream)):
            raise ValueError
        elif kind in _CELLS:
            cells[-1].append(position)
        position, count = position + 4 + size, count + 1
        if count % 10_000 == 0:
            progress(min(1.0, position / len(stream)))
    if not sheets <= starts:
        raise ValueError
    return cells


def _is_valid(kind: int, body: bytes, stream_size: int) -> bool:
    if kind in _CELLS:
        last = struct.unpack_from("<H", body, len(body) - 2)[0] if kind == _NUMBER_RUN else 0
        return bool(max(struct.unpack_from("<HH", body)[1], last) < _COLUMNS)
    if kind == _DIMENSIONS:
        top, bottom, left, right = struct.unpack_from("<IIHH" if len(body) >= 14 else "<4H", body)
        # An end of zero means that the writer did not fill it in.
        in_order = not bottom or not right or (top <= bottom and left <= right)
        return bool(in_order and max(top, bottom) <= _ROWS and max(left, right) <= _COLUMNS + 1)
    return kind != _STRINGS or struct.unpack_from("<II", body)[1] <= stream_size
