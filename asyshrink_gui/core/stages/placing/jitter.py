"""Moves values that were taken a little early or late to even steps, and the curve back.

A value that is late by a twentieth of a step is off by a twentieth of the slope, which in a precise series is far more
than its noise. Where x was merely rounded, or the noise is larger, moving the values helps nothing, and they stay.
"""

from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats, middle_of
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.core.stages.trend.stage import averages_in_true_x
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# The values are moved if that leaves at most this share of their scatter from point to point.
_MAX_SCATTER_LEFT = 0.85
_MIN_EXAMINED, _MAX_EXAMINED = 12, 2**14


@dataclass(frozen=True)
class Jitter:
    corrected: bool = False


def without_jitter(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    jitter = given.layout.jitter
    if (
        jitter is None
        or given.settings.rate
        or averages_in_true_x(given.settings)
        or not _matters(given.values, jitter)
    ):
        return next_stage(given)
    even, present = np.arange(len(jitter), dtype=float), ~np.isnan(given.values)
    moved = np.full(len(jitter), np.nan)
    moved[present] = _resampled(given.values[present], (even + jitter)[present], even[present])
    layout = given.layout if given.layout.drift is None else replace(given.layout, drift=None, uneven=False)
    curve = next_stage(replace(given, values=moved, layout=layout))
    curve = replace(curve, smoothed=_resampled(curve.smoothed, even, even + jitter)).with_record(Jitter(True))
    return curve.with_notes(tr("The steps of x are uneven. Each point was smoothed at its real position."))


def _matters(values: Floats, jitter: Floats) -> bool:
    values, jitter = (each[middle_of(len(each), _MAX_EXAMINED)] for each in (values, jitter))
    values = values / (np.fmax.reduce(np.abs(values)) or 1.0)
    moved = values - jitter * np.gradient(values, np.arange(len(values)) + jitter)
    before, after = np.abs(np.diff([values, moved], 4))
    known = ~np.isnan(after)
    return bool(known.sum() >= _MIN_EXAMINED and after[known].sum() < _MAX_SCATTER_LEFT * before[known].sum())


def _resampled(values: Floats, places: Floats, wanted: Floats) -> Floats:
    from scipy.interpolate import CubicSpline

    return np.asarray(CubicSpline(places, values)(wanted))
