"""Simulated noise: a colour, times a size along the series, with tails that may be heavy."""

from collections.abc import Callable

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from training.draws import (
    Random,
    chance,
    decayed,
    filtered,
    high_pass,
    log_uniform,
    low_pass,
    pick,
    ripple,
    slow_curve,
    standardised,
)
from training.signals import burst_envelope

Gain = Callable[[Floats], Floats]

MIN_FOR_LONG_MEMORY = 100  # values; in fewer, such noise is a trend


def behind_a_filter(random: Random, count: int) -> Gain:
    cutoff, kind = log_uniform(random, min(max(0.025, 10 / count), 0.3), 0.48), random.random()
    order, floor = log_uniform(random, 1.4, 30), log_uniform(random, 1e-3 if chance(random, 0.65) else 1e-8, 0.5)
    if kind < 0.6:
        return lambda f: np.hypot(low_pass(f, cutoff, order), floor)
    if kind < 0.8:
        return lambda f: np.hypot(np.exp(-((f / cutoff) ** 2) / 2), floor)
    taps, repeats = max(round(0.5 / cutoff), 2), random.integers(1, 3)
    return lambda f: np.hypot((np.sinc(f * taps) / np.sinc(f)) ** repeats, floor / 5)


def autoregressive(random: Random, count: int) -> Gain:
    memory = random.uniform(-0.6, 0.9 if count > 200 else 0.7) if chance(random, 0.4) else random.uniform(0.3, 0.85)
    floor = chance(random, 0.4) * random.uniform(0, 1.5)
    return lambda f: np.hypot(1 / np.abs(1 - memory * np.exp(2j * np.pi * f)), floor)


def flicker(random: Random, count: int) -> Gain:
    """1/f noise. Its slowest part is drift, which cannot be told from the signal and is left to it."""
    slope, knee = random.uniform(0.2, 1.1), log_uniform(random, 0.003, 1)
    slowest, order = log_uniform(random, 2 / count, max(0.02, 5 / count)), log_uniform(random, 0.7, 4)
    return lambda f: np.hypot(1, (knee / (f + slowest)) ** slope * high_pass(f, slowest, order))


def rising(random: Random, count: int) -> Gain:
    corner, order = log_uniform(random, 0.01, 0.4), random.uniform(0.3, 2)
    floor = log_uniform(random, 0.03, 1)
    return lambda f: np.hypot(high_pass(f, corner, order), floor)


def humped(random: Random, count: int) -> Gain:
    centre, width = log_uniform(random, min(max(0.02, 12 / count), 0.3), 0.45), random.uniform(0.25, 1.2)
    floor = log_uniform(random, 0.01, 1)
    return lambda f: np.hypot(np.exp(-((np.log((f + 1e-9) / centre) / width) ** 2) / 2), floor)


def long_memory(random: Random, count: int) -> Gain:
    """Noise that looks like a random walk from close by, and forgets only after many values."""
    corner = 1 / (2 * np.pi * log_uniform(random, 2.5, min(count / 20, 100)))
    slope = 1 if chance(random, 0.6) else random.uniform(0.7, 1.6)
    floor = chance(random, 0.35) * log_uniform(random, 0.3, 5) * (np.pi * corner) ** slope
    return lambda f: np.hypot((1 + (np.sin(np.pi * f) / (np.pi * corner)) ** 2) ** (-slope / 2), floor)


def nearly_white(random: Random, count: int) -> Gain:
    """No instrument's noise is quite white: its spectrum tilts a little, droops at the top, or rises at the bottom."""
    tilt = random.normal(0, 0.2)
    cutoff, order = random.uniform(0.33, 0.5) if chance(random, 0.45) else 5.0, log_uniform(random, 2, 25)
    knee = chance(random, 0.3) * log_uniform(random, 0.001, 0.02)
    return lambda f: (
        np.exp(tilt * np.cos(2 * np.pi * f)) * low_pass(f, cutoff, order) * np.sqrt(1 + knee / (f + 4 / count))
    )


def colour(random: Random, count: int) -> Gain:
    """One of the families, perhaps seen through a second, and seldom exactly as its formula has it."""
    families = {behind_a_filter: 6, autoregressive: 3.5, flicker: 3, rising: 0.8, humped: 1.3}
    families |= {nearly_white: 1, long_memory: 1 if count >= MIN_FOR_LONG_MEMORY else 0}
    first = pick(random, families)(random, count)
    second = pick(random, {behind_a_filter: 3, flicker: 1})(random, 40) if chance(random, 0.25) else np.ones_like
    strength = chance(random, 0.5) * random.uniform(0, 0.35)
    # Recorders and users often take the drift out.
    slowest = log_uniform(random, 1 / count, max(0.02, 3 / count)) if chance(random, 0.3) else 1e-9
    return lambda f: first(f) * second(f) * ripple(random, f, strength) * high_pass(f + 1e-6, slowest, 2)


def heavy_shocks(random: Random, count: int) -> Floats:
    kind = random.random()
    if kind < 0.3:
        return random.standard_t(log_uniform(random, 1.7, 8), count)
    if kind < 0.55:
        return random.lognormal(0, random.uniform(0.3, 1.3), count)
    if kind < 0.7:
        return random.gamma(log_uniform(random, 0.3, 5), 1, count)
    if kind < 0.75:
        return random.uniform(-1, 1, count)
    # Glitches of all sizes. Lines of a signal, in `signals.lone_spikes`, are few and alike.
    spread = random.uniform(1, 1.8)
    heights = random.exponential(1, count) if chance(random, 0.4) else random.lognormal(-0.5, spread, count)
    spikes = (random.random(count) < log_uniform(random, 0.005, 0.08)) * heights * log_uniform(random, 2, 10)
    if chance(random, 0.4):
        spikes *= random.choice([-1, 1], count)
    if chance(random, 0.2):  # one wrong reading spoils two differences, with opposite signs
        spikes -= np.roll(spikes, 1) * (random.random(count) < 0.8)
    return np.asarray(random.standard_normal(count) + decayed(spikes, log_uniform(random, 0.1, 2)))


def steady_noise(random: Random, count: int, coloured: bool, heavy: bool) -> Floats:
    """Return noise with a mean of about 0 and a standard deviation of 1."""
    skewed_afterwards = heavy and coloured and chance(random, 0.4)
    shocks = (
        standardised(heavy_shocks(random, 2 * count))
        if heavy and not skewed_afterwards
        else random.standard_normal(2 * count)
    )
    if coloured and chance(random, 0.05):  # each value is held, or lines are drawn between them
        places = (
            np.arange(count) / (random.integers(2, 9) if chance(random, 0.7) else random.uniform(1.5, 8))
            + random.random()
        )
        noise = shocks[places.astype(int)] if chance(random, 0.6) else np.interp(places, np.arange(2 * count), shocks)
    else:
        noise = filtered(shocks, colour(random, count), causal=heavy) if coloured else shocks[:count]
    if chance(random, 0.04) and (rounded := np.round(standardised(noise) / random.uniform(0.5, 3))).std() > 0:
        return standardised(rounded)  # a coarse converter's flicker, to which the signal came later
    if skewed_afterwards:
        return standardised(np.exp(random.uniform(0.3, 1) * standardised(noise)))
    return np.asarray(noise * random.choice([-1, 1]) / np.sqrt(np.mean(noise**2) + 1e-20))


def persistent(random: Random, count: int, memory: float) -> Floats:
    """Noise that forgets after about so many values. Each value may be a mean, or have an error of its own."""
    noise = decayed(random.standard_t(log_uniform(random, 4, 200), 2 * count), memory)
    noise = standardised((noise[1:] + chance(random, 0.5) * random.uniform(0, 0.6) * noise[:-1])[-count:])
    return standardised(noise + chance(random, 0.3) * random.uniform(0, 0.7) * random.standard_normal(count))


def blank(random: Random, count: int) -> Floats:
    """What an instrument records with no sample in it. Its tails may be a little heavy, and its colour is faint."""
    shocks = random.standard_t(log_uniform(random, 5, 200), 2 * count)
    gain, strength = nearly_white(random, count), random.uniform(0, 0.15)
    return standardised(filtered(shocks, lambda f: gain(f) * ripple(random, f, strength)))


def second_source(random: Random, count: int) -> Floats:
    """Real noise is often a sum: of another colour with tails of its own, or of interference in a few fast lines."""
    if chance(random, 0.7):
        return log_uniform(random, 0.2, 1) * steady_noise(random, count, chance(random, 0.8), chance(random, 0.2))
    number = random.integers(1, 6)
    phases = random.uniform(0.06, 0.5, (number, 1)) * np.arange(count) + random.random((number, 1))
    return log_uniform(random, 0.2, 1) * standardised(random.lognormal(0, 0.7, number) @ np.sin(2 * np.pi * phases))


def size_along(random: Random, count: int) -> Floats:
    """A size that depends on the position."""
    t, kind = np.linspace(0, 1, count), random.random()
    if kind < 0.38:
        return np.asarray(log_uniform(random, 3e-4, 1) + t ** random.uniform(0.7, 4))
    if kind < 0.52:
        return np.asarray(np.exp(t * random.uniform(0.7, 7)) + log_uniform(random, 0.1, 10))
    if kind < 0.64:
        starts = np.sort(random.random(random.integers(1, 4)))
        return np.asarray(random.lognormal(0, 0.7, len(starts) + 1)[np.searchsorted(starts, t)])
    return np.asarray(np.exp(random.uniform(0.2, 0.8) * slow_curve(random, count, min(10, count / 40))))


def in_bursts(random: Random, noise: Floats, coloured: bool) -> tuple[Floats, Floats]:
    """Let the noise come and go over a floor, which may have another colour. Return a steady noise and its size."""
    count = len(noise)
    loud = burst_envelope(random, count, 20) * np.exp(random.uniform(0, 0.6) * slow_curve(random, count, 60))
    floor = log_uniform(random, 0.03, 0.6)
    if chance(random, 0.5):
        return noise, loud + floor
    size = np.hypot(loud, floor)
    return (loud * noise + floor * steady_noise(random, count, coloured and chance(random, 0.7), False)) / size, size


def error_bars(random: Random, count: int) -> tuple[Floats, Bools]:
    """Return sizes that the user knows, and where there is a value at all."""
    if chance(random, 0.4):  # means of the rows that fall in each bin, at random or in clusters
        density = random.uniform(0, 1) * slow_curve(random, count, 40) + random.normal(0, random.uniform(0, 1.5), count)
        rows = random.poisson(log_uniform(random, 0.5, 10) * np.exp(density))
        if np.count_nonzero(rows) >= 8:
            return 1 / np.sqrt(np.maximum(rows, 1)), rows > 0
    bars = _stretches(random, count) if chance(random, 0.35) else _stated_errors(random, count)
    if chance(random, 0.1):  # a few values that are next to worthless
        bars[random.integers(0, count, random.integers(1, 4))] *= log_uniform(random, 5, 1000)
    return bars, np.ones(count, bool)


def _stretches(random: Random, count: int) -> Floats:
    """Long stretches whose errors differ up to a thousandfold, as where two instruments' records are joined."""
    starts = np.sort(random.uniform(0.1, 0.9, pick(random, {1: 3, 2: 2, 3: 1, 6: 1}))) * count
    powers = random.permutation(np.r_[0, 1, random.random(len(starts) - 1)])
    sizes = log_uniform(random, 3, 1000) ** powers[np.searchsorted(starts, np.arange(count))]
    return np.asarray(sizes * random.lognormal(0, chance(random, 0.4) * random.uniform(0, 0.4), count))


def _stated_errors(random: Random, count: int) -> Floats:
    """They may jump from one value to the next."""
    kind = random.random()
    if kind < 0.45:
        return random.lognormal(0, random.uniform(0.2, 1.2), count)
    if kind < 0.8:
        lines = (random.random(count) < log_uniform(random, 0.005, 0.1)) * random.exponential(
            log_uniform(random, 10, 2000), count
        )
        return np.asarray(np.sqrt(1 + scipy.ndimage.gaussian_filter1d(lines, log_uniform(random, 0.3, 4))))
    return size_along(random, count)


def gaps(random: Random, count: int) -> Floats:
    """Return 0 where a value is missing, and 1 elsewhere."""
    present = np.ones(count)
    if chance(random, 0.6):
        present[random.random(count) < 0.01 + 0.7 * random.random() ** 1.5] = 0
    elif chance(random, 0.4):  # as of weekends, or of a logger that sleeps
        period = log_uniform(random, 4, count / 6)
        present[(np.arange(count) / period + random.random()) % 1 < random.uniform(0.1, 0.7)] = 0
    if present.all() or chance(random, 0.3):
        for start in random.integers(0, count, random.integers(1, 6)):
            present[start : start + round(log_uniform(random, 1, count / 6))] = 0
    return present if present.sum() >= 8 else np.ones(count)
