"""The familiar filters against SciPy, and the sizes that they choose."""

import numpy as np
import pytest
from scipy import ndimage, signal

from asyshrink_gui import denoise
from asyshrink_gui.core.methods.filters.catalogue import FILTERS
from asyshrink_gui.core.review.comparison import freedom
from asyshrink_gui.project.description import methods_paragraph

T = np.arange(1200)
NOISE = np.random.default_rng(0).standard_normal(1200)
TRUTH = 4 * np.sin(T / 25) + 2 * np.sin(T / 11)
Y = TRUTH + NOISE
BENDS = np.diff(np.eye(1200), 2, axis=0)
SIZES = {
    "moving-average": {"window": 21},
    "moving-median": {"window": 21},
    "savitzky-golay": {"window": 31, "degree": 3},
    "whittaker": {"stiffness": 1e3},
    "low-pass": {"cutoff": 0.03},
}


@pytest.mark.parametrize("noise", [None, "varying"], ids=["at once", "through every stage"])
@pytest.mark.parametrize(
    ("method", "sizes", "expected"),
    [
        ("moving-average", {"window": 21}, ndimage.uniform_filter1d(Y, 21)),
        ("moving-average", {"window": 12}, ndimage.uniform_filter1d(Y, 12)),
        ("moving-median", {"window": 21}, signal.medfilt(Y, 21)),
        ("savitzky-golay", {"window": 31, "degree": 3}, signal.savgol_filter(Y, 31, 3)),
        ("savitzky-golay", {"window": 201}, signal.savgol_filter(Y, 201, 2)),
        ("savitzky-golay", {"window": 200}, signal.savgol_filter(Y, 200, 2)),
        ("whittaker", {"stiffness": 1e4}, np.linalg.solve(np.eye(1200) + 1e4 * BENDS.T @ BENDS, Y)),
        ("low-pass", {"cutoff": 5, "order": 3}, signal.filtfilt(*signal.butter(3, 5, fs=100), Y)),
    ],
)
def test_a_given_size_gives_scipys_result_away_from_the_ends(method, sizes, expected, noise):
    result = denoise(Y, method, x=T / 100, noise=noise, **sizes)
    assert result.smoothed[150:-150] == pytest.approx(expected[150:-150], abs=1e-8)
    assert sizes.items() <= result.filter_sizes.items()


def test_a_cut_off_is_in_the_clocks_unit():
    expected = denoise(Y, "low-pass", cutoff=0.05).smoothed
    assert denoise(Y, "low-pass", rate=200, cutoff=10).smoothed == pytest.approx(expected)
    assert denoise(Y, "low-pass", x=np.datetime64("2020-01-01T00") + T, cutoff=1.2).smoothed == pytest.approx(expected)


@pytest.mark.parametrize("method", FILTERS)
def test_a_chosen_size_is_near_the_best_is_said_and_can_be_given_again(method):
    result, name = denoise(Y, method), FILTERS[method].parameters[0].name
    tried = {"window": range(3, 100, 4), "stiffness": np.geomspace(1, 1e6, 25), "cutoff": np.geomspace(0.005, 0.2, 25)}
    best = min(np.mean((denoise(Y, method, **{name: size}).smoothed - TRUTH) ** 2) for size in tried[name])
    assert np.mean((result.smoothed - TRUTH) ** 2) < 1.25 * best
    assert any(f"of {result.filter_sizes[name]:.10g} " in note for note in result.notes)
    assert np.array_equal(denoise(Y, method, **result.filter_sizes).smoothed, result.smoothed)
    removed = [np.std(denoise(Y, method, smoothing=value).residual) for value in (-1, 0, 1)]
    assert removed[0] < removed[1] < removed[2]


@pytest.mark.parametrize("method", FILTERS)
def test_ends_keep_a_trend_and_lose_their_noise(method):
    assert denoise(0.5 * T, method, **SIZES[method]).smoothed == pytest.approx(0.5 * T, abs=0.01)
    draws = np.random.default_rng(1).standard_normal((40, 200))
    assert np.std([denoise(y, method, **SIZES[method]).smoothed[[0, -1]] for y in draws]) < 0.75


@pytest.mark.parametrize("method", FILTERS)
def test_gaps_uneven_steps_and_short_series_are_filtered(method):
    x = np.random.default_rng(2).uniform(0, 1200, 1200)
    truth = 4 * np.sin(x / 40)
    result = denoise(np.where((T % 7 == 0) | (np.abs(x - 600) < 10), np.nan, truth + NOISE), method, x=x)
    assert np.sqrt(np.mean((result.smoothed - truth) ** 2)) < 0.4
    assert np.isfinite(denoise(Y[:8], method).smoothed).all()
    assert denoise([2.5] * 40, method).smoothed.tolist() == [2.5] * 40


@pytest.mark.parametrize("method", FILTERS)
def test_periodic_ends_join(method):
    rolled, plain = (denoise(y, method, boundary="periodic", **SIZES[method]).smoothed for y in (np.roll(Y, 77), Y))
    assert rolled == pytest.approx(np.roll(plain, 77), abs=1e-6)


def test_the_freedom_that_compare_uses_is_the_smoothers_trace():
    trace = np.trace(np.linalg.inv(np.eye(1200) + 1e3 * BENDS.T @ BENDS))
    assert 1200 * freedom(denoise(Y, "whittaker", stiffness=1e3).curve) == pytest.approx(trace, rel=0.01)
    assert freedom(denoise(Y, "moving-median", window=21).curve) == pytest.approx(1 / 21, rel=0.3)


@pytest.mark.parametrize(
    ("method", "sizes", "cause"),
    [
        ("moving-average", {"window": 1201}, "from 2 to 1200"),
        ("savitzky-golay", {"window": 3, "degree": 4}, "from 5 to 1200"),
        ("moving-median", {"window": 2.5}, "whole number"),
        ("low-pass", {"cutoff": 50}, "below 50, which is half"),
        ("low-pass", {"cutoff": 1e-9}, "at least 0.021"),
        ("whittaker", {"stiffness": -1}, "“stiffness” must be"),
    ],
)
def test_a_size_that_does_not_fit_gets_the_allowed_range(method, sizes, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(Y, method, x=T / 100, **sizes)


@pytest.mark.parametrize(
    ("method", "options"),
    [("low-pass", {"cutoff": 0.02}), ("low-pass", {"cutoff": 0.02, "order": 1}), ("auto", {"faster_than": 50})],
)
def test_a_wave_at_the_cut_off_is_halved_as_the_methods_paragraph_says(method, options):
    wave = np.sin(2 * np.pi * np.arange(2000) / 50)
    result = denoise(wave + np.random.default_rng(0).normal(0, 0.01, 2000), method, **options)
    assert result.smoothed[300:-300] == pytest.approx(wave[300:-300] / 2, abs=0.01)
    assert "half" in methods_paragraph(result)
