"""Turns the points' weights into what the network takes: a precision that changes slowly, and a trust in each value.

A wavelet cannot weigh one value less than the next. So a value that is less precise than its neighbours is blended
with a guess, as a gap is replaced by one.
"""

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.whittaker import whittaker

_NEIGHBOURS = 17  # values whose weights set the local precision
_GUESS_STIFFNESS = 20.0  # of a Whittaker smoother of third order, which then follows waves of about ten values
_MIN_CORRELATION = 0.2  # of neighbouring residuals; with less, a value without noise does not stand out
_MAX_MOVE = 3.0  # times a value's own noise; a guess that lies farther has cut a corner of the signal


def precision_and_trust(weights: Floats) -> tuple[Floats, Floats]:
    """The precision is the local mean of the weights, weighted by themselves. The trust runs from 0 in a gap to 1."""
    present = weights > 0
    if np.ptp(weights[present]) == 0:
        return np.ones(len(weights), np.float32), present.astype(np.float32)
    own, kernel = weights[present].astype(float), np.hanning(_NEIGHBOURS + 2)
    local = scipy.ndimage.convolve1d(own**2, kernel) / scipy.ndimage.convolve1d(own, kernel)
    precision = np.interp(np.arange(len(weights)), np.flatnonzero(present), local)
    return precision.astype(np.float32), np.minimum(weights / precision, 1).astype(np.float32)


def first_blend(values: Floats, weights: Floats, trust: Floats) -> Floats:
    """Move each value toward a lightly smoothed curve, as far as it is not trusted. Gaps stay as filled."""
    present = weights > 0
    if trust[present].min() == 1:
        return values
    guess = whittaker(values, _GUESS_STIFFNESS, np.maximum(trust, 1e-6).astype(float), order=3)
    distances = (guess - values)[present]
    own = 1 / weights[present].astype(float)
    bends = np.diff(values[present], 2) / np.sqrt(np.convolve(own, [1, 4, 1], "valid"))
    reach = _MAX_MOVE * median_size(bends) / MAD_OF_NORMAL * np.sqrt(own)
    blended = values.copy()
    blended[present] += (1 - trust[present]) * np.clip(distances, -reach, reach)
    return blended


def noise_in_gaps(residuals: Floats, trust: Floats) -> Floats:
    """Return for each row the noise that its neighbours suggest for a missing value, and 0 for the other values.

    Among values with correlated noise, one without any would stand out as a spike.
    """
    if (present := trust > 0).all():
        return np.zeros_like(residuals)
    known, pairs = residuals * present, present[:, 1:] & present[:, :-1]
    products, squares = (np.sum(known[:, :-1] * each * pairs, axis=1) for each in (known[:, 1:], known[:, :-1]))
    correlation = np.minimum(products / (squares + 1e-300), 1)[:, None]
    correlation *= correlation > _MIN_CORRELATION
    # What a first-order autoregression expects between two values, or after one.
    sums, counts = (scipy.ndimage.convolve1d(each, [1, 0, 1], mode="constant") for each in (known, present * 1.0))
    return np.asarray(~present * sums * correlation / (1 + (counts == 2) * correlation**2))
