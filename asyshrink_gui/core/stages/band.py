"""Turns the standard error into the two edges of the band."""

from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress


def with_band(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    curve, level = next_stage(given), given.settings.band
    if level is None or curve.deviation is None:
        return curve
    half_width = np.multiply(curve.deviation, scipy.special.ndtri(0.5 + level / 2), out=curve.deviation)
    return replace(curve, deviation=None, lower=curve.smoothed - half_width, upper=curve.smoothed + half_width)
