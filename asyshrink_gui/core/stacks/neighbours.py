"""Smooths one number of each series across the stack: along its order, over its map, or toward its mean."""

from collections.abc import Iterator

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.stacks.shrinkage import gains_and_variances

_MIN_PLACED = 5  # series with a coordinate
_PROBES = 96  # draws of noise, which show how much of it each smoother passes
_FIRST_STIFFNESS, _STIFFNESS_RATIO = 0.1, 16.0  # each smoother reaches twice as far as the one before
_NEAREST = 4  # the neighbours of a place on a map


class Neighbours:
    """A pyramid of Whittaker smoothers, each stiffer than the last, that ends in the weighted mean."""

    def __init__(self, coordinates: Floats | None, sigmas: Floats) -> None:
        """`coordinates` has a row for each series, with NaN where unknown. `sigmas` is the noise of each."""
        count, self._sigmas = len(sigmas), sigmas[:, None]
        self._weights = np.square(np.median(sigmas) / self._sigmas)
        self._solvers = []
        if (
            coordinates is not None
            and len(placed := np.flatnonzero(np.isfinite(coordinates).all(axis=1))) >= _MIN_PLACED
        ):
            bends, stiffness = _bends(coordinates, placed), _FIRST_STIFFNESS
            weights = scipy.sparse.diags(self._weights[:, 0])
            while stiffness ** (1 / 4) < len(placed) ** (1 / coordinates.shape[1]) / 5 and stiffness < 1e10:
                self._solvers.append(scipy.sparse.linalg.splu((weights + stiffness * bends.T @ bends).tocsc()))
                stiffness *= _STIFFNESS_RATIO
        is_exact = count <= 4 * _PROBES
        probes = np.eye(count) if is_exact else np.random.default_rng(0).normal(0, _PROBES**-0.5, (count, _PROBES))
        *bands, mean = self._bands(probes * self._sigmas)
        self._spreads = [np.sqrt(np.sum(np.square(band), axis=1)) + 1e-9 * sigmas for band in bands]
        # Of each series' own noise, the share that falls in each band.
        self._shares = [np.clip(np.sum(band * probes, axis=1) / sigmas, 0, 1) for band in (*bands, mean)]

    @property
    def depth(self) -> int:
        """The number of smoothers before the mean, which is 0 without coordinates."""
        return len(self._solvers)

    def smoothed(self, scores: Floats, step: int) -> Floats:
        """Apply one smoother to each column. `scores` are in units of each series' noise, here and below."""
        return np.asarray(self._solvers[step].solve(self._weights * self._sigmas * scores) / self._sigmas)

    def shrunk(self, scores: Floats) -> tuple[Floats, Floats]:
        """Return the estimate of each column, and its variance. Each band is shrunk as far as noise explains it."""
        *bands, estimate = self._bands(scores * self._sigmas)
        variances = np.repeat(self._shares[-1][:, None], scores.shape[1], axis=1)
        for band, spread, share in zip(bands, self._spreads, self._shares, strict=False):
            for column, values in enumerate(band.T):
                gains, variance = gains_and_variances(values / spread)
                estimate[:, column] += gains * values
                variances[:, column] += share * variance
        return estimate / self._sigmas, variances

    def _bands(self, values: Floats) -> Iterator[Floats]:
        """Yield what each smoother takes from the one before, and last the mean. They add up to the values."""
        finer, weighted = values, self._weights * values
        mean = np.repeat(weighted.sum(axis=0, keepdims=True) / self._weights.sum(), len(values), axis=0)
        for coarser in (*(solver.solve(weighted) for solver in self._solvers), mean):
            yield finer - coarser
            finer = coarser
        yield mean


def _bends(coordinates: Floats, placed: Indices) -> "scipy.sparse.csr_matrix":
    """Return the second differences along the order, or over a map each place's difference from its neighbours.

    Only the order counts along one coordinate, since people take their steps closely where much happens.
    """
    known, count = coordinates[placed], len(coordinates)
    if known.shape[1] == 1:
        picked = scipy.sparse.eye(count, format="csr")[placed[np.argsort(known[:, 0], kind="stable")]]
        return picked[:-2] - 2 * picked[1:-1] + picked[2:]
    steps = [np.median(np.diff(np.unique(axis))) if np.ptp(axis) else 1.0 for axis in known.T]
    is_grid = np.prod([len(np.unique(axis)) for axis in known.T]) <= 2 * len(known)
    known = known / steps if is_grid else known
    distances, nearest = scipy.spatial.KDTree(known).query(known, _NEAREST + 1)
    is_near = distances <= 1.2 * distances[:, 2:3]  # so that the edge of a grid gets no diagonal neighbours
    rows = np.broadcast_to(placed[:, None], nearest.shape)[is_near]
    links = scipy.sparse.csr_matrix((np.ones(len(rows)), (rows, placed[nearest[is_near]])), shape=(count, count))
    links = links.maximum(links.T)
    return scipy.sparse.diags(np.ravel(links.sum(axis=1))) - links
