"""What a format's reader is given, and how a format declares itself."""

import io
import struct
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import BinaryIO

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.progress import Cancelled, Progress
from asyshrink_gui.text import tr

HEAD_BYTES = 1 << 16
PREVIEW_BYTES = 1 << 21
PREVIEW_ROWS = 20_000
PREVIEW_LINES = 200

# What parsing bytes that are not as the format describes can raise.
PARSE_ERRORS: tuple[type[BaseException], ...] = (
    ValueError,
    LookupError,
    ArithmeticError,
    EOFError,
    RecursionError,
    struct.error,
    zlib.error,
)

# Gives the bytes of a file in the same folder or archive, or None.
Neighbours = Callable[[str], bytes | None]


@dataclass(frozen=True)
class Source:
    """An open file, a paste or a member of an archive."""

    name: str
    file: BinaryIO
    size: int
    head: bytes  # the first HEAD_BYTES
    progress: Progress
    preview: bool = False  # the first rows are enough
    beside: Neighbours = lambda name: None
    budget: limits.MemoryBudget = field(default_factory=limits.MemoryBudget)  # shared with all that is packed inside
    options: ImportOptions = field(default_factory=ImportOptions)

    @property
    def suffix(self) -> str:
        return PurePath(self.name).suffix.lower()

    def rows_wanted(self, rows: int) -> int:
        return min(rows, PREVIEW_ROWS) if self.preview else rows

    def contents(self) -> bytes:
        self.file.seek(0)
        return self.file.read()


def measured(name: str, file: BinaryIO) -> tuple[int, bytes]:
    """Return the size and the head of a file that is neither empty nor too large."""
    size = file.seek(0, io.SEEK_END)
    limits.check_bytes(size)
    if not size:
        raise FileError(tr("“{name}” is empty.", name=name))
    file.seek(0)
    return size, file.read(HEAD_BYTES)


# A reader that has nothing to report need not be a step.
Reader = Callable[[Source], Step[list[Frame]] | list[Frame]]


@dataclass(frozen=True)
class Format:
    suffixes: tuple[str, ...]
    recognises: Callable[[Source], bool]  # by the content wherever that tells, since suffixes often lie
    read: Reader


def damaged(kind: str) -> FileError:
    return FileError(tr("This {kind} file is damaged or incomplete. Get a new copy, or export it again.", kind=kind))


@contextmanager
def parsing(kind: str, *more: type[BaseException]) -> Iterator[None]:
    """Report as damage whatever goes wrong in taking a file apart. A library may raise `more`."""
    try:
        yield
    except (FileError, Cancelled, MemoryError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except PARSE_ERRORS + more as error:
        raise damaged(kind) from error
