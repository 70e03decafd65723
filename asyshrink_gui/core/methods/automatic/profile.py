"""Checks the network's figures for the noise along a series against the residuals."""

import numpy as np
from scipy.ndimage import uniform_filter1d

from asyshrink_gui.arrays import Bools, Floats

_WINDOW = 1025  # samples, which give a standard deviation to about 2%
_SCATTER = 0.1  # of the logarithms of the network's variances where the noise is steady


def refined_variances(variances: Floats, squares: Floats, present: Bools) -> Floats:
    """Take one step of expectation-maximisation. `squares` are the posterior means of the noise's squares.

    The network tells how the noise changes from value to value, and the residuals tell its size over a long stretch.
    """
    logs = np.log(variances)
    changes = logs - (trend := _local_mean(logs))
    changes *= 1 - _SCATTER**2 / np.maximum(_local_mean(np.square(changes)), _SCATTER**2)
    steadied = np.exp(trend + changes)
    counted = np.where(present, 1, 1 / _WINDOW)  # deep in a gap the network's figure stands
    ratios = np.where(present, squares / steadied, 1)
    return np.asarray(steadied * _local_mean(counted * ratios) / _local_mean(counted))


def _local_mean(values: Floats) -> Floats:
    return np.asarray(uniform_filter1d(uniform_filter1d(values, _WINDOW), _WINDOW))
