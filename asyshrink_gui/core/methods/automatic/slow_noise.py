"""Tells whether a series may be a smooth signal under slow noise, and how large that noise is.

A random walk has ever more power at ever slower waves. Noise with a limited memory, a first-order autoregression, stops
growing at waves longer than that memory. Both are fitted to the cosine transform, each with white noise beside it.
"""

from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, middle_of

_MAX_POINTS = 2**16
# The smooth signal may fill the slowest waves, so each of these numbers of them is left out in turn.
_SIGNAL_WAVES = (5, 10, 20, 40)
_BANDS = 40  # neighbouring waves are pooled into at most so many bands
_MEMORIES = np.geomspace(0.4, 3000, 32)  # in samples; without the short ones, quick noise would be fitted as slow
_WHITE_RATIOS = np.r_[0, np.geomspace(0.03, 100, 50)]  # the white noise's variance over that of the steps
_EVIDENCE_WEIGHT = 0.5  # against the network's log odds, since the network has seen much of the same spectrum
_MAX_MISFIT = 2.5  # in standard deviations; peaks and other fast signal leave a hump that slow noise does not explain
# Jumps, chirps and peaks can have the spectrum of slow noise too. But over one of these distances, a few of their steps
# are far larger than the rest.
_LAGS, _MAX_STEP_KURTOSIS = (1, 6, 36), 3.6  # normal noise has a kurtosis of 3


class _SlowNoise(NamedTuple):
    evidence: float  # the log-likelihood ratio for it over a random walk
    variance: float
    misfit: float


def variance_if_no_walk(values: Floats, log_odds: float) -> float:
    """Return the variance of the slow noise whose fit outweighs the network's odds on a random walk, or else 0."""
    best = max(_fits(values), default=None)
    return best.variance if best is not None and _EVIDENCE_WEIGHT * best.evidence > log_odds else 0.0


def kept_variance(values: Floats, removed: Floats) -> float:
    """Return the variance of the slow noise that a curve has kept, if all but the slowest waves look like noise."""
    squares = (np.square(values[lag:] - values[:-lag]) for lag in _LAGS if lag < len(values))
    if any(np.mean(np.square(steps)) > _MAX_STEP_KURTOSIS * np.mean(steps) ** 2 for steps in squares):
        return 0.0
    # Signal can only add to a fit's variance, so the least is the safest.
    variance = min((fit.variance for fit in _fits(values) if fit.misfit < _MAX_MISFIT), default=0.0)
    return max(variance - float(np.mean(np.square(removed))), 0.0)


def _fits(values: Floats) -> list[_SlowNoise]:
    squares = np.square(scipy.fft.dct(values[middle_of(len(values), _MAX_POINTS)], norm="ortho"))
    return [_fitted(squares, first) for first in _SIGNAL_WAVES if 8 * first <= len(squares) and squares[first:].any()]


def _fitted(squares: Floats, first: int) -> _SlowNoise:
    """Fit the waves from `first` on."""
    count = len(squares)
    edges = np.unique(np.geomspace(first, count, _BANDS + 1).round().astype(int))
    sizes = np.diff(edges)
    powers = np.add.reduceat(squares, edges[:-1]) / sizes
    cosines = np.cos(np.pi * np.sqrt(edges[:-1] * (edges[1:] - 1)) / count)
    # A memory longer than the slowest wave that is left in cannot be told from a walk, which comes first here.
    correlations = np.r_[1, np.exp(-1 / _MEMORIES[count / first > _MEMORIES])][:, None, None]
    shapes = 1 / (1 + correlations**2 - 2 * correlations * cosines) + _WHITE_RATIOS[:, None]
    steps = (powers / shapes) @ sizes / sizes.sum()  # the likeliest variance of the steps, for each shape
    deviances = np.log(steps[..., None] * shapes) @ sizes
    row, column = np.unravel_index(deviances[1:].argmin(), deviances[1:].shape)
    least, variance = deviances[row + 1, column], steps[row + 1, column] / (1 - correlations[row + 1, 0, 0] ** 2)
    # The deviance that the true spectrum would have on average, whatever it is.
    expected = (np.log(powers + 1e-300) - scipy.special.digamma(sizes / 2) + np.log(sizes / 2)) @ sizes
    misfit = (least - expected) / np.sqrt(2 * len(sizes))
    return _SlowNoise(float(deviances[0].min() - least) / 2, float(variance), float(misfit))
