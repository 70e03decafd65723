"""Measures one series of a stack with the peaks that the whole stack has shown."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.background import settle_baseline
from asyshrink_gui.core.measures.peaks.choice import Choice, excess
from asyshrink_gui.core.measures.peaks.clusters import Cluster, as_candidate
from asyshrink_gui.core.measures.peaks.fit import PeakFit, Window, fit_peaks
from asyshrink_gui.core.measures.peaks.model import Model, Recording
from asyshrink_gui.core.measures.peaks.noise import estimate_noise
from asyshrink_gui.core.measures.peaks.shapes import Component
from asyshrink_gui.core.measures.peaks.spline_baseline import BaselineSearch


@dataclass(frozen=True, eq=False)
class SharedPeaks:
    """In the units of a recording. Each series has its own heights, and its own baseline of this one stiffness."""

    components: tuple[Component, ...]  # in the order of x, with their `spreads`
    period: float
    order: int


def whole_window(model: Model, period: float, order: int) -> Window:
    """Return all the points of a series, and give its model a baseline of this stiffness."""
    recording = model.recording
    search = BaselineSearch(recording.places, np.flatnonzero(~np.isnan(recording.values)), model.noise)
    model.spline = search.flat() if recording.period == 0 else search.at(period, order)
    return Window(recording.x, recording.values, search.rows, recording.places, model.noise, model.spline.stiffness)


def profiles_of(components: Sequence[Component], x: Floats) -> Floats:
    """Return a column for each component, with a height of 1."""
    return np.column_stack([replace(each, height=1.0).values(x) for each in components])


def fit_with_shared(recording: Recording, shared: SharedPeaks) -> tuple[Model, PeakFit]:
    model = Model(recording)
    profiles = profiles_of(shared.components, recording.x)
    start = list(shared.components)
    for is_last in (False, True):  # the first fit only shows the noise
        window = whole_window(model, shared.period, shared.order)
        if not is_last:
            heights = np.linalg.lstsq(window.whitened(profiles[window.rows]), window.whitened(window.values), 1e-9)[0]
            start = [replace(each, height=float(height)) for each, height in zip(start, heights, strict=True)]
        fit = fit_peaks(window, start, 0.1 if is_last else 1.0)
        model.exchange(model.clusters, _clusters(fit, recording.x))
        settle_baseline(model)
        if not is_last:
            signal = model.baseline + model.total
            freedom = 2 + 2 * len(window.x) / shared.period + len(start)
            residual = recording.values - signal
            model.noise = estimate_noise(residual, recording.relative, signal, freedom, recording.least_noise)
    return model, fit


def overlapping(components: Sequence[Component], reach: float) -> list[slice]:
    """Return the runs of components, given in the order of x, that come within so many half-widths of each other."""
    starts = np.array([each.centre - reach * each.half_width for each in components])
    ends = np.maximum.accumulate([each.centre + reach * each.half_width for each in components])
    cuts = np.flatnonzero(np.minimum.accumulate(starts[::-1])[::-1][1:] > ends[:-1]) + 1
    return list(map(slice, [0, *cuts], [*cuts, len(components)]))


def _clusters(fit: PeakFit, x: Floats) -> list[Cluster]:
    errors = np.column_stack([fit.errors(), fit.sum_errors()]) * np.sqrt(np.maximum(excess(fit), 1))[:, None]
    clusters = []
    for run in overlapping(fit.components, 4 / math.sqrt(math.log(4))):
        components = fit.components[run]
        tops = tuple(as_candidate(each, x) for each in components)
        first, last = min(top.first for top in tops), max(top.last for top in tops)
        clusters.append(Cluster(first, last, tops, (), components, Choice(components, True), errors[run]))
    return clusters
