"""What goes down through the stages, and what comes back up."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from asyshrink_gui.arrays import AnyArray, Bools, Floats, Indices
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.series.clock import Clock, clock_of
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.progress import Progress


@dataclass(frozen=True, eq=False, kw_only=True)
class Given:
    """The series as the stages above have left it."""

    values: Floats  # per row, and below the cells stage per cell; NaN where missing, until the gaps are filled
    x: AnyArray | None  # of each row
    settings: Settings  # with sizes in the units of `values`
    layout: Layout = field(default_factory=lambda: Layout(0))
    observed: Bools | None = None  # False in the gaps that were filled; None where there are none
    centre: float = 0.0  # a value at standard size is (the user's − centre) / size
    size: float = 1.0
    groups: Indices | None = None  # of each row, where a few values of x share all the rows

    @property
    def clock(self) -> Clock:
        return clock_of(self.layout, self.settings.rate)


@dataclass(frozen=True, eq=False, kw_only=True)
class Curve:
    """The estimate as the stages below have left it. Its arrays belong to the stage that receives it."""

    smoothed: Floats
    noise: NoiseModel  # of a cell
    deviation: Floats | None = None  # the standard error, until the band stage turns it into the next two
    lower: Floats | None = None
    upper: Floats | None = None
    notes: tuple[str, ...] = ()
    levels: tuple[Level, ...] = ()
    blend: tuple[tuple[str, float], ...] = ()
    asymmetry_gain: float | None = None
    freedom: float | None = None
    snr: float = 0.0
    layout: Layout = field(default_factory=lambda: Layout(0))
    rows_per_cell: float = 1.0
    spikes: Bools | None = None  # every value that was left out: spikes, glitches and the next
    left_out: Bools | None = None  # by the user
    followed: str = "x"  # or "rows", or "groups"
    turns: Floats | None = None  # of angles: what makes the curve continuous, when added to it
    nonnegative: bool = False  # whether the curve or its band had to be kept from going below zero
    filter_sizes: Mapping[str, Value] = field(default_factory=dict)
    baseline: Floats | None = None
    baseline_kind: str | None = None  # "drift", "peaks-up" or "peaks-down"
    baseline_period: float | None = None  # in the clock's unit; the baseline follows what is slower
    derivative: Floats | None = None
    derivative_unit: str | None = None  # as a clock's
    patterns: tuple[str, ...] = ()  # the calendar patterns that were taken out
    x: AnyArray | None = None  # of each row that was smoothed
    data: Floats = field(default_factory=lambda: np.empty(0))  # what the curve is to be compared with, per row
    rows: slice | Indices = field(default_factory=lambda: slice(None))

    def noted(self, *notes: str) -> Self:
        return replace(self, notes=(*self.notes, *notes))

    def without(self, marks: Bools) -> Self:
        """Record more values as left out."""
        return replace(self, spikes=marks if self.spikes is None else marks | self.spikes)

    def mapped(self, change: Callable[[Floats], Floats]) -> Self:
        """Apply a change that keeps the order of values to the curve and its band."""
        lower, upper = (None if edge is None else change(edge) for edge in (self.lower, self.upper))
        return replace(self, smoothed=change(self.smoothed), lower=lower, upper=upper)


Onward = Callable[[Given], Curve]  # runs the stages below
Stage = Callable[[Given, Onward, Progress], Curve]
