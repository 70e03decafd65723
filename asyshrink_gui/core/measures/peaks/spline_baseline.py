"""The baseline of a fit: a penalised cubic spline, which is solved for exactly at every step of the fit.

The penalty is a Gaussian prior on the spline's differences. So the evidence for each stiffness can be computed, and the
errors of the peaks include those of the baseline under them.
"""

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.measures.peaks.noise import PointNoise

# The periods that are tried fall by this factor, from a straight line down to so many points.
_PERIOD_RATIO, _MIN_PERIOD = math.sqrt(2), 12.0
_STRAIGHT = 16.0  # the period of a straight line, in lengths of the series
_KNOTS_PER_PERIOD = 5
# The search ends once twice the negative logarithm of the evidence has risen this far above its least.
_HOPELESS = 16.0
# What the penalty leaves free, such as the level, is taken to lie within about this many ranges of the data.
_FREE_SIZE = 1.0


class Stiffness(NamedTuple):
    spacing: float  # of the knots, in points
    order: int  # of the differences that are penalised
    penalty: float
    period: float  # in points; the baseline follows about half of a wave this long


def _basis(places: Floats, spacing: float) -> tuple[Any, int]:
    """Return the B-splines at these places, and the number of the first. Knots lie at the multiples of the spacing."""
    interval = np.floor(places / spacing)
    t, first = (places / spacing - interval)[:, None], int(interval.min())
    entries = t ** np.arange(4) @ np.array([[1, 4, 1, 0], [-3, 0, 3, 0], [3, -6, 3, 0], [-1, 3, -3, 1]]) / 6
    columns = (interval - first).astype(np.intp)[:, None] + np.arange(4)
    size = len(places), int(columns.max()) + 1
    return scipy.sparse.csr_array((entries.ravel(), columns.ravel(), 4 * np.arange(len(places) + 1)), size), first


@lru_cache(maxsize=64)
def _penalty_bands(count: int, order: int) -> Floats:
    taps = np.diff(np.eye(order + 1), order)[:, 0]
    bands = np.zeros((order + 1, count))
    for lag in range(order + 1):
        bands[lag, : count - lag] = np.convolve(np.ones(count - order), taps[lag:] * taps[: order + 1 - lag])
    return bands


class Knots:
    """The splines of one spacing at the rows of a fit, whitened as the data is."""

    def __init__(self, places: Floats, rows: Indices, whitener: Any, spacing: float) -> None:
        """`places` are those of all the points from the first row to the last, and may reach beyond."""
        self.basis, _ = _basis(places, spacing)
        self.whitened = whitener @ self.basis[rows]
        self.transposed, self.count = self.whitened.T.tocsr(), self.basis.shape[1]
        products = (self.transposed @ self.whitened).tocoo()
        lower = products.row >= products.col
        lags = products.row[lower] - products.col[lower]
        self.bands = np.zeros((max(int(lags.max(initial=0)), 3) + 1, self.count))
        self.bands[lags, products.col[lower]] = products.data[lower]
        # How much the data says about a level, per point.
        self.precision = float(np.sum(self.whitened.sum(axis=1) ** 2)) / len(rows)

    def stiffness(self, spacing: float, order: int, period: float) -> Stiffness:
        return Stiffness(
            spacing, order, self.precision * spacing * (period / spacing / math.tau) ** (2 * order), period
        )


class SplineBaseline:
    """Takes the best baseline out of whitened values, which are given as columns."""

    def __init__(self, knots: Knots, stiffness: Stiffness) -> None:
        self.knots, self.stiffness = knots, stiffness
        bands, order = knots.bands.copy(), stiffness.order
        bands[: order + 1] += stiffness.penalty * _penalty_bands(knots.count, order)
        bands[0] += 1e-13 * bands[0].max()  # so that a stretch without data stays solvable
        self._factor = scipy.linalg.cholesky_banded(bands, lower=True, check_finite=False)

    def solve(self, known: Floats) -> Floats:
        return np.asarray(scipy.linalg.lapack.dpbtrs(self._factor, known, lower=True)[0])

    def coefficients(self, whitened: Floats) -> Floats:
        return self.solve(self.knots.transposed @ whitened)

    def variance_of_sum(self, weights: Floats, rows: Indices) -> float:
        """Return the variance of a weighted sum of the baseline's values at these points."""
        by_coefficient = self.knots.basis[rows].T @ weights
        return float(by_coefficient @ self.solve(by_coefficient))

    def removed_from(self, whitened: Floats) -> Floats:
        """Return what the baseline leaves, followed by its penalised differences. Their squares add up to χ²."""
        coefficients = self.coefficients(whitened)
        bends = np.diff(coefficients, self.stiffness.order, axis=0) * math.sqrt(self.stiffness.penalty)
        return np.concatenate([whitened - self.knots.whitened @ coefficients, bends])

    @cached_property
    def freedom_cost(self) -> float:
        """What is added to χ² to give twice the negative logarithm of the evidence."""
        count, (_, order, penalty, _) = self.knots.count, self.stiffness
        of_differences = sum(math.log(math.comb(count + j, 2 * j + 1) / math.comb(2 * j, j)) for j in range(order))
        of_prior = (count - order) * math.log(penalty) + of_differences - order * math.log(count * _FREE_SIZE**2)
        return float(2 * np.log(self._factor[0]).sum() - of_prior)


class BaselineSearch:
    """Tries the stiffnesses for a whole series."""

    def __init__(self, places: Floats, rows: Indices, noise: PointNoise, shortest: float = 0.0) -> None:
        """The search tries no period shorter than `shortest`."""
        self._shortest = max(shortest, _MIN_PERIOD)
        self._places, self.rows, self.whitener = places, rows, noise.whitener(rows)
        self._knots: dict[float, Knots] = {}
        self._length = float(places[-1]) * (1 + 1e-9)

    def at(self, period: float, order: int) -> SplineBaseline:
        period = min(max(period, _MIN_PERIOD / 2), _STRAIGHT * self._length)
        # Few spacings serve all periods, since each costs more than many penalties.
        spacing = self._length / 4 ** max(math.ceil(math.log(_KNOTS_PER_PERIOD * self._length / period, 4)), 1)
        spacing = max(spacing, 2.0)
        if spacing not in self._knots:
            self._knots[spacing] = Knots(self._places, self.rows, self.whitener, spacing)
        return SplineBaseline(knots := self._knots[spacing], knots.stiffness(spacing, order, period))

    def like(self, stiffness: Stiffness) -> SplineBaseline:
        return SplineBaseline(Knots(self._places, self.rows, self.whitener, stiffness.spacing), stiffness)

    def flat(self) -> SplineBaseline:
        """Return a baseline that stays at zero, for data whose baseline was taken off already."""
        knots = self.at(math.inf, 2).knots
        return SplineBaseline(knots, Stiffness(self._length / 4, 0, 1e9 * float(knots.bands[0].sum()), 0.0))

    def ranked(self, residual: Floats, jacobian: Floats | None = None) -> list[tuple[float, SplineBaseline]]:
        """Return the baselines, the best first, each after twice the negative logarithm of its evidence.

        `residual` is the data less the peaks. The peaks may change along the columns of `jacobian`.
        """
        columns = self.whitener @ (residual[:, None] if jacobian is None else np.column_stack([jacobian, residual]))
        ridge = np.diag(np.r_[np.ones(columns.shape[1] - 1), 0])  # the columns are scaled to their priors
        tried = []
        for order in (2, 3):
            for baseline in self._ladder(order):
                left = baseline.removed_from(columns)
                products = left.T @ left
                try:
                    diagonal = np.diag(np.linalg.cholesky(products + ridge + 1e-12 * np.diag(np.diag(products) + 1)))
                except np.linalg.LinAlgError:
                    continue
                cost = diagonal[-1] ** 2 + 2 * np.log(diagonal[:-1]).sum() + baseline.freedom_cost
                tried.append((float(cost), baseline))
                if cost > min(cost for cost, other in tried if other.stiffness.order == order) + _HOPELESS:
                    break
        return sorted(tried, key=lambda pair: pair[0])

    def _ladder(self, order: int) -> Iterator[SplineBaseline]:
        if order == 2:
            yield self.at(math.inf, order)
        period = 4 * self._length
        while period >= min(self._shortest, self._length):
            yield self.at(period, order)
            period /= _PERIOD_RATIO if period < self._length / 2 else 2
