"""Fits the prior of each band of coefficients, given their surroundings, and tabulates its rule.

Coefficients are in units of their noise. They are counted on a fixed grid, so the cost of the fit does not
depend on how many there are.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.slab import half_normal_posterior

_SIZES = np.array([1.3, 3, 6, 12, 24, 60, 180, 600])
WIDTHS = np.concatenate([-_SIZES, _SIZES])
_LEFT, _RIGHT = slice(1, len(_SIZES) + 1), slice(len(_SIZES) + 1, None)

# The grid is even in d / (|d| + _KNEE): fine where the rule bends, and reaching to infinity.
_KNEE = 6.0
_HALF_GRID = 48
_NODES = 2 * _HALF_GRID + 1
_FARTHEST = 1000.0

# The classes of surroundings, by their mean square. A coefficient belongs partly to the two nearest.
_CLASSES = 5
_QUIETEST = 1.2
_CLASS_RATIO = 2.5

_ROUNDS = 10
_MOST_COUNTED = 2**13  # of a band's overlapping coefficients, beyond one per independent coefficient
# The pulls, each worth that many coefficients.
_PULL_TO_ZERO = 1.0
_PULL_TO_SLAB = 0.01
_PULL_TO_BALANCE = 3.0
_PULL_TO_PATTERN = 20.0
_PULL_TO_NO_PATTERN = 0.2
# A noise peak shows in many shifts of the transform, and averaging them keeps more of it than one would.
_CAUTION = 3.0
_BARRED = 1e-30  # a starting weight from which EM does not recover


class Band:
    """Coefficients that share a prior, placed on the grid."""

    def __init__(self, d: Floats, surroundings: Floats, counted: int, overlap: float) -> None:
        """The first `counted` coefficients are fitted to; `overlap` of them are worth one independent."""
        self.counted, self.overlap = counted, overlap
        along = np.abs(d)
        along += _KNEE
        np.divide(d, along, out=along)
        along *= _HALF_GRID * (1 - 1e-12)
        along += _HALF_GRID
        across = np.clip(surroundings, _QUIETEST, _QUIETEST * _CLASS_RATIO ** (_CLASSES - 1 - 1e-9))
        across /= _QUIETEST
        np.log(across, out=across)
        across *= 1 / np.log(_CLASS_RATIO)
        node, row = np.floor(along), np.floor(across)
        along -= node
        across -= row
        row *= _NODES
        row += node
        self._cell, self._along, self._across = row.astype(np.intp), along, across
        self.histogram = self._count()

    def _count(self) -> Floats:
        """Return the number of independent coefficients in each class and at each node."""
        skip = max(min(self.counted // _MOST_COUNTED, int(self.overlap) // 2), 1)
        cell, along, across = (part[: self.counted : skip] for part in (self._cell, self._along, self._across))
        whole, right, upper, both = (
            np.bincount(cell, share, _CLASSES * _NODES) for share in (None, along, across, along * across)
        )
        counts = whole - right - upper + both
        counts[1:] += (right - both)[:-1]
        counts[_NODES:] += (upper - both)[:-_NODES]
        counts[_NODES + 1 :] += both[: -_NODES - 1]
        return np.maximum(counts, 0).reshape(_CLASSES, _NODES) * (skip / self.overlap)

    def look_up(self, table: Floats) -> Floats:
        """Interpolate a table, with a row for each class, at every coefficient."""
        flat = table.ravel()
        slopes = flat[1:] - flat[:-1]
        value = (slopes[_NODES:] - slopes[:-_NODES]).take(self._cell, mode="clip")
        value *= self._along
        value += (flat[_NODES:] - flat[:-_NODES]).take(self._cell, mode="clip")
        value *= self._across
        lower = slopes.take(self._cell, mode="clip")
        lower *= self._along
        value += lower
        value += flat.take(self._cell, mode="clip", out=lower)
        return value


@dataclass(frozen=True, eq=False)
class Rule:
    removed: Floats  # a table of the coefficient less its posterior mean
    slope: Floats  # a table of the posterior mean's slope, which is also the posterior variance
    freedom: float  # the slope summed over the independent coefficients
    asymmetry: float  # the summed squared error that the symmetric form of this prior would add
    weights: Floats  # of the point mass and of each of `WIDTHS`, over all classes


def fit_rules(bands: Sequence[Band], sparse: bool) -> list[Rule]:
    """Fit each band's prior. A `sparse` one takes whatever is barely above the noise for noise."""
    counts = np.array([band.histogram for band in bands])
    weights = _fit_weights(counts, sparse)
    weights[..., 0] *= _CAUTION if sparse else 1
    weights /= weights.sum(axis=-1, keepdims=True)
    mean, variance = _posterior(weights)
    symmetric = weights.copy()
    symmetric[..., _LEFT] = symmetric[..., _RIGHT] = (weights[..., _LEFT] + weights[..., _RIGHT]) / 2
    asymmetry = np.sum(counts * np.square(mean - _posterior(symmetric)[0]), axis=(1, 2))
    removed = _tables()[0] - mean
    removed[..., [0, -1]] = 0
    overall = np.einsum("bc,bck->bk", counts.sum(axis=2), weights) / counts.sum(axis=(1, 2))[:, None]
    freedom = np.sum(counts * variance, axis=(1, 2))
    return [Rule(*parts) for parts in zip(removed, variance, freedom, asymmetry, overall, strict=True)]


def _fit_weights(counts: Floats, sparse: bool) -> Floats:
    """Run EM for the weights of each band and class.

    They are pulled toward a pattern, the band's own weights times a factor for each class that all bands
    share, so that a band with few coefficients borrows from the others.
    """
    likelihood = _tables()[1]
    slab = np.where(sparse & (np.abs(WIDTHS) == _SIZES[0]), _BARRED, 1) / len(WIDTHS)
    pull = np.append(_PULL_TO_ZERO, _PULL_TO_SLAB * slab)
    by_band = np.tile(np.append(0.9, 0.1 * slab), (len(counts), 1))
    whole = counts.sum(axis=1)
    for _ in range(_ROUNDS):
        by_band = _balanced(by_band * ((whole / (by_band @ likelihood)) @ likelihood.T) + pull)

    def pattern() -> Floats:
        product = by_band[:, None] * by_class
        return np.asarray(product / product.sum(axis=-1, keepdims=True))

    by_class, sizes = np.ones((_CLASSES, len(pull))), counts.sum(axis=2, keepdims=True)
    weights = expected = pattern()
    for _ in range(_ROUNDS):
        found = weights * ((counts / (weights @ likelihood)) @ likelihood.T)
        by_class *= (found.sum(axis=0) + _PULL_TO_NO_PATTERN) / (
            (sizes * expected).sum(axis=0) + _PULL_TO_NO_PATTERN * by_class
        )
        by_band = _balanced(
            by_band * (found.sum(axis=1) + pull) / ((sizes * pattern()).sum(axis=1) + pull.sum() * by_band)
        )
        expected = pattern()
        weights = _balanced(found + _PULL_TO_PATTERN * expected)
    return weights


def _balanced(counts: Floats) -> Floats:
    """Turn counts into weights whose half-normals all lean the same way, and no more than the counts bear."""
    pairs = counts[..., _LEFT] + counts[..., _RIGHT]
    left = counts[..., _LEFT].sum(axis=-1, keepdims=True) + _PULL_TO_BALANCE
    left /= pairs.sum(axis=-1, keepdims=True) + 2 * _PULL_TO_BALANCE
    counts[..., _LEFT], counts[..., _RIGHT] = pairs * left, pairs * (1 - left)
    return np.asarray(counts / counts.sum(axis=-1, keepdims=True))


def _posterior(weights: Floats) -> tuple[Floats, Floats]:
    marginal, first, second = (weights @ table for table in _tables()[1:])
    mean = first / marginal
    return mean, np.maximum(second / marginal - mean * mean, 0)


@cache
def _tables() -> tuple[Floats, Floats, Floats, Floats]:
    """Return the grid, and each component's likelihood there times the posterior's moments 0, 1 and 2."""
    even = np.linspace(-1, 1, _NODES)
    grid = _KNEE * even / np.maximum(1 - np.abs(even), _KNEE / _FARTHEST)
    each = half_normal_posterior(grid, WIDTHS)
    logs = np.vstack([-(grid**2 + np.log(2 * np.pi)) / 2, each.log_marginal.T])
    # Cut off well above the smallest numbers, with which arithmetic is slow.
    likelihood = np.exp(np.maximum(logs - logs.max(axis=0), -200))
    mean, variance = (np.vstack([np.zeros(_NODES), moment.T]) for moment in (each.mean, each.variance))
    return grid, likelihood, likelihood * mean, likelihood * (variance + mean * mean)
