"""Lines split into cells, and the pattern of kinds that each line has."""

import csv
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.files.tables.text.lines import CONTINUED, Lines
from asyshrink_gui.files.values.cells import shape_of
from asyshrink_gui.files.values.date_layouts import MONTHS
from asyshrink_gui.files.values.kinds import EMPTY, MISSING, NUMBER, VALUES, kind_of
from asyshrink_gui.files.values.plain_rows import PlainRows, parse_plain_rows
from asyshrink_gui.progress import Progress

BLANKS = " "
# The patterns of lines that have no cells.
BLANK = ""
COMMENT = "#"
JOINED = "~"

COMMENT_MARK = re.compile(r"\s*(?:#(?!N/[AD]|NV\b|[A-Z/9]+[!?]|##+(?:[,;\t]|$))|%|//|!)+")
_ROWS_AT_ONCE = 1 << 16
_MONTH = rf"(?i:{'|'.join(MONTHS)})\.?"
_SPACED_DATE = rf"(?:\d\d? +{_MONTH}|{_MONTH}(?: +\d\d?,?)?) +\d{{4}}(?!\S)"
BLANK_SEPARATED_CELL = re.compile(rf"""(?:"[^"]*"|'[^']*'(?!\S)|{_SPACED_DATE}|\S+)(?: [AP]M\b)?""")
_MAY_HOLD_BLANKS = re.compile(r"'| [AP]M|[A-Za-z]{3}\.? +\d")


def split_line(line: str, separator: str) -> list[str]:
    if separator == BLANKS:
        if not _needs_full_parsing(line, separator):
            return line.split()
        return [cell.strip('"') for cell in BLANK_SEPARATED_CELL.findall(line)]
    if '"' in line:
        with suppress(csv.Error):
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return line.split(separator)


def _needs_full_parsing(text: str, separator: str) -> bool:
    return '"' in text or (separator == BLANKS and _MAY_HOLD_BLANKS.search(text) is not None)


def split_columns(text: str, separator: str, rows: int, width: int) -> list[list[str]]:
    """Split lines that all have `width` cells, far faster than one by one."""
    run_on = text.replace("\n", separator)
    cells: list[str] = []
    if not _needs_full_parsing(text, separator):
        cells = run_on.split(None if separator == BLANKS else separator)
    elif separator != BLANKS:
        with suppress(csv.Error):
            cells = next(csv.reader([run_on], delimiter=separator, skipinitialspace=True))
    if len(cells) == rows * width:
        return [cells[place::width] for place in range(width)]
    return to_columns([split_line(line, separator) for line in text.split("\n")], width)


def to_columns(rows: list[list[str]], width: int) -> list[list[str]]:
    return [[row[place] if place < len(row) else "" for row in rows] for place in range(width)]


def cells_at(cells: Sequence[str], places: Iterable[int]) -> list[str]:
    """A row that ends early has empty cells there."""
    return [cells[place] if place < len(cells) else "" for place in places]


def pattern_of(shape: str, separator: str) -> str:
    if shape == CONTINUED:
        return JOINED
    if COMMENT_MARK.match(shape):
        return COMMENT
    if shape == '""':
        return MISSING
    pattern = "".join(map(kind_of, split_line(shape, separator)))
    return pattern if pattern.strip(EMPTY) else BLANK


def value_places(pattern: str) -> list[int]:
    return [place for place, kind in enumerate(pattern) if kind in VALUES]


def filled_width(pattern: str) -> int:
    return len(pattern.rstrip(EMPTY))


class Grid:
    def __init__(
        self, lines: Lines, separator: str, progress: Progress, decimal_mark: str = "", written_with: str = ""
    ) -> None:
        self.lines = lines
        self.separator = separator
        self.decimal_mark = decimal_mark  # a sheet knows it from the types of its cells
        self.written_with = written_with or separator  # the file's own, where its lines were rearranged
        self.plain: dict[int, PlainRows] = {}  # by first line
        numbers: dict[str, int] = {}
        parts = [np.empty(0, np.int32)]
        for place, chunk in enumerate(lines.chunks):
            progress(place / len(lines.chunks))
            start, end = lines.span(place)
            # The first chunk is always studied, since its cells must show what the numbers mean.
            if place and (plain := parse_plain_rows(chunk, separator, end - start)):
                self.plain[start] = plain
                pattern = NUMBER * plain.values.shape[1] + EMPTY * len(plain.tail)
                parts.append(np.full(end - start, numbers.setdefault(pattern, len(numbers)), np.int32))
                continue
            shapes = shape_of(chunk).split("\n")
            known = {
                shape: numbers.setdefault(pattern_of(shape, separator), len(numbers)) for shape in sorted(set(shapes))
            }
            if len(found := set(known.values())) == 1:
                parts.append(np.full(len(shapes), found.pop(), np.int32))
            else:
                parts.append(np.fromiter(map(known.__getitem__, shapes), np.int32, len(shapes)))
        self.patterns = list(numbers)
        self.pattern_numbers = np.concatenate(parts)

    def __len__(self) -> int:
        return len(self.lines)

    def pattern(self, line: int) -> str:
        return self.patterns[int(self.pattern_numbers[line])]

    def cells(self, line: int) -> list[str]:
        return split_line(self.lines[line], self.separator)

    def cell(self, line: int, place: int) -> str:
        return "".join(self.cells(line)[place : place + 1])

    def pattern_counts(self, rows: Indices) -> dict[str, int]:
        """Return how many of the given lines have each pattern."""
        counts = np.zeros(len(self.patterns), np.intp)
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            counts += np.bincount(self.pattern_numbers[rows[start : start + _ROWS_AT_ONCE]], minlength=len(counts))
        return {self.patterns[number]: int(counts[number]) for number in np.flatnonzero(counts).tolist()}

    def where(self, rows: Indices, patterns: set[str]) -> Indices:
        """Return those of the given lines that have one of the patterns."""
        if not patterns:
            return rows[:0]
        wanted = np.array([pattern in patterns for pattern in self.patterns], dtype=bool)
        found: Indices = rows[wanted[self.pattern_numbers[rows]]]
        return found
