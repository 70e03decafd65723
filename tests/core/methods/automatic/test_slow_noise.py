"""Correlated noise that the data cannot tell from a wandering signal."""

import numpy as np
import pytest
from scipy.signal import lfilter

from asyshrink_gui import denoise


def crowded_peaks(seed, count=512):
    random = np.random.default_rng(seed)
    places, widths, heights = random.uniform((0, 4, 0), (count, 12, 1), (count // 36, 3)).T
    peaks = heights**2 @ (1 / (1 + ((np.arange(count) - places[:, None]) / widths[:, None]) ** 2))
    return 3 * peaks / peaks.std()


def noise(correlation, seed, count=512):
    shocks = np.random.default_rng([seed, 1]).standard_normal(count + 200)
    return lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], shocks)[200:]


@pytest.mark.parametrize("correlation", [0.7, 0.85])
def test_calling_the_noise_correlated_does_not_erase_a_crowded_signal(correlation):
    for seed in range(8):
        truth = crowded_peaks(seed)
        result = denoise(truth + noise(correlation, seed), noise="correlated")
        assert result.sigma < 1.7
        assert np.mean((result.smoothed - truth) ** 2) < 1.5


# At 512 points, 0.85 cannot be told from prices and the band is too narrow; docs/benchmarks.md gives the figure.
@pytest.mark.parametrize(("count", "correlation"), [(512, 0.7), (2048, 0.7), (2048, 0.85)])
def test_the_band_covers_noise_that_was_kept_as_signal(count, correlation):
    covered = []
    for seed in range(12):
        truth = crowded_peaks(seed, count)
        result = denoise(truth + noise(correlation, seed, count), band=0.95)
        covered.append((result.lower <= truth) & (truth <= result.upper))
    assert np.mean(covered) > 0.8


def test_crowded_peaks_under_white_noise_are_not_smoothed_as_prices():
    for seed in range(8):
        assert not denoise(crowded_peaks(seed) + noise(0, seed)).curve.noise.wanders


@pytest.mark.parametrize("scatter", [0, 0.2])
def test_the_band_of_a_random_walk_covers_the_walk_itself(scatter):
    covered = []
    for seed in range(10):
        walk = np.cumsum(noise(0, seed))
        result = denoise(walk + scatter * noise(0, seed + 10), band=0.95)
        covered.append((result.lower <= walk) & (walk <= result.upper))
    assert np.mean(covered) > 0.92
