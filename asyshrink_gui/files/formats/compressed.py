"""Files inside zip, gzip, bzip2 and xz. They are unpacked to the disk, and never past the limit."""

import bz2
import gzip
import lzma
import re
import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PurePosixPath
from typing import IO, Any, BinaryIO, cast

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Source, measured, parsing
from asyshrink_gui.files.formats.parts import read_parts
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

SUFFIXES = (".zip", ".gz", ".bz2", ".xz")
ZIP = b"PK\x03\x04"
ZIP_ERRORS = (zipfile.BadZipFile, RuntimeError, OSError, lzma.LZMAError)

_STREAMS: dict[str, tuple[bytes, Callable[..., Any]]] = {
    "gzip": (rb"\x1f\x8b\x08", gzip.open),
    "bzip2": (rb"BZh\d1AY&SY", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
}
_CHUNK_BYTES = 1 << 20
_HELD_IN_MEMORY = 1 << 24
_ENCRYPTED = 1

_InnerReader = Callable[[Source], Step[list[Frame]]]


def recognises(source: Source) -> bool:
    return source.head.startswith(ZIP) or any(re.match(sign, source.head) for sign, _ in _STREAMS.values())


def member_names(source: Source) -> list[str]:
    """Return the names in a zip file, in small letters. None if it is no zip file, or a damaged one."""
    if not source.head.startswith(ZIP):
        return []
    try:
        with parsing("ZIP", *ZIP_ERRORS), zipfile.ZipFile(source.file) as archive:
            return [name.replace("\\", "/").lower() for name in archive.namelist()]
    except FileError:
        return []


def read(source: Source, read_inner: _InnerReader) -> Step[list[Frame]]:
    if source.head.startswith(ZIP):
        return (yield from _read_zip(source, read_inner))
    kind = next(kind for kind, (sign, _) in _STREAMS.items() if re.match(sign, source.head))
    source.file.seek(0)

    def unpacking(_: float) -> None:
        source.progress(0.3 * source.file.tell() / source.size)

    name = source.name[: -len(source.suffix)] if source.suffix in SUFFIXES else source.name
    with _STREAMS[kind][1](source.file) as stream, _unpacked(stream, kind, source, unpacking) as file:
        return (yield from read_inner(_inner(source, name, file, sub_progress(source.progress, 0.3, 1))))


@contextmanager
def opened_zip(source: Source) -> Iterator[tuple[zipfile.ZipFile, dict[str, zipfile.ZipInfo]]]:
    """Yield the archive and its files, without folders and what systems hide in them."""
    with parsing("ZIP", *ZIP_ERRORS):
        archive = zipfile.ZipFile(source.file)
    with archive:
        members = {
            member.filename: member
            for member in archive.infolist()
            if member.file_size and not re.search(r"(^|/)(\.[^/.]|__MACOSX/|~\$)", member.filename)
        }
        if any(member.flag_bits & _ENCRYPTED for member in members.values()):
            raise FileError(tr("The archive has a password. Unpack it, and open the file inside."))
        limits.check_unpacked(sum(member.file_size for member in members.values()))
        limits.check_points(0, series=len(members))
        yield archive, members


@contextmanager
def unpacked_member(source: Source, archive: zipfile.ZipFile, name: str, progress: Progress) -> Iterator[Source]:
    with parsing("ZIP", *ZIP_ERRORS):
        try:
            stream = archive.open(name)
        except NotImplementedError as error:
            raise FileError(tr("The archive is packed in a way that cannot be read. Unpack it first.")) from error
    with stream, _unpacked(stream, "ZIP", source, sub_progress(progress, 0, 0)) as file:
        yield _inner(source, name, file, progress)


def _read_zip(source: Source, read_inner: _InnerReader) -> Step[list[Frame]]:
    with opened_zip(source) as (archive, members):
        if "[Content_Types].xml" in members or "mimetype" in members:
            raise FileError(tr("This is a document, not a workbook. Copy its table and paste it, or save it as CSV."))

        def read_member(name: str, options: ImportOptions, progress: Progress) -> Step[list[Frame] | None]:
            def beside(other: str) -> bytes | None:
                if (path := str(PurePosixPath(name).parent / PurePosixPath(other).name)) not in members:
                    return None
                with unpacked_member(source, archive, path, sub_progress(progress, 0, 0)) as neighbour:
                    return neighbour.contents()

            with unpacked_member(source, archive, name, progress) as member:
                frames = yield from read_inner(replace(member, beside=beside, options=options))
            series = [one for frame in frames for one in frame.series]
            source.budget.hold(sum(len(one.y) for one in series), len(series))
            return frames or None

        # A WFDB header stands for its signal file.
        names = [name for name in members if not name.endswith(".dat") or f"{name[:-4]}.hea" not in members]
        return (yield from read_parts(source, names, read_member))


def _inner(source: Source, name: str, file: BinaryIO, progress: Progress) -> Source:
    size, head = measured(name, file)
    return replace(source, name=name, file=file, size=size, head=head, progress=progress)


@contextmanager
def _unpacked(stream: IO[bytes], kind: str, source: Source, progress: Progress) -> Iterator[BinaryIO]:
    with tempfile.SpooledTemporaryFile(_HELD_IN_MEMORY) as file:
        while True:
            progress(0.0)
            with parsing(kind, *ZIP_ERRORS):
                piece = stream.read(_CHUNK_BYTES)
            if not piece:
                break
            source.budget.unpack(len(piece))
            file.write(piece)
        file.seek(0)
        yield cast(BinaryIO, file)
