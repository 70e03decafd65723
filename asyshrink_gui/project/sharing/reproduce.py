"""Text that makes a result again: a Python script or a command."""

import json
from collections.abc import Sequence
from itertools import groupby
from typing import Any

import numpy as np

from asyshrink_gui.core.settings import Settings, SmoothingOptions
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Document, Series, likeliest_stack
from asyshrink_gui.project.coordinates import as_matrix, axes_of, coordinates_at, coordinates_in_files
from asyshrink_gui.project.error_columns import errors_of
from asyshrink_gui.project.export import file_safe
from asyshrink_gui.project.model import Project, Selection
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
        read = _read_call(document)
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
    return _command([document], [f"--column={series.name}"], settings.changed_options())


def _command(documents: Sequence[Document], flags: Sequence[str], options: dict[str, Any]) -> str:
    paths = [document.path for document in documents if document.path is not None and document.path.is_file()]
    if len(paths) < len(documents):
        raise _no_file()
    words = ["asyshrink", "denoise", *(path.absolute().as_posix() for path in paths), *flags]
    words += ["--method", options.pop("method")]
    for flag, values in (("--set", options), ("--read", import_choices(documents[0]))):
        for name, value in values.items():
            words += [flag, f"{name}={_written(value)}"]
    words += ["-o", f"./{file_safe(paths[0].stem)}_smoothed.csv"]
    return command_line(words)


def stack_as_python(project: Project, place: Selection) -> str:
    """A series that was smoothed with others is had again only with them."""
    members, options, places = _members(project, place), _stack_options(project, place), project.stack_of(place)
    if any(document.path is None or not document.path.is_file() for document, _ in members):
        raise _no_file()
    lines = ["from math import nan", "", "from asyshrink_gui import denoise_stack, read_series", "", "series = []"]
    for document, own in groupby(members, lambda member: member[0]):
        lines.append(f"read = {{each.name: each for each in {_read_call(document)}}}")
        lines.append(f"series += [read[name] for name in {[series.name for _, series in own]!r}]")
    first, more = members[0][1], ""
    if (coordinates := as_matrix(axes_of(coordinates_at(project, places)))) is not None:
        lines.append(f"coordinates = {coordinates.tolist()!r}")
        more += ", coordinates=coordinates"
    if (asked := options.pop("errors", None)) is not None:
        names = [bars.name for _, series in members if (bars := errors_of(series, asked))]
        lines.append("columns = [{column.name: column.values for column in each.columns} for each in series]")
        lines.append(f"errors = [each[name] for each, name in zip(columns, {names!r})]")
        more += ", errors=errors"
    options = options if first.x_unit is None else {"x_unit": first.x_unit} | options
    arguments = f"{options.pop('method')!r}, x=series[0].x{more}{_keywords(options)}"
    lines += [
        f"stack = denoise_stack([each.y for each in series], {arguments})",
        f"result = stack[{places.index(place)}]",
    ]
    return "\n".join([*lines, "print(result.smoothed)", ""])


def stack_as_command(project: Project, place: Selection) -> str:
    members, options, places = _members(project, place), _stack_options(project, place), project.stack_of(place)
    documents, (first, series) = list(dict.fromkeys(document for document, _ in members)), members[0]
    if len(documents) == 1:
        is_named, flags = [at.series for at in places] == list(likeliest_stack(first)), []
    else:
        alike = all((own.name, import_choices(each)) == (series.name, import_choices(first)) for each, own in members)
        is_named, flags = alike and len(documents) == len(members), [f"--column={series.name}"]
    line = _command(documents, [*flags, "--together"], options)
    if not is_named or coordinates_at(project, places) != coordinates_in_files(members):
        raise FileError(tr("A command cannot name these series or their coordinates. Use Copy as Python."))
    return line


def _members(project: Project, place: Selection) -> list[tuple[Document, Series]]:
    return [(project.sources[at.source].document, project.at(at)[0]) for at in project.stack_of(place)]


def _stack_options(project: Project, place: Selection) -> dict[str, Any]:
    """Return the options of the series at this place. Its peers' count too, as far as they bear on the curve."""
    settings = project.at(place)[1].settings
    own = settings.part(SmoothingOptions)
    if any(project.at(at)[1].settings.part(SmoothingOptions) != own for at in project.stack_of(place)):
        raise FileError(tr("The series of this stack have different points left out, which only a project can hold."))
    return {name: value for name, value in settings.changed_options().items() if name != "together"}


def _read_call(document: Document) -> str:
    assert document.path is not None
    return f"read_series({str(document.path.absolute())!r}{_keywords(import_choices(document))})"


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
