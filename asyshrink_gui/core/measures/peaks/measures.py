"""A peak's position, height, width and area, in bins, with their standard errors.

Each is taken from the data by weighted sums, so that shrinkage does not bias it and its error follows from the noise.
"""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.profile import Profile

_DEGREE = 4  # of the local polynomials
_WINDOWS = (0.7, 0.5, 0.35, 0.25, 0.15)  # half-lengths that are tried, in widths of the peak
_MAX_BIAS = 0.4  # standard errors; a window that flattens the curve itself by more is too wide
_FOOT = 0.005  # of the height; an area runs to where the peak is this low
_MIN_REACH, _MAX_REACH = 1.3, 8.0  # but so many widths to each side
_OVERLAP = 0.1  # the height of a valley, over that of the lower of its peaks, from which they overlap


class Measures(NamedTuple):
    top: float
    top_error: float
    height: float
    height_error: float
    half: tuple[float, float]  # where the peak has half its height
    width_error: float
    ends: tuple[int, int]  # of the area
    overlaps: bool


def measured(profile: Profile, tops: Sequence[int]) -> list[Measures]:
    """Neighbours are split at the lowest point between them."""
    curve = profile.curve
    valleys = [0, *(a + int(curve[a : b + 1].argmin()) for a, b in itertools.pairwise(tops)), len(curve) - 1]
    shared = [
        bool(curve[valley] > max(_OVERLAP * min(curve[a], curve[b]), profile.noise[valley] / 2))
        for valley, (a, b) in zip(valleys[1:-1], itertools.pairwise(tops), strict=True)
    ]
    shared = [False, *shared, False]
    return [_measured(profile, top, valleys[k], valleys[k + 1], any(shared[k : k + 2])) for k, top in enumerate(tops)]


def _measured(profile: Profile, top: int, first: int, last: int, overlaps: bool) -> Measures:
    curve = profile.curve
    sides = [_crossing(curve, top, end, curve[top] / 2) for end in (first, last)]
    width = max(2 * min((abs(side - top) for side in sides if side is not None), default=(last - first) / 2), 1)
    for share in _WINDOWS:
        reach = max(round(share * width), 1)
        start, (at_top, _, _) = _local_fit(len(curve), top, reach)
        if abs(at_top @ curve[start : start + len(at_top)] - curve[top]) <= _MAX_BIAS * profile.error_of(at_top, start):
            break

    def local(place: float, order: int, values: Floats = profile.data) -> tuple[float, float]:
        start, weights = _local_fit(len(curve), place, reach)
        return float(weights[order] @ values[start : start + weights.shape[1]]), profile.error_of(weights[order], start)

    # One Newton step from the curve's highest bin.
    place, sharpness = float(top), max(-local(top, 2, curve)[0], curve[top] / width**2, 1e-300)
    slope, slope_error = local(top, 1)
    is_highest = curve[top] == curve[max(top - 1, 0) : top + 2].max()
    if is_highest and any(side is not None for side in sides):  # one that the user put on a flank or a flat stays there
        place += float(np.clip(slope / sharpness, -0.5 - width / 8, 0.5 + width / 8))
    (height, height_error), baseline_error = local(place, 0), float(profile.baseline_errors[top])
    half, variance, sensitivity = [], 0.0, 0.0
    for end in (first, last):
        if (side := _crossing(curve, top, end, height / 2)) is not None:
            (value, error), steepness = (
                local(side, 0),
                max(abs(local(side, 1, curve)[0]), abs(height) / width / 4, 1e-300),
            )
            half.append(
                side
                + math.copysign(1, end - top) * float(np.clip((value - height / 2) / steepness, -width / 4, width / 4))
            )
            variance, sensitivity = variance + (error / steepness) ** 2, sensitivity + 0.5 / steepness
    width_error = math.sqrt(variance + sensitivity**2 * (height_error**2 + baseline_error**2))
    if len(half) == 1:  # the other side is hidden by a neighbour, so this one is mirrored
        half, width_error = sorted([half[0], 2 * place - half[0]]), 2 * math.hypot(width_error, slope_error / sharpness)
    feet = [_crossing(curve, top, end, max(_FOOT * curve[top], baseline_error)) for end in (first, last)]
    left = max(min(first if feet[0] is None else feet[0], top - _MIN_REACH * width), first, top - _MAX_REACH * width)
    right = min(max(last if feet[1] is None else feet[1], top + _MIN_REACH * width), last, top + _MAX_REACH * width)
    return Measures(
        place,
        slope_error / sharpness,
        height,
        math.hypot(height_error, baseline_error),
        (half[0], half[1]) if half else (math.nan, math.nan),
        width_error if half else math.nan,
        (math.floor(left), math.ceil(right)),
        overlaps,
    )


def _crossing(curve: Floats, top: int, end: int, level: float) -> float | None:
    """Return where the curve first comes down to the level, on the way from the top to the end."""
    way = 1 if end > top else -1
    part = curve[top : end + 1] if way > 0 else curve[end : top + 1][::-1]
    below = int((part <= level).argmax())
    if below == 0:
        return None
    return float(top + way * (below - (level - part[below]) / (part[below - 1] - part[below])))


def _local_fit(count: int, place: float, reach: int) -> tuple[int, Floats]:
    """Return the first bin, and the weights that give a local polynomial's value, slope and curvature."""
    length = min(2 * reach + 1, count)
    start = min(max(round(place) - reach, 0), count - length)
    offsets = (np.arange(start, start + length) - place) / reach
    powers = np.vander(offsets, min(_DEGREE, length - 1) + 1, increasing=True)
    weights = np.linalg.solve(powers.T @ powers, powers.T)[:3]
    return start, weights * np.array([1, 1 / reach, 2 / reach**2])[:, None]
