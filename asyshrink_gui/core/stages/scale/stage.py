"""Smooths a series as its values, its logarithms, its returns or angles on a circle."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.placing.grid import lay_out
from asyshrink_gui.core.stages.scale.angles import FULL_TURN, unwrapped_mean, wrapped
from asyshrink_gui.core.stages.scale.bounds import with_logarithmic_bounds
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class Unwrapping:
    turns: Floats | float = 0.0  # of angles: what makes the curve continuous, when added to it


def on_its_scale(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    values, scale = given.values, given.settings.scale
    if scale == "linear":
        return replace(next_stage(given), data=values)
    if scale in FULL_TURN:
        return replace(_on_the_circle(given, next_stage, FULL_TURN[scale]), data=values)
    _check_positive(values)
    if scale == "log":
        logarithms = replace(given, values=np.log(values), settings=with_logarithmic_bounds(given.settings))
        curve = next_stage(logarithms)
        return replace(curve, smoothed=np.exp(curve.smoothed), data=values)
    returns = _percent_returns(values, given.x)
    return replace(next_stage(replace(given, values=returns)), data=returns)


def errors_on_scale(errors: Floats, given: StageInput) -> Floats:
    """Return the standard errors of the logarithms or returns, to first order."""
    if given.settings.scale not in ("log", "returns"):
        return errors
    _check_positive(given.values)
    relative = errors / given.values
    if given.settings.scale == "log":
        return relative
    earlier, later = _consecutive(given.values, given.x)
    found = np.full(len(errors), np.nan)
    found[later] = 100 * given.values[later] / given.values[earlier] * np.hypot(relative[earlier], relative[later])
    return found


def describe_scale(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if settings.scale == "log" or curve.noise.relative:
        yield tr("Its logarithms were smoothed and then transformed back.")
    if settings.scale == "returns":
        yield tr("Its percentage returns were smoothed.")
    if settings.scale in FULL_TURN:
        yield tr("Its angles were unwrapped about a circular running mean, and smoothed on the circle.")


def _on_the_circle(given: StageInput, next_stage: NextStage, turn: float) -> Curve:
    """The curve comes back in the data's own range. Its band stays around it, and may reach past that range."""
    angles = given.values * (math.tau / turn)
    layout = lay_out(given.x, len(angles)) if given.groups is None else Layout(given.groups.max() + 1, given.groups)
    directions = layout.gather(np.cos(angles)) + 1j * layout.gather(np.sin(angles))
    unwrapped = layout.scatter(unwrapped_mean(directions) if given.groups is None else np.angle(directions))
    unwrapped *= turn / math.tau
    curve = next_stage(replace(given, values=unwrapped + wrapped(given.values - unwrapped, turn)))
    start = -turn / 2 if np.nanmin(given.values) < 0 else 0.0
    turns = turn * np.floor((curve.smoothed - start) / turn)
    return replace(curve, smoothed=curve.smoothed - turns).with_record(Unwrapping(turns))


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
    earlier, later = _consecutive(values, x)
    returns = np.full(len(values), np.nan)
    returns[later] = 100 * (values[later] / values[earlier] - 1)
    return returns


def _consecutive(values: Floats, x: AnyArray | None) -> tuple[Indices, Indices]:
    order = np.arange(len(values)) if x is None else np.argsort(x, kind="stable")
    order = order[~np.isnan(values[order])]
    return order[:-1], order[1:]
