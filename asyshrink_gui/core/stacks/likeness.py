"""Compares the curves of a stack: which are unlike the rest, and which are so alike that their mean stands for them."""

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.stacks.noise import top_directions

_DIMENSIONS, _MAX_SAMPLED = 10, 300
_MIN_COUNT = 5  # with fewer series, none is unlike "the rest"
_MIN_RATIO = 4.0  # of a series' distance from its nearest neighbour to that which nine in ten keep within
_MIN_DISTANCE = 0.5  # the root mean square difference, in units of the noise


def embedded(curves: Floats) -> Floats:
    """Return a few numbers for each curve, whose distances are about the curves' root mean square differences."""
    curves = np.nan_to_num(curves - np.nanmedian(curves[:: len(curves) // _MAX_SAMPLED + 1], axis=0))
    shapes = top_directions(curves[:: len(curves) // _MAX_SAMPLED + 1].T, _DIMENSIONS)[0]
    scores = curves @ np.linalg.qr(shapes)[0]
    rest = np.maximum(np.einsum("ij,ij->i", curves, curves) - np.sum(np.square(scores), axis=1), 0)
    return np.asarray(np.column_stack([scores, np.sqrt(rest)]) / np.sqrt(curves.shape[1]))


def unlike_the_rest(places: Floats) -> Indices:
    """`places` are embedded curves, in units of the typical noise."""
    if len(places) < _MIN_COUNT:
        return np.empty(0, np.intp)
    # A few failed runs may be alike, so in a large stack the nearest two or three do not count.
    distances = scipy.spatial.KDTree(places).query(places, [2 + min(len(places) // 20, 2)])[0][:, 0]
    usual = np.quantile(distances, 0.9 if len(places) > 20 else 0.75, method="lower")
    return np.flatnonzero(distances > max(_MIN_RATIO * usual, _MIN_DISTANCE))


def alike_groups(places: Floats, count: int) -> list[Indices]:
    """Sort the series into so many groups, around the ones that lie farthest apart."""
    seeds = [np.linalg.norm(places - places.mean(axis=0), axis=1).argmax()]
    distances = [np.linalg.norm(places - places[seeds[0]], axis=1)]
    while len(seeds) < count and (nearest := np.min(distances, axis=0)).max() > 0:
        seeds.append(nearest.argmax())
        distances.append(np.linalg.norm(places - places[seeds[-1]], axis=1))
    return [np.flatnonzero(np.argmin(distances, axis=0) == group) for group in range(len(seeds))]
