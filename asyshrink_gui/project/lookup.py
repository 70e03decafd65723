"""Finding the series and the files that a user names."""

import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import READABLE_SUFFIXES, Document, Series
from asyshrink_gui.project.export import is_one_of
from asyshrink_gui.project.stored.head import unreadable
from asyshrink_gui.text import tr

_MAX_NAMES_SHOWN = 20
_BATCH_OUTPUT = re.compile(r"(.+_smoothed|summary|peaks)( \(\d+\))?")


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


def expand_folders(paths: Iterable[Path], output: Path | None = None) -> list[Path]:
    """Replace each folder by its own data files and each pattern by its matches, and list each file once.

    A folder that is also the `output` gives none of the files that an earlier batch wrote there.
    """
    files: dict[Path, Path] = {}
    for path in paths:
        for file in _data_files(path, is_one_of(path, [output])) if path.is_dir() else _matches(path):
            files.setdefault(file.absolute(), file)
    return list(files.values())


def _matches(path: Path) -> list[Path]:
    """Windows' shells leave *.csv to the program."""
    is_pattern = "*" in path.name and "**" not in path.name and not path.exists()
    return (is_pattern and sorted(path.parent.glob(path.name))) or [path]


def _is_data(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix == ".json":  # recipes and templates are often kept beside the data
        with suppress(OSError), path.open("rb") as file:
            return b'"format": "asyshrink-' not in file.read(100)
    if suffix == ".dat" and path.with_suffix(".hea").is_file():
        return False  # a WFDB header stands for its signal file
    if suffix in (".log", ".xml"):
        return False  # most of these are records and settings that lie beside the data
    return suffix in READABLE_SUFFIXES or re.fullmatch(r"\.\d+", suffix) is not None  # OPUS numbers its files


def _data_files(folder: Path, is_output: bool) -> list[Path]:
    try:
        inside = sorted(folder.iterdir())
    except OSError as error:
        raise unreadable(error, folder.name) from error
    # Hidden files and Excel's lock files are not data.
    visible = (path for path in inside if path.is_file() and not path.name.startswith((".", "~$")))
    files = [path for path in visible if _is_data(path)]
    if is_output and any("_smoothed" in path.stem for path in files):
        files = [path for path in files if not _BATCH_OUTPUT.fullmatch(path.stem)]
    if not files:
        raise FileError(tr("The folder “{name}” holds no data files.", name=folder.name or folder))
    return files
