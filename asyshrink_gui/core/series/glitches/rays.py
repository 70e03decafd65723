"""Short runs that leave the series abruptly and come straight back, as cosmic rays do."""

import math
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.noise.level import widened
from asyshrink_gui.core.series.glitches.jumps import jumps_and_noise
from asyshrink_gui.progress import Progress

_WIDEST = 8  # points
_EDGE, _SURE = 3.0, 4.0  # standard deviations of a step; a ray begins and ends with the first, and holds the second
_FOOT = 3  # points on either side
_ABRUPT = 6.0  # a ray's height over the slope at its foot, or over the step that it leaves behind
_NARROWEST_PEAK = 2.0  # points at half its height; an instrument resolves nothing narrower
_FEWEST_BEATS = 5


class _Ray(NamedTuple):
    start: int
    stop: int
    height: float  # negative for a dip


def find_rays(values: Floats, least_height: float, progress: Progress) -> Bools:
    values = (values - values[0]) / np.ptp(values)
    # Level margins let a ray at either end be found like any other.
    margin = _FOOT + 1
    jumps, noise = jumps_and_noise(values)
    first, last = np.median(values[:5]), np.median(values[-5:])
    near_ends = values[:2] - first, values[-2:] - last
    values = np.pad(values, margin, constant_values=(first, last))
    jumps, noise = np.pad(jumps, margin), np.pad(noise, margin, "edge")
    for place, (outer, inner), sign in ((margin - 1, near_ends[0], 1), (-margin, near_ends[1][::-1], -1)):
        if abs(outer) > _ABRUPT * abs(inner):
            jumps[place] = sign * outer
    sizes = np.abs(jumps) / (math.sqrt(2) * noise)
    edges = np.flatnonzero((sizes > _EDGE) & widened(sizes > _SURE, _WIDEST)).tolist()
    rays: list[_Ray] = []
    for place, edge in enumerate(edges):
        progress(place / len(edges))
        if rays and edge < rays[-1].stop:
            continue
        for end in edges[place + 1 : place + _WIDEST + 1]:
            if end - edge > _WIDEST:
                break
            if jumps[end] * jumps[edge] > 0 or (sizes[end + 1] > _EDGE and jumps[end + 1] * jumps[end] > 0):
                continue
            if height := _ray_height(values, edge + 1, end + 1, float(noise[edge]), least_height):
                rays.append(_Ray(edge + 1, end + 1, height))
                break
    marks = np.zeros(len(values), bool)
    for ray in _without_beats(rays):
        marks[ray.start : ray.stop] = True
    return marks[margin:-margin]


def _ray_height(values: Floats, start: int, stop: int, noise: float, least_height: float) -> float:
    """Return the height of the run from `start` up to `stop`, or 0 if it is a peak, a step or noise."""
    left, right = values[start - _FOOT - 1 : start], values[stop : stop + _FOOT + 1]
    slope_in, slope_out = (left[-1] - left[0]) / _FOOT, (right[-1] - right[0]) / _FOOT
    slope = (right[0] - left[-1]) / (stop - start + 1)
    rise = values[start - 2 : stop + 2] - (left[-1] + slope * np.arange(-1, stop - start + 3))
    height = float(max(rise[2:-2], key=abs))
    left_behind = abs(slope - (slope_in + slope_out) / 2) * (stop - start + 1)
    if abs(height) < max(least_height * noise, _ABRUPT * abs(slope_in - slope_out) / 2, 2.5 * left_behind):
        return 0.0
    rise /= height
    noise /= abs(height)
    rings = rise.min() < -max(0.15, 4 * noise)
    return 0.0 if rings or _is_bell(rise, noise) else height


def _is_bell(rise: Floats, noise: float) -> bool:
    """Whether a run of height 1, with two points on either side, has the shape of a resolved peak."""
    if rise.sum() < 0.9 * _NARROWEST_PEAK:
        return False
    places, top = np.arange(len(rise)), int(rise.argmax())
    centres = top + np.linspace(-0.75, 0.75, 13)[:, None, None]
    squares = (2 * (places - centres) / (_NARROWEST_PEAK * np.geomspace(1, 3, 16)[:, None])) ** 2
    shapes = np.concatenate([0.5**squares, 1 / (1 + squares), (0.5**squares + 1 / (1 + squares)) / 2])
    shapes = shapes.reshape(-1, len(rise))
    shapes, rise = shapes - shapes.mean(axis=1, keepdims=True), rise - rise.mean()
    misfit = rise @ rise - np.max((shapes @ rise) ** 2 / np.sum(shapes**2, axis=1))
    return bool(misfit / len(rise) < (1.5 * noise) ** 2 + 0.015**2)


def _without_beats(rays: list[_Ray]) -> list[_Ray]:
    """Drop the runs that come back alike at a steady pace, as heartbeats do in a coarse recording."""
    wide = [ray for ray in rays if ray.stop - ray.start > 1]
    if len(wide) < _FEWEST_BEATS:
        return rays
    usual = float(np.median([ray.height for ray in wide]))
    beats = [ray for ray in rays if abs(ray.height - usual) < 0.5 * abs(usual)]
    if len(beats) < _FEWEST_BEATS:
        return rays
    intervals = np.diff([ray.start for ray in beats])
    pace = np.quantile(intervals, 0.3)
    # A beat that was not taken for a ray leaves a double interval.
    counts = np.round(intervals / pace)
    steady = np.mean((np.abs(intervals / pace - counts) < 0.15) & (counts >= 1) & (counts <= 3)) > 0.7
    return sorted(set(rays) - set(beats)) if steady else rays
