"""The plain power of a series by frequency, signal and noise alike."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Floats

_MOST_VALUES = 2**18
_MOST_LINES = 4
_LINE_REACH = 7  # frequencies on each side among which a line is an outlier
_LINE_HEIGHT = 6.0  # over their median


def frames_of(values: Floats, length: int) -> Floats:
    """Return stretches that overlap by half, one in each row; of a long series, only some."""
    count = min(max(2 * len(values) // length - 1, 1), max(_MOST_VALUES // length, 1))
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


def with_and_without_lines(rows: Floats, frequencies: Floats) -> list[Floats]:
    """Return the power of some stretches as it is, and with its narrow lines cut down."""
    length = min(rows.shape[1] // 2, 1024)
    frames = np.vstack([frames_of(row, length) for row in rows[:: len(rows) // 4 + 1]])
    power = mean_power(frames)
    around = np.median(sliding_window_view(np.pad(power, _LINE_REACH, "edge"), 2 * _LINE_REACH + 1), axis=1)
    lines = power > _LINE_HEIGHT * around
    # Many lines are the comb of a signal that repeats, and what lies between its teeth is that signal too.
    cut = (
        np.where(lines, around, power)
        if np.count_nonzero(np.diff(lines, prepend=False) & lines) <= _MOST_LINES
        else power
    )
    return [np.interp(frequencies, np.fft.rfftfreq(length)[2:], each[2:]) for each in (power, cut)]
