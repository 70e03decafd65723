"""What the tabs have in common: they do their work only while they are seen."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette, QShowEvent
from PySide6.QtWidgets import QMenu, QPushButton, QVBoxLayout, QWidget

from asyshrink_gui.core.stages.method.stage import Blend
from asyshrink_gui.files import Column
from asyshrink_gui.gui.commands.export_figure import Picture
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.gui.plots.base.series_figure import SeriesFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.plot_style import PlotStyle
from asyshrink_gui.gui.state.selected_results import records_of, result_name
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import Choice, Part, button, column
from asyshrink_gui.gui.widgets.theme import GAP, MARGIN
from asyshrink_gui.project.model import Selection
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import number, tr


class View(QWidget):
    figure: Figure[Any] | None = None
    exports_curves = False  # whether Export data saves `curves`, since what is drawn is not the series

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.setBackgroundRole(QPalette.ColorRole.Base)  # one sheet with its plot
        self.setAutoFillBackground(True)
        self._namings: list[object] = []
        session.outcome_changed.connect(self.renew)
        session.project_changed.connect(self._follow_names)

    def drawn(self) -> list[tuple[Selection, Outcome]]:
        """Return the results that the figure shows."""
        place, outcome = self.session.project.selection, self.session.outcome
        return [(place, outcome)] if place and outcome else []

    def picture(self) -> Picture | None:
        project, drawn = self.session.project, self.drawn()
        if self.figure is None or self.figure.content is None:
            return None
        name = result_name(project) if len(drawn) < 2 else tr("{count} results", count=len(drawn))
        key = " ".join(dict.fromkeys(f"{project.sources[place.source].key} {place.series}" for place, _ in drawn))
        return Picture(self.figure, name, records_of(project, drawn), key)

    def curves(self) -> list[Column]:
        """Return what is drawn as a table, in a view that `exports_curves`."""
        return []

    def refresh(self) -> None:
        """Show the session as it is now."""
        raise NotImplementedError

    def release(self) -> None:
        """Free the content on display, which is out of date and may be large."""
        if self.figure is not None:
            self.figure.show_content(None)

    def renew(self) -> None:
        if self.isVisible():
            self.refresh()
        else:
            self.release()

    def _follow_names(self) -> None:
        """The series on show can be renamed, or joined by others, while its outcome stays the same."""
        project = self.session.project
        before, self._namings = self._namings, [project.group, *(source.namings for source in project.sources)]
        if before != self._namings and self.session.smoothing.current is None:
            self.renew()

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def arrange(self, *parts: Part) -> QVBoxLayout:
        box = column(*parts)
        box.setContentsMargins(MARGIN, GAP, MARGIN, GAP)
        if self.figure is not None:
            holds = (isinstance(part, QWidget) and part.isAncestorOf(self.figure) for part in parts)
            box.setStretch(list(holds).index(True), 3)
        self.setLayout(box)
        return box


class SeriesView(View):
    """A tab whose figure shares its zoom with the others of its kind."""

    figure: SeriesFigure[Any]

    def __init__(self, session: Session, figure: SeriesFigure[Any]) -> None:
        super().__init__(session)
        self.figure = figure
        self._shown: list[tuple[str, int]] = []
        figure.plot_style_changed.connect(self._remember_plot_style)
        figure.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.zoom_menu = QMenu(self)
        self.zoom_menu.setToolTipsVisible(True)

    @property
    def drawing_mode(self) -> str:
        """Name a mode of drawing whose y is not that of the series, so that it keeps its own zoom."""
        return ""

    def offer(self, actions: Sequence[QAction]) -> None:
        """Add the zoom and axis commands to the plot's context menu and buttons."""
        self.figure.addActions(actions)
        self.zoom_menu.addActions(actions)

    def zoom_button(self) -> QPushButton:
        made = button(tr("Zoom"), tr("Zoom to a box, go back, type limits, or use logarithmic axes."), lambda: None)
        made.setMenu(self.zoom_menu)
        return made

    def zoom_to(self, left: float, right: float) -> None:
        self.figure.navigator.visit(replace(self.figure.plot_style, x=(left, right), y=None))

    def display(self, content: object) -> None:
        project = self.session.project if self.drawing_mode else self.session.project.alone()
        shown = [(project.sources[place.source].key, place.series) for place in project.chosen]
        plot_style, navigator = self.session.view.plot_styles.of(project, self.drawing_mode), self.figure.navigator
        if shown != self._shown:
            self._shown, navigator.earlier = shown, []
        elif plot_style.x != self.figure.plot_style.x:
            navigator.earlier.append(self.figure.plot_style)
        self.figure.plot_style = plot_style
        self.figure.x_scale = XScale.of(project.series, self.session.settings)
        self.figure.show_content(content)

    def _remember_plot_style(self, plot_style: PlotStyle) -> None:
        project = self.session.project if self.drawing_mode else self.session.project.alone()
        self.session.view.plot_styles.remember(project, plot_style, self.drawing_mode)


class WaveletChoice(Choice):
    """Picks one of the wavelets in the result, for all views at once."""

    def __init__(self, session: Session) -> None:
        super().__init__(tr("Wavelet"), tr("Automatic blends several wavelets. Choose the one to look at."))
        self._session = session
        self.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.activated.connect(lambda: session.view.update(wavelet=self.currentData()))

    def follow(self) -> str:
        """Return the chosen wavelet, or an empty name where there is none."""
        outcome = self._session.outcome
        weights = dict(outcome.result.curve.record(Blend).weights) if outcome else {}
        self.offer(
            (
                name,
                tr("{wavelet}, weight {share}%", wavelet=name, share=number(round(100 * weights[name])))
                if name in weights
                else name,
            )
            for name in (outcome.wavelets if outcome else [])
        )
        self.choose(self._session.view.wavelet)
        self.setEnabled(self.count() > 1)
        return str(self.currentData() or "")
