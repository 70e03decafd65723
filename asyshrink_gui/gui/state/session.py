"""The state of one window: the project, its history, and the result of the selected settings."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import AsyShrinkError, DataError, explain
from asyshrink_gui.files import Series
from asyshrink_gui.gui.state.outcome import Outcome, data_trace, outcome_of
from asyshrink_gui.gui.state.retranslation import retranslated_history
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.gui.state.view_state import ViewState
from asyshrink_gui.gui.widgets.jobs import JobQueue, report_if_unexpected
from asyshrink_gui.gui.widgets.language import worker_language
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.computed import Computed
from asyshrink_gui.project.group_settings import with_group_settings
from asyshrink_gui.project.history import History
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.result_cache import ResultCache, Wanted
from asyshrink_gui.project.shared_baseline import is_to_be_shared, shared_baseline
from asyshrink_gui.project.stacks import Peers, check_stack, peers_of
from asyshrink_gui.project.x_units import for_other_series, with_same_periods
from asyshrink_gui.text import tr


class Session(QObject):
    project_changed = Signal()
    outcome_changed = Signal()  # also when `data` or `failure` changes
    problem = Signal(str)  # a sentence for the user
    refused = Signal(str)  # what could not be done because of `failure`
    announced = Signal(str)  # a success, for the status bar
    activity_changed = Signal()
    cancelled = Signal()
    refreshed = Signal()  # all is about to be done again

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = History(Project())
        self.view = ViewState(self)
        self.path: Path | None = None
        self.data: Trace | None = None  # of the selected series
        self.outcome: Outcome | None = None  # of the selected series; its last, until the next is ready
        self.failure = ""  # why the selected settings have no outcome
        self.failed = False  # whether the cause is an error, and not Cancel
        self.cache = ResultCache(outcome_of)
        self.job_queues: list[JobQueue] = []
        self.smoothing, self.reading, self.writing = self.new_job_queue(), self.new_job_queue(), self.new_job_queue()
        self._saved: Project | None = self.project
        self._wanted: tuple[Series | None, Settings, Computed | None, Peers | None] | None = None
        self._followed = self.project

    @property
    def project(self) -> Project:
        return self.history.project

    @property
    def settings(self) -> Settings:
        return self.project.variant.settings

    @property
    def modified(self) -> bool:
        """Whether closing now would lose something that opening the same files would not bring back."""
        if self._saved is None:
            return bool(self.project.sources)
        if self.path is None:
            return any(source.holds_work for source in self.project.sources)
        return self.project.sources != self._saved.sources

    def new_job_queue(self) -> JobQueue:
        """Return a worker whose progress shows in the status bar, and which ends with the session."""
        job_queue = JobQueue(self)
        job_queue.changed.connect(self.activity_changed)
        job_queue.failed.connect(self.report)
        self.job_queues.append(job_queue)
        return job_queue

    def start_over(self, project: Project, path: Path | None = None, saved: bool = True) -> None:
        self.history, self.path, self._saved = History(project), path, project if saved else None
        self._follow()

    def take_over(self, other: "Session") -> None:
        """Go on with another window's work, in the present language."""
        unsaved = other._saved is None or (other.path is not None and other.modified)
        self.history, self.path = retranslated_history(other.history), other.path
        self._saved = None if unsaved else self.project
        self._follow()
        self.view.restore(other.view.saved())

    def mark_saved(self, project: Project, path: Path) -> None:
        self._saved, self.path = project, path
        self.project_changed.emit()

    def change(self, label: str, project: Project, gesture: object | None = None) -> None:
        if project is not self.project:
            self.history.record(label, project, gesture)
            self._follow()

    def use_settings(self, label: str, settings: Settings, gesture: object | None = None) -> None:
        """Give these settings to every selected series, in one step. Several share the choices of their baseline."""
        members = [self.project.at(place)[0] for place in self.project.group]
        if members and settings.together:
            try:
                check_stack(members)
            except DataError as error:
                self.problem.emit(str(error))
                return
        elif members and is_to_be_shared(settings) and (shared := shared_baseline(members, settings)) is not None:
            period = for_other_series(shared[1], shared[0], self.project.series or members[0]).baseline_period
            settings = replace(shared[1], baseline_period=period)
        self.change(label, with_group_settings(self.project, settings), gesture)

    def adjust(self, label: str, gesture: object | None = None, **changes: Any) -> None:
        """Change some settings. Raises a SettingsError for an invalid one."""
        settings, series = changed(self.settings, **changes), self.project.series
        self.use_settings(label, with_same_periods(series, self.settings, settings) if series else settings, gesture)

    def select(self, selection: Selection, others: Sequence[Selection] = ()) -> None:
        project = self.project.selected(selection, others)
        if (project.selection, project.group) != (self.project.selection, self.project.group):
            self.history.project = project
            self._follow()

    def undo(self) -> None:
        self.history.undo()
        self._follow()

    def redo(self) -> None:
        self.history.redo()
        self._follow()

    def outcome_maker(self, place: Selection) -> Callable[[Progress], Outcome]:
        """Return work that gives the outcome of exactly this result, with its rules unless it is a saved one."""
        return partial(self.cache.one, Wanted.at(self.project, place), [self.outcome] if self.outcome else [])

    def outcomes_maker(
        self, places: Sequence[Selection], known: Sequence[Outcome] = ()
    ) -> Callable[[Progress], list[Outcome | AsyShrinkError]]:
        """Return work that gives the outcomes of results as they are now, even if they are not yet drawn."""
        known = [*known, *filter(None, [self.outcome])]
        return partial(
            self.cache.many,
            [Wanted.at(self.project, place) for place in places],
            known,
            prepare_worker=worker_language(),
        )

    def cancel(self) -> None:
        interrupted = self.smoothing.current is not None
        for job_queue in self.job_queues:
            job_queue.cancel()
        if interrupted:
            self._fail(tr("Smoothing was cancelled. Change a setting, or press F5, to run it again."), failed=False)
        self.cancelled.emit()

    def refresh(self) -> None:
        self._wanted = None
        self.refreshed.emit()
        self._follow()

    def report(self, error: Exception) -> None:
        self.problem.emit(explain(error))
        report_if_unexpected(error)

    def close(self) -> None:
        for job_queue in self.job_queues:
            job_queue.close(finish=job_queue is self.writing)

    def _follow(self) -> None:
        series, settings = self.project.series, self.settings
        peers = self.project.selection and peers_of(self.project, self.project.selection)
        previous, self._wanted = self._wanted, (series, settings, self.project.variant.curve, peers)
        self.view.plot_styles.follow_ranges(self._followed, self.project)
        self._followed = self.project
        self.cache.keep_only(self.project)
        other_series = previous is None or previous[0] is not series
        if other_series:
            self.data = self.outcome = None
            self.failure = ""
        if previous != self._wanted:
            self.failed = False
        if series is None:
            self.smoothing.cancel()
        elif self.data is None:
            self.smoothing.restart(tr("Smoothing…"), lambda _: data_trace(series), self._show_data, self._on_error)
        elif previous != self._wanted:
            self._smooth()
        self.project_changed.emit()
        if other_series or series is None:
            self.outcome_changed.emit()

    def _show_data(self, data: Trace) -> None:
        self.data = data
        self.outcome_changed.emit()
        self._smooth()

    def _smooth(self) -> None:
        if (place := self.project.selection) is not None:
            self.smoothing.restart(tr("Smoothing…"), self.outcome_maker(place), self._show, self._on_error)

    def _show(self, outcome: Outcome) -> None:
        self.outcome, self.failure = outcome, ""
        self.outcome_changed.emit()

    def _on_error(self, error: Exception) -> None:
        self._fail(explain(error))
        report_if_unexpected(error)

    def _fail(self, why: str, failed: bool = True) -> None:
        self.outcome, self.failure, self.failed = None, why, failed
        self.outcome_changed.emit()
