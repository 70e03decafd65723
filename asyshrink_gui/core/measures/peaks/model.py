"""A series as the sum of a baseline, clusters of peaks and noise."""

import copy
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.measures.peaks.clusters import Cluster
from asyshrink_gui.core.measures.peaks.fit import Window
from asyshrink_gui.core.measures.peaks.noise import PointNoise, rough_sigma
from asyshrink_gui.core.measures.peaks.search import threshold
from asyshrink_gui.core.measures.peaks.shapes import GAUSSIAN, Component, Shape
from asyshrink_gui.core.measures.peaks.spline_baseline import SplineBaseline, Stiffness

# A peak is followed for so many half-widths. By then even a Lorentzian is down to a hundred-thousandth.
_REACH, _GAUSSIAN_REACH = 320, 8
_EVENED = 6  # the number of points over which the search evens out the steps of x


@dataclass(frozen=True, eq=False)
class Recording:
    """A series in the order of x, scaled so that x counts in mean steps and the values span about 1."""

    x: Floats
    places: Floats  # the axis along which the baseline is smooth, from 0; x itself, unless its points crowd at one end
    values: Floats  # NaN where a point has no weight
    filled: Floats  # the same without gaps
    relative: Floats  # each point's error bar, up to a factor
    least_noise: float  # that of rounding
    direction: int = 0  # 1 or -1 where the peaks are known to point that way
    shape: Shape | None = None  # where the user names it
    is_crowded: bool = False  # whether events leave no stretch of plain noise, so that only its quickest part shows
    is_direct: bool = False  # whether the user wants no shape fitted
    period: float | None = None  # of the baseline, in points, where the user gives it; 0 for no baseline at all
    averaged: float = math.inf  # how many values stand behind each value of a baseline that was taken off already
    period_factor: float = 1.0  # on the period that the evidence chooses

    @cached_property
    def bar(self) -> float:
        return threshold(max(int(np.count_nonzero(~np.isnan(self.values))), 8))

    def evened(self, values: Floats) -> Floats:
        """Return values without gaps at x that are evenly spaced nearby. Scattered x would make every flank bumpy."""
        return values if self._even_x is None else np.asarray(np.interp(self._even_x, self.x, values))

    @cached_property
    def searched(self) -> Floats:
        return self.evened(self.filled)

    @cached_property
    def _even_x(self) -> Floats | None:
        steps = np.gradient(self.x)
        if np.abs(np.diff(steps)).max() < 1e-2:
            return None
        extended = np.pad(self.x, 4 * _EVENED, "reflect", reflect_type="odd")
        smooth = scipy.ndimage.gaussian_filter1d(extended, _EVENED)[4 * _EVENED : -4 * _EVENED]
        # The points beside a gap in x must not be drawn into it.
        most = 4 * scipy.ndimage.median_filter(steps, 4 * _EVENED + 1, mode="mirror")
        return np.asarray(self.x + np.clip(smooth - self.x, -most, most))


class Model:
    def __init__(self, recording: Recording) -> None:
        self.recording, self.clusters = recording, list[Cluster]()
        self.total = np.zeros(len(recording.x))  # of the peaks that are fitted, or still to be tried
        self.noise = PointNoise(
            rough_sigma(recording.values, recording.relative, recording.least_noise), np.ones((1, 1))
        )
        self.shortest_period = 0.0  # of the baseline, which must be slower than the peaks
        self.is_held_stiff = False  # whether the data would rather have a baseline that bends more
        self.is_cut_short = False  # whether there were more peaks than can be measured
        self.spline: SplineBaseline
        self.spline_values: Floats = np.zeros(len(recording.x))
        self.baseline: Floats = self.spline_values  # the same, but straight under long clusters without a shape
        self.raised = np.zeros(len(recording.x), bool)  # on bumps that are neither listed peaks nor baseline
        # How far the baseline may be off beyond what its fit says, if the data wanders about it or it was given.
        self.level_errors: Floats = np.zeros(len(recording.x))
        self._unfitted = np.zeros(len(recording.x), int)  # how many clusters without a shape cover each point

    def copy(self) -> Self:
        other = copy.copy(self)
        other.clusters, other.total = list(self.clusters), self.total.copy()
        other._unfitted, other.baseline = self._unfitted.copy(), self.baseline.copy()
        return other

    def exchange(self, old: Iterable[Cluster], new: Iterable[Cluster]) -> None:
        old, new = list(old), list(new)
        for sign, clusters in ((-1, old), (1, new)):
            for cluster in clusters:
                self._unfitted[cluster.rows] += sign * (not cluster.is_fitted)
                if cluster.choice is None or cluster.is_fitted:
                    self._add(self.total, cluster.components, sign)
        gone = set(old)
        self.clusters = sorted(
            [*(each for each in self.clusters if each not in gone), *new], key=lambda each: each.first
        )

    def _add(self, total: Floats, components: Iterable[Component], sign: int) -> None:
        for component in components:
            reach = component.half_width * (_GAUSSIAN_REACH if component.shape is GAUSSIAN else _REACH)
            near = slice(*np.searchsorted(self.recording.x, [component.centre - reach, component.centre + reach]))
            total[near] += sign * component.values(self.recording.x[near])

    def usable(self) -> Bools:
        """Return the points that have weight, and lie outside the clusters without a shape."""
        return np.asarray(~np.isnan(self.recording.values) & (self._unfitted == 0))

    def window(self, clusters: Sequence[Cluster], margin: float, stiffness: Stiffness) -> Window:
        """Return the points of these clusters and so many on either side, less all the other peaks."""
        recording = self.recording
        start, stop = max(int(clusters[0].first - margin), 0), int(max(each.last for each in clusters) + margin) + 1
        others, unfitted, raised = self.total.copy(), self._unfitted.copy(), self.raised.copy()
        for cluster in clusters:
            unfitted[cluster.rows] -= not cluster.is_fitted
            raised[cluster.rows] = False
            if cluster.choice is None or cluster.is_fitted:
                self._add(others, cluster.components, -1)
        is_used = (unfitted[start:stop] == 0) & ~raised[start:stop] & ~np.isnan(recording.values[start:stop])
        return Window(
            recording.x,
            recording.values - others,
            start + np.flatnonzero(is_used),
            recording.places,
            self.noise,
            stiffness,
        )

    def margin_of(self, clusters: Sequence[Cluster]) -> float:
        """Return how many points beside these clusters bear on the baseline under them."""
        extent = max(each.last for each in clusters) - clusters[0].first
        is_few = len(self.clusters) < 2 * len(clusters) + 10
        return min(2 * self.spline.stiffness.period + 16, max(4 * extent, 2000) if is_few else extent / 2 + 16)

    def baseline_variance(self, weights: Floats, rows: Indices) -> float:
        """Return the variance of a weighted sum of the baseline's values."""
        return self.spline.variance_of_sum(weights, rows) + float(weights @ self.level_errors[rows]) ** 2
