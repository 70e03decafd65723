"""How far each step of a series departs from the steps around it."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size

_SLOPE_WINDOW, _SPREAD_WINDOW = 13, 41


def jumps_and_noise(values: Floats) -> tuple[Floats, Floats]:
    """Return each step less the local slope, and the noise's standard deviation at each step."""
    from scipy.ndimage import median_filter

    steps = np.diff(values)
    jumps = steps - median_filter(steps, _SLOPE_WINDOW, mode="mirror")
    usual = median_size(jumps)
    if 0.05 < np.mean(steps != 0) < 0.75:  # in rounded or sparse data, the steps that do occur are no jumps
        usual = max(usual, float(np.quantile(np.abs(steps[steps != 0]), 0.8)) / 2)
    spread = np.maximum(median_filter(np.abs(jumps), _SPREAD_WINDOW, mode="mirror"), usual)
    return jumps, np.maximum(spread / (MAD_OF_NORMAL * np.sqrt(2)), 1e-9 * np.ptp(values))
