"""The unit in which a series' x and its periods are shown, and conversions from one to another."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.measures.peaks.peak import Peak
from asyshrink_gui.core.options import all_parameters, in_new_unit
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.placing.grid import lay_out
from asyshrink_gui.core.stages.placing.sweeps import is_sweep
from asyshrink_gui.files import Column, Series
from asyshrink_gui.text import tr
from asyshrink_gui.units import DAY

# The step of x is taken from the first rows only, so that typing a rate never stalls the window.
_MAX_ROWS = 2**17
_Places = TypeVar("_Places", float, Floats)


@dataclass(frozen=True)
class XScale:
    """x as it is shown: in seconds from the first point where a rate is given, and otherwise as the file has it."""

    origin: float = 0.0
    factor: float = 1.0
    in_seconds: bool = False

    @classmethod
    def of(cls, series: Series | None, settings: Settings) -> "XScale":
        if series is None or settings.rate is None or is_dated(series.x):
            return cls()
        factor = seconds_per_unit(series, settings)
        return cls() if factor is None else cls(float(min(series.x[0], series.x[-1])), factor, True)

    def shown(self, x: _Places) -> _Places:
        return (x - self.origin) * self.factor

    def stored(self, shown: float) -> float:
        return self.origin + shown / self.factor

    def shown_peak(self, peak: Peak) -> Peak:
        if not self.in_seconds:
            return peak
        limits = peak.limits and (self.shown(peak.limits[0]), self.shown(peak.limits[1]))
        return replace(peak.with_lengths_times(self.factor), position=self.shown(peak.place), limits=limits)

    def shown_column(self, name: str, x: AnyArray) -> Column:
        """The seconds are rounded to 12 digits, so that a step of 0.1 is written as such."""
        if not self.in_seconds:
            return Column(name, x)
        seconds = self.shown(x)
        return Column(tr("Time (s)"), np.round(seconds, 11 - math.floor(math.log10(np.abs(seconds).max()))))


class ShownUnit(NamedTuple):
    """How a setting that is a period or a frequency is shown and typed."""

    name: str = ""
    factor: float = 1.0  # takes a stored number to the shown one
    implied: str = ""  # the standard unit with which a bare number is stored, where that is not the series' own

    @classmethod
    def of(cls, parameter: Parameter, settings: Settings, layout: Layout | None) -> "ShownUnit":
        is_grid, rate, factor = parameter.name == "grid_step", settings.rate, 1.0
        if not (is_grid or parameter.x_power):
            return cls()
        if layout is None:
            sampling = Sampling(1, "x", settings.x_unit or "") if rate is None or is_grid else Sampling(1, "second")
        elif is_grid:
            # A grid's step is stored in the file's x. It is shown in seconds where the axis is, and dates stay dates.
            sampling = sampling_of(layout, None if layout.dated or layout.places is None else rate)
            factor = sampling.step / sampling_of(layout, None).step
        else:
            sampling = sampling_of(layout, rate)
        if is_grid or parameter.x_power == 1:
            implied = sampling.shown_unit if parameter.takes_unit else ""
            return cls(sampling.period_unit, factor / sampling.shown_length, implied)
        return cls(sampling.frequency_unit, sampling.shown_length)


def table_rows(result: Result) -> tuple[Peak, ...]:
    return (*(result.peaks or ()), *result.integrals)


def shown_peaks(series: Series, result: Result) -> "ShownPeaks | None":
    """Return a result's peaks and integrated ranges in the unit of the plot's axis."""
    if not result.settings.has_table:
        return None
    scale = XScale.of(series, result.settings)
    if is_dated(series.x):
        # An exported width keeps its unit whatever the step of the dates, so it is not given in months.
        unit = replace(sampling_of(result.curve.layout, None), shown_unit="").period_unit
    else:
        unit = tr("s") if scale.in_seconds else result.settings.x_unit or series.x_unit or ""
    return ShownPeaks(tuple(map(scale.shown_peak, table_rows(result))), unit)


class ShownPeaks(NamedTuple):
    peaks: tuple[Peak, ...]
    x_unit: str  # of the widths and, times the unit of y, of the areas; empty where it is not known


def with_same_periods(series: Series, old: Settings, new: Settings) -> Settings:
    """Where the rate changes, convert the periods and frequencies that were set, so that they mean the same waves."""
    if new.rate == old.rate:
        return new
    layout = first_bins(series, new)
    return in_new_unit(new, sampling_of(layout, new.rate).step / sampling_of(layout, old.rate).step)


def seconds_per_unit(series: Series, settings: Settings) -> float | None:
    """Return the length of a unit of x at the rate that was given. None where the rows do not follow x."""
    layout = first_bins(series, settings)
    return None if layout.places is None else sampling_of(layout, settings.rate).step / sampling_of(layout, None).step


def first_bins(series: Series, settings: Settings) -> Layout:
    """Return the layout of the first rows, which tells the sampling before the series is smoothed."""
    x = series.x[:_MAX_ROWS]
    return lay_out(
        None if settings.follow == "rows" or len(np.unique(x)) < 2 or is_sweep(x) else x,
        len(x),
        settings.x_unit or series.x_unit,
    )


def for_other_series(settings: Settings, series: Series, other: Series) -> Settings:
    """Return the settings whose periods are as long for the other series as they are for the first.

    Dated series count in days or in seconds, as their sampling suits. Plain numbers are taken as they stand.
    """
    has_periods = any(
        parameter.x_power and settings.options().get(name) for name, parameter in all_parameters(settings).items()
    )
    if not (has_periods or settings.grid_step) or series.x is other.x or not (is_dated(series.x) and is_dated(other.x)):
        return settings
    units = [DAY if sampling_of(first_bins(each, settings), None).unit == "day" else 1.0 for each in (series, other)]
    if (factor := units[0] / units[1]) == 1:
        return settings
    converted = settings if settings.rate else in_new_unit(settings, factor)
    step = settings.grid_step
    return converted if step is None or isinstance(step, str) else replace(converted, grid_step=step * factor)
