"""Test signals with a known truth."""

from collections.abc import Callable

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.transform import Decimated

SIGNAL_SD = 7.0
# Donoho and Johnstone's place, jump, peak height and peak width of each feature.
_FEATURES = (
    (0.10, 4.0, 4.0, 0.005),
    (0.13, -5.0, 5.0, 0.005),
    (0.15, 3.0, 3.0, 0.006),
    (0.23, -4.0, 4.0, 0.010),
    (0.25, 5.0, 5.0, 0.010),
    (0.40, -4.2, 4.2, 0.030),
    (0.44, 2.1, 2.1, 0.010),
    (0.65, 4.3, 4.3, 0.010),
    (0.76, -3.1, 3.1, 0.005),
    (0.78, 2.1, 5.1, 0.008),
    (0.81, -4.2, 4.2, 0.005),
)


def _bumps(t: Floats) -> Floats:
    peaks = (height * np.clip(1 - np.abs(t - place) / width, 0, 1) ** 4 for place, _, height, width in _FEATURES)
    return sum(peaks, np.zeros_like(t))


def _blocks(t: Floats) -> Floats:
    return sum((jump * np.heaviside(t - place, 0.5) for place, jump, _, _ in _FEATURES), np.zeros_like(t))


# In the form that R's wavethresh, and so the paper, uses.
TEST_SIGNALS: dict[str, Callable[[Floats], Floats]] = {
    "bumps": _bumps,
    "blocks": _blocks,
    "doppler": lambda t: np.sqrt(t - t * t) * np.sin(1.9 * np.pi / (t + 0.05)),
    "heavisine": lambda t: 4 * np.sin(4 * np.pi * t) - 2 * (np.heaviside(t - 0.3, 0.5) - np.heaviside(t - 0.72, 0.5)),
}


def donoho_johnstone(name: str, count: int) -> Floats:
    """Return a test signal at t = 1/n, …, 1, with a standard deviation of 7."""
    signal = TEST_SIGNALS[name](np.arange(1, count + 1) / count)
    return signal * (SIGNAL_SD / float(signal.std(ddof=1)))


def asymmetric_coefficients(count: int, a: float, m: float, alpha: float, random: np.random.Generator) -> Floats:
    """Draw from α·δ₀ + (1 − α)·beta(a, 1) on (−m, m)."""
    return np.where(random.random(count) < alpha, 0.0, m * (2 * random.beta(a, 1, count) - 1))


def series_of(coefficients: Floats, wavelet: str) -> Floats:
    """Return the series with these 2^J periodic wavelet coefficients, listed from coarse to fine."""
    depths = len(coefficients).bit_length() - 1
    transform = Decimated(coefficients, find_wavelet(wavelet), depths, periodic=True)
    mean, *details = np.split(coefficients, 2 ** np.arange(depths))
    return transform.synthesise(details, approximation=mean)
