"""Leaves isolated spikes out, when asked to."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_SPIKE = 5.0  # standard deviations


def without_spikes(given: Given, onward: Onward, progress: Progress) -> Curve:
    if not given.settings.outliers:
        return onward(given)
    spikes = find_spikes(given.values)
    curve = onward(replace(given, values=np.where(spikes, np.nan, given.values)))
    return curve.without(spikes).noted(tr("Isolated spikes that were left out: {count}.", count=int(spikes.sum())))


def find_spikes(values: Floats) -> Bools:
    """Mark runs of one or two values that stand far from their neighbours. A step is no spike."""
    from scipy.ndimage import median_filter

    present = ~np.isnan(values)
    known = values[present]
    steps = np.abs(np.diff(known, append=known[-2]))
    usual = float(np.median(steps))
    if usual == 0 and np.mean(steps > 0) > 0.05:
        # In coarsely rounded data a single step of the last digit is no spike.
        usual = float(steps[steps > 0].min()) / 2
    # Where the series is steep or noisier, the bar is higher.
    spread = np.maximum(median_filter(steps, 31, mode="reflect"), usual) / (0.6745 * np.sqrt(2))
    spikes = np.zeros(len(values), bool)
    spikes[present] = np.abs(known - median_filter(known, 5, mode="mirror")) > _SPIKE * spread
    return spikes
