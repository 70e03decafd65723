"""Correlated noise that the data cannot tell from a wandering signal."""

import numpy as np
import pytest
from scipy.signal import lfilter

from asyshrink_gui import denoise

WIDENED = "The band was widened"


def crowded_peaks(seed, count=512):
    random = np.random.default_rng(seed)
    places, widths, heights = random.uniform((0, 4, 0), (count, 12, 1), (count // 36, 3)).T
    peaks = heights**2 @ (1 / (1 + ((np.arange(count) - places[:, None]) / widths[:, None]) ** 2))
    return 3 * peaks / peaks.std()


def noise(correlation, seed, count=512):
    shocks = np.random.default_rng([seed, 1]).standard_normal(count + 200)
    return lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], shocks)[200:]


def is_widened(result):
    return any(note.startswith(WIDENED) for note in result.notes)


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


@pytest.mark.parametrize("method", ["auto", "beta"])
def test_doubt_widens_the_band_says_so_and_can_be_overruled(method):
    values = crowded_peaks(1, 2048) + noise(0.85, 1, 2048)
    doubtful, sure = (denoise(values, method, band=0.95, noise=kind) for kind in ("auto", "white"))
    assert doubtful.noise == "white"
    assert np.median(doubtful.upper - doubtful.lower) > 1.5 * np.median(sure.upper - sure.lower)
    assert is_widened(doubtful)
    assert not is_widened(sure)
    without_band = denoise(values, method, noise="auto")
    assert not is_widened(without_band)
    np.testing.assert_allclose(doubtful.smoothed, without_band.smoothed)


@pytest.mark.parametrize("kind", ["auto", "correlated"])
def test_a_given_noise_level_settles_the_doubt(kind):
    values = crowded_peaks(1, 2048) + noise(0.85, 1, 2048)
    assert denoise(values, band=0.95, noise=kind).workings.noise.doubt > 0
    given = denoise(values, band=0.95, noise=kind, sigma=1)
    assert given.workings.noise.doubt == 0 and not is_widened(given)


@pytest.mark.parametrize("size", [0.3, 1])
def test_white_noise_raises_no_doubt(size):
    assert not any(is_widened(denoise(crowded_peaks(seed) + size * noise(0, seed), band=0.95)) for seed in range(8))


def test_a_long_random_walk_is_seldom_doubted():
    walks = np.random.default_rng(0).standard_normal((20, 2048)).cumsum(axis=1)
    assert sum(is_widened(denoise(walk, "beta", band=0.95, noise="auto")) for walk in walks) <= 2


def test_crowded_peaks_under_white_noise_are_not_smoothed_as_prices():
    for seed in range(8):
        assert denoise(crowded_peaks(seed) + noise(0, seed)).workings.noise.floor == 0
