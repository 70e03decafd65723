"""The slow wander under a signal that goes both ways, such as an ECG."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import median_size
from asyshrink_gui.core.whittaker import stiffness_for, whittaker

_PERIOD_IN_EVENTS = 2.0  # drift is what takes longer than this many of the signal's events
_MAX_POINTS = 2**18
_MIN_EVENTS = 4
_ROUNDS = 8


def drift_period(curve: Floats) -> float:
    """Return the period, in points, beyond which a wave is drift: that of a few of the signal's steepest rises."""
    from scipy.ndimage import uniform_filter1d

    count, curve = len(curve), curve[:_MAX_POINTS]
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
    # A few artefacts may be steeper than every event, so the threshold is lowered until events recur.
    for steep in np.quantile(best, [0.995, 0.98, 0.9]):
        if (interval := _event_interval(best, 0.4 * steep)) < len(curve) / _MIN_EVENTS:
            return _PERIOD_IN_EVENTS * interval
    return count * _PERIOD_IN_EVENTS / _MIN_EVENTS


def _event_interval(rises: Floats, bar: float) -> float:
    """Return the median interval between events, weighted by length, so that a double count hardly moves it."""
    # An event begins at a steep rise, and the next cannot begin before the curve has fallen.
    marked = np.flatnonzero((rises > bar) | (rises < 0))
    rising = rises[marked] > 0
    intervals = np.sort(np.diff(marked[1:][rising[1:] & ~rising[:-1]], prepend=0, append=len(rises)))
    return float(intervals[np.searchsorted(np.cumsum(intervals), len(rises) / 2)])


def drift(values: Floats, period: float) -> Floats:
    """Fit the signal's resting level with robust weights, since each beat would pull a plain mean."""
    stiffness = stiffness_for(period)
    baseline = whittaker(values, stiffness)
    for _ in range(_ROUNDS):
        offsets = values - baseline
        weights = 1 / (1 + (offsets / (2 * median_size(offsets) + 1e-12)) ** 2)
        baseline = whittaker(values, stiffness, weights / weights.mean())
    return baseline
