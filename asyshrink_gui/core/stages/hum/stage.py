"""Takes out mains hum, or a tone that the user names, with its harmonics."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.model import RemovedTone
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.hum.detection import MAX_FREQUENCY, find_mains, is_interference
from asyshrink_gui.core.stages.hum.lines import aliased, find_line, fit_tones
from asyshrink_gui.core.stages.placing.interpolation import fill
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

_FREQUENCY_TOLERANCE = 0.01  # of a frequency that the user names
_MIN_CYCLES = 4


def without_hum(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings, sampling = given.settings, given.sampling
    if settings.hum_frequency is not None:
        frequency = _refined_frequency(given.values, settings.hum_frequency, sampling)
        note = tr(
            "A steady tone of {frequency} was removed.", frequency=sampling.frequency_text(frequency / sampling.step)
        )
    elif (settings.hum or ("remove" if settings.method == "auto" else "keep")) == "keep":
        return next_stage(given)
    elif (mains := find_mains(given.values, sampling)) is not None:
        frequency = mains
        note = tr("Mains hum of {frequency} Hz was removed.", frequency=sampling.mains_hertz(frequency))
    else:
        missed = tr("No mains hum was found. If x is not in seconds, give its unit or the sampling rate.")
        return next_stage(given).with_notes(*[missed] * (settings.hum is not None))
    tones = fit_tones(given.values, given.observed, frequency, sub_progress(progress, 0, 0.8))
    if settings.hum is None and settings.hum_frequency is None and not is_interference(given.values, tones):
        return next_stage(given)

    values = np.subtract(given.values, tones.waves, out=tones.waves)
    if given.observed is not None:
        fill(values, given.observed, sub_progress(progress, 0.8, 1), both_ways=settings.method == "auto")
    curve = next_stage(replace(given, values=values))
    sigma = curve.noise.sigma
    if curve.deviation is not None:
        curve = replace(curve, deviation=np.hypot(curve.deviation, math.sqrt(tones.variance)))
    lines = tuple(
        RemovedTone(float(at), float(size) / sigma) for at, size in zip(tones.frequencies, tones.sizes, strict=True)
    )
    return replace(curve, noise=replace(curve.noise, lines=lines), notes=(note, *curve.notes))


def describe_hum(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if curve.noise.lines:
        sampling = sampling_of(curve.layout, settings.rate)
        yield tr(
            "A tone of {frequency} and its harmonics were fitted, with a slowly varying amplitude and phase, and "
            "subtracted.",
            frequency=sampling.frequency_text(curve.noise.lines[0].frequency / sampling.step),
        )


def _refined_frequency(values: Floats, frequency: float, sampling: Sampling) -> float:
    per_sample = frequency * sampling.step
    shown, lowest = float(aliased(per_sample)), _MIN_CYCLES / len(values)
    if not lowest <= shown <= MAX_FREQUENCY or per_sample > 2:
        raise SettingsError(
            tr(
                "A tone of {frequency} cannot be told from the rest of this series. Give one from {low} to {high}.",
                frequency=sampling.frequency_text(frequency),
                low=sampling.frequency_text(min(lowest, MAX_FREQUENCY) / sampling.step),
                high=sampling.frequency_text(MAX_FREQUENCY / sampling.step),
            )
        )
    line = find_line(values, shown - _FREQUENCY_TOLERANCE * shown, shown + _FREQUENCY_TOLERANCE * shown)
    return (
        per_sample
        if line is None
        else per_sample + (line[0] - shown) * math.copysign(1, per_sample - round(per_sample))
    )
