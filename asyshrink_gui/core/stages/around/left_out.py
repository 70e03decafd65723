"""Smooths without the ranges of x that the user left out. The curve still passes through them."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.core.series.checks import FEWEST_POINTS
from asyshrink_gui.core.series.positions import is_dated, rows_in_range
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def without_ranges(given: Given, onward: Onward, progress: Progress) -> Curve:
    values, ranges = given.values, given.settings.leave_out
    if not ranges:
        return onward(given)
    x = np.arange(len(values), dtype=float) if given.x is None else given.x
    present, marks = ~np.isnan(values), np.zeros(len(values), bool)
    for ends in ranges:
        progress(0)
        if isinstance(ends[0], str) != is_dated(x):
            raise SettingsError(tr("The ranges to leave out must be dates for a dated series, and numbers otherwise."))
        marks[rows_in_range(x, ends)] = True
    marks &= present
    count, total = int(marks.sum()), int(present.sum())
    if count and total - count < FEWEST_POINTS:
        raise SettingsError(
            tr(
                "{count} of the {total} values are left out. At least 8 must stay, so leave out from 0 to {most}.",
                count=count,
                total=total,
                most=max(total - FEWEST_POINTS, 0),
            )
        )
    curve = onward(replace(given, values=np.where(marks, np.nan, values))).without(marks)
    data = curve.data if given.settings.scale == "returns" else values
    return replace(curve, data=data, left_out=marks).noted(tr("Points that you left out: {count}.", count=count))
