"""Automatic on the kinds of noise that instruments make."""

import numpy as np
import pytest

from asyshrink_gui import denoise
from tests.benchmarks import instruments

COUNT = 3000


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", [instruments.amplified, instruments.apodised])
def test_noise_behind_a_filter_is_found_and_removed(kind, seed):
    random = np.random.default_rng(seed)
    truth = instruments.peaks(COUNT, random)
    result = denoise(truth + 0.03 * kind(COUNT, random), band=0.95)
    assert result.noise == "correlated"
    assert result.sigma == pytest.approx(0.03, rel=0.15)
    assert rms(result.smoothed - truth) < 0.5 * 0.03
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.9


@pytest.mark.parametrize("gain", [1, 7.3])
@pytest.mark.parametrize("seed", range(3))
def test_the_noise_of_counts_is_the_root_of_their_mean(seed, gain):
    random = np.random.default_rng(seed)
    means = 5 + 2000 * instruments.peaks(COUNT, random)
    result = denoise(gain * random.poisson(means))
    assert result.noise == "varying"
    found = result.sigma * result.curve.noise.profile / gain
    assert np.median(found[means > 200] / np.sqrt(means[means > 200])) == pytest.approx(1, abs=0.2)
    assert np.median(found[means < 10] / np.sqrt(means[means < 10])) == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("filtered", [False, True])
def test_relative_noise_over_decades_is_removed_in_every_draw(filtered, seed):
    random = np.random.default_rng(seed)
    truth = 5e4 * np.exp(-np.arange(1500) / 90) + 0.02
    noise = instruments.amplified(1500, random) if filtered else random.standard_normal(1500)
    result = denoise(truth * np.exp(0.08 * noise), band=0.95)
    assert rms(result.smoothed / truth - 1) < 0.04
    assert result.lower.min() > 0


@pytest.mark.parametrize("seed", range(3))
def test_tall_sharp_peaks_on_a_positive_floor_are_not_taken_for_growing_noise(seed):
    random = np.random.default_rng(seed)
    truth = 1 + sum(900 / (1 + ((np.arange(1000) - place) / 2) ** 2) for place in random.uniform(50, 950, 12))
    result = denoise(truth + 0.1 * random.standard_normal(1000))
    assert rms(result.smoothed - truth) < 0.15


def test_a_marked_stretch_stands_for_the_noise_of_the_whole_series():
    random = np.random.default_rng(0)
    truth = np.r_[np.zeros(1000), np.cumsum(random.normal(0, 0.05, 2000))]
    noise = 0.5 * instruments.apodised(COUNT, random)
    x = np.datetime64("2020-01-01T00:00") + np.arange(COUNT)
    for method in ("auto", "beta"):
        result = denoise(truth + noise, method, x=x, noise_range=[str(x[0]), str(x[990])])
        assert (result.noise, result.sigma) == ("correlated", pytest.approx(0.5, rel=0.1))
        assert rms(result.smoothed - truth) < 0.5 * 0.5
    with pytest.raises(ValueError, match=r"holds 6 points\. Widen it to at least 16"):
        denoise(truth + noise, noise_range=[10, 15])


def test_what_is_faster_than_the_limit_goes_and_what_is_slower_stays():
    x = instruments.seconds(COUNT)
    slow, fast = 3 * x + np.sin(2 * np.pi * x), np.sin(2 * np.pi * 20 * x)
    y = slow + fast + np.random.default_rng(0).normal(0, 0.01, COUNT)
    for given in ({"x": x}, {"rate": instruments.RATE}):
        assert rms(denoise(y, faster_than=0.2, **given).smoothed - slow) < 0.04
    with pytest.raises(ValueError, match=r"from 0\.004 s to 12 s"):
        denoise(y, rate=instruments.RATE, faster_than=0.001)


SERIES = {
    "clean": np.sin(np.arange(1000) / 8) + np.arange(1000) / 300,
    "noisy": np.sin(np.arange(1000) / 8) + np.random.default_rng(0).standard_normal(1000),
    "beats": instruments.heartbeats(COUNT, np.random.default_rng(0))
    + 0.01 * instruments.amplified(COUNT, np.random.default_rng(0)),
}


@pytest.mark.parametrize("name", SERIES)
def test_the_slider_goes_from_nearly_the_data_to_nearly_the_trend(name):
    y = SERIES[name]
    trend = np.polyval(np.polyfit(np.arange(len(y)), y, 1), np.arange(len(y)))
    light, middle, stronger, strong = (denoise(y, smoothing=at).smoothed for at in (-1, 0, 0.5, 1))
    spread = rms(y - trend)
    assert rms(light - y) < 0.1 * spread
    assert rms(stronger - middle) > 0.02 * spread
    assert rms(strong - trend) < 0.2 * spread


def test_the_band_widens_over_a_long_gap():
    truth = np.sin(np.arange(2000) / 70)
    y = truth + np.random.default_rng(0).normal(0, 0.05, 2000)
    y[900:1150] = np.nan
    result = denoise(y, band=0.95)
    assert np.all((result.lower <= truth)[900:1150] & (truth <= result.upper)[900:1150])


def test_the_band_of_a_year_of_prices_is_about_a_days_move():
    walks = 100 + np.random.default_rng(7).standard_normal((20, 250)).cumsum(axis=1)
    assert np.mean([(r.upper - r.lower) / 2 for r in (denoise(walk, band=0.95) for walk in walks)]) < 1.5


def test_a_few_sharp_peaks_that_span_decades_keep_their_height():
    place = np.arange(140)
    truth = 60 + sum(height / (1 + (place - at) ** 2) for height, at in ((2e4, 59), (3e4, 62), (2e4, 66), (5e4, 70)))
    counts = np.random.default_rng(0).poisson(truth)
    smoothed = denoise(counts * 1.7).smoothed / 1.7
    assert smoothed[[59, 62, 66, 70]] == pytest.approx(counts[[59, 62, 66, 70]], rel=0.005)
    assert rms(smoothed - truth) < 1.05 * rms(counts - truth)


@pytest.mark.parametrize("seed", range(4))
def test_bursts_of_muscle_noise_go_within_one_click(seed):
    random = np.random.default_rng(seed)
    truth, x = instruments.breathing(COUNT, random), instruments.seconds(COUNT)
    y = truth + 0.15 * instruments.muscle(COUNT, random)
    readings = [denoise(y, x=x), *(denoise(y, x=x, **each.options) for each in denoise(y, x=x).suggestions)]
    assert min(rms(each.smoothed - truth) for each in readings) < 0.015


@pytest.mark.parametrize("shape", [instruments.breathing, instruments.peaks, instruments.heartbeats])
def test_nothing_is_offered_without_evidence(shape):
    for seed in range(4):
        random = np.random.default_rng(seed)
        y = shape(COUNT, random) + 0.05 * random.standard_normal(COUNT)
        assert denoise(y, x=instruments.seconds(COUNT)).suggestions == ()
