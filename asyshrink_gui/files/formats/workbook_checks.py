"""Checks made before calamine sees a workbook.

It sets memory aside for the whole rectangle that a sheet claims, and ends the process if there is not enough.
"""

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.formats.xls_checks import check_xls
from asyshrink_gui.files.intake import limits
from asyshrink_gui.files.intake.source import Source, damaged
from asyshrink_gui.progress import Progress, portion
from asyshrink_gui.text import tr

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, ValueError, IndexError, RuntimeError, OSError)
_PIECE = 1 << 18
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)((?:\s[^>]*)?)>")
_ODS_REPEAT = re.compile(rb"""-repeated=["'](\d+)""")
# A cell that closes at once has only a style, and takes no room.
_FILLED_CELL = re.compile(rb"""[<:]c [^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>/]*>""")


def check_workbook(source: Source, progress: Progress) -> None:
    source.file.seek(0)
    try:
        if source.head.startswith(COMPOUND_FILE):
            limits.check_unpacked(source.size)
            check_xls(source.file.read(), progress)
        else:
            with zipfile.ZipFile(source.file) as archive:
                _check_archive(archive, progress)
    except FileError:
        raise
    except _DAMAGE as error:
        raise damaged("Excel/OpenDocument") from error


def _check_archive(archive: zipfile.ZipFile, progress: Progress) -> None:
    members = archive.infolist()
    names = [member.filename.replace("\\", "/").lower() for member in members]
    if "content.xml" not in names and not any(name.endswith("workbook.xml") for name in names):
        raise FileError(tr("This is a ZIP archive, not an xlsx or ods workbook. Unpack it, or save the data as CSV."))
    total, done = max(1, sum(member.file_size for member in members)), 0
    limits.check_unpacked(total)
    for member, name in zip(members, names, strict=True):
        pieces = _pieces(archive, member, portion(progress, done / total, (done + member.file_size) / total))
        done += member.file_size
        if name == "content.xml":
            _check_ods(pieces)
        elif name.endswith(".xml") and not name.endswith("calcchain.xml"):
            _check_xlsx_part(pieces)


def _check_xlsx_part(pieces: Iterator[bytes]) -> None:
    rows = columns = 0
    for piece in pieces:
        if cells := _FILLED_CELL.findall(piece):
            letters, numbers = zip(*cells, strict=True)
            rows = max(rows, *map(int, set(numbers)))
            columns = max(columns, *map(_column_number, set(letters)))
            limits.check_cells(rows * columns)
        # Room is also set aside for as many strings as the table of them announces.
        if any(int(count) > limits.MOST_SHEET_CELLS for count in re.findall(rb'uniqueCount="(\d+)', piece)):
            raise ValueError


def _check_ods(pieces: Iterator[bytes]) -> None:
    """Follow the repeat counts, with which a few bytes can fill millions of cells."""
    row = column = rows = columns = earlier = 0
    for piece in pieces:
        for tag, attributes in _ODS_TAG.findall(piece):
            repeat = int(found[1]) if (found := _ODS_REPEAT.search(attributes)) else 1
            if tag == b"table":  # all sheets are held at once
                earlier, row, rows, columns = earlier + rows * columns, 0, 0, 0
            elif tag == b"table-row":
                row, column = row + repeat, 0
            else:
                column += repeat
                if b"value" in attributes or b"formula" in attributes:
                    rows, columns = row, max(columns, column)
        limits.check_cells(earlier + rows * columns)


def _pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo, progress: Progress) -> Iterator[bytes]:
    """Yield a member's XML, cut between tags. Reading it to the end verifies its size and checksum."""
    rest = b""
    with archive.open(member) as file:
        while block := file.read(_PIECE):
            progress(file.tell() / member.file_size)
            whole, end, tail = (rest + block).rpartition(b">")
            rest = tail[-_PIECE:]
            yield whole + end


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters[:8].upper():
        number = 26 * number + letter - ord("A") + 1
    return number
