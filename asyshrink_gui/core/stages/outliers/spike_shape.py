"""Tells a spike from a peak, a step and a rough stretch. Each function takes a run with its surroundings."""

import numpy as np

from asyshrink_gui.arrays import Bools, Floats

MARGIN = 20  # points on either side of the run
MIN_SHARE = 0.02  # of a spike's height; a lower point is no part of it, however little noise there is
_MIN_EDGE_RATIO = 4.0  # the step onto a spike, over the step before it; a peak has tails
_MIN_EDGE_SHARE = 0.08  # of its height
_MIN_PEAK_WIDTH = 2.0  # points at half its height; an instrument resolves nothing narrower
_FIT_MARGIN = 3  # points on either side, to which a peak is fitted


def spike_points(run: Floats, noise: float, min_height: float) -> Bools | None:
    """Return the points of the run that stand out, or None unless it rises and falls like a spike."""
    left, inside, right = run[:MARGIN], run[MARGIN:-MARGIN], run[-MARGIN:]
    width = len(inside) + 1
    slope = (right[0] - left[-1]) / width
    rise = inside - (left[-1] + slope * np.arange(1, width))
    height = max(rise.max(), rise.min(), key=abs)
    if abs(height) < min_height * noise:
        return None
    rise, noise = rise / height, noise / abs(height)
    before, after = np.diff(left) / height, np.diff(right) / height
    usual = np.sort(np.append(before[-3:], after[:3]))[1:-1].mean()  # a step nearby is no slope
    for edge, tail in ((rise[0], before[-1] - usual), (rise[-1], usual - after[0])):
        if edge < max(_MIN_EDGE_SHARE, _MIN_EDGE_RATIO * (abs(tail) - 2 * noise)):
            return None
    leaves_a_step, rings = abs(slope / height - usual) * width > 0.4, rise.min() < -max(0.15, 4 * noise)
    if leaves_a_step or rings or min_height * _roughness(np.array([left, right]), width // 2) > abs(height):
        return None
    points: Bools = rise > np.clip(min_height * noise, MIN_SHARE, 0.5)
    return points


def _roughness(sides: Floats, reach: int) -> float:
    """Return how far the series nearby strays from a bridge as wide as the run's, as a standard deviation."""
    bends = np.sort(np.abs(sides[:, reach:-reach] - (sides[:, : -2 * reach] + sides[:, 2 * reach :]) / 2), axis=None)
    # The largest are passed over, since they may be another spike's.
    return float(bends[len(bends) * 2 // 3]) / 1.2


def is_resolved_peak(run: Floats, noise: float) -> bool:
    """Whether a resolved peak on a straight line fits the run."""
    run = run[MARGIN - _FIT_MARGIN : _FIT_MARGIN - MARGIN]
    places = np.arange(len(run)) - (len(run) - 1) / 2

    def off_the_line(rows: Floats) -> Floats:
        tilts = np.multiply.outer(rows @ places / (places @ places), places)
        rest: Floats = rows - rows.mean(axis=-1, keepdims=True) - tilts
        return rest

    rise = off_the_line(run)
    offsets = rise - (rise[0] + rise[-1]) / 2
    top = int(np.abs(offsets).argmax())
    if abs(offsets.sum()) < 0.9 * _MIN_PEAK_WIDTH * abs(offsets[top]):
        return False
    centres = places[top] + np.linspace(-0.8, 0.8, 33)[:, None, None]
    squares = (2 * (places - centres) / (_MIN_PEAK_WIDTH * np.geomspace(1, 5, 33)[:, None])) ** 2
    gauss, lorentz = 0.5**squares, 1 / (1 + squares)
    shapes = off_the_line(np.concatenate([gauss, lorentz, (gauss + lorentz) / 2]).reshape(-1, len(run)))
    misfit = rise @ rise - np.max((shapes @ rise) ** 2 / np.sum(shapes**2, axis=1))
    return bool(misfit / len(run) < (1.3 * noise) ** 2 + (0.012 * offsets[top]) ** 2)
