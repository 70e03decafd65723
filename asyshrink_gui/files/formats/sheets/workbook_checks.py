"""Checks made before calamine sees a workbook.

It sets memory aside for the whole rectangle that a sheet claims, and ends the process if there is not enough.
"""

import io
import math
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from typing import BinaryIO

from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Note, Step, short_list
from asyshrink_gui.files.common.source import Source, parsing
from asyshrink_gui.files.formats.compressed import ZIP_ERRORS
from asyshrink_gui.files.formats.sheets.stray_cells import (
    Extent,
    cell_name,
    ods_extents,
    ods_within,
    records_within,
    xml_within,
)
from asyshrink_gui.files.formats.sheets.xls_checks import check_xls, password_error, xls_without_strays
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

KIND = "Excel/OpenDocument"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_CHUNK_BYTES = 1 << 18
_XLS_NUMBER_FORMAT = re.compile(rb"(\xe0\x00\x14\x00..)..", re.DOTALL)  # in the record of a cell style


# Returns a part of a workbook without its strays, and adds those to the list.
Trimmer = Callable[[bytes, list[tuple[int, int]]], bytes]


def checked_workbook(source: Source, progress: Progress) -> Step[BinaryIO]:
    """Return the file, or a copy without the stray cells that would make a sheet vast."""
    dropped: list[tuple[int, int]] = []
    with parsing(KIND, *ZIP_ERRORS):
        if source.head.startswith(COMPOUND_FILE):
            source.budget.unpack(source.size)
            copy = xls_without_strays(source.contents(), dropped, progress)
        else:
            with zipfile.ZipFile(source.file) as archive:
                source.budget.unpack(sum(member.file_size for member in archive.infolist()))
                if not (trimmers := _check_archive(archive, progress)):
                    return source.file
                copy = _rewritten(
                    archive, lambda name, data: trimmers[name](data, dropped) if name in trimmers else data
                )
    if dropped:
        cells = short_list([cell_name(*cell) for cell in dropped])
        yield Note(tr("Stray cells far from the data were left out: {cells}.", cells=cells))
    return io.BytesIO(copy)


def without_styles(file: BinaryIO, progress: Progress) -> bytes | None:
    """Return a copy in which no number is shown as a date. None for OpenDocument, which stores dates as text."""
    file.seek(0)
    data = file.read()
    with parsing(KIND, *ZIP_ERRORS):
        if data.startswith(COMPOUND_FILE):
            data = _XLS_NUMBER_FORMAT.sub(lambda style: style[1] + b"\0\0", data)
            check_xls(data, progress)
            return data
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "content.xml" in archive.namelist():
                return None
            return _rewritten(archive, lambda name, part: b"" if re.search(r"styles\.(xml|bin)$", name) else part)


def _rewritten(archive: zipfile.ZipFile, change: Callable[[str, bytes], bytes]) -> bytes:
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as written:
        for name in dict.fromkeys(archive.namelist()):
            if data := change(name, archive.read(name)):
                written.writestr(name, data)
    return copy.getvalue()


def _check_archive(archive: zipfile.ZipFile, progress: Progress) -> dict[str, Trimmer]:
    """Return the way to mend each part that has strays."""
    members = {member.filename.replace("\\", "/").lower(): member for member in archive.infolist()}
    if len(members) < len(archive.infolist()):
        raise ValueError
    if "meta-inf/manifest.xml" in members and b"encryption-data" in archive.read(members["meta-inf/manifest.xml"]):
        raise password_error()
    total, done = max(1, sum(member.file_size for member in members.values())), 0
    trimmers: dict[str, Trimmer] = {}
    for name, member in members.items():
        step, extent = sub_progress(progress, done / total, (done + member.file_size) / total), Extent()
        done += member.file_size
        if name == "content.xml":
            extents = ods_extents(_pieces(archive, member, step))
            corners = {sheet: each.corner_without_strays() for sheet, each in extents.items()}
            limits.check_cells(sum(map(math.prod, corners.values())))  # all sheets are held at once
            if any(corners[sheet] != each.corner() for sheet, each in extents.items()):
                trimmers[member.filename] = partial(ods_within, corners)
        elif name.endswith(".xml") and not name.endswith("calcchain.xml"):
            for piece in _pieces(archive, member, step):
                extent.see_xml(piece)
                # Room is also set aside for as many strings as the table of them announces.
                if any(int(count) > limits.MAX_SHEET_CELLS for count in re.findall(rb'uniqueCount="(\d+)', piece)):
                    raise ValueError
        elif re.search(r"worksheets/(?!binaryindex)[^/]+\.bin$", name):
            extent.see_records(archive.read(member), step)
        corner = extent.corner_without_strays()
        limits.check_cells(math.prod(corner))
        if corner != extent.corner():
            in_records = partial(records_within, corner, sub_progress(progress, 1, 1))
            trimmers[member.filename] = in_records if name.endswith(".bin") else partial(xml_within, corner)
    return trimmers


def _pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo, progress: Progress) -> Iterator[bytes]:
    """Yield a member's XML, cut between tags. Reading it to the end verifies its size and checksum."""
    rest = b""
    with archive.open(member) as file:
        while block := file.read(_CHUNK_BYTES):
            progress(file.tell() / member.file_size)
            whole, end, tail = (rest + block).rpartition(b">")
            rest = tail[-_CHUNK_BYTES:]
            yield whole + end
