"""The background under the peaks of a spectrum or a chromatogram.

Every step is continuous in the data, so that like spectra get like backgrounds: points have soft weights, the number of
rounds is fixed, and the stiffness is a weighted mean over a ladder of them.
"""

import math
from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.splines import SplineBasis
from asyshrink_gui.core.whittaker import stiffness_for, whittaker

# The stiffnesses form a ladder. The first is a straight line, whose period counts as so many lengths of the series.
# From each to the next the period falls by a factor, for at most so many steps and down to so many points.
_LONGEST, _RATIO, _RUNGS, _MIN_PERIOD = 6.0, 1.5, 16, 16
_KNOTS_PER_PERIOD = 8
# The data is first averaged over this share of the series, so that a faint band stands above the noise.
_BLUR = 1 / 600
# Peaks may fill most of a series, so the noise is measured in its quietest tenth.
_QUIET_QUANTILE = 0.1
# For white noise, the true standard deviation is this many times that of the quietest tenth.
_QUIET_TO_TRUE_SIGMA = 1.8
# Noise reaches twice as far below its median at the 2.3% quantile as at the 16% quantile. Events that pile up on a
# floor reach less far. Between these two ratios a series goes from counting as the one to counting as the other.
_NOISE_TAIL, _FLOOR_TAIL = 1.8, 1.6
# A background seldom ends on a peak, so the ends count this much more, over this share of the series.
_END_WEIGHT, _END_REACH = 4.0, 0.04
# Points that are within this many blurs of a peak count as its feet.
_FEET = 2.0
# A point is on a peak if it lies this many times the noise above the baseline, and this share of the tallest peak.
_TOLERANCE, _MIN_TOLERANCE = 2.5, 0.002
# A real background may have ripples of this share of the tallest peak, which need not be followed.
_RIPPLE = 0.03
_ROUNDS = 12
# A baseline with twice the freedom must lie on 2 to this power times as much of the series.
_COST = 0.3
# Stiffnesses whose scores are this close, in the logarithm of that share, are mixed.
_SOFTNESS = 0.035
# The peaks are taken to point down if the skewness of the details, summed over the scales, is below minus this.
_MIN_DOWNWARD_SKEWNESS = 1.0


def points_up(values: Floats) -> bool:
    """Whether the peaks point up: their tips are sharper than the valleys between them, at most scales."""
    lean, period = 0.0, 8.0
    while period <= max(len(values) / 3, 8):
        detail = values - whittaker(values, stiffness_for(period))
        detail = detail[len(detail) // 50 : len(detail) - len(detail) // 50]  # any curve is missed at the ends
        lean += float(np.mean(detail**3)) / (float(np.mean(detail**2)) + 1e-24) ** 1.5
        period *= 2
    return lean > -_MIN_DOWNWARD_SKEWNESS


def crowding_of(values: Floats) -> float:
    """Return 1 where upward events pile up on a floor, 0 where the lowest values are noise, and between for doubt."""
    rest = values - whittaker(values, stiffness_for(len(values) / 2))
    lowest, low, middle = np.quantile(rest, [0.023, 0.159, 0.5])
    ratio = (middle - lowest) / (middle - low) if middle > low else _NOISE_TAIL
    return float(np.clip((_NOISE_TAIL - ratio) / (_NOISE_TAIL - _FLOOR_TAIL), 0, 1))


class Background:
    """Fits of any stiffness under values whose peaks point up. Periods are in points."""

    def __init__(self, values: Floats) -> None:
        from scipy.ndimage import gaussian_filter1d

        self._count = count = len(values)
        crowding = crowding_of(values)
        self._blur = max(_BLUR * count / (1 + 4 * crowding), 0.7)
        self._values, wider = (whittaker(values, stiffness_for(6 * self._blur * each)) for each in (1, 3))
        self._blurred = partial(gaussian_filter1d, sigma=_FEET * self._blur, mode="nearest")
        details = gaussian_filter1d(np.square(self._values - wider), 8 * self._blur)
        self._noise = _QUIET_TO_TRUE_SIGMA * math.sqrt(np.quantile(details, _QUIET_QUANTILE))
        # Where events seldom return to rest, even the quietest stretch holds some, but most single steps hold none.
        quick = median_size(np.diff(values, 2)) / MAD_OF_NORMAL / math.sqrt(6 * 3 * self._blur)
        self._noise *= min(quick / (self._noise or 1), 1) ** crowding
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
