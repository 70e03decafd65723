"""Excel workbooks."""

import io
import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import zip_longest
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.model import Column
from asyshrink_gui.files.writers.cells import DateUnit, date_texts, date_unit, plain_texts, row_batches, row_count
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

EXCEL_ROWS = 1_048_576
EXCEL_COLUMNS = 16_384

_DAY_ZERO = np.datetime64("1899-12-30")
# Excel has no dates before 1900, and counts a 29 February 1900 that never was.
_FIRST_SAFE_SERIAL = 61
_DATE_FORMATS = {"D": "yyyy-mm-dd", "s": "yyyy-mm-dd hh:mm:ss"}
_FINE_DATE_FORMAT = "yyyy-mm-dd hh:mm:ss.000"
_TEXT_WIDTH, _LINE_HEIGHT, _TALLEST_ROW = 90, 15, 409  # characters; points

TextSheet = tuple[str, Sequence[Column]]  # its name, and columns of text of which the first names the rows


class TooManyRows(FileError):
    """The table does not fit in a sheet. CSV has no such limit."""


class _Exact(float):
    """XlsxWriter prints 16 digits, and a double may need 17."""

    def __format__(self, spec: str) -> str:
        return float.__repr__(self)


def check_sheet_size(rows: int, columns: int) -> None:
    if rows >= EXCEL_ROWS or columns > EXCEL_COLUMNS:
        raise TooManyRows(
            tr(
                "The table has {rows} rows and {columns} columns, but an Excel sheet holds only "
                "{most_rows} rows of data and {most_columns} columns. Save it as CSV instead.",
                rows=rows,
                columns=columns,
                most_rows=EXCEL_ROWS - 1,
                most_columns=EXCEL_COLUMNS,
            )
        )


def write_xlsx(file: BinaryIO, columns: Sequence[Column], progress: Progress, about: TextSheet | None = None) -> None:
    import xlsxwriter

    check_sheet_size(row_count(columns), len(columns))
    packed = io.BytesIO()  # after a failure, XlsxWriter leaves its archive open on whatever it was given
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(packed, {"constant_memory": True, "tmpdir": scratch})
        sheet = book.add_worksheet()
        try:
            _fill(book, sheet, columns, sub_progress(progress, 0, 0.9))
            if about is not None:
                _fill_with_text(book, book.add_worksheet(about[0]), about[1])
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from error  # the OSError, which names the cause
        except xlsxwriter.exceptions.FileSizeError as error:
            raise TooManyRows(tr("The table is too large for Excel. Save it as CSV instead.")) from error
        finally:
            for each in book.worksheets():
                with suppress(OSError):
                    each.row_data_fh.close()  # Windows cannot remove the scratch file while it is open
    file.write(packed.getvalue())
    progress(1.0)


def _fill(book: Any, sheet: Any, columns: Sequence[Column], progress: Progress) -> None:
    units = [date_unit(column.values) for column in columns]
    styles = [
        book.add_format({"num_format": _DATE_FORMATS.get(unit, _FINE_DATE_FORMAT)})
        if column.values.dtype.kind == "M"
        else None
        for column, unit in zip(columns, units, strict=True)
    ]
    sheet.freeze_panes(1, 0)
    for place, column in enumerate(columns):
        narrowest = 23 if styles[place] else 14  # a narrow date shows as ####
        sheet.set_column(place, place, min(max(len(column.name) + 2, narrowest), 40))
        _write_text(sheet, 0, place, column.name)
    for rows in row_batches(columns, progress):
        cells = [_cells(column.values[rows], unit) for column, unit in zip(columns, units, strict=True)]
        for row, values in enumerate(zip_longest(*cells, fillvalue=""), rows.start + 1):
            for place, value in enumerate(values):
                if isinstance(value, str):
                    _write_text(sheet, row, place, value)
                else:
                    sheet.write_number(row, place, _Exact(value), styles[place])


def _fill_with_text(book: Any, sheet: Any, columns: Sequence[Column]) -> None:
    sheet.freeze_panes(1, 1)
    sheet.set_column(0, 0, 28, book.add_format({"bold": True, "valign": "top"}))
    sheet.set_column(1, len(columns) - 1, _TEXT_WIDTH, book.add_format({"text_wrap": True, "valign": "top"}))
    for row, texts in enumerate(zip(*([column.name, *plain_texts(column.values)] for column in columns), strict=True)):
        lines = max(sum(len(line) // _TEXT_WIDTH + 1 for line in text.split("\n")) for text in texts)
        sheet.set_row(row, min(lines * _LINE_HEIGHT, _TALLEST_ROW))
        for place, text in enumerate(texts):
            _write_text(sheet, row, place, text)


def _cells(values: AnyArray, unit: DateUnit) -> Sequence[float | str]:
    if values.dtype.kind == "M":
        serials = ((values.astype("datetime64[us]") - _DAY_ZERO) / np.timedelta64(1, "D")).tolist()
        return [
            serial if serial >= _FIRST_SAFE_SERIAL else text
            for serial, text in zip(serials, date_texts(values, unit), strict=True)
        ]
    if values.dtype.kind in "biuf":
        return [
            number if math.isfinite(number) else "" if math.isnan(number) else str(number)
            for number in values.astype(float).tolist()
        ]
    return plain_texts(values)


def _write_text(sheet: Any, row: int, column: int, text: str) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would pass this on as its own markup. In pieces it is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    elif text:
        sheet.write_string(row, column, text)
