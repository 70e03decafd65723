"""Spikes: runs of a few points that leave the series abruptly and come straight back, as cosmic rays do."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.noise.level import widened
from asyshrink_gui.core.stages.outliers.jumps import jumps_and_noise
from asyshrink_gui.core.stages.outliers.spike_shape import MARGIN, MIN_SHARE, is_resolved_peak, spike_points
from asyshrink_gui.progress import Progress

_MAX_WIDTH = 8  # points
# In standard deviations of a step: a spike begins and ends with an edge, and holds at least one clear jump.
_MIN_EDGE, _CLEAR_JUMP = 2.5, 3.5
_MIN_BEATS, _MIN_SPIKY_BEATS = 5, 12  # that show a steady pace; the second where every one looks like a spike
_NEARBY_EVENTS = 30


def find_spikes(values: Floats, min_height: float, cautious: bool, progress: Progress) -> Bools:
    """Each pair of opposite jumps that lie close together is a candidate, which its shape then decides."""
    from scipy.ndimage import median_filter

    values = (values - values[0]) / np.ptp(values)
    # Margins at the level of each end let a spike there be found like any other. A steep end has no level.
    ends = [end[0] if np.ptp(end[2:]) > abs(end[0] - end[2]) / 3 else end[2] for end in (values[:7], values[:-8:-1])]
    jumps, noise = jumps_and_noise(values)
    jumps, noise = np.pad(jumps, MARGIN), np.pad(noise, MARGIN, "edge")
    jumps[MARGIN - 1], jumps[-MARGIN] = values[0] - ends[0], ends[1] - values[-1]
    values = np.pad(values, MARGIN, constant_values=ends)
    sizes = np.abs(jumps) / (math.sqrt(2) * noise)
    # A candidate is judged against surroundings without their own spikes, or close ones would hide each other.
    level = np.append(0, np.cumsum(jumps))
    offsets = level - median_filter(level, 5)
    surroundings = values - offsets * (np.abs(offsets) > min_height * np.append(noise, noise[-1]))
    edges = np.flatnonzero((sizes > _MIN_EDGE) & widened(sizes > _CLEAR_JUMP, _MAX_WIDTH)).tolist()
    marks, done = np.zeros(len(values), bool), 0
    for place, edge in enumerate(edges):
        progress(place / len(edges))
        for end in reversed(edges[place + 1 : place + _MAX_WIDTH + 1]):
            if edge < done or end - edge > _MAX_WIDTH or jumps[end] * jumps[edge] > 0:
                continue
            run = surroundings[edge + 1 - MARGIN : end + 1 + MARGIN].copy()
            run[MARGIN:-MARGIN] = values[edge + 1 : end + 1]
            points = spike_points(run, float(noise[edge]), min_height)
            if points is None:
                continue
            done = end
            if (not cautious and points.sum() <= 2) or not is_resolved_peak(run, float(noise[edge])):
                marks[edge + 1 : end + 1] = points
                # A faint shoulder on either side goes with it.
                for point, outer, inner in ((edge, edge - 1, edge), (end + 1, end + 1, end)):
                    marks[point] |= sizes[outer] > _CLEAR_JUMP and jumps[outer] / jumps[inner] > MIN_SHARE
    if cautious:
        marks = _without_beats(marks, np.where(sizes > _CLEAR_JUMP, np.abs(jumps), 0))
    return marks[MARGIN:-MARGIN]


def _without_beats(marks: Bools, jumps: Floats) -> Bools:
    """Unmark what comes back alike at a steady pace, as heartbeats do in a coarse recording."""
    bounds = np.flatnonzero(np.diff(widened(jumps > 0, _MAX_WIDTH // 2), prepend=False, append=False))
    starts, stops = bounds[::2], bounds[1::2]
    if len(starts) < _MIN_BEATS:
        return marks
    sizes, marked = np.maximum.reduceat(jumps, starts), np.add.reduceat(marks, starts)
    for event in np.flatnonzero(marked).tolist():
        near = np.arange(max(event - _NEARBY_EVENTS, 0), min(event + _NEARBY_EVENTS, len(starts)))
        alike = near[np.abs(np.log(sizes[near] / sizes[event])) < 0.5]
        if len(alike) >= (_MIN_SPIKY_BEATS if marked[alike].all() else _MIN_BEATS) and marked[alike].max() > 1:
            intervals = np.diff(starts[alike])
            if np.median(np.abs(intervals / np.median(intervals) - 1)) < 0.12:
                marks[starts[event] : stops[event] + 1] = False
    return marks
