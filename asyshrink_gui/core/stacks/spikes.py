"""Finds spikes of one or two points that a single series has, such as cosmic rays."""

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.stacks.noise import StackNoise

_MIN_HEIGHT = 9.0  # times the noise
_MIN_OVER_OTHERS = 4.0  # times what the other series have near that x
_MAX_SHARE = 0.02  # of the series, which may have a spike at one x


def lone_spikes(values: Floats, noise: StackNoise) -> Bools:
    """None are found where the series have lines as narrow in common, since a spike may then be such a line."""
    marks = np.zeros(values.shape, bool)
    if len(values) < 3 or values.shape[1] < 32:
        return marks
    sizes = noise.sigmas[:, None] * (1 if noise.along.profile is None else noise.along.profile[4:-4])
    heights, is_narrow = _narrow_bumps(values, sizes)
    if not (is_spike := is_narrow & (heights > _MIN_HEIGHT)).any():
        return marks
    if np.any(np.mean(is_narrow & (heights > _MIN_HEIGHT / 2), axis=0) > 0.5):
        return marks
    rank = len(values) - 2 - int(_MAX_SHARE * len(values))
    others = scipy.ndimage.maximum_filter1d(np.partition(heights, rank, axis=0)[rank], 5)
    marks[:, 4:-4] = is_spike & (heights > _MIN_OVER_OTHERS * others)
    # A point beside a spike goes with it, if it is hit too.
    marks[:, 4:-4] |= scipy.ndimage.maximum_filter1d(marks[:, 4:-4], 3, axis=1) & (heights > 3)
    return marks


def _narrow_bumps(values: Floats, sizes: Floats) -> tuple[Floats, Bools]:
    """Return how far each inner point stands from those two steps away, and whether these lie on the level around."""
    near = (values[:, 2:-6] + values[:, 6:-2]) / 2
    heights = np.abs(values[:, 4:-4] - near) / sizes
    near -= (values[:, :-8] + values[:, 8:]) / 2
    is_narrow = np.abs(near, out=near) / sizes < heights / 10 + 3
    return heights, is_narrow & (np.abs(values[:, 2:-6] - values[:, 6:-2]) / sizes < heights)
