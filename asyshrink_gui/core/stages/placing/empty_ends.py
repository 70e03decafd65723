"""Lets Automatic leave the curve empty where a series had not begun, or had long ended."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, DerivedSeries, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# A run of missing values at an end is still continued if it is within either of these.
_MAX_CONTINUED_ROWS, _MAX_CONTINUED_SHARE = 8, 0.1


def empty_beyond_the_data(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    curve = next_stage(given)
    if (
        given.settings.method != "auto"
        or curve.record(Order).followed == "groups"
        or not (missing := np.isnan(given.values)).any()
    ):
        return curve
    layout = curve.layout
    bins = np.arange(len(missing)) if layout.row_bins is None else layout.row_bins
    first, last, most = (
        bins[~missing].min(),
        bins[~missing].max(),
        max(_MAX_CONTINUED_ROWS, _MAX_CONTINUED_SHARE * layout.count),
    )
    beyond = ((bins < first) & (first > most)) | ((bins > last) & (layout.count - 1 - last > most))
    if not beyond.any():
        return curve

    def emptied(values: Floats) -> Floats:
        return np.where(beyond, np.nan, values)

    records = tuple(
        replace(each, values=emptied(each.values))
        if isinstance(each, DerivedSeries) and each.values is not None
        else each
        for each in curve.records
    )
    note = tr("Rows beyond the first or last value, which were left empty: {count}.", count=int(beyond.sum()))
    return replace(curve.mapped(emptied), records=records).with_notes(note)
