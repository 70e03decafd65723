"""A look at a result's data that costs next to nothing at any length."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.result import Result

_STRETCH, _STRETCHES = 1024, 16


def in_order(result: Result) -> Floats:
    """Return the data in the order in which it was smoothed; without a copy, where the rows are in it or reversed."""
    data, layout = result.data(), result.workings.layout
    if layout.cell is None:
        return data
    steps = np.diff(layout.cell[:: len(data) // 4096 + 1])
    if (steps > 0).all():
        return data
    return data[::-1] if (steps < 0).all() else layout.gather(data)[0]


def widest_stretches(result: Result) -> list[Floats]:
    """Return the values that were smoothed: all of them, or the stretches in which a long series spans the most."""
    values = in_order(result)
    if result.outliers.any():
        values = result.workings.layout.gather(np.where(result.outliers, np.nan, result.data()))[0]
    if len(values) <= 2 * _STRETCH * _STRETCHES:
        return [values]
    starts = np.arange(0, len(values), _STRETCH)
    spans = np.nan_to_num(np.fmax.reduceat(values, starts) - np.fmin.reduceat(values, starts))
    chosen = starts[np.argsort(spans)[: -_STRETCHES - 1 : -1]]
    return [values[max(start - _STRETCH // 4, 0) : start + _STRETCH + _STRETCH // 4] for start in chosen]
