"""Finds where a series bends as a peak does, at any width, by more than it bends elsewhere at that width.

The series is filtered with the second derivative of a Gaussian, for a ladder of widths. That is blind to a level and a
slope. Each width's noise is taken from the quiet parts of its own output, so slow noise and a wandering baseline raise
the bar by themselves.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.measures.peaks.noise import PointNoise, is_quiet, quantile

# The filters' standard deviations run from this, in points, to this share of the series, in steps of this factor.
_FINEST, _COARSEST, _RATIO = 0.9, 0.11, math.sqrt(2)
# Peaks may fill most of a series, so the noise is measured by this quantile of the output's size...
_QUIET_QUANTILE = 0.3
# ...which for normal noise is this many standard deviations.
_QUIET_SIZE = 0.3853
# Where peaks leave little room, the noise is at most this many times that of the quiet stretches, which are so many
# of the filter's standard deviations long. The factor allows for noise that is not alike everywhere.
_QUIET_FACTOR, _STRETCH = 2.0, 10
# From one width to the next, noise grows at most as a random walk does, or as it did in the step before.
_RANDOM_WALK_GROWTH = _RATIO
# A peak counts from this many standard deviations beyond the largest that as many values of noise would reach.
_MARGIN = 1.0
# A peak bends back at both of its feet, by at least this share of its bend at the top. A corner does so on one side.
_MIN_FOOT = 0.08
# A peak is taken to end where it bends by fewer standard deviations than this, or after so many of its own.
_END_BEND, _MAX_REACH = 2.0, 16
# A peak of hardly more than one point may be a stray value, unless it stands out by this many standard errors.
MIN_SPIKE = 20.0
_PLAIN_FACTOR = 1.8  # on the threshold
# A bend is a peak of its own if the peaks that were found leave this share of it.
_MIN_UNEXPLAINED = 0.5
# A broad peak is sought under at most so many lines, which are this many times narrower.
_MAX_LINES, _MIN_BROADER = 2, 3.5


def threshold(count: int) -> float:
    """Return how many standard errors a peak must stand out by, in a series of so many points."""
    bar = math.sqrt(2 * math.log(count)) + _MARGIN
    return math.sqrt(count * math.expm1(bar**2 / count))  # the noise of a short series is itself uncertain


class Candidate(NamedTuple):
    """A guess at a peak, as a Gaussian. All lengths are in points."""

    centre: float
    sigma: float
    height: float
    first: int  # the stretch in which it shows
    last: int
    # Whether it stands so far above the rest of the series that no estimate of the noise, which other peaks may
    # swell, is to overrule it.
    is_plain: bool = False

    def bend(self, place: Floats | float, scale: float) -> Floats:
        """Return the output that it gives the filter of this scale."""
        variance = self.sigma**2 + scale**2
        squares = np.square(place - self.centre) / variance
        return np.asarray(self.height * self.sigma * scale**2 / variance**1.5 * (1 - squares) * np.exp(-squares / 2))


@dataclass(frozen=True, eq=False)
class _Filtered:
    scale: float
    places: Floats  # coarse scales are computed at fewer places
    bends: Floats  # positive at the top of an upward peak
    noise: Floats

    def extremes(self, bar: float) -> Indices:
        """Return the indexes of the significant tops and bottoms."""
        sizes = np.abs(self.bends)
        is_extreme = (sizes[1:-1] > bar * self.noise[1:-1]) & (
            np.diff(np.sign(np.diff(self.bends))) * self.bends[1:-1] < 0
        )
        return np.flatnonzero(is_extreme) + 1


def find_candidates(values: Floats, sigma: Floats, direction: int) -> list[Candidate]:
    """Return the likely peaks in the order of x. `sigma` need only be proportional to each point's noise.

    `direction` is 1 or -1 for peaks that point that way, and 0 for both.
    """
    bar, scales = threshold(len(values)), list(_filtered(values, sigma))
    explained: dict[_Filtered, Floats] = {each: np.zeros(len(each.places)) for each in scales}
    best = _best_extremes(scales, [each.extremes(bar) for each in scales], direction)
    found = _independent([each for each in best if _has_two_feet(*each)], explained, bar, len(values), _MIN_UNEXPLAINED)
    # A narrow line or a steep edge outweighs the broad peak that it belongs to in every filter. So look again without.
    rests = {replace(each, bends=each.bends - explained[each]): each for each in scales}
    footed = [np.array([k for k in each.extremes(bar) if _has_two_feet(each, k)], np.intp) for each in rests]
    centres, sigmas, heights = np.array([each[:3] for each in found]).reshape(-1, 3).T
    hidden = []
    for rest, index in _best_extremes(list(rests), footed, direction):
        bend, is_on = rest.bends[index], np.abs(centres - rest.places[index]) < 3 * np.maximum(rest.scale, sigmas)
        are_lines = np.all((sigmas[is_on] * _MIN_BROADER < rest.scale) & (heights[is_on] * bend > 0))
        # With no line on it, it must be more than what a neighbour's foot leaves.
        least = 0 if is_on.any() else (1 + _MIN_UNEXPLAINED) / 2
        if are_lines and is_on.sum() <= _MAX_LINES and bend / (rests[rest].bends[index] or math.inf) > least:
            hidden.append((rests[rest], index))
    return sorted(found + _independent(hidden, explained, bar, len(values), _MIN_UNEXPLAINED / 2))


def _best_extremes(scales: list[_Filtered], extremes: list[Indices], direction: int) -> list[tuple[_Filtered, int]]:
    """Return the extremes that are stronger than those at the same place in the next finer and coarser filters."""
    found = []
    for level, (filtered, indexes) in enumerate(zip(scales, extremes, strict=True)):
        places, strengths = filtered.places[indexes], filtered.bends[indexes] / math.sqrt(filtered.scale)
        is_best = direction * strengths >= 0
        # With this weight on the scale, a Gaussian is strongest in the filter of its own width.
        for other in (level - 1, level + 1):
            if 0 <= other < len(scales):
                theirs = scales[other].bends[extremes[other]] / math.sqrt(scales[other].scale)
                is_best &= np.abs(strengths) >= _strongest_nearby(
                    places, strengths, scales[other].places[extremes[other]], theirs, filtered.scale
                )
        found += [(filtered, int(index)) for index in indexes[is_best]]
    return found


def prominent_tops(heights: Floats, least: Floats) -> list[Candidate]:
    """Return the maxima that rise by at least so much above their lower side, and are more than a point or two wide.

    In a crowded spectrum the filters find no quiet stretch to go by, and miss peaks that anyone can see.
    """
    from scipy.signal import find_peaks

    if np.ptp(heights) < least.min():
        return []
    tops, found = find_peaks(heights, prominence=least, width=2.5)
    sigmas = found["widths"] / 2.355
    firsts, lasts = (
        np.clip(np.round(tops + side * 3 * sigmas), 0, len(heights) - 1).astype(int).tolist() for side in (-1, 1)
    )
    return [
        Candidate(float(top), float(sigma), float(height), first, last, is_plain=True)
        for top, sigma, height, first, last in zip(tops, sigmas, found["prominences"], firsts, lasts, strict=True)
    ]


def _filtered(values: Floats, sigma: Floats) -> Iterator[_Filtered]:
    count, places, step = len(values), np.arange(len(values), dtype=float), 1
    scale, level, growth = _FINEST, 0.0, math.inf
    while scale <= max(_COARSEST * count, _FINEST):
        if scale > 6 * step:
            values, places, sigma = (
                each[: len(each) // 2 * 2].reshape(-1, 2).mean(axis=1) for each in (values, places, sigma)
            )
            step *= 2
        u = np.arange(-math.ceil(4.5 * scale / step), math.ceil(4.5 * scale / step) + 1) * step / scale
        kernel = _kernel(u)
        bends = np.convolve(_continued(values, len(u) // 2), kernel, "valid")
        white = np.sqrt(np.convolve(np.pad(sigma**2, len(u) // 2, "edge"), kernel**2, "valid") / step)
        measured = _quiet_size(bends / white, scale / step)
        # A filter this wide has few independent outputs, whose quantile may be low by chance.
        measured *= 1 + 2.5 * scale / count
        previous, level = (
            level,
            min(max(measured, level, 0.5 * (scale == _FINEST)), level * max(growth, _RANDOM_WALK_GROWTH) or math.inf),
        )
        growth = level / previous if previous else math.inf
        yield _Filtered(scale, places, bends, level * white)
        scale *= _RATIO


def _quiet_size(outputs: Floats, scale: float) -> float:
    """Return the standard deviation that the outputs of a filter of this scale have where there is only noise."""
    step = max(int(scale), 1)  # outputs that lie closer are nearly alike
    sizes = np.abs(outputs[::step])
    quiet = sizes[is_quiet(sizes, math.ceil(_STRETCH * scale / step))]
    return min(quantile(sizes, _QUIET_QUANTILE), _QUIET_FACTOR * quantile(quiet, _QUIET_QUANTILE)) / _QUIET_SIZE


def stands_out(candidate: Candidate, values: Floats, noise: PointNoise) -> float:
    """Return how far the values, which have no gaps, bend at the candidate, in standard deviations of this noise."""
    if candidate.is_plain:
        return math.inf
    reach = min(math.ceil(4 * candidate.sigma), round(candidate.centre), len(values) - 1 - round(candidate.centre))
    rows = round(candidate.centre) + np.arange(-reach, reach + 1)
    u, weights = (rows - round(candidate.centre)) / candidate.sigma, noise.sigma[rows] ** -2
    # Vague points count less, and the kernel stays blind to a level and a slope.
    kernel = _kernel(u)
    kernel = weights * (kernel - np.polyval(np.polyfit(u, kernel, min(reach, 1), w=np.sqrt(weights)), u))
    return (
        math.copysign(1, candidate.height) * float(kernel @ values[rows]) / (noise.error_of_sum(kernel, rows) + 1e-300)
    )


def _kernel(u: Floats) -> Floats:
    """Return the negative second derivative of a Gaussian at these distances, in its standard deviations."""
    bell = np.exp(-u * u / 2) / np.exp(-u * u / 2).sum()
    return np.asarray((bell @ (u * u) - u * u) * bell)


def _continued(values: Floats, margin: int) -> Floats:
    """Turn the series about the ends of the lines that fit its first and last values, so that no end looks bent."""
    reach = min(max(margin // 3, 2), len(values))
    weights = (4 * reach - 2 - 6 * np.arange(reach)) / (reach * (reach + 1))
    mirrored = np.pad(values, margin, "reflect")
    mirrored[:margin] = 2 * (weights @ values[:reach]) - mirrored[:margin]
    mirrored[-margin:] = 2 * (weights @ values[: -reach - 1 : -1]) - mirrored[-margin:]
    return mirrored


def _strongest_nearby(places: Floats, strengths: Floats, other_places: Floats, others: Floats, reach: float) -> Floats:
    """Return the size of the strongest of the other extremes that has the same sign and lies within reach."""
    found, after = np.zeros(len(places)), np.searchsorted(other_places, places)
    for index in (after - 1, after) if len(others) else ():
        is_near = np.abs(other_places.take(index, mode="clip") - places) <= 1.2 * reach + 0.5
        found = np.maximum(found, is_near * others.take(index, mode="clip") * np.sign(strengths))
    return found


def _has_two_feet(filtered: _Filtered, index: int) -> bool:
    step, top = filtered.places[1] - filtered.places[0], filtered.bends[index]
    reach = math.ceil(4 * filtered.scale / step)
    if min(index, len(filtered.places) - 1 - index) * step < filtered.scale:
        return False
    sides = filtered.bends[max(index - reach, 0) : index], filtered.bends[index + 1 : index + reach + 1]
    least = _MIN_FOOT - filtered.noise[index] / abs(top)
    return all(len(side) < reach or np.max(-side / top) > least for side in sides)


def _independent(
    found: list[tuple[_Filtered, int]], explained: dict[_Filtered, Floats], bar: float, count: int, least: float
) -> list[Candidate]:
    """Take the sharpest first, and pass over whatever those explain, such as the valley between two peaks."""
    strengths = np.array([filtered.bends[index] / math.sqrt(filtered.scale) for filtered, index in found])
    usual_sign = 1 if np.sum(strengths**3) >= 0 else -1
    kept = []
    for rank in np.argsort(-np.abs(strengths) * np.where(strengths * usual_sign > 0, 2.5, 1)):
        filtered, index = found[rank]
        bend = float(filtered.bends[index])
        rest = 1 - explained[filtered][index] / bend
        # A dip beside a peak adds to its bend, so the peak seems to explain more of the dip than it does.
        if rest < (least if bend * usual_sign > 0 else 0.6 * least) or rest * abs(bend) < bar * filtered.noise[index]:
            continue
        first, last = (_end(filtered, index, side) for side in (-1, 1))
        candidate = Candidate(
            float(filtered.places[index]),
            filtered.scale,
            2**1.5 * min(rest, 1.5) * bend,
            max(first, 0),
            min(last, count - 1),
            filtered.scale > 1 and rest * abs(bend) > _PLAIN_FACTOR * bar * filtered.noise[index],
        )
        kept.append(candidate)
        for other, total in explained.items():
            reach = 5 * math.hypot(other.scale, candidate.sigma)
            near = slice(*np.searchsorted(other.places, [candidate.centre - reach, candidate.centre + reach]))
            total[near] += candidate.bend(other.places[near], other.scale)
    return kept


def _end(filtered: _Filtered, index: int, side: int) -> int:
    """Return the point at which the peak's foot has stopped bending, which is at least three of its sigmas away."""
    step = filtered.places[1] - filtered.places[0]
    offsets = np.arange(math.ceil(3 * filtered.scale / step), math.ceil(_MAX_REACH * filtered.scale / step) + 1)
    indexes = index + side * offsets
    bends = -np.sign(filtered.bends[index]) * filtered.bends.take(indexes, mode="clip")
    is_bending = np.r_[(bends > _END_BEND * filtered.noise.take(indexes, mode="clip"))[:-1], False]
    return round(float(filtered.places[index] + side * step * offsets[is_bending.argmin()]))
