"""Gives a derivative out as the user asked for it: per month or another unit, in percent, and with its band."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.derivative.measure import Slopes
from asyshrink_gui.core.measures.measurement import DerivedSeries, Measurement
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import number, tr
from asyshrink_gui.units import stored_period, unit_word


@dataclass(frozen=True, eq=False)
class Derivative(DerivedSeries):
    unit: str | None = None  # of x, as a sampling names it; `derivative_per` in the settings goes before it
    lower: Floats | None = None
    upper: Floats | None = None


def rate_of_change(slopes: Slopes | None, curve: Curve, settings: Settings) -> Measurement:
    if slopes is None:
        return Measurement()
    values, error, notes = slopes.values, slopes.error, list(slopes.notes)
    if settings.derivative_per is not None:
        factor = slopes.sampling.period(stored_period(1, settings.derivative_per)) ** settings.derivative
        values, error = values * factor, None if error is None else error * factor
    if unit := rate_unit(slopes.sampling.unit, settings):
        notes.append(tr("The rate of change is per {unit}.", unit=tr("second") if unit == "s" else unit))
    if empty := int(np.isnan(values).sum()):
        notes.append(tr("Points without a rate of change, as x turns or stands alone there: {count}.", count=empty))
    if settings.is_rate_in_percent:
        values, error = _in_percent(values, error, curve, settings)
        if count := int(np.sum(curve.smoothed <= 0)):
            notes.append(tr("Points without a rate in percent, as the curve is not above zero: {count}.", count=count))
    lower = upper = None
    if settings.band is not None and error is not None:
        half_width = scipy.special.ndtri(0.5 + settings.band / 2) * error
        lower, upper = values - half_width, values + half_width
        if slopes.is_never_negative:
            lower = np.maximum(lower, 0)
    elif settings.band is not None and curve.deviation is not None:
        notes.append(
            tr("The rate of change has no band. Only the first derivative of a series that is smoothed alone has one.")
        )
    return Measurement((Derivative(values, slopes.sampling.unit, lower, upper),), tuple(notes))


def rate_unit(sampling_unit: str | None, settings: Settings) -> str:
    """Return what the rate is counted per, for a reader. It is empty for x's own unit."""
    unit = settings.derivative_per or {"second": "s", "x": ""}.get(sampling_unit or "x", sampling_unit or "")
    return tr("point") if unit == "sample" else unit_word(unit)


def describe_derivative(curve: Curve, settings: Settings) -> Iterator[str]:
    if settings.derivative:
        yield tr(
            "The derivative of order {order} was taken from the smoothed curve.", order=number(settings.derivative)
        )
    if settings.is_rate_in_percent:
        yield tr("It is given in percent of the curve's value, without compounding.")


def _in_percent(slope: Floats, error: Floats | None, curve: Curve, settings: Settings) -> tuple[Floats, Floats | None]:
    if not np.any(curve.smoothed > 0):
        raise SettingsError(tr("A rate in percent needs a curve that is above zero."))
    level = np.where(curve.smoothed > 0, curve.smoothed, np.nan)
    percent = 100 * slope / level
    if error is None or curve.deviation is None:
        return percent, None
    relative_error = curve.deviation if settings.scale == "log" else curve.deviation / level
    return percent, np.hypot(100 * error / level, percent * relative_error)
