"""Checks the network's figures for the noise against what the series itself shows."""

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats

_WINDOW = 1025  # samples, which give a standard deviation to about 2%
_SCATTER = 0.1  # of the logarithms of the network's variances where the noise is steady
_MIN_RUNS = 100
_LAGS, _MIN_CORRELATION = (1, 2, 4), 0.1


def refined_variances(variances: Floats, residuals: Floats, errors: Floats, present: Bools) -> Floats:
    """The network tells how the noise changes from value to value, and the residuals bound it over a long stretch.

    The noise's variance is the residuals' plus the curve's. `errors` errs on the safe side of that, by up to twice.
    """
    logs = np.log(variances)
    changes = logs - (trend := _local_mean(logs))
    changes *= 1 - _SCATTER**2 / np.maximum(_local_mean(np.square(changes)), _SCATTER**2)
    steadied = np.exp(trend + changes)
    counted = _local_mean(np.where(present, 1, 1 / _WINDOW))
    # Deep in a gap the network's figure stands.
    removed = _local_mean(np.where(present, np.square(residuals) / steadied, 1 / _WINDOW)) / counted
    kept = _local_mean(np.where(present, np.minimum(errors / steadied, 1), 0)) / counted
    return np.asarray(steadied * np.clip(1, removed + kept / 2, removed + kept))


def bounded_by_data(level_variances: Floats, values: Floats, present: Bools) -> Floats:
    """The finest level holds no more noise than unbroken runs of the data do. Among gaps the network may think so."""
    if present.all():
        return level_variances
    differences = np.diff(np.where(present, values, np.nan), 3) / np.sqrt(20)
    squares = np.square(differences[~np.isnan(differences)])
    if len(squares) < _MIN_RUNS or not squares.any():
        return level_variances
    bound = squares.mean() * (1 + 4 / np.sqrt(len(squares)))  # with two standard errors to spare
    return np.asarray(np.r_[min(level_variances[0], bound), level_variances[1:]])


def is_white_between_gaps(residuals: Floats, present: Bools) -> bool:
    """The values that fill gaps resemble their neighbours, which the network may take for correlated noise."""
    if present.all() or present.sum() < _MIN_RUNS:
        return False
    own = residuals[present]
    return all(abs(own[lag:] @ own[:-lag]) < _MIN_CORRELATION * (own @ own) for lag in _LAGS)


def _local_mean(values: Floats) -> Floats:
    return np.asarray(scipy.ndimage.uniform_filter1d(scipy.ndimage.uniform_filter1d(values, _WINDOW), _WINDOW))
