"""CSV and its kin."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import BinaryIO

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.model import Column, Dialect
from asyshrink_gui.files.writers.cells import DateUnit, date_texts, date_unit, plain_texts, row_batches
from asyshrink_gui.progress import Progress, no_progress

_FORMULA_START = re.compile(r"\s*[=+\-@]|[\t\r]")
_SIGNED_NUMBER = re.compile(r"[+-][\d.,]*%?")


def write_delimited(file: BinaryIO, columns: Sequence[Column], dialect: Dialect, progress: Progress) -> None:
    if not _is_ascii(columns):
        file.write("\ufeff".encode())  # without the mark, Excel reads the file in the local code page
    for piece in text_pieces(columns, dialect, progress):
        file.write(piece.encode(errors="replace"))


def text_pieces(columns: Sequence[Column], dialect: Dialect, progress: Progress) -> Iterator[str]:
    """Yield the header line, then the rows a batch at a time."""
    separator = dialect.separator
    yield separator.join(_quoted(_escaped_formula(column.name), separator) for column in columns) + "\n"
    units = [date_unit(column.values) for column in columns]
    # An empty line, or nothing between two spaces, would not be read back as a cell.
    empty = '""' if len(columns) == 1 or separator == " " else ""
    for rows in row_batches(columns, progress):
        cells = [_cells(column.values[rows], unit, dialect) for column, unit in zip(columns, units, strict=True)]
        if empty:
            cells = [[cell or empty for cell in column] for column in cells]
        yield "".join(separator.join(row) + "\n" for row in zip_longest(*cells, fillvalue=empty))


def _cells(values: AnyArray, unit: DateUnit, dialect: Dialect) -> list[str]:
    kind = values.dtype.kind
    if kind in "biu":
        return [str(int(value)) for value in values.tolist()]
    if kind == "f":
        texts = [repr(value).replace(".", dialect.decimal_mark) for value in values.tolist()]
        for place in np.flatnonzero(np.isnan(values)):
            texts[place] = ""
        if dialect.separator != dialect.decimal_mark:
            return texts
    elif kind == "M":
        texts = date_texts(values, unit)
    else:
        texts = [_escaped_formula(text) for text in plain_texts(values)]
    return [_quoted(text, dialect.separator) for text in texts]


def _escaped_formula(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return "'" + text if _FORMULA_START.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text


def _quoted(text: str, separator: str) -> str:
    # A spreadsheet may split at another separator than ours, and find a formula behind it.
    if separator in text or any(mark in text for mark in '"\n\r\t;,'):
        return '"' + text.replace('"', '""') + '"'
    return text


def _is_ascii(columns: Sequence[Column]) -> bool:
    texts = [column for column in columns if column.values.dtype.kind in "OU"]
    return all(column.name.isascii() for column in columns) and all(
        "".join(plain_texts(column.values[rows])).isascii()
        for rows in row_batches(texts, no_progress)
        for column in texts
    )
