"""Finds every kind of glitch in a series."""

from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.series.glitches.flat_runs import find_flat_runs
from asyshrink_gui.core.series.glitches.rays import find_rays
from asyshrink_gui.progress import Progress, unwatched

_FEWEST = 12  # values; among fewer, nothing is out of the ordinary


class Glitches(NamedTuple):
    spikes: Bools
    dropouts: Bools
    saturated: Bools


def find_glitches(values: Floats, least_height: float = 6.0, progress: Progress = unwatched) -> Glitches:
    """A spike counts from `least_height` standard deviations of the noise around it."""
    found, rest = Glitches(*np.zeros((3, len(values)), bool)), ~np.isnan(values)
    if np.count_nonzero(rest) < _FEWEST or np.ptp(values[rest]) == 0:
        return found
    found.dropouts[rest], found.saturated[rest] = find_flat_runs(values[rest])
    rest &= ~(found.dropouts | found.saturated)
    if np.count_nonzero(rest) >= _FEWEST:
        found.spikes[rest] = find_rays(values[rest], least_height, progress)
    return found
