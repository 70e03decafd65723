"""What smoothing a series gives."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.measures.baseline.measure import Baseline
from asyshrink_gui.core.measures.derivative.rate import Derivative
from asyshrink_gui.core.measures.peaks.peak import Peak, Peaks
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.method.filters import FilterSizes
from asyshrink_gui.core.stages.outliers.left_out import LeftOut
from asyshrink_gui.core.stages.placing.bins import RowNoise
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.placing.rows import UsedRows
from asyshrink_gui.core.stages.scale.angles import FULL_TURN, wrapped
from asyshrink_gui.core.stages.scale.bounds import Bounds
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.core.steps import Step
from asyshrink_gui.core.suggestions import Suggestion, suggest


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """A smoothed series, under its public names. Each array has one value per row of the input, in its order."""

    curve: Curve  # internal: all that came back from the stages
    settings: Settings
    steps: tuple[Step, ...] = ()  # internal: what a result for other settings can take over

    def __repr__(self) -> str:
        return f"Result(smoothed={self.smoothed!r}, sigma={self.sigma!r}, notes={self.notes!r})"

    @property
    def smoothed(self) -> Floats:
        return self.curve.smoothed

    @property
    def lower(self) -> Floats | None:
        return self.curve.lower

    @property
    def upper(self) -> Floats | None:
        return self.curve.upper

    @property
    def notes(self) -> tuple[str, ...]:
        return self.curve.notes

    @property
    def sigma(self) -> float:
        """The noise's standard deviation; of the logarithms, where those were smoothed."""
        return self.curve.record(RowNoise).sigma

    @property
    def snr(self) -> float:
        """The data's standard deviation over sigma, as in the paper."""
        return self.curve.snr

    @cached_property
    def filled(self) -> Bools:
        """True where the value was missing."""
        return np.isnan(self.curve.data)

    @cached_property
    def outliers(self) -> Bools:
        """True where a value was left out: as a spike, as a glitch or by the user."""
        return self._or_none_marked(self.curve.outliers)

    @cached_property
    def left_out(self) -> Bools:
        """True where a value was left out by the user."""
        return self._or_none_marked(self.curve.record(LeftOut).marks)

    @property
    def rows(self) -> slice | Indices:
        """Of the input, where a range was used."""
        return self.curve.record(UsedRows).rows

    @property
    def followed(self) -> str:
        """The order of "x", that of the "rows", or "groups" of rows that share a few values of x."""
        return self.curve.record(Order).followed

    @property
    def nonnegative(self) -> bool:
        return self.curve.record(Bounds).zero

    @property
    def filter_sizes(self) -> Mapping[str, Value]:
        return self.curve.record(FilterSizes).values

    @property
    def baseline(self) -> Floats | None:
        """`smoothed` includes it."""
        return self.curve.record(Baseline).values

    @property
    def derivative(self) -> Floats | None:
        return self.curve.record(Derivative).values

    @property
    def derivative_lower(self) -> Floats | None:
        return self.curve.record(Derivative).lower

    @property
    def derivative_upper(self) -> Floats | None:
        return self.curve.record(Derivative).upper

    @property
    def peaks(self) -> tuple[Peak, ...] | None:
        """In the order of x, where they were asked for."""
        return self.curve.record(Peaks).found

    @property
    def integrals(self) -> tuple[Peak, ...]:
        """The ranges that were integrated above the baseline, each with its `limits`, `area` and `area_error`."""
        return self.curve.record(Peaks).ranges

    @property
    def noise(self) -> str:
        """The kind of noise that was found or chosen: "white", "varying" or "correlated"."""
        return self.curve.noise.kind

    @cached_property
    def suggestions(self) -> tuple[Suggestion, ...]:
        """At most three other readings of the series, the likeliest first. They are found on first use."""
        return suggest(self.curve, self.settings)

    @property
    def sampling(self) -> Sampling:
        return sampling_of(self.curve.layout, self.settings.rate)

    @cached_property
    def residual(self) -> Floats:
        """The data less the smoothed curve, and 0 where a value was missing."""
        return np.where(self.filled, 0.0, self.difference(self.curve.data))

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
        return self.curve.data

    def level_bins(self, level: Level) -> Floats:
        """Return where each coefficient of a level is centred, in bins of the layout."""
        bins = level.first_position + level.spacing * np.arange(len(level.before), dtype=float)
        count = self.curve.layout.count
        return np.clip(bins % count if self.settings.boundary == "periodic" else bins, 0, count - 1)

    def level_places(self, level: Level) -> Floats:
        """Return the x of each coefficient of a level, as a number."""
        bins, places = self.level_bins(level), self.curve.layout.places
        if places is None:
            return bins
        before = np.minimum(bins.astype(np.intp), len(places) - 2)
        between: Floats = places[before] + (bins - before) * (places[before + 1] - places[before])
        return between

    def level_noise(self, level: Level) -> Floats | float:
        """Return the factor that takes a level's coefficients to the units of what was smoothed."""
        profile = self.curve.noise.profile
        return level.sigma * (1.0 if profile is None else profile[self.level_bins(level).astype(np.intp)])

    def _or_none_marked(self, marks: Bools | None) -> Bools:
        return np.zeros(len(self.smoothed), bool) if marks is None else marks
