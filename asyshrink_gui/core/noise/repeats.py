"""The noise of series whose values repeat: coarsely rounded, held for several samples, or partly flat."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.noise.details import finest_details
from asyshrink_gui.core.noise.level import NEGLIGIBLE, excerpts, white_sigma, widened
from asyshrink_gui.core.noise.model import RESOLUTION, NoiseModel
from asyshrink_gui.text import tr

_FEWEST_CHANGES = 12  # with fewer, the steps are the signal
_MOST_CHANGES = 0.6  # as a share of the samples; with more, the usual estimate works
_FEWEST_RUNGS = 5  # distinct values that make a staircase out of what could be a square wave
_BRIEF_HOLD = 12  # samples; longer holds must be regular, and a small part of the whole, to count as noise
_FLAT_REACH = 4  # equal values on both sides that make a stretch flat
_FEWEST_NOISY = 24


def noise_of_repeats(values: Floats) -> NoiseModel | None:
    """Return the noise of values that mostly repeat the one before, or None for any other series."""
    rows = excerpts(values)
    steps = np.diff(rows).ravel()
    changes = np.flatnonzero(np.abs(steps) > NEGLIGIBLE)
    rate = len(changes) / len(steps)
    if rate > _MOST_CHANGES:
        return None
    if len(changes) >= _FEWEST_CHANGES:
        runs, after = np.diff(changes), rows[:, 1:].ravel()[changes]
        found = _rounded(np.abs(steps[changes]), runs, after, rate) or _held(runs, after)
        if found is not None:
            return found
    return NoiseModel("white", NEGLIGIBLE) if rate < 0.5 and noisy_part(values) is None else None


def noisy_part(values: Floats) -> Bools | None:
    """Return where a series is not flat, if it is noisy there and flat in a fair part, as when clipped."""
    if np.mean(np.diff(excerpts(values)) == 0) < 0.03:
        return None
    moving = np.append(values[1:] != values[:-1], False)
    noisy = ~widened(~widened(moving, _FLAT_REACH), _FLAT_REACH + 1)
    steps = np.diff(excerpts(values[noisy])).ravel()
    if len(steps) < _FEWEST_NOISY:
        return None
    # Noise turns round at two samples in three, a random walk at one in two, a clean signal hardly ever.
    turns = np.mean(steps[1:] * steps[:-1] < 0)
    return noisy if turns > 0.3 else None


def _stepped(sigma: float, span: float, note: str) -> NoiseModel:
    """Return noise that takes `span` samples to give one independent value."""
    autocorrelation = np.maximum(1 - np.arange(RESOLUTION // 2) / span, 0)
    power = np.maximum(2 * np.fft.rfft(autocorrelation, RESOLUTION).real - 1, 0)
    return NoiseModel("correlated", sigma, None, power, (note,), math.sqrt(span))


def _rounded(sizes: Floats, runs: Indices, after: Floats, rate: float) -> NoiseModel | None:
    single = sizes < 1.2 * sizes.min()
    step = float(sizes[single].mean())
    flickers = np.mean(runs <= 2) > 0.2
    if np.mean(single) < 0.6 or not (flickers or np.ptp(after) > (_FEWEST_RUNGS - 1.5) * step):
        return None
    note = tr("The values are rounded to coarse steps, which were treated as noise.")
    scatter = rate * float(np.mean(np.square(sizes[sizes < 3.5 * step]))) / 2
    sigma = math.sqrt(max(scatter, step**2 / 12))
    # The error of rounding a slope is a sawtooth, which forgets its value within a third of a tooth.
    span = 1 / (3 * rate)
    if span > 2:
        return _stepped(sigma, span, note)
    # Where the signal lies halfway between two steps, the values scatter by half a step.
    return NoiseModel("white", sigma, notes=(note,), floor=0.45 * step / sigma)


def _held(runs: Indices, after: Floats) -> NoiseModel | None:
    typical = float(np.median(runs))
    if typical < 2 or len(np.unique(after)) < _FEWEST_RUNGS or len(runs) < 2 * _FEWEST_CHANGES:
        return None
    sigma = white_sigma(finest_details(after, None))
    regular = np.mean(np.abs(runs - typical) <= 1 + typical / 10) > 0.7
    if typical > _BRIEF_HOLD and not (regular and sigma < 0.7 * np.std(after)):
        return None
    usual = np.minimum(runs, 4 * typical)
    note = tr(
        "Each value is repeated for about {count} samples, so the repeats were counted as one measurement.",
        count=round(typical),
    )
    return _stepped(sigma, float(usual @ usual / usual.sum()), note)
