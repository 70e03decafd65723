"""Turns the curve's standard error into the two edges of a band, at any level and without smoothing again."""

from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.placing.group_means import GroupMeans
from asyshrink_gui.core.stages.reporting.stage import band_of_non_detects
from asyshrink_gui.core.stages.scale.bounds import band_within_bounds
from asyshrink_gui.core.stages.stage import Curve


def with_band(curve: Curve, settings: Settings) -> Curve:
    if settings.band is not None and curve.deviation is not None:
        share, freedom = 0.5 + settings.band / 2, curve.record(GroupMeans).freedom
        quantile = scipy.special.ndtri(share) if freedom is None else scipy.special.stdtrit(freedom, share)
        half_width = quantile * curve.deviation
        if settings.scale == "log":
            lower, upper = curve.smoothed * np.exp(-half_width), curve.smoothed * np.exp(half_width)
        else:
            lower, upper = curve.smoothed - half_width, curve.smoothed + half_width
        curve = replace(curve, lower=lower, upper=upper)
    return band_of_non_detects(band_within_bounds(curve, settings), settings)
