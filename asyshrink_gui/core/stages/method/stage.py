"""Runs the chosen wavelet method, at the end of the pipeline."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.series.positions import as_dates, rows_in_range
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.stage import Curve, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_MIN_QUIET = 16


@dataclass(frozen=True)
class Blend:
    weights: tuple[tuple[str, float], ...] = ()  # of each wavelet, by its name
    asymmetry_gain: float | None = None  # the share of the error that a symmetric prior would add


def run_method(given: StageInput, progress: Progress) -> Curve:
    estimate = METHODS[given.settings.method].smooth(
        Sample(given.values, given.weights, _noise_bins(given), given.wants_error, given.power),
        given.settings,
        progress,
    )
    return Curve(
        smoothed=estimate.smoothed,
        noise=estimate.noise,
        deviation=estimate.deviation,
        notes=(*estimate.noise.notes, *estimate.notes),
        levels=estimate.levels,
        records=(Blend(estimate.blend, estimate.asymmetry_gain),),
        freedom=estimate.freedom,
    )


def describe_noise_range(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if settings.noise_range is not None:
        yield tr("The noise's spectrum was measured in a stretch that held no signal.")


def _noise_bins(given: StageInput) -> slice | None:
    ends, layout = given.settings.noise_range, given.layout
    if ends is None:
        return None
    places = np.arange(len(given.values), dtype=float) if layout.places is None else layout.places
    bins = rows_in_range(as_dates(places) if layout.dated else places, ends)
    count = len(bins) if given.observed is None else int(given.observed[bins].sum())
    if count < _MIN_QUIET:
        raise SettingsError(tr("The stretch of noise holds {count} points. Widen it to at least 16.", count=count))
    # Where x comes back to the same values, the longest pass is meant.
    passes = np.split(bins, np.flatnonzero(np.diff(bins) > 1) + 1)
    longest = max(passes, key=len)
    return slice(int(longest[0]), int(longest[-1]) + 1)
