"""Turns the standard error into the two edges of the band."""

from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress


def with_band(given: Given, onward: Onward, progress: Progress) -> Curve:
    curve, level = onward(given), given.settings.band
    if level is None or curve.deviation is None:
        return curve
    half_width = np.multiply(curve.deviation, scipy.special.ndtri(0.5 + level / 2), out=curve.deviation)
    return replace(curve, deviation=None, lower=curve.smoothed - half_width, upper=curve.smoothed + half_width)
