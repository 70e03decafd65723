"""Lets Automatic leave the curve empty where a series had not begun, or had long ended."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# A run of missing values at an end is still continued if it is within either of these.
_FEW, _SMALL_SHARE = 8, 0.1


def empty_beyond_the_data(given: Given, onward: Onward, progress: Progress) -> Curve:
    curve = onward(given)
    if given.settings.method != "auto" or curve.followed == "groups" or not (missing := np.isnan(given.values)).any():
        return curve
    layout = curve.layout
    cells = np.arange(len(missing)) if layout.cell is None else layout.cell
    first, last, most = cells[~missing].min(), cells[~missing].max(), max(_FEW, _SMALL_SHARE * layout.count)
    beyond = ((cells < first) & (first > most)) | ((cells > last) & (layout.count - 1 - last > most))
    if not beyond.any():
        return curve

    def emptied(values: Floats) -> Floats:
        return np.where(beyond, np.nan, values)

    baseline, derivative = (None if each is None else emptied(each) for each in (curve.baseline, curve.derivative))
    note = tr("Rows beyond the first or last value, which were left empty: {count}.", count=int(beyond.sum()))
    return replace(curve.mapped(emptied), baseline=baseline, derivative=derivative).noted(note)
