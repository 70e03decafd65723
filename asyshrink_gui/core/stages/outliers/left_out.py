"""Smooths without the rows that are known beforehand to be left out. The curve still passes through them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Bools
from asyshrink_gui.core.series.checks import MIN_POINTS, check_enough_present
from asyshrink_gui.core.series.positions import is_dated, rows_in_range
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class LeftOut:
    marks: Bools | None = None  # the values in the user's ranges


def without_ranges(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    values, ranges = given.values, given.settings.leave_out
    if not ranges:
        return next_stage(given)
    x = np.arange(len(values), dtype=float) if given.x is None else given.x
    present, marks = ~np.isnan(values), np.zeros(len(values), bool)
    for ends in ranges:
        progress(0)
        if isinstance(ends[0], str) != is_dated(x):
            raise SettingsError(tr("The ranges to leave out must be dates for a dated series, and numbers otherwise."))
        marks[rows_in_range(x, ends)] = True
    marks &= present
    count, total = int(marks.sum()), int(present.sum())
    if count and total - count < MIN_POINTS:
        raise SettingsError(
            tr(
                "{count} of the {total} values are left out. At least 8 must stay, so leave out from 0 to {most}.",
                count=count,
                total=total,
                most=max(total - MIN_POINTS, 0),
            )
        )
    curve = without_marked(marks, given, next_stage).with_record(LeftOut(marks))
    return curve.with_notes(tr("Points that you left out: {count}.", count=count))


def without_zeros(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    """A dropout to zero has no logarithm, so it must go before the search for glitches can see it."""
    if not given.settings.glitches or given.settings.scale not in ("log", "returns"):
        return next_stage(given)
    if not (zeros := given.values == 0).any():
        return next_stage(given)
    check_enough_present(int(np.count_nonzero(np.abs(given.values) > 0)))
    return without_marked(zeros, given, next_stage).with_notes(
        tr("Zeros that were left out: {count}.", count=int(zeros.sum()))
    )


def describe_left_out(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if (marks := curve.record(LeftOut).marks) is not None and marks.any():
        yield tr("Points that were excluded by hand: {count}.", count=int(marks.sum()))


def without_marked(marks: Bools, given: StageInput, next_stage: NextStage) -> Curve:
    curve = next_stage(given.without(marks)).with_outliers(marks)
    return curve if given.settings.scale == "returns" else replace(curve, data=given.values)
