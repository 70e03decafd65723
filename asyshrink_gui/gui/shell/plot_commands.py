"""The commands that act on the plot on show."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from asyshrink_gui.files import Dialect
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.export_figure import Picture, copy_figure, export_figure
from asyshrink_gui.gui.commands.export_table import export_table
from asyshrink_gui.gui.commands.view import ask_axes
from asyshrink_gui.gui.shell.tabs import Tabs
from asyshrink_gui.project.sharing.tables import Export
from asyshrink_gui.text import tr

if TYPE_CHECKING:
    from asyshrink_gui.gui.plots.base.figure import Figure

_ZOOM_STEP = 0.7
_FIGURE_COMMANDS: dict[str, Callable[[Any], object]] = {
    "zoom_in": lambda figure: figure.zoom_by(_ZOOM_STEP),
    "zoom_out": lambda figure: figure.zoom_by(1 / _ZOOM_STEP),
    "zoom_all": lambda figure: figure.reset_zoom(),
}
_SERIES_FIGURE_COMMANDS: dict[str, Callable[[Any], object]] = {
    "zoom_box": lambda figure: figure.navigator.select_zoom_box(),
    "zoom_back": lambda figure: figure.navigator.back(),
    "axes": ask_axes,
}


class PlotCommands:
    def __init__(self, context: Context, tabs: Tabs) -> None:
        self._context, self._tabs = context, tabs
        self._awaited = False
        self.commands: dict[str, Callable[[], object]] = {
            "plot": partial(self._with_picture, export_figure),
            "copy_plot": partial(self._with_picture, copy_figure),
            **{
                name: partial(self._with_figure, act)
                for name, act in (_FIGURE_COMMANDS | _SERIES_FIGURE_COMMANDS).items()
            },
        }

    def applies(self, name: str) -> bool:
        figure = self._figure()
        return figure is not None and (name not in _SERIES_FIGURE_COMMANDS or hasattr(figure, "navigator"))

    def has_curves(self) -> bool:
        """Return whether the tab on show exports its own curves in place of the series."""
        view = self._tabs.current_view()
        return view is not None and view.exports_curves

    def export_curves(self) -> None:
        self._with_picture(self._save_curves)

    def _save_curves(self, context: Context, picture: Picture) -> None:
        view = self._tabs.current_view()
        if view is None or not (columns := view.curves()):
            context.session.problem.emit(tr("No curves are drawn here. To export the series, go to the Signal tab."))
            return
        title = ": ".join(filter(None, [tr("Export curves"), picture.name]))
        export_table(context, title, "curves", lambda _: Export(columns, tuple(picture.records)), Dialect())

    def _figure(self) -> "Figure[Any] | None":
        view = self._tabs.current_view()
        return None if view is None else view.figure

    def _with_figure(self, act: Callable[[Any], object]) -> None:
        if (figure := self._figure()) is not None and figure.content is not None:
            act(figure)

    def _with_picture(self, act: Callable[[Context, Picture], None]) -> None:
        context = self._context

        def go() -> None:
            self._awaited = False
            view = self._tabs.current_view()
            if view is not None and (len(view.drawn()) > 1 or context.has_result()) and (picture := view.picture()):
                act(context, picture)

        if not self._awaited:
            self._awaited = True
            context.when_drawn(go)
