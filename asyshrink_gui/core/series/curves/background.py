"""The background under the peaks of a spectrum or a chromatogram."""

import warnings

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.curves.whittaker import stiffness_for, whittaker

_WIDTHS = 8.0  # the background is what takes longer than this many widths of a peak
_CLEAR = 5.0  # standard deviations of the noise
_MOST_PEAKS = 200


def points_up(curve: Floats) -> bool:
    """Whether the peaks point up: their tips are sharper than the valleys between them, at most scales."""
    lean, period = 0.0, 8.0
    while period <= max(len(curve) / 3, 8):
        detail = curve - whittaker(curve, stiffness_for(period))
        lean += float(np.mean(detail**3)) / (float(np.mean(detail**2)) + 1e-24) ** 1.5
        period *= 2
    return lean >= 0


def background_period(curve: Floats, noise: float) -> float:
    """Return the period, in points, beyond which a wave is background. The peaks must point up."""
    from scipy.signal import find_peaks

    count = len(curve)
    # A peak on top of a hump would take the hump's width for its own.
    level = curve - background(curve, count / 2)
    found = find_peaks(level, prominence=max(_CLEAR * noise, 0.02 * float(np.ptp(level))), width=0)[1]
    if not len(found["widths"]):
        return count / 4
    order = np.argsort(found["widths"])
    weights = np.cumsum(np.sqrt(found["prominences"][order]))
    width = found["widths"][order][np.searchsorted(weights, 0.7 * weights[-1])]
    return float(np.clip(_WIDTHS * width, count / _MOST_PEAKS, count))


def background(values: Floats, period: float) -> Floats:
    """By asymmetrically reweighted penalised least squares (arPLS; Baek and others, 2015)."""
    from pybaselines import Baseline
    from pybaselines.utils import ParameterWarning

    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ParameterWarning)  # it stopped early, with nothing left below the baseline
        fitted: Floats = Baseline(check_finite=False).arpls(values, lam=stiffness_for(period))[0]
    return fitted
