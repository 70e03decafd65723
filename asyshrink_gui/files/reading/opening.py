"""Opening a file or a paste, whatever its format."""

import io
import os
import stat
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Outcome, Sheets, Step, TopLines, attempt
from asyshrink_gui.files.common.source import Neighbours, Source, measured
from asyshrink_gui.files.model import Document, ImportOptions, Page, Preview, Series
from asyshrink_gui.files.reading.options import check_options, import_options
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.text import tr


def read_file(path: str | Path, options: ImportOptions | None = None, progress: Progress = no_progress) -> Document:
    path = Path(path)
    return _read(path.name, _opened(path), options or ImportOptions(), progress, path).value


def read_series(path: str | Path, **options: Any) -> list[Series]:
    """Return each signal in a file, with its rows in the file's order.

    The fields of ImportOptions, given as keywords, override the guesses.
    Raises a ValueError that names the cause if the file cannot be read or holds no series.
    """
    if not isinstance(path, str | os.PathLike):
        raise FileError(tr("Give the file's path, not a {kind}.", kind=type(path).__name__))
    return list(read_file(path, import_options(options)).series)


def read_text(text: str, name: str, options: ImportOptions | None = None, progress: Progress = no_progress) -> Document:
    """Read a paste."""
    return _read_paste(text, name, options or ImportOptions(), progress).value


def preview_file(
    path: str | Path, options: ImportOptions, whole: bool = False, progress: Progress = no_progress
) -> Preview:
    path = Path(path)
    return _preview(_read(path.name, _opened(path), options, progress, path, preview=not whole))


def preview_text(
    text: str, name: str, options: ImportOptions, whole: bool = False, progress: Progress = no_progress
) -> Preview:
    return _preview(_read_paste(text, name, options, progress, preview=not whole))


def _read_paste(
    text: str, name: str, options: ImportOptions, progress: Progress, preview: bool = False
) -> Outcome[Document]:
    file = nullcontext(io.BytesIO(text.encode(errors="replace")))
    return _read(name, file, replace(options, encoding=None), progress, None, preview)  # a paste is text already


def _preview(read: Outcome[Document]) -> Preview:
    top, sheets = read.last(TopLines) or TopLines(()), read.last(Sheets) or Sheets(())
    document, problem = (None, str(read.result)) if isinstance(read.result, FileError) else (read.result, "")
    return Preview(top.lines, document, problem, read.last(Page), sheets.names)


@contextmanager
def _opened(path: Path) -> Iterator[BinaryIO]:
    try:
        if "\0" in str(path):
            raise FileNotFoundError
        if not stat.S_ISREG(path.stat().st_mode):
            raise FileError(tr("“{name}” is a folder or a device. Choose a file name.", name=path.name))
        with path.open("rb") as file:
            yield file
    except (FileNotFoundError, NotADirectoryError) as error:
        raise FileError(tr("“{path}” does not exist. It may have been moved or renamed.", path=path)) from error
    except PermissionError as error:
        raise FileError(
            tr("“{name}” is locked or you may not read it. Close it in other programs and try again.", name=path.name)
        ) from error
    except OSError as error:
        raise FileError(tr("“{name}” could not be read ({cause}).", name=path.name, cause=error.strerror)) from error


def _beside(path: Path) -> Neighbours:
    def read(name: str) -> bytes | None:
        # A header names its files, but may not lead out of its folder.
        if "\0" in name or not (other := path.parent / Path(name).name).is_file():
            return None
        with _opened(other) as file:
            limits.check_bytes(other.stat().st_size)
            return file.read()

    return read


def _read(
    name: str,
    opening: AbstractContextManager[BinaryIO],
    options: ImportOptions,
    progress: Progress,
    path: Path | None,
    preview: bool = False,
) -> Outcome[Document]:
    from asyshrink_gui.files.reading.dispatch import read_frames
    from asyshrink_gui.files.reading.document import build_document

    def steps() -> Step[Document]:
        try:
            # Files hold infinities and huge numbers, which the readers turn into gaps.
            with opening as file, np.errstate(all="ignore"):
                check_options(options)
                source = Source(name, file, *measured(name, file), progress, preview, options=options)
                read = attempt(read_frames(replace(source, beside=_beside(path)) if path else source))
                yield from read.findings  # a preview shows the lines even if they hold no series
                document = build_document(name, read, options)
        except MemoryError as error:
            raise FileError(tr("There is not enough memory to open the file. Export a part of it.")) from error
        progress(1.0)
        return replace(document, path=path)

    return attempt(steps())
