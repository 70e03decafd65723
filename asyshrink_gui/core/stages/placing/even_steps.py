"""Moves values at uneven x to where even steps would have measured them, and the curve back."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stages.placing.interpolation import rough_sigma, rough_smooth
from asyshrink_gui.core.stages.placing.spline import local_variances
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.core.stages.trend.stage import averages_in_true_x
from asyshrink_gui.progress import Progress


def on_even_steps(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    places, drift = given.layout.places, given.layout.drift
    if places is None or drift is None or averages_in_true_x(given.settings):
        return next_stage(given)
    correction = _correction(given, places, drift, progress)
    if correction is None:
        return next_stage(given)
    curve = next_stage(replace(given, values=given.values + correction))
    return replace(curve, smoothed=curve.smoothed - correction)


def _correction(given: StageInput, places: Floats, drift: Floats, progress: Progress) -> Floats | None:
    """Return what to add to each value to move it to an even step, or None if that makes none smoother."""
    values, even, automatic = given.values, places + drift, given.settings.method == "auto"
    moved = np.interp(even, places, values)
    sigma = rough_sigma(moved)
    if automatic or given.in_true_x:  # interpolation hides noise, which the correction would then put in the curve
        known = slice(None) if given.observed is None else given.observed
        variances = local_variances(places[known], values[known], np.ones(len(values[known])))
        sigma = max(sigma, math.sqrt(np.quantile(variances, 0.75)))
    rough = rough_smooth(moved, sigma, progress, automatic)
    correction: Floats = rough - np.interp(places, even, rough)
    return correction if _roughness(values + correction) < _roughness(values) else None


def _roughness(values: Floats) -> float:
    return float(np.mean(np.diff(values, 2) ** 2))
