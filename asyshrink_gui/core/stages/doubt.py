"""Adds to the band the noise that may have been kept as signal."""

from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress


def allowing_for_doubt(given: Given, onward: Onward, progress: Progress) -> Curve:
    curve = onward(given)
    if curve.deviation is not None:
        curve.noise.allow_for_doubt(curve.deviation)
    return curve
