"""A fast path for stretches of a file that hold nothing but plain numbers, the same count on every line."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats

_NUMBER_CHARACTERS = b"0123456789.+-eE "
_BLANKS = " "


@dataclass(frozen=True, eq=False)
class PlainRows:
    values: Floats  # a row for each line
    mark: str  # empty where no number has decimals
    tail: str  # the separator, if it also ends every line


def parse_plain_rows(text: str, separator: str, count: int) -> PlainRows | None:
    """Return None unless all of the `count` lines are such rows."""
    if not text.isascii() or not separator.isascii() or separator in ".+-":
        return None
    mark = "," if separator != "," and "," in text else "." if "." in text else ""
    if mark == ",":
        if "." in text:
            return None
        text = text.replace(",", ".")
    tail = separator if separator != _BLANKS and text.endswith(separator) else ""
    if tail:
        if text.count(tail + "\n") != count - 1:
            return None
        text = text[:-1].replace(tail + "\n", "\n")
    try:
        values = _parsed(text, separator, count)
    except ValueError:
        return None
    return PlainRows(values, mark, tail) if len(values) == count and np.isfinite(values).all() else None


def _parsed(text: str, separator: str, count: int) -> Floats:
    separators = text.encode().translate(None, _NUMBER_CHARACTERS) + b"\n"
    if not text or text.isspace():
        raise ValueError
    if separator == _BLANKS and (" " in text or "\t" in text):
        if separators.strip(b"\t\n"):
            raise ValueError
        return np.loadtxt(text.split("\n"), comments=None, ndmin=2)
    if separators != (separator.strip(_BLANKS).encode() * (len(separators) // count - 1) + b"\n") * count:
        raise ValueError
    comma = "," if separator == _BLANKS else separator
    return np.loadtxt([text.replace("\n", comma)], delimiter=comma, comments=None, ndmin=1).reshape(count, -1)
