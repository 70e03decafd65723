"""The posterior under a density on an interval, for any ratio of its width to the noise.

Each d gets its own window, in which a double-exponential rule absorbs singular ends. The window is
widened until it holds the posterior and narrowed until the posterior fills it; then the step is halved
until the rule agrees with its own every second node.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.priors.base import LOG_ROOT_TAU, Posterior

_REACH = 7.5  # of the first window, in noise standard deviations
_NEGLIGIBLE = 19.0  # a fall of the log integrand
_TOLERANCE = 1e-4  # the error is about the square of this
_FIRST_STEP = 0.1
_MAX_HALVINGS = 6
_MAX_ROUNDS = 60
_CHUNK = 512


@dataclass(frozen=True)
class UnitDensity:
    """A density on (0, 1) that behaves as x^(a − 1) and (1 − x)^(b − 1) at its ends."""

    log_density: Callable[[Floats, Floats], Floats]  # of log x and log(1 − x), which keep the ends exact
    a: float
    b: float


@dataclass(frozen=True)
class _Nodes:
    x: Floats
    log_x: Floats
    log_weight: Floats
    moments: Floats  # columns 1, x, x² of the rule, then 1, x of its every second node


@lru_cache(maxsize=64)
def _nodes(halvings: int, half_count: int) -> _Nodes:
    step = _FIRST_STEP / 2**halvings
    t = np.arange(-half_count << halvings, (half_count << halvings) + 1) * step
    z = 1.5 * np.sinh(t)
    log_x = -np.logaddexp(0, -z)
    x = np.exp(log_x)
    every_second = 2.0 * (np.arange(len(t)) % 2)
    moments = np.column_stack([np.ones_like(x), x, x * x, every_second, every_second * x])
    return _Nodes(x, log_x, log_x + log_x[::-1] + np.log(1.5 * step * np.cosh(t)), moments)


def bounded_posterior(d: Floats, density: UnitDensity, low: float, high: float) -> Posterior:
    """Return the posterior of θ on (low, high), given d = θ + standard normal noise."""
    results = np.empty((3, len(d)))
    for start in range(0, len(d), _CHUNK):
        results[:, start : start + _CHUNK] = _Windows(d[start : start + _CHUNK], density, low, high).solve()
    return Posterior(*results)


class _Windows:
    """Places are offsets from the point of the support nearest to d, so that none is lost to rounding."""

    def __init__(self, d: Floats, density: UnitDensity, low: float, high: float) -> None:
        self.density, self.span = density, high - low
        self.anchor = np.clip(d, low, high)
        self.excess = d - self.anchor
        self.floor, self.ceiling = low - self.anchor, high - self.anchor
        # Beyond the support the likelihood falls exponentially, against a power of the distance.
        power = np.where(self.excess < 0, density.a, density.b)
        fall = _REACH**2 + 4 * np.clip(power - 1, 0, 50)
        reach = fall / (np.abs(self.excess) + np.sqrt(self.excess**2 + fall))
        self.left, self.right = self._snapped(-reach, reach, np.arange(len(d)))
        tail = 21 / min(density.a, density.b, density.a * density.b**-0.1, 1)
        self.half_count = int(np.ceil(np.arcsinh(tail / 1.5) / _FIRST_STEP))

    def solve(self) -> Floats:
        count = len(self.anchor)
        results = np.empty((3, count))
        halvings = np.zeros(count, int)
        pending = np.ones(count, bool)
        for _ in range(_MAX_ROUNDS):
            if not pending.any():
                break
            fewest = int(halvings[pending].min())
            rows = np.flatnonzero(pending & (halvings == fewest))
            results[:, rows], moved, converged = self._integrate(rows, _nodes(fewest, self.half_count))
            halvings[rows] += ~moved & ~converged
            pending[rows] = (moved | ~converged) & (halvings[rows] <= _MAX_HALVINGS)
        return results

    def _snapped(self, left: Floats, right: Floats, rows: Indices) -> tuple[Floats, Floats]:
        """Clip windows to the support, and take in an end that lies just outside."""
        floor, ceiling = self.floor[rows], self.ceiling[rows]
        margin = 0.05 * (np.minimum(right, ceiling) - np.maximum(left, floor))
        return np.where(left - margin < floor, floor, left), np.where(right + margin > ceiling, ceiling, right)

    def _log_fraction(self, gap: Floats, width: Floats, x: Floats, log_x: Floats) -> Floats:
        """Return the log distance of each node from one end, as a share of the support."""
        logs: Floats = np.log(width / self.span)[:, None] + log_x
        apart = gap > 0
        logs[apart] = np.log((gap[apart] / self.span)[:, None] + (width[apart] / self.span)[:, None] * x)
        return logs

    def _integrate(self, rows: Indices, nodes: _Nodes) -> tuple[Floats, Bools, Bools]:
        left, right, excess = self.left[rows], self.right[rows], self.excess[rows]
        width = right - left
        logs = self.density.log_density(
            self._log_fraction(left - self.floor[rows], width, nodes.x, nodes.log_x),
            self._log_fraction(self.ceiling[rows] - right, width, nodes.x[::-1], nodes.log_x[::-1]),
        )
        offset = left[:, None] + width[:, None] * nodes.x
        logs += offset * (excess[:, None] - 0.5 * offset)
        edges = logs[:, [0, -1]]
        logs += nodes.log_weight
        peak = logs.max(axis=1)
        logs -= peak[:, None]
        # The floor spares exp its slow subnormal path.
        mass, first, second, coarse_mass, coarse_first = (np.exp(np.maximum(logs, -600)) @ nodes.moments).T
        mean, log_mass = first / mass, peak + np.log(mass)
        log_marginal = log_mass + np.log(width / self.span)
        results = np.array(
            [
                log_marginal - 0.5 * excess**2 - LOG_ROOT_TAU,
                self.anchor[rows] + (left + width * mean),
                width**2 * np.maximum(second / mass - mean**2, 0),
            ]
        )
        disagreement = np.abs(coarse_mass - mass) + np.abs(coarse_first - first)
        converged = disagreement < _TOLERANCE * mass
        moved = self._widen(rows, edges - log_mass[:, None] > 3 - _NEGLIGIBLE, log_marginal)
        loose = ~moved & ~converged
        if loose.any():
            moved[loose] = self._narrow(rows[loose], logs[loose], offset[loose])
        return results, moved, converged

    def _widen(self, rows: Indices, heavy_edges: Bools, log_marginal: Floats) -> Bools:
        left, right, floor, ceiling = self.left[rows], self.right[rows], self.floor[rows], self.ceiling[rows]
        wider = [left - (right - left) * heavy_edges[:, 0], right + (right - left) * heavy_edges[:, 1]]
        for side, (end, power) in enumerate([(floor, self.density.a), (ceiling, self.density.b)]):
            # A singular end can hold a second peak, however low the density is on the way there.
            if power < 1:
                matters = end * (self.excess[rows] - 0.5 * end) > log_marginal - _NEGLIGIBLE
                wider[side] = np.where(matters, end, wider[side])
        new_left, new_right = self._snapped(wider[0], wider[1], rows)
        moved: Bools = (np.maximum(wider[0], floor) < left) | (np.minimum(wider[1], ceiling) > right)
        self.left[rows[moved]], self.right[rows[moved]] = new_left[moved], new_right[moved]
        return moved

    def _narrow(self, rows: Indices, logs: Floats, offset: Floats) -> Bools:
        matters = logs > -_NEGLIGIBLE - 6
        last_node, each = logs.shape[1] - 1, np.arange(len(rows))
        first = matters.argmax(axis=1) - 1
        last = last_node - matters[:, ::-1].argmax(axis=1) + 1
        old_left, old_right = self.left[rows], self.right[rows]
        left = np.where(first > 0, offset[each, np.maximum(first, 0)], old_left)
        right = np.where(last < last_node, offset[each, np.minimum(last, last_node)], old_right)
        # No narrower than the likelihood could tell apart, and with a singular end kept in.
        least = 1e-7 / (1 + np.abs(self.excess[rows])) + 1e-9 * (old_right - old_left)
        left, right = np.maximum(left - least, old_left), np.minimum(right + least, old_right)
        left = np.where((self.density.a < 1) & (old_left == self.floor[rows]), old_left, left)
        right = np.where((self.density.b < 1) & (old_right == self.ceiling[rows]), old_right, right)
        left, right = self._snapped(left, right, rows)
        moved: Bools = right - left < 0.4 * (old_right - old_left)
        self.left[rows[moved]], self.right[rows[moved]] = left[moved], right[moved]
        return moved
