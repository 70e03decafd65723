"""Events that repeat lend each other their shape, and a signal that suits the paper's procedure is told so."""

import numpy as np
import pytest
from scipy.signal import butter, lfilter, sosfilt

from asyshrink_gui import denoise
from asyshrink_gui.core.methods.automatic.repeats import find_repeats
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.studies.signals import asymmetric_coefficients, series_of
from asyshrink_gui.project.description import methods_paragraph
from asyshrink_gui.project.examples.simulated import ecg_with_hum
from tests.core.stacks.simulated import bell

T = np.arange(4000) / 200
WAVES = ((-0.17, 0.022, 0.14), (0, 0.012, 1), (0.032, 0.011, -0.28), (0.24, 0.045, 0.25))


def beats(random, spread=0.04):
    times = np.cumsum(np.maximum(random.normal(0.8, spread, 30), 0.4)) - 0.4
    return times, np.array([sum(height * bell(T, at + lag, width) for lag, width, height in WAVES) for at in times])


def squared(values):
    return np.mean(np.square(values))


@pytest.mark.parametrize("spread", [0.03, 0.2])
def test_like_beats_are_much_cleaner_than_one_alone_and_the_band_covers(spread):
    random = np.random.default_rng(4)
    times, each = beats(random, spread)
    truth = (1 + 0.1 * np.sin(times * 1.6)) @ each + 0.15 * np.sin(1.6 * T)
    y = truth + random.normal(0, 0.05, len(T))
    result = denoise(y, band=0.95)
    in_pieces = np.concatenate([denoise(piece).smoothed for piece in np.split(y, 8)])
    assert squared(result.smoothed - truth) < 0.5 * squared(in_pieces - truth)
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.93
    assert result.sigma == pytest.approx(0.05, rel=0.1)
    assert "An event repeats" in result.notes[0] and "repeating event" in methods_paragraph(result)


@pytest.mark.parametrize("seed", range(3))
def test_an_event_with_several_like_bumps_counts_once(seed):
    random = np.random.default_rng(seed)
    times = np.cumsum(random.normal(0.95, 0.03, 20)) - 0.2
    truth = sum(size * bell(T, at + lag, 0.025) for at in times for lag, size in ((0, 1), (0.14, 0.7), (0.33, 0.85)))
    y = truth + random.normal(0, 0.08, len(T))
    result, in_pieces = denoise(y), np.concatenate([denoise(piece).smoothed for piece in np.split(y, 8)])
    assert "An event repeats 20 times" in result.notes[0]
    assert squared(result.smoothed - truth) < 0.5 * squared(in_pieces - truth)


@pytest.mark.parametrize("after", [3, 5, 8, 20])
def test_a_beat_that_the_end_cuts_off_does_not_hide_the_others(after):
    random = np.random.default_rng(6)
    times, each = beats(random)
    y = (each.sum(axis=0) + random.normal(0, 0.03, len(T)))[: round(200 * times[8]) + after]
    assert "An event repeats" in denoise(y).notes[0]


@pytest.mark.parametrize("seed", range(3))
def test_beats_under_white_noise_keep_a_narrow_band(seed):
    random = np.random.default_rng(seed)
    truth = np.sign(np.sin(2 * np.pi * T / random.uniform(1.5, 2.5))) if seed else beats(random)[1].sum(axis=0)
    result = denoise(truth + random.normal(0, 0.03, len(T)), band=0.95)
    assert np.median(result.upper - result.smoothed) < 0.03


@pytest.mark.parametrize("seed", range(3))
def test_two_tones_that_beat_in_a_rhythm_are_fitted_as_tones(seed):
    truth, noise = np.sin(7 * T) + 0.7 * np.sin(10.4 * T), np.random.default_rng(seed).normal(0, 0.15, len(T))
    result = denoise(truth + (noise := lfilter([1], [1, -0.7], noise)))
    assert squared(result.smoothed - truth) < 0.04 * squared(noise)


def test_one_peak_among_faint_wiggles_is_no_repeating_event():
    curve = bell(T, 10.2, 0.05) + 0.15 * sum(bell(T, at, 0.05) for at in (1, 5, 9, 13, 17))
    assert find_repeats(curve, curve, np.ones(len(T), bool), NoiseModel("white", 0.01), smooth_mean=None) is None


def test_events_of_one_size_on_a_clock_are_fitted_more_closely_than_those_that_vary():
    errors = []
    for spread in (0, 0.2):
        random = np.random.default_rng(8)
        times = 0.4 + 0.8037 * np.arange(24) + random.normal(0, spread / 4, 24)
        truth = random.normal(1, spread, 24) @ bell(T, times[:, None], 0.02)
        errors.append(squared(denoise(truth + random.normal(0, 0.05, len(T))).smoothed - truth))
    assert errors[0] < 0.6 * errors[1]


@pytest.mark.parametrize("period", [14.3, 25.6, 41])
@pytest.mark.parametrize("width", [0.3, 0.6])
def test_a_crowded_train_of_narrow_spikes_is_not_taken_for_noise(period, width):
    phase = np.arange(600) / period + 0.1 * np.sin(np.arange(600) / 60)
    truth = bell(phase % 1, 0.4, width / period) + 0.25 * bell(phase % 1, 0.7, 0.06)
    for seed in range(4):
        noise = np.random.default_rng(seed).normal(0, truth.std() / 3, 600)
        assert squared(denoise(truth + noise).smoothed - truth) < squared(noise)


@pytest.mark.parametrize("period", [13, 25, 60])
def test_the_crests_of_a_steady_tone_are_no_events(period):
    tone = np.sin(2 * np.pi * np.arange(2000) / period)
    assert find_repeats(tone, tone, np.ones(2000, bool), NoiseModel("white", 0.01), smooth_mean=None) is None


@pytest.mark.xfail(raises=AssertionError, reason="the band covers 85%")
def test_the_band_allows_for_noise_that_is_as_slow_as_the_beats():
    covered = []
    for seed in range(4):
        random = np.random.default_rng(seed)
        truth, (slow, white) = beats(random)[1].sum(axis=0), random.standard_normal((2, len(T)))
        slow = sosfilt(butter(2, (3, 7), "band", fs=200, output="sos"), slow)
        result = denoise(truth + 0.025 * (slow / slow.std() + white), band=0.95)
        covered.append(np.mean((result.lower <= truth) & (truth <= result.upper)))
    assert np.mean(covered) > 0.88


def test_a_beat_of_another_shape_and_one_without_its_first_wave_stay_as_they_are():
    random = np.random.default_rng(5)
    times, each = beats(random)
    each[7] = -1.1 * bell(T, times[7], 0.03) + 0.4 * bell(T, times[7] + 0.25, 0.06)
    each[15] -= 0.14 * bell(T, times[15] - 0.17, 0.022)
    truth = each.sum(axis=0)
    result = denoise(truth + random.normal(0, 0.03, len(T)))
    assert "An event repeats" in result.notes[0]
    assert np.abs(result.smoothed - truth)[np.abs(T - times[7]) < 0.4].max() < 0.06
    assert np.interp(times[15] - 0.17, T, result.smoothed) == pytest.approx(0, abs=0.04)


@pytest.mark.parametrize("seed", [20, 21, 22])
@pytest.mark.parametrize(
    "most_left", [1, pytest.param(0.7, marks=pytest.mark.xfail(raises=AssertionError, reason="0.71 to 0.81 is left"))]
)
def test_beats_that_differ_keep_their_differences_under_correlated_noise(seed, most_left):
    random = np.random.default_rng(seed)
    truth = sum(
        height * random.normal(1, 0.2) * bell(T, at + lag * random.normal(1, 0.1), width * random.normal(1, 0.1))
        for at in beats(random)[0]
        for lag, width, height in WAVES
    )
    noise = lfilter([1], [1, -0.7], random.normal(0, 0.025, len(T)))
    result = denoise(truth + noise, band=0.95)
    assert squared(result.smoothed - truth) < most_left * squared(noise)
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.92


def test_negating_and_reversing_beats_does_the_same_to_their_curve():
    random = np.random.default_rng(6)
    y = beats(random)[1].sum(axis=0) + random.normal(0, 0.05, len(T))
    y[1000:1012] = np.nan
    assert -denoise(-y[::-1]).smoothed[::-1] == pytest.approx(denoise(y).smoothed, abs=1e-4)


def offered_prior(result):
    return next((each.options for each in result.suggestions if each.options["method"] == "beta"), None)


def test_the_papers_procedure_is_offered_for_a_signal_that_is_sparse_in_its_basis():
    random = np.random.default_rng(7)
    truth = series_of(asymmetric_coefficients(1024, 7, 10, 0.9, random), "db10")
    y = truth + random.normal(0, truth.std() / 5, 1024)
    result = denoise(y)
    assert squared(denoise(y, **offered_prior(result)).smoothed - truth) < 0.4 * squared(result.smoothed - truth)


@pytest.mark.parametrize("memory", [0, 0.7])
def test_it_is_not_offered_for_an_ordinary_signal(memory):
    noise = lfilter([1], [1, -memory], np.random.default_rng(8).normal(0, 0.1, 1000))
    assert offered_prior(denoise(np.abs(np.sin(np.arange(1000) / 50)) + noise)) is None


def test_the_papers_procedure_is_not_offered_where_it_would_keep_hum():
    time, ecg, _ = ecg_with_hum()
    assert all(each.options["method"] == "auto" for each in denoise(ecg, x=time).suggestions)


def test_gaps_do_not_swell_the_noise_of_a_series_with_repeats():
    x = (500.0 * np.arange(20)[:, None] + np.arange(30)).ravel()
    y = np.sin(x / 900) + 0.3 * np.sin(x / 3) + np.random.default_rng(0).normal(0, 0.005, len(x))
    assert denoise(y, x=x).sigma == pytest.approx(0.005, rel=0.35)
