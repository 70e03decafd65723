"""Whittaker's smoother: least squares with a penalty on squared differences."""

import math

import numpy as np

from asyshrink_gui.arrays import Floats


def whittaker(values: Floats, stiffness: float, weights: Floats | None = None, order: int = 2) -> Floats:
    from scipy.linalg import solveh_banded

    count, taps = len(values), [(-1) ** k * math.comb(order, k) for k in range(order + 1)]
    # The bands of a short series hold both ends of a long one's, and its constant middle.
    short = min(count, 4 * order + 1)
    ends = np.zeros((order + 1, short))
    for lag in range(order + 1):
        for first in range(order + 1 - lag):
            ends[lag, first : first + short - order] += stiffness * taps[first] * taps[first + lag]
    half = short // 2
    bands = np.empty((order + 1, count), order="F")
    bands[:] = ends[:, half, None]
    bands[:, :half], bands[:, -half:] = ends[:, :half], ends[:, -half:]
    bands[0] += 1 if weights is None else weights
    # A stiff system loses digits, and a level that is taken off first loses none.
    level = values.mean()
    known = values - level if weights is None else (values - level) * weights
    smoothed: Floats = solveh_banded(bands, known, overwrite_ab=True, overwrite_b=True, lower=True, check_finite=False)
    smoothed += level
    return smoothed


def stiffness_for(period: float, order: int = 2) -> float:
    """Return the stiffness that halves a wave of so many points."""
    return float((2 * math.sin(math.pi / max(period, 2))) ** (-2 * order))
