"""Rows that share an x."""

import math

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.series.layout import Layout

# Rounding is taken to reach this share of the largest x in double precision, and of the range of x in single precision.
_DOUBLE_ROUNDING, _SINGLE_ROUNDING = 2.0**-44, 2.0**-22
_MIN_STEP_RATIO = 1e3
_ENOUGH_REPEATS = 24
_SAMPLE_ROWS = 256  # rows
_MIN_CORRELATION = 0.5  # the correlation from one row to the next


def with_rounding_undone(x: AnyArray) -> AnyArray:
    """Give one value to those x that differ only by rounding, as 0.3 and 3 × 0.1 do.

    Such steps are as small as rounding makes them, and a thousand times smaller than every real step.
    """
    if x.dtype.kind != "f":
        return x
    low, high = float(x.min()), float(x.max())
    tolerance = max(_DOUBLE_ROUNDING * max(abs(low), abs(high)), _SINGLE_ROUNDING * high - _SINGLE_ROUNDING * low)
    steps = np.diff(x)
    smallest, largest = float(steps.min()), float(steps.max())
    if smallest < 0:  # as where x falls
        smallest, largest = -largest, -smallest
    if smallest > min(tolerance, largest / _MIN_STEP_RATIO):
        return x
    distinct, rank = np.unique(x, return_inverse=True)
    steps = np.diff(distinct)
    sizes = np.sort(steps)
    jumps = np.flatnonzero((sizes[:-1] <= tolerance) & (sizes[:-1] < sizes[1:] / _MIN_STEP_RATIO))
    if not len(jumps):
        return x
    is_first = np.r_[True, steps > sizes[jumps[-1]]]
    group = np.cumsum(is_first) - 1
    merged = distinct[is_first][group]
    # A burst of quick readings before a long pause also has tiny steps, but many of them.
    is_rounding = (
        np.bincount(group).max() < MIN_POINTS or np.max(distinct - merged) <= _DOUBLE_ROUNDING * np.abs(distinct).max()
    )
    return merged[rank] if is_rounding else x


def few_groups(x: AnyArray) -> Indices | None:
    """Return the rank of each row's x, where x has too few values to be smoothed along."""
    if len(np.unique(x[:: len(x) // _SAMPLE_ROWS + 1])) >= MIN_POINTS:
        return None
    distinct, rank = np.unique(x, return_inverse=True)
    return rank if len(distinct) < MIN_POINTS else None


def is_coarse_timestamp(values: Floats, groups: Indices) -> bool:
    """Whether x is a coarse timestamp of a changing series, so that rows with the same x are no replicates."""
    if np.count_nonzero(np.diff(groups)) > groups.max():
        return False
    offsets = _from_their_means(values, groups)
    offsets /= np.abs(offsets).max() or 1.0
    threshold = max(_MIN_CORRELATION, 3 / math.sqrt(len(offsets)))
    return bool(offsets[1:] @ offsets[:-1] > threshold * (offsets @ offsets))


def scatter_of_repeats(values: Floats, groups: Indices) -> float | None:
    """Return the standard deviation among rows that share an x, if there are enough and they are no mere copies."""
    offsets, filled = _from_their_means(values, groups), int(np.count_nonzero(np.bincount(groups[~np.isnan(values)])))
    spare, size = len(offsets) - filled, float(np.abs(offsets).max())
    differing = np.count_nonzero(np.abs(offsets) > 1e-12 * np.nanmax(np.abs(values)))
    if spare < min(filled, _ENOUGH_REPEATS) or differing < spare:
        return None
    return size * math.sqrt(np.sum((offsets / size) ** 2) / spare)


def _from_their_means(values: Floats, groups: Indices) -> Floats:
    means = Layout(int(groups.max()) + 1, groups).gather(values)
    offsets: Floats = (values - means[groups])[~np.isnan(values)]
    return offsets
