"""A cache of the outcomes of the project's results, so that viewing, exporting and saving need not recompute them."""

import threading
from collections.abc import Iterable, Sequence
from contextlib import closing
from weakref import WeakSet

from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.files import Series
from asyshrink_gui.gui.state.outcome import Outcome, make_outcome, outcome_of
from asyshrink_gui.gui.widgets.language import worker_language
from asyshrink_gui.progress import Progress, monotonic_progress, sub_progress
from asyshrink_gui.project.model import Project, Variant
from asyshrink_gui.project.multi_series import smooth_many

_MAX_POINTS = 4_000_000  # in all outcomes; the oldest make room


class OutcomeCache:
    """Any thread may use it."""

    def __init__(self) -> None:
        self._outcomes: list[Outcome] = []
        self._seen: WeakSet[Series] = WeakSet()
        self._lock = threading.Lock()

    def find(self, series: Series, variant: Variant) -> Outcome | None:
        with self._lock:
            return next((each for each in reversed(self._outcomes) if each.is_of(series, variant)), None)

    def has_seen(self, series: Series) -> bool:
        with self._lock:
            return series in self._seen

    def note_seen(self, series: Iterable[Series]) -> None:
        with self._lock:
            self._seen.update(series)

    def put(self, outcome: Outcome) -> Outcome:
        with self._lock:
            self._outcomes.append(outcome)
            self._seen.add(outcome.series)
            excess = sum(len(each.result.smoothed) for each in self._outcomes) - _MAX_POINTS
            while excess > 0:
                excess -= len(self._outcomes.pop(0).result.smoothed)
        return outcome

    def keep_only(self, project: Project) -> None:
        variants = {
            series: own
            for source in project.sources
            for series, own in zip(source.document.series, source.variants, strict=True)
        }
        with self._lock:
            self._outcomes = [
                each
                for each in self._outcomes
                if any(each.is_of(each.series, variant) for variant in variants.get(each.series, ()))
            ]

    def outcomes(
        self, wanted: Sequence[tuple[Series, Variant]], known: Sequence[Outcome], progress: Progress
    ) -> list[Outcome | AsyShrinkError]:
        """Return each result's outcome, or why it has none. Only what is neither known nor saved is computed."""
        found = [next((each for each in known if each.is_of(*pair)), None) or self.find(*pair) for pair in wanted]
        tasks = [
            (series, variant.settings)
            for (series, variant), outcome in zip(wanted, found, strict=True)
            if outcome is None and variant.curve is None
        ]
        progress = monotonic_progress(progress)
        standing = sub_progress(progress, 0, 0)  # checks for Cancel without moving the progress bar
        made: list[Outcome | AsyShrinkError] = []
        with closing(smooth_many(tasks, progress, worker_language())) as results:
            for (series, variant), outcome in zip(wanted, found, strict=True):
                if outcome is not None:
                    made.append(outcome)
                elif variant.curve is not None:
                    made.append(self.put(make_outcome(series, variant, standing)))
                elif isinstance(result := next(results), AsyShrinkError):
                    made.append(result)
                else:
                    made.append(self.put(outcome_of(series, result, standing)))
        return made
