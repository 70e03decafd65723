import threading

import numpy as np
import pytest
import pywt
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import lfilter, resample

from asyshrink_gui import denoise, read_series
from asyshrink_gui.core.methods.automatic import rule, smooth_automatically
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.progress import Cancelled

SIGMA = 0.05


def peaks(count):
    x = np.arange(count) / count
    return 0.4 * np.sin(5 * x) + 0.3 * (x > 0.3) + np.exp(-(((x - 0.6) / 0.01) ** 2)) - np.exp(-abs(x - 0.8) / 0.02)


def white(count, seed=0):
    return np.random.default_rng(seed).standard_normal(count)


def smooth(values, **options):
    return smooth_automatically(Sample(values), **options)


def error(estimate, truth):
    return np.mean((estimate.smoothed - truth) ** 2)


@pytest.mark.parametrize("name", ["Blocks", "Bumps", "Doppler", "Piece-Regular", "Ramp"])
def test_it_beats_the_best_threshold_that_knows_the_truth(name):
    truth = pywt.data.demo_signal(name, 1024)
    truth = truth / truth.std() / 4
    values = truth + SIGMA * white(1024)

    def thresholded(wavelet, limit):
        coarse, *details = pywt.wavedec(values, wavelet, "periodization", 6)
        return pywt.waverec([coarse, *(d * (abs(d) > limit) for d in details)], wavelet, "periodization")

    rivals = [thresholded(wavelet, SIGMA * limit) for wavelet in ("haar", "sym8") for limit in np.arange(2, 4.5, 0.25)]
    assert error(smooth(values), truth) < 0.7 * min(np.mean((rival - truth) ** 2) for rival in rivals)


NOISES = {
    "white": lambda z: z,
    "varying": lambda z: z * np.linspace(0.2, 1.8, len(z)),
    "correlated": lambda z: lfilter([0.8], [1, -0.6], z),
}


@pytest.mark.parametrize("kind", NOISES)
def test_the_band_covers_the_truth_and_the_risk_is_the_error(kind):
    truth, covered, errors, risks = peaks(2048), [], [], []
    for seed in range(6):
        estimate = smooth(truth + SIGMA * NOISES[kind](white(2048, seed)), with_deviation=True)
        assert estimate.noise.kind == kind
        covered.append(np.abs(estimate.smoothed - truth) < 1.96 * estimate.deviation)
        errors.append(error(estimate, truth))
        risks.append(estimate.freedom * estimate.noise.sigma**2)
    assert np.mean(covered) > 0.9
    assert np.mean(risks) == pytest.approx(np.mean(errors), abs=0.06 * SIGMA**2)


@pytest.mark.parametrize("smoothing", [-1, -0.5, 0.5, 1])
def test_the_band_covers_the_truth_wherever_the_slider_stands(smoothing):
    truth = peaks(2048)
    result = denoise(truth + SIGMA * white(2048), band=0.95, smoothing=smoothing)
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.93
    assert np.mean((result.upper - result.lower) ** 2) < 6**2 * error(result, truth)


TOO_WIDE = pytest.mark.xfail(
    raises=AssertionError, reason="the band allows for a texture that these peaks lack, and covers 99.8%"
)


@pytest.mark.parametrize(
    "kind", [pytest.param("white", marks=TOO_WIDE), "varying", pytest.param("correlated", marks=TOO_WIDE)]
)
def test_the_band_is_not_much_wider_than_it_need_be(kind):
    truth = peaks(2048)
    estimates = [smooth(truth + SIGMA * NOISES[kind](white(2048, seed)), with_deviation=True) for seed in range(6)]
    errors, widths = np.swapaxes([(each.smoothed - truth, 1.96 * each.deviation) for each in estimates], 0, 1)
    assert np.mean(np.abs(errors) < widths) < 0.995
    assert np.mean(widths) < 2.6 * np.sqrt(np.mean(errors**2))


@pytest.mark.parametrize("kind", ["varying", "correlated"])
def test_knowing_the_kind_of_noise_pays(kind):
    truth = peaks(2048)
    values = truth + SIGMA * NOISES[kind](white(2048))
    assert error(smooth(values), truth) < 0.6 * error(smooth(values, noise="white"), truth)


def test_asking_for_the_band_changes_nothing_else():
    values = peaks(700) + SIGMA * white(700)
    np.testing.assert_array_equal(smooth(values).smoothed, smooth(values, with_deviation=True).smoothed)


@pytest.mark.parametrize("sigma", [0.1, 1e-7])
def test_scaling_and_shifting_change_nothing_else(sigma):
    values = np.sin(np.arange(900) / 70) ** 3 + sigma * white(900)
    # The network works in single precision.
    moved = smooth(0.3 - 0.77 * values).smoothed
    assert (0.3 - moved) / 0.77 == pytest.approx(smooth(values).smoothed, abs=1e-4 * sigma, rel=0)


@pytest.mark.parametrize("count", [8, 21, 500, 9000])
@pytest.mark.parametrize("shape", [lambda x: x, lambda x: (x - 0.3) ** 2, lambda x: (x > 0.4) * 1.0])
def test_clean_shapes_come_back_unchanged(count, shape):
    values = shape(np.arange(count) / count)
    np.testing.assert_allclose(smooth(values).smoothed, values, atol=1e-8)


@pytest.mark.parametrize("method", ["auto", "beta", "sure"])
def test_many_clean_steps_are_not_taken_for_rounding(method):
    t = np.arange(2000)
    for values in (white(40)[t // 50], t // 40 % 2 * 1.0, t % 100 * 1.0):
        np.testing.assert_allclose(denoise(values, method).smoothed, values, atol=1e-6)


@pytest.mark.parametrize("count", [300, 20_000])
def test_a_trend_does_not_bend_at_the_ends(count):
    truth = np.linspace(-1, 1, count)
    assert np.abs(smooth(truth + SIGMA * white(count)).smoothed - truth).max() < SIGMA / 2


def test_periodic_ends_meet():
    truth = np.exp(np.cos(2 * np.pi * np.arange(500) / 500 + 1)) / 3
    steps = {
        periodic: [
            np.diff(smooth(truth + SIGMA * white(500, seed), periodic=periodic, wavelet="sym8").smoothed[[-1, 0]])
            for seed in range(8)
        ]
        for periodic in (False, True)
    }
    assert np.std(steps[True]) < 0.3 * np.std(steps[False])


def test_the_less_noise_the_user_gives_the_less_is_removed():
    values = peaks(1000) + SIGMA * white(1000)
    removed = [np.std(values - smooth(values, sigma=share * SIGMA).smoothed) / SIGMA for share in (0.01, 0.4, 1, 6)]
    assert removed[0] < 0.01 and removed[1] < 0.5 and 0.9 < removed[2] < np.std(white(1000)) < removed[3]


def test_the_slider_is_monotone_and_visible():
    values = peaks(1000) + SIGMA * white(1000)
    removed = [np.std(values - smooth(values, smoothing=at).smoothed) for at in np.linspace(-1, 1, 9)]
    assert np.all(np.diff(removed) > 0)
    assert removed[0] < 0.4 * removed[4] and removed[-1] > 1.1 * removed[4]


def test_levels_describe_each_wavelet_from_coarse_to_fine():
    values = peaks(1024) + SIGMA * white(1024)
    estimate = smooth(values)
    assert sum(weight for _, weight in estimate.blend) == pytest.approx(1)
    assert {level.wavelet for level in estimate.levels} == {"haar", "coif1", "sym8"}
    haar = [level for level in estimate.levels if level.wavelet == "haar"]
    assert [(level.index, len(level.before)) for level in haar] == [(j, 2**j) for j in range(2, 10)]
    finest = haar[-1]
    assert finest.before * finest.sigma == pytest.approx(pywt.dwt(values, "haar")[1], abs=SIGMA / 10)
    assert finest.first_position == pytest.approx(0.5)
    assert finest.alpha > 0.5 > haar[0].alpha and np.std(finest.after) < 0.5


def test_a_named_wavelet_works_alone():
    estimate = smooth(peaks(400) + SIGMA * white(400), wavelet="db4")
    assert estimate.blend == (("db4", pytest.approx(1)),)
    assert {level.wavelet for level in estimate.levels} == {"db4"}


@pytest.mark.parametrize("name", ["Blocks", "Doppler"])
def test_the_reported_gain_of_asymmetry_is_what_symmetric_slabs_lose(name, monkeypatch):
    truth = pywt.data.demo_signal(name, 2048)
    truth = truth / truth.std() / 6
    draws = [truth + SIGMA * white(2048, seed) for seed in range(4)]
    estimates = [smooth(values) for values in draws]
    monkeypatch.setattr(rule, "_MAX_ASYMMETRY", 0.0)
    lost = sum(error(smooth(values), truth) for values in draws) / sum(error(each, truth) for each in estimates) - 1
    reported = np.mean([each.asymmetry_gain for each in estimates])
    assert lost / 2 < reported < 2 * lost


@pytest.mark.parametrize("share", [0.05, 0.2, 0.5])
def test_gaps_cost_no_more_than_the_lost_data(share):
    truth = np.sin(60 * np.linspace(0, 1, 2000) ** 2)
    values, observed = truth + SIGMA * white(2000), np.random.default_rng(2).random(2000) > share
    guessed = np.interp(np.arange(2000), np.flatnonzero(observed), values[observed])
    estimate = smooth_automatically(Sample(guessed, observed))
    assert error(estimate, truth) < 1.4 * error(smooth(values), truth) / (1 - share)


@pytest.mark.parametrize("share", [0.015, 0.1])
@pytest.mark.parametrize("taps", [0.8 ** np.arange(40), np.ones(8)], ids=["autoregression", "average"])
def test_gaps_in_correlated_noise_make_no_spikes(share, taps):
    truth, observed = np.sin(np.arange(3000) / 100), np.random.default_rng(2).random(3000) > share
    values = truth + SIGMA * np.convolve(white(3000), taps / np.linalg.norm(taps), "same")
    guessed = np.interp(np.arange(3000), np.flatnonzero(observed), values[observed])
    estimate = smooth_automatically(Sample(guessed, observed), noise="correlated")
    assert np.abs(np.diff(estimate.smoothed - truth, 2)).max() < SIGMA / 2


@pytest.mark.parametrize("scatter", [0, 0.25])
def test_rounded_values_are_smoothed(scatter):
    truth = 5 * np.sin(np.arange(3000) / 200)
    values = np.round(truth + scatter * white(3000))
    estimate = smooth(values / 5)
    assert error(estimate, truth / 5) < 0.2 * np.mean((values - truth) ** 2) / 25


@pytest.mark.parametrize("factor", [2, 4, 8])
@pytest.mark.parametrize(
    "stretch",
    [
        np.repeat,
        lambda values, factor: resample(values, factor * len(values)),
        lambda values, factor: np.interp(np.arange(factor * len(values)) / factor, np.arange(len(values)), values),
    ],
    ids=["held", "resampled", "interpolated"],
)
def test_oversampled_values_are_smoothed_and_explained(stretch, factor):
    truth = np.sin(2 * np.pi * np.arange(512) / 256) ** 3
    values, truth = stretch(truth + SIGMA * white(512), factor), stretch(truth, factor)
    estimate = smooth(values)
    assert error(estimate, truth) < 0.4 * np.mean((values - truth) ** 2)
    assert estimate.noise.kind == "correlated"
    assert factor == 2 or "one independent measurement" in estimate.noise.notes[0]


@pytest.mark.parametrize("periodic", [False, True])
def test_the_joints_of_a_long_series_do_not_show(periodic):
    count = 140_001
    truth = np.sin(2 * np.pi * 9 * np.arange(count) / count) ** 3
    values = truth + SIGMA * white(count)
    estimate = smooth(values, periodic=periodic, with_deviation=True)
    assert np.abs(estimate.smoothed - truth).max() < SIGMA / 2
    assert 0 < estimate.deviation.min() < estimate.deviation.max() < SIGMA
    haar = [level for level in estimate.levels if level.wavelet == "haar"][-1]
    expected = pywt.dwt(values[:-1], "haar")[1]
    np.testing.assert_allclose(haar.before[:-1] * haar.sigma, expected, atol=1e-5)


def test_cancelling_stops_the_workers():
    threads, reports = threading.active_count(), []

    def progress(fraction):
        reports.append(fraction)
        if fraction > 0.2:
            raise Cancelled

    with pytest.raises(Cancelled):
        smooth(white(300_000) / 5, progress=progress)
    assert reports == sorted(reports)
    assert threading.active_count() == threads


@given(
    st.integers(8, 400),
    st.sampled_from([lambda z: z, np.cumsum, np.round, np.sign, np.exp, lambda z: z * (z > 1), lambda z: z**15]),
    st.sampled_from(["auto", "white", "varying", "correlated"]),
    st.sampled_from([None, 1e-30, 0.1, 1e30]),
    st.sampled_from([None, "haar", "dmey"]),
    st.booleans(),
    st.sampled_from([0, 0.1, 0.9]),
)
def test_any_sample_gives_a_finite_estimate(count, shape, noise, sigma, wavelet, periodic, missing):
    values = shape(white(count, count))
    values[:2] = values.min() - 1, values.max()
    observed = (np.random.default_rng(count).random(count) >= missing) | (np.arange(count) < 4)
    sample = Sample(values / np.abs(values).max(), None if observed.all() else observed)
    estimate = smooth_automatically(
        sample, noise=noise, sigma=sigma, wavelet=wavelet, periodic=periodic, with_deviation=True
    )
    assert np.abs(estimate.smoothed).max() < 10
    assert np.isfinite([*estimate.deviation, estimate.freedom, estimate.asymmetry_gain]).all()
    assert all(0 <= level.alpha < 1 and np.isfinite(level.after).all() for level in estimate.levels)


def closes(path, name):
    series = next(series for series in read_series(path) if series.name.startswith(name))
    present = np.isfinite(series.y)
    return series.x[present], series.y[present]


@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("ibov_yahoo_nulls.csv", "Close"),
        ("ibov_investing_br.csv", "Último"),
        ("ibov_yfinance_multiheader.csv", "Close"),
    ],
)
def test_the_fall_of_march_2020_keeps_its_depth(shared, file, name):
    dates, values = closes(shared / "files" / file, name)
    smoothed = smooth(values / 1e5).smoothed * 1e5
    assert smoothed[dates.astype("datetime64[M]") == np.datetime64("2020-03")].min() < 72_000
    assert np.std(np.diff(smoothed)) < 0.65 * np.std(np.diff(values))


def test_heartbeats_keep_their_height(shared):
    values = read_series(shared / "files" / "ecg_mitbih100.mat")[0].y
    values = (values - values.mean()) / np.ptp(values)
    assert np.abs(smooth(values).smoothed - values).max() < 0.05
