"""What a reader gives and what a writer takes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.units import unit_in_name


@dataclass(frozen=True)
class ImportOptions:
    """The user's overrides of the reader's guesses. None leaves the guess to the reader."""

    encoding: str | None = None  # a Python codec name
    separator: str | None = None  # one character; " " stands for any run of blanks
    decimal_mark: str | None = None  # "." or ","
    date_order: str | None = None  # "dmy", "mdy" or "ymd"
    header_line: int | None = None  # the line (or sheet row) with the names, from 1; 0 for none
    first_data_line: int | None = None  # from 1
    x_column: int | None = None  # from 1; 0 for the row number
    missing_values: tuple[str, ...] | None = None  # replaces the guessed sentinels; () keeps them as numbers
    last_data_line: int | None = None  # from 1
    series_columns: tuple[int, ...] | None = None  # from 1
    across: bool | None = None  # the series run along the lines; lines and columns then swap roles in the options
    split: bool | None = None  # whether series that are stacked in one column are listed apart
    sheet: str | None = None  # the one sheet, or file of an archive, to read
    x_start: float | None = None
    x_step: float | None = None  # x is counted on from x_start, and no column is x
    year: int | None = None  # of the first row, where the dates have none
    series_count: int | None = None  # the values, read line by line, take turns among this many columns; 0: as written


@dataclass(frozen=True)
class Dialect:
    """How a delimited text is written."""

    separator: str = ","
    decimal_mark: str = "."

    def with_mark(self, mark: str | None) -> "Dialect":
        """Take another decimal mark, if one is given, and the separator that a spreadsheet expects beside it."""
        return self if mark in (None, self.decimal_mark) else Dialect(";", ",") if mark == "," else Dialect()

    def for_suffix(self, suffix: str) -> "Dialect":
        """A .csv file has commas or semicolons, and a .tsv file has tabs."""
        if suffix.lower() == ".csv" and self.separator not in ",;":
            return Dialect().with_mark(self.decimal_mark)
        return Dialect("\t", self.decimal_mark) if suffix.lower() == ".tsv" else self


@dataclass(frozen=True, eq=False)
class Column:
    """Named values: float (NaN where missing), integer, bool, datetime64 (NaT) or text (object or str)."""

    name: str
    values: AnyArray


@dataclass(frozen=True)
class Coordinate:
    """Where a series stands among like ones, such as its time in a reaction or its place on a map."""

    value: float | np.datetime64
    name: str = ""
    unit: str = ""


@dataclass(frozen=True, eq=False)
class Series:
    """One signal of a file, with its rows in the file's order. The arrays are read-only."""

    name: str
    x: AnyArray  # float or datetime64, none missing
    y: Floats  # NaN where missing
    x_name: str = "x"
    unit: str = ""
    table: int = 0  # its place in Document.tables
    questions: tuple[str, ...] = ()  # guesses that the file could not settle
    columns: tuple[Column, ...] = field(default=(), repr=False)  # of its table, itself among them
    coordinates: tuple[Coordinate, ...] = ()  # one in an ordered stack, and two on a map
    block: str = ""  # names its group where a file holds several, such as "OD600" and "GFP"
    is_setting: bool = False  # it is constant, or only accompanies a stack, as a plate's temperature does

    @property
    def x_unit(self) -> str | None:
        """The unit that the file gives in the name of x."""
        return None if self.x.dtype.kind == "M" else unit_in_name(self.x_name) or None


@dataclass(frozen=True, eq=False)
class Table:
    """A sheet or block. `columns` holds all but x, text too, row for row with its series."""

    name: str
    columns: tuple[Column, ...]


@dataclass(frozen=True)
class Question:
    """A guess that the file could not settle, with the way to switch it."""

    text: str
    switch_label: str  # for a button: "Read 125.022 as 125022"; empty where the reader knows no other way
    switched: ImportOptions  # read the file again with these


@dataclass(frozen=True, eq=False)
class Document:
    """All that was read from one file or one paste. It holds at least one series."""

    name: str
    series: tuple[Series, ...]
    tables: tuple[Table, ...]
    path: Path | None = None
    preferred: int = 0  # the series that a user most likely wants
    questions: tuple[Question, ...] = ()
    notes: tuple[str, ...] = ()  # rows skipped, cells unread and sentinels, with line numbers
    dialect: Dialect = field(default_factory=Dialect)  # for a CSV that opens where the source did
    options: ImportOptions = field(default_factory=ImportOptions)  # what the user asked for
    guessed: ImportOptions = field(default_factory=ImportOptions)  # the options that the reader used


@dataclass(frozen=True, eq=False)
class TableCells:
    """The cells that gave one table. Lines and columns count from 0."""

    lines: Indices
    x: tuple[int, ...]
    series: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Page:
    """A text or a sheet as it is written, with the parts that were read."""

    height: int
    text: Callable[[int], str]  # of a line, from 0
    cells: Callable[[int], list[str]]
    whole: bool = True  # a preview holds only the top of a long file
    uses: tuple[TableCells, ...] = ()
    name_lines: tuple[int, ...] = ()
    across: bool = False  # lines and columns have swapped roles in `uses` and `name_lines`


@dataclass(frozen=True)
class Preview:
    """The top of a file, for the import dialog."""

    lines: tuple[str, ...]  # as written; a sheet's cells are joined by tabs; empty for binary formats
    document: Document | None  # read from the first rows alone where the file is long
    problem: str = ""  # why there is no document
    page: Page | None = None  # None for formats that have no cells to point at
    sheets: tuple[str, ...] = ()  # of a workbook, or the files of an archive
