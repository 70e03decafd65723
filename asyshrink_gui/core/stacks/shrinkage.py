"""Quick empirical Bayes rules for values whose noise is white, with a standard deviation of 1."""

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices

_MAX_FITTED = 2000  # values; the prior of more is fitted to an even sample of them
_ROUNDS = 25
_NULL_COUNT = 1.0  # so many imagined zeros pull a prior toward "no signal"
_LONE_RATIO = 8.0  # beyond the largest square that so many rows of noise usually have
_MIN_EXCESS = 2.5  # standard errors by which a variance must exceed the noise's


def gains_and_variances(values: Floats) -> tuple[Floats, Floats]:
    """Return each value's posterior mean over itself, and its posterior variance.

    The prior is a mixture of centred normal distributions, whose weights are fitted to all the values.
    """
    squares = np.square(values)
    steps = max(int(np.log(max(squares.max(), 1)) / np.log(3)) + 1, 1)
    totals = np.unique(np.r_[1, np.geomspace(1.7, max(squares.max(), 2), min(steps, 12))])  # with the noise
    likelihoods = np.exp(-np.minimum(squares[:, None] / totals, 1000) / 2) / np.sqrt(totals)
    sample, prior = likelihoods[:: len(values) // _MAX_FITTED + 1], np.full(len(totals), 1 / len(totals))
    for _ in range(_ROUNDS):
        prior = prior * ((1 / (sample @ prior)) @ sample) + 1e-3
        prior[0] += _NULL_COUNT
        prior /= prior.sum()
    posterior, kept = likelihoods * prior / (likelihoods @ prior)[:, None], 1 - 1 / totals
    gains = posterior @ kept
    return gains, gains + squares * np.maximum(posterior @ np.square(kept) - np.square(gains), 0)


def signal_variances(mean_squares: Floats, count: float) -> Floats:
    """Return the signal's variance in each coefficient of a level, from its mean square over `count` series.

    A faint signal shows only in the mean of many neighbouring coefficients, and a strong one in each by itself.
    """
    found = np.zeros(len(mean_squares))
    for width in (*(each for each in (25, 5) if each < len(found)), 1):
        # What stands out at a narrower width is capped, so that it does not spill over to its neighbours.
        capped = np.minimum(mean_squares, _limit(count * width / 5, 3)) if width > 1 else mean_squares
        mean = scipy.ndimage.uniform_filter1d(capped, width, mode="wrap")
        found = np.maximum(
            found,
            (mean - 1)
            * np.maximum(
                1 - np.square(_limit(count * width, _MIN_EXCESS) - 1) / np.maximum(np.square(mean - 1), 1e-12), 0
            ),
        )
    return found


def lone_in_column(squares: Floats, free: int) -> tuple[Indices, Bools]:
    """Return the row of each column's largest square, and whether that dwarfs the noise and the `free` rows' mean."""
    rows = squares.argmax(axis=0)
    largest = squares[rows, np.arange(len(rows))]
    others = (squares.sum(axis=0) - largest) / max(free - 1, 1)
    return rows, (free > 2) & (largest > (_LONE_RATIO + 2 * np.log(free)) * np.maximum(others, 1))


def _limit(count: float, errors: float) -> float:
    """Return the mean square that so many values of noise exceed as seldom as a normal one exceeds `errors`."""
    spread = 2 / (9 * count)  # Wilson and Hilferty's approximation
    return float((1 - spread + errors * np.sqrt(spread)) ** 3)
