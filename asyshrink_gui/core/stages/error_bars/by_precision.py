"""Lets Automatic smooth each stretch at its own precision, where the error bars of stretches differ greatly.

A wavelet that spans a precise and a vague stretch carries the noise of the one into the other. So the series is
smoothed once for each class of precision, from the vaguest, and each point takes the curve of its own class.
"""

import math
from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.methods.automatic.point_weights import precision_and_trust
from asyshrink_gui.core.methods.automatic.root_scale import roots_by_error_bars
from asyshrink_gui.core.noise.sample import typical_variance
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.stages.placing.interpolation import fill
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress, sub_progress

# The errors in one class may differ by this factor, unless that would need too many classes.
_CLASS_RATIO, _MAX_CLASSES = 8.0, 4
# Only a change by this factor within so many points parts two classes. The network follows slower ones by itself.
_JUMP_RATIO, _JUMP_POINTS = 3.0, 17
_MEDIAN_POINTS = 41  # so a stretch needs 21 points to count as one


def by_precision(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    weights, sigma = given.weights, given.settings.sigma
    if given.settings.method != "auto" or given.errors is None or weights is None or sigma is None:
        return next_stage(given)
    unit_error = sigma / math.sqrt(typical_variance(weights))  # of a value with the weight 1
    log_errors, stairs = _local_errors(weights)
    # Errors that follow the signal, as those of counts do, jump at every peak. The method evens those out itself.
    if stairs.any() and (roots := roots_by_error_bars(given.values, weights, _noise_level(weights, unit_error))):
        stairs *= np.ptp(_local_errors(roots.weights)[1]) > math.log(_CLASS_RATIO)
    count = int(np.clip(math.ceil(np.ptp(stairs) / math.log(_CLASS_RATIO)), 1, _MAX_CLASSES))
    edges = np.linspace(stairs.max(), stairs.min(), count + 1)
    rank = np.interp(-stairs, -(edges[1:] + edges[:-1]) / 2, np.arange(count))  # between the classes' middles
    smoothed, deviation, curves = np.zeros(len(weights)), np.zeros(len(weights)), list[tuple[float, Curve]]()
    for index in range(count):
        # More precise stretches count as no more precise than this class, and vaguer ones that are done as gaps.
        share, is_done = np.maximum(1 - np.abs(rank - index), 0), rank <= index - 1
        capped = weights * np.exp(2 * np.minimum(stairs - edges[index + 1], 0))
        values = given.values.copy()
        if is_done.any() and np.count_nonzero(capped[~is_done]) >= MIN_POINTS:
            capped *= ~is_done
            # The gap follows the vaguer curve, since the corner of a straight bridge would bend this one.
            values -= (vaguer := curves[-1][1].smoothed)
            fill(values, capped > 0, sub_progress(progress, 0, 0), both_ways=True)
            values += vaguer
        curve = _smoothed(given, next_stage, values, capped, unit_error)
        smoothed += share * curve.smoothed
        deviation += 0 if curve.deviation is None else share * curve.deviation
        curves.append((float(share.sum()), curve))
    main = max(curves, key=lambda pair: pair[0])[1]
    noise, levels = replace(main.noise, sigma=sigma), main.levels
    if count > 1 or noise.profile is not None:
        errors = np.maximum(
            np.exp(log_errors), np.divide(1, np.sqrt(weights), out=np.zeros(len(weights)), where=weights > 0)
        )
        noise = replace(
            noise, kind="varying" if noise.kind == "white" else noise.kind, profile=errors * unit_error / sigma
        )
        levels = tuple(replace(level, sigma=level.sigma * sigma / main.noise.sigma) for level in levels)
    return replace(
        main, smoothed=smoothed, deviation=deviation if given.wants_error else None, noise=noise, levels=levels
    )


def _local_errors(weights: Floats) -> tuple[Floats, Floats]:
    """Return the logarithm of the error of the stretch around each point, and the same without its slow changes."""
    log_errors = -np.log(precision_and_trust(weights)[0].astype(float)) / 2
    # Error bars that scatter from point to point make the local precision jump too, but hardly their running median.
    present = np.flatnonzero(weights > 0)
    medians = scipy.ndimage.median_filter(-np.log(weights[present]) / 2, _MEDIAN_POINTS, mode="reflect")
    medians = np.interp(np.arange(len(weights)), present, medians)
    is_jump = _jumps(log_errors, _JUMP_POINTS) & _jumps(medians, _MEDIAN_POINTS)
    return log_errors, np.cumsum(np.diff(log_errors, prepend=log_errors[0]) * is_jump)


def _jumps(log_errors: Floats, points: int) -> Bools:
    return np.asarray(scipy.ndimage.morphological_gradient(log_errors, points) > math.log(_JUMP_RATIO))


def _noise_level(weights: Floats, unit_error: float) -> float:
    """Automatic takes as its noise level the root mean square over all the values, however vague some are."""
    return unit_error * math.sqrt(np.mean(1 / weights[weights > 0]))


def _smoothed(given: StageInput, next_stage: NextStage, values: Floats, weights: Floats, unit_error: float) -> Curve:
    settings = replace(given.settings, sigma=_noise_level(weights, unit_error))
    return next_stage(
        replace(given, values=values, weights=weights / np.median(weights[weights > 0]), settings=settings)
    )
