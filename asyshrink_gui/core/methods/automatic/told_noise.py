"""Holds the noise that the network found to what the user says of it."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.transform import Transform


def level_sizes(sizes: Floats, transform: Transform) -> Floats:
    variances = [level.mean(axis=1) for level in transform.by_level(np.exp(2 * sizes))]
    return np.asarray(np.log(np.stack(variances, axis=1)) / 2)


def shortfall(sizes: Floats, batch: Batch, transform: Transform) -> Floats:
    """Return what to add to the size of the noise in each tile, so that it is as the user says.

    All rows must have been told the same kind of noise.
    """
    white, varying, _ = batch.kind[0]
    if not (white or varying) and np.isnan(batch.sigma).all() and np.isnan(batch.level_sigmas).all():
        return np.zeros_like(sizes)
    wanted = sizes
    if white:
        wanted = np.broadcast_to(np.median(sizes[:, : transform.tiles[0]], axis=1, keepdims=True), sizes.shape)
    own = level_sizes(wanted, transform)
    levels = np.broadcast_to(own[:, :1], own.shape) if varying else own
    levels = levels + np.nan_to_num(batch.sigma - np.log(np.exp(2 * levels) @ transform.level_shares) / 2)[:, None]
    levels = np.where(np.isnan(batch.level_sigmas), levels, batch.level_sigmas)
    return np.asarray(wanted - sizes + np.repeat(levels - own, transform.tiles, axis=1), np.float32)
