"""Leaves the curve empty in long gaps if the user asks, and under Automatic far beyond the first or last value."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.series.sampling import bin_positions, sampling_of
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# A run of missing values at an end is still continued if it is within either of these.
_MAX_CONTINUED_ROWS, _MAX_CONTINUED_SHARE = 8, 0.1


@dataclass(frozen=True, eq=False)
class EmptyRows:
    rows: Bools | None = None  # they are emptied once all is measured, since the measures need a curve without holes


def with_empty_rows_marked(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    curve, settings = next_stage(given), given.settings
    missing = np.isnan(given.values)
    if curve.record(Order).followed == "groups" or not (missing.any() or settings.longest_gap):
        return curve
    layout, empty = curve.layout, np.zeros(len(missing), bool)
    bins = np.arange(len(missing)) if layout.row_bins is None else layout.row_bins
    if settings.method == "auto":
        first, last = bins[~missing].min(), bins[~missing].max()
        most = max(_MAX_CONTINUED_ROWS, _MAX_CONTINUED_SHARE * layout.count)
        empty = ((bins < first) & (first > most)) | ((bins > last) & (layout.count - 1 - last > most))
        if empty.any():
            note = tr("Rows beyond the first or last value, which were left empty: {count}.", count=int(empty.sum()))
            curve = curve.with_notes(note)
    if settings.longest_gap is not None:
        places = bin_positions(layout, settings.rate)
        used = ~missing if curve.outliers is None else ~(missing | curve.outliers)
        longest = sampling_of(layout, settings.rate).period(settings.longest_gap)
        inside = in_long_gaps(places[bins], places[np.unique(bins[used])], longest) & ~empty
        curve = curve.with_notes(tr("Rows in long gaps, which were left empty: {count}.", count=int(inside.sum())))
        empty |= inside
    return curve.with_record(EmptyRows(empty)) if empty.any() else curve


def in_long_gaps(places: Floats, known: Floats, longest: float) -> Bools:
    """Mark the places that lie between two neighbours in `known` that are further apart than `longest`."""
    edges = np.r_[min(places.min(), known[0]), known, max(places.max(), known[-1])]
    after = np.searchsorted(known, places) + 1
    # Rounding must not make a gap of exactly that length a longer one, or move a place off its known value.
    slack = 1e-6 * longest
    is_known = (edges[after] - places <= slack) & (after <= len(known)) | (places - edges[after - 1] <= slack) & (
        after > 1
    )
    return np.asarray((edges[after] - edges[after - 1] > longest + slack) & ~is_known)
