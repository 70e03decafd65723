"""A smooth trend in the true x, which takes from uneven points what looks rough only because of their spacing."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pywt

from asyshrink_gui.arrays import Floats, dot
from asyshrink_gui.core.noise.level import NEGLIGIBLE
from asyshrink_gui.core.splines import SplineBasis
from asyshrink_gui.progress import Progress

_MAX_INTERVALS = 2048
_MAX_COMPARED = 2**14  # points, on which the number of knots is chosen
_NOISE_REACH = 16.0  # points; the standard deviation of the kernel over which the noise is measured
_MAX_NOISE_RANGE = 1e3
_PENALTY = 0.02  # on third differences, in the weight of an average interval; it carries the spline over empty ones
# The costs of a description, in noise variances: of a wavelet coefficient above the noise, and of a spline's parameter.
_COEFFICIENT_COST, _PARAMETER_COST = 8.0, 4.0
_SQUARED_TAPS = pywt.Wavelet(filter_bank=np.square(pywt.Wavelet("db2").filter_bank))  # carry variances through db2
_MIN_GAIN = 24.0  # in that cost; chance gives a spline less


@dataclass(frozen=True, eq=False)
class Trend:
    spline: Any  # SciPy's BSpline, of the share of the way from the first place to the last
    covariance: Floats  # of its coefficients, as `SplineBasis` gives it
    freedom: float

    def variance(self, shares: Floats) -> Floats:
        return SplineBasis(shares, self.covariance.shape[1] - 3).variances(self.covariance)


def best_trend(
    shares: Floats, values: Floats, weights: Floats, most: float, optional: bool, progress: Progress
) -> Trend | None:
    """Return the spline that gives the shortest description, with the wavelets of what it leaves.

    `shares` rise from 0 to 1, `weights` are inverse variances, and `most` limits the intervals between knots. With
    `optional`, the wavelets alone may win.
    """
    part = slice(None, None, len(values) // _MAX_COMPARED + 1)
    x, y, own = shares[part], values[part], weights[part]

    def cost(rest: Floats) -> float:
        both = np.array([rest, rest[::-1]]), 1 / np.array([own, own[::-1]])  # so that neither direction is preferred
        (approximation, variances), total = both, 0.0
        while approximation.shape[1] > 4:
            approximation, details = pywt.dwt(approximation, "db2", "antireflect")
            variances, of_details = pywt.dwt(variances, _SQUARED_TAPS, "symmetric")
            total += float(np.minimum(details**2 / of_details, _COEFFICIENT_COST).sum()) / 2
        return total + float(np.minimum(approximation**2 / variances, _COEFFICIENT_COST).sum()) / 2

    costs = {0: cost(y - np.average(y, weights=own)) - _MIN_GAIN} if optional else {}
    limit = max(min(most, len(x) / 3, _MAX_INTERVALS), 1)
    for intervals in np.unique(np.round(2 ** np.arange(0, math.log2(limit) + 0.01, 0.5)).astype(int)).tolist():
        progress(intervals / limit)
        trend = _fitted(x, y, own, intervals)
        costs[intervals] = cost(y - trend.spline(x)) + _PARAMETER_COST * trend.freedom
    best = min(costs, key=costs.__getitem__)
    return _fitted(shares, values, weights, best) if best else None


def local_variances(shares: Floats, values: Floats, weights: Floats) -> Floats:
    """Return each point's noise variance, from how far those nearby lie off the line through their two neighbours."""
    from scipy.ndimage import gaussian_filter1d

    steps = np.maximum(np.diff(shares), 1e-150)
    right = steps[:-1] / (steps[:-1] + steps[1:])
    distances = values[1:-1] - (1 - right) * values[:-2] - right * values[2:]
    squares = distances**2 / (1 / weights[1:-1] + (1 - right) ** 2 / weights[:-2] + right**2 / weights[2:])
    # Of the sizes and not their squares, so that a bend across one wide step counts for little.
    sizes = gaussian_filter1d(np.pad(np.sqrt(squares), 1, "edge"), _NOISE_REACH) * math.sqrt(math.pi / 2)
    variances: Floats = np.maximum(sizes, max(sizes.max() / _MAX_NOISE_RANGE, NEGLIGIBLE)) ** 2 / weights
    return variances


def _fitted(shares: Floats, values: Floats, weights: Floats, intervals: int) -> Trend:
    from scipy.interpolate import BSpline

    basis, penalty = SplineBasis(shares, intervals), _PENALTY * float(np.median(weights)) * len(weights) / intervals
    spline, covariance = (
        BSpline(basis.knots, basis.fit(values, weights, penalty), 3),
        basis.covariance(weights, penalty),
    )
    return Trend(spline, covariance, dot(weights, basis.variances(covariance)))
