"""What is left beside the shared components: detail in which many series differ, and features of a single series."""

from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.stacks.noise import StackNoise
from asyshrink_gui.core.stacks.shrinkage import lone_in_column, signal_variances
from asyshrink_gui.progress import Progress

_BASES = (
    ("sym4", 0),
    ("db2", 5),
    ("sym4", 11),
    ("db2", 2),
    ("sym4", 6),
    ("db2", 15),
    ("sym4", 1),
    ("db2", 8),
)  # and shifts
_MAX_VALUES_FOR_ALL_BASES = 300_000  # a larger stack gains little from more than two
_WIDTHS = (1, 3, 7, 15, 31, 63)  # of the running means in which a feature is sought
_BURST_WIDTH = 31  # of the running mean square, which finds a feature that oscillates


class OwnPart(NamedTuple):
    values: Floats
    variances: Floats  # of those values, at each x
    unexpected: Floats  # the rest, scaled so that it is like the noise wherever the series differ only as usual


def own_part(rest: Floats, rank: int, noise: StackNoise, progress: Progress) -> OwnPart:
    """Shrink each wavelet coefficient of the whitened rest by its variance over all the series."""
    count, length = rest.shape
    bases = _BASES if rest.size <= _MAX_VALUES_FOR_ALL_BASES else _BASES[:2]
    values, variances, unexpected, free = np.zeros(rest.shape), np.zeros(length), rest, count - rank
    for done, (wavelet, shift) in enumerate(bases):
        progress(done / len(bases))
        levels = noise.levels(rest, wavelet, shift)
        signals = [signal_variances(_mean_squares(level, free), free) for level in levels]
        if done == 0:
            scaled = [level / np.sqrt(1 + signal) for level, signal in zip(levels, signals, strict=True)]
            unexpected = noise.from_levels(scaled, wavelet, length, shift)
            del scaled
        gains = [signal / (1 + signal) for signal in signals]
        for level, gain in zip(levels, gains, strict=True):
            level *= gain / len(bases)
        values += noise.from_levels(levels, wavelet, length, shift)
        # A gain that was estimated from few series adds an error of its own.
        variances += noise.variances_of([gain * (1 + 4 * (1 - gain) / free) for gain in gains], wavelet, length, shift)
    return OwnPart(values, variances / len(bases) * free / count, unexpected)


def _mean_squares(level: Floats, free: int) -> Floats:
    """A coefficient that one series has alone says nothing of the others."""
    squares = np.square(level)
    rows, is_alone = lone_in_column(squares, free)
    squares[rows[is_alone], np.flatnonzero(is_alone)] = 0
    return np.asarray(squares.sum(axis=0) / (free - is_alone))


def rare_features(unexpected: Floats, noise: StackNoise) -> Bools:
    """Return where a series has something that neither noise nor the other series explain."""
    count, length = unexpected.shape
    rest = (unexpected if noise.along.profile is None else unexpected / noise.along.profile).astype(np.float32)
    marks, bar = np.zeros(rest.shape, bool), np.sqrt(2 * np.log(rest.size)) + 0.5

    def mark(sizes: Floats, least: float, width: int) -> None:
        # What half of the series reach is the tail of the noise, or at least nothing rare.
        tallest = sizes.max(axis=1)
        least = max(least, 1.25 * np.sort(tallest)[(count - 1) // 2])
        rows = np.flatnonzero(tallest > least)
        marks[rows] |= scipy.ndimage.maximum_filter1d(sizes[rows] > least, 2 * width + 3, axis=1)

    correlation = (
        np.r_[1.0, np.zeros(_WIDTHS[-1])] if noise.along.autocorrelation is None else noise.along.autocorrelation
    )
    for width in (each for each in _WIDTHS if 4 * each <= length):
        sigma = np.sqrt(2 * correlation[:width] @ np.arange(width, 0, -1) - width) / width
        means = scipy.ndimage.uniform_filter1d(rest, width, axis=1, mode="constant")
        mark(np.abs(means, out=means), bar * sigma, width)
    independent = _BURST_WIDTH / (2 * np.sum(np.square(correlation[:_BURST_WIDTH])) - 1)
    squares = scipy.ndimage.uniform_filter1d(np.square(rest), _BURST_WIDTH, axis=1, mode="constant")
    mark(squares, (1 + bar / np.sqrt(2 * independent)) ** 2, _BURST_WIDTH // 4)
    return marks
