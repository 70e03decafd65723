"""Runs of one value in a series that is noisy elsewhere: an instrument that read nothing, or hit its limit."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.noise.level import median_size
from asyshrink_gui.core.stages.outliers.jumps import jumps_and_noise

_MIN_DROPOUT_STEP = 6.0  # standard deviations, at either end of a dropout
_FALSE_ALARM = 1e-3  # that noise alone repeats a value so often anywhere in the series
_MAX_SHARE = 0.45  # of the series; more is a state of its own, as a machine that is off
_MIN_DISTANCE = 2.0  # standard deviations, from a long run to nearly all other values
_MAX_RUN_SHARE = 0.08  # of the series
_MIN_OTHERS = 10


def find_flat_runs(values: Floats) -> tuple[Bools, Bools]:
    """Return the dropouts and the saturated values."""
    dropouts, saturated = np.zeros((2, len(values)), bool)
    for level in dict.fromkeys((0.0, float(values.min()), float(values.max()))):
        at_level = values == level
        others = values[~at_level & ~dropouts]
        if not 1 < np.count_nonzero(at_level) < _MAX_SHARE * len(values) or len(others) < _MIN_OTHERS:
            continue
        ties = float(np.mean(others[1:] == others[:-1]))
        if ties > 0.95 or np.ptp(others) == 0:  # without noise, a flat run is nothing strange
            continue
        edges = np.flatnonzero(np.diff(at_level, prepend=False, append=False))
        starts, lengths = edges[::2], edges[1::2] - edges[::2]
        # The place of each run among the other values.
        after = np.searchsorted(np.flatnonzero(~at_level & ~dropouts), starts)
        before, after = np.maximum(after - 1, 0), np.minimum(after, len(others) - 1)
        noise = jumps_and_noise(others)[1]
        noise = np.maximum(noise.take(before, mode="clip"), median_size(np.diff(others)))
        left, right = others[before] - level, others[after] - level
        abrupt = (np.sign(left) == np.sign(right)) & (
            np.minimum(np.abs(left), np.abs(right)) > _MIN_DROPOUT_STEP * noise
        )
        unlikely = (lengths - 1) * math.log(max(ties, 1 / len(others))) < math.log(_FALSE_ALARM / len(values))
        is_extreme = level <= others.min() or level >= others.max()
        distance = min(np.quantile(np.abs(others - level), 0.02), np.median(np.minimum(np.abs(left), np.abs(right))))
        is_apart = abrupt.mean() > 0.5 or (unlikely.any() and distance > _MIN_DISTANCE * np.median(noise))
        if level != 0 and lengths.max() > _MAX_RUN_SHARE * len(values) and is_apart and distance < np.ptp(others):
            continue  # a real step, to a level that the instrument could not show
        if is_apart and is_extreme:
            (dropouts if level <= others.min() or level == 0 else saturated)[at_level] = True
        elif level == 0:  # zero is where amounts rest, and where signals pass: never a limit
            dropouts[at_level] = np.repeat(unlikely & (abrupt | (not is_extreme)), lengths)
        elif unlikely.any() and _is_clipped(others, level, before[unlikely], after[unlikely], lengths[unlikely]):
            saturated[at_level] = True
    return dropouts, saturated & ~dropouts


def _is_clipped(others: Floats, level: float, before: np.ndarray, after: np.ndarray, lengths: np.ndarray) -> bool:
    """Whether the series falls away from its flat runs faster than from a round top that rounding flattened."""
    steps = np.abs(np.diff(others))
    digit = float(steps[steps > 0].min())
    reach = lengths // 2
    sides = [np.abs(others.take(places, mode="clip") - level) for places in (before - reach, after + reach)]
    return bool(np.median(np.maximum(*sides)) > max(8 * digit, 0.01 * float(np.ptp(others))))
