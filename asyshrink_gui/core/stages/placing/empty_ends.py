"""Lets Automatic leave the curve empty where a series had not begun, or had long ended."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Bools
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress

# A run of missing values at an end is still continued if it is within either of these.
_MAX_CONTINUED_ROWS, _MAX_CONTINUED_SHARE = 8, 0.1


@dataclass(frozen=True, eq=False)
class EmptyEnds:
    rows: Bools | None = None  # they are emptied once all is measured, since the measures need a curve without holes


def with_empty_ends_marked(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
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
    return curve.with_record(EmptyEnds(beyond)) if beyond.any() else curve
