"""Where each row sits in the evenly spaced sample that a method needs."""

from dataclasses import dataclass, field

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices


@dataclass(frozen=True, eq=False)
class Layout:
    count: int
    row_bins: Indices | None = None  # the bin of each row; None where every row is its own bin, in order
    places: Floats | None = None  # the x of each bin, as a number; None where there is no x
    drift: Floats | None = None  # for uneven x: from each bin's x to where it would be among even steps
    jitter: Floats | None = None  # for nearly even x: how far each bin lies beyond its even place, in steps
    after_gaps: Indices = field(default_factory=lambda: np.empty(0, np.intp))  # bins that end a long gap
    notes: tuple[str, ...] = ()
    dated: bool = False  # `places` are then seconds
    x_unit: str = ""
    uneven: bool = False  # whether the bins distort x: its steps differ, or long gaps were shortened

    def gather(self, values: Floats, weights: Floats | None = None) -> Floats:
        """Return each bin's mean, or NaN where it has no value."""
        if self.row_bins is None:
            return values
        totals = self.bin_weights(values, weights)
        sums = np.bincount(self.row_bins, np.nan_to_num(values if weights is None else values * weights), self.count)
        means: Floats = np.divide(sums, totals, out=np.full(self.count, np.nan), where=totals > 0)
        return means

    def bin_weights(self, values: Floats, weights: Floats | None = None) -> Floats:
        """Return the weight of each bin's mean: the sum of those of its values."""
        own: Floats = np.where(np.isnan(values), 0.0, 1.0 if weights is None else weights)
        return own if self.row_bins is None else np.asarray(np.bincount(self.row_bins, own, self.count), float)

    def scatter(self, per_bin: AnyArray) -> AnyArray:
        return per_bin if self.row_bins is None else per_bin[self.row_bins]
