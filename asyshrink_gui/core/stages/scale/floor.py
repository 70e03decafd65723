"""Keeps the curve and the band of counts and amounts from going below zero, and keeps their total."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_MIN_ZEROS = 3  # so many exact zeros, with no value below them, show a floor
_MIN_EXPECTED_NEGATIVES = 5.0  # so does having no negative value where the noise should have made so many
_SAMPLE_SIZE = 2**16
_WINDOWS = (5, 25, 125, 625)


@dataclass(frozen=True)
class Floor:
    applied: bool = False  # whether the curve or its band had to be kept from going below zero


def never_below_zero(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings, values = given.settings, given.values
    curve = next_stage(given)
    wanted = settings.method == "auto" if settings.nonnegative is None else settings.nonnegative
    if not wanted or settings.scale != "linear" or curve.noise.sigma == 0:
        return curve
    if settings.nonnegative is None and np.fmin.reduce(values) < 0:
        return curve
    has_zeros = np.count_nonzero(values == 0) >= _MIN_ZEROS
    if not (settings.nonnegative or has_zeros or _expected_negatives(curve) >= _MIN_EXPECTED_NEGATIVES):
        return curve
    dips = bool(curve.smoothed.min() < 0)
    smoothed = _lifted(curve.smoothed, progress) if dips and given.groups is None else np.maximum(curve.smoothed, 0)
    present = ~np.isnan(values)
    total, kept = np.sum(values, where=present), np.sum(smoothed, where=present)
    if (dips or has_zeros) and total > 0 and kept > 0:
        smoothed *= total / kept
    lower, upper = curve.lower, curve.upper
    if lower is not None and upper is not None:
        dips |= bool(lower.min() < 0)
        shift = smoothed - curve.smoothed
        lower, upper = np.clip(lower + np.minimum(shift, 0), 0, smoothed), np.maximum(upper + shift, smoothed)
    curve = replace(curve, smoothed=smoothed, lower=lower, upper=upper).with_record(Floor(dips))
    if not dips or settings.nonnegative:
        return curve
    return curve.with_notes(tr("The values look like counts or amounts, so the result was kept from going below zero."))


def describe_floor(curve: Curve, settings: Settings) -> Iterator[str]:
    if curve.record(Floor).applied:
        yield tr("The estimate was held at or above zero, keeping the total.")


def _expected_negatives(curve: Curve) -> float:
    step = len(curve.smoothed) // _SAMPLE_SIZE + 1
    return step * float(scipy.special.ndtr(-curve.smoothed[::step] / curve.noise.sigma).sum())


def _lifted(smoothed: Floats, progress: Progress) -> Floats:
    """Raise each dip to zero and take that amount from the curve nearby, so that far peaks keep their height."""
    from scipy.ndimage import uniform_filter1d

    above, deficit = np.maximum(smoothed, 0), np.maximum(-smoothed, 0)
    for reach in _WINDOWS:
        progress(0)
        near = np.maximum(uniform_filter1d(above, reach, mode="constant"), 0)
        taken = np.minimum(deficit, near)
        share = np.divide(taken, near, out=np.zeros(len(near)), where=near > 0)
        above *= np.clip(1 - uniform_filter1d(share, reach, mode="constant"), 0, 1)
        deficit -= taken
    return above
