"""Unwraps noisy angles, so that they can be smoothed like any values."""

import math

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.noise.level import excerpts

FULL_TURN = {"degrees": 360.0, "radians": math.tau}

_WINDOWS = (3, 5, 9, 17, 33, 65)  # over which directions are averaged
_RATE_WINDOWS = (0, 255, 63, 15)  # over which the rate of turning is averaged; 0 for none
_MAX_MISFIT_SHARE = 0.8  # a more flexible model must leave at most this share of the misfit


def wrapped(angles: Floats, turn: float = math.tau) -> Floats:
    """Return the same angles within half a turn of zero."""
    within: Floats = angles - turn * np.round(angles / turn)
    return within


def unwrapped_mean(directions: AnyArray) -> Floats:
    """Return a continuous curve, in radians, near directions given as complex numbers with NaN for none.

    Following the shorter way from each value to the next would slip a whole turn at every wild reading.
    """
    directions = np.nan_to_num(directions)
    trial, best, choice = excerpts(directions)[::8].ravel(), math.inf, (0, _WINDOWS[0])
    for rate_window in _RATE_WINDOWS:
        steady = trial * np.exp(-1j * _rotation(trial, rate_window))
        misfit, window = min((_misfit(steady, window), window) for window in _WINDOWS)
        if misfit < _MAX_MISFIT_SHARE * best:
            best, choice = misfit, (rate_window, window)
    rotation = _rotation(directions, choice[0])
    return rotation + _continuous(_sums(directions * np.exp(-1j * rotation), choice[1]), directions != 0)


def _rotation(directions: AnyArray, window: int) -> Floats:
    """Return how far the direction has turned by each point, at its local rate."""
    steps = directions[1:] * directions[:-1].conj()
    if not window or not steps.any():
        return np.zeros(len(directions))
    return np.concatenate([[0], np.cumsum(_continuous(_sums(steps, window), steps != 0))])


def _misfit(directions: AnyArray, window: int) -> float:
    """Return how badly each direction is foretold by its neighbours."""
    others = _sums(directions, window) - directions
    missed = np.where(np.abs(others) > 1e-9, 1 - np.cos(np.angle(directions * others.conj())), 1)
    return float(missed @ np.abs(directions))


def _sums(directions: AnyArray, window: int) -> AnyArray:
    from scipy.ndimage import uniform_filter1d

    sums: AnyArray = window * uniform_filter1d(directions, window, mode="constant")
    return sums


def _continuous(directions: AnyArray, present: AnyArray) -> Floats:
    places = np.flatnonzero(present)
    return np.interp(np.arange(len(directions)), places, np.unwrap(np.angle(directions[places])))
