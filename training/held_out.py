"""Families of signals and noise for validation. Training never draws from them, and they share no code with its own."""

from collections.abc import Callable

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from training.draws import Random, log_uniform, standardised
from training.simulator import Example

Family = Callable[[Random, int], Floats]


def _features(random: Random, count: int, shortest: float) -> float:
    """Return how many features a series has, if each takes at least so many values."""
    return log_uniform(random, 1, min(count / shortest, 60))


def diffraction(random: Random, count: int) -> Floats:
    """The Airy pattern of a round aperture."""
    radius = np.abs(np.linspace(0, 1, count) - random.uniform(0.2, 0.8)) * 8 * _features(random, count, 30) + 1e-9
    return np.asarray((scipy.special.j1(radius) / radius) ** 2)


def fringes(random: Random, count: int) -> Floats:
    """What a Fabry–Pérot etalon lets through, against the wavelength."""
    phase = 2 * np.pi * _features(random, count, 40) / np.linspace(1, 2, count) + random.uniform(0, np.pi)
    return np.asarray(1 / (1 + log_uniform(random, 0.5, 60) * np.sin(phase) ** 2))


def transits(random: Random, count: int) -> Floats:
    """Dips with steep walls and a round floor, as when a planet crosses its star."""
    phase = (np.linspace(0, _features(random, count, 60), count) + random.random()) % 1 - 0.5
    return np.asarray(-(np.maximum(1 - (phase / random.uniform(0.06, 0.2)) ** 2, 0) ** random.uniform(0.2, 0.6)))


def knotted_spline(random: Random, count: int) -> Floats:
    """A cubic spline whose repeated knots make corners and jumps."""
    places = np.sort(random.random(round(_features(random, count, 25))))
    knots = np.r_[[0.0] * 4, np.repeat(places, random.integers(1, 5, len(places))), [1.0] * 4]
    spline = scipy.interpolate.BSpline(knots, random.standard_normal(len(knots) - 4), 3)
    return np.asarray(spline(np.linspace(0, 1, count)))


def blancmange(random: Random, count: int) -> Floats:
    """Takagi's curve, which has corners at every scale."""
    scales = 2.0 ** np.arange(9)[:, None]
    folded = np.abs((scales * (np.linspace(0, random.uniform(1, 2), count) + random.random())) % 1 - 0.5)
    return np.asarray((folded * scales ** -random.uniform(0.9, 1.6)).sum(axis=0))


def chaos(random: Random, count: int) -> Floats:
    """The Mackey–Glass equation, which oscillates and never repeats."""
    delay, steps = int(random.integers(17, 31)), round(50 * _features(random, count, 20))
    path = list(random.uniform(0.5, 1.3, delay))
    for _ in range(200 + steps):
        path.append(0.9 * path[-1] + 0.2 * path[-delay] / (1 + path[-delay] ** 10))
    return np.asarray(scipy.interpolate.CubicSpline(np.linspace(0, 1, steps), path[-steps:])(np.linspace(0, 1, count)))


def pulse_widths(random: Random, count: int) -> Floats:
    """A sine wave, coded in the widths of pulses."""
    duty = 0.5 + 0.3 * np.sin(np.linspace(0, random.uniform(3, 30), count))
    return np.asarray((np.arange(count) / log_uniform(random, 10, 60) % 1 < duty) * 1.0)


def keyed_carrier(random: Random, count: int) -> Floats:
    """A tone that hops between two frequencies, as a modem's does."""
    frequencies = log_uniform(random, 0.02, 0.12) * random.choice([1, 1.8], count // 40 + 1)
    return np.asarray(np.sin(2 * np.pi * np.cumsum(np.repeat(frequencies, 40)[:count])))


def laplace(random: Random, count: int) -> Floats:
    return random.laplace(size=count)


def dither(random: Random, count: int) -> Floats:
    return random.triangular(-1, 0, 1, count)


def echo(random: Random, count: int) -> Floats:
    """White noise and a fainter copy of it, a few values later."""
    shocks, lag = random.standard_normal(count + 4), random.integers(1, 5)
    return np.asarray(shocks[lag:][:count] + random.uniform(0.1, 0.6) * shocks[:count])


def chebyshev(random: Random, count: int) -> Floats:
    """Noise behind a filter whose pass band ripples."""
    sections = scipy.signal.cheby1(3, 2, random.uniform(0.15, 0.7), output="sos")
    return np.asarray(scipy.signal.sosfilt(sections, random.standard_normal(count + 100))[100:])


def traps(random: Random, count: int) -> Floats:
    """Slow noise: the sum of many charges that are each caught and released at random."""
    flips = random.random((40, count)) < log_uniform(random, min(8 / count, 0.2), 0.2)
    return np.asarray(random.standard_normal(40) @ (np.cumsum(flips, axis=1) % 2 - 0.5))


def volatile(random: Random, count: int) -> Floats:
    """GARCH noise, in which one large value makes the next ones larger."""
    noise, variance = random.standard_normal(count), 1.0
    for place in range(count):
        noise[place] *= np.sqrt(variance)
        variance = 0.02 + 0.08 * noise[place] ** 2 + 0.9 * variance
    return noise


SIGNALS = (diffraction, fringes, transits, knotted_spline, blancmange, chaos, pulse_widths, keyed_carrier)
NOISES = (laplace, dither, echo, chebyshev, traps, volatile)


def held_out_example(random: Random, count: int, signal: Family, noise: Family) -> Example:
    truth = standardised(signal(random, count)) * log_uniform(random, 1.5, 40)
    return Example(truth, truth + standardised(noise(random, count)), np.ones(count))
