"""The Signal tab while several series are selected."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from asyshrink_gui.core.measures.peaks.peak import Peak
from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.files import Column
from asyshrink_gui.files.common.findings import short_list
from asyshrink_gui.gui.commands.export_figure import Picture
from asyshrink_gui.gui.commands.mark_range import PROMPTS, apply_marked_range
from asyshrink_gui.gui.panels.peak_panel import PeakPanel
from asyshrink_gui.gui.panels.suggestion_strip import SuggestionStrip
from asyshrink_gui.gui.plots.multi_series_figure import (
    ARRANGEMENTS,
    MultiSeriesContent,
    MultiSeriesFigure,
    multi_series_content,
)
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.peak_columns import shown_columns
from asyshrink_gui.gui.state.selected_results import Outcomes, chosen_name, chosen_names, failures
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.stack_contents import stack_summary
from asyshrink_gui.gui.views.view import SeriesView
from asyshrink_gui.gui.widgets.controls import Choice, hint, label, row
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.coordinates import axes_of, coordinates_at
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.naming import series_label
from asyshrink_gui.project.sharing.peak_table import in_one_unit, matched
from asyshrink_gui.project.x_units import shown_peaks, table_rows
from asyshrink_gui.text import tr

_Drawn = list[tuple[Selection, Outcome]]


class _Prepared(NamedTuple):
    content: MultiSeriesContent | None
    drawn: _Drawn
    message: str
    peaks: list[tuple[Selection, Peak]] | None = None
    peak_columns: Sequence[Column] = ()
    summary: str = ""


class MultiSeriesView(SeriesView):
    def __init__(self, session: Session) -> None:
        super().__init__(session, MultiSeriesFigure())
        self._job_queue = session.new_job_queue()
        self._drawn: _Drawn = []
        self._asked: tuple[object, ...] = ()
        self._finished: tuple[object, ...] = ()
        self.arrangement = Choice(
            tr("Arrangement"),
            tr("Offset shifts each curve above the next. Stacked gives each its own scale."),
            [(name, tr(text)) for name, text in ARRANGEMENTS.items()],
        )
        self.arrangement.activated.connect(lambda: session.view.update(arrangement=self.arrangement.currentData()))
        self.hint, self.message = hint(), InlineMessage()
        tools = row(self.hint, self.arrangement, self.zoom_button())
        tools.setStretch(0, 1)
        self.peaks = PeakPanel(session, can_add=False)
        self.peaks.zoom_wanted.connect(self.zoom_to)
        self.sentence, self.suggestions = label(), SuggestionStrip(session)
        self.arrange(tools, self.message, self.peaks.under(self.figure), self.sentence, self.suggestions)
        session.view.marking_wanted.connect(self._await_marking)
        self.figure.navigator.selection_mode_changed.connect(self._show_hint)
        self._purpose = ""  # of the drag that is awaited
        session.project_changed.connect(self.renew)
        session.view.changed.connect(self.renew)
        session.cancelled.connect(self._show_cancelled)
        session.refreshed.connect(self.release)

    @property
    def drawing_mode(self) -> str:
        return str(self.arrangement.currentData())

    def drawn(self) -> _Drawn:
        return self._drawn

    def picture(self) -> Picture | None:
        picture = super().picture()
        return picture and replace(
            picture, name=chosen_name(self.session.project), key=f"{self.drawing_mode} {picture.key}"
        )

    def release(self) -> None:
        self._job_queue.cancel()
        self._drawn, self._asked = [], ()
        self.suggestions.follow(None)
        super().release()

    def refresh(self) -> None:
        project = self.session.project
        self.arrangement.choose(self.session.view.arrangement)
        if not project.group:
            self.release()
            return
        self.suggestions.follow(self.session.outcome)
        # Much happens that changes nothing here, and starting again would throw away the work of the workers.
        corrected = self.session.view.corrected
        if self._asked == (project, self.drawing_mode, corrected):
            return
        self._asked = project, self.drawing_mode, corrected
        self._show_hint()
        make, drawing_mode = (
            self.session.outcomes_maker(project.group, [outcome for _, outcome in self._drawn]),
            self.drawing_mode,
        )

        def work(progress: Progress) -> _Prepared:
            return _content(project, make(progress), drawing_mode, corrected)

        self._job_queue.restart(tr("Smoothing…"), work, self._display)

    def _await_marking(self, purpose: str) -> None:
        if self.session.project.group:
            self._purpose = purpose
            self.figure.navigator.select_range(partial(apply_marked_range, self.session, purpose))

    def _show_hint(self) -> None:
        usual = tr(
            "{count} series are selected. Export writes them as one table.", count=len(self.session.project.group)
        )
        self.hint.setText(tr(PROMPTS[self._purpose]) if self.figure.navigator.is_selecting_range else usual)

    def _display(self, made: _Prepared) -> None:
        self._drawn, self._finished = made.drawn, self._asked
        self.message.show_message(made.message)
        self.sentence.setText(made.summary)
        self.sentence.setVisible(bool(made.summary))
        self.peaks.show_peaks(made.peaks, made.peak_columns)
        self.display(made.content)

    def _show_cancelled(self) -> None:
        """The curves on show may be of earlier settings."""
        if self._asked and self._asked is not self._finished:
            super().release()
            self.peaks.show_peaks(None)
            self._drawn, self._asked = [], (self.session.project, self.drawing_mode, self.session.view.corrected)
            self.message.show_message(tr("Smoothing was cancelled. Change a setting, or press F5, to run it again."))


def _content(project: Project, made: Outcomes, arrangement: str, corrected: bool) -> _Prepared:
    rows = zip(project.group, chosen_names(project), made, strict=True)
    done = [(place, name, outcome) for place, name, outcome in rows if isinstance(outcome, Outcome)]
    alike = [each for each in done if is_dated(each[2].series.x) == is_dated(done[0][2].series.x)]
    messages = [failures(project, made)]
    if len(alike) < len(done):
        messages.append(tr("Dates and numbers cannot share an axis. Not drawn: {count}.", count=len(done) - len(alike)))
    if not alike:
        return _Prepared(None, [], messages[0])
    named = [project.sources[place.source].named(place.series) for place, _, _ in alike]
    labels = {
        tr("Return (%)") if each[2].returns else series_label(series) for series, each in zip(named, alike, strict=True)
    }
    units = {project.sources[place.source].naming(place.series).unit for place, _, _ in alike}
    text = labels.pop() if len(labels) == 1 else _the_only(units)
    if arrangement == "offset":
        text = tr("{label}, offset", label=text) if text else tr("Offset")
    if warned := [(name, outcome.warning) for _, name, outcome in alike if outcome.warning]:
        names = short_list([name for name, _ in warned])
        messages.append(
            tr("Marked with (!): {names}. The first has this warning: {warning}", names=names, warning=warned[0][1])
        )
    axes = axes_of(coordinates_at(project, [place for place, _, _ in alike]))
    order = axes[0].values if len(axes) == 1 else None
    content = multi_series_content(named[0], [each[1:] for each in alike], arrangement, text, corrected, order)
    results = [outcome.result for _, _, outcome in alike]
    peak_rows, columns = None, []
    if any(result.settings.has_table for result in results):
        tables = in_one_unit([shown_peaks(series, result) for series, result in zip(named, results, strict=True)])
        shown_rows = matched([table.peaks for table in tables])
        x_units = {table.x_unit for table in tables if table.peaks}
        columns = shown_columns(shown_rows, [name for _, name, _ in alike], _the_only(x_units), _the_only(units))
        # The buttons and the zoom work with the peaks as the results have them.
        originals = {
            id(shown): peak
            for table, result in zip(tables, results, strict=True)
            for shown, peak in zip(table.peaks, table_rows(result), strict=True)
        }
        peak_rows = [(alike[row.series][0], originals[id(row.peak)]) for row in shown_rows]
    drawn = [(place, outcome) for place, _, outcome in alike]
    summary = stack_summary([name for _, name, _ in alike], [outcome for _, outcome in drawn])
    return _Prepared(content, drawn, " ".join(filter(None, messages)), peak_rows, columns, summary)


def _the_only(texts: set[str]) -> str:
    return next(iter(texts)) if len(texts) == 1 else ""
