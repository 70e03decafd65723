"""Whittaker's smoother: least squares with a penalty on squared differences."""

import math

import numpy as np

from asyshrink_gui.arrays import Floats

_MAX_DIRECT = 1e10  # the condition number up to which the normal equations keep six digits


def whittaker(values: Floats, stiffness: float, weights: Floats | None = None, order: int = 2) -> Floats:
    """`values` may also be a matrix with a series in each column, if no weights are given and the stiffness is mild."""
    from scipy.linalg import solveh_banded

    count, taps = len(values), [(-1) ** k * math.comb(order, k) for k in range(order + 1)]
    if stiffness * 4**order > _MAX_DIRECT:
        return _by_augmented_system(values, stiffness, weights, taps)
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
    level = values.mean(axis=0)
    known = values - level if weights is None else (values - level) * weights
    smoothed: Floats = solveh_banded(bands, known, overwrite_ab=True, overwrite_b=True, lower=True, check_finite=False)
    smoothed += level
    return smoothed


def _by_augmented_system(values: Floats, stiffness: float, weights: Floats | None, taps: list[int]) -> Floats:
    """Solve for the curve and its scaled differences together, which takes the root of the condition number.

    With r = √λ·Dz, the equations are Wz + √λ·D′r = Wy and √λ·Dz − r = 0. Interleaved, they are banded.
    """
    from scipy.linalg import solve_banded

    count, order, level = len(values), len(taps) - 1, values.mean()
    own = np.ones(count) if weights is None else weights
    first = order // 2 * 2 + 1  # each difference stands amid its values
    width = max(first, 2 * order - first)
    bands, known = np.zeros((2 * width + 1, 2 * count)), np.zeros(2 * count)
    bands[width, ::2], bands[width, 1::2], known[::2] = own, -1, own * (values - level)
    for place, tap in enumerate(taps):
        offset, differences = first - 2 * place, count - order
        bands[width + offset, 2 * place :: 2][:differences] = tap * math.sqrt(stiffness)
        bands[width - offset, first::2][:differences] = tap * math.sqrt(stiffness)
    solution = solve_banded((width, width), bands, known, overwrite_ab=True, overwrite_b=True, check_finite=False)
    return np.asarray(solution[::2] + level)


def stiffness_for(period: float, order: int = 2) -> float:
    """Return the stiffness that halves a wave of so many points."""
    return float((2 * math.sin(math.pi / max(period, 2))) ** (-2 * order))
