"""Getting results out of the window: as tables, pictures, a report, or text that makes them again."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QGuiApplication

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Column, Dialect, Document, Series, TooManyRows, atomic_write, table_text, write_table
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.kit.notices import Notice, Offer
from asyshrink_gui.gui.state.outcome import Outcome, data_trace
from asyshrink_gui.progress import Progress, portion
from asyshrink_gui.project.export import coefficient_columns, result_columns
from asyshrink_gui.text import tr

if TYPE_CHECKING:
    from asyshrink_gui.gui.plots.figure import Figure

_MOST_ROWS_COPIED = 1_048_575  # what a spreadsheet takes, under a header

Columns = Callable[[Progress], list[Column]]


def export_data(context: Context, with_others: bool) -> None:
    if (source := context.session.project.source) is not None:
        columns = _columns(context, lambda made: result_columns(source.document, made.series, made.result, with_others))
        export_table(context, tr("Export data"), "smoothed", columns, source.document.dialect)


def export_coefficients(context: Context) -> None:
    if (source := context.session.project.source) is not None:
        columns = _columns(context, lambda made: coefficient_columns(made.series, made.result))
        export_table(context, tr("Export coefficients"), "coefficients", columns, source.document.dialect)


def export_table(
    context: Context, title: str, ending: str, columns: Columns, dialect: Dialect, workbook: bool = True
) -> None:
    """Offer a CSV in the given dialect first, then the two usual ones, and a workbook."""
    dialects = {_dialect_label(each): each for each in (dialect, Dialect(), Dialect(";", ","))}
    kinds = dict.fromkeys(dialects, ".csv") | ({tr("Excel workbook"): ".xlsx"} if workbook else {})
    if (target := context.ask_target(title, ending, kinds)) is None:
        return
    path, chosen = target[0], dialects.get(target[1], dialect)

    def failed(error: Exception) -> None:
        if isinstance(error, TooManyRows):
            again = partial(export_table, context, title, ending, columns, dialect, workbook=False)
            offer = Offer(tr("Export as CSV…"), tr("A CSV file has no limit on its rows."), again)
            context.notices.add("problems", Notice(str(error), (offer,)))
        else:
            context.session.report(error)

    def write(progress: Progress) -> None:
        write_table(path, columns(portion(progress, 0, 0.3)), chosen, portion(progress, 0.3, 1))

    context.write(path, write, failed)


def copy_data(context: Context, with_others: bool) -> None:
    if (source := context.session.project.source) is None:
        return
    columns = _columns(context, lambda made: result_columns(source.document, made.series, made.result, with_others))

    def text(progress: Progress) -> str:
        table = columns(progress)
        if len(table[0].values) > _MOST_ROWS_COPIED:
            raise FileError(tr("There are more rows than a spreadsheet can hold. Export them as CSV instead."))
        return table_text(table, Dialect("\t", source.document.dialect.decimal_mark))

    context.session.writing.add(tr("Copying…"), text, partial(_copy_text, context))


def copy_as(context: Context, write: Callable[[Document, Series, Settings], str]) -> None:
    project = context.session.project
    if project.source is not None and project.series is not None:
        text = partial(write, project.source.document, project.series, project.variant.settings)
        context.session.writing.add(tr("Copying…"), lambda _: text(), partial(_copy_text, context))


def export_figure(context: Context, figure: "Figure[Any]") -> None:
    from asyshrink_gui.gui.plots.pictures import as_file

    kinds = {tr("PNG image"): ".png", tr("SVG drawing"): ".svg", tr("PDF document"): ".pdf"}
    if (target := context.ask_target(tr("Export plot"), "plot", kinds)) is not None:
        _write_bytes(context, target[0], as_file(figure, target[0].suffix.lower()))


def copy_figure(context: Context, figure: "Figure[Any]") -> None:
    from asyshrink_gui.gui.plots.pictures import as_image

    QGuiApplication.clipboard().setImage(as_image(figure))
    context.session.announced.emit(tr("Copied to the clipboard"))


def export_report(context: Context) -> None:
    from asyshrink_gui.gui.plots.coefficient_figure import CoefficientContent, coefficient_rows
    from asyshrink_gui.gui.plots.report import make_report

    session, source, series = context.session, context.session.project.source, context.session.project.series
    if source is None or series is None:
        return
    if (target := context.ask_target(tr("Save report"), "report", {tr("PDF document"): ".pdf"})) is None:
        return
    make = session.outcome_maker(series, session.settings)

    def prepare(progress: Progress) -> CoefficientContent:
        outcome = make(progress)
        rows = coefficient_rows(outcome, next(iter(outcome.wavelets), ""))
        return CoefficientContent(series, data_trace(series), outcome, rows)

    session.writing.add(
        tr("Saving…"), prepare, lambda content: _write_bytes(context, target[0], make_report(source.document, content))
    )


def _columns(context: Context, of: Callable[[Outcome], list[Column]]) -> Columns:
    """Return work that gives columns for the settings as they are now, even if their curve is not yet drawn."""
    series = context.session.project.series
    assert series is not None
    make = context.session.outcome_maker(series, context.session.settings)
    return lambda progress: of(make(progress))


def _dialect_label(dialect: Dialect) -> str:
    separator = {"\t": "⇥", " ": "␣"}.get(dialect.separator, dialect.separator)
    return tr("CSV, written as {example}", example=f"1{dialect.decimal_mark}5{separator}2{dialect.decimal_mark}5")


def _copy_text(context: Context, text: str) -> None:
    QGuiApplication.clipboard().setText(text)
    context.session.announced.emit(tr("Copied to the clipboard"))


def _write_bytes(context: Context, path: Path, content: bytes) -> None:
    def write(progress: Progress) -> None:
        with atomic_write(path) as file:
            file.write(content)

    context.write(path, write)
