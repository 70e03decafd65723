"""Sizes far above real use, past which a file is refused before memory is spent on it."""

from asyshrink_gui.errors import FileError
from asyshrink_gui.text import mark, tr

MAX_BYTES = 2_000_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_POINTS = 50_000_000
MAX_VALUES = 200_000_000
MAX_SHEET_CELLS = 50_000_000
MAX_SERIES = 20_000
MAX_MARKUP_BYTES = 200_000_000  # JSON and XML take ten times their size in memory
DEEPEST_PACKING = 3


class TooLarge(FileError):
    """A limit was reached, which ends the reading of the whole file."""


class MemoryBudget:
    """How much of the size limits one file has used, including all that is packed inside it."""

    def __init__(self) -> None:
        self._unpacked = self._values = self._series = 0

    def unpack(self, size: int) -> None:
        self._unpacked += size
        check_unpacked(self._unpacked)

    def hold(self, values: int, series: int) -> None:
        self._values, self._series = self._values + values, self._series + series
        check_points(0, self._values, self._series)


def check_bytes(size: int) -> None:
    text = mark("The file is larger than {limit} GB, the most that can be opened. Export a part of it.")
    _check(size, MAX_BYTES, 10**9, text)


def check_unpacked(size: int) -> None:
    text = mark("The file unpacks to more than {limit} GB, the most that can be opened. Export a part of it.")
    _check(size, MAX_UNPACKED_BYTES, 10**9, text)


def check_markup(size: int) -> None:
    text = mark("A JSON or XML file can be at most {limit} MB. Export a part of it, or save the data as CSV.")
    _check(size, MAX_MARKUP_BYTES, 10**6, text)


def check_cells(count: int) -> None:
    text = mark("A sheet spans more than {limit} million cells. Copy the data to a new workbook, or save it as CSV.")
    _check(count, MAX_SHEET_CELLS, 10**6, text)


def _check(size: int, limit: int, unit: int, text: str) -> None:
    if size > limit:
        raise TooLarge(tr(text, limit=limit // unit))


def check_points(longest: int, in_all: int = 0, series: int = 1) -> None:
    if longest > MAX_POINTS or in_all > MAX_VALUES or series > MAX_SERIES:
        raise TooLarge(
            tr(
                "The file holds too much: the limits are {points} million points in a series, "
                "{values} million in all, and {series} series. Export a part of it.",
                points=MAX_POINTS // 10**6,
                values=MAX_VALUES // 10**6,
                series=MAX_SERIES,
            )
        )
