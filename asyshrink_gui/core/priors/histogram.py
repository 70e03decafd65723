"""A level's coefficients reduced to a few weighted points, so that a fit costs the same at any length."""

import numpy as np

from asyshrink_gui.arrays import Floats

_POINTS = 96
_BEND = 3.0  # points are evenly spaced within this many σ, and geometrically beyond
_ROUND_FROM = 2**13
_BINS_PER_UNIT, _CORE_BINS = 64, 512  # on each side of zero; far finer than the points


def weighted_points(d: Floats) -> tuple[Floats, Floats]:
    """Return points and their counts. A coefficient is shared between its two nearest points."""
    if len(d) <= _POINTS:
        return d, np.ones(len(d))
    d, weights = _rounded(d) if len(d) > _ROUND_FROM else (d, np.ones(len(d)))
    place = np.arcsinh(d / _BEND)
    low, high = place.min(), place.max() + 1e-9
    place -= low
    place *= (_POINTS - 1) / (high - low)
    index = place.astype(np.intp)
    upper = np.bincount(index, weights * (place - index), _POINTS)
    counts = np.bincount(index, weights, _POINTS) - upper + np.roll(upper, 1)
    used = counts > 0
    return _BEND * np.sinh(np.linspace(low, high, _POINTS))[used], counts[used]


def _rounded(d: Floats) -> tuple[Floats, Floats]:
    """Count the small coefficients, which are nearly all, in even bins. The large ones stay as they are."""
    last = 2 * _CORE_BINS
    place = d * _BINS_PER_UNIT
    place += _CORE_BINS + 0.5
    index = np.clip(place, 0, last, out=place).astype(np.intp)
    counts = np.bincount(index, minlength=last + 1)
    large = d[(index == 0) | (index == last)] if counts[0] or counts[last] else d[:0]
    used = np.flatnonzero(counts[1:last]) + 1
    return np.r_[(used - _CORE_BINS) / _BINS_PER_UNIT, large], np.r_[counts[used], np.ones(len(large))]
