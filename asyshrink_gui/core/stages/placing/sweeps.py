"""Tells an x that goes out and comes back from one that is merely unsorted."""

import itertools

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size, second_differences
from asyshrink_gui.core.series.positions import is_dated

_MAX_ROWS = 8192
_MIN_RETREAT = 0.05  # of the range of x
_MIN_TURN_SIGMAS = 8.0  # standard deviations; no smaller retreat is a turn
_LONGEST_STEP = 0.5  # of a leg; a longer one is a jump
_MIN_GRADUAL_SHARE = (
    0.75  # of the way that x travels; scans that each jump back to their start reach a half or two thirds
)


def is_sweep(x: AnyArray) -> bool:
    if is_dated(x):  # time never comes back
        return False
    # Every few rows show slow cycles, and the first rows show fast ones.
    return _goes_both_ways(x[:: len(x) // _MAX_ROWS + 1]) or (len(x) > _MAX_ROWS and _goes_both_ways(x[:_MAX_ROWS]))


def _goes_both_ways(x: Floats) -> bool:
    if (x[1:] >= x[:-1]).all() or (x[1:] <= x[:-1]).all():
        return False
    # One stray reading is no leg.
    middle = np.median([x[:-2], x[1:-1], x[2:]], axis=0)
    stray = np.abs(x[1:-1] - middle) > _MIN_TURN_SIGMAS * np.quantile(np.abs(np.diff(x)), 0.9)
    x = np.concatenate([x[:1], np.where(stray, middle, x[1:-1]), x[-1:]])
    turns = turning_points(x)
    steps, legs = np.abs(np.diff(x)), np.diff(x[turns])
    longest = np.array([steps[start:stop].max() for start, stop in itertools.pairwise(turns)])
    gradual = legs[longest < _LONGEST_STEP * np.abs(legs)]
    return bool(
        (gradual > 0).any() and (gradual < 0).any() and np.abs(gradual).sum() > _MIN_GRADUAL_SHARE * np.abs(legs).sum()
    )


def jitter_of(x: Floats) -> float:
    return median_size(second_differences(x)) / MAD_OF_NORMAL


def turning_points(x: Floats) -> list[int]:
    """Return the ends of the legs: the extremes from which x draws back by more than its jitter could."""
    retreat = max(_MIN_RETREAT * float(np.ptp(x)), _MIN_TURN_SIGMAS * jitter_of(x))
    values, turns = x.tolist(), []
    low = high = heading = 0
    for row, value in enumerate(values):
        low, high = row if value < values[low] else low, row if value > values[high] else high
        if heading <= 0 and value - values[low] > retreat:
            turns.append(low)
            heading, high = 1, row
        elif heading >= 0 and values[high] - value > retreat:
            turns.append(high)
            heading, low = -1, row
    return [*turns, high if heading > 0 else low]
