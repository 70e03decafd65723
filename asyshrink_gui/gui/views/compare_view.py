"""The Compare tab: a series' results over one another, with their figures. Its chosen row is the window's result."""

from functools import partial

from asyshrink_gui.gui.commands.results import keep_copy, run_all_methods
from asyshrink_gui.gui.models.checkable_table import CheckableTable
from asyshrink_gui.gui.models.column_table import table_of
from asyshrink_gui.gui.plots.compare_figure import CompareContent, Compared, CompareFigure
from asyshrink_gui.gui.state.comparison import ComparedResult, entries
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.gui.views.view import SeriesView
from asyshrink_gui.gui.widgets.controls import ElidedLabel, button, row
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.text import tr


class CompareView(SeriesView):
    def __init__(self, session: Session) -> None:
        super().__init__(session, CompareFigure())
        self._job_queue = session.new_job_queue()
        self._entries: dict[int, ComparedResult] = {}
        self._drawn: list[tuple[Selection, Outcome]] = []
        self._ticks: dict[int, bool] = {}  # the user's
        self._ticks_of: tuple[object, int] = (None, 0)  # a series, and the number of its results
        self.keep = button(
            tr("Keep a copy"), tr("Keep this result, and go on with a copy of it."), lambda: keep_copy(session)
        )
        self.run_all = button(
            tr("Run all methods"), tr("Add a result for every method."), lambda: run_all_methods(session)
        )
        self.table = CheckableTable(
            tr("Comparison"),
            tr(
                "A lower risk or error is better. An autocorrelation near 0 means that only noise was removed. "
                "The difference is from the chosen result. Click a heading to sort."
            ),
        )
        self.table.chosen.connect(self._choose)
        self.table.ticked.connect(self._tick)
        self._hint = ElidedLabel()
        tools = row(self._hint, self.keep, self.run_all)
        tools.setStretch(0, 1)
        self.arrange(tools, self.figure, self.table).setStretch(2, 2)
        session.project_changed.connect(self._follow_project)

    def drawn(self) -> list[tuple[Selection, Outcome]]:
        return self._drawn

    def release(self) -> None:
        self._job_queue.cancel()
        self._entries, self._drawn = {}, []
        self.table.show_rows([], (), 0)
        self.display(None)

    def refresh(self) -> None:
        session, project = self.session, self.session.project
        at, source = project.selection, project.source
        for widget in (self.keep, self.run_all):
            widget.setEnabled(at is not None)
        known = [entry.outcome for entry in self._entries.values() if entry.outcome.series is project.series]
        if not known:
            self.release()
        if at is None or source is None or session.data is None:
            self._hint.setText(tr("Open a series to compare methods on it."))
            return
        make = session.outcomes_maker([at._replace(variant=place) for place in range(len(project.variants))], known)
        ticks = dict(self._ticks)
        self._job_queue.restart(
            tr("Comparing…"),
            lambda progress: entries(make(progress), at.variant, ticks, source.truth),
            partial(self._display, project),
        )

    def _follow_project(self) -> None:
        project = self.session.project
        series, count = self._ticks_of
        self._ticks_of = project.series and id(project.series), len(project.variants)
        if series != self._ticks_of[0] or count > len(project.variants):
            self._ticks = {}
            self.table.show_rows([], (), 0)  # its rows would stand for other results
        if project.selection is not None:
            self.table.choose(project.selection.variant)
        if self.session.smoothing.current is None:  # otherwise the new outcome renews the view
            self.renew()
        else:
            self._job_queue.cancel()

    def _choose(self, place: int) -> None:
        project = self.session.project
        if project.selection is not None:
            self.session.select(project.selection._replace(variant=place), project.group)

    def _tick(self, place: int, ticked: bool) -> None:
        self._ticks[place] = ticked
        self.refresh()

    def _display(self, project: Project, found: dict[int, ComparedResult]) -> None:
        assert project.selection is not None
        self._entries = found
        names = [tr("Result"), tr("Noise removed"), tr("Estimated risk"), tr("Autocorrelation"), tr("Difference")]
        if any(entry.figures.squared_error is not None for entry in found.values()):
            names += [tr("True MSE"), tr("Median error")]
        rows: list[tuple[object, ...]] = []
        for place, variant in enumerate(project.variants):
            if place not in found:  # choosing it says why
                rows.append((tr("{name} (no result)", name=variant.label), *[None] * len(names)))
                continue
            own = found[place].figures
            figures = own.removed, own.risk, own.autocorrelation, found[place].distance
            rows.append((variant.label, *figures, own.squared_error, own.absolute_error))
        ticked = [place for place, entry in found.items() if entry.ticked]
        self.table.show_rows(table_of(names, rows), ticked, project.selection.variant)
        self.table.fit_rows()
        self._draw(project, project.selection, ticked)

    def _draw(self, project: Project, at: Selection, ticked: list[int]) -> None:
        source, series, data = project.source, project.named_series, self.session.data
        if source is None or series is None or data is None:
            return
        # Returns and values cannot share an axis; the chosen result decides.
        chosen = self._entries.get(at.variant)
        returns = chosen.outcome.returns if chosen else None
        shown = {place: self._entries[place] for place in ticked}
        shown = {place: each for place, each in shown.items() if (each.outcome.returns is None) == (returns is None)}
        curves = [
            Compared(colour, project.variants[place].label, entry.outcome.smoothed, entry.difference)
            for colour, (place, entry) in enumerate(shown.items())
        ]
        self._drawn = [(at._replace(variant=place), entry.outcome) for place, entry in shown.items()]
        truth = None if source.truth is None or returns else Trace(data.x, source.truth)
        self.display(
            CompareContent(series, (chosen and chosen.outcome.data) or data, curves, truth, returns is not None)
        )
        self._hint.setText(
            tr("Tick results to draw them. The chosen row is the one that is exported.")
            if len(shown) == len(ticked)
            else tr("Returns and values are drawn apart. Select a row to see it.")
        )
        if self.session.project.group:
            self._hint.setText(tr("These are the results of “{name}” alone.", name=series.name))
