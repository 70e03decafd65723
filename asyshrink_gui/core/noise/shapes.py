"""The spectra that could explain the quiet parts of a series, each with its prior chance."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise.bands import HAAR_LEVELS, band_responses
from asyshrink_gui.core.noise.model import FREQUENCIES, level_responses
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

# White and filtered noise are noise throughout. A walk and a rough signal are signal, over some white noise.
WHITE, FILTERED, WALK, ROUGH = range(4)

_CORRELATIONS = np.tanh(np.r_[np.arange(-1.2, -0.14, 0.075), np.arange(0.15, 2.3, 0.075)])
_CORNERS = np.geomspace(0.004, 0.4, 24)  # cycles per sample
_ORDERS = (1, 2, 4, 8)
_FLOORS = np.array(
    [0.3, 0.1, 0.03, 1e-2, 1e-3, 1e-4, 1e-5, 1e-7, 1e-13]
)  # white noise after the filter, over its plateau
_HUMP_WIDTH, _HUMP_FLOOR = 3.0, 0.1  # its upper corner over its lower, and what is left below that
_SPANS = np.array([2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 64])  # of moving averages
# The white noise on top of a random walk, over the variance of its steps. A walk's mean over each period has
# 1/6 less than none, and its highs and lows lie between.
_PLAIN_WALKS, _NOISY_WALKS = np.array([0, 0, 0, -0.06, -0.12, -1 / 6, 0.04, 0.1]), np.geomspace(0.2, 1000, 20)
_SLOPES = (1, 1.5, 2.5, 3, 4, 5, 6)
_STEP = 8  # the spectra are smooth, so all but the lowest frequencies can be thinned out


@dataclass(frozen=True, eq=False)
class Shapes:
    """Each has a column. The noise in a walk or a rough signal is taken as white, at its finest band's power."""

    family: Indices
    cost: Floats  # minus the log of its prior chance
    bands: Floats  # its power in each band, down the rows
    haar: Floats  # its power in each of Haar's levels
    variance: Floats
    looseness: Floats  # how far real spectra stray from it in each band, in log power


@cache
def shapes() -> Shapes:
    chosen = np.r_[: 32 * _STEP, 32 * _STEP : len(FREQUENCIES) : _STEP]
    parts = _families(np.maximum(FREQUENCIES[chosen], 1e-6))
    spectra = np.vstack([part[3] for part in parts])
    family, chance, looseness = (
        np.concatenate([np.full(len(part[3]), part[place]) for part in parts]) for place in range(3)
    )
    count = np.concatenate([np.full(len(part[3]), len(part[3])) for part in parts])
    starts = np.r_[0, (chosen[:-1] + chosen[1:]) // 2 + 1]
    flat = np.full((1, len(FREQUENCIES)), 1 / len(FREQUENCIES))
    bands, haar, variance = (
        np.add.reduceat(weights, starts, axis=1) @ spectra.T
        for weights in (band_responses(), level_responses(find_wavelet("haar"))[:HAAR_LEVELS], flat)
    )
    # A filter's skirt is known less well than its plateau, and matters less.
    skirt = np.where(family == FILTERED, np.log(bands.max(axis=0) / bands), 0)
    return Shapes(family, np.log(count / chance), bands, haar, variance[0], looseness * (1 + np.minimum(skirt, 4)))


def _families(frequency: Floats) -> list[tuple[int, float, float, Floats]]:
    """Return each group's family, prior chance, looseness and spectra."""
    step = 2 - 2 * np.cos(2 * np.pi * frequency)  # the power that differencing passes
    memory, span = _CORRELATIONS[:, None], _SPANS[:, None]
    filters = np.vstack([1 / (1 + (frequency / _CORNERS[:, None]) ** (2 * order)) for order in _ORDERS])
    humps = np.vstack([_hump(frequency / _CORNERS[8:-2, None], order) for order in _ORDERS[1:]])
    powers = np.vstack([(step / 4) ** (-slope / 2) for slope in _SLOPES])
    return [
        (WHITE, 0.22, 0.04, np.ones((1, len(frequency)))),
        (FILTERED, 0.33, 0.04, 1 / ((1 - memory) ** 2 + memory * step)),
        (FILTERED, 0.065, 0.06, np.square(np.sin(np.pi * span * frequency)) / step + 1e-3),
        (FILTERED, 0.25, 0.1, np.vstack([filters + floor for floor in _FLOORS])),
        (FILTERED, 0.05, 0.15, np.vstack([humps + floor for floor in _FLOORS[1:-2]])),
        (WALK, 0.088, 0.08, 1 / step + _PLAIN_WALKS[:, None]),
        (ROUGH, 0.022, 0.1, 1 / step + _NOISY_WALKS[:, None]),
        (ROUGH, 0.022, 0.25, np.vstack([powers + floor for floor in (0, 3, 30, 300, 3000)])),
    ]


def _hump(ratio: Floats, order: int) -> Floats:
    """Noise that lacks its slow part too, as that of muscles does."""
    return np.asarray((_HUMP_FLOOR + 1 / (1 + (_HUMP_WIDTH * ratio) ** -4)) / (1 + ratio ** (2 * order)))
