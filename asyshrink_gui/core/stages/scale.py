"""Smooths a series as its values, its logarithms or its returns."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def on_its_scale(given: Given, onward: Onward, progress: Progress) -> Curve:
    values, scale = given.values, given.settings.scale
    if scale != "linear":
        _check_positive(values)
    if scale == "log":
        return replace(onward(replace(given, values=np.log(values))).mapped(np.exp), data=values, x=given.x)
    if scale == "returns":
        values = _percent_returns(values, given.x)
    return replace(onward(replace(given, values=values)), data=values, x=given.x)


def _check_positive(values: Floats) -> None:
    if (bad := values <= 0).any():
        row = int(bad.argmax())
        raise DataError(
            tr(
                "Logarithms and returns need positive values, but point {row} is {value:g}. "
                "Smooth this series as values.",
                row=row + 1,
                value=values[row],
            )
        )


def _percent_returns(values: Floats, x: AnyArray | None) -> Floats:
    """Return each value's change from the last known one before it in x; the first has none."""
    order = np.arange(len(values)) if x is None else np.argsort(x, kind="stable")
    order = order[~np.isnan(values[order])]
    returns = np.full(len(values), np.nan)
    returns[order[1:]] = 100 * (values[order[1:]] / values[order[:-1]] - 1)
    return returns
