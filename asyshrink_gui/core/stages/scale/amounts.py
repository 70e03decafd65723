"""Under Automatic, keeps the total of amounts that are often exactly zero, such as daily rain or sparse counts.

Their noise has a long tail upwards only. Automatic gives little weight to values far out in a tail, which would lose a
part of the total. That part is given back where the zeros are, and the rest of the curve stays as it is.
"""

from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.core.noise.level import widened
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress

# A point counts as among zeros if one lies within this many points. Beyond that the correction fades out as far again.
_REACH = 8
# With a smaller share of zeros among those points, the zeros are dropouts or the foot of a peak, and not noise.
_MIN_ZERO_SHARE = 0.25


def with_total_kept(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    curve, settings, values = next_stage(given), given.settings, given.values
    if settings.method != "auto" or settings.scale != "linear" or given.groups is not None:
        return curve
    if given.errors is not None or np.fmin.reduce(values) != 0:
        return curve
    zeros, present = values == 0, ~np.isnan(values)
    near = widened(zeros, _REACH)
    if zeros.sum() < _MIN_ZERO_SHARE * np.sum(near & present):
        return curve
    share = scipy.ndimage.uniform_filter1d(near.astype(float), 2 * _REACH + 1).clip(0, 1)
    amount = np.maximum(curve.smoothed, 0)
    kept, total = (float(np.sum(share * each, where=present)) for each in (amount, values))
    if not 0 < kept < total:
        return curve
    return replace(curve, smoothed=curve.smoothed + (total / kept - 1) * share * amount)
