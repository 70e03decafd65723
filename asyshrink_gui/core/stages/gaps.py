"""Fills gaps with provisional values, and widens the band over them."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.series.gaps import Gaps, rough_smooth
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress

_ENOUGH = 100_000  # samples for a mean square


def across_gaps(given: Given, onward: Onward, progress: Progress) -> Curve:
    if given.observed is None:
        return onward(given)
    _fill(given.values, given.observed, progress)
    curve = onward(given)
    if curve.deviation is not None:
        _widen(curve.deviation, curve.smoothed, given.observed, progress)
    return curve


def _fill(values: Floats, observed: Bools, progress: Progress) -> None:
    """Bridge each gap, in place, between the values of a rough smooth, so that no single noisy point spreads."""
    progress(0)
    gaps = Gaps(observed)
    values[gaps.missing] = gaps.bridge(values)
    progress(0)
    values[gaps.missing] = gaps.bridge(rough_smooth(values, values[observed], progress))


def _widen(deviation: Floats, smoothed: Floats, observed: Bools, progress: Progress) -> None:
    """Add in each gap, in place, the error that bridging a stretch of that length makes elsewhere in the series."""
    gaps = Gaps(observed)
    left, right = np.abs(gaps.missing - gaps.before), np.abs(gaps.after - gaps.missing)
    distance = 2 * left * right / (left + right)
    progress(0.3)
    lags, step = 2 ** np.arange(int(math.log2(len(smoothed) / 3)) + 1), len(smoothed) // _ENOUGH + 1
    inside = [
        np.mean((smoothed[k:-k:step] - (smoothed[: -2 * k : step] + smoothed[2 * k :: step]) / 2) ** 2) for k in lags
    ]
    progress(0.6)
    outside = [np.mean((smoothed[k::step] - smoothed[:-k:step]) ** 2) for k in lags]
    progress(0.8)
    bridging, continuing = (np.interp(distance, lags, np.maximum.accumulate(errors)) for errors in (inside, outside))
    beside = np.maximum(deviation[gaps.missing], gaps.between(deviation))
    added = np.where(gaps.before == gaps.after, continuing, bridging)
    deviation[gaps.missing] = np.sqrt(beside**2 * (1 + np.minimum(distance, 16) / 8) + added)
