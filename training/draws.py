"""Random numbers and random curves, from which signals and noise are built."""

from collections.abc import Callable, Mapping
from typing import TypeVar

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats

Random = np.random.Generator
Choice = TypeVar("Choice")


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(low * (max(high, low) / low) ** random.random())


def chance(random: Random, probability: float) -> bool:
    return bool(random.random() < probability)


def pick(random: Random, odds: Mapping[Choice, float]) -> Choice:
    totals = np.cumsum(list(odds.values()))
    return list(odds)[int(np.searchsorted(totals, random.random() * totals[-1]))]


def standardised(values: Floats) -> Floats:
    """Return zeros for what is constant but for rounding error."""
    centred = values - values.mean()
    deviation = np.sqrt(centred @ centred / len(values))
    return np.asarray(centred / deviation if deviation > 1e-9 * abs(values[0]) + 1e-20 else 0 * centred)


def filtered(shocks: Floats, gain: Callable[[Floats], Floats], causal: bool = False) -> Floats:
    """Return the first half of `shocks`, filtered circularly. A causal filter has the least phase for its gain."""
    count = len(shocks)
    response = gain(scipy.fft.rfftfreq(count))
    if causal:
        cepstrum = scipy.fft.irfft(np.log(response + 1e-7 * response.max()), count)
        cepstrum[1 : count // 2] *= 2
        cepstrum[count // 2 + 1 :] = 0
        response = np.exp(scipy.fft.rfft(cepstrum))
    return np.asarray(scipy.fft.irfft(scipy.fft.rfft(shocks) * response, count)[: count // 2])


def gaussian_process(random: Random, count: int, gain: Callable[[Floats], Floats]) -> Floats:
    return standardised(filtered(random.standard_normal(2 * count), gain))


def slow_curve(random: Random, count: int, most_cycles: float = 8) -> Floats:
    """A smooth curve with a standard deviation of 1."""
    cutoff = log_uniform(random, 0.5, most_cycles) / count
    return gaussian_process(random, count, lambda f: 1 / (1 + (f / cutoff) ** 2) ** 2)


def low_pass(frequencies: Floats, cutoff: float, order: float) -> Floats:
    return np.asarray(1 / np.sqrt(1 + (frequencies / cutoff) ** (2 * order)))


def high_pass(frequencies: Floats, cutoff: float, order: float) -> Floats:
    return low_pass(cutoff / (frequencies + 1e-7), 1, order)


def ripple(random: Random, frequencies: Floats, strength: float) -> Floats:
    """A gain that wanders about 1 from octave to octave."""
    knots = np.arange(-14, 0.5, random.uniform(0.4, 1.5))
    return np.asarray(np.exp(np.interp(np.log2(frequencies + 1e-9), knots, random.normal(0, strength, len(knots)))))


def decayed(values: Floats, samples: float) -> Floats:
    """Let every value ring on exponentially."""
    return np.asarray(scipy.signal.lfilter([1], [1, -np.exp(-1 / samples)], values))
