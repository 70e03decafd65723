"""Finds steady sinusoids, such as a season or mains hum. Each takes three numbers, but many wavelets."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.noise import NoiseModel

TONES = "tones"  # their name in a blend

_SHORTEST, _LONGEST = 64, 2**14
_MAX_TONES = 12
_PADDING = 4  # points of the spectrum to one cycle per segment
_NEIGHBOURHOOD = 8  # cycles per segment, on each side
_MIN_CYCLES = 1.4
_MARGIN = 6.0  # on the log of the number of frequencies, which chance alone reaches
_NEWTON_STEPS = 3
_LARGEST_STEP = 0.3  # cycles per segment
_NUMBERS_PER_TONE = 3
# The power that a steady tone's fit may leave around it: so many times the noise's, or else this share of its own, as
# the jumps and peaks that ride on a tone do.
_MAX_LEFT, _MAX_LEFT_SHARE = 4.0, 0.01


def find_tones(values: Floats, observed: Bools, noise: NoiseModel) -> tuple[Floats, Floats] | None:
    """Return the sum of the steady sinusoids and its variance at each value, or None."""
    count = len(values)
    if not _SHORTEST <= count <= _LONGEST:
        return None
    noise_power = noise.sigma**2 * noise.spectrum(_PADDING * count)
    weights = observed / (1.0 if noise.profile is None else np.maximum(np.square(noise.profile), 0.1))
    place = (np.arange(count) + 0.5) / count - 0.5
    peaks = _peaks(power := _power(values, place), noise_power, count)
    if not len(peaks):
        return None
    waves = _fitted(values, weights, peaks / _PADDING, place)
    # A wave that swells, fades or drifts leaves power beside its line. A sinusoid would carry it on where it has ended.
    left = _power(values - waves.sum(axis=0), place)
    near = np.clip(peaks[:, None] + np.arange(-2 * _PADDING, 2 * _PADDING + 1), 0, len(left) - 1)
    steady = left[near].mean(axis=1) < np.maximum(_MAX_LEFT * noise_power[peaks], _MAX_LEFT_SHARE * power[peaks])
    if not steady.any():
        return None
    # An error in frequency shows most at the ends.
    shape = (_NUMBERS_PER_TONE - 1 + 12 * place**2) / weights.sum()
    return waves[steady].sum(axis=0), shape * noise_power[peaks[steady]].sum()


def _fitted(values: Floats, weights: Floats, cycles: Floats, place: Floats) -> Floats:
    """Return a sinusoid in each row, fitted beside a parabola. Gauss–Newton steps refine the frequencies."""
    tones, slow, turning = len(cycles), _parabola(place), np.empty((0, len(values)))
    for _ in range(_NEWTON_STEPS + 1):
        phase = 2 * np.pi * np.outer(cycles, place)
        cosine, sine = np.cos(phase), np.sin(phase)
        if not len(turning):
            sizes = _least_squares(np.vstack([cosine, sine, slow]), values, weights)[:, None]
        turning = 2 * np.pi * place * (cosine * sizes[tones : 2 * tones] - sine * sizes[:tones])
        sizes = _least_squares(np.vstack([cosine, sine, slow, turning]), values, weights)[:, None]
        cycles = cycles + np.clip(sizes[-tones:, 0], -_LARGEST_STEP, _LARGEST_STEP)
    return np.asarray(sizes[:tones] * cosine + sizes[tones : 2 * tones] * sine + sizes[-tones:] * turning)


def _parabola(place: Floats) -> Floats:
    return np.array([place * place, place, np.ones_like(place)])


def _power(values: Floats, place: Floats) -> Floats:
    level = values - _least_squares(slow := _parabola(place), values, np.ones(1)) @ slow
    return np.asarray(
        np.abs(np.fft.rfft(level * np.cos(np.pi * place), _PADDING * len(values))) ** 2 * (2 / len(values))
    )


def _peaks(power: Floats, noise_power: Floats, count: int) -> Indices:
    """Return the places in the padded spectrum that stand far above both the noise and their neighbours."""
    limit = np.log(count) + _MARGIN
    found = np.flatnonzero(power > limit * noise_power)
    found = found[(found >= _MIN_CYCLES * _PADDING) & (found < len(power) - _PADDING)]
    reach = _NEIGHBOURHOOD * _PADDING
    around = sliding_window_view(np.pad(power, reach, "reflect"), 2 * reach + 1)[found]
    highest = around[:, reach - 2 * _PADDING : reach + 2 * _PADDING + 1].max(axis=1) == power[found]
    found, around = found[highest], around[highest]
    found = found[power[found] > limit * np.median(around[:, ::_PADDING], axis=1)]
    return np.asarray(found[np.argsort(-power[found])[:_MAX_TONES]])


def _least_squares(rows: Floats, values: Floats, weight: Floats) -> Floats:
    weighted = rows * weight
    gram = weighted @ rows.T
    gram.flat[:: len(gram) + 1] *= 1 + 1e-12
    return np.asarray(np.linalg.solve(gram, weighted @ values))
