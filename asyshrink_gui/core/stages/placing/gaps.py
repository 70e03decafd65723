"""Fills gaps with provisional values, and widens the band over them."""

import math
from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices, dot
from asyshrink_gui.core.stages.placing.interpolation import Gaps, fill
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress

_SAMPLE_SIZE = 100_000  # samples for a mean square


def across_gaps(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if given.observed is None:
        return next_stage(given)
    # The named methods' curves and bands are published numbers, so only Automatic's take the refinements.
    automatic = given.settings.method == "auto"
    fill(filled := given.values.copy(), given.observed, progress, both_ways=automatic)
    curve = next_stage(replace(given, values=filled))
    if curve.deviation is None:
        return curve
    return replace(curve, deviation=_widened(curve.deviation, curve.smoothed, given.observed, automatic, progress))


def _widened(deviation: Floats, smoothed: Floats, observed: Bools, cautious: bool, progress: Progress) -> Floats:
    """Add in each gap the error that bridging a stretch of that length makes elsewhere in the series."""
    gaps = Gaps(observed)
    left, right = np.abs(gaps.missing - gaps.before), np.abs(gaps.after - gaps.missing)
    distance = 2 * left * right / (left + right)
    progress(0.3)
    lags, step = 2 ** np.arange(int(math.log2(len(smoothed) / 3)) + 1), len(smoothed) // _SAMPLE_SIZE + 1
    bridging = np.interp(distance, lags, _bridging_errors(smoothed, lags, step))
    progress(0.6)
    if cautious:
        # The error of a bridge arches between its two ends, and the length of the whole gap sets how high.
        half = (left + right) / 2
        bridging = np.maximum(bridging, _error_at_the_middle(half, smoothed, observed, step) * distance / half)
    progress(0.8)
    outside = np.maximum.accumulate([_mean_square(smoothed[k::step] - smoothed[:-k:step]) for k in lags])
    own, beside = deviation[gaps.missing], gaps.between(deviation)
    added = np.where(gaps.before == gaps.after, np.interp(distance, lags, outside), bridging)
    widened = deviation.copy()
    growth = 1 + np.minimum(distance, 16) / 8
    if cautious:
        # The network's figure holds the bridge's error too, but it jitters. So each gap's mean is spread as an arch.
        which = np.cumsum(np.diff(gaps.missing, prepend=gaps.missing[0]) > 1)
        arch = distance * (np.bincount(which, np.square(own)) / np.bincount(which, distance))[which]
        widened[gaps.missing] = np.sqrt(np.maximum(beside**2 * growth + added, arch))
    else:
        widened[gaps.missing] = np.sqrt(np.maximum(own, beside) ** 2 * growth + added)
    return widened


def _error_at_the_middle(half: Floats, smoothed: Floats, observed: Bools, step: int) -> Floats:
    lags = np.unique(np.geomspace(1, max(len(smoothed) // 3, 1), 24).astype(int))
    # The curve in a gap is straighter than the signal, so it would understate the error.
    errors = _bridging_errors(np.where(observed, smoothed, np.nan), lags, step)
    # A series holds few stretches as long as a long gap, so their errors are themselves in doubt.
    stretches = np.maximum(np.count_nonzero(observed) / (2 * lags), 2)
    errors *= np.square(scipy.special.stdtrit(stretches, 0.975) / scipy.special.ndtri(0.975))
    return np.interp(half, lags, errors)


def _bridging_errors(curve: Floats, lags: Indices, step: int) -> Floats:
    errors = [_mean_square(curve[k:-k:step] - (curve[: -2 * k : step] + curve[2 * k :: step]) / 2) for k in lags]
    return np.maximum.accumulate(errors)


def _mean_square(errors: Floats) -> float:
    errors = errors[~np.isnan(errors)]
    return dot(errors, errors) / max(len(errors), 1)
