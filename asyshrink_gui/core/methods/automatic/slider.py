"""What the smoothing slider does under Automatic: it goes from nearly the data to nearly the trend, on any series."""

import math

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.periodogram import frames_of, mean_power
from asyshrink_gui.core.series.low_pass import low_pass

_LIGHTEST, _STRONGEST = 0.45, 4.0  # the factors on the assumed noise at the two ends
_MIN_REMOVED = 0.1  # at the light end, as a share of what the rules remove
_MIN_STRONG_NOISE = 0.25  # the least noise to assume at the strong end, over the spread of the series
_LIMIT_FROM, _NEARLY_ALL = 0.3, 0.999  # where on the slider the limit reaches the curve's power, and how much of it
_TREND_CYCLES = 3.0  # over the whole series


def noise_factor(smoothing: float, noise: float) -> float:
    """Return how much larger the rules should take the noise to be, where it is this share of the series' spread."""
    if smoothing <= 0:
        return math.pow(_LIGHTEST, -smoothing)
    # A multiple of next to no noise is still next to none.
    return max(math.pow(_STRONGEST, smoothing), _MIN_STRONG_NOISE * smoothing / noise)


def apply_slider(values: Floats, removed: Floats, freedom: float, smoothing: float) -> tuple[Floats, float]:
    """Return what is removed from the values, and the curve's degrees of freedom per value."""
    if smoothing < 0:
        share = 1 - (1 - _MIN_REMOVED) * smoothing**2
        return removed * share, freedom * share + 1 - share
    if smoothing > 0:
        curve = values - removed
        limit = _cutoff_frequency(curve, smoothing)
        return values - low_pass(curve, limit), min(freedom, 2 * limit)
    return removed, freedom


def _cutoff_frequency(curve: Floats, smoothing: float) -> float:
    """No noise level removes a tall peak or a season, so the strong end also lowers a cut-off frequency."""
    length = min(len(curve), 2**15)
    power = np.cumsum(mean_power(frames_of(curve, length)))
    fastest = np.searchsorted(power, _NEARLY_ALL * power[-1]) / length
    trend = min(_TREND_CYCLES / len(curve), 0.1)
    limits = np.log([2, np.clip(3 * fastest, 2 * trend, 1), trend])
    return math.exp(np.interp(smoothing, [0, _LIMIT_FROM, 1], limits))
