"""Text that makes a result again: a Python script or a command."""

import json
from typing import Any

import numpy as np

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Document, Series
from asyshrink_gui.project.error_columns import errors_of
from asyshrink_gui.project.export import file_safe
from asyshrink_gui.project.sharing.provenance import import_choices
from asyshrink_gui.project.sharing.shell_quoting import command_line
from asyshrink_gui.text import tr

_MAX_VALUES_INLINE = 20_000


def as_python(document: Document, series: Series, settings: Settings) -> str:
    options = settings.changed_options()
    errors = errors_of(series, options.pop("errors", None))
    options = options if series.x_unit is None else {"x_unit": series.x_unit} | options
    arguments = f"{options.pop('method')!r}, x=x{', errors=errors' * bool(errors)}{_keywords(options)}"
    if document.path is not None and document.path.is_file():
        read = f"read_series({str(document.path.absolute())!r}{_keywords(import_choices(document))})"
        opening = [
            "from asyshrink_gui import denoise, read_series",
            "",
            f"series = next(each for each in {read} if each.name == {series.name!r})",
            "x, y = series.x, series.y",
        ]
        opening += (
            [f"errors = next(each.values for each in series.columns if each.name == {errors.name!r})"] if errors else []
        )
    elif len(series.y) <= _MAX_VALUES_INLINE:
        x = np.datetime_as_string(series.x) if series.x.dtype.kind == "M" else series.x
        opening = ["from math import nan", "", "from asyshrink_gui import denoise", ""]
        opening += [f"x = {x.tolist()!r}", f"y = {series.y.tolist()!r}"]
        opening += [f"errors = {errors.values.tolist()!r}"] if errors else []
    else:
        raise _no_file()
    return "\n".join([*opening, f"result = denoise(y, {arguments})", "print(result.smoothed)", ""])


def as_command(document: Document, series: Series, settings: Settings) -> str:
    if document.path is None or not document.path.is_file():
        raise _no_file()
    options = settings.changed_options()
    words = ["asyshrink", "denoise", document.path.absolute().as_posix(), f"--column={series.name}"]
    words += ["--method", options.pop("method")]
    for flag, values in (("--set", options), ("--read", import_choices(document))):
        for name, value in values.items():
            words += [flag, f"{name}={_written(value)}"]
    words += ["-o", f"./{file_safe(document.path.stem)}_smoothed.csv"]
    return command_line(words)


def _written(value: object) -> str:
    """Lists and tables are written as in Python, whose single quotes every shell passes on."""
    if isinstance(value, list | tuple | dict):
        return repr(json.loads(json.dumps(value)))
    plain = isinstance(value, str) and value.replace("-", "").isalnum() and value[0].isalpha()
    return str(value) if plain else json.dumps(value)


def _keywords(values: dict[str, Any]) -> str:
    return "".join(f", {name}={value!r}" for name, value in values.items())


def _no_file() -> FileError:
    return FileError(tr("This series has no file, or its file is gone. Export it, and open the exported file first."))
