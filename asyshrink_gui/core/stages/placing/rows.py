"""Checks the series, and keeps the rows in the range to use."""

from dataclasses import dataclass, field, replace

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.core.series.checks import MIN_POINTS, checked_errors, checked_positions, checked_values
from asyshrink_gui.core.series.positions import rows_in_range
from asyshrink_gui.core.stages.placing.ties import with_rounding_undone
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class UsedRows:
    rows: slice | Indices = field(default_factory=lambda: slice(None))  # of the input


def chosen_rows(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    y, x, ends = given.values, given.x, given.settings.x_range
    if ends is None:
        values = checked_values(y)
        x = None if x is None else with_rounding_undone(checked_positions(x, len(values)))
        return next_stage(replace(given, values=values, x=x, errors=checked_errors(given.errors, len(values))))
    y = np.ravel(np.asanyarray(y))
    positions = with_rounding_undone(checked_positions(np.arange(len(y)) if x is None else x, len(y)))
    rows = rows_in_range(positions, ends)
    if len(rows) < MIN_POINTS:
        raise DataError(tr("The range to use holds {count} points. Widen it to at least 8.", count=len(rows)))
    errors = checked_errors(given.errors, len(y))
    given = replace(
        given, values=checked_values(y[rows]), x=positions[rows], errors=None if errors is None else errors[rows]
    )
    return next_stage(given).with_record(UsedRows(rows))
