"""Cubic splines with evenly spaced knots, fitted by weighted least squares with a penalty on third differences."""

from functools import cached_property
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats

_DIFFERENCES = np.array([1.0, -3, 3, -1])


class SplineBasis:
    """For points at these shares of the way from 0 to 1. It serves any number of fits."""

    def __init__(self, shares: Floats, intervals: int) -> None:
        from scipy.interpolate import BSpline

        self.intervals, self.knots = intervals, np.arange(-3, intervals + 4) / intervals
        self.matrix = BSpline.design_matrix(np.clip(shares, 0, 1), self.knots, 3)
        self._values, self._first = self.matrix.data.reshape(-1, 4), self.matrix.indices[::4]
        self._transposed, count = self.matrix.T, intervals + 3
        self._penalty = np.zeros((4, count))
        for lag in range(4):
            self._penalty[lag, : count - lag] = np.convolve(
                np.ones(intervals), _DIFFERENCES[lag:] * _DIFFERENCES[: 4 - lag]
            )

    @cached_property
    def _products(self) -> Any:
        """Takes the points' weights to the bands of the normal equations."""
        from scipy.sparse import csc_array

        lags, places = np.transpose([(lag, place) for lag in range(4) for place in range(4 - lag)])
        products, count = self._values[:, places] * self._values[:, places + lags], self.intervals + 3
        rows, starts = lags * count + places + self._first[:, None], len(lags) * np.arange(len(products) + 1)
        return csc_array((products.ravel(), rows.ravel(), starts), (4 * count, len(products)))

    def fit(self, values: Floats, weights: Floats, penalty: float) -> Floats:
        """Return the coefficients. `matrix @` them gives the fitted values."""
        level = float(values @ weights / weights.sum())
        return self._solved(weights, penalty, self._transposed @ (weights * (values - level))) + level

    def covariance(self, weights: Floats, penalty: float) -> Floats:
        """Return that of the coefficients, where the weights are inverse variances."""
        return self._solved(weights, penalty, np.eye(self.intervals + 3))

    def variances(self, covariance: Floats) -> Floats:
        """Return that of each fitted value."""
        bands = [np.pad(np.diagonal(covariance, lag), (0, lag)) * (2 if lag else 1) for lag in range(4)]
        return np.asarray(np.maximum(self._products.T @ np.concatenate(bands), 0))

    def _solved(self, weights: Floats, penalty: float, known: Floats) -> Floats:
        from scipy.linalg import solveh_banded

        bands = (self._products @ weights).reshape(4, -1) + penalty * self._penalty
        bands[0] += 1e-12 * bands[0].max()  # points in two clusters leave a parabola open
        solution: Floats = solveh_banded(bands, known, lower=True, overwrite_ab=True, check_finite=False)
        return solution
