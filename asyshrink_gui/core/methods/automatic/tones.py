"""Finds steady sinusoids, such as a season or mains hum. Each takes three numbers, but many wavelets."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.methods.automatic.segment import Segment

NAME = "tones"

_SHORTEST = 64
_MOST_TONES = 12
_PADDING = 4  # points of the spectrum to one cycle per segment
_NEIGHBOURHOOD = 8  # cycles per segment, on each side
_FEWEST_CYCLES = 1.4
_MARGIN = 6.0  # on the log of the number of frequencies, which chance alone reaches
_NEWTON_STEPS = 3
_LARGEST_STEP = 0.3  # cycles per segment
_NUMBERS_PER_TONE = 3


def find_tones(segment: Segment) -> tuple[Floats, Floats] | None:
    """Return the sum of the segment's clear sinusoids and its variance at each value, or None."""
    count = len(segment.values)
    if count < _SHORTEST:
        return None
    place = (np.arange(count) + 0.5) / count - 0.5
    power = np.maximum(segment.noise.spectrum(_PADDING * count), segment.noise.floor**2)
    local = np.ones(count) if segment.variance is None else segment.variance
    peaks = _peaks(segment.values, place, power * local.mean() * segment.strength**2)
    if not len(peaks):
        return None
    cycles, tones = peaks / _PADDING, len(peaks)
    slow, weight = np.vander(place, 3).T, 1 / np.maximum(local, local.mean() / 10)
    turning = np.empty((0, count))
    for _ in range(_NEWTON_STEPS + 1):
        phase = 2 * np.pi * np.outer(cycles, place)
        cosine, sine = np.cos(phase), np.sin(phase)
        if not len(turning):
            sizes = _least_squares(np.vstack([cosine, sine, slow]), segment.values, weight)
        turning = 2 * np.pi * place * (cosine * sizes[tones : 2 * tones, None] - sine * sizes[:tones, None])
        sizes = _least_squares(np.vstack([cosine, sine, slow, turning]), segment.values, weight)
        cycles = cycles + np.clip(sizes[-tones:], -_LARGEST_STEP, _LARGEST_STEP)
    total = sizes[:tones] @ cosine + sizes[tones : 2 * tones] @ sine + sizes[-tones:] @ turning
    # An error in frequency shows most at the ends.
    shape = (_NUMBERS_PER_TONE - 1 + 12 * place**2) / (count * weight.mean())
    return total, shape * power[peaks].sum()


def _peaks(values: Floats, place: Floats, noise_power: Floats) -> Indices:
    """Return the places in the padded spectrum that stand far above both the noise and their neighbours."""
    count = len(values)
    level = values - values.mean() - place * (place @ values) / (place @ place)
    power = np.abs(np.fft.rfft(level * np.cos(np.pi * place), _PADDING * count)) ** 2 * (2 / count)
    limit = np.log(count) + _MARGIN
    found = np.flatnonzero(power > limit * noise_power)
    found = found[(found >= _FEWEST_CYCLES * _PADDING) & (found < len(power) - _PADDING)]
    reach = _NEIGHBOURHOOD * _PADDING
    around = sliding_window_view(np.pad(power, reach, "reflect"), 2 * reach + 1)[found]
    highest = around[:, reach - 2 * _PADDING : reach + 2 * _PADDING + 1].max(axis=1) == power[found]
    found, around = found[highest], around[highest]
    found = found[power[found] > limit * np.median(around[:, ::_PADDING], axis=1)]
    return np.asarray(found[np.argsort(-power[found])[:_MOST_TONES]])


def _least_squares(rows: Floats, values: Floats, weight: Floats) -> Floats:
    weighted = rows * weight
    gram = weighted @ rows.T
    gram[np.diag_indices_from(gram)] *= 1 + 1e-12
    return np.asarray(np.linalg.solve(gram, weighted @ values))
