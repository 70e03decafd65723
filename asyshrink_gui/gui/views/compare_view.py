"""The Compare tab: a series' results over one another, with their figures."""

import contextlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.review.comparison import Figures, compare
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.gui.commands.results import keep_copy, run_all_methods
from asyshrink_gui.gui.kit.widgets import button, label, row
from asyshrink_gui.gui.models.column_table import TableView, table_of
from asyshrink_gui.gui.plots.compare_figure import CompareContent, CompareFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.gui.views.view import SeriesView
from asyshrink_gui.progress import Progress, portion
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class _Entry:
    name: str
    outcome: Outcome
    figures: Figures


class CompareView(SeriesView):
    def __init__(self, session: Session) -> None:
        super().__init__(session, CompareFigure())
        self._lane = session.new_lane()
        self._entries: list[_Entry] = []
        self.keep = button(
            tr("Keep a copy"), tr("Keep this result, and go on with a copy of it."), lambda: keep_copy(session)
        )
        self.run_all = button(
            tr("Run all methods"), tr("Add a result for every method."), lambda: run_all_methods(session)
        )
        self.table = TableView(
            tr("Comparison"),
            tr("A lower risk or error is better. An autocorrelation near 0 means that only noise was removed."),
        )
        self.table.setSelectionBehavior(TableView.SelectionBehavior.SelectRows)
        self.table.selectionModel().selectionChanged.connect(self._draw)
        self._hint = label()
        tools = row(self._hint, self.keep, self.run_all)
        tools.setStretch(0, 1)
        self.arrange(tools, self.figure, self.table).setStretch(2, 2)
        session.project_changed.connect(self._follow_project)

    def release(self) -> None:
        self._lane.cancel()
        self._display([])

    def refresh(self) -> None:
        session, series, source = self.session, self.session.project.series, self.session.project.source
        for widget in (self.keep, self.run_all):
            widget.setEnabled(series is not None)
        self._hint.setText(
            tr("Select rows to draw only those.") if series else tr("Open a series to compare methods on it.")
        )
        known = [entry.outcome for entry in self._entries if entry.outcome.series is series]
        if not known:
            self.release()
        if series is None or source is None or session.data is None:
            return
        names = [variant.label for variant in session.project.variants]
        makers = [session.outcome_maker(series, variant.settings, known) for variant in session.project.variants]
        self._lane.restart(
            tr("Comparing…"), lambda progress: _entries(names, makers, source.truth, progress), self._display
        )

    def _follow_project(self) -> None:
        if self.session.smoothing.current is None:  # otherwise the new outcome renews the view
            self.renew()

    def _display(self, entries: list[_Entry]) -> None:
        self._entries = entries
        names = [tr("Result"), tr("Noise removed"), tr("Estimated risk"), tr("Autocorrelation")]
        if any(entry.figures.squared_error is not None for entry in entries):
            names += [tr("True MSE"), tr("Median error")]
        self.table.show_columns(table_of(names, [(entry.name, *vars(entry.figures).values()) for entry in entries]))
        self._draw()

    def _draw(self) -> None:
        source, data = self.session.project.source, self.session.data
        if not self._entries or source is None or data is None:
            self.display(None)
            return
        chosen = {index.row() for index in self.table.selectionModel().selectedRows()}
        shown = [(place, entry) for place, entry in enumerate(self._entries) if place in chosen or not chosen]
        # Returns and values cannot share an axis; the result that is selected in the tree decides.
        on_returns = self.session.settings.scale == "returns"
        first = min((entry.outcome for _, entry in shown), key=lambda each: (each.returns is not None) != on_returns)
        curves = [
            (place, entry.name, entry.outcome.smoothed)
            for place, entry in shown
            if (entry.outcome.returns is None) == (first.returns is None)
        ]
        truth = None if source.truth is None or first.returns else Trace(data.x, source.truth)
        self.display(CompareContent(first.series, first.returns or data, curves, truth, first.returns is not None))
        self._hint.setText(
            tr("Select rows to draw only those.")
            if len(curves) == len(shown)
            else tr("Returns and values are drawn apart. Select a row to see it.")
        )


def _entries(
    names: Sequence[str], makers: Sequence[Callable[[Progress], Outcome]], truth: Floats | None, progress: Progress
) -> list[_Entry]:
    made = []
    for done, (name, make) in enumerate(zip(names, makers, strict=True)):
        # A result that its settings rule out has no row; selecting it in the tree says why.
        with contextlib.suppress(AsyShrinkError):
            made.append((name, make(portion(progress, done / len(names), (done + 1) / len(names)))))
    if not made:
        return []
    figures = compare([outcome.result for _, outcome in made], [outcome.check for _, outcome in made], truth)
    return [_Entry(*pair, each) for pair, each in zip(made, figures, strict=True)]
