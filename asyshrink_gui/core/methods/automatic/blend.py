"""Blends the bases' curves. Fast and slow waves each have shares of their own, since each may suit another basis."""

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Array, Backend

# Each range of frequencies after the fastest: the width in samples of the Gaussian filter that passes it and all that
# is slower, and the level from which the network sets its shares.
SLOWER_RANGES = ((1.3, 2), (4.0, 3), (13.0, 5))


def blended(series: Array, shares: Array, periodic: bool, backend: Backend) -> Array:
    """`series` is [row, basis, sample], and `shares` is [row, range, basis, sample]. Return [row, sample]."""
    mode = "wrap" if periodic else "reflect"

    def low_pass(values: Floats, number: int) -> Floats:
        return np.asarray(scipy.ndimage.gaussian_filter1d(values, SLOWER_RANGES[number][0], mode=mode, truncate=3))

    def joined(blends: Floats) -> Floats:
        # Each blend takes over from the one before in what its filter passes, so equal blends come out unchanged.
        changes = np.diff(blends, axis=1).swapaxes(0, 1)
        return np.asarray(sum((low_pass(each, number) for number, each in enumerate(changes)), blends[:, 0]))

    def split(gradient: Floats) -> Floats:
        slower = [low_pass(gradient, number) for number in range(shares.shape[1] - 1)]
        return -np.diff(np.stack([gradient, *slower, 0 * gradient], axis=1), axis=1)

    return backend.linear((shares * series[:, None]).sum(2), joined, split)
