"""Parts of a curve's data, which can be searched at next to no cost however long the series is."""

from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.stages.stage import Curve

_STRETCH, _STRETCHES = 1024, 16
_MIN_EXCERPT, _MAX_EXCERPT = 64, 2**14  # bins


class Excerpt(NamedTuple):
    data: Floats
    smoothed: Floats


def in_order(curve: Curve) -> Floats:
    """Return the data in the order in which it was smoothed; without a copy, where the rows are in it or reversed."""
    data, layout = curve.data, curve.layout
    if layout.row_bins is None:
        return data
    steps = np.diff(layout.row_bins[:: len(data) // 4096 + 1])
    if (steps > 0).all():
        return data
    return data[::-1] if (steps < 0).all() else layout.gather(data)


def widest_stretches(curve: Curve) -> list[Floats]:
    """Return the values that were smoothed: all of them, or the stretches in which a long series spans the most."""
    values = in_order(curve)
    if curve.outliers is not None and curve.outliers.any():
        values = curve.layout.gather(curve.used_data())
    if len(values) <= 2 * _STRETCH * _STRETCHES:
        return [values]
    starts = np.arange(0, len(values), _STRETCH)
    spans = np.nan_to_num(np.fmax.reduceat(values, starts) - np.fmin.reduceat(values, starts))
    chosen = starts[np.argsort(spans)[: -_STRETCHES - 1 : -1]]
    return [values[max(start - _STRETCH // 4, 0) : start + _STRETCH + _STRETCH // 4] for start in chosen]


def middle_excerpt(curve: Curve) -> Excerpt | None:
    """Return the middle bins without gaps and scaled to ±1, or None if they are too few to search."""
    data, smoothed = (middle_bins(curve.layout, values, _MAX_EXCERPT) for values in (curve.data, curve.smoothed))
    data = np.where(np.isnan(data), smoothed, data)
    if (known := ~np.isnan(data)).sum() < _MIN_EXCERPT or (size := np.abs(data[known]).max()) == 0:
        return None
    return Excerpt(data[known] / size, smoothed[known] / size)


def middle_bins(layout: Layout, per_row: Floats, count: int) -> Floats:
    """Return the middle bins, without the cost of laying out all of a long series."""
    start = max(layout.count - count, 0) // 2
    if layout.row_bins is None:
        return per_row[start : start + count]
    rows = np.flatnonzero((layout.row_bins >= start) & (layout.row_bins < start + count))
    rows = rows[~np.isnan(per_row[rows])]
    bins, length = layout.row_bins[rows] - start, min(count, layout.count)
    counts = np.bincount(bins, minlength=length)
    return np.asarray(np.where(counts > 0, np.bincount(bins, per_row[rows], length), np.nan) / np.maximum(counts, 1))
