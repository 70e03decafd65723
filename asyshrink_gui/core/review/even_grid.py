"""A result at even steps of x."""

import math
from typing import Any, NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.measures.baseline.measure import Baseline
from asyshrink_gui.core.measures.derivative.rate import Derivative
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import as_dates, as_numbers, is_dated
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.placing.empty_rows import in_long_gaps
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.scale.angles import FULL_TURN
from asyshrink_gui.core.stages.scale.bounds import held_between
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr
from asyshrink_gui.units import DAY, MONTHS, Period, number_and_unit

_MAX_POINTS = 10_000_000


class EvenGrid(NamedTuple):
    x: AnyArray
    data: Floats  # the mean of the rows that are nearest to each step, or NaN
    smoothed: Floats
    lower: Floats | None
    upper: Floats | None
    baseline: Floats | None
    derivative: Floats | None
    derivative_lower: Floats | None
    derivative_upper: Floats | None


def _in_unit_of_x(step: Period, layout: Layout, rate: float | None) -> float:
    """For dates, the unit is that of periods: days or seconds."""
    if not isinstance(step, str):
        return step
    at_rate = sampling_of(layout, None if layout.dated else rate)
    return at_rate.period(step) / at_rate.step * sampling_of(layout, None).step


def check_grid(curve: Curve, step: Period, rate: float | None) -> None:
    if curve.record(Order).followed != "x":
        raise SettingsError(
            tr("Only a curve that follows x can be put on an even grid, and not a loop or a few groups.")
        )
    places, sampling = curve.layout.places, sampling_of(curve.layout, None)
    extent = (curve.layout.count - 1 if places is None else places[-1] - places[0]) / (
        DAY if sampling.unit == "day" else 1
    )
    if not extent / _MAX_POINTS <= _in_unit_of_x(step, curve.layout, rate) <= extent / 2:
        raise SettingsError(
            tr(
                "The step of the even grid must be from {low} to {high}.",
                low=sampling.period_text(extent / _MAX_POINTS),
                high=sampling.period_text(extent / 2),
            )
        )


def on_even_grid(curve: Curve, settings: Settings, step: Period, origin: float = 0.0) -> EvenGrid:
    """The grid holds `origin` plus the multiples of the step. A step of whole months gives their first days."""
    x = np.arange(len(curve.data), dtype=float) if curve.x is None else curve.x
    unit = DAY if sampling_of(curve.layout, None).unit == "day" else 1
    numbers, drawn = as_numbers(x), np.flatnonzero(~np.isnan(curve.smoothed))
    places, first = np.unique(numbers[drawn], return_index=True)
    rows, length = drawn[first], _in_unit_of_x(step, curve.layout, settings.rate) * unit
    if is_dated(x) and (months := _whole_months(step)):
        grid = _first_days(places, months)
        nearest = np.searchsorted((grid[1:] + grid[:-1]) / 2, numbers)
    else:
        grid = origin + _grid(places - origin, length, is_dated(x))
        nearest = np.clip(np.round((numbers - grid[0]) / length), 0, len(grid) - 1).astype(np.intp)

    def interpolated(per_row: Floats) -> Floats:
        from scipy.interpolate import Akima1DInterpolator

        values, extent = per_row[rows], places[-1] - places[0]
        size = float(np.nanmax(np.abs(values), initial=0)) or 1.0
        if np.isnan(values).any():
            return np.asarray(np.interp(grid, places, values))
        through = Akima1DInterpolator((places - places[0]) / extent, values / size, method="makima")
        return np.asarray(size * through(np.clip((grid - places[0]) / extent, 0, 1)))

    turn, on_log_scale = FULL_TURN.get(settings.scale), settings.scale == "log"
    own = curve.smoothed.copy()
    if turn is not None:
        own[rows] = np.unwrap(own[rows], period=turn)
    smoothed = np.exp(interpolated(np.log(own))) if on_log_scale else interpolated(own)
    start = -turn / 2 if turn is not None and np.nanmin(curve.data) < 0 else 0.0
    if turn is not None:
        smoothed = (smoothed - start) % turn + start
    low, high = held_between(curve, settings)
    smoothed, lower, upper = np.clip(smoothed, low, high), None, None
    if curve.lower is not None and curve.upper is not None and settings.band is not None:
        added = _between_rows(places, own[rows], grid) * scipy.special.ndtri(0.5 + settings.band / 2)
        below, above = (
            np.interp(grid, places, np.abs(edge - curve.smoothed)[rows]) for edge in (curve.lower, curve.upper)
        )
        lower, upper = (
            np.maximum(smoothed - np.hypot(below, added), low),
            np.minimum(smoothed + np.hypot(above, added), high),
        )
    steps = Layout(len(grid), nearest)
    if turn is None:
        data = steps.gather(curve.used_data())
    else:  # the mean of 359° and 1° is 0°
        angles = curve.used_data() * (math.tau / turn)
        data = (
            np.arctan2(steps.gather(np.sin(angles)), steps.gather(np.cos(angles))) * turn / math.tau - start
        ) % turn + start
    rate = curve.record(Derivative)
    per_row = (curve.record(Baseline).values, rate.values, rate.lower, rate.upper)
    curves: list[Any] = [smoothed, lower, upper, *(None if each is None else interpolated(each) for each in per_row)]
    if settings.longest_gap is not None:
        own_step, at_rate = sampling_of(curve.layout, None).step, sampling_of(curve.layout, settings.rate)
        longest = at_rate.period(settings.longest_gap) / at_rate.step * own_step * unit
        empty = in_long_gaps(grid, np.unique(numbers[~np.isnan(curve.used_data())]), longest)
        curves = [None if each is None else np.where(empty, np.nan, each) for each in curves]
    return EvenGrid(as_dates(grid) if is_dated(x) else grid, data, *curves)


def _whole_months(step: Period) -> int:
    """Return how many calendar months a step is, or 0 where it is no whole number of them."""
    amount, unit = number_and_unit(step) if isinstance(step, str) else ("0", "")
    months = float(amount) * MONTHS.get(unit, 0)
    return int(months) if months.is_integer() else 0


def _first_days(places: Floats, months: int) -> Floats:
    """Return the start of every so many months. They count from a January, so that quarters are the calendar's."""
    first, last = as_dates(places[[0, -1]]).astype("datetime64[M]").astype(np.int64)
    starts = as_numbers(np.arange(first - first % months, last + 1, months).astype("datetime64[M]"))
    return np.asarray(starts[starts >= places[0] // DAY * DAY])


def _grid(places: Floats, step: float, dated: bool) -> Floats:
    """Return the multiples of the step. Dates count from the start of the first day, so that weeks keep their day."""
    origin = places[0] // DAY * DAY if dated else 0.0
    first, last = (places[0] - origin) / step - 1e-9, (places[-1] - origin) / step + 1e-9
    grid: Floats = origin + step * np.arange(math.ceil(first), math.floor(last) + 1)
    return grid if dated else np.round(grid, 12 - math.floor(math.log10(step))) if 1e-200 < step < 1e200 else grid


def _between_rows(places: Floats, curve: Floats, grid: Floats) -> Floats:
    """Return the standard error of joining two rows: that of joining rows as far apart elsewhere in the curve."""
    after = np.clip(np.searchsorted(places, grid), 1, len(places) - 1)
    left, right = grid - places[after - 1], places[after] - grid
    extent, probes = places[-1] - places[0], places[:: len(places) // 4096 + 1]
    reaches, size = np.geomspace(np.median(np.diff(places)) / 2, extent / 2, 16), float(np.ptp(curve)) or 1.0
    errors = []
    for reach in reaches:
        before, middle, beyond = (np.interp(probes + side * reach, places, curve / size) for side in (-1, 0, 1))
        errors.append(np.sqrt(np.mean((middle - (before + beyond) / 2) ** 2)))
    half = (left + right) / 2
    return np.asarray(size * np.interp(half, reaches, np.maximum.accumulate(errors)) * (left / half) * (right / half))
