"""Seeded noise of the kinds that instruments make, and signals to put it on."""

import numpy as np
from scipy.signal import bessel, butter, sosfilt

RATE = 500


def seconds(count):
    return np.arange(count) / RATE


def heartbeats(count, random):
    beats = np.cumsum(random.normal(0.8, 0.05, count // RATE * 2 + 2)) - 0.4
    since = seconds(count) - beats[:, None]
    waves = [(0.13, -0.18, 0.022), (-0.1, -0.028, 0.009), (1, 0, 0.011), (-0.25, 0.031, 0.01), (0.3, 0.26, 0.045)]
    return sum(height * np.exp(-(((since - lag) / width) ** 2) / 2).sum(axis=0) for height, lag, width in waves)


def peaks(count, random):
    places, widths = random.uniform(0.05, 0.95, (9, 1)) * count, random.uniform(6, 25, (9, 1))
    return random.uniform(0.2, 1, 9) ** 2 @ np.exp(-(((np.arange(count) - places) / widths) ** 2) / 2)


def breathing(count, random):
    turns = np.cumsum(0.35 + 0.1 * np.sin(seconds(count) + random.uniform(0, 6))) / RATE
    return np.sin(2 * np.pi * turns) + 0.3 * np.sin(4 * np.pi * turns + 1)


def _through(sections, count, random):
    noise = sosfilt(sections, random.standard_normal(count + 500))[500:]
    return noise / noise.std()


def amplified(count, random):
    """Behind an amplifier's Bessel filter, with the converter's own faint noise after it."""
    return _through(bessel(4, 0.18, output="sos", norm="mag"), count, random) + 0.02 * random.standard_normal(count)


def apodised(count, random):
    return _through(butter(8, 0.25, output="sos"), count, random)


def hum(count, random, hertz=50):
    """Mains that drifts in frequency and size, with odd harmonics, over a little white noise."""
    time = seconds(count)
    phase = 2 * np.pi * (hertz + random.uniform(-0.2, 0.2)) * time + 0.5 * np.sin(0.6 * time + random.uniform(0, 6))
    waves = np.sin(phase) + 0.25 * np.sin(3 * phase + 1) + 0.08 * np.sin(7 * phase + 2)
    return 1.35 * (1 + 0.15 * np.sin(0.5 * time)) * waves + 0.12 * random.standard_normal(count)


def muscle(count, random):
    bursts = 0.25 + np.maximum(np.sin(2.2 * seconds(count) + random.uniform(0, 6)), 0) ** 2
    noise = bursts * _through(butter(3, (0.07, 0.25), "bandpass", output="sos"), count, random)
    return noise / noise.std() + 0.03 * random.standard_normal(count)


def broadband(count, random):
    return 0.8 * random.standard_normal(count) + 0.6 * _through(butter(1, 0.25, output="sos"), count, random)
