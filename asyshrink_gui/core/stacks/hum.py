"""Takes mains hum or a named tone out of each series first, since it would pass for something that they share."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.stages.hum.stage import without_hum
from asyshrink_gui.core.stages.placing.gaps import across_gaps
from asyshrink_gui.core.stages.scale.normalisation import normalised
from asyshrink_gui.core.stages.smoothing import run_stages
from asyshrink_gui.core.stages.stage import Curve, StageInput
from asyshrink_gui.progress import Progress, no_progress, sub_progress

_PROBES = 5  # series; where none of them has hum, the others are not searched


def hum_removed(series: Sequence[StageInput], progress: Progress) -> list[Curve] | None:
    """Return each series unsmoothed but without its hum, with the lines over a sigma of half its range."""
    if not any(_cleaned(each, no_progress).notes for each in series[:: len(series) // _PROBES + 1]):
        return None
    return [
        _cleaned(each, sub_progress(progress, done / len(series), done / len(series)))
        for done, each in enumerate(series)
    ]


def _cleaned(series: StageInput, progress: Progress) -> Curve:
    def unsmoothed(given: StageInput) -> Curve:
        return Curve(smoothed=given.values, noise=NoiseModel("white", 1.0), deviation=np.zeros(len(given.values)))

    curve = run_stages((normalised, across_gaps, without_hum), series, unsmoothed, progress)
    return replace(curve, smoothed=np.where(np.isnan(series.values), np.nan, curve.smoothed))
