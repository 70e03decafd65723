"""Rows that share an x."""

import math

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.series.layout import Layout

_ENOUGH_REPEATS = 24
_SAMPLE_ROWS = 256  # rows
_MIN_CORRELATION = 0.5  # the correlation from one row to the next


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
