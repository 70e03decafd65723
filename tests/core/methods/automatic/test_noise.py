import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d, uniform_filter1d
from scipy.signal import lfilter

from asyshrink_gui import denoise
from asyshrink_gui.core.methods.automatic import estimate_noise, smooth_automatically
from asyshrink_gui.core.methods.levelwise import paper_sigma
from asyshrink_gui.core.noise.sample import Sample

COUNT = 4096
X = np.arange(COUNT) / COUNT
SIGNAL = 0.5 * np.sin(9 * X) + 0.3 * (X > 0.4) + 0.4 * np.exp(-(((X - 0.7) / 0.004) ** 2))
SIGMA = 0.04


def white(seed=0, count=COUNT):
    return np.random.default_rng(seed).standard_normal(count)


def autoregressive(correlation, seed=0):
    return lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], white(seed))


def detect(values, kind="auto", **options):
    return estimate_noise(Sample(values), kind, **options)


def detect_with_gaps(values, observed):
    return denoise(np.where(observed, values, np.nan)).curve.noise


@pytest.mark.parametrize("seed", range(5))
def test_white_noise(seed):
    noise = detect(SIGNAL + SIGMA * white(seed))
    assert (noise.kind, noise.profile, noise.autocorrelation, noise.notes) == ("white", None, None, ())
    assert noise.sigma == pytest.approx(SIGMA, rel=0.05)


@pytest.mark.parametrize("size", [0.2 + 2 * X**2, np.where(X > 0.6, 2, 0.5), 1.2 + np.sin(14 * X)])
def test_varying_noise(size):
    noise = detect(SIGNAL + SIGMA * size * white())
    assert noise.kind == "varying"
    assert np.median(np.abs(np.log(noise.sigma * noise.profile / (SIGMA * size)))) < 0.1
    assert noise.sigma == pytest.approx(SIGMA * np.sqrt(np.mean(size**2)), rel=0.08)


@pytest.mark.parametrize("correlation", [-0.5, 0.4, 0.7, 0.85])
def test_correlated_noise(correlation):
    noise = detect(SIGNAL + SIGMA * autoregressive(correlation))
    assert noise.kind == "correlated"
    assert noise.autocorrelation[1] == pytest.approx(correlation, abs=0.06)
    assert noise.sigma == pytest.approx(SIGMA, rel=0.15)


def test_a_random_walk_is_signal():
    """Now and then a walk looks just like slow noise, and is called so. Its wandering must stay even then."""
    walks = [np.cumsum(white(seed)) for seed in range(20)]
    estimates = [smooth_automatically(Sample(walk / 100)) for walk in walks]
    for walk, estimate in zip(walks, estimates, strict=True):
        assert np.var(walk - 100 * estimate.smoothed) < 0.5  # of one step's variance
    assert sum(each.noise.autocorrelation is None and "wanders" in each.noise.notes[0] for each in estimates) >= 19


@pytest.mark.parametrize(("count", "correlation"), [(1500, 0.95), (9000, 0.99)])
def test_the_band_allows_for_slow_noise_that_was_kept_as_wandering(count, correlation):
    truth, covered = 4 * np.cos(7 * np.arange(count) / count + 1), []
    for seed in range(6):
        noise = lfilter([np.sqrt(1 - correlation**2)], [1, -correlation], white(seed, count + 500))[500:]
        result = denoise(truth + noise, band=0.95)
        covered.append(np.mean((result.lower <= truth) & (truth <= result.upper)))
    assert np.mean(covered) > 0.8


def test_the_band_allows_for_the_slowest_part_of_noise_that_was_otherwise_removed():
    truth, covered = 6 * np.sin(np.arange(1500) / 70), []
    for seed in range(12):
        result = denoise(truth + lfilter([0.28], [1, -0.96], white(seed, 2000))[500:], band=0.95)
        if result.noise == "correlated":
            covered.append(np.mean((result.lower <= truth) & (truth <= result.upper)))
    assert len(covered) >= 6 and np.mean(covered) > 0.9


@pytest.mark.parametrize("seed", range(4))
def test_peaks_are_not_added_to_the_band_as_slow_noise(seed):
    random, t = np.random.default_rng(seed), np.arange(2048)
    places, widths = random.uniform(0, 2048, (12, 1)), random.uniform(4, 40, (12, 1))
    truth = random.uniform(3, 25, 12) @ np.exp(-0.5 * ((t - places) / widths) ** 2)
    result = denoise(truth + lfilter([0.6], [1, -0.8], white(seed, 2048)), band=0.95)
    assert np.median(result.upper - result.smoothed) < 2  # the noise has a standard deviation of 1


def test_most_random_walks_keep_a_narrow_band_and_are_told_what_it_assumes():
    results = [denoise(np.cumsum(white(seed, 600)), band=0.95) for seed in range(20)]
    narrow = [each for each in results if np.mean(each.upper - each.smoothed) < 1.5]  # in steps
    assert len(narrow) >= 16
    assert all(any("holds only if the wandering is signal" in note for note in each.notes) for each in narrow)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("summary", [np.max, np.min, np.mean])
def test_the_highs_lows_and_means_of_a_walk_are_signal_too(summary, seed):
    ticks = np.cumsum(white(seed, 20 * COUNT)).reshape(COUNT, 20)
    assert detect(summary(ticks, axis=1) / 500).autocorrelation is None


def test_a_chirp_through_the_finest_level_is_not_noise():
    noise = detect(np.sin(np.pi / 2 * COUNT * X**2) + 0.1 * white())
    assert noise.sigma == pytest.approx(0.1, rel=0.25)


def test_a_strong_curve_does_not_leak_into_faint_noise():
    assert detect(np.sin(150 * X) + 1e-8 * white()).sigma == pytest.approx(1e-8, rel=0.05)


@pytest.mark.parametrize("share", [0.05, 0.5])
def test_gaps_do_not_bias_the_level(share):
    observed = np.random.default_rng(5).random(COUNT) > share
    observed[1000:1400] = False
    truth = np.sin(40 * X)
    noise = detect_with_gaps(truth + 0.003 * white(), observed)
    assert noise.kind == "white"
    assert noise.sigma == pytest.approx(0.003, rel=0.07)


def test_gaps_do_not_bias_the_correlation():
    observed = np.random.default_rng(5).random(COUNT) > 0.3
    noise = detect_with_gaps(SIGNAL + SIGMA * autoregressive(0.7), observed)
    assert noise.autocorrelation[1] == pytest.approx(0.7, abs=0.07)


def test_clipped_stretches_are_left_out():
    noise = detect(np.maximum(SIGNAL + SIGMA * white(), 0.3))
    assert noise.sigma * np.median(noise.profile[SIGNAL > 0.4]) == pytest.approx(SIGMA, rel=0.15)


@pytest.mark.parametrize(
    ("shape", "span"),
    [
        (lambda z: np.repeat(z[::4], 4), 4),
        (lambda z: uniform_filter1d(z, 5), 5),
        (lambda z: gaussian_filter1d(z, 2), 4 * np.sqrt(np.pi)),
    ],
    ids=["held", "averaged", "filtered"],
)
def test_oversampled_noise(shape, span):
    values = shape(np.sin(9 * X) + 0.1 * white())
    noise = detect(values)
    assert noise.kind == "correlated"
    assert noise.notes
    assert 2 * noise.autocorrelation.sum() - 1 == pytest.approx(span, rel=0.3)
    assert noise.sigma == pytest.approx(np.std(shape(0.1 * white())), rel=0.2)


@pytest.mark.parametrize("kind", ["white", "varying", "correlated"])
def test_the_kind_and_the_level_can_be_overruled(kind):
    noise = detect(SIGNAL + SIGMA * autoregressive(0.6) * (0.5 + X), kind, sigma=0.3)
    assert (noise.kind, noise.sigma) == (kind, 0.3)
    assert (noise.profile is not None) == (kind != "white")
    assert (noise.autocorrelation is not None) == (kind == "correlated")


def test_a_long_series_is_judged_along_its_whole_length():
    count = 300_000
    size = np.linspace(0.01, 0.05, count)
    noise = detect(size * white(count=count))
    assert noise.sigma * noise.profile[::1000] == pytest.approx(size[::1000], rel=0.1)


@pytest.mark.parametrize("count", [7, 8])
def test_the_papers_sigma_is_the_scaled_median(count):
    details = white(count=count)
    assert paper_sigma(details, Sample(SIGNAL)) == np.median(np.abs(details)) / 0.6745


def test_the_papers_sigma_falls_back_on_the_step_of_rounded_values():
    sample = Sample(np.round(8 * np.sin(9 * X) + 0.15 * white()) / 8)
    assert 0.25 / 8 < paper_sigma(np.zeros(100), sample) < 1 / 8


def test_the_papers_sigma_of_a_clean_step_is_tiny_but_positive():
    assert 0 < paper_sigma(np.zeros(100), Sample((X > 0.5) * 1.0)) < 1e-8
