"""Finds the first or second derivative of the curve, in y per unit of x."""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.measures.derivative.error import slope_error, slope_frequency
from asyshrink_gui.core.measures.derivative.running_total import is_running_total, rate_of_total
from asyshrink_gui.core.measures.derivative.slopes import ResidualNoise, slopes
from asyshrink_gui.core.methods.automatic.repeats import REPEATS
from asyshrink_gui.core.methods.automatic.tones import TONES
from asyshrink_gui.core.methods.filters.kernels import savitzky_golay
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import as_numbers, is_dated
from asyshrink_gui.core.series.sampling import Sampling, bin_positions, sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.calendar.stage import RemovedPatterns
from asyshrink_gui.core.stages.method.filters import FilterSizes
from asyshrink_gui.core.stages.method.stage import Blend
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.placing.spline import best_trend
from asyshrink_gui.core.stages.placing.sweeps import jitter_of, turning_points
from asyshrink_gui.core.stages.placing.true_x import TrueX
from asyshrink_gui.core.stages.scale.stage import Unwrapping
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# Where x moves at less than this share of its usual speed, as at the turn of a sweep, dy/dx is left empty.
_MIN_SPEED_SHARE = 0.1
# With this many long gaps, the slope across them is taken from a trend. With fewer, each piece shows its own.
_MIN_GAPS = 4
_FREQUENCIES = 8192  # at which the noise's spectrum is taken
# A gap that is longer than the series divided by this parts it in two.
_LONG_GAP_DIVISOR = 8
# The local step of an uneven x is the mean of this many.
_NEIGHBOURING_STEPS = 17


class Slopes(NamedTuple):
    """The derivative at each row, per unit of the sampling."""

    values: Floats
    error: Floats | None  # the standard error, which only a first derivative can have
    sampling: Sampling
    notes: tuple[str, ...] = ()
    is_never_negative: bool = False


def measure_derivative(
    curve: Curve, settings: Settings, in_true_x: Callable[[], Curve], with_error: bool, progress: Progress
) -> Slopes | None:
    """`in_true_x` smooths the series again around a spline in its true x, for a method that did not."""
    if not settings.derivative:
        return None
    if curve.record(Order).followed == "groups":
        raise SettingsError(tr("A derivative needs at least 8 different values of x."))
    sampling, error = (
        sampling_of(curve.layout, settings.rate),
        _error_along_the_bins(curve, settings) if with_error else None,
    )
    x = curve.x if curve.record(Order).followed == "rows" and settings.rate is None else None
    if x is not None and np.mean(x[1:] != x[:-1]) > 0.1:
        found, speed = _along_a_sweep(curve, as_numbers(x, x[0] if is_dated(x) else None), settings, progress)
        sampling = Sampling(1, "second") if is_dated(x) else Sampling(1, "x", settings.x_unit or curve.layout.x_unit)
        return Slopes(found, None if error is None else error / np.abs(speed), sampling)
    if is_running_total(curve, settings):
        note = tr("The series is a running total, so its rate was smoothed from its increments.")
        return Slopes(*rate_of_total(curve, settings, with_error, progress), sampling, (note,), is_never_negative=True)
    # A named method's curve is smooth from bin to bin, which gives wrong slopes where the bins distort x.
    again = curve.layout.uneven and settings.method != "auto" and not _is_plain(settings)
    found = _along_the_bins(in_true_x() if again else curve, settings, _between_long_gaps(curve.layout), progress)[-1]
    return Slopes(found, error, sampling)


def _error_along_the_bins(curve: Curve, settings: Settings) -> Floats | None:
    from scipy.ndimage import uniform_filter1d

    if curve.deviation is None:
        return None
    layout, sampling = curve.layout, sampling_of(curve.layout, settings.rate)
    span, faster_than = (
        None if period is None else sampling.period(period) / sampling.step
        for period in (settings.span, settings.faster_than)
    )
    deviation = layout.gather(curve.deviation)
    per_step = slope_error(deviation, curve.noise, span, faster_than)
    if _has_fitted_part(curve):
        # A fitted tone or event has a small error, but one that changes as quickly as the part itself.
        per_step = np.maximum(per_step, deviation * slope_frequency(layout.gather(curve.smoothed)))
    x = _with_gaps_closed(bin_positions(layout, settings.rate), layout)
    error = layout.scatter(per_step / uniform_filter1d(np.gradient(x), _NEIGHBOURING_STEPS))
    return np.asarray(error * curve.smoothed if settings.scale == "log" else error)


def _between_long_gaps(layout: Layout) -> list[Indices]:
    known = np.flatnonzero(np.bincount(layout.scatter(np.arange(layout.count))))
    after = np.searchsorted(known, layout.after_gaps)
    return np.split(known, after[known[after] - known[after - 1] > len(known) / _LONG_GAP_DIVISOR])


def _along_the_bins(curve: Curve, settings: Settings, pieces: list[Indices], progress: Progress) -> list[Floats]:
    """Return each row's derivatives up to the one asked for, in the sampling's unit."""
    layout, order = curve.layout, settings.derivative
    values = layout.gather(curve.smoothed + curve.record(Unwrapping).turns)
    x = bin_positions(layout, settings.rate)
    noise = np.full(layout.count, curve.noise.sigma) * (1 if curve.noise.profile is None else curve.noise.profile)
    if settings.scale == "log":
        noise *= values
    if _has_fitted_part(curve) and curve.freedom:
        noise *= math.sqrt(curve.freedom)  # a fit has averaged the noise away, so what is fainter than it is real too
    spectrum = curve.noise.spectrum(_FREQUENCIES)
    known = np.flatnonzero(~np.isnan(values))
    rounding = _rounding_noise(curve.data, float(np.median(noise[known])))
    plain = _is_plain(settings)
    rest, closed = values, x
    of_trend: Floats = np.zeros((order, 1))
    distorted = curve.record(TrueX).parameters > 0 or (layout.uneven and len(layout.after_gaps) >= _MIN_GAPS)
    if distorted and settings.rate is None and not plain and len(known) >= MIN_POINTS and noise.all():
        # Shortened gaps would steepen the slow trend, so its slope is taken in the true x, and only the rest in bins.
        trend, of_trend = _trend_and_slopes(x, values, noise, known, order, progress)
        rest, closed = values - trend, _with_gaps_closed(x, layout)
    exact = [bins for bins in pieces if plain and len(bins) > 2]
    others = [bins for bins in pieces if not plain or len(bins) <= 2]
    found = slopes(closed, rest, ResidualNoise(noise, spectrum, rounding), others, order, progress)
    for bins in exact:
        progress(0)
        first = np.gradient(values[bins], x[bins], edge_order=2)
        found[:, bins] = [first, np.gradient(first, x[bins], edge_order=2)][:order]
    found += of_trend
    if _uses_filter_derivative(curve, settings):
        data = layout.gather(curve.used_data())
        data = np.where(np.isnan(data), np.interp(np.arange(layout.count), known, values[known]), data)
        window, degree = (int(curve.record(FilterSizes).values[name]) for name in ("window", "degree"))
        found[-1] = savitzky_golay(data, window, degree, order) / np.gradient(x) ** order
    return [layout.scatter(each) for each in found]


def _has_fitted_part(curve: Curve) -> bool:
    return any(name in (TONES, REPEATS) for name, _ in curve.record(Blend).weights)


def _is_plain(settings: Settings) -> bool:
    """Whoever says how smooth the curve is to be expects the slope of that very curve, with nothing more taken out."""
    return bool(settings.span or settings.faster_than or settings.parameters.keys() & {"stiffness", "cutoff"})


def _trend_and_slopes(
    x: Floats, values: Floats, noise: Floats, known: Indices, order: int, progress: Progress
) -> tuple[Floats, Floats]:
    extent, size = x[known[-1]] - x[known[0]], float(np.median(noise[known]))
    shares, weights = np.clip((x - x[known[0]]) / extent, 0, 1), np.clip(size / noise[known], 1e-3, 1e3) ** 2
    trend = best_trend(shares[known], values[known] / size, weights, math.inf, False, progress)
    assert trend is not None
    found = [trend.spline(shares, k) * (size / extent) / extent ** (k - 1) for k in range(1, order + 1)]
    return size * trend.spline(shares), np.array(found)


def _with_gaps_closed(x: Floats, layout: Layout) -> Floats:
    """Return positions in which the empty bins of a gap are as close together as the full ones around it."""
    steps, full = np.diff(x), layout.bin_weights(layout.scatter(x)) > 0
    real = np.flatnonzero(full[1:] & full[:-1])
    return np.r_[0, np.cumsum(np.interp(np.arange(len(steps)), real, steps[real]))] if len(real) else x


def _rounding_noise(data: Floats, noise: float) -> float:
    """Return the size of the staircase that rounding leaves, where there is too little noise to break it up."""
    levels = np.unique(excerpts(data))
    steps = np.diff(levels[~np.isnan(levels)])
    if len(steps) < 3 or np.median(steps) > 1.5 * steps.min() or np.mean(np.diff(excerpts(data)) == 0) < 0.1:
        return 0.0
    digit = float(np.median(steps))
    dither = max(min(noise / digit, 10) ** 2 - 1 / 12, 0)
    return digit / math.sqrt(12) * math.exp(-(math.pi**2) * dither)


def _uses_filter_derivative(curve: Curve, settings: Settings) -> bool:
    """A Savitzky–Golay filter of a given size has a well-known derivative: that of its polynomials."""
    degree, patterns = int(curve.record(FilterSizes).values.get("degree", 0)), curve.record(RemovedPatterns).names
    sized = "window" in settings.parameters and degree >= settings.derivative
    untouched = not (
        patterns or settings.span or settings.hum == "remove" or settings.hum_frequency or settings.faster_than
    )
    return sized and untouched and settings.scale == "linear" and not curve.layout.uneven


def _along_a_sweep(curve: Curve, x: Floats, settings: Settings, progress: Progress) -> tuple[Floats, Floats]:
    """Return the derivative, and how fast x moves from row to row.

    y and x are differentiated along the rows of each leg, since x may jitter, and both bend sharply where it turns.
    """
    rows, jitter = np.arange(len(x), dtype=float), jitter_of(x)
    ends = [0, *turning_points(x)[1:-1], len(x) - 1]
    # The longer leg gets the row that two share, so that a jump back to the start of a scan gets none.
    legs = sorted((np.arange(first, last + 1) for first, last in itertools.pairwise(ends)), key=len)
    of_y = _along_the_bins(curve, settings, legs, progress)
    # x was never smoothed, so its bands must stand higher above their noise.
    of_x = slopes(rows, x, ResidualNoise(np.full(len(x), 3 * jitter), np.ones(2)), legs, len(of_y), progress)
    speed = np.where(np.abs(of_x[0]) > _MIN_SPEED_SHARE * np.nanquantile(np.abs(of_x[0]), 0.75), of_x[0], np.nan)
    first: Floats = of_y[0] / speed
    return first if len(of_y) == 1 else (of_y[1] - first * of_x[1]) / speed**2, speed
