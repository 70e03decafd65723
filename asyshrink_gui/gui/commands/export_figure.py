"""Getting results out of the window as a figure or a report."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.files import atomic_write
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.state.figure_style import FigureStyle
from asyshrink_gui.gui.state.outcome import Outcome, data_trace
from asyshrink_gui.gui.state.selected_results import record_of, result_name
from asyshrink_gui.gui.state.stack_contents import DrawnStack
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.text import tr

if TYPE_CHECKING:
    from asyshrink_gui.gui.plots.base.figure import Figure

_STYLE = "figure_style"  # a preference
_WORDS = ("title", "x_label", "y_label")


@dataclass(frozen=True)
class Picture:
    figure: "Figure[Any]"
    name: str = ""  # of what it shows
    records: Sequence[Provenance] = ()
    key: str = ""  # distinguishes it from the same figure of other series


def export_figure(context: Context, picture: Picture) -> None:
    from asyshrink_gui.gui.dialogs.figure_dialog import FigureDialog
    from asyshrink_gui.gui.plots.export.file_formats import as_file

    title = ": ".join(filter(None, [tr("Export plot"), picture.name]))

    def save(style: FigureStyle) -> bool:
        kinds = {tr("PNG image"): ".png", tr("SVG drawing"): ".svg", tr("PDF document"): ".pdf"}
        last = context.preferences.text("figure_kind")
        kinds = dict(sorted(kinds.items(), key=lambda kind: kind[1] != last))
        if (target := context.ask_target(tr("Save the plot"), "plot", kinds)) is None:
            return False
        suffix = target[0].suffix.lower()
        context.preferences.set("figure_kind", suffix)
        _write_bytes(context, target[0], as_file(picture.figure, suffix, style, picture.records))
        return True

    parent, copy = QApplication.activeWindow() or context.window, partial(_copy, context, picture)
    dialog = FigureDialog(parent, title, picture.figure, _style_of(context, picture), save, copy)
    dialog.exec()
    dialog.deleteLater()
    context.preferences.set(_STYLE, dialog.chosen.remembered())
    words = {name: text for name in _WORDS if (text := getattr(dialog.chosen, name)) is not None}
    context.session.view.wordings[_key(picture)] = words


def copy_figure(context: Context, picture: Picture) -> None:
    """It holds all that the window shows, whatever the last export left out."""
    _copy(context, picture, replace(_style_of(context, picture), hidden=frozenset()))


def export_report(context: Context) -> None:
    from asyshrink_gui.gui.dialogs.report_dialog import ReportDialog
    from asyshrink_gui.gui.plots.coefficient_figure import CoefficientContent, coefficient_rows
    from asyshrink_gui.gui.plots.export.report import make_report
    from asyshrink_gui.gui.plots.export.rule_report import RuleReport, rule_report

    session, project = context.session, context.session.project
    place, series = project.selection, project.named_series
    if place is None or series is None or not context.has_result():
        return
    title = f"{tr('Save report')}: {result_name(project)}"
    places = project.group or project.stack_of(place)
    # A filter has no wavelets, and the series of a stack have none of their own.
    has_levels = not (METHODS[session.settings.method].filter or project.stack_of(place))
    applies = {"stack": places, "peaks": session.settings.has_table, "coefficients": has_levels, "rules": has_levels}
    without = [name for name in applies if not applies[name]]
    dialog = ReportDialog(context.window, f"{tr('Report')}: {result_name(project)}", context.preferences, without)
    if not dialog.ask() or (target := context.ask_target(title, "report", {tr("PDF document"): ".pdf"})) is None:
        return
    path, make, sections = target[0], session.outcome_maker(place), dialog.sections
    plot_style = session.view.plot_styles.of(project.alone())
    places = places if "stack" in sections else ()
    make_all = session.outcomes_maker(places)

    def prepare(progress: Progress) -> tuple[CoefficientContent, RuleReport | None, DrawnStack | None]:
        made = zip(places, make_all(sub_progress(progress, 0, 0.6)), strict=True)
        drawn = [(own, each) for own, each in made if isinstance(each, Outcome)]
        outcome = make(sub_progress(progress, 0.6, 0.8))
        rows = coefficient_rows(outcome, next(iter(outcome.wavelets), "")) if "coefficients" in sections else []
        content = CoefficientContent(series, data_trace(series), outcome, rows)
        return (
            content,
            rule_report(outcome, sub_progress(progress, 0.8, 1)) if "rules" in sections else None,
            DrawnStack(project, drawn) if drawn else None,
        )

    def paint(made: tuple[CoefficientContent, RuleReport | None, DrawnStack | None]) -> None:
        record = record_of(project, place, made[0].outcome)
        _write_bytes(context, path, make_report(*made, record, plot_style, sections))

    session.writing.add(tr("Saving…"), prepare, paint, partial(context.on_write_failed, path))


def _copy(context: Context, picture: Picture, style: FigureStyle) -> None:
    from asyshrink_gui.gui.plots.export.file_formats import as_image

    QGuiApplication.clipboard().setImage(as_image(picture.figure, style))
    context.session.announced.emit(tr("Copied to the clipboard"))


def _style_of(context: Context, picture: Picture) -> FigureStyle:
    words = context.session.view.wordings.get(_key(picture), {})
    style = FigureStyle.recalled(context.preferences.text(_STYLE))
    return replace(style, title=words.get("title", ""), x_label=words.get("x_label"), y_label=words.get("y_label"))


def _key(picture: Picture) -> str:
    return f"{type(picture.figure).__name__} {picture.key}"


def _write_bytes(context: Context, path: Path, content: bytes) -> None:
    def write(progress: Progress) -> None:
        with atomic_write(path) as file:
            file.write(content)

    context.write(path, write)
