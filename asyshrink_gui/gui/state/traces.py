"""Curves reduced to what a screen can show, so that drawing costs the same at any length."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats, Indices

_BLOCK = 128  # points that share a stored minimum and maximum
_LONGEST_PATH = 20_000


class Slice(NamedTuple):
    x: Floats
    low: Floats
    high: Floats
    reduced: bool  # whether a point stands for several


def ascending_order(x: Floats) -> slice | Indices:
    if (x[1:] >= x[:-1]).all():
        return slice(None)
    return slice(None, None, -1) if (x[1:] <= x[:-1]).all() else np.argsort(x, kind="stable")


def path_through(order: slice | Indices) -> Indices | None:
    """Return where each row went when it was sorted by x; of very many rows, only enough to draw."""
    if isinstance(order, slice):
        return None
    path = np.empty(len(order), np.intp)
    path[order] = np.arange(len(order))
    return path[:: len(path) // _LONGEST_PATH + 1]


class Trace:
    """Values, or with `high` a band, along ascending x. NaN is a hole."""

    def __init__(
        self,
        x: Floats,
        low: Floats,
        high: Floats | None = None,
        breaks: Floats | None = None,
        path: Indices | None = None,
    ) -> None:
        self.path = path  # of a loop: the order in which the line visits the points
        self.x, self.low, self.high = x, low, low if high is None else high
        self.breaks = np.empty(0) if breaks is None else breaks  # no line arrives at these x
        starts = np.arange(0, len(x), _BLOCK)
        self._blocks = x[starts], np.fmin.reduceat(self.low, starts), np.fmax.reduceat(self.high, starts)

    def with_values(self, low: Floats, high: Floats | None = None) -> "Trace":
        return Trace(self.x, low, high, self.breaks, self.path)

    @cached_property
    def highest(self) -> float:
        return float(np.fmax.reduce(self._blocks[2]))

    @cached_property
    def lowest(self) -> float:
        return float(np.fmin.reduce(self._blocks[1]))

    def between(self, left: float, right: float, columns: int, geometric: bool = False) -> Slice:
        """Return the points in view, or each column's lowest and highest value where there are more."""
        x, low, high = self.x, self.low, self.high
        if self.path is not None:
            return Slice(x[self.path], low[self.path], high[self.path], False)
        first, last = _indices(x, left, right)
        if last - first <= 2 * columns:
            return Slice(x[first:last], low[first:last], high[first:last], False)
        if last - first > 2 * _BLOCK * columns and not geometric:
            x, low, high = self._blocks
            first, last = _indices(x, left, right)
        x, low, high = x[first:last], low[first:last], high[first:last]
        edges = np.geomspace(left, right, columns) if geometric else np.linspace(left, right, columns)
        starts = np.searchsorted(x[:-1], edges)
        starts = np.concatenate([[0], starts[np.diff(starts, prepend=0) > 0]])
        return Slice(x[starts], np.fmin.reduceat(low, starts), np.fmax.reduceat(high, starts), True)

    def count_between(self, left: float, right: float) -> int:
        first, last = _indices(self.x, left, right)
        return last - first

    def nearest(self, place: float) -> int:
        after = min(int(np.searchsorted(self.x, place)), len(self.x) - 1)
        return after - 1 if after and place - self.x[after - 1] < self.x[after] - place else after


def _indices(x: Floats, left: float, right: float) -> tuple[int, int]:
    """Take one point beyond each edge, so that the line runs out of the picture."""
    return max(int(np.searchsorted(x, left)) - 1, 0), min(int(np.searchsorted(x, right, "right")) + 1, len(x))
