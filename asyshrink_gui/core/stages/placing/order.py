"""Decides what the curve follows: x, the rows of a sweep, or groups of rows that share an x."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.placing.sweeps import is_sweep
from asyshrink_gui.core.stages.placing.ties import few_groups, is_coarse_timestamp
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


@dataclass(frozen=True)
class Order:
    followed: str = "x"  # or "rows", or "groups"


def in_its_order(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    x, follow = given.x, given.settings.follow
    if x is None:
        return next_stage(given)

    def along_the_rows(*notes: str) -> Curve:
        return replace(next_stage(replace(given, x=None)), x=x).with_record(Order("rows")).with_notes(*notes)

    if follow == "rows":
        return along_the_rows()
    if follow is None and is_sweep(x):
        return along_the_rows(tr("x goes out and comes back, so the rows were smoothed in their own order, as a loop."))
    groups = few_groups(x)
    if groups is not None and (not groups.any() or (follow is None and is_coarse_timestamp(given.values, groups))):
        return along_the_rows(tr("x hardly changes, so the rows were smoothed in their own order."))
    return replace(next_stage(replace(given, groups=groups)), x=x).with_record(
        Order("x" if groups is None else "groups")
    )


def describe_order(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if curve.record(Order).followed == "rows":
        yield tr("It was smoothed in the order of acquisition, not of x.")
