"""What a format's reader is given, and how a format declares itself."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import BinaryIO

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

HEAD_BYTES = 1 << 16
PREVIEW_ROWS = 5000
PREVIEW_LINES = 200


@dataclass(frozen=True)
class Source:
    """An open file or a paste."""

    name: str
    file: BinaryIO
    size: int
    head: bytes  # the first HEAD_BYTES
    progress: Progress
    preview: bool = False  # the first rows are enough

    def rows_wanted(self, rows: int) -> int:
        return min(rows, PREVIEW_ROWS) if self.preview else rows


@dataclass(frozen=True)
class Format:
    suffixes: tuple[str, ...]
    recognises: Callable[[bytes], bool]  # by the head of the file, since suffixes often lie
    read: Callable[[Source, Findings], list[Frame]]


def damaged(kind: str) -> FileError:
    return FileError(tr("This {kind} file is damaged or incomplete. Get a new copy, or export it again.", kind=kind))
