"""Low-pass filters the curve at the period that the user gives as `faster_than`."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.model import FREQUENCIES, variance_of
from asyshrink_gui.core.noise.periodogram import smooth_power
from asyshrink_gui.core.series.low_pass import low_pass
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# The noise counts as correlated if the cut-off removes this many times the variance that was fitted.
_MIN_CORRELATED_RATIO = 3.0


def below_cutoff(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if given.settings.faster_than is None:
        return next_stage(given)
    sampling, count = given.sampling, len(given.values)
    period, period_text = sampling.period(given.settings.faster_than), sampling.period_text(given.settings.faster_than)
    if not 2 * sampling.step <= period * (1 + 1e-9) <= 2 * count * sampling.step:
        raise SettingsError(
            tr(
                "Noise cannot be “faster than {period}” in this series. Give a value from {low} to {high}.",
                period=period_text,
                low=sampling.period_text(2 * sampling.step),
                high=sampling.period_text(2 * count * sampling.step),
            )
        )
    cutoff, curve = sampling.step / period, next_stage(given)
    smoothed = low_pass(curve.smoothed, cutoff)
    progress(1)
    noise = _with_what_was_faster(curve.noise, given.values, cutoff)
    if curve.deviation is not None:
        # Noise does not stop at the limit, and the part of it that is slower stays in the curve.
        slower = noise.sigma**2 * noise.spectrum(4096)[min(round(1.5 * 4096 * cutoff), 2048)] * cutoff
        curve = replace(curve, deviation=np.maximum(curve.deviation, math.sqrt(slower)))
    freedom = 2 * cutoff if curve.freedom is None else min(curve.freedom, 2 * cutoff)
    notes = cutoff_note(period_text), *curve.notes
    return replace(curve, smoothed=smoothed, noise=noise, freedom=freedom, notes=notes)


def cutoff_note(period: str) -> str:
    return tr("A wave with a period of {period} was halved, and faster ones were removed as noise.", period=period)


def describe_cutoff(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if settings.faster_than is not None:
        period = sampling_of(curve.layout, settings.rate).period_text(settings.faster_than)
        yield tr(
            "The estimate was low-passed without phase shift, with half the amplitude kept at a period of {period}.",
            period=period,
        )


def _with_what_was_faster(noise: NoiseModel, values: Floats, cutoff: float) -> NoiseModel:
    fitted = noise.sigma**2 * noise.spectrum(2 * (len(FREQUENCIES) - 1))
    power = np.where(cutoff < FREQUENCIES, np.maximum(smooth_power(values, FREQUENCIES), fitted), fitted)
    variance = float(variance_of(power))
    kind = "correlated" if variance > _MIN_CORRELATED_RATIO * noise.sigma**2 else noise.kind
    return replace(noise, kind=kind, sigma=variance**0.5, power=power / variance)
