"""The noise that a fit weighs its points by: a size at each point, and an autoregression from point to point.

It is estimated from what the fit leaves, and not taken from the smoothing, so that the method and the slider cannot
move a measure.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size, widened

_MAX_ORDER = 12
# White noise of this share of the variance is assumed beside correlated noise. Without it, a fit to filtered data would
# rest on the quickest wiggles, which hold rounding and the errors of the shapes.
_WHITE_SHARE = 0.02
# A gap of up to so many points is closed. After a longer one the noise is taken to start afresh.
_MAX_CLOSED_GAP = 2
# Residuals count as at most this many standard deviations, so that a spike or a poor fit does not pass for noise.
_CLIP = 4.0
# The size of the noise follows changes along x that last about this many points.
_WINDOW = 101
# Twice the gain in log-likelihood from which the noise is taken to grow with the signal, as that of counts does.
_MIN_GROWTH_EVIDENCE = 10.0
# A stretch is loud if its power is this many times that of the quietest tenth. Noise alone seldom differs so much.
_LOUD, _QUIETEST, _STRETCH = 12.0, 0.1, 32
# A running mean of one of these widths marks a bump where it passes so many of its own standard deviations.
_BUMP_WIDTHS, _MIN_BUMP, _BUMP_ROUNDS = (5, 15, 45), 3.5, 2
_MAX_EXAMINED = 2**14
_LAGS = 256


@dataclass(frozen=True, eq=False)
class PointNoise:
    sigma: Floats  # of each point
    # Row k takes a value and the k before it, each over its sigma, to what they did not foretell, with variance 1.
    predictors: Floats

    @property
    def slow_sigma(self) -> Floats:
        """That of white noise which would be as large in a long mean."""
        return np.asarray(self.sigma / abs(self.predictors[-1].sum()))

    def whitener(self, rows: Indices) -> Any:
        """Return the sparse matrix that takes values at these rising rows to independent ones of variance 1."""
        count, order = len(rows), len(self.predictors) - 1
        starts = np.where(np.diff(rows, prepend=-count - 9) > _MAX_CLOSED_GAP + 1, np.arange(count), 0)
        known = np.minimum(np.arange(count) - np.maximum.accumulate(starts), order)
        columns = np.maximum(np.arange(count)[:, None] - np.arange(order + 1), 0)
        entries = self.predictors[known] / self.sigma[rows][columns]
        pointers = np.arange(count + 1) * (order + 1)
        return scipy.sparse.csr_array((entries.ravel(), columns.ravel(), pointers), (count, count))

    @cached_property
    def _autocorrelation(self) -> Floats:
        spectrum = np.abs(np.fft.rfft(self.predictors[-1], 8 * _LAGS)) ** -2
        return np.asarray(np.fft.irfft(spectrum)[:_LAGS])

    def error_of_sum(self, weights: Floats, rows: Indices) -> float:
        """Return the standard error of a weighted sum of the values at these rising rows."""
        scaled = weights * self.sigma[rows]
        if len(self.predictors) == 1:
            return math.sqrt(scaled @ scaled)
        lags = min(_LAGS, len(scaled))
        products = np.fft.irfft(np.abs(np.fft.rfft(scaled, len(scaled) + lags)) ** 2, len(scaled) + lags)[:lags]
        return math.sqrt(max(2 * products @ self._autocorrelation[:lags] - products[0], 1e-6 * products[0]))


def quantile(values: Floats, share: float) -> float:
    """Several times quicker than NumPy's for short arrays."""
    rank = int(share * len(values))
    return float(np.partition(values, rank)[rank])


def is_quiet(values: Floats, length: int) -> Bools:
    """Return False in the stretches of about this length that are far louder than the quietest, and so hold signal."""
    if len(values) < 4 * length:
        return np.ones(len(values), bool)
    power = scipy.ndimage.uniform_filter1d(values * values, length)
    usual = quantile(power, _QUIETEST)
    return np.asarray(power <= _LOUD * usual if usual > 0 else np.ones(len(values), bool))


def rough_sigma(values: Floats, relative: Floats, least: float) -> Floats:
    """Return each point's noise from the fourth differences of the data, which a smooth signal hardly shows in."""
    differences = np.full(len(values), np.nan)
    differences[2:-2] = np.diff(values, 4) / np.sqrt(np.convolve(relative**2, [1, 16, 36, 16, 1], "valid"))
    rows = np.flatnonzero(~np.isnan(differences))
    if not len(rows):
        return np.maximum(relative * np.nanstd(values / relative), least)
    return np.maximum(relative * _along_x(differences[rows], rows, len(values), robust=True), least)


def estimate_noise(residual: Floats, relative: Floats, signal: Floats, freedom: float, least: float) -> PointNoise:
    """`residual` is NaN where it says nothing. `relative` are the error bars, and `freedom` is what the fit used up."""
    rows = np.flatnonzero(~np.isnan(residual))
    scaled: Floats = residual[rows] / relative[rows]
    # The quick part of the residual shows how the noise changes, even where a shape fits poorly.
    quick = np.pad(np.diff(scaled, 4), 2, "edge")
    profile: Floats = _growth(quick, signal[rows] - signal[rows].min(), np.maximum(signal - signal[rows].min(), 0))
    profile *= _along_x(quick / profile[rows], rows, len(residual))
    profile = np.maximum(profile / max(profile[rows].mean(), 1e-300), 1e-3)
    scaled = scaled / profile[rows]
    scaled = scaled[is_quiet(scaled - scipy.ndimage.uniform_filter1d(scaled, 2 * _STRETCH), _STRETCH)]
    scaled = _clipped(_without_bumps(scaled))
    size = math.sqrt(np.mean(scaled**2) / max(1 - freedom / len(rows), 0.25))
    predictors = _predictors(scaled[:_MAX_EXAMINED] / size) if size > least else np.ones((1, 1))
    return PointNoise(np.maximum(size * profile * relative, least), predictors)


def _without_bumps(values: Floats) -> Floats:
    """Leave out what may be peaks that are not yet found. They would pass for slow noise, and so hide themselves."""
    for _ in range(_BUMP_ROUNDS):
        is_bump = np.zeros(len(values), bool)
        for width in (each for each in _BUMP_WIDTHS if 16 * each <= len(values)):
            means = scipy.ndimage.uniform_filter1d(values, width)
            sizes = np.abs(means - np.median(means))
            is_bump |= widened(sizes > _MIN_BUMP * median_size(sizes) / MAD_OF_NORMAL, 2 * width)
        if not is_bump.any() or is_bump.mean() > 0.5:
            break
        values = values[~is_bump]
    return values


def _clipped(values: Floats) -> Floats:
    limit = _CLIP * (median_size(values) / MAD_OF_NORMAL or math.sqrt(np.mean(values**2)))
    return np.clip(values, -limit, limit)


def _growth(quick: Floats, signal: Floats, everywhere: Floats) -> Floats:
    """Return the factor by which the noise grows with the signal: its variance does so linearly or as the square."""
    step = len(quick) // _MAX_EXAMINED + 1
    squares, signal = quick[::step] ** 2, signal[::step]
    if not signal.any() or not squares.any():
        return np.ones(len(everywhere))
    powers, gains = np.repeat([1, 2], 12)[:, None], np.tile(np.r_[0, np.geomspace(0.5, 3e4, 11)], 2)[:, None]
    variances = 1 + gains * (signal / signal.max()) ** powers
    costs = np.log(variances).sum(axis=1) + len(squares) * np.log((squares / variances).mean(axis=1))
    # Neighbouring differences share values, so only about a third of the evidence is real.
    best = int(np.argmin(costs / 3 + _MIN_GROWTH_EVIDENCE * (gains[:, 0] > 0)))
    return np.asarray(np.sqrt(1 + gains[best] * (everywhere / signal.max()) ** powers[best]))


def _along_x(quick: Floats, rows: Indices, count: int, robust: bool = False) -> Floats:
    """Return the size of these values around each point, or one size for all if they scatter no more than by chance."""
    sizes = np.abs(quick)
    if robust:
        local = scipy.ndimage.median_filter(sizes, min(_WINDOW, len(sizes)), mode="mirror")
        sizes = np.minimum(sizes, _CLIP / MAD_OF_NORMAL * np.maximum(local, np.median(sizes) or sizes.mean()))
    overall = float(sizes.mean()) * math.sqrt(math.pi / 2)
    if overall == 0 or len(sizes) < 2 * _WINDOW:
        return np.full(count, overall or 1e-300)
    local = scipy.ndimage.uniform_filter1d(scipy.ndimage.uniform_filter1d(sizes, _WINDOW), _WINDOW)
    logs = np.log(np.maximum(local / sizes.mean(), 1e-2))
    chance = 1.2 / _WINDOW  # the variance of those logarithms where the noise is steady
    return np.asarray(
        overall * np.exp(np.interp(np.arange(count), rows, logs) * max(1 - 2 * chance / max(logs.var(), 1e-9), 0))
    )


def _predictors(values: Floats) -> Floats:
    """Levinson's recursion, up to the order with the least Bayesian information criterion."""
    count = len(values)
    most = min(_MAX_ORDER, count // 12)
    correlations = np.array([values[lag:] @ values[: count - lag] for lag in range(most + 1)]) / (values @ values)
    correlations[1:] /= 1 + _WHITE_SHARE
    table, weights, variance, costs = np.zeros((most + 1, most + 1)), np.ones(1), 1.0, list[float]()
    for order in range(most + 1):
        if order:
            reflection = -(weights @ correlations[order:0:-1]) / variance
            weights = np.r_[weights, 0] + reflection * np.r_[0, weights[::-1]]
            variance *= float(1 - reflection**2)
        table[order, : order + 1] = weights / math.sqrt(variance)
        costs.append(count * math.log(variance) + order * math.log(count))
    # A baseline takes some of the slow noise with it. What is left must not pass for noise that cancels in a mean.
    order = int(np.argmin(np.where(table.sum(axis=1) <= 1, costs, np.inf)))
    return table[: order + 1, : order + 1]
