"""The background under the peaks of a spectrum or a chromatogram."""

import warnings

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.whittaker import stiffness_for, whittaker

_PERIOD_IN_PEAK_WIDTHS = 8.0  # the background is what takes longer than this many widths of a peak
_PERIOD_FACTORS = 2 ** np.arange(-1.5, 1.6, 0.5)  # factors on that
_LAST_RESORT_PERIODS = 2  # the first of them are a last resort
_MAX_END_GAP = 0.05  # of the tallest peak
_STIFFNESS_FACTOR = 10.0  # asPLS relaxes its stiffness about this much between the peaks
_MIN_DOWNWARD_SKEWNESS = 1.0  # in skewness, summed over the scales
_MIN_PROMINENCE = 5.0  # standard deviations of the noise
_MAX_PEAKS = 200


def points_up(values: Floats) -> bool:
    """Whether the peaks point up: their tips are sharper than the valleys between them, at most scales."""
    lean, period = 0.0, 8.0
    while period <= max(len(values) / 3, 8):
        detail = values - whittaker(values, stiffness_for(period))
        detail = detail[len(detail) // 50 : len(detail) - len(detail) // 50]  # any curve is missed at the ends
        lean += float(np.mean(detail**3)) / (float(np.mean(detail**2)) + 1e-24) ** 1.5
        period *= 2
    return lean > -_MIN_DOWNWARD_SKEWNESS


def background_period(values: Floats, curve: Floats) -> float:
    """Return the period, in points, beyond which a wave is background. The peaks must point up.

    A flexible baseline climbs into the peaks and a stiff one cuts the background's corners. Between the two, it
    hardly depends on its stiffness.
    """
    periods = _period_by_width(curve, median_size(values - curve) / MAD_OF_NORMAL) * _PERIOD_FACTORS
    fits = np.array([background(values, period) for period in periods])
    # A fit that has dropped below a curved background at an end also changes little, so stop before it.
    gaps, end = (fits[0] - fits) / (float(np.ptp(values - fits[0])) or 1.0), max(len(values) // 25, 1)
    usable = int(np.cumprod(np.maximum(gaps[:, :end].mean(axis=1), gaps[:, -end:].mean(axis=1)) < _MAX_END_GAP).sum())
    if usable < _LAST_RESORT_PERIODS + 2:
        return float(periods[usable - 1])
    changes = np.mean(np.abs(np.diff(fits[_LAST_RESORT_PERIODS:usable], axis=0)), axis=1)
    return float(periods[_LAST_RESORT_PERIODS + 1 + changes.argmin()])


def _period_by_width(curve: Floats, noise: float) -> float:
    from scipy.signal import find_peaks

    count = len(curve)
    # A peak on top of a hump would take the hump's width for its own.
    level = curve - background(curve, count / 2)
    found = find_peaks(level, prominence=max(_MIN_PROMINENCE * noise, 0.02 * float(np.ptp(level))), width=0)[1]
    if not len(found["widths"]):
        return max(count / 8, 8)
    order = np.argsort(found["widths"])
    weights = np.cumsum(np.sqrt(found["prominences"][order]))
    width = found["widths"][order][np.searchsorted(weights, 0.7 * weights[-1])]
    # One broad band among many narrow ones is a peak too, if it is as tall as they are.
    bands = (found["prominences"] > 0.5 * found["prominences"].max()) & (found["widths"] < count / 6)
    width = found["widths"].max(initial=width, where=bands)
    return float(np.clip(_PERIOD_IN_PEAK_WIDTHS * width, max(count / _MAX_PEAKS, 8), count))


def background(values: Floats, period: float) -> Floats:
    """By adaptive smoothness penalised least squares (asPLS), which is stiffest under the peaks."""
    from pybaselines import Baseline
    from pybaselines.utils import ParameterWarning

    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ParameterWarning)  # it stopped early, with nothing left below the baseline
        fitted: Floats = Baseline(check_finite=False).aspls(values, lam=_STIFFNESS_FACTOR * stiffness_for(period))[0]
    return fitted
