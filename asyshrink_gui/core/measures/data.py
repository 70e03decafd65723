"""The data as the measures see it. It does not depend on the method, the slider, the span or the bounds."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stages.calendar.patterns import fit_pattern
from asyshrink_gui.core.stages.calendar.stage import RemovedPatterns
from asyshrink_gui.core.stages.hum.lines import fit_tones
from asyshrink_gui.core.stages.stage import Curve


@dataclass(frozen=True, eq=False)
class BinnedData:
    """The mean of each bin of x, less `level` and over `size`, so that it spans about 1."""

    values: Floats  # NaN where a value is missing or was left out
    filled: Floats  # with straight lines across those
    axis: Floats  # from 0 to the number of bins: the true x, unless that would crowd most points into a corner
    level: float
    size: float  # 0 for a constant


def binned_data(curve: Curve) -> BinnedData:
    """Hum and calendar patterns that were taken out of the curve are taken out here too."""
    layout, values = curve.layout, curve.layout.gather(curve.used_data())
    for name in curve.record(RemovedPatterns).names:
        if (pattern := fit_pattern(name, values, layout)) is not None:
            values = pattern.removed_from(values)
    low, high, present = float(np.nanmin(values)), float(np.nanmax(values)), ~np.isnan(values)
    values = (values - low) / ((high - low) or 1)
    axis: Floats = np.arange(layout.count, dtype=float)
    if layout.drift is not None and layout.places is not None:
        true = (layout.places - layout.places[0]) * (axis[-1] / (layout.places[-1] - layout.places[0]))
        axis = true if np.abs(true - axis).max() < layout.count / 4 else axis
    filled = values if present.all() else np.interp(axis, axis[present], values[present])
    if curve.noise.lines:
        waves = fit_tones(filled, None if present.all() else present, curve.noise.lines[0].frequency).waves
        values = values - waves
        filled = np.interp(axis, axis[present], values[present])
    return BinnedData(values, filled, axis, low, high - low)
