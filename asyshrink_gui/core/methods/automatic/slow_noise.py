"""Tells whether a series that wanders may instead be a smooth signal under slow noise, and how large that noise is.

A random walk has ever more power at ever slower waves. Noise with a limited memory, a first-order autoregression, stops
growing at waves longer than that memory. Both are fitted to the cosine transform, each with white noise beside it.
"""

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats

_MAX_POINTS = 2**16
# The smooth signal may fill the slowest waves, so each of these numbers of them is left out in turn.
_SIGNAL_WAVES = (5, 10, 20, 40)
_BANDS = 40  # neighbouring waves are pooled into at most so many bands
_MEMORIES = np.geomspace(3, 3000, 25)  # in samples
_WHITE_RATIOS = np.r_[0, np.geomspace(0.03, 100, 50)]  # the white noise's variance over that of the steps
# Twice the log-likelihood ratio that about one random walk in ten reaches by chance.
_MIN_EVIDENCE = 3.5


def slow_noise_variance(values: Floats) -> float:
    """Return the variance of the slow noise that explains the values better than a random walk does, or else 0."""
    start = max(len(values) - _MAX_POINTS, 0) // 2
    squares = np.square(scipy.fft.dct(values[start : len(values) - start], norm="ortho"))
    fits = [_fitted(squares, first) for first in _SIGNAL_WAVES if 8 * first <= len(squares) and squares[first:].any()]
    evidence, variance = max(fits, default=(0.0, 0.0))
    return variance if evidence > _MIN_EVIDENCE else 0.0


def _fitted(squares: Floats, first: int) -> tuple[float, float]:
    """Return the evidence for slow noise over a walk in the waves from `first` on, and that noise's variance."""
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
    variance = steps[row + 1, column] / (1 - correlations[row + 1, 0, 0] ** 2)
    return float(deviances[0].min() - deviances[row + 1, column]), float(variance)
