"""Reading the files that people have, and writing tables."""

from asyshrink_gui.files.axis.name_coordinates import coordinates_in_names
from asyshrink_gui.files.model import (
    Column,
    Coordinate,
    Dialect,
    Document,
    ImportOptions,
    Page,
    Preview,
    Question,
    Series,
    Table,
)
from asyshrink_gui.files.reading.opening import (
    preview_file,
    preview_text,
    read_file,
    read_series,
    read_text,
)
from asyshrink_gui.files.reading.options import import_options
from asyshrink_gui.files.reading.suffixes import READABLE_SUFFIXES, is_data_file
from asyshrink_gui.files.reading.summary import describe_reading
from asyshrink_gui.files.stacks import Stack, likeliest_stack, read_stack, stack_of
from asyshrink_gui.files.writers import check_table, table_text, write_table
from asyshrink_gui.files.writers.atomic import atomic_write
from asyshrink_gui.files.writers.xlsx import TooManyRows

__all__ = [
    "READABLE_SUFFIXES",
    "Column",
    "Coordinate",
    "Dialect",
    "Document",
    "ImportOptions",
    "Page",
    "Preview",
    "Question",
    "Series",
    "Stack",
    "Table",
    "TooManyRows",
    "atomic_write",
    "check_table",
    "coordinates_in_names",
    "describe_reading",
    "import_options",
    "is_data_file",
    "likeliest_stack",
    "preview_file",
    "preview_text",
    "read_file",
    "read_series",
    "read_stack",
    "read_text",
    "stack_of",
    "table_text",
    "write_table",
]
