"""Sorts the candidates into clusters of peaks that touch, which must be measured together."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.choice import Choice
from asyshrink_gui.core.measures.peaks.search import Candidate
from asyshrink_gui.core.measures.peaks.shapes import Component

# A longer chain of peaks is cut where they lie farthest apart, which keeps the time linear.
_MAX_PEAKS = 8
# A peak has a top of its own if the valley towards its neighbour is this many standard errors deep.
_MIN_VALLEY = 3.0
# A peak that is this many times narrower than its neighbour is plain even without a valley.
_MIN_WIDTH_RATIO = 4.0
_SIGMA_TO_HALF_WIDTH = 1.1774


@dataclass(frozen=True, eq=False)
class Cluster:
    first: int  # the points that it covers
    last: int
    tops: tuple[Candidate, ...]  # the peaks that are plain to see
    shoulders: tuple[Candidate, ...]  # bends that may be further peaks, or only an unusual shape
    components: tuple[Component, ...]  # the best model so far
    choice: Choice | None = None  # None until the shapes have been tried
    # From the joint fit, for each component: the errors of its four measures, and of its area plus the next one's.
    errors: Floats | None = None

    @property
    def is_fitted(self) -> bool:
        return self.choice is not None and self.choice.fits

    @property
    def rows(self) -> slice:
        return slice(self.first, self.last + 1)


def as_candidate(component: Component, x: Floats) -> Candidate:
    centre = float(np.interp(component.centre, x, np.arange(len(x))))
    below = min(int(centre), len(x) - 2)
    sigma = max(component.half_width / float(x[below + 1] - x[below]) / _SIGMA_TO_HALF_WIDTH, 0.8)
    first, last = max(round(centre - 4 * sigma), 0), min(round(centre + 4 * sigma), len(x) - 1)
    return Candidate(centre, sigma, component.height, first, last)


def as_component(candidate: Candidate, x: Floats) -> Component:
    reach = _SIGMA_TO_HALF_WIDTH * candidate.sigma
    ends = np.clip(candidate.centre + np.array([-reach, 0, reach]), 0, len(x) - 1)
    below = np.minimum(ends.astype(np.intp), len(x) - 2)
    left, centre, right = x[below] + (ends - below) * (x[below + 1] - x[below])
    return Component(float(centre), float(right - left) / 2, candidate.height)


def clusters_of(candidates: Sequence[Candidate], x: Floats, values: Floats, sigma: Floats) -> list[Cluster]:
    """`values` have no gaps."""
    chains: list[list[Candidate]] = []
    reached = -1
    for candidate in sorted(candidates, key=lambda each: each.first):
        if candidate.first > reached:
            chains.append([])
        chains[-1].append(candidate)
        reached = max(reached, candidate.last)
    return [
        cluster
        for chain in chains
        for part in _parts(sorted(chain), values)
        for cluster in [_cluster(part, x, values, sigma)]
    ]


def _parts(chain: list[Candidate], values: Floats) -> list[list[Candidate]]:
    done, waiting = [], [chain]
    while waiting:
        if len(part := waiting.pop()) <= _MAX_PEAKS:
            done.append(part)
            continue
        centres, sigmas = np.array([(each.centre, each.sigma) for each in part[: 2 * _MAX_PEAKS]]).T
        apart = np.diff(centres) / (sigmas[1:] + sigmas[:-1])
        cut = 2 + int(apart[1:_MAX_PEAKS].argmax())
        left, right = round(centres[cut - 1]), round(centres[cut])
        valley = left + int((np.sign(part[cut].height) * values[left : right + 1]).argmin())
        if part[cut].height * part[cut - 1].height < 0 or valley in (left, right):
            valley = (left + right) // 2
        done.append([each._replace(last=min(each.last, valley)) for each in part[:cut]])
        waiting.append([each._replace(first=valley + 1) if each.first <= valley else each for each in part[cut:]])
    return done


def _cluster(part: list[Candidate], x: Floats, values: Floats, sigma: Floats) -> Cluster:
    first, last = min(each.first for each in part), max(each.last for each in part)
    tops = list(part)
    if len(part) > 1:
        above = values[first : last + 1] - np.interp(x[first : last + 1], x[[first, last]], values[[first, last]])
        usual_sign = np.sign(max(part, key=lambda each: abs(each.height)).height)
        # A valley between peaks bends as a dip does, but stays above the line under them all.
        tops = [
            each
            for each in part
            if each.height * usual_sign > 0
            or above[int(np.clip(round(each.centre) - first, 0, last - first))] / each.height > 0.3
        ]
        for faint in sorted(tops, key=lambda each: abs(each.height)):
            alike = [
                each
                for each in tops
                if each.height * faint.height > 0
                and each.sigma / faint.sigma < _MIN_WIDTH_RATIO > faint.sigma / each.sigma
            ]
            place = alike.index(faint)
            neighbours = [*alike[max(place - 1, 0) : place], *alike[place + 1 : place + 2]]
            if any(not has_valley(faint, other, above, first, sigma) for other in neighbours):
                tops.remove(faint)
    # Two close peaks also show as one wide one. Whether a wide one lies under them, only a fit can tell.
    tops = [
        each
        for each in tops
        if sum(
            abs(other.centre - each.centre) < each.sigma > 2 * other.sigma and other.height / each.height > 1
            for other in tops
        )
        < 2
    ]
    shoulders = tuple(each for each in part if each not in tops)
    return Cluster(first, last, tuple(tops), shoulders, tuple(as_component(each, x) for each in tops))


def has_valley(one: Candidate, other: Candidate, values: Floats, first: int, sigma: Floats) -> bool:
    """Whether the values, which start at the point `first`, come down between two peaks that point the same way."""
    blur = min(one.sigma, other.sigma) / 2
    smoothed = np.sign(one.height) * scipy.ndimage.gaussian_filter1d(values, blur, mode="nearest")
    left, right = sorted((one, other))
    ends = np.clip(
        np.round([left.centre - 2 * blur, left.centre, right.centre, right.centre + 2 * blur]).astype(int) - first,
        0,
        len(values) - 1,
    )
    valley = ends[1] + int(smoothed[ends[1] : ends[2] + 1].argmin())
    depth = min(smoothed[ends[0] : valley + 1].max(), smoothed[valley : ends[3] + 1].max()) - smoothed[valley]
    return bool(depth > _MIN_VALLEY * sigma[first + valley] / np.sqrt(max(1.8 * blur, 1)))
