"""Where each row sits in the evenly spaced sample that a method needs."""

from dataclasses import dataclass, field

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices


@dataclass(frozen=True, eq=False)
class Layout:
    count: int
    cell: Indices | None = None  # of each row; None where rows are cells
    places: Floats | None = None  # the x of each cell, as a number; None where there is no x
    drift: Floats | None = None  # for uneven x: from each cell's x to where it would be among even steps
    after_gaps: Indices = field(default_factory=lambda: np.empty(0, np.intp))  # cells that end a long gap
    notes: tuple[str, ...] = ()
    dated: bool = False  # `places` are then seconds

    def gather(self, values: Floats) -> tuple[Floats, float]:
        """Return each cell's mean, NaN for none, and the typical number of values in a mean."""
        if self.cell is None:
            return values, 1.0
        present = ~np.isnan(values)
        counts = np.bincount(self.cell[present], minlength=self.count)
        sums = np.bincount(self.cell[present], values[present], self.count)
        means = np.divide(sums, counts, out=np.full(self.count, np.nan), where=counts > 0)
        return means, float(1 / np.mean(1 / counts[counts > 0]))

    def scatter(self, per_cell: AnyArray) -> AnyArray:
        return per_cell if self.cell is None else per_cell[self.cell]
