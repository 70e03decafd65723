"""Finds the top or the shoulder that a click on the plot is meant for."""

from collections.abc import Sequence

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.peak import Peak

# The curve's bends are judged at this share of the distance within which a click counts.
_BEND_SCALE = 0.25


def top_near(x: Floats, heights: Floats, place: float, reach: float, listed: Sequence[Peak], noise: float = 0) -> float:
    """Return where the curve bends most within reach of the place, apart from listed peaks; or else the place itself.

    `heights` is the curve above its baseline, along rising x. A bend that is lower than `noise` is no top.
    """
    near = slice(*np.searchsorted(x, [place - 3 * reach, place + 3 * reach]))
    x, heights = x[near], np.nan_to_num(heights[near])
    is_close = np.abs(x - place) <= reach
    if is_close.sum() < 3:
        return place
    sign = np.sign(heights[is_close].sum())
    slopes = np.gradient(scipy.ndimage.gaussian_filter1d(heights, _BEND_SCALE * is_close.sum() / 2, mode="nearest"))
    bends = -sign * np.gradient(slopes)
    is_top = is_close & (np.abs(heights) >= noise) & (bends > 0) & (bends == scipy.ndimage.maximum_filter1d(bends, 3))
    for peak in listed:
        is_top &= ~(np.abs(x - peak.place) < peak.width * peak.unit / 4)
    return float(x[np.where(is_top, bends, -np.inf).argmax()]) if is_top.any() else place
