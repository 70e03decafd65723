"""Noise whose size follows the signal's own level: counts, and relative noise."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, NEGLIGIBLE, excerpts, median_size, widened
from asyshrink_gui.progress import Progress

Law = Callable[[Floats], Floats]  # from a level to the variance of the noise there, up to a factor

_TAILS = 6.0  # degrees of freedom of the details, so that a few that hold signal cannot decide
_POWERS = (1, 2)  # of the level: for counts, and for relative noise
_OFFSETS = np.geomspace(1e-4, 1, 11)  # how far below the lowest level the noise would vanish, over the levels' range
_MOST_DETAILS = 4096
_POISSON = (0.75, 1.35)  # the variance of counts over their mean
_OWN_SHARE = 0.25  # of a count in its own variance: a lone count among zeros is no surprise
_WINDOWS = (3, 9, 27, 81)
_APART = 2.5  # standard errors between the means of two windows
_PIECE = 2**18


class Growth(NamedTuple):
    law: Law
    cost: float


def cost_of(details: Floats, variances: Floats) -> Floats:
    """Return minus the log likelihood of independent details, under each row of variances at its best scale."""
    squares = np.square(details) / variances
    scale = np.maximum(np.median(squares, axis=-1, keepdims=True) / MAD_OF_NORMAL**2, NEGLIGIBLE**2)
    for _ in range(2):
        scale = np.mean((_TAILS + 1) * squares / (_TAILS + squares / scale), axis=-1, keepdims=True) + NEGLIGIBLE**2
    return np.asarray(
        np.sum(np.log(variances * scale) + (_TAILS + 1) * np.log1p(squares / scale / _TAILS), axis=-1) / 2
    )


def thinned(count: int) -> slice:
    """Return which of so many undecimated details are independent, and enough."""
    return slice(None, None, max(2, count // _MOST_DETAILS))


def fit_growth(details: Floats, levels: Floats) -> Growth:
    """Return the power law that best gives the size of each detail from the level beside it."""
    low, span = float(levels.min()), max(float(np.ptp(levels)), NEGLIGIBLE)

    def law(offset: float, power: int) -> Law:
        return lambda level: (np.maximum(level - low, 0) / span + offset) ** power

    laws = [law(offset, power) for power in _POWERS for offset in _OFFSETS]
    costs = cost_of(details, np.array([each(levels) for each in laws]))
    return Growth(laws[int(costs.argmin())], float(costs.min()))


def are_poisson(counts: Floats) -> bool:
    """Return whether whole numbers scatter as much as their mean says, where no peak is in the way."""
    rows = excerpts(counts)
    squares = np.square(np.diff(rows, 2)).ravel() / 6
    means = ((rows[:, :-2] + 4 * rows[:, 1:-1] + rows[:, 2:]) / 6).ravel()
    quiet = ~widened(squares > 12 * means, 2)
    # Every stretch has the same say, however many counts it holds.
    blocks = np.arange(0, len(means), 16)
    scatter, expected = (np.add.reduceat(part * quiet, blocks) for part in (squares, means))
    weights = 1 / (expected + 16)
    if expected @ weights < 1 or quiet.mean() < 0.7:
        return False
    slack = 1 + 1 / np.sqrt(expected @ weights)
    return bool(_POISSON[0] / slack < scatter @ weights / (expected @ weights) < _POISSON[1] * slack)


def count_variances(counts: Floats, progress: Progress) -> Floats:
    least = min(float(counts.mean()), 1) / 10
    variances = local_level(counts, lambda level: np.maximum(level, least), progress)
    variances += _OWN_SHARE * (counts - variances)
    return np.maximum(variances, least, out=variances)


def scaled_law(law: Law, details: Floats, levels: Floats) -> Law:
    factor = (median_size(details / np.sqrt(law(levels))) / MAD_OF_NORMAL) ** 2
    return lambda level: factor * law(level)


def local_level(values: Floats, variance: Law, progress: Progress) -> Floats:
    """Return the mean of the widest window that agrees with all narrower ones, so that a peak keeps its height."""
    from scipy.ndimage import uniform_filter1d

    found, margin = np.empty(len(values)), _WINDOWS[-1]
    for start in range(0, len(values), _PIECE):
        progress(start / len(values))
        first = max(start - margin, 0)
        piece = values[first : start + _PIECE + margin]
        level, open_, width = piece, np.ones(len(piece), bool), 1
        for wider in _WINDOWS:
            mean = uniform_filter1d(piece, wider)
            open_ &= np.square(mean - level) < _APART**2 * variance(np.maximum(mean, level)) / width
            level, width = np.where(open_, mean, level), wider
        found[start : start + _PIECE] = uniform_filter1d(level, 3)[start - first :][:_PIECE]
    return found
