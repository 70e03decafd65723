"""Decides what the curve follows: x, the rows of a sweep, or groups of rows that share an x."""

from dataclasses import replace

from asyshrink_gui.core.series.groups import few_groups, is_coarse_clock
from asyshrink_gui.core.series.sweeps import is_sweep
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def in_its_order(given: Given, onward: Onward, progress: Progress) -> Curve:
    x, follow = given.x, given.settings.follow
    if x is None:
        return onward(given)

    def along_the_rows(*notes: str) -> Curve:
        return replace(onward(replace(given, x=None)), x=x, followed="rows").noted(*notes)

    if follow == "rows":
        return along_the_rows()
    if follow is None and is_sweep(x):
        return along_the_rows(tr("x goes out and comes back, so the rows were smoothed in their own order, as a loop."))
    groups = few_groups(x)
    if groups is not None and (not groups.any() or (follow is None and is_coarse_clock(given.values, groups))):
        return along_the_rows(tr("x hardly changes, so the rows were smoothed in their own order."))
    return replace(onward(replace(given, groups=groups)), x=x)
