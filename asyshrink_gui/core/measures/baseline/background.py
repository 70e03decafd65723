"""The background under the peaks of a spectrum or a chromatogram.

Every step is continuous in the data, so that like spectra get like backgrounds: points have soft weights, the number of
rounds is fixed, and the stiffness is a weighted mean over a ladder of them.
"""

import math
from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.splines import SplineBasis
from asyshrink_gui.core.whittaker import stiffness_for, whittaker

_RATIO = 1.5  # between the periods of two rungs
_LONGEST = 6.0  # the period of the stiffest rung, a straight line, in lengths of the series
_RUNGS, _MIN_PERIOD = 16, 16  # at most, and in points
_KNOTS_PER_PERIOD = 8
_BLUR = 1 / 600  # of the series; the data is averaged over this, so that a faint band stands above the noise
_QUIETEST, _NOISE_OVER_QUIETEST = 0.1, 1.8  # a share of the series, and a factor that holds for white noise
_END_WEIGHT, _END_REACH = 4.0, 0.04  # a background seldom ends on a peak; the reach is a share of the series
_FEET = 2.0  # times the blur; so far beside a peak, points still count as on it
_TOLERANCE = 2.5  # times the noise of that average; a point that lies higher is on a peak
_MIN_TOLERANCE = 0.002  # of the tallest peak; no background is known better
_RIPPLE = 0.03  # of the tallest peak; a real background may have ripples as large, which need not be followed
_ERROR_FACTOR = 1.5  # on that noise, since under a peak the fit has no points of its own
_ROUNDS = 12
_COST = 0.3  # a rung with twice the freedom must lie on 2^0.3 times as much of the series
_SOFTNESS = 0.035  # in the logarithm of that share; rungs that score this close are mixed
_MIN_DOWNWARD_SKEWNESS = 1.0  # summed over the scales


def points_up(values: Floats) -> bool:
    """Whether the peaks point up: their tips are sharper than the valleys between them, at most scales."""
    lean, period = 0.0, 8.0
    while period <= max(len(values) / 3, 8):
        detail = values - whittaker(values, stiffness_for(period))
        detail = detail[len(detail) // 50 : len(detail) - len(detail) // 50]  # any curve is missed at the ends
        lean += float(np.mean(detail**3)) / (float(np.mean(detail**2)) + 1e-24) ** 1.5
        period *= 2
    return lean > -_MIN_DOWNWARD_SKEWNESS


class Background:
    """Fits of any stiffness under values whose peaks point up. Periods are in points."""

    def __init__(self, values: Floats) -> None:
        from scipy.ndimage import gaussian_filter1d

        self._count = count = len(values)
        self._blur = max(_BLUR * count, 0.7)
        self._values, wider = (whittaker(values, stiffness_for(6 * self._blur * each)) for each in (1, 3))
        self._blurred = partial(gaussian_filter1d, sigma=_FEET * self._blur, mode="nearest")
        # From the quietest part of the series, since peaks may fill most of it.
        details = gaussian_filter1d(np.square(self._values - wider), 8 * self._blur)
        self._noise = _NOISE_OVER_QUIETEST * math.sqrt(np.quantile(details, _QUIETEST))
        tallest = float(np.ptp(self._values - whittaker(values, stiffness_for(count / 2))))
        self._tolerance = math.hypot(_TOLERANCE * self._noise, _MIN_TOLERANCE * tallest, 1e-12)
        self._height = max(tallest, self._tolerance)
        self._rungs = min(max(int(math.log(_LONGEST * count / _MIN_PERIOD, _RATIO)) + 1, 2), _RUNGS)
        self._fits: dict[int, Floats] = {}

    def best_period(self) -> float:
        """Return the period of the stiffest background that still lies on much of the series."""
        rungs = np.arange(self._rungs)
        places = np.linspace(0, 1, self._count)
        emphasis = 1 + _END_WEIGHT * np.exp(-np.minimum(places, 1 - places) / _END_REACH)
        distances = np.array([self._values - self._fit(rung) for rung in range(self._rungs)])
        tolerances = self._tolerance, math.hypot(self._tolerance, _RIPPLE * self._height)
        shares = np.mean(
            [np.average(1 / (1 + (distances / each) ** 4), axis=1, weights=emphasis) for each in tolerances], axis=0
        )
        scores = np.log(shares + 1e-3) - _COST * np.log(2 + 2.3 * _RATIO**rungs / _LONGEST + (rungs > 0))
        weights = np.exp((scores - scores.max()) / _SOFTNESS)
        return float(_LONGEST * self._count / _RATIO ** (weights @ rungs / weights.sum()))

    def at(self, period: float) -> Floats:
        rung = float(np.clip(math.log(_LONGEST * self._count / period, _RATIO), 0, self._rungs + 2))
        share = rung % 1
        return (1 - share) * self._fit(int(rung)) + share * self._fit(int(rung) + 1)

    def error_at(self, period: float) -> Floats:
        """Return a rough standard error: what the next rungs would change, and the noise that the fit keeps."""
        change = (self.at(period / _RATIO) - self.at(period * _RATIO)) / 2
        kept = self._noise * math.sqrt(6 * self._blur / min(period, self._count / 2)) * _ERROR_FACTOR
        error: Floats = np.hypot(change, math.hypot(kept, _MIN_TOLERANCE / 2 * self._height))
        return error

    def _fit(self, rung: int) -> Floats:
        """Start from a plain fit, and narrow the tolerance until the peaks have no weight."""
        if rung not in self._fits:
            smooth, weights = _smoother(self._count, rung), np.ones(self._count)
            for tolerance in np.maximum(np.geomspace(self._height / 8, self._tolerance / 4, _ROUNDS), self._tolerance):
                above = np.maximum(self._values - smooth(self._values, weights), 0) / tolerance
                weights = 1 / (1 + self._blurred(above * above) ** 2)  # blurred, so that a peak's feet go with it
                weights /= weights.mean()
            self._fits[rung] = smooth(self._values, weights)
        return self._fits[rung]


@lru_cache(maxsize=64)
def _smoother(count: int, rung: int) -> Callable[[Floats, Floats], Floats]:
    """The knots thin out as the stiffness grows, so that the equations stay well conditioned."""
    shares, cycles = np.linspace(0, 1, count), _RATIO**rung / _LONGEST
    if rung == 0:
        return lambda values, weights: np.polyval(np.polyfit(shares, values, 1, w=np.sqrt(weights)), shares)
    basis = SplineBasis(shares, min(math.ceil(_KNOTS_PER_PERIOD * cycles), count // 2))
    penalty = count / basis.intervals * stiffness_for(basis.intervals / cycles, 3)
    return lambda values, weights: basis.matrix @ basis.fit(values, weights, penalty)
