"""What goes down through the stages, and what comes back up."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, Self, TypeVar

import numpy as np

from asyshrink_gui.arrays import AnyArray, Bools, Floats, Indices
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.sample import observed_in
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.progress import Progress

Record = TypeVar("Record")


@dataclass(frozen=True, eq=False, kw_only=True)
class StageInput:
    """The series as the stages above have left it."""

    values: Floats  # per row, and below the bins stage per bin; NaN where missing, until the gaps are filled
    x: AnyArray | None  # of each row
    settings: SmoothingOptions  # with sizes in the units of `values`
    layout: Layout = field(default_factory=lambda: Layout(0))
    weights: Floats | None = None  # each value's precision; None where all are alike. A filled gap has 0.
    errors: Floats | None = None  # the user's, until the stage of error bars turns them into weights
    wants_error: bool = False  # whether a band will be drawn, so that the curve needs its standard error
    in_true_x: bool = False  # whether a named method too is to work around a spline in the true x
    groups: Indices | None = None  # of each row, where a few values of x share all the rows
    power: Floats | None = None  # the noise's spectrum as in `NoiseModel`, where it is known from other series

    @cached_property
    def observed(self) -> Bools | None:
        return observed_in(self.weights)

    def without(self, marks: Bools) -> Self:
        """Leave values out. Like any that are missing, they get the weight 0 below."""
        return replace(self, values=np.where(marks, np.nan, self.values))

    @property
    def sampling(self) -> Sampling:
        return sampling_of(self.layout, self.settings.rate)


@dataclass(frozen=True, eq=False, kw_only=True)
class Curve:
    """The estimate as the stages below have left it. No stage changes an array in it; each makes new ones.

    What only one stage makes is no field here, but a small dataclass of that stage's own, kept in `records`.
    """

    smoothed: Floats
    noise: NoiseModel  # of a bin
    deviation: Floats | None = None  # the standard error; that of the logarithms, where those were smoothed
    lower: Floats | None = None  # the edges of the band, which `band.with_band` adds after the last stage
    upper: Floats | None = None
    notes: tuple[str, ...] = ()
    levels: tuple[Level, ...] = ()
    freedom: float | None = None  # effective parameters per point, where the method knows them
    snr: float = 0.0
    layout: Layout = field(default_factory=lambda: Layout(0))
    x: AnyArray | None = None  # of each row that was smoothed
    data: Floats = field(default_factory=lambda: np.empty(0))  # what the curve is to be compared with, per row
    outliers: Bools | None = None  # the values of `data` that were left out
    records: tuple[object, ...] = ()

    def record(self, kind: type[Record]) -> Record:
        """Return a stage's record. Its defaults stand for a stage that did nothing."""
        return next((each for each in self.records if isinstance(each, kind)), None) or kind()

    def with_record(self, record: object) -> Self:
        return replace(self, records=(record, *self.records))

    def with_notes(self, *notes: str) -> Self:
        return replace(self, notes=(*self.notes, *notes))

    def with_outliers(self, marks: Bools) -> Self:
        return replace(self, outliers=marks if self.outliers is None else marks | self.outliers)

    def used_data(self) -> Floats:
        """Return the data with NaN where a value was left out."""
        return self.data if self.outliers is None else np.where(self.outliers, np.nan, self.data)


class Offer(NamedTuple):
    """A change of the settings that a stage's search proposes. The likeliest few become the result's suggestions."""

    text: str  # a few plain words
    changes: Mapping[str, Any]
    likelihood: float  # roughly, the chance that it is what the user wants


NextStage = Callable[[StageInput], Curve]  # runs the stages below
Stage = Callable[[StageInput, NextStage, Progress], Curve]
