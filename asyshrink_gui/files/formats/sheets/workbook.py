"""Excel and OpenDocument workbooks, through calamine. Each sheet goes the same way as a text."""

import io
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any, BinaryIO

from asyshrink_gui.files.common.findings import Step, TopLines
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import PREVIEW_LINES, Format, Source, parsing
from asyshrink_gui.files.formats.compressed import ZIP, member_names
from asyshrink_gui.files.formats.delimited import frames_in_text
from asyshrink_gui.files.formats.parts import read_parts
from asyshrink_gui.files.formats.sheets.times import TimeColumns, duration_text, refined
from asyshrink_gui.files.formats.sheets.workbook_checks import COMPOUND_FILE, KIND, checked_workbook, without_styles
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.text.lines import Lines, lines_from_rows
from asyshrink_gui.files.values.cells import Cells
from asyshrink_gui.files.values.decimal_mark import decimal_marks
from asyshrink_gui.progress import Progress, sub_progress

_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_ROWS_PER_REPORT = 2000


def _recognises(source: Source) -> bool:
    names = member_names(source)
    if source.head.startswith(ZIP) and not names:
        return source.suffix in _SUFFIXES
    is_sheet = any(name.endswith(("workbook.xml", "workbook.bin")) for name in names)
    return is_sheet or "content.xml" in names or source.head.startswith(COMPOUND_FILE)


def _read(source: Source) -> Step[list[Frame]]:
    from python_calamine import SheetTypeEnum, SheetVisibleEnum

    file = yield from checked_workbook(source, sub_progress(source.progress, 0, 0.1))
    book = _book(file)
    sheets = [one for one in book.sheets_metadata if one.typ == SheetTypeEnum.WorkSheet]

    @cache
    def bare_book() -> Any:
        data = without_styles(file, sub_progress(source.progress, 0.1, 0.1))
        return data and _book(io.BytesIO(data))

    def read_sheet(name: str, options: ImportOptions, progress: Progress) -> Step[list[Frame] | None]:
        sheet = _sheet(book, name)
        if sheet.start is None:
            return None
        own = replace(source, options=options)
        return (yield from _read_sheet(sheet, lambda: bare_book() and _sheet(bare_book(), name), own, progress))

    hidden = [one.name for one in sheets if one.visible != SheetVisibleEnum.Visible]
    rest = replace(source, progress=sub_progress(source.progress, 0.1, 1))
    return (yield from read_parts(rest, [one.name for one in sheets], read_sheet, hidden))


def _book(file: BinaryIO) -> Any:
    from python_calamine import CalamineWorkbook

    file.seek(0)
    with parsing(KIND, BaseException):  # a panic in calamine's Rust code is no Exception
        return CalamineWorkbook.from_filelike(file)


def _sheet(book: Any, name: str) -> Any:
    with parsing(KIND, BaseException):
        return book.get_sheet_by_name(name)


def _read_sheet(sheet: Any, bare_sheet: Callable[[], Any], source: Source, progress: Progress) -> Step[list[Frame]]:
    """`bare_sheet` gives the same sheet with plain numbers for its dates and times, where it can."""
    whole = source.rows_wanted(sheet.end[0] + 1) > sheet.end[0]
    typed, times, has_values = Cells(), TimeColumns(), False
    for row in _rows(sheet, source, sub_progress(progress, 0, 0.1)):
        texts = [cell for cell in row if isinstance(cell, str)]
        has_values = has_values or len(texts) < len(row)
        times.see(row)
        if numerals := [text for text in texts if ("," in text or "." in text) and "\n" not in text]:
            typed.extend(numerals)
    if sheet.width == 1 and not has_values:
        # A CSV that Excel opened with the wrong separator has each line in one cell.
        texts = [" ".join("".join(row).splitlines()) for row in _rows(sheet, source, sub_progress(progress, 0.1, 0.2))]
        yield TopLines(tuple(texts[:PREVIEW_LINES]))
        chunks = ("\n".join(texts[n : n + _ROWS_PER_REPORT]) for n in range(0, len(texts), _ROWS_PER_REPORT))
        return (yield from frames_in_text(Lines(chunks, whole), source.options, sub_progress(progress, 0.2, 1)))
    # Only numbers that were typed as text can be in doubt. The true ones are written to match them.
    (mark,) = yield from decimal_marks([typed], "\t", "", source.options, sub_progress(progress, 0.1, 0.1))
    rows = map(times.elapsed, _rows(sheet, source, sub_progress(progress, 0.1, 0.6)))
    if times.may_be_rounded and (bare := bare_sheet()) and bare.end == sheet.end:
        rows = map(refined, rows, _rows(bare, source, sub_progress(progress, 0.1, 0.6)))
    lines = lines_from_rows(([_as_text(cell, mark) for cell in row] for row in rows), whole)
    yield TopLines(lines.top())
    return (yield from extract_frames(lines, "\t", source.options, sub_progress(progress, 0.6, 1), mark))


def _rows(sheet: Any, source: Source, progress: Progress) -> Iterator[list[Any]]:
    """Yield the rows from A1 on, so that rows and columns keep the numbers that the user sees."""
    height, width = sheet.end[0] + 1, sheet.end[1] + 1
    with parsing(KIND, BaseException):
        for done, row in enumerate(islice(sheet.iter_rows(), source.rows_wanted(height))):
            if done % _ROWS_PER_REPORT == 0:
                progress(done / height)
            yield [] if row.count("") == len(row) else [""] * (width - len(row)) + row


def _as_text(cell: object, mark: str) -> str:
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0").replace(".", mark)
    return duration_text(cell) or str(cell)


FORMAT = Format(_SUFFIXES, _recognises, _read)
