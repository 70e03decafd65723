"""The slow wander under a signal that goes both ways, such as an ECG."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import median_size
from asyshrink_gui.core.series.curves.whittaker import stiffness_for, whittaker

_PACES = 2.0  # drift is what takes longer than this many of the signal's events
_MOST_POINTS = 2**18
_ROUNDS = 6


def drift_period(curve: Floats) -> float:
    """Return the period, in points, beyond which a wave is drift: that of a few of the signal's steepest rises."""
    from scipy.ndimage import uniform_filter1d

    count, curve = len(curve), curve[:_MOST_POINTS]
    best, sharpness = np.diff(curve), 0.0
    # Noise or hum that is left hides the events among the shortest steps.
    for reach in (1, 2, 4, 8, 16, 32):
        if reach > 1 and 16 * reach > len(curve):
            break
        means = uniform_filter1d(curve, reach)
        rises = means[reach:] - means[:-reach]
        rises -= np.median(rises)
        usual, steep = np.quantile(np.abs(rises), [0.8, 0.995])
        if steep > max(1.5 * sharpness, 3 * (reach > 1)) * usual:
            best, sharpness = rises, steep / max(usual, 1e-6 * steep)
    steep = np.quantile(best, 0.995)
    # An event begins at a steep rise, and the next cannot begin before the curve has fallen.
    marked = np.flatnonzero((best > 0.4 * steep) | (best < 0))
    rising = best[marked] > 0
    intervals = np.sort(np.diff(marked[1:][rising[1:] & ~rising[:-1]]))
    if len(intervals) < 2:
        return count / 2
    # The interval in which a typical moment lies; an event that was counted twice hardly moves it.
    pace = intervals[np.searchsorted(np.cumsum(intervals), intervals.sum() / 2)]
    return min(_PACES * float(pace), count / 2)


def drift(values: Floats, period: float) -> Floats:
    """Follow the level at which the signal rests, not its mean, which each beat would pull."""
    stiffness = stiffness_for(period)
    baseline = whittaker(values, stiffness)
    for _ in range(_ROUNDS):
        offsets = values - baseline
        weights = 1 / (1 + (offsets / (3 * median_size(offsets) + 1e-12)) ** 2)
        baseline = whittaker(values, stiffness, weights / weights.mean())
    return baseline
