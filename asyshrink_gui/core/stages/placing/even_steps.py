"""Moves values at uneven x to where even steps would have measured them, and the curve back."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stages.placing.interpolation import rough_smooth
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress


def on_even_steps(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    places, drift = given.layout.places, given.layout.drift
    if places is None or drift is None:
        return next_stage(given)
    correction = _correction(given.values, places, drift, given.settings.method == "auto", progress)
    if correction is None:
        return next_stage(given)
    curve = next_stage(replace(given, values=given.values + correction))
    return replace(curve, smoothed=curve.smoothed - correction)


def _correction(values: Floats, places: Floats, drift: Floats, both_ways: bool, progress: Progress) -> Floats | None:
    """Return what to add to each value to move it to an even step, or None if that makes none smoother."""
    even = places + drift
    moved = np.interp(even, places, values)
    rough = rough_smooth(moved, moved, progress, both_ways)
    correction: Floats = rough - np.interp(places, even, rough)
    return correction if _roughness(values + correction) < _roughness(values) else None


def _roughness(values: Floats) -> float:
    return float(np.mean(np.diff(values, 2) ** 2))
