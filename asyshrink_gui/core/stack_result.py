"""What smoothing a stack gives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import AnyArray, Bools, Floats, Indices
from asyshrink_gui.core.measures.peaks.peak import Peak
from asyshrink_gui.core.measures.peaks.shared import SharedPeaks
from asyshrink_gui.core.pipeline import FromPeers, smooth
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stacks.curves import StackCurves
from asyshrink_gui.core.stacks.tracks import Track, tracks_of
from asyshrink_gui.core.steps import Step
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.text import tr


class Member(NamedTuple):
    """One series of a stack. All have the same x, and the same settings but for those that each series owns."""

    y: Floats
    x: AnyArray | None
    settings: Settings
    errors: Floats | None = None
    x_unit: str | None = None


@dataclass(frozen=True)
class StackRemarks:
    """The record of what was found in the stack of a series, even if each was then smoothed alone."""

    sentence: str = ""  # says how much the series share
    is_unusual: bool = False
    drifts: bool = False


@dataclass(frozen=True, eq=False)
class SmoothedStack:
    """All that depends only on the options of smoothing, and so outlasts a change of the others."""

    curves: StackCurves | None  # None where each series is smoothed alone
    notes: tuple[str, ...] = ()  # the first says how much the series share
    unusual: tuple[int, ...] = ()
    drifts: bool = False
    steps: dict[int, tuple[Step, ...]] = field(default_factory=dict)  # of the series' results so far


@dataclass(frozen=True, eq=False, repr=False)
class StackResult:
    """Like series that were smoothed together. Each matrix has a row for each, in the order of the input."""

    members: Sequence[Member]  # internal, like the next three
    stack: SmoothedStack
    shared_peaks: SharedPeaks | None = None
    baseline_settings: dict[str, object] = field(default_factory=dict)
    smoothed: Floats = field(default_factory=lambda: np.empty((0, 0)))
    lower: Floats | None = None
    upper: Floats | None = None
    sigma: Floats = field(default_factory=lambda: np.empty(0))  # of each series
    outliers: Bools = field(default_factory=lambda: np.empty((0, 0), bool))
    notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return f"StackResult(smoothed={self.smoothed!r}, notes={self.notes!r})"

    def __len__(self) -> int:
        return len(self.members)

    def __getitem__(self, series: int) -> Result:
        """Return one series, as `denoise` gives it. One that could not be smoothed raises its error."""
        return self.result(range(len(self))[series])

    def __iter__(self) -> Iterator[Result]:
        return map(self.result, range(len(self)))

    def result(self, series: int, progress: Progress = no_progress) -> Result:
        member, stack = self.members[series], self.stack
        finish = None if stack.curves is None else stack.curves.finish(series)
        peers = FromPeers(finish, self.shared_peaks, self._notes_of(series))
        settings = replace(member.settings, **self.baseline_settings)  # type: ignore[arg-type]
        earlier = stack.steps.get(series, ())
        result = smooth(member.y, member.x, settings, progress, member.errors, earlier, member.x_unit, peers)
        # A curve from the stack is quickly had again, and is not worth its memory.
        stack.steps[series] = tuple(step for step in result.steps if finish is None or step.key[0] != "curve")
        remarks = StackRemarks(stack.notes[0], series in stack.unusual, stack.drifts)
        return Result(result.curve.with_record(remarks), member.settings)

    def _notes_of(self, series: int) -> tuple[str, ...]:
        notes = self.stack.notes[:1]
        if self.stack.curves is not None and series not in self.stack.curves.places:
            notes = (tr("This series was smoothed alone, since it is constant or has too few values."),)
        return (*notes, tr("This series is unlike the others.")) if series in self.stack.unusual else notes

    @property
    def components(self) -> int:
        """How many shapes the series share; 0 where each was smoothed alone."""
        return 0 if self.stack.curves is None else int(self.stack.curves.fit.scores.shape[1])

    @property
    def unusual(self) -> Indices:
        """The series that are unlike the rest."""
        return np.array(self.stack.unusual, np.intp)

    @property
    def baseline(self) -> Floats | None:
        return self._measured[0]

    @cached_property
    def corrected(self) -> Floats | None:
        return None if self.baseline is None else self.smoothed - self.baseline

    @property
    def derivative(self) -> Floats | None:
        return self._measured[1]

    @property
    def tracks(self) -> tuple[Track, ...] | None:
        """Each peak through the stack, in the order of x, where peaks were asked for."""
        return (
            tuple(each for each in self._measured[2] if not each.is_range) if self.members[0].settings.peaks else None
        )

    @property
    def integrals(self) -> tuple[Track, ...]:
        return tuple(each for each in self._measured[2] if each.is_range)

    @cached_property
    def _measured(self) -> tuple[Floats | None, Floats | None, tuple[Track, ...]]:
        """They are measured on first use, since that may take far longer than the smoothing."""
        settings, peaks = self.members[0].settings, [list[Peak]() for _ in self.members]
        baseline, derivative = (
            np.full(self.smoothed.shape, np.nan) if is_wanted else None
            for is_wanted in (settings.baseline_kind, settings.derivative)
        )
        if baseline is None and derivative is None:
            return None, None, ()
        for series in np.flatnonzero(~np.isnan(self.sigma)):
            result = self.result(int(series))
            peaks[series] = [*(result.peaks or ()), *result.integrals]
            for matrix, values in ((baseline, result.baseline), (derivative, result.derivative)):
                if matrix is not None:
                    matrix[series] = values
        return baseline, derivative, tracks_of(peaks)
