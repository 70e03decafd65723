"""The series that are smoothed together, and the results of the latest few such stacks."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary, WeakValueDictionary

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stack_pipeline import smooth_stack
from asyshrink_gui.core.stack_result import Member, StackResult
from asyshrink_gui.core.stacks.checks import check_size, checked_coordinates
from asyshrink_gui.errors import AsyShrinkError, DataError
from asyshrink_gui.files import Series
from asyshrink_gui.files.stacks import is_same_x
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.coordinates import as_matrix, axes_of, coordinates_at
from asyshrink_gui.project.error_columns import errors_of
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.text import tr

_KEPT = 2  # stacks, so that undo is quick
_WAIT_SECONDS = 0.05


@dataclass(frozen=True, eq=False)
class Peers:
    """All that the results of a stack depend on. Equal ones from `peers_of` are the same object."""

    rows: dict[Series, int]
    settings: tuple[Settings, ...]
    coordinates: Floats | None


_INTERNED: WeakValueDictionary[object, Peers] = WeakValueDictionary()
_OF_PROJECTS: WeakKeyDictionary[Project, dict[str, Peers]] = WeakKeyDictionary()


def peers_of(project: Project, place: Selection) -> Peers | None:
    if not (places := project.stack_of(place)):
        return None
    known, key = _OF_PROJECTS.setdefault(project, {}), project.at(place)[1].stack
    if key not in known:
        series, variants = zip(*map(project.at, places), strict=True)
        settings = tuple(variant.settings for variant in variants)
        coordinates = as_matrix(axes_of(coordinates_at(project, places)))
        identity = series, tuple(map(id, settings)), None if coordinates is None else coordinates.tobytes()
        known[key] = _INTERNED.setdefault(identity, peers_for(series, settings, coordinates))
    return known[key]


def peers_for(series: Sequence[Series], settings: Sequence[Settings], coordinates: Floats | None) -> Peers:
    return Peers({each: row for row, each in enumerate(series)}, tuple(settings), coordinates)


def check_stack(series: Sequence[Series]) -> None:
    """Refuse, before any work, series that cannot be one stack."""
    check_size(len(series), len(series[0].y))
    check_one_x(series)


def check_one_x(series: Sequence[Series]) -> None:
    if (other := next((each for each in series if not is_same_x(series[0].x, each.x)), None)) is not None:
        raise DataError(
            tr(
                "“{first}” and “{other}” are not on the same x. Bring the series to one grid first.",
                first=series[0].name,
                other=other.name,
            )
        )


class StackCache:
    """Any thread may use it. While one computes a stack, the others wait for that."""

    def __init__(self) -> None:
        self._made: list[tuple[Peers, StackResult | AsyShrinkError]] = []
        self._computing = threading.Lock()

    def result(self, peers: Peers, series: Series, progress: Progress) -> Result:
        return self.stack(peers, sub_progress(progress, 0, 0.9)).result(
            peers.rows[series], sub_progress(progress, 0.9, 1)
        )

    def stack(self, peers: Peers, progress: Progress) -> StackResult:
        while (made := next((each for own, each in self._made if own is peers), None)) is None:
            progress(0)
            if self._computing.acquire(timeout=_WAIT_SECONDS):
                try:
                    if all(own is not peers for own, _ in self._made):
                        self._made = [(peers, self._computed(peers, progress)), *self._made][:_KEPT]
                finally:
                    self._computing.release()
        if isinstance(made, AsyShrinkError):
            raise made
        return made

    def keep_only(self, series: set[Series]) -> None:
        self._made = [each for each in self._made if next(iter(each[0].rows)) in series]

    def _computed(self, peers: Peers, progress: Progress) -> StackResult | AsyShrinkError:
        earlier = (made for own, made in self._made if isinstance(made, StackResult) and _has_same_series(own, peers))
        try:
            check_stack(series := list(peers.rows))
            members = []
            for each, settings in zip(series, peers.settings, strict=True):
                bars = errors_of(each, settings.errors)
                members.append(
                    Member(each.y, series[0].x, settings, None if bars is None else bars.values, series[0].x_unit)
                )
            coordinates = checked_coordinates(peers.coordinates, len(series))
            return smooth_stack(members, coordinates, progress, next(earlier, None))
        except AsyShrinkError as error:
            return error


def _has_same_series(one: Peers, other: Peers) -> bool:
    places = [np.empty(0) if each.coordinates is None else each.coordinates for each in (one, other)]
    return one.rows == other.rows and np.array_equal(places[0], places[1], equal_nan=True)
