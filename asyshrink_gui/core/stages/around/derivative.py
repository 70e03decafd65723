"""Adds the first or second derivative of the curve, in y per unit of x."""

import itertools
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.filters.kernels import savitzky_golay
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size, second_differences
from asyshrink_gui.core.series.clock import DAY, clock_of
from asyshrink_gui.core.series.curves.slopes import slopes
from asyshrink_gui.core.series.positions import as_numbers, is_dated
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_STANDING = 0.1  # of the usual speed of a sweep; slower than that, x gives no slope
_FREQUENCIES = 8192


def with_derivative(given: Given, onward: Onward, progress: Progress) -> Curve:
    curve, settings = onward(given), given.settings
    if not settings.derivative:
        return curve
    if curve.followed == "groups":
        raise SettingsError(tr("A derivative needs at least 8 different values of x."))
    found, unit = _along_the_cells(curve, settings, progress), clock_of(curve.layout, settings.rate).unit
    if curve.followed == "rows" and settings.rate is None and curve.x is not None:
        x = as_numbers(curve.x, curve.x[0] if is_dated(curve.x) else None)
        if np.mean(x[1:] != x[:-1]) > 0.1:
            found, unit = _along_a_sweep(x, found, progress), "second" if is_dated(curve.x) else "x"
    curve = replace(curve, derivative=found[-1], derivative_unit=unit)
    notes = {
        "second": [tr("The rate of change is per second.")],
        "day": [tr("The rate of change is per day.")],
        "sample": [tr("The rate of change is per point.")],
    }.get(unit, [])
    if empty := int(np.isnan(found[-1]).sum()):
        notes.append(tr("Points without a rate of change, as x turns or stands alone there: {count}.", count=empty))
    return curve.noted(*notes)


def _along_the_cells(curve: Curve, settings: Settings, progress: Progress) -> list[Floats]:
    """Return each row's derivatives up to the one asked for, in the unit of the clock."""
    layout, order, clock = curve.layout, settings.derivative, clock_of(curve.layout, settings.rate)
    values = layout.gather(curve.smoothed if curve.turns is None else curve.smoothed + curve.turns)[0]
    if layout.places is None or settings.rate is not None or (layout.dated and layout.drift is None):
        x: Floats = np.arange(layout.count) * clock.step  # working days and months count as even steps
    else:
        x = layout.places / (DAY if clock.unit == "day" else 1)
    noise = np.full(layout.count, curve.noise.sigma) * (1 if curve.noise.profile is None else curve.noise.profile)
    if settings.scale == "log":
        noise *= values
    spectrum, found = curve.noise.spectrum(_FREQUENCIES), np.full((order, layout.count), np.nan)
    for start, stop in itertools.pairwise([0, *layout.after_gaps, layout.count]):
        cells = start + np.flatnonzero(~np.isnan(values[start:stop]))
        if len(cells) > 2 and settings.parameters.keys() & {"stiffness", "cutoff"}:
            # Whoever sets these filters expects the slope of the very curve that they give.
            first = np.gradient(values[cells], x[cells], edge_order=2)
            found[:, cells] = [first, np.gradient(first, x[cells], edge_order=2)][:order]
        else:
            found[:, cells] = slopes(x[cells], values[cells], noise[cells], spectrum, order, progress)
    if _has_its_own(curve, settings):
        data = layout.gather(curve.data if curve.spikes is None else np.where(curve.spikes, np.nan, curve.data))[0]
        known = np.flatnonzero(~np.isnan(values))
        data = np.where(np.isnan(data), np.interp(np.arange(layout.count), known, values[known]), data)
        window, degree = int(curve.filter_sizes["window"]), int(curve.filter_sizes["degree"])
        found[-1] = savitzky_golay(data, window, degree, order) / np.gradient(x) ** order
    return [layout.scatter(each) for each in found]


def _has_its_own(curve: Curve, settings: Settings) -> bool:
    """A Savitzky–Golay filter of a given size has a well-known derivative: that of its polynomials."""
    sized = "window" in settings.parameters and int(curve.filter_sizes.get("degree", 0)) >= settings.derivative
    untouched = not (curve.patterns or settings.hum == "remove" or settings.hum_frequency or settings.faster_than)
    return sized and untouched and settings.scale == "linear" and curve.layout.drift is None


def _along_a_sweep(x: Floats, per_row: list[Floats], progress: Progress) -> list[Floats]:
    """Turn derivatives along the rows into derivatives along an x that may jitter and turn."""
    rows, jitter = np.arange(len(x), dtype=float), median_size(second_differences(x)) / MAD_OF_NORMAL
    # The bands of x still hold their noise, so they must stand higher above it.
    of_x = slopes(rows, x, np.full(len(x), 2 * jitter), np.ones(2), len(per_row), progress)
    speed = np.where(np.abs(of_x[0]) > _STANDING * np.quantile(np.abs(of_x[0]), 0.75), of_x[0], np.nan)
    first = per_row[0] / speed
    return [first] if len(per_row) == 1 else [first, (per_row[1] - first * of_x[1]) / speed**2]
