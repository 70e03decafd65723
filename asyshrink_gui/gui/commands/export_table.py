"""Getting results out of the window as tables, or as text that makes them again."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtGui import QGuiApplication

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Dialect, Document, Series, TooManyRows, check_table, table_text
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.state.selected_results import chosen_name, chosen_table, failures, record_of, result_name
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.export import check_room, coefficient_columns
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.sharing.peak_table import peak_export
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.stack_tables import track_export
from asyshrink_gui.project.sharing.tables import Export, write_export
from asyshrink_gui.text import tr

OTHER_COLUMNS, RECIPE_BESIDE = "other_columns", "recipe_beside"  # preferences

_MAX_ROWS_COPIED = 1_048_575  # what a spreadsheet takes, under a header

Table = Callable[[Progress], Export]


def export_data(context: Context) -> None:
    project = context.session.project
    if project.source is not None and (project.group or context.has_result()):
        title = f"{tr('Export data')}: {chosen_name(project)}"
        wanted = [(series, variant.settings) for series, variant in map(project.at, project.chosen)]
        check = partial(check_room, wanted=wanted, parts=context.preferences.export_parts(bool(project.group)))
        is_plain = (
            context.preferences.table_layout() == "columns"
        )  # the size of the others is checked as they are written
        dialect = project.source.document.dialect
        export_table(
            context, title, "smoothed", _chosen_table(context), dialect, check=check if is_plain else check_table
        )


def export_peaks(context: Context) -> None:
    project = context.session.project
    if project.source is not None and (project.group or context.has_result()):
        title = f"{tr('Export peaks')}: {chosen_name(project)}"
        export_table(context, title, "peaks", _chosen_table(context, peak_export), project.source.document.dialect)


def export_tracks(context: Context) -> None:
    project = context.session.project
    if project.source is not None:
        title, table = f"{tr('Export peaks')}: {chosen_name(project)}", _chosen_table(context, track_export)
        export_table(context, title, "tracks", table, project.source.document.dialect)


def export_coefficients(context: Context) -> None:
    project = context.session.project
    source, place, series = project.source, project.selection, project.named_series
    if source is None or place is None or series is None or not context.has_result():
        return
    make = context.session.outcome_maker(place)

    def table(progress: Progress) -> Export:
        outcome = make(progress)
        return Export(coefficient_columns(series, outcome.result), (record_of(project, place, outcome),))

    title = f"{tr('Export coefficients')}: {result_name(project)}"
    export_table(context, title, "coefficients", table, source.document.dialect)


def export_table(
    context: Context,
    title: str,
    ending: str,
    table: Table,
    dialect: Dialect,
    workbook: bool = True,
    check: Callable[[str], None] = check_table,
) -> None:
    """Offer a CSV as the source is written or the user prefers, then the two usual ones, and a workbook."""
    dialect = dialect.with_mark(context.preferences.decimal_mark()).for_suffix(".csv")
    offered = dialect, Dialect(), Dialect(";", ","), dialect.for_suffix(".tsv")
    dialects = {_dialect_label(each): each for each in offered}
    kinds = {label: ".tsv" if each.separator == "\t" else ".csv" for label, each in dialects.items()}
    kinds |= {tr("Excel workbook"): ".xlsx"} if workbook else {}
    if (target := context.ask_target(title, ending, kinds)) is None:
        return
    path, chosen = target[0], dialects.get(target[1], dialect)
    if chosen.decimal_mark != dialect.decimal_mark:
        context.preferences.set("decimal_mark", "comma" if chosen.decimal_mark == "," else "point")
    chosen = chosen.for_suffix(path.suffix)
    with_recipe = context.preferences.is_on(RECIPE_BESIDE)

    def failed(error: Exception) -> None:
        if isinstance(error, TooManyRows):
            again = partial(export_table, context, title, ending, table, dialect, workbook=False)
            offer = NoticeAction(tr("Export as CSV…"), tr("A CSV file has no limit on its rows."), again)
            context.notices.add("problems", Notice(str(error), (offer,)))
        else:
            context.on_write_failed(path, error)

    def write(progress: Progress) -> None:
        check(path.suffix.lower())
        write_export(path, table(sub_progress(progress, 0, 0.3)), chosen, with_recipe, sub_progress(progress, 0.3, 1))

    context.write(path, write, failed)


def copy_data(context: Context, peaks: bool = False) -> None:
    project = context.session.project
    if project.source is None or not (project.group or context.has_result()):
        return
    table = _chosen_table(context, peak_export if peaks else None)
    dialect = Dialect("\t", context.preferences.decimal_mark() or project.source.document.dialect.decimal_mark)

    def text(progress: Progress) -> str:
        columns = table(progress).columns
        if max(len(column.values) for column in columns) > _MAX_ROWS_COPIED:
            raise FileError(tr("There are more rows than a spreadsheet can hold. Export them as CSV instead."))
        return table_text(columns, dialect)

    context.session.writing.add(tr("Copying…"), text, partial(_copy_text, context))


def copy_as(
    context: Context,
    write: Callable[[Document, Series, Settings], str],
    write_stack: Callable[[Project, Selection], str],
) -> None:
    project = context.session.project
    if project.source is not None and project.series is not None and project.selection is not None:
        text = partial(write, project.source.document, project.series, project.variant.settings)
        if project.stack_of(project.selection):
            text = partial(write_stack, project, project.selection)
        context.session.writing.add(tr("Copying…"), lambda _: text(), partial(_copy_text, context))


def _chosen_table(context: Context, of_peaks: Callable[[Sequence[Provenance]], Export] | None = None) -> Table:
    """Return work that gives the table for the settings as they are now, even if their curves are not yet drawn."""
    session, project = context.session, context.session.project
    make, with_others = session.outcomes_maker(project.chosen), context.preferences.is_on(OTHER_COLUMNS)
    parts = context.preferences.export_parts(bool(project.group))
    layout = "columns" if of_peaks else context.preferences.table_layout()

    def table(progress: Progress) -> Export:
        made = make(progress)
        export = chosen_table(project, made, with_others, parts, layout)
        if left_out := failures(project, made):
            session.problem.emit(left_out)
        return of_peaks(export.records) if of_peaks else export

    return table


def _dialect_label(dialect: Dialect) -> str:
    if dialect.separator == "\t":
        return tr("Text with tabs between the columns")
    return tr(
        "CSV, written as {example}", example=f"1{dialect.decimal_mark}5{dialect.separator}2{dialect.decimal_mark}5"
    )


def _copy_text(context: Context, text: str) -> None:
    QGuiApplication.clipboard().setText(text)
    context.session.announced.emit(tr("Copied to the clipboard"))
