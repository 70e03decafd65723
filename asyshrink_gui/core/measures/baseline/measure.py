"""The baseline where it is not fitted with the peaks, and the record of any baseline."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.baseline.background import Background, points_up
from asyshrink_gui.core.measures.baseline.drift import drift, drift_period
from asyshrink_gui.core.measures.data import BinnedData
from asyshrink_gui.core.measures.measurement import DerivedSeries, Measurement
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import Settings, SmoothingOptions
from asyshrink_gui.core.stages.outliers.search import find_outliers
from asyshrink_gui.core.stages.placing.interpolation import rough_sigma, rough_smooth
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.scale.angles import FULL_TURN
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import no_progress
from asyshrink_gui.text import tr

# Either end of the slider makes the period this many times shorter or longer.
SLIDER_FACTOR = 5.0
# A long series is averaged first: to so many points in each period of a drift, or to so many in all for a background.
_POINTS_PER_PERIOD, _MAX_POINTS = 64, 4096
_MIN_SPIKE_HEIGHT = 6.0  # in standard deviations of the noise


@dataclass(frozen=True, eq=False)
class Baseline(DerivedSeries):
    kind: str | None = None  # "drift", "peaks-up", "peaks-down", "peaks" for both ways, or "hand"
    period: float | None = None  # in the sampling's unit; the baseline follows what is slower
    by_aspls: bool = False  # only in curves that 1.1.0 saved
    with_peaks: bool = False  # whether it was fitted together with the peaks


class BinnedBaseline(NamedTuple):
    values: Floats  # of each bin, on the scale of the binned data
    kind: str
    period: float  # in bins


def check_baseline(curve: Curve, settings: SmoothingOptions) -> None:
    if settings.scale in FULL_TURN:
        raise SettingsError(tr("Angles have no baseline. Smooth them as values, or switch the baseline off."))
    if curve.record(Order).followed == "groups":
        raise SettingsError(tr("A baseline needs at least 8 different values of x."))


def plain_baseline(data: BinnedData, kind: str, period: float | None, stiffness: float) -> BinnedBaseline:
    """Return a drift, or a background that is fitted without its peaks. `period` is the user's, in bins."""
    count, factor = len(data.axis), SLIDER_FACTOR**stiffness
    values = _on_the_grid(data.filled, data.axis)
    if kind == "drift":
        smoothed = rough_smooth(values, rough_sigma(values), no_progress, both_ways=True)
        period = max((period or drift_period(smoothed)) * factor, 4)
        block = max(int(min(period, count / 4) / _POINTS_PER_PERIOD), 1)
        fitted = drift(_means(smoothed, block), period / block)
    else:
        block = math.ceil(count / _MAX_POINTS)
        values = _means(values, block)
        if kind == "peaks":
            kind = "peaks-up" if points_up(_without_outliers(values)) else "peaks-down"
        sign = 1 if kind == "peaks-up" else -1
        background = Background(sign * _without_outliers(values, -sign))
        period = (period or background.best_period() * block) * factor
        fitted = sign * background.at(period / block)
    return BinnedBaseline(_interpolated(fitted, block, count, data.axis), kind, period)


def baseline_measurement(
    baseline: BinnedBaseline, data: BinnedData, layout: Layout, sampling: Sampling, with_peaks: bool
) -> Measurement:
    period = baseline.period * sampling.step
    slower = sampling.period_text(period)
    note = {
        "hand": tr("The baseline runs through the stretches and anchors that you marked."),
        "peaks-up": tr("The peaks were taken to point up, from a baseline slower than about {period}.", period=slower),
        "peaks-down": tr(
            "The peaks were taken to point down, from a baseline slower than about {period}.", period=slower
        ),
    }.get(baseline.kind, tr("The baseline follows what is slower than about {period}.", period=slower))
    values = layout.scatter(data.level + data.size * baseline.values)
    return Measurement((Baseline(values, baseline.kind, period, with_peaks=with_peaks),), (note,))


def describe_baseline(curve: Curve, settings: Settings) -> Iterator[str]:
    baseline = curve.record(Baseline)
    if baseline.period is None:
        return
    period = sampling_of(curve.layout, settings.rate).period_text(baseline.period)
    if baseline.kind == "hand":
        yield tr("The baseline is a monotone cubic through stretches and anchors that were marked by hand.")
    elif baseline.with_peaks:
        yield tr(
            "The baseline is a penalised spline that was fitted together with the peaks, for periods above {period}.",
            period=period,
        )
    elif baseline.kind == "drift":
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
