"""Simulated stacks with a known truth. Each function takes a random generator and gives a `Case`."""

from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.signal import lfilter


class Case(NamedTuple):
    noisy: np.ndarray
    truth: np.ndarray
    coordinates: np.ndarray | None = None


def bell(x, centre, sigma):
    return np.exp(-0.5 * ((x - centre) / sigma) ** 2)


def spectra(random, count, points, lines=6, widths=(2, 15)):
    """Return spectra of pure substances, with Lorentzian lines."""
    x, shape = np.arange(points), (count, lines, 1)
    distances = (x - random.uniform(0, points, shape)) / np.exp(random.uniform(*np.log(widths), shape))
    return np.sum(random.uniform(0.1, 1, shape) ** 2 / (1 + distances**2), axis=1)


def with_noise(random, truth, snr, coordinates=None, noise=None):
    noise = random.standard_normal(truth.shape) if noise is None else noise / noise.std()
    truth = truth * snr / np.sqrt(truth.var(axis=1).mean())
    return Case(truth + noise, truth, coordinates)


def carried_over(random, shape, memory):
    return lfilter([1], [1, -memory], random.standard_normal((shape[0], shape[1] + 100)))[:, 100:]


def grid(across, down):
    return np.column_stack([each.ravel() for each in np.meshgrid(np.arange(float(across)), np.arange(float(down)))])


def reaction(random):
    time = np.r_[-np.arange(5.0)[::-1] / 10, np.geomspace(0.05, 300, 55)]
    shares = (time[:, None] > 0) * np.exp(-np.abs(time[:, None]) / [0.5, 8, 200])
    truth = shares @ (spectra(random, 3, 330, 4, (10, 50)) - spectra(random, 1, 330, 2, (8, 20)))
    return with_noise(random, truth, 2, time, carried_over(random, truth.shape, 0.2))


def counted_decays(random):
    t, colour = np.arange(460.0), np.linspace(0, 1, 50)
    decays = gaussian_filter1d((t > 60) * np.exp(-np.abs(t - 60) / [[12], [50], [300]]), 4)
    truth = (bell(colour[:, None], np.array([0.2, 0.55, 0.3]), 0.17) * [1, 0.7, 0.05]) @ decays + 0.002
    truth *= 5 / truth.mean()
    return Case(random.poisson(truth).astype(float), truth, colour)


def counted_map(random):
    places = grid(12, 12)
    fields = [gaussian_filter1d(gaussian_filter1d(random.normal(size=(12, 12)), s, 0), s, 1) for s in (2, 1, 1, 0.5, 2)]
    shares = np.exp(np.array([0.35 * each.ravel() / each.std() for each in fields]).T) * [1, 0.7, 0.4, 0.2, 0.5]
    truth = shares @ np.r_[spectra(random, 4, 300, 12, (1.5, 8)), spectra(random, 1, 300, 2, (100, 300))]
    truth *= 30 / truth.mean()
    return Case(random.poisson(truth).astype(float), truth, places)


def map_with_edges(random):
    across, down = (places := grid(15, 10)).T
    shares = np.c_[np.hypot(across - 5, down - 4) < 3.3, across + down > 15, 0.3 + across / 30]
    return with_noise(random, shares @ spectra(random, 3, 500, 5, (2, 8)), 0.7, places)


def mixtures(random):
    pure = spectra(random, 14, 400, 5, (5, 30))
    shares = random.normal(size=(60, 14)) * 0.15 * 0.65 ** np.arange(14)
    truth = pure.sum(axis=0) / 3 + shares @ pure + random.normal(0, 0.02, (60, 1))
    return with_noise(random, truth, 30, None, carried_over(random, truth.shape, 0.2))


def filtered_noise(random):
    pure = spectra(random, 5, 900, 10, (2, 12))
    truth = random.normal(1, 0.1, (16, 1)) * pure[0] + random.normal(0, 0.05, (16, 4)) @ pure[1:]
    return with_noise(random, truth, 3, None, gaussian_filter1d(random.normal(size=truth.shape), 1.0))


def beats(t, starts, random, sizes=None):
    centres, widths = np.array([-45, -7, 0, 7, 70]), np.array([9, 2.5, 3, 3, 17])
    sizes = np.array([0.12, -0.15, 1, -0.25, 0.3]) if sizes is None else sizes
    return sum(
        sizes * random.normal(1, 0.05, 5) @ bell(t, start + centres[:, None], widths[:, None]) for start in starts
    )


def leads_with_common_noise(random):
    t, starts = np.arange(1200.0), np.cumsum(random.normal(330, 15, 4)) - 200
    sources = np.array(
        [beats(t, starts + k, random, random.normal(0, 1, 5) * [0.1, 0.4, 1, 0.5, 0.3]) for k in range(7)]
    )
    truth = random.normal(size=(11, 7)) * 0.55 ** np.arange(7) @ sources
    truth += 0.03 * gaussian_filter1d(random.normal(size=truth.shape), 60) * 14
    noise = random.normal(size=truth.shape) + random.normal(0, 0.7, 1200)
    return with_noise(random, truth, 3, None, noise)


def moving_lines(random):
    x, centres = np.arange(700), random.uniform(20, 680, (1, 14, 1))
    centres = centres + random.normal(0, 2, (16, 1, 1)) + random.normal(0, 1, (16, 14, 1))
    heights = random.uniform(0.1, 1, (1, 14, 1)) ** 2 * random.normal(1, 0.2, (16, 14, 1))
    truth = np.sum(heights / (1 + ((x - centres) / 2.2) ** 2), axis=1)
    return with_noise(random, truth, 5, None, random.normal(size=truth.shape) * np.geomspace(0.5, 2, 16)[:, None])


def moving_beat(random):
    t = np.arange(500.0)
    truth = np.array([beats(t, [90, random.normal(380, 14)], random) + random.normal(0, 0.04) for _ in range(48)])
    return with_noise(random, truth, 2, np.arange(48.0))


def few_repeats(random):
    truth = np.gradient(spectra(random, 1, 320, 3, (5, 9)), axis=1) * random.normal(1, 0.02, (6, 1))
    return with_noise(random, truth, 4)


def repeats_in_slow_noise(random):
    t = np.arange(512)
    truth = np.exp(-t / 150) * (1 + 0.4 * np.cos(t / 2.5) * np.exp(-t / 200)) * random.normal(1, 0.02, (6, 1))
    return with_noise(random, truth, 8, None, carried_over(random, truth.shape, 0.75))


def two_repeats(random):
    return with_noise(random, spectra(random, 1, 600, 20, (1.5, 8)) * [[1], [0.9]], 3)


def unlike(random):
    t = np.arange(300.0)
    truth = np.array(
        [
            *spectra(random, 4, 300, 5, (1.5, 8)),
            *spectra(random, 3, 300, 5, (8, 40)),
            np.exp(-t / 40),
            beats(t, [70, 220], random),
            np.sin(t**2 / 1500),
            np.repeat(random.normal(size=10), 30),
            np.sin(t / 6),
        ]
    )
    return with_noise(random, truth / truth.std(axis=1, keepdims=True), 3)


def sensors_that_wander(random):
    cycle = np.sin(np.arange(800) / 16) + 0.4 * np.sin(np.arange(800) / 8 + 1)
    own = gaussian_filter1d(np.cumsum(random.normal(0, 0.08, (20, 800)), axis=1), 3)
    return with_noise(random, random.normal(1, 0.3, (20, 1)) * cycle + own, 4)


def growth_curves(random):
    t, shape = np.arange(97.0), (96, 1)
    truth = random.uniform(0.5, 1, shape) / (
        1 + np.exp((random.normal(45, 9, shape) - t) / random.uniform(3, 7, shape))
    )
    return with_noise(random, truth, 12)


def chromatograms(random):
    x, centres = np.arange(2000), random.uniform(100, 1900, (1, 9, 1)) * random.normal(1, 0.002, (24, 1, 1))
    truth = np.sum(random.lognormal(0, 0.7, (24, 9, 1)) * bell(x, centres, 4 + centres / 400), axis=1)
    return with_noise(random, truth + random.normal(0, 0.1, (24, 1)) * x / 2000, 6, np.arange(24.0))


def with_gaps(random):
    noisy, truth, time = reaction(random)
    noisy[random.random(noisy.shape) < 0.1] = np.nan
    for row in random.choice(len(noisy), 8):
        noisy[row, (start := random.integers(10, 240)) : start + 80] = np.nan
    return Case(noisy, truth, time)


CASES = [
    reaction, counted_decays, counted_map, map_with_edges, mixtures, filtered_noise, leads_with_common_noise,
    moving_lines, moving_beat, few_repeats, repeats_in_slow_noise, two_repeats, unlike, sensors_that_wander,
    growth_curves, chromatograms, with_gaps,
]  # fmt: skip


def error(case, smoothed):
    """Each series' mean squared error over that of its data, averaged over the series."""
    return np.mean(np.mean((smoothed - case.truth) ** 2, 1) / np.nanmean((case.noisy - case.truth) ** 2, 1))
