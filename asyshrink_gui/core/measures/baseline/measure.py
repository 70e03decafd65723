"""Adds the baseline under the curve. The curve itself stays as it is."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.baseline.background import Background, points_up
from asyshrink_gui.core.measures.baseline.drift import drift, drift_period
from asyshrink_gui.core.measures.measurement import DerivedSeries, Measurement
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import MeasuringOptions, Settings, SmoothingOptions
from asyshrink_gui.core.stages.outliers.search import find_outliers
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.scale.angles import FULL_TURN
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr

_SLIDER_FACTOR = 5.0  # the factor on the period at either end of the slider
_POINTS_PER_PERIOD = 64  # are enough to fit a baseline, at any length
_MIN_SPIKE_HEIGHT = 6.0  # standard deviations of the noise
_MAX_POINTS = 4096  # to which a background is fitted


@dataclass(frozen=True, eq=False)
class Baseline(DerivedSeries):
    kind: str | None = None  # "drift", "peaks-up" or "peaks-down"
    period: float | None = None  # in the sampling's unit; the baseline follows what is slower
    errors: Floats | None = None  # rough standard errors, for the peaks
    by_aspls: bool = False  # only in curves that 1.1.0 saved


def measure_baseline(curve: Curve, settings: SmoothingOptions, options: MeasuringOptions) -> Measurement:
    if (kind := options.baseline or ("peaks" if options.peaks else None)) is None:
        return Measurement()
    if settings.scale in FULL_TURN:
        raise SettingsError(tr("Angles have no baseline. Smooth them as values, or switch the baseline off."))
    if curve.record(Order).followed == "groups":
        raise SettingsError(tr("A baseline needs at least 8 different values of x."))
    layout, sampling = curve.layout, sampling_of(curve.layout, settings.rate)
    smoothed = layout.gather(curve.smoothed)
    level, size = float(np.nanmin(smoothed)), float(np.nanmax(smoothed) - np.nanmin(smoothed))
    if size == 0:
        return Measurement((Baseline(curve.smoothed.copy()),))
    data = layout.gather(curve.used_data())
    # Uneven points go to an even grid, unless that would leave most of them in a corner of it.
    places: Floats = np.arange(layout.count, dtype=float)
    if layout.drift is not None and layout.places is not None:
        true = (layout.places - layout.places[0]) * (places[-1] / (layout.places[-1] - layout.places[0]))
        places = true if np.abs(true - places).max() < layout.count / 4 else places
    data = _on_the_grid((np.where(np.isnan(data), smoothed, data) - level) / size, places)
    smoothed = _on_the_grid((smoothed - level) / size, places)

    given_period = options.baseline_period and options.baseline_period / sampling.step
    factor = _SLIDER_FACTOR**options.baseline_stiffness
    if kind == "drift":
        period = max((given_period or drift_period(smoothed)) * factor, 4)
        block = max(int(min(period, layout.count / 4) / _POINTS_PER_PERIOD), 1)
        fitted = drift(_means(smoothed, block), period / block)
        errors: Floats = np.zeros(len(fitted))
    else:
        block = math.ceil(layout.count / _MAX_POINTS)
        data = _means(data, block)
        if kind == "peaks":
            kind = "peaks-up" if points_up(_without_outliers(data)) else "peaks-down"
        sign = 1 if kind == "peaks-up" else -1
        background = Background(sign * _without_outliers(data, -sign))
        period = (given_period or background.best_period() * block) * factor
        fitted, errors = sign * background.at(period / block), background.error_at(period / block)
    baseline = level + size * _interpolated(fitted, block, layout.count, places)
    slower = sampling.period_text(period * sampling.step)
    note = {
        "drift": tr("The baseline follows what is slower than about {period}.", period=slower),
        "peaks-up": tr("The peaks were taken to point up, from a baseline slower than about {period}.", period=slower),
        "peaks-down": tr(
            "The peaks were taken to point down, from a baseline slower than about {period}.", period=slower
        ),
    }[kind]
    errors = size * np.abs(_interpolated(errors, block, layout.count, places))
    return Measurement(
        (Baseline(layout.scatter(baseline), kind, period * sampling.step, layout.scatter(errors)),), (note,)
    )


def describe_baseline(curve: Curve, settings: Settings) -> Iterator[str]:
    baseline = curve.record(Baseline)
    if baseline.period is None:
        return
    period = sampling_of(curve.layout, settings.rate).period_text(baseline.period)
    if baseline.kind == "drift":
        yield tr("The baseline is a Whittaker smoother with Cauchy weights, for periods above {period}.", period=period)
    elif baseline.by_aspls:
        yield tr("The baseline is pybaselines' asPLS, for periods above {period}.", period=period)
    else:
        yield tr(
            "The baseline is a penalised spline, reweighted until the peaks had no weight, for periods above {period}.",
            period=period,
        )


def _without_outliers(values: Floats, side: int = 0) -> Floats:
    """One wild value on the far side from the peaks would pull the whole baseline."""
    marks = np.any(find_outliers(values, _MIN_SPIKE_HEIGHT)[:2], axis=0)
    bridged = _on_the_grid(np.where(marks, np.nan, values), np.arange(len(values), dtype=float))
    return np.where(side * (values - bridged) >= 0, bridged, values)


def _on_the_grid(values: Floats, places: Floats) -> Floats:
    present = ~np.isnan(values)
    return np.interp(np.arange(len(values)), places[present], values[present])


def _means(values: Floats, block: int) -> Floats:
    """Average whole blocks; the few points that are over are shared between the two ends."""
    over = len(values) % block
    means: Floats = values[over // 2 :][: len(values) - over].reshape(-1, block).mean(axis=1)
    return means


def _interpolated(means: Floats, block: int, count: int, places: Floats) -> Floats:
    from scipy.interpolate import CubicSpline

    centres = count % block // 2 + (block - 1) / 2 + block * np.arange(len(means))
    values: Floats = CubicSpline(centres, means, bc_type="natural")(places)
    return values
