"""Checking import options once, at the entrance."""

import codecs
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
