"""Runs a familiar filter in place of a wavelet method, and says what size it had."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.series.sampling import Sampling
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.core.stages.trend.stage import averages_in_true_x, moving_mean
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_SAMPLE_SIZE = 4096


@dataclass(frozen=True)
class FilterSizes:
    values: Mapping[str, Value] = field(default_factory=dict)  # a filter's parameters, chosen or given


def filter_shortcut(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    """Skip the stages below where none has work to do: rescaling alone takes longer than a moving average."""
    settings, values = given.settings, given.values
    if not METHODS[settings.method].filter or given.layout.drift is not None or given.weights is not None:
        return next_stage(given)
    if any((settings.noise, settings.hum, settings.hum_frequency, settings.faster_than, settings.noise_range)):
        return next_stage(given)
    excerpt = values[:: len(values) // _SAMPLE_SIZE + 1].copy()
    if (
        not 1e-6 * np.abs(excerpt).max() < np.ptp(excerpt) < 1e100
        or np.ptp(excerpt) < 1e-100
        or math.isnan(values.min())
    ):
        return next_stage(given)
    curve = by_filter(given, next_stage, progress)
    return replace(curve, snr=float(np.std(excerpt, ddof=1)) / curve.noise.sigma)


def by_filter(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    method = METHODS[given.settings.method]
    if not method.filter:
        return next_stage(given)
    settings, sampling, name = given.settings, given.sampling, method.parameters[0].name
    # The filter counts x in the unit that the user sees, so that its messages and the cut-off that it chooses do too.
    shown = sampling.shown_length
    to_shown = shown ** -method.parameters[0].x_power
    own = _with_size_times(settings.parameters, name, to_shown)
    span = settings.span and sampling.period(settings.span) / shown
    told = replace(settings, rate=shown / sampling.step, span=span, parameters=own)
    estimate = method.smooth(Sample(given.values, given.weights), told, progress)
    sizes = _with_size_times(estimate.sizes, name, 1 / to_shown)
    size = float(sizes[name])
    notes = [] if name in settings.parameters or settings.span else [_choice_note(name, size, sampling)]
    in_true_x = averages_in_true_x(settings)
    if name == "window" and size % 2 == 0 and not in_true_x:
        notes.append(tr("An even window shifts the curve by half a point. An odd one keeps it centred."))
    return Curve(
        smoothed=moving_mean(given, size) if in_true_x else estimate.smoothed,
        noise=estimate.noise,
        notes=(*estimate.noise.notes, *notes),
        freedom=estimate.freedom,
        records=(FilterSizes(sizes),),
    )


def _with_size_times(sizes: Mapping[str, Value], name: str, factor: float) -> Mapping[str, Value]:
    return sizes if factor == 1 or name not in sizes else {**sizes, name: float(sizes[name]) * factor}


def _choice_note(name: str, size: float, sampling: Sampling) -> str:
    if name == "window":
        return tr("A window of {size} points was chosen from the data.", size=int(size))
    if name == "stiffness":
        return tr("A stiffness of {size} was chosen from the data.", size=number(size, 3))
    return tr("A cut-off of {frequency} was chosen from the data.", frequency=sampling.frequency_text(size))
