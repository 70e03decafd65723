"""Cubic splines with evenly spaced knots, fitted by weighted least squares with a penalty on third differences."""

from functools import cached_property
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats, dot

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
        products, count = self._values.take(places, axis=1), self.intervals + 3
        products *= self._values.take(places + lags, axis=1)
        rows = (lags * count + places).astype(self._first.dtype) + self._first[:, None]
        starts = np.arange(0, products.size + 1, len(lags), dtype=self._first.dtype)
        return csc_array((products.ravel(), rows.ravel(), starts), (4 * count, len(products)))

    def fit(self, values: Floats, weights: Floats, penalty: float) -> Floats:
        """Return the coefficients. `matrix @` them gives the fitted values."""
        from scipy.linalg import cho_solve_banded

        level = dot(values, weights) / float(weights.sum())
        known = self._transposed @ (weights * (values - level))
        return np.asarray(cho_solve_banded((self._factor(weights, penalty), True), known, check_finite=False) + level)

    def covariance(self, weights: Floats, penalty: float) -> Floats:
        """Return the coefficients' covariances at the lags 0 to 3, in four rows. The weights are inverse variances.

        Takahashi's recursion finds these diagonals of the inverse from its last row up, without the rest of it.
        """
        factor = self._factor(weights, penalty)
        rows = [(0.0, 0.0, 0.0, 0.0)] * 3  # beyond the last coefficient
        for own, a, b, c in np.vstack([factor[0] ** -2, -factor[1:] / factor[0]]).T[::-1].tolist():
            next_row, second, third = rows[-1], rows[-2], rows[-3]
            one = a * next_row[0] + b * next_row[1] + c * next_row[2]
            two = a * next_row[1] + b * second[0] + c * second[1]
            three = a * next_row[2] + b * second[1] + c * third[0]
            rows.append((own + a * one + b * two + c * three, one, two, three))
        return np.array(rows[:2:-1]).T

    def variances(self, covariance: Floats) -> Floats:
        """Return that of each fitted value."""
        return np.asarray(np.maximum(self._products.T @ (covariance * [[1], [2], [2], [2]]).ravel(), 0))

    def _factor(self, weights: Floats, penalty: float) -> Floats:
        """Return the bands of the lower Cholesky factor of the normal equations."""
        from scipy.linalg import cholesky_banded

        bands = (self._products @ weights).reshape(4, -1) + penalty * self._penalty
        bands[0] += 1e-12 * bands[0].max()  # points in two clusters leave a parabola open
        return np.asarray(cholesky_banded(bands, overwrite_ab=True, lower=True, check_finite=False))
