"""Short runs that leave the series abruptly and come straight back, as cosmic rays do."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.noise.level import widened
from asyshrink_gui.core.series.glitches.jumps import jumps_and_noise
from asyshrink_gui.core.series.glitches.shapes import AROUND, is_bell, ray_points
from asyshrink_gui.progress import Progress

_WIDEST = 8  # points
_EDGE, _SURE = 2.5, 4.0  # standard deviations of a step; a ray begins and ends with the first, and holds the second
_FEWEST_BEATS, _MANY_BEATS = 5, 12
_NEARBY_EVENTS = 30


def find_rays(values: Floats, least_height: float, progress: Progress) -> Bools:
    values = (values - values[0]) / np.ptp(values)
    # Margins at the level of each end let a ray there be found like any other. A steep end has no level.
    ends = [end[0] if np.ptp(end[2:]) > abs(end[0] - end[2]) / 8 else end[2] for end in (values[:7], values[:-8:-1])]
    jumps, noise = jumps_and_noise(values)
    jumps, noise = np.pad(jumps, AROUND), np.pad(noise, AROUND, "edge")
    jumps[AROUND - 1], jumps[-AROUND] = values[0] - ends[0], ends[1] - values[-1]
    values = np.pad(values, AROUND, constant_values=ends)
    sizes = np.abs(jumps) / (math.sqrt(2) * noise)
    edges = np.flatnonzero((sizes > _EDGE) & widened(sizes > _SURE, _WIDEST)).tolist()
    marks, done = np.zeros(len(values), bool), 0
    for place, edge in enumerate(edges):
        progress(place / len(edges))
        for end in reversed(edges[place + 1 : place + _WIDEST + 1]):
            if edge < done or end - edge > _WIDEST or jumps[end] * jumps[edge] > 0:
                continue
            run = values[edge + 1 - AROUND : end + 1 + AROUND]
            points = ray_points(run, float(noise[edge]), least_height)
            if points is None:
                continue
            done = end + 1
            if not is_bell(run, float(noise[edge])):
                marks[edge + 1 : done] = points
                # A faint shoulder on either side goes with it.
                for point, outer, inner in ((edge, edge - 1, edge), (done, done, end)):
                    marks[point] |= sizes[outer] > _EDGE and jumps[outer] * jumps[inner] > 0
    return _without_beats(marks, np.where(sizes > _SURE, np.abs(jumps), 0))[AROUND:-AROUND]


def _without_beats(marks: Bools, jumps: Floats) -> Bools:
    """Unmark what comes back alike at a steady pace, as heartbeats do in a coarse recording."""
    bounds = np.flatnonzero(np.diff(widened(jumps > 0, _WIDEST // 2), prepend=False, append=False))
    starts, stops = bounds[::2], bounds[1::2]
    if len(starts) < _FEWEST_BEATS:
        return marks
    sizes, marked = np.maximum.reduceat(jumps, starts), np.add.reduceat(marks, starts)
    for event in np.flatnonzero(marked).tolist():
        near = np.arange(max(event - _NEARBY_EVENTS, 0), min(event + _NEARBY_EVENTS, len(starts)))
        alike = near[np.abs(np.log(sizes[near] / sizes[event])) < 0.5]
        # A few that all look like rays are rays, however evenly they fell.
        if len(alike) >= (_MANY_BEATS if marked[alike].all() else _FEWEST_BEATS) and marked[alike].max() > 1:
            intervals = np.diff(starts[alike])
            if np.median(np.abs(intervals / np.median(intervals) - 1)) < 0.12:
                marks[starts[event] : stops[event] + 1] = False
    return marks
