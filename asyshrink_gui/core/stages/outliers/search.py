"""Finds faulty readings, and tells them from real peaks and steps by their shape."""

from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.stages.outliers.flat_runs import find_flat_runs
from asyshrink_gui.core.stages.outliers.spikes import find_spikes
from asyshrink_gui.progress import Progress, no_progress

_MIN_HEIGHT = 5.0  # standard deviations of the noise
_MIN_VALUES_FOR_FLAT_RUNS = 12


class Outliers(NamedTuple):
    spikes: Bools
    dropouts: Bools
    saturated: Bools


def find_outliers(
    values: Floats,
    min_height: float = _MIN_HEIGHT,
    flat_runs: bool = True,
    cautious: bool = True,
    progress: Progress = no_progress,
) -> Outliers:
    """`cautious` spares spikes that may be signal: pairs that a peak would fit, and beats in a coarse recording."""
    found, rest = Outliers(*np.zeros((3, len(values)), bool)), ~np.isnan(values)
    if flat_runs and np.count_nonzero(rest) >= _MIN_VALUES_FOR_FLAT_RUNS:
        found.dropouts[rest], found.saturated[rest] = find_flat_runs(values[rest])
        rest &= ~(found.dropouts | found.saturated)
    if np.count_nonzero(rest) >= MIN_POINTS and np.ptp(values[rest]) > 0:
        found.spikes[rest] = find_spikes(values[rest], min_height, cautious, progress)
    return found


def find_in_groups(values: Floats, groups: Indices) -> Bools:
    """Mark the values that lie far from the median of their group."""
    marks, present = np.zeros(len(values), bool), ~np.isnan(values)
    members = [np.flatnonzero(present & (groups == group)) for group in np.unique(groups[present])]
    offsets = [values[rows] - np.median(values[rows]) for rows in members]
    usual = median_size(np.concatenate(offsets))
    for rows, own in zip(members, offsets, strict=True):
        if spread := max(usual, median_size(own)) / MAD_OF_NORMAL:
            marks[rows] = np.abs(own) > _MIN_HEIGHT * spread
    return marks
