"""Checking import options once, at the entrance."""

import codecs
import math
from collections.abc import Callable, Mapping
from typing import Any

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.date_order import ORDERS
from asyshrink_gui.text import mark, tr


def _is_encoding(name: Any) -> bool:
    try:
        codecs.getincrementaldecoder(name)
        "a".encode(name)  # refuses codecs that are not for text, such as zlib
    except (LookupError, ValueError, TypeError):
        return False
    return True


def _is_separator(value: Any) -> bool:
    return isinstance(value, str) and len(value) == 1 and value not in '"\r\n\0' and not value.isalnum()


def _is_count(lowest: int) -> Callable[[Any], bool]:
    return lambda value: type(value) is int and lowest <= value < 2**31


def _is_codes(value: Any) -> bool:
    return isinstance(value, tuple) and all(isinstance(one, str) for one in value)


def _is_columns(value: Any) -> bool:
    return isinstance(value, tuple) and bool(value) and all(map(_is_count(1), value))


def _is_number(value: Any) -> bool:
    return (type(value) is int and abs(value) < 1e300) or (type(value) is float and math.isfinite(value))


# Each option's check, and what it asks for.
_CHECKS: dict[str, tuple[Callable[[Any], bool], str]] = {
    "encoding": (_is_encoding, mark("a name such as utf-8 or cp1252")),
    "separator": (_is_separator, mark("one character, or the word tab or space")),
    "decimal_mark": (lambda value: value in (".", ","), mark("a point or a comma")),
    "date_order": (lambda value: value in ORDERS, " / ".join(ORDERS)),
    "header_line": (_is_count(0), mark("a whole number from 0 up")),
    "first_data_line": (_is_count(1), mark("a whole number from 1 up")),
    "x_column": (_is_count(0), mark("the column's number from 1, or 0 for the row number")),
    "missing_values": (_is_codes, mark("a list of words or numbers")),
    "last_data_line": (_is_count(1), mark("a whole number from 1 up")),
    "series_columns": (_is_columns, mark("a list of column numbers from 1")),
    "across": (lambda value: type(value) is bool, mark("true or false")),
    "split": (lambda value: type(value) is bool, mark("true or false")),
    "sheet": (lambda value: isinstance(value, str), mark("the name of a sheet, or of a file in an archive")),
    "x_start": (_is_number, mark("a number")),
    "x_step": (lambda value: _is_number(value) and value != 0, mark("a number other than 0")),
    "series_count": (_is_count(0), mark("a whole number from 0 up")),
    "year": (lambda value: _is_count(1000)(value) and value <= 9000, mark("a year of four digits")),
}
_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "space": " "}


def import_options(mapping: Mapping[str, Any]) -> ImportOptions:
    """Return the options that a call, the command line or JSON gives by name. None leaves a guess."""
    values = dict(mapping)
    for name, value in values.items():
        if name not in _CHECKS:
            raise FileError(
                tr("There is no import option “{name}”. The options are: {names}.", name=name, names=", ".join(_CHECKS))
            )
        if name == "separator" and isinstance(value, str):
            values[name] = _SEPARATOR_NAMES.get(value, value)
        if name == "missing_values" and value is not None:
            codes = value if isinstance(value, list | tuple) else [value]
            values[name] = tuple(str(code) if type(code) in (int, float) else code for code in codes)
        if name == "series_columns" and value is not None:
            values[name] = tuple(value) if isinstance(value, list | tuple) else (value,)
        if name == "sheet" and type(value) is int:  # the command line cannot tell 2021 from "2021"
            values[name] = str(value)
    options = ImportOptions(**values)
    check_options(options)
    return options


def check_options(options: ImportOptions) -> None:
    for name, (is_valid, wanted) in _CHECKS.items():
        value = getattr(options, name)
        if value is not None and not is_valid(value):
            raise FileError(
                tr(
                    "“{value}” is not valid for the import option {name}. It takes {wanted}.",
                    value=value,
                    name=name,
                    wanted=tr(wanted),
                )
            )
    if options.header_line and options.first_data_line and options.first_data_line <= options.header_line:
        raise FileError(tr("The first line of data must come after the line with the names."))
    if options.last_data_line and options.last_data_line <= (options.first_data_line or options.header_line or 0):
        raise FileError(tr("The last line of data must come after the first."))
    if options.x_column and options.x_step:
        raise FileError(tr("x is either a column or counted in steps. Choose one of the two."))
