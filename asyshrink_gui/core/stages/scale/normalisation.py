"""Scales the values to about ±1, so that their powers cannot overflow and tolerances hold for every series."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats, dot
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.options import rescaled
from asyshrink_gui.core.series.checks import check_enough_present
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def normalised(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    bins, observed = given.values, None
    low, high = float(bins.min()), float(bins.max())
    if math.isnan(low):
        observed = ~np.isnan(bins)
        check_enough_present(int(observed.sum()))
        low, high = float(np.fmin.reduce(bins)), float(np.fmax.reduce(bins))
    centre, size = low / 2 + high / 2, high / 2 - low / 2
    if size < np.finfo(float).tiny:
        return _constant(given, low)

    values = bins - centre
    values *= 1 / size
    spread = _standard_deviation(values if observed is None else values[observed])
    settings = rescaled(given.settings, 1 / size)
    weights = given.weights
    if weights is not None:
        weights = weights / np.median(weights if observed is None else weights[observed])
    if observed is not None:
        weights = observed.astype(np.float32) if weights is None else weights * observed
    curve = next_stage(replace(given, values=values, weights=weights, settings=settings))
    smoothed = np.multiply(curve.smoothed, size, dtype=float)
    smoothed += centre
    return replace(
        curve,
        smoothed=smoothed,
        deviation=None if curve.deviation is None else np.multiply(curve.deviation, size, dtype=float),
        noise=replace(curve.noise, sigma=curve.noise.sigma * size),
        levels=tuple(replace(level, sigma=level.sigma * size) for level in curve.levels),
        snr=spread / curve.noise.sigma,
    )


def _constant(given: StageInput, value: float) -> Curve:
    count = len(given.values)
    return Curve(
        smoothed=np.full(count, value),
        noise=NoiseModel("white", 0.0),
        deviation=np.zeros(count) if METHODS[given.settings.method].has_band else None,
        freedom=0.0,
        notes=(tr("Every value is the same, so there is nothing to smooth."),),
    )


def _standard_deviation(values: Floats) -> float:
    """Without the copies that numpy's makes. The values span ±1, so nothing cancels."""
    count = len(values)
    return math.sqrt(max(dot(values, values) - float(values.sum()) ** 2 / count, 0) / (count - 1))
