"""What smoothing a series gives."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np

from asyshrink_gui.arrays import AnyArray, Bools, Floats
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.series.angles import FULL_TURN, wrapped
from asyshrink_gui.core.series.clock import Clock, clock_of
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve


@dataclass(frozen=True, eq=False, kw_only=True)
class Workings:
    """How a result came about, on the scale that was smoothed and in the order of x. Internal."""

    layout: Layout
    noise: NoiseModel
    levels: tuple[Level, ...] = ()
    blend: tuple[tuple[str, float], ...] = ()
    asymmetry_gain: float | None = None
    freedom: float | None = None  # effective parameters per point, where the method knows them
    patterns: tuple[str, ...] = ()  # the calendar patterns that were taken out
    x: AnyArray | None = None  # of each row that was smoothed
    baseline_kind: str | None = None  # "drift", "peaks-up" or "peaks-down"
    baseline_period: float | None = None  # in the clock's unit; the baseline follows what is slower
    derivative_unit: str | None = None  # as a clock's


@dataclass(frozen=True)
class Suggestion:
    """Another reading of the series, for which the data gives evidence."""

    text: str
    options: dict[str, Any]  # the whole of the keywords of `denoise`


@dataclass(frozen=True, eq=False, kw_only=True)
class Result:
    """A smoothed series. Each array has one value per row of the input, in the input's order."""

    smoothed: Floats
    sigma: float  # the noise's standard deviation; of the logarithms, where those were smoothed
    lower: Floats | None
    upper: Floats | None
    notes: tuple[str, ...]
    filled: Bools  # True where the value was missing
    outliers: Bools  # True where a value was left out: as a spike, as a glitch or by the user
    left_out: Bools  # True where it was by the user
    followed: str  # the order of "x", that of the "rows", or "groups" of rows that share a few values of x
    nonnegative: bool  # whether the curve or its band had to be kept from going below zero
    filter_sizes: Mapping[str, Value]  # a filter's parameters as they were used, chosen or given
    baseline: Floats | None  # `smoothed` includes it
    derivative: Floats | None
    snr: float  # the data's standard deviation over sigma, as in the paper
    settings: Settings = field(repr=False)
    rows: slice | np.ndarray = field(repr=False)  # of the input, where a range was used
    _values: Floats = field(repr=False)
    workings: Workings = field(repr=False)
    _suggest: Callable[["Result"], tuple[Suggestion, ...]] = field(repr=False, default=lambda _: ())

    @classmethod
    def of(cls, curve: Curve, settings: Settings) -> Self:
        per_row = math.sqrt(curve.rows_per_cell)
        return cls(
            smoothed=curve.smoothed,
            sigma=curve.noise.sigma * per_row,
            lower=curve.lower,
            upper=curve.upper,
            notes=curve.notes,
            filled=np.isnan(curve.data),
            outliers=np.zeros(len(curve.data), bool) if curve.spikes is None else curve.spikes,
            left_out=np.zeros(len(curve.data), bool) if curve.left_out is None else curve.left_out,
            followed=curve.followed,
            nonnegative=curve.nonnegative,
            filter_sizes=curve.filter_sizes,
            baseline=curve.baseline,
            derivative=curve.derivative,
            snr=curve.snr / per_row,
            settings=settings,
            rows=curve.rows,
            _values=curve.data,
            workings=Workings(
                layout=curve.layout,
                noise=curve.noise,
                levels=curve.levels,
                blend=curve.blend,
                asymmetry_gain=curve.asymmetry_gain,
                freedom=curve.freedom,
                patterns=curve.patterns,
                x=curve.x,
                baseline_kind=curve.baseline_kind,
                baseline_period=curve.baseline_period,
                derivative_unit=curve.derivative_unit,
            ),
        )

    @property
    def noise(self) -> str:
        """The kind of noise that was found or chosen: "white", "varying" or "correlated"."""
        return self.workings.noise.kind

    @cached_property
    def suggestions(self) -> tuple[Suggestion, ...]:
        """At most three other readings of the series, the likeliest first. They are found on first use."""
        return self._suggest(self)

    @property
    def clock(self) -> Clock:
        return clock_of(self.workings.layout, self.settings.rate)

    @cached_property
    def residual(self) -> Floats:
        """The data less the smoothed curve, and 0 where a value was missing."""
        return np.where(self.filled, 0.0, self.difference(self._values))

    @cached_property
    def corrected(self) -> Floats | None:
        """The smoothed curve less its baseline, where one was asked for."""
        return None if self.baseline is None else self.smoothed - self.baseline

    def difference(self, values: Floats) -> Floats:
        """Return values, one for each row, less the curve. Angles differ by the short way round."""
        turn = FULL_TURN.get(self.settings.scale)
        return values - self.smoothed if turn is None else wrapped(values - self.smoothed, turn)

    def gap_count(self) -> int:
        """The first return is filled too, but it has no value before it and is no gap in the data."""
        estimated = int(np.count_nonzero(~np.isnan(self.smoothed[self.filled])))
        return max(estimated - (self.settings.scale == "returns"), 0)

    def data(self) -> Floats:
        """Return what was smoothed, values or returns, with NaN where missing."""
        return self._values

    def level_cells(self, level: Level) -> Floats:
        """Return where each coefficient of a level is centred, in cells of the layout."""
        cells = level.first_position + level.spacing * np.arange(len(level.before), dtype=float)
        count = self.workings.layout.count
        return np.clip(cells % count if self.settings.boundary == "periodic" else cells, 0, count - 1)

    def level_places(self, level: Level) -> Floats:
        """Return the x of each coefficient of a level, as a number."""
        cells, places = self.level_cells(level), self.workings.layout.places
        if places is None:
            return cells
        before = np.minimum(cells.astype(np.intp), len(places) - 2)
        between: Floats = places[before] + (cells - before) * (places[before + 1] - places[before])
        return between

    def level_noise(self, level: Level) -> Floats | float:
        """Return the factor that takes a level's coefficients to the units of what was smoothed."""
        profile = self.workings.noise.profile
        return level.sigma * (1.0 if profile is None else profile[self.level_cells(level).astype(np.intp)])
