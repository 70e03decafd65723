"""Writing columns as a table."""

from collections.abc import Sequence
from pathlib import Path

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.words import vocabulary
from asyshrink_gui.files.model import Column, Dialect
from asyshrink_gui.files.writers.atomic import atomic_write
from asyshrink_gui.files.writers.delimited import text_pieces, write_delimited
from asyshrink_gui.files.writers.xlsx import TextSheet, check_sheet_size, write_xlsx
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.text import tr

PLAIN_CSV = Dialect()
# Under one of these names, text would pass for a damaged file.
_OTHER_FORMATS = vocabulary(
    ".xls .xlsm .xlsb .ods .png .jpg .jpeg .svg .pdf .json .xml .html .mat .npy .npz .wav .edf .jdx .parquet .h5 "
    ".zip .gz .docx .asyshrink"
)


def check_table(suffix: str, rows: int = 0, columns: int = 0) -> None:
    """Refuse a table that a file of this kind cannot hold."""
    if suffix in _OTHER_FORMATS:
        raise FileError(tr("A table cannot be saved as {suffix}. End the name with .csv or .xlsx.", suffix=suffix))
    if suffix == ".xlsx":
        check_sheet_size(rows, columns)


def write_table(
    path: str | Path,
    columns: Sequence[Column],
    dialect: Dialect = PLAIN_CSV,
    progress: Progress = no_progress,
    about: TextSheet | None = None,
) -> None:
    """Write a workbook if the name ends in .xlsx, and delimited text otherwise. Only a workbook has `about`."""
    check_table(suffix := Path(path).suffix.lower())
    with atomic_write(path) as file:
        if suffix == ".xlsx":
            write_xlsx(file, columns, progress, about)
        else:
            write_delimited(file, columns, dialect, progress)


def table_text(columns: Sequence[Column], dialect: Dialect = PLAIN_CSV) -> str:
    """Return the table as delimited text, for the clipboard or standard output."""
    return "".join(text_pieces(columns, dialect, no_progress))
