"""Fills gaps with provisional values, and widens the band over them."""

import numpy as np
from scipy.special import ndtri, stdtrit

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.series.gaps import Gaps, fill
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress

_ENOUGH = 100_000  # samples for a mean square


def across_gaps(given: Given, onward: Onward, progress: Progress) -> Curve:
    if given.observed is None:
        return onward(given)
    fill(given.values, given.observed, progress)
    curve = onward(given)
    if curve.deviation is not None:
        _widen(curve.deviation, curve.smoothed, given.observed, progress)
    return curve


def _widen(deviation: Floats, smoothed: Floats, observed: Bools, progress: Progress) -> None:
    """Add in each gap, in place, the error that bridging a stretch of that length makes elsewhere in the series."""
    gaps = Gaps(observed)
    left, right = np.abs(gaps.missing - gaps.before), np.abs(gaps.after - gaps.missing)
    distance = 2 * left * right / (left + right)
    step = len(smoothed) // _ENOUGH + 1
    lags = np.unique(np.geomspace(1, max(len(smoothed) // 3, 1), 24).astype(int))
    # Bridges are straighter than what they stand for, so they are no evidence.
    known = np.where(observed, smoothed, np.nan)
    inside, outside = np.zeros((2, len(lags)))
    for place, lag in enumerate(lags):
        progress(place / len(lags))
        inside[place] = _mean_square(known[lag:-lag:step] - (known[: -2 * lag : step] + known[2 * lag :: step]) / 2)
        outside[place] = _mean_square(known[lag::step] - known[:-lag:step])
    # A series holds few stretches as long as a long gap, so their errors are themselves in doubt.
    inside *= np.square(stdtrit(np.maximum(np.count_nonzero(observed) / (2 * lags), 2), 0.975) / ndtri(0.975))
    # The error of a bridge arches between its two ends, and the length of the whole gap sets how high.
    half = (left + right) / 2
    bridging = np.interp(half, lags, np.maximum.accumulate(inside)) * distance / half
    continuing = np.interp(distance, lags, np.maximum.accumulate(outside))
    beside = np.maximum(deviation[gaps.missing], gaps.between(deviation))
    added = np.where(gaps.before == gaps.after, continuing, bridging)
    deviation[gaps.missing] = np.sqrt(beside**2 * (1 + np.minimum(distance, 16) / 8) + added)


def _mean_square(errors: Floats) -> float:
    errors = errors[~np.isnan(errors)]
    return float(errors @ errors) / max(len(errors), 1)
