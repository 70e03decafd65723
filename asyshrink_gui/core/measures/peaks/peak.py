"""A row of the table of peaks."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.measurement import DerivedSeries
from asyshrink_gui.core.measures.peaks.shapes import SHAPES, Component
from asyshrink_gui.core.series.positions import as_numbers

MEASURED, RANGE = (
    "measured",
    "range",
)  # in place of a shape: taken from the data itself; and a range that was integrated


@dataclass(frozen=True)
class Peak:
    """A dip has a negative height and area. Each error is a standard error."""

    position: float | np.datetime64
    height: float
    width: float  # at half the height; NaN where neighbours hide both sides
    area: float
    position_error: float
    height_error: float
    width_error: float
    area_error: float
    overlaps: bool  # whether a neighbour reaches under it
    added: bool  # by the user
    unit: float = field(default=1.0, repr=False)  # of the width, in that of `place`: for dates, the seconds in it
    shape: str = MEASURED
    name: str = ""
    unresolved: bool = False  # whether it may be two peaks, or cannot be told from its neighbour
    limits: tuple[float, float] | None = None  # of the stretch that it covers, as plain numbers like `place`
    # Of a fitted peak, to draw it: the centre, half-width and height of its component, and then its form.
    parameters: tuple[float, ...] = field(default=(), repr=False)

    @property
    def place(self) -> float:
        """The position as a plain number."""
        return float(as_numbers(np.array([self.position]))[0])

    def values(self, places: Floats) -> Floats:
        """Return a fitted peak by itself, above the baseline."""
        centre, half_width, height, *form = self.parameters
        return Component(centre, half_width, height, SHAPES[self.shape], tuple(form)).values(places)

    def with_lengths_times(self, factor: float) -> "Peak":
        """Return the same peak with its width, its area and their errors in another unit of x."""
        lengths = ("width", "area", "position_error", "width_error", "area_error")
        scaled: dict[str, Any] = {name: getattr(self, name) * factor for name in lengths}
        return replace(self, **scaled)


@dataclass(frozen=True, eq=False)
class Peaks(DerivedSeries):
    """`values` is the sum of the baseline and the fitted peaks, and NaN where peaks were measured directly."""

    found: tuple[Peak, ...] | None = None
    ranges: tuple[
        Peak, ...
    ] = ()  # those that the user integrates. The position is the middle, and the width the length
