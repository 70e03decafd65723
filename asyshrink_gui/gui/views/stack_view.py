"""The Stack tab: like series as a heat map, and their peaks against the coordinate or over the map."""

from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget

from asyshrink_gui.core.stacks.tracks import Track
from asyshrink_gui.gui.commands.export_figure import Picture
from asyshrink_gui.gui.commands.stack_commands import add_tracks
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.gui.plots.stack_figures import HeatMapFigure, TrackFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.selected_results import chosen_name, failures
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.stack_contents import MAP, PARTS, DrawnStack, HeatMap, TrackPlot
from asyshrink_gui.gui.views.view import View
from asyshrink_gui.gui.widgets.controls import Choice, button, label, row
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.derived import like_series
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.sharing.stack_tables import MEASURES, track_label
from asyshrink_gui.text import mark, tr

_MEASURE_CHOICES = {
    "area": mark("Areas of the peaks"),
    "height": mark("Heights of the peaks"),
    "position": mark("Positions of the peaks"),
    "width": mark("Widths of the peaks"),
}


class _Prepared(NamedTuple):
    project: Project
    stack: DrawnStack | None
    content: HeatMap | TrackPlot | None
    tracks: list[Track]  # those that are drawn
    message: str


class StackView(View):
    signal_wanted = Signal()  # for the one series that is now selected

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._job_queue = session.new_job_queue()
        self._made: _Prepared | None = None
        self._asked: tuple[object, ...] = ()
        self.heat_map, self.track_plot, self._pages = HeatMapFigure(), TrackFigure(), QStackedWidget()
        for figure in (self.heat_map, self.track_plot):
            self._pages.addWidget(figure)
            figure.picked.connect(self._pick, Qt.ConnectionType.QueuedConnection)
        self.figure = self.heat_map
        self.shown = Choice(tr("Show"), tr("The series as a heat map, or a measure of each peak through the stack."))
        self.track = Choice(tr("Peak"), tr("Which peak or integrated range to draw."))
        for choice in (self.shown, self.track):
            choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
            choice.activated.connect(self._choose)
        self.sentence, self.message = label(), InlineMessage()
        self.as_series = button(
            tr("Make a series of it"), tr("Add these measures as new series, to smooth them."), self._add_tracks
        )
        ask = session.view.command_wanted.emit
        tools = row(
            label(tr("Show"), wrap=False),
            self.shown,
            self.track,
            None,
            button(
                tr("Coordinates…"),
                tr("Type or correct the time or the place of each series."),
                partial(ask, "coordinates"),
            ),
        )
        exports = row(
            self.as_series,
            None,
            button(tr("Export figure…"), tr("Make a figure for a paper, as PNG, SVG or PDF."), partial(ask, "plot")),
            button(
                tr("Export table…"), tr("Save the numbers of this figure, with the coordinates."), self._export_table
            ),
        )
        self.arrange(tools, self.message, self._pages, self.sentence, exports)
        session.project_changed.connect(self.renew)
        session.view.changed.connect(self.renew)
        session.cancelled.connect(self._show_cancelled)
        session.refreshed.connect(self.release)

    def showEvent(self, event: QShowEvent) -> None:
        """The tab is about all the like series, so they become the selection, which settings and exports go by."""
        project = self.session.project
        if not event.spontaneous() and project.selection is not None:
            self.session.select(project.selection, like_series(project))
        super().showEvent(event)

    def drawn(self) -> list[tuple[Selection, Outcome]]:
        return self._made.stack.drawn if self._made and self._made.stack else []

    def picture(self) -> Picture | None:
        picture = super().picture()
        return picture and replace(
            picture, name=chosen_name(self.session.project), key=f"{self._asked[1:]} {picture.key}"
        )

    def release(self) -> None:
        self._job_queue.cancel()
        self._made, self._asked = None, ()
        for figure in (self.heat_map, self.track_plot):
            figure.show_content(None)

    def refresh(self) -> None:
        project, view = self.session.project, self.session.view
        if not project.group:
            self.release()
            self.signal_wanted.emit()
            return
        if self._asked == (asked := (project, view.stack_part, view.stack_track)):
            return
        self._asked, earlier = asked, self._made
        make = self.session.outcomes_maker(project.group, [outcome for _, outcome in self.drawn()])

        def work(progress: Progress) -> _Prepared:
            if earlier is not None and earlier.project is project:
                return _with_content(earlier, *asked[1:])
            made = make(progress)
            drawn = [
                (place, each) for place, each in zip(project.group, made, strict=True) if isinstance(each, Outcome)
            ]
            stack = DrawnStack(project, drawn) if drawn else None
            return _with_content(_Prepared(project, stack, None, [], failures(project, made)), *asked[1:])

        self._job_queue.restart(tr("Smoothing…"), work, self._display)

    def _display(self, made: _Prepared) -> None:
        self._made, stack, view = made, made.stack, self.session.view
        is_measure = stack is not None and _part(stack, view.stack_part) in MEASURES
        none = tr("No peak stands out from the noise.") if is_measure and not made.tracks else ""
        self.message.show_message(made.message)
        figure: Figure[Any] = self.track_plot if isinstance(made.content, TrackPlot) else self.heat_map
        self._pages.setCurrentWidget(figure)
        figure.show_content(made.content)
        self.figure = figure
        self.track.setVisible(is_measure and not none)
        self.as_series.setVisible(bool(made.tracks) and isinstance(made.content, TrackPlot))
        if stack is not None:
            self.sentence.setText(none or stack.summary() or tr("Each series was smoothed alone."))
            self.shown.offer(_choices(stack).items())
            self.shown.choose(_part(stack, view.stack_part))
            every = [] if stack.is_map else [(0, tr("All"))]
            self.track.offer([*every, *((track.number, track_label(track)) for track in stack.tracks)])
            self.track.choose(view.stack_track)

    def _choose(self) -> None:
        self.session.view.update(stack_part=self.shown.currentData(), stack_track=self.track.currentData() or 0)
        if self.shown.currentData() in MEASURES and not (settings := self.session.settings).has_table:
            self.session.adjust(tr("List the peaks"), peaks=True, baseline=settings.baseline or "peaks")

    def _pick(self, series: int) -> None:
        if series < len(drawn := self.drawn()):
            self.session.select(drawn[series][0])

    def _export_table(self) -> None:
        self.session.view.command_wanted.emit("export_tracks" if self.shown.currentData() in MEASURES else "export")

    def _add_tracks(self) -> None:
        if self._made is not None and self._made.stack is not None:
            add_tracks(self.session, self._made.stack, self._made.tracks, self.shown.currentData())

    def _show_cancelled(self) -> None:
        if self._asked and (self._made is None or self._made.project is not self._asked[0]):
            asked = self._asked
            self.release()
            self._asked = asked
            self.message.show_message(tr("Smoothing was cancelled. Change a setting, or press F5, to run it again."))


def _choices(stack: DrawnStack) -> dict[object, str]:
    choices = {part: text for part, text in PARTS.items() if part != "corrected" or stack.has_baseline}
    choices |= {MAP: mark("Map of the mean")} if stack.is_map else {}
    return {part: tr(text) for part, text in (choices | _MEASURE_CHOICES).items()}


def _part(stack: DrawnStack, wanted: str) -> str:
    """A map opens as a map. A measure shows only while the peaks are listed."""
    has_table = stack.outcomes[0].result.settings.has_table
    is_possible = wanted in _choices(stack) and (has_table or wanted not in MEASURES)
    return wanted if is_possible else MAP if stack.is_map else "smoothed"


def _with_content(made: _Prepared, part: str, number: int) -> _Prepared:
    if (stack := made.stack) is None:
        return made
    if (part := _part(stack, part)) not in MEASURES:
        return made._replace(content=stack.mean_map() if part == MAP else stack.heat_map(part), tracks=[])
    tracks = [track for track in stack.tracks if part == "area" or not track.is_range]
    tracks = [track for track in tracks if track.number == number] or tracks[: 1 if stack.is_map else None]
    return made._replace(content=stack.track_plot(part, tracks) if tracks else None, tracks=tracks)
