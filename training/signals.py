"""Simulated signals. Each function is a wide family, and none imitates a recording."""

from collections.abc import Callable
from functools import partial

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from training.draws import (
    Random,
    chance,
    decayed,
    filtered,
    gaussian_process,
    high_pass,
    log_uniform,
    low_pass,
    pick,
    ripple,
    slow_curve,
    standardised,
)

Family = Callable[[Random, int], Floats]


def smooth(random: Random, count: int) -> Floats:
    cutoff, order = log_uniform(random, 0.5 / count, max(0.025, 3 / count)), log_uniform(random, 2, 12)
    return gaussian_process(random, count, lambda f: low_pass(f, cutoff, order))


def rough(random: Random, count: int) -> Floats:
    """Fractional Brownian motion, which may be calm for stretches and may have passed a filter."""
    slope, cutoff, knee = random.uniform(0.9, 2), log_uniform(random, 0.02, 3), log_uniform(random, 0.3, 8) / count
    shocks = random.standard_normal(2 * count) * np.exp(random.uniform(0, 1) * slow_curve(random, 2 * count, 60))
    return filtered(shocks, lambda f: (f + knee) ** -slope * low_pass(f, cutoff, 2), causal=chance(random, 0.5))


def trend(random: Random, count: int) -> Floats:
    t, kind = np.linspace(0, 1, count), random.integers(7)
    if kind == 0:
        return np.polyval(random.standard_normal(random.integers(2, 6)), 2 * t - 1)
    if kind == 1:
        return sum(
            (random.lognormal() * np.exp(-t * log_uniform(random, 1, 60)) for _ in range(random.integers(1, 3))), 0 * t
        )
    if kind == 2:
        return np.asarray((t + log_uniform(random, 0.003, 0.3)) ** -random.uniform(0.3, 3))
    if kind == 3:
        return np.asarray(np.abs(t - random.random()) ** random.uniform(0.3, 2))
    if kind < 6:
        return np.asarray(np.sin(2 * np.pi * (t * log_uniform(random, 0.3, 5) + random.random())))
    return np.asarray(np.tanh((t - random.random()) * log_uniform(random, 3, 100)))


def _peak_shape(random: Random) -> Callable[[Floats], Floats]:
    mix, power, tail = random.random(), random.uniform(1, 6), log_uniform(random, 1, 6)

    def bell(u: Floats) -> Floats:
        return np.asarray(np.exp(-np.minimum(u * u / 2, 60)))

    shapes: dict[Callable[[Floats], Floats], float] = {
        bell: 3,
        lambda u: 1 / (1 + u * u): 3,
        lambda u: mix * bell(u) + (1 - mix) / (1 + u * u): 1.5,
        lambda u: bell(np.where(u > 0, u / tail, u)): 1,
        lambda u: (1 + np.tanh(1.5 * u)) / (1 + np.exp(np.minimum(u / tail, 60))): 1,
        lambda u: np.exp(-np.minimum(np.abs(u), 60)): 0.7,
        lambda u: np.maximum(1 - np.abs(u) / (1 + power), 0) ** power: 0.8,
        lambda u: (1 + np.abs(u) / power) ** -(power + 1): 0.4,
        lambda u: u * (mix * bell(u) + (1 - mix) / (1 + u * u) ** 2): 0.8,
        lambda u: (1 + (mix - 0.5) * u) / (1 + u * u): 0.4,
        lambda u: np.sinc(u / 2) * bell(u / (2 * power)): 0.3,
        lambda u: 1 / (1 + (u / 2) ** 8): 0.3,
    }
    return pick(random, shapes)


def peaks(random: Random, count: int) -> Floats:
    """Spectra and chromatograms, from lines of one sample to broad bands."""
    number = round(log_uniform(random, 1, min(120, count / 10)))
    width = log_uniform(random, 0.6, max(1.5, count / (3 * number + 5)))
    if chance(random, 0.6):
        width = min(width, log_uniform(random, 1, 30))
    widths = np.maximum(width * random.lognormal(0, random.uniform(0, 0.8), number), 0.4)
    low, high = (0, 1) if chance(random, 0.6) else np.sort(random.random(2)) + np.array([-0.1, 0.1])
    centres = random.uniform(low, high, number) * count
    if chance(random, 0.3):  # multiplets
        centres = random.choice(centres[: number // 3 + 1], number) + random.normal(0, 6 * width, number)
    centres[0] = random.uniform(0.05, 0.95) * count
    heights = random.lognormal(0, random.uniform(0.2, 1.6), number)
    if chance(random, 0.12):
        heights *= random.choice([-1, 1], number)
    u = (np.arange(count) - centres[:, None]) / widths[:, None]
    total = heights @ _peak_shape(random)(u)
    return np.asarray(-np.exp(-total / np.abs(total).max() * random.uniform(1, 6)) if chance(random, 0.12) else total)


def pieces(random: Random, count: int) -> Floats:
    """Steps, ramps, pulses that decay, and other curves that change their law now and then."""
    number = round(log_uniform(random, 1, max(3, min(80, count / 30))))
    starts, kind = np.sort(random.integers(1, count, number)), random.random()
    piece = np.searchsorted(starts, np.arange(count), "right")
    heights = random.standard_normal(number + 1)
    if kind < 0.45:
        values = pick(random, {0: 2, 1: 2, 2: 1, 3: 0.5})
        curve = [heights, heights.cumsum(), np.arange(number + 1) % 2 * 1.0, np.abs(heights).cumsum()][values][piece]
    elif kind < 0.6:
        curve = np.interp(np.arange(count), np.r_[0, starts, count], np.r_[heights, random.normal()])
    elif kind < 0.8:
        kicks = np.bincount(starts, heights[1:] if chance(random, 0.3) else np.exp(0.6 * heights[1:]), count)
        curve = decayed(kicks.astype(float), log_uniform(random, 2, count / 4))
    else:
        gains = random.standard_normal(number + 1) * (random.random(number + 1) < 0.7)
        curve = heights[piece] * random.random() + gains[piece] * smooth(random, count)
    for _ in range(pick(random, {0: 5, 1: 2, 2: 2, 3: 1})):
        curve = curve[0] + decayed(curve - curve[0], log_uniform(random, 0.3, max(1, count / number / 12)))
    return np.asarray(curve)


def cycles(random: Random, count: int, period: float | None = None) -> Floats:
    """One shape over and over: heartbeats, strides, seasons, square waves."""
    period, kind = period or log_uniform(random, 8, min(1500, count / 1.5)), random.random()
    pace = np.exp(chance(random, 0.8) * log_uniform(random, 0.002, 0.2) * slow_curve(random, count, count / period + 1))
    phase = np.cumsum(pace) / period + random.random()
    if kind < 0.5:
        number, least = random.integers(1, 7), max(0.005, 0.5 / period)
        centres = np.where(random.random(number) < 0.5, random.random(number), random.normal(0.5, 0.03, number))
        widths = least * (max(0.15, least) / least) ** random.random((number, 1))
        u = ((phase - centres[:, None]) % 1 - 0.5) / widths
        curve = random.standard_normal(number) @ np.exp(-np.minimum(u * u / 2, 60))
    elif kind < 0.8:
        orders = np.arange(1, max(2, min(int(random.integers(2, 14)), int(period / 3))))
        sizes = orders ** -random.uniform(0.5, 2.5) * random.lognormal(0, 0.5, len(orders))
        curve = sizes @ np.sin(2 * np.pi * (orders[:, None] * phase + random.random((len(orders), 1))))
    else:
        duty = random.uniform(0.05, 0.95)
        curve = [
            phase % 1,
            (phase % 1 < duty) * 1.0,
            np.interp(phase % 1, [0, duty, 1], [0, 1, 0]),
            np.abs(np.sin(np.pi * phase)),
        ][random.integers(4)]
        curve = decayed(curve - curve[0], 0.01 if chance(random, 0.5) else log_uniform(random, 0.3, period / 10))
    return np.asarray(curve * np.exp(random.uniform(0, 0.5) ** 2 * slow_curve(random, count, count / period + 1)))


def spike_train(random: Random, count: int) -> Floats:
    """Crowded spikes that are hardly wider than a sample. Only their rhythm tells them from noise with a long tail."""
    period = log_uniform(random, 5, min(80, count / 6))
    starts = np.cumsum(period * random.lognormal(0, log_uniform(random, 0.002, 0.08), int(count / period) + 3))
    phase = np.interp(np.arange(count) + starts[0] + period * random.random(), starts, np.arange(len(starts)))
    number, width = random.integers(1, 6), log_uniform(random, 0.25, 1.2) / period
    centres = np.r_[0, random.normal(0, 3 * width, number), random.random(number)][:, None]
    widths = np.r_[[width] * (1 + number), width * (0.12 / width) ** random.random(number)][:, None]
    heights = np.r_[1, random.normal(0, log_uniform(random, 0.02, 0.4), 2 * number)]
    curve = heights @ np.exp(-np.minimum(np.square(((phase - centres) % 1 - 0.5) / widths) / 2, 60))
    return np.asarray(curve * np.exp(random.uniform(0, 0.5) ** 2 * slow_curve(random, count, count / period + 1)))


def beside_repeats(random: Random, count: int) -> Floats:
    """What is left of repeated events once their mean is taken out: how they differ, and a baseline that wanders.

    It is in units of the noise.
    """
    period, total = log_uniform(random, 12, min(600, count / 4)), np.zeros(count)
    repeats = cycles(random, count + 2, period)
    for order in range(random.integers(0, 4)):  # changes of size, place and width
        shape = standardised(np.diff(repeats, order)[:count])
        cutoff = log_uniform(random, 0.1, 2) / period
        change = gaussian_process(random, count, partial(low_pass, cutoff=cutoff, order=3))
        total += log_uniform(random, 0.06, 1.5) * standardised((shape - np.median(shape)) * change)
    if chance(random, 0.3):  # an odd event, or one that was missed
        where = np.exp(-np.minimum(((np.arange(count) - random.uniform(0, count)) / (period / 2)) ** 4, 60))
        total += log_uniform(random, 1, 30) * where * standardised(cycles(random, count, period))
    wander = pick(random, {smooth: 1, rough: 1})(random, count)
    return total + chance(random, 0.7) * log_uniform(random, 0.05, 6) * standardised(wander)


def events(random: Random, count: int) -> Floats:
    """One short shape at random times, such as a nerve's spikes."""
    length = log_uniform(random, 1, min(60, count / 15))
    kicks = np.zeros(count)
    number = round(log_uniform(random, 1, count / length / 12))
    kicks[random.integers(0, count, number)] = random.lognormal(0, random.uniform(0, 0.7), number)
    u = np.arange(int(16 * length)) / length
    shape = u ** random.uniform(0.5, 3) * np.exp(-u) * np.cos(random.uniform(0, 3) * u + random.uniform(0, 2))
    return np.asarray(scipy.signal.fftconvolve(kicks, shape)[:count])


def symbols(random: Random, count: int) -> Floats:
    """A few fixed levels that change often, with a clock or without: a data line, a relay, an ion channel."""
    length = log_uniform(random, 2, min(30, count / 4))
    if chance(random, 0.75):
        clock = np.arange(count) / (round(length) if chance(random, 0.5) else length) + random.random()
    else:
        clock = np.cumsum(random.random(count) < 0.5 / length)
    levels = pick(random, {2: 7, 3: 1.5, 4: 1.5})
    curve = random.integers(0, levels, count + 1)[clock.astype(int)].astype(float)
    if chance(random, 0.25):  # the line is idle between messages
        curve *= slow_curve(random, count, 20) > random.uniform(-1, 0.5)
    return decayed(curve - curve[0], log_uniform(random, 0.2, length / 3)) if chance(random, 0.45) else curve


def few_readings(random: Random, count: int) -> Floats:
    """What someone expects to see in a few dozen readings: a line, a bend, a step or one broad peak."""
    t, kind = np.linspace(-1, 1, count), random.random()
    if kind < 0.25:
        return standardised(t + chance(random, 0.5) * random.normal(0, 0.5) * t * t)
    if kind < 0.45:
        curve = _peak_shape(random)((t - random.uniform(-0.7, 0.7)) / random.uniform(max(0.06, 2.5 / count), 0.5))
    elif kind < 0.55:
        curve = (t > random.uniform(-0.7, 0.7)) * 1.0
    else:
        curve = pick(random, {trend: 2, smooth: 1})(random, count)
    return standardised(standardised(curve) + chance(random, 0.3) * random.normal() * t)


def looks_like_white_noise(signal: Floats) -> bool:
    """Whether a standardised signal has no memory, rhythm or quiet stretch, so that nobody could tell it from noise."""
    count = len(signal)
    correlations = np.abs(scipy.fft.irfft(np.abs(scipy.fft.rfft(signal, 2 * count)) ** 2)[1:count]) / count
    typical = np.median(np.abs(signal - np.median(signal)))  # 0.67 for normal noise, and less where it is often quiet
    by_chance = np.where(np.arange(count - 1) < 2, 1, 3) / np.sqrt(count)
    return bool(np.all(correlations < 0.3 + by_chance) and typical > 0.5)


def lone_spikes(random: Random, count: int) -> Floats:
    """A few lines of one or two samples, in units of the noise."""
    spikes, height = np.zeros(count), log_uniform(random, 10, 200)
    for start in random.integers(0, count, round(log_uniform(random, 1, max(2, min(count / 100, 12))))):
        spikes[start : start + random.integers(1, 3)] += (
            height * random.lognormal(0, 0.4) * (1 - 2 * chance(random, 0.25))
        )
    return spikes


def waves(random: Random, count: int) -> Floats:
    """Tones, chirps and ringing."""
    t, total = np.arange(count), np.zeros(count)
    for _ in range(pick(random, {1: 4, 2: 2, 3: 1, 6: 1})):
        frequency = np.full(count, log_uniform(random, 1.5 / count, 0.3 if chance(random, 0.4) else 0.05))
        start, envelope = 0.0 if chance(random, 0.6) else random.uniform(0, 0.8 * count), np.ones(count)
        since, kind = np.maximum(t - start, 0), random.random()
        if kind < 0.07:
            low, high = np.sort(random.uniform(-0.2, 0.6, 2).clip(0, 0.5))
            frequency = low + ((high - low) * t + 1) / count
        elif kind < 0.25:
            frequency *= np.exp(random.normal(0, 2) * (t / count - 0.5))
        elif kind < 0.45:
            frequency = log_uniform(random, 0.02, 0.5) * (
                1 + since / count * log_uniform(random, 3, 60)
            ) ** -random.uniform(0.5, 2.2)
            envelope = ((since + 1) / count * (1.05 - t / count)) ** random.uniform(0, 0.8)
        if chance(random, 0.55):
            envelope *= np.exp(-since / log_uniform(random, count / 40, 2 * count))
        elif chance(random, 0.3):  # it swells and fades
            envelope *= np.abs(slow_curve(random, count, 4)) if chance(random, 0.5) else burst_envelope(random, count)
        wave = np.sin(
            2 * np.pi * (np.cumsum(np.minimum(frequency, 0.5) * (t >= start)) + (start == 0) * random.random())
        )
        total += random.lognormal(0, 0.7) * envelope * wave
    return total


def ringing(random: Random, count: int) -> Floats:
    """Many resonances that are struck once, at any frequency."""
    number = round(log_uniform(random, 1, 15))
    since = np.maximum(np.arange(count) - chance(random, 0.5) * random.uniform(0, 0.4 * count), 0)
    frequencies = random.uniform(0.02, 1, (number, 1)) * log_uniform(random, 0.03, 0.48)
    rates = random.lognormal(0, 0.5, (number, 1)) * log_uniform(random, 0.5, 40) / count
    return np.asarray(
        random.lognormal(0, 1, number) @ (np.exp(-rates * since) * np.sin(2 * np.pi * frequencies * since))
    )


def _wiggles_of_all_sizes(random: Random, count: int) -> Floats:
    knee, slope = log_uniform(random, 0.01, 0.1), random.uniform(0.8, 2)
    return gaussian_process(random, count, lambda f: low_pass(f, knee, slope))


def band_of_wiggles(random: Random, count: int, may_be_white: bool = True) -> Floats:
    high, least_order = (log_uniform(random, 0.03, 0.6), 1) if may_be_white else (log_uniform(random, 0.03, 0.3), 2)
    low, orders = high / log_uniform(random, 1.2, 30), (log_uniform(random, 1, 4), log_uniform(random, least_order, 6))
    strength = random.uniform(0, 0.6)
    return gaussian_process(
        random,
        count,
        lambda f: high_pass(f, low, orders[0]) * low_pass(f, high, orders[1]) * ripple(random, f, strength),
    )


def burst_envelope(random: Random, count: int, most: int = 8) -> Floats:
    t, number = np.arange(count), round(log_uniform(random, 1, most))
    u = (t - random.uniform(0, 0.85, (number, 1)) * count) / log_uniform(random, count / 60, count / 3) * number**0.7
    if chance(random, 0.35):
        shapes = np.exp(-np.minimum(np.abs(u) ** random.uniform(1.5, 4), 60))
    else:
        u = np.maximum(u, 0)
        shapes = u ** random.uniform(0.05, 1.5) * (
            np.exp(-u) if chance(random, 0.6) else (1 + u) ** -random.uniform(2.5, 4)
        )
    envelope = random.lognormal(0, 0.7, number) @ shapes
    return np.asarray(envelope / (envelope.max() + 1e-30))


def bursts(random: Random, count: int) -> Floats:
    """Wiggles that look like noise and are the signal: a quake, a muscle at work, a bang."""
    total, number = np.zeros(count), pick(random, {1: 3, 2: 2, 3: 1})
    for _ in range(number):
        envelope = burst_envelope(random, count) + chance(random, 0.6) * log_uniform(random, 0.003, 0.2)
        envelope *= np.exp(random.uniform(0, 0.4) * slow_curve(random, count, 60))
        # Beside a coloured burst, a white one is more likely noise that grows.
        total += random.lognormal(0, 0.7) * envelope * band_of_wiggles(random, count, number == 1)
    return total


def rhythm(random: Random, count: int) -> Floats:
    """Wiggles that never rest, as of a brain, the sea or a machine."""
    return np.asarray(band_of_wiggles(random, count) * np.exp(random.uniform(0, 1) * slow_curve(random, count, 30)))


def voice(random: Random, count: int) -> Floats:
    """Pulses, and a little breath, through a few resonances."""
    period = log_uniform(random, 10, min(500, count / 4))
    phase = np.cumsum(np.exp(log_uniform(random, 0.002, 0.15) * slow_curve(random, count, 20))) / period
    orders = np.arange(1, min(int(0.45 * period), 80) + 1)
    frequencies = orders / period
    gains = orders ** -random.uniform(0, 1.5) * low_pass(frequencies, log_uniform(random, 0.05, 0.5), 2) + 0j
    for centre in log_uniform(random, 0.008, 0.12) * np.cumprod(random.uniform(1.3, 2.5, random.integers(1, 5))) / 1.5:
        ratio = frequencies / centre
        gains *= 1 + random.lognormal() / (1 - ratio**2 + 1j * ratio / log_uniform(random, 2, 15))
    one_period = scipy.fft.irfft(np.r_[0, gains], 2048)
    sound = standardised(np.interp(phase % 1 * 2048, np.arange(2049), np.r_[one_period, one_period[0]]))
    sound += log_uniform(random, 0.005, 0.3) * band_of_wiggles(random, count)
    envelope = (
        burst_envelope(random, count) + 0.02
        if chance(random, 0.4)
        else np.exp(random.uniform(0, 0.7) * slow_curve(random, count))
    )
    return np.asarray(sound * envelope)


SPARSE: dict[Family, float] = {
    smooth: 2.5,
    rough: 2,
    trend: 2,
    peaks: 6,
    pieces: 4.5,
    cycles: 5.5,
    events: 1,
    spike_train: 0.7,
    waves: 2.5,
    symbols: 0.4,
}
DENSE: dict[Family, float] = {bursts: 5, rhythm: 2, voice: 2, ringing: 1, symbols: 1.7}


def sparse_signal(random: Random, count: int) -> Floats:
    """A sum or a product of curves that do not look like noise."""
    total = standardised(pick(random, SPARSE)(random, count))
    for _ in range(pick(random, {0: 4, 1: 4, 2: 2})):
        other = standardised(pick(random, SPARSE | {trend: 6, smooth: 5})(random, count))
        if chance(random, 0.15):  # active only in places
            total = standardised((total - np.median(total)) * np.abs(other - np.median(other)))
        else:
            total += other * random.choice([-1, 1]) * log_uniform(random, 0.03, 1.5)
    if chance(random, 0.12):  # the level shifts, as when a sensor is moved or set anew
        starts = random.integers(1, count, (random.integers(1, 4), 1))
        total += random.normal(0, log_uniform(random, 0.15, 1), len(starts)) @ (np.arange(count) >= starts)
    if chance(random, 0.06):
        total = _overshooting(random, total)
    if chance(random, 0.08):
        total = np.maximum(total, np.quantile(total, random.uniform(0.1, 0.7)))
    if chance(random, 0.2):  # a measured signal has a faint texture of its own
        total += log_uniform(random, 0.002, 0.05) * standardised(rough(random, count))
    return standardised(total)


def texture(random: Random, curve: Floats, noise: float) -> Floats:
    """No two real peaks or beats are quite alike, nor quite smooth. These wiggles grow with a curve.

    Where they are both a large share of it and many times the noise, they are more likely noise that grows with it.
    """
    height = curve - np.median(curve)
    most = max(log_uniform(random, 3, 30) * noise / (np.abs(height).max() + 1e-30), 0.025)
    wiggles = pick(random, {band_of_wiggles: 2, _wiggles_of_all_sizes: 3})(random, len(curve))
    return np.asarray(min(log_uniform(random, 0.003, 0.12), most) * height * wiggles)


def _overshooting(random: Random, curve: Floats) -> Floats:
    """Pass a curve through a resonance, so that it rings after each quick change."""
    angle = 2 * np.pi / log_uniform(random, 5, len(curve) / 8)
    radius = np.exp(-angle * log_uniform(random, 0.03, 0.6))
    feedback = np.array([1, -2 * radius * np.cos(angle), radius**2])
    return np.asarray(scipy.signal.lfilter([feedback.sum()], feedback, curve - curve[0]))


def fine_structure(random: Random, curve: Floats) -> Floats:
    """Wiggles in a part of a curve, or wherever it stands out. Their size there is about 1."""
    count, height = len(curve), np.abs(curve - np.median(curve))
    where = (
        burst_envelope(random, count, 2) if chance(random, 0.5) else (height / height.max()) ** random.uniform(0.5, 1)
    )
    return np.asarray(where * band_of_wiggles(random, count, may_be_white=False))


def decays(random: Random, count: int) -> Floats:
    """The logarithm of a few exponential or power-law decays, which may end on a floor."""
    t, number = np.linspace(0, 1, count), random.integers(1, 4)
    if chance(random, 0.25):
        t = np.log1p(t * log_uniform(random, 10, count))
    rates = np.sort(random.lognormal(0, 1, (number, 1)), axis=0) * 15 / t[-1]
    rates[0] *= number == 1 or chance(random, 0.5)
    heights = np.cumsum(random.uniform(1, 15, (number, 1)), axis=0)
    return standardised(scipy.special.logsumexp(heights - rates * t, axis=0))


def dense_signal(random: Random, count: int) -> Floats:
    total = standardised(pick(random, DENSE)(random, count))
    if chance(random, 0.35):
        total += log_uniform(random, 0.02, 2) * standardised(
            pick(random, {smooth: 2, rough: 2, trend: 1, waves: 1, cycles: 1, pieces: 1})(random, count)
        )
    return standardised(total)


def prices(random: Random, count: int) -> tuple[Floats, Floats]:
    """Return a random walk, and what is wanted of it: its slower moves, and its jumps.

    A walk has no noise of its own, yet its user wants a calmer line. So its quick moves are called the noise.
    """
    ticks = 1 if chance(random, 0.65) else round(log_uniform(random, 2, 30))
    volatility = np.exp(chance(random, 0.7) * random.uniform(0, 0.5) * slow_curve(random, count, count / 30 + 1))
    moves = random.standard_t(log_uniform(random, 3, 300), (count, ticks)) * volatility[:, None]
    moves += chance(random, 0.7) * random.normal(0, 0.05) / np.sqrt(ticks)
    paths = np.cumsum(moves).reshape(count, ticks)
    walk = standardised(paths.max(axis=1) if chance(random, 0.5) else paths.mean(axis=1))
    if chance(random, 0.3):
        walk = standardised(np.exp(walk * random.uniform(0.05, 0.8)))
    steps = np.diff(walk, prepend=walk[0])
    usual = 3 * scipy.ndimage.uniform_filter1d(np.abs(steps), 101)
    jumps = np.cumsum(steps - np.clip(steps, -usual, usual))
    return walk, jumps + scipy.ndimage.gaussian_filter1d(walk - jumps, 1.9, mode="nearest")
