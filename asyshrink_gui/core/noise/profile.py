"""Noise whose size changes with the position in the series."""

from typing import NamedTuple

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, NEGLIGIBLE, widened
from asyshrink_gui.progress import Progress

_SMALLEST_CELL = 24  # details
_MOST_CELLS = 2048
_MOST_PER_CELL = 512  # details that are read of a longer cell
_FREEDOM_PER_DETAIL = 0.55  # undecimated details overlap
_LOUD = 3.5
_MEDIAN_CELLS = 7
_CLEAR_EVIDENCE = 25.0  # the drop in squared standardised error that a profile must bring
_NOTABLE_RATIO = 1.3
_FEWEST_NOTABLE_CELLS = 6


class Profile(NamedTuple):
    places: Floats  # among the details
    sizes: Floats  # the noise's deviation there
    freedom: float  # how many numbers it took to fit them


def noise_profile(details: Floats, insist: bool, progress: Progress) -> Profile | None:
    """Return the noise's deviation along the details, or None where it is steady.

    With `insist`, the best profile comes back even where the evidence for it is weak.
    """
    count = min(len(details) // _SMALLEST_CELL, _MOST_CELLS)
    if count < 4:
        return None
    length = min(len(details) // count, _MOST_PER_CELL)
    starts = np.linspace(0, len(details) - length, count).astype(int)
    logs, weights = _cell_log_variances(np.abs(sliding_window_view(details, length)[starts]))
    progress(0.5)
    widths = 0.8 * 1.6 ** np.arange(np.log(count) / np.log(1.6))
    fits = [_local_line(logs, weights, width) for width in widths]
    (fitted, loss), width = min(zip(fits, widths, strict=True), key=lambda fit: fit[0][1])
    steady_loss = _loss(logs - np.average(logs, weights=weights), weights)
    notable = np.sum(np.abs(fitted - np.median(fitted)) > 2 * np.log(_NOTABLE_RATIO))
    clear = steady_loss - loss > _CLEAR_EVIDENCE and notable >= min(_FEWEST_NOTABLE_CELLS, count // 4)
    return Profile(starts + length / 2, np.exp(fitted / 2), 1 + 0.4 * count / width) if clear or insist else None


def _cell_log_variances(sizes: Floats) -> tuple[Floats, Floats]:
    """Return each row's log variance without the signal's bursts, and the precision of that figure."""
    middle = sizes.shape[1] // 2
    rough = np.partition(sizes, middle)[:, middle] / MAD_OF_NORMAL
    around = sliding_window_view(np.pad(rough, _MEDIAN_CELLS // 2, "reflect"), _MEDIAN_CELLS)
    # A burst of signal is short; a cell that is long enough speaks for itself.
    usual = np.median(around, axis=1) if middle < 2 * _SMALLEST_CELL else rough
    quiet = ~widened((sizes > _LOUD * usual[:, None]).ravel(), 4).reshape(sizes.shape)
    kept = quiet.sum(axis=1)
    enough = kept >= middle
    variances = np.where(enough, np.sum(sizes * sizes * quiet, axis=1) / np.maximum(kept, 1), usual**2)
    half_freedom = np.where(enough, kept, middle / 2) * _FREEDOM_PER_DETAIL / 2
    logs = np.log(np.maximum(variances, NEGLIGIBLE**2)) - scipy.special.digamma(half_freedom) + np.log(half_freedom)
    return logs, 1 / scipy.special.polygamma(1, half_freedom)


def _local_line(logs: Floats, weights: Floats, width: float) -> tuple[Floats, float]:
    """Return a local linear fit and its loss when each cell is left out in turn."""
    reach = min(int(4 * width), len(logs) - 1)
    offsets = np.arange(-reach, reach + 1) / width
    kernel = np.exp(-offsets * offsets / 2)

    def moment(values: Floats, power: int) -> Floats:
        return np.convolve(values, kernel * offsets**power)[reach : reach + len(values)]

    mass, first, second = (moment(weights, power) for power in range(3))
    determinant = mass * second - first * first
    fitted = (second * moment(weights * logs, 0) - first * moment(weights * logs, 1)) / determinant
    own_share = np.minimum(weights * second / determinant, 0.95)
    return fitted, _loss((logs - fitted) / (1 - own_share), weights)


def _loss(errors: Floats, weights: Floats) -> float:
    """Huber's loss, so that one cell full of signal cannot decide."""
    sizes = np.abs(errors) * np.sqrt(weights)
    return float(np.sum(np.where(sizes < 2, sizes * sizes, 4 * sizes - 4)))
