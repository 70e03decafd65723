"""Leaves out spikes, when asked to, and with `glitches` also dropouts and saturated runs."""

from asyshrink_gui.arrays import Bools
from asyshrink_gui.core.stages.outliers.search import find_in_groups, find_outliers
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def without_outliers(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if not (given.settings.outliers or given.settings.glitches):
        return next_stage(given)
    marks, note = _search(given, progress)
    return next_stage(given.without(marks)).with_outliers(marks).with_notes(note)


def _search(given: StageInput, progress: Progress) -> tuple[Bools, str]:
    settings = given.settings
    if given.groups is not None:
        marks = find_in_groups(given.values, given.groups)
        return marks, tr("Values far from the rest at their x that were left out: {count}.", count=int(marks.sum()))
    found = find_outliers(given.values, flat_runs=settings.glitches, cautious=not settings.outliers, progress=progress)
    marks = found.spikes | found.dropouts | found.saturated
    if not settings.glitches:
        return marks, tr("Isolated spikes that were left out: {count}.", count=int(marks.sum()))
    if not marks.any():
        return marks, tr("No glitches were found.")
    return marks, tr(
        "Points left out as glitches: {spikes} in spikes, {dropouts} in dropouts and {saturated} in saturated runs.",
        **{kind: int(each.sum()) for kind, each in found._asdict().items()},
    )
