"""Tables that stand in for a rule on levels too long to evaluate coefficient by coefficient."""

from collections.abc import Callable, Iterable

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.priors.base import Prior

_TOLERANCE = 2e-6
_MAX_REFINEMENTS = 12
_CORE = 6.0  # nearly all coefficients lie within this many σ, and are found without a search
_CORE_INTERVALS_PER_UNIT = 512
_CHUNK = 1 << 15


def graded_mesh(low: float, high: float, landmarks: Iterable[float], step: float) -> Floats:
    """Return points from low to high, `step` apart near zero and each landmark and ever sparser beyond."""
    doublings = np.log2(max(high - low, 1) / 8 + 2)
    distances = np.concatenate([np.arange(0, 8, step), 8 * 2 ** np.arange(0, doublings + 1, step)])
    points = np.add.outer([0, *landmarks], np.concatenate([-distances, distances])).ravel()
    # Snapping merges the points that neighbouring landmarks would crowd together.
    points = np.round(points / step) * step
    return np.unique(np.concatenate([[low, high], points[(points > low + step / 4) & (points < high - step / 4)]]))


class SlabTable:
    """A slab's log marginal and posterior mean as cubic Hermite pieces. Both are smoother than the rule.

    The log marginal's slope is mean − d, and the mean's slope is the variance. So the integral of
    each piece of the mean is known in advance, and a piece that misses it is halved.
    Only the pieces that hold one of the points `wanted` are worked out.
    """

    def __init__(self, prior: Prior, mesh: Floats, wanted: Floats) -> None:
        wanted = np.sort(wanted)

        def in_use(knots: Floats) -> Bools:
            return np.diff(np.searchsorted(wanted, np.r_[-np.inf, knots[1:]], "right")) > 0

        used = in_use(mesh)
        knots = mesh[np.append(used, False) | np.append(False, used)]
        table = np.array(prior.posterior(knots))
        for refinements in range(_MAX_REFINEMENTS + 1):
            widths = knots[1:] - knots[:-1]
            log_marginal, mean, variance = table
            pull = mean - knots
            average = (pull[:-1] + pull[1:]) / 2 + widths * (variance[:-1] - variance[1:]) / 12
            miss = np.abs(average - (log_marginal[1:] - log_marginal[:-1]) / widths)
            allowed = _TOLERANCE + 1e-12 * (np.abs(knots[1:]) + np.abs(log_marginal[1:]))
            rough = np.flatnonzero((miss > allowed) & in_use(knots))
            if not len(rough) or refinements == _MAX_REFINEMENTS:
                break
            middles = knots[rough] + widths[rough] / 2
            knots = np.insert(knots, rough + 1, middles)
            table = np.insert(table, rough + 1, np.array(prior.posterior(middles)), axis=1)
        values, slopes = table[:2], np.array([pull, variance])
        rise = (values[:, 1:] - values[:, :-1]) / widths
        opening, closing = slopes[:, :-1], slopes[:, 1:]
        square, cube = (3 * rise - 2 * opening - closing) / widths, (opening + closing - 2 * rise) / widths**2
        self._knots, self._powers = knots, np.array([values[:, :-1], opening, square, cube])

    def __call__(self, d: Floats) -> Floats:
        """Return two rows: the log marginal and the mean."""
        interval = np.searchsorted(self._knots[1:-1], d)
        t = d - self._knots[interval]
        constant, linear, square, cube = self._powers.take(interval, axis=2)
        found: Floats = constant + t * (linear + t * (square + t * cube))
        return found


def by_lookup(rule: Callable[[Floats], Floats], d: Floats, low: float, high: float) -> Floats:
    """Apply a smooth rule to coefficients between low and high, the small ones by linear interpolation."""
    has_large = max(-low, high) > _CORE
    low, high = max(low, -_CORE), min(high, _CORE)
    intervals = int((high - low) * _CORE_INTERVALS_PER_UNIT)
    if intervals < 1 or len(d) < 1.5 * intervals:
        return rule(d)
    grid, per_unit = np.linspace(low, high, intervals + 1), intervals / (high - low)
    large = np.flatnonzero((d > _CORE) | (d < -_CORE)) if has_large else np.empty(0, np.intp)
    values, beyond = np.split(rule(np.concatenate([grid, d[large]])), [len(grid)])
    slopes = (values[1:] - values[:-1]) * per_unit
    intercepts = values[:-1] - slopes * grid[:-1]
    shrunk = np.empty(len(d))
    for start in range(0, len(d), _CHUNK):
        part, found = d[start : start + _CHUNK], shrunk[start : start + _CHUNK]
        np.subtract(part, low, out=found)
        found *= per_unit
        interval = found.astype(np.intp)
        np.multiply(slopes.take(interval, mode="clip"), part, out=found)
        found += intercepts.take(interval, mode="clip")
    shrunk[large] = beyond
    return shrunk
