"""Finding the series and the files that a user names."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Document, ImportOptions, Series, is_data_file, preview_file
from asyshrink_gui.project.export import file_safe, is_one_of
from asyshrink_gui.project.stored.head import unreadable
from asyshrink_gui.text import tr

_MAX_NAMES_SHOWN = 20
_RESULT, _TABLE = re.compile(r"(.+)_smoothed( \(\d+\))?"), re.compile(r"(summary|peaks)( \(\d+\))?")


def find_series(document: Document, name: str | None) -> Series:
    """Return the series of that name, in any letter case if that is unambiguous; by default the preferred one."""
    if name is None:
        return document.series[document.preferred]
    for spelled in (str, lambda text: text.strip().casefold()):
        found = [series for series in document.series if spelled(series.name) == spelled(name)]
        if len(found) == 1:
            return found[0]
    names = ", ".join(f"“{series.name}”" for series in document.series[:_MAX_NAMES_SHOWN])
    raise FileError(
        tr("“{file}” has no column “{name}”. Its series are: {names}.", file=document.name, name=name, names=names)
    )


class Inputs(NamedTuple):
    files: list[Path]
    skipped: dict[Path, str]  # the other files of the folders, each with the reason


def expand_folders(paths: Iterable[Path], output: Path | None = None) -> Inputs:
    """Replace each folder by its own data files and each pattern by its matches, and list each file once.

    A folder that is also the `output` gives none of the files that an earlier batch wrote there.
    """
    files: dict[Path, Path] = {}
    skipped: dict[Path, str] = {}
    for path in paths:
        found = _data_files(path, is_one_of(path, [output])) if path.is_dir() else Inputs(_matches(path), {})
        skipped |= found.skipped
        for file in found.files:
            files.setdefault(file.absolute(), file)
    return Inputs(list(files.values()), {path: why for path, why in skipped.items() if path.absolute() not in files})


def _matches(path: Path) -> list[Path]:
    """Windows' shells leave *.csv to the program."""
    is_pattern = "*" in path.name and "**" not in path.name and not path.exists()
    return (is_pattern and sorted(path.parent.glob(path.name))) or [path]


def _data_files(folder: Path, is_output: bool) -> Inputs:
    try:
        inside = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError as error:
        raise unreadable(error, folder.name) from error
    files = [path for path in inside if is_data_file(path)]
    earlier = _earlier_results(files) if is_output else set()
    if len(earlier) == len(files):
        raise FileError(tr("The folder “{name}” holds no data files.", name=folder.name or folder))
    skipped = dict.fromkeys(sorted(set(inside) - set(files)), tr("Skipped, since it is not a data file."))
    skipped |= dict.fromkeys(sorted(earlier), tr("Skipped as the result of an earlier batch. Name it to smooth it."))
    return Inputs([path for path in files if path not in earlier], skipped)


def _earlier_results(files: Sequence[Path]) -> set[Path]:
    """A name alone does not tell: a result lies beside its input, and a summary or a table of peaks has our header."""
    stems = {"all", *(file_safe(path.stem) for path in files)}
    found = set()
    for path in (path for path in files if path.suffix in (".csv", ".xlsx")):
        if named := _RESULT.fullmatch(path.stem):
            starts = (named[1][: cut.start()] for cut in re.finditer(r"_| \(|$", named[1]))
            found |= {path} if stems.intersection(starts) else set()
        elif (named := _TABLE.fullmatch(path.stem)) and _starts_with(path, "file" if named[1] == "summary" else "peak"):
            found.add(path)
    return found


def _starts_with(table: Path, heading: str) -> bool:
    with suppress(FileError):
        first = re.split(r"[,;\t]", "".join(preview_file(table, ImportOptions()).lines[:1]).lstrip("\ufeff"))
        return first[0] in (heading, tr(heading)) and first[1:2] in (
            [name] for each in ("series", "position") for name in (each, tr(each))
        )
    return False
