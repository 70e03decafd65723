"""Brings a series into the units in which its peaks are fitted, and the results back."""

import math
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.baseline.measure import SLIDER_FACTOR
from asyshrink_gui.core.measures.data import BinnedData
from asyshrink_gui.core.measures.peaks.model import Recording
from asyshrink_gui.core.measures.peaks.peak import MEASURED
from asyshrink_gui.core.measures.peaks.shapes import SHAPES
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.sampling import bin_positions
from asyshrink_gui.core.settings import MeasuringOptions
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.outliers.flat_runs import find_flat_runs
from asyshrink_gui.core.stages.stage import Curve

# No noise is taken to be smaller than this share of the data's range, which is about the precision of a fit.
_LEAST_NOISE = 1e-8


@dataclass(frozen=True, eq=False)
class AxisUnits:
    """Three ways to count x: the user's places, lengths in the unit of widths, and the mean steps of a recording."""

    places: Floats  # of each bin; dates are in seconds since 1970
    steps: Floats  # of each bin
    length: float  # of one mean step. For dates it is in days or seconds, as periods are
    dated: bool

    @classmethod
    def of(cls, layout: Layout) -> "AxisUnits":
        places: Floats = np.arange(layout.count, dtype=float) if layout.places is None else layout.places
        lengths = bin_positions(layout, None) if layout.dated else places - places[0]
        length = float(lengths[-1]) / (layout.count - 1)
        return cls(places, lengths / length, length, layout.dated)

    @property
    def place_per_step(self) -> float:
        return float((self.places[-1] - self.places[0]) / self.steps[-1])

    def to_steps(self, place: float) -> float:
        return _converted(place, self.places, self.steps)

    def to_place(self, steps: float) -> float:
        return _converted(steps, self.steps, self.places)


def _converted(value: float, old: Floats, new: Floats) -> float:
    after = int(np.clip(np.searchsorted(old, value), 1, len(old) - 1))
    return float(new[after] + (value - old[after]) / (old[after] - old[after - 1]) * (new[after] - new[after - 1]))


def recording_of(
    curve: Curve, data: BinnedData, units: AxisUnits, options: MeasuringOptions, period: float | None
) -> Recording:
    """`period` is that of the baseline in bins, where the user gave one."""
    values, present = data.values.copy(), np.flatnonzero(~np.isnan(data.values))
    if len(present) > 24:
        # An instrument can saturate at either end of its range, but zero is where it rests.
        for sign in (1, -1):
            values[
                present[
                    find_flat_runs(sign * data.values[present] + 2)[1]
                    & (data.level + data.size * data.values[present] != 0)
                ]
            ] = np.nan
    return Recording(
        x=units.steps,
        places=data.axis,
        values=values,
        filled=data.filled,
        relative=_relative_errors(curve),
        least_noise=max(_rounding(data.values), _LEAST_NOISE),
        direction={"peaks-up": 1, "peaks-down": -1}.get(options.baseline or "", 0),
        shape=SHAPES.get(options.peak_shape or ""),
        is_direct=options.peak_shape == MEASURED,
        period=period,
        period_factor=SLIDER_FACTOR**options.baseline_stiffness,
    )


def _relative_errors(curve: Curve) -> Floats:
    """Return the error of each bin's mean, over that of a typical one."""
    errors, weights = curve.record(ErrorBars).values, None
    if errors is not None and (known := (errors > 0) & np.isfinite(errors)).any():
        typical = np.median(errors[known])
        weights = (
            np.clip(np.where(known, errors, np.where(errors == 0, errors[known].min(), typical)) / typical, 1e-6, 1e6)
            ** -2
        )
    totals = curve.layout.bin_weights(curve.used_data(), weights)
    present = np.flatnonzero(totals > 0)
    return np.asarray(
        np.interp(np.arange(len(totals)), present, totals[present] ** -0.5) * math.sqrt(np.median(totals[present]))
    )


def _rounding(values: Floats) -> float:
    """Return the standard deviation that rounding adds, where values repeat because of it."""
    sample = excerpts(values)
    steps = np.abs(np.diff(sample))
    if np.mean(steps == 0) < 0.05 or len(steps := steps[steps > 1e-12]) < 8:
        return 0.0
    return float(steps.min() / math.sqrt(12))
