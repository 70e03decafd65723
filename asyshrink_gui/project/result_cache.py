"""Decides which results still hold, and computes only the steps that the others lack."""

import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from typing import Generic, NamedTuple, Self, TypeVar
from weakref import WeakSet

from asyshrink_gui.core.pipeline import holds_curve
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.steps import Step
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.files import Series
from asyshrink_gui.progress import Progress, monotonic_progress, sub_progress
from asyshrink_gui.project.computed import Computed
from asyshrink_gui.project.model import Project, Selection, Variant
from asyshrink_gui.project.multi_series import smooth_many
from asyshrink_gui.project.smoothing import smooth_series
from asyshrink_gui.project.stacks import Peers, StackCache, peers_of
from asyshrink_gui.project.workers import Prepare

# The cache holds this many points in all. The series that were computed longest ago make room.
_MAX_POINTS = 4_000_000


class Wanted(NamedTuple):
    """A result that is asked for."""

    series: Series
    variant: Variant
    peers: Peers | None = None  # where it is smoothed together with others

    @classmethod
    def at(cls, project: Project, place: Selection) -> "Wanted":
        return cls(*project.at(place), peers_of(project, place))


@dataclass(frozen=True, eq=False)
class SeriesResult:
    """A result and the series that it belongs to. The window extends it with what it draws."""

    series: Series
    result: Result
    saved: Computed | None  # the project's curve, where this was not computed now
    peers: Peers | None = field(default=None, kw_only=True)

    @classmethod
    def of(cls, series: Series, result: Result, progress: Progress, saved: Computed | None) -> Self:
        return cls(series, result, saved)

    @property
    def lacks_rules(self) -> bool:
        """A result from a project or from a worker has its levels' coefficients, but not their rules."""
        levels = self.result.curve.levels
        return bool(levels) and all(level.prior is None and level.shrink is None for level in levels)

    def is_of(self, wanted: Wanted) -> bool:
        series, variant, peers = wanted
        is_alike = self.saved is variant.curve and (self.saved is not None or self.peers is peers)
        return self.series is series and is_alike and self.result.settings == variant.settings


Kept = TypeVar("Kept", bound=SeriesResult)


class ResultCache(Generic[Kept]):
    """Any thread may use it. `finish` turns a new result into what is kept and handed out."""

    def __init__(self, finish: Callable[[Series, Result, Progress, Computed | None], Kept]) -> None:
        self._finish = finish
        self._by_series: dict[Series, list[Kept]] = {}
        self._stacks, self._points = StackCache(), 0
        self._seen: WeakSet[Series] = WeakSet()
        self._lock = threading.Lock()

    def has_seen(self, series: Series) -> bool:
        with self._lock:
            return series in self._seen

    def note_seen(self, series: Iterable[Series]) -> None:
        with self._lock:
            self._seen.update(series)

    def one(self, wanted: Wanted, known: Sequence[Kept], progress: Progress) -> Kept:
        """Return a result with its rules, unless it is a saved one. `known` may have left the cache already."""
        at_hand = [kept for kept in self._at_hand(wanted.series, known) if kept.saved or not kept.lacks_rules]
        return _matching(at_hand, wanted) or self._completed(wanted, at_hand, progress)

    def many(
        self, wanted: Sequence[Wanted], known: Sequence[Kept], progress: Progress, prepare_worker: Prepare = None
    ) -> list[Kept | AsyShrinkError]:
        """Return each result, or why there is none. Those whose method must run are shared among the cores."""
        known_by_series: dict[Series, list[Kept]] = {}
        for kept in known:
            known_by_series.setdefault(kept.series, []).append(kept)
        at_hand = [self._at_hand(each.series, known_by_series.get(each.series, ())) for each in wanted]
        ready = [_matching(*pair) for pair in zip(at_hand, wanted, strict=True)]
        missing = [
            (each, candidates)
            for each, candidates, kept in zip(wanted, at_hand, ready, strict=True)
            if kept is None and each.variant.curve is None
        ]
        tasks = [(each.series, each.variant.settings, _steps(known)) for each, known in missing if each.peers is None]
        progress = monotonic_progress(progress)
        for peers in dict.fromkeys(each.peers for each, _ in missing if each.peers is not None):
            with suppress(AsyShrinkError):  # each of its series will say why
                self._stacks.stack(peers, sub_progress(progress, 0, 0.5))
        made: list[Kept | AsyShrinkError] = []
        with closing(smooth_many(tasks, progress, prepare_worker)) as results:
            for done, (each, found) in enumerate(zip(wanted, ready, strict=True)):
                reached = 0 if tasks else 0.5 + done / len(wanted) / 2
                standing = sub_progress(progress, reached, reached)  # checks for Cancel
                if found is not None or each.variant.curve is not None or each.peers is not None:
                    try:
                        made.append(found or self._completed(each, (), standing))
                    except AsyShrinkError as error:
                        made.append(error)
                elif isinstance(result := next(results), AsyShrinkError):
                    made.append(result)
                else:
                    made.append(self._put(self._finish(each.series, result, standing, None)))
        return made

    def keep_only(self, project: Project) -> None:
        """Keep the project's results, and for each one that is missing, an earlier one whose steps may serve it."""
        places: dict[Series, list[Selection]] = {}
        for place in project.places():
            places.setdefault(project.at(place)[0], []).append(place)
        self._stacks.keep_only(set(places))
        with self._lock:
            for series, results in list(self._by_series.items()):
                wanted = (Wanted.at(project, place) for place in places.get(series, ()))
                useful = [_matching(results, each) or _latest(results, each.variant) for each in wanted]
                self._replace(series, [kept for kept in results if kept in useful])

    def _at_hand(self, series: Series, known: Iterable[Kept]) -> list[Kept]:
        with self._lock:
            return [*(kept for kept in known if kept.series is series), *self._by_series.get(series, ())]

    def _completed(self, wanted: Wanted, at_hand: Sequence[Kept], progress: Progress) -> Kept:
        (series, variant, peers), computing = wanted, sub_progress(progress, 0, 0.9)
        if (saved := variant.curve) is not None:
            result = saved.result
        elif peers is not None:
            result = self._stacks.result(peers, series, computing)
        else:
            result = smooth_series(series, variant.settings, computing, _steps(at_hand))
        return self._put(replace(self._finish(series, result, sub_progress(progress, 0.9, 1), saved), peers=peers))

    def _put(self, kept: Kept) -> Kept:
        with self._lock:
            self._seen.add(kept.series)
            results = self._replace(kept.series, [])  # so that the series moves to the young end
            self._replace(kept.series, [*results, kept])
            while self._points > _MAX_POINTS:
                oldest, results = next(iter(self._by_series.items()))
                self._replace(oldest, results[1:])
        return kept

    def _replace(self, series: Series, results: list[Kept]) -> list[Kept]:
        """Return the results that the series had. The caller holds the lock."""
        before = self._by_series.get(series, [])
        self._points += sum(len(kept.result.smoothed) for kept in results) - sum(
            len(kept.result.smoothed) for kept in before
        )
        self._by_series[series] = results
        if not results:
            del self._by_series[series]
        return before


def _matching(results: Sequence[Kept], wanted: Wanted) -> Kept | None:
    return next((kept for kept in reversed(results) if kept.is_of(wanted)), None)


def _latest(results: Sequence[Kept], variant: Variant) -> Kept | None:
    """Return the latest result that has this very curve, or else the latest of all, whose peaks may still hold."""
    if len(results) == 1:
        return results[0]
    alike = [kept for kept in results if holds_curve(kept.result.steps, variant.settings)] or results
    return alike[-1] if alike else None


def _steps(results: Sequence[Kept]) -> list[Step]:
    return [step for kept in reversed(results) for step in kept.result.steps]
