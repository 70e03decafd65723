"""Leaves out cosmic rays, dropouts and saturated runs, when asked to."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.core.series.glitches.finding import find_glitches
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr


def without_glitches(given: Given, onward: Onward, progress: Progress) -> Curve:
    if not given.settings.glitches:
        return onward(given)
    found = find_glitches(given.values, progress=progress)
    marks = found.spikes | found.dropouts | found.saturated
    if not marks.any():
        return onward(given).noted(tr("No glitches were found."))
    note = tr(
        "Points left out as glitches: {spikes} in spikes, {dropouts} in dropouts and {saturated} in saturated runs.",
        **{kind: int(each.sum()) for kind, each in found._asdict().items()},
    )
    return onward(replace(given, values=np.where(marks, np.nan, given.values))).without(marks).noted(note)
