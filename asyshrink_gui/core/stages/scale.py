"""Smooths a series as its values, its logarithms, its returns or angles on a circle."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.series.angles import FULL_TURN, rough_course, wrapped
from asyshrink_gui.core.series.checks import check_enough_present
from asyshrink_gui.core.series.layout import Layout, lay_out
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def on_its_scale(given: Given, onward: Onward, progress: Progress) -> Curve:
    values, scale = given.values, given.settings.scale
    if scale == "linear":
        return replace(onward(given), data=values)
    if scale in FULL_TURN:
        return replace(_on_the_circle(given, onward, FULL_TURN[scale]), data=values)
    # A dropout to zero has no logarithm, so the stage that finds glitches would never see it.
    dropouts = (values == 0) & given.settings.glitches
    positive = np.where(dropouts, np.nan, values) if dropouts.any() else values
    _check_positive(positive)
    if dropouts.any():
        check_enough_present(int(np.count_nonzero(positive > 0)))
    if scale == "log":
        curve = onward(replace(given, values=np.log(positive))).mapped(np.exp)
    else:
        values = _percent_returns(positive, given.x)
        curve = onward(replace(given, values=values))
    if dropouts.any():
        curve = curve.without(dropouts).noted(tr("Zeros that were left out: {count}.", count=int(dropouts.sum())))
    return replace(curve, data=values)


def _on_the_circle(given: Given, onward: Onward, turn: float) -> Curve:
    """The curve comes back in the data's own range. Its band stays around it, and may reach past that range."""
    angles = given.values * (math.tau / turn)
    layout = lay_out(given.x, len(angles)) if given.groups is None else Layout(given.groups.max() + 1, given.groups)
    directions = layout.gather(np.cos(angles))[0] + 1j * layout.gather(np.sin(angles))[0]
    course = layout.scatter(rough_course(directions) if given.groups is None else np.angle(directions))
    course *= turn / math.tau
    curve = onward(replace(given, values=course + wrapped(given.values - course, turn)))
    start = -turn / 2 if np.nanmin(given.values) < 0 else 0.0
    turns = turn * np.floor((curve.smoothed - start) / turn)
    return replace(curve.mapped(lambda values: values - turns), turns=turns)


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
