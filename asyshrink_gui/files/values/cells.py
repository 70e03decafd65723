"""The cells of a column, held compactly and handled a batch at a time."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.progress import Progress

_TO_NINES = bytes.maketrans(b"012345678", b"999999999")
_BATCH_CHARACTERS = 1 << 15
_WRAPPED = re.compile(r"""'(.*)'|="(.*)\"""")


@dataclass
class Cells:
    """Each batch is its cells joined by line ends: a tenth of the memory of separate strings."""

    batches: list[str] = field(default_factory=list)

    def extend(self, cells: list[str]) -> None:
        text = "\n".join(cells)
        if self.batches and len(self.batches[-1]) < _BATCH_CHARACTERS:
            self.batches[-1] += "\n" + text
        else:
            self.batches.append(text)

    def with_progress(self, progress: Progress) -> Iterator[str]:
        for place, batch in enumerate(self.batches):
            progress(place / len(self.batches))
            yield batch


def line_count(text: str) -> int:
    return int(np.count_nonzero(np.frombuffer(text.encode(), np.uint8) == ord("\n"))) + 1  # beats str.count


def lines_at(text: str, places: Indices) -> list[str]:
    """Return a few lines without the cost of splitting them all."""
    data = text.encode()
    ends = np.flatnonzero(np.frombuffer(b"\n" + data + b"\n", np.uint8) == ord("\n"))
    return [data[a : b - 1].decode() for a, b in zip(ends[places].tolist(), ends[places + 1].tolist(), strict=True)]


def shape_of(text: str) -> str:
    """Turn every digit into 9. A million cells have few shapes, and each is examined only once."""
    return text.encode().translate(_TO_NINES).decode()


def bare(cell: str) -> str:
    """Remove blanks and single quotes around a cell."""
    cell = cell.strip()
    if cell[:1] in ("'", "=") and (wrapped := _WRAPPED.fullmatch(cell)):
        return (wrapped[1] or wrapped[2] or "").strip()
    return cell


def as_text(cell: str) -> str:
    """Return a cell as a label, without the apostrophe that keeps a spreadsheet from running it."""
    cell = bare(cell)
    return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell
