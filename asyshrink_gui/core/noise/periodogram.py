"""The plain power of a series by frequency, signal and noise alike."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Floats

_MAX_VALUES = 2**18


def frames_of(values: Floats, length: int) -> Floats:
    """Return stretches that overlap by half, one in each row; of a long series, only some."""
    count = min(max(2 * len(values) // length - 1, 1), max(_MAX_VALUES // length, 1))
    starts = np.linspace(0, len(values) - length, count).astype(int)
    return np.asarray(sliding_window_view(values, length)[starts])


def mean_power(frames: Floats, padding: int = 1) -> Floats:
    """Return the power at the frequencies of a real Fourier transform. White noise has its variance at each."""
    length = frames.shape[1]
    place = (np.arange(length) + 0.5) / length - 0.5
    window = np.cos(np.pi * place) ** 2
    level = frames - frames.mean(axis=1, keepdims=True) - np.outer(frames @ place / (place @ place), place)
    return np.asarray(np.mean(np.abs(np.fft.rfft(level * window, padding * length)) ** 2, axis=0) / (window @ window))


def smooth_power(values: Floats, frequencies: Floats) -> Floats:
    """Return the power at some frequencies, averaged over enough stretches to be steady, and level at the slow end."""
    length = int(np.clip(len(values) // 8, 8, 2048))
    power = mean_power(frames_of(values, length))
    # Taking each stretch's trend away drains the first two.
    return np.interp(frequencies, np.fft.rfftfreq(length)[2:], power[2:])
