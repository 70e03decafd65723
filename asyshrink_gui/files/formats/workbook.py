"""Excel and OpenDocument workbooks. Each sheet goes the same way as a text."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from typing import Any

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.formats.delimited import frames_in_text
from asyshrink_gui.files.formats.workbook_checks import COMPOUND_FILE, ZIP, check_workbook
from asyshrink_gui.files.intake.findings import Findings
from asyshrink_gui.files.intake.frames import Frame
from asyshrink_gui.files.intake.source import PREVIEW_LINES, Format, Source, damaged
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.lines import Lines, lines_from_rows
from asyshrink_gui.files.values.cells import Cells
from asyshrink_gui.files.values.decimal_mark import decimal_marks
from asyshrink_gui.progress import Cancelled, Progress, portion
from asyshrink_gui.text import tr

_ROWS_PER_REPORT = 2000


def _read(source: Source, findings: Findings) -> list[Frame]:
    import python_calamine

    check_workbook(source, portion(source.progress, 0, 0.1))
    source.file.seek(0)
    with _as_file_error():
        book = python_calamine.CalamineWorkbook.from_filelike(source.file)
    names = [one.name for one in book.sheets_metadata if one.typ == python_calamine.SheetTypeEnum.WorkSheet]
    frames: list[Frame] = []
    problems: list[FileError] = []
    longest = -1
    for done, name in enumerate(names):
        progress = portion(portion(source.progress, 0.1, 1), done / len(names), (done + 1) / len(names))
        progress(0.0)
        with _as_file_error():
            sheet = book.get_sheet_by_name(name)
        own = Findings(findings.options, questions=findings.questions, sheet=name if len(names) > 1 else "")
        try:
            found = [frame for frame in _read_sheet(sheet, source, own, progress) if frame.series]
        except FileError as error:
            problems.append(error)
            found = []
        if found:
            findings.notes += own.notes
            frames += [replace(frame, name=f"{name} {frame.name}".strip()) for frame in found]
        elif sheet.start is not None:
            findings.note(tr("The sheet “{name}” holds no series.", name=name))
        # The import dialog shows the main sheet, with its guesses.
        if (length := max((len(frame.series[0].y) for frame in found), default=0)) > longest:
            longest, findings.guessed, findings.top_lines = length, own.guessed, own.top_lines
    if problems and not frames:
        raise problems[0]
    return frames


@contextmanager
def _as_file_error() -> Iterator[None]:
    import python_calamine

    try:
        yield
    except python_calamine.PasswordError as error:
        raise FileError(tr("The workbook has a password. Save a copy without it, and open that.")) from error
    except (Cancelled, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust code is no Exception
        raise damaged("Excel/OpenDocument") from error


def _read_sheet(sheet: Any, source: Source, findings: Findings, progress: Progress) -> list[Frame]:
    if sheet.start is None:
        return []
    typed, has_values = Cells(), False
    for row in _rows(sheet, source, portion(progress, 0, 0.1)):
        texts = [cell for cell in row if isinstance(cell, str)]
        has_values = has_values or len(texts) < len(row)
        if numerals := [text for text in texts if ("," in text or "." in text) and "\n" not in text]:
            typed.extend(numerals)
    if sheet.width == 1 and not has_values:
        # A CSV that Excel opened with the wrong separator has each line in one cell.
        texts = [" ".join(row[-1].splitlines()) for row in _rows(sheet, source, portion(progress, 0.1, 0.2))]
        findings.top_lines = texts[:PREVIEW_LINES]
        chunks = ("\n".join(texts[n : n + _ROWS_PER_REPORT]) for n in range(0, len(texts), _ROWS_PER_REPORT))
        return frames_in_text(Lines(chunks), findings, portion(progress, 0.2, 1))
    # Only numbers that were typed as text can be in doubt. The true ones are written to match them.
    (mark,) = decimal_marks([typed], "\t", "", findings, portion(progress, 0.1, 0.1))
    rows = _rows(sheet, source, portion(progress, 0.1, 0.6))
    lines = lines_from_rows([_as_text(cell, mark) for cell in row] for row in rows)
    findings.top_lines = lines.top()
    return extract_frames(lines, "\t", findings, portion(progress, 0.6, 1), mark)


def _rows(sheet: Any, source: Source, progress: Progress) -> Iterator[list[Any]]:
    """Yield the rows from A1 on, so that rows and columns keep the numbers that the user sees."""
    height, width = sheet.end[0] + 1, sheet.end[1] + 1
    with _as_file_error():
        for done, row in enumerate(islice(sheet.iter_rows(), source.rows_wanted(height))):
            if done % _ROWS_PER_REPORT == 0:
                progress(done / height)
            yield [""] * (width - len(row)) + row


def _as_text(cell: object, mark: str) -> str:
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0").replace(".", mark)
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(cell.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    return str(cell)


FORMAT = Format((".xlsx", ".xlsm", ".xls", ".ods"), lambda head: head.startswith((ZIP, COMPOUND_FILE)), _read)
