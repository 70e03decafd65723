"""Reading the files that people have, and writing tables."""

from asyshrink_gui.files.model import Column, Dialect, Document, ImportOptions, Page, Preview, Question, Series, Table
from asyshrink_gui.files.reading.opening import (
    preview_file,
    preview_text,
    read_file,
    read_series,
    read_text,
)
from asyshrink_gui.files.reading.options import import_options
from asyshrink_gui.files.reading.suffixes import READABLE_SUFFIXES
from asyshrink_gui.files.writers import check_table, table_text, write_table
from asyshrink_gui.files.writers.atomic import atomic_write
from asyshrink_gui.files.writers.xlsx import TooManyRows

__all__ = [
    "READABLE_SUFFIXES",
    "Column",
    "Dialect",
    "Document",
    "ImportOptions",
    "Page",
    "Preview",
    "Question",
    "Series",
    "Table",
    "TooManyRows",
    "atomic_write",
    "check_table",
    "import_options",
    "preview_file",
    "preview_text",
    "read_file",
    "read_series",
    "read_text",
    "table_text",
    "write_table",
]
