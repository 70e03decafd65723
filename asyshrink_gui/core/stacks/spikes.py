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
    sigmas, profile = noise.sigmas[:, None], 1 if noise.along.profile is None else noise.along.profile[4:-4]
    near = (values[:, 2:-6] + values[:, 6:-2]) / 2
    heights = (values[:, 4:-4] - near) / sigmas  # over the points two steps away
    sizes = np.abs(heights)
    near -= (values[:, :-8] + values[:, 8:]) / 2
    # Those two points must lie on the level around, or this is the top of a wider peak, or a step.
    is_narrow = np.abs(near, out=near) / sigmas < sizes / 10 + 3 * profile
    is_narrow &= np.abs(values[:, 2:-6] - values[:, 6:-2]) / sigmas < sizes
    if not (is_spike := is_narrow & (sizes > _MIN_HEIGHT * profile)).any():
        return marks
    if any(np.any(np.mean(is_narrow & (sign * heights > _MIN_HEIGHT / 2), axis=0) > 0.5) for sign in (1, -1)):
        return marks
    rank = len(values) - 2 - int(_MAX_SHARE * len(values))
    is_spike &= sizes > _MIN_OVER_OTHERS * scipy.ndimage.maximum_filter1d(np.partition(sizes, rank, axis=0)[rank], 5)
    for sign in (1, -1):  # a point beside a spike goes with it, if it is hit too
        beside = scipy.ndimage.maximum_filter1d(is_spike & (sign * heights > 0), 3, axis=1)
        marks[:, 4:-4] |= beside & (sign * heights > 3 * profile)
    return marks
