"""Commands that ask how a series is to be shown: its names, and its axes."""

from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.dialogs.names_dialog import NamesDialog
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import tr

if TYPE_CHECKING:
    from asyshrink_gui.gui.plots.base.series_figure import SeriesFigure


def ask_names(context: Context) -> None:
    """Where several series are selected, all take a changed unit or x. The name goes to the current one alone."""
    session, project = context.session, context.session.project
    if project.selection is None or project.source is None or project.series is None:
        return
    before = project.source.naming(project.selection.series)
    dialog = NamesDialog(context.window, before, Naming.of(project.series))
    if not dialog.ask():
        return
    changes = {part: text for part, text in asdict(dialog.naming).items() if text != getattr(before, part)}
    project = session.project
    for place in project.chosen:
        own = {part: text for part, text in changes.items() if part != "name" or place == project.selection}
        naming = project.sources[place.source].naming(place.series)
        project = project.with_naming(place.source, place.series, replace(naming, **own))
    session.change(tr("Names and units"), project)


def ask_axes(figure: "SeriesFigure[Any]") -> None:
    from asyshrink_gui.gui.dialogs.axes_dialog import AxesDialog

    dialog = AxesDialog(figure)
    if dialog.ask():
        figure.navigator.visit(dialog.plot_style)
