"""Derivatives against those of calculus."""

import numpy as np
import pytest
from scipy.signal import savgol_filter

from asyshrink_gui import denoise
from asyshrink_gui.core.measures.derivative.rate import Derivative

EVEN = np.arange(1000) / 500
NOISE = np.random.default_rng(0).standard_normal((2, 1000))


def relative_error(found, truth):
    return np.sqrt(np.nanmean((found - truth) ** 2) / np.mean(truth**2))


@pytest.mark.parametrize(
    "x",
    [EVEN, EVEN[::-1], np.random.default_rng(1).uniform(0, 2, 1000), EVEN**2 / 2, EVEN * (1 + EVEN / 20)],
    ids=["even", "descending", "random", "crowded", "slowly widening"],
)
def test_both_derivatives_are_in_units_of_x(x):
    y = np.sin(7 * x) + 0.02 * NOISE[0]
    y[500:505] = np.nan
    assert relative_error(denoise(y, x=x, derivative=1).derivative, 7 * np.cos(7 * x)) < 0.06
    assert relative_error(denoise(y, x=x, derivative=2).derivative, -49 * np.sin(7 * x)) < 0.25


@pytest.mark.parametrize("method", ["beta", "sure", "moving-average", "moving-median", "whittaker"])
def test_any_method_gives_a_smoother_slope_than_its_differences(method):
    result, slope = denoise(np.sin(7 * EVEN) + 0.05 * NOISE[0], method, x=EVEN, derivative=1), 7 * np.cos(7 * EVEN)
    assert relative_error(result.derivative, slope) < 0.1
    assert np.std(np.diff(result.derivative, 2)) < np.std(np.diff(np.gradient(result.smoothed, EVEN), 2))


def test_it_is_sharp_at_a_peak_and_calm_beside_it():
    peak = np.exp(-0.5 * ((EVEN - 1) / 0.01) ** 2)
    slope, y = -peak * (EVEN - 1) / 0.01**2, peak + 0.02 * NOISE[0]
    best = min(relative_error(savgol_filter(y, window, 3, 1, 0.002), slope) for window in range(5, 99, 2))
    assert relative_error(denoise(y, x=EVEN, derivative=1).derivative, slope) < 0.5 * best


def test_the_stairs_of_rounding_are_no_slope():
    y = np.round(20 * EVEN + 5 * EVEN**2 + 0.05 * NOISE[0])
    assert relative_error(denoise(y, x=EVEN, derivative=1).derivative, 20 + 10 * EVEN) < 0.03


@pytest.mark.parametrize(
    "start",
    [1, pytest.param(0, marks=pytest.mark.xfail(raises=AssertionError, reason="the very first slope is 5.7% off"))],
)
def test_logarithms_and_decades_of_x_give_slopes_of_the_values(start):
    x = np.geomspace(0.1, 1000, 1000)
    found = denoise(x**1.5 * np.exp(0.01 * NOISE[0]), x=x, scale="log", derivative=1).derivative
    assert found[start:] == pytest.approx(1.5 * x[start:] ** 0.5, rel=0.05)


@pytest.mark.parametrize(
    ("x", "rate", "slope", "unit"),
    [
        (None, None, 1, "sample"),
        (None, 250, 250, "second"),
        (np.datetime64("2020-01-01") + 7 * np.arange(1000), None, 1 / 7, "day"),
        (np.datetime64("2020-01-01T00") + np.arange(1000), None, 24, "day"),
        (np.datetime64("2020-01-01T00:00") + np.arange(1000), None, 1 / 60, "second"),
        (np.arange(1000) + 1e9 * (EVEN > 1), None, 1, "x"),
    ],
)
def test_the_unit_is_the_clocks(x, rate, slope, unit):
    result = denoise(np.arange(1000) + 0.1 * NOISE[0], x=x, rate=rate, derivative=1)
    assert relative_error(result.derivative, slope) < 0.01 and result.curve.record(Derivative).unit == unit


@pytest.mark.parametrize("jitter", [0, 0.003])
def test_each_branch_of_a_loop_has_its_own_slope(jitter):
    x, rising = np.abs(2 * (EVEN % 1) - 1), EVEN % 1 >= 0.5
    y = np.where(rising, x**2, 2 * x - x**2) + 0.005 * NOISE[0]
    found = denoise(y, x=x + jitter * NOISE[1], derivative=1).derivative
    assert np.quantile(np.abs(found - np.where(rising, 2 * x, 2 - 2 * x)), 0.97) < 0.1


@pytest.mark.parametrize("order", [1, 2])
@pytest.mark.parametrize("window", [31, 201])
def test_a_given_savitzky_golay_filter_gives_its_own_derivative(order, window):
    found = denoise(NOISE[0], "savitzky-golay", x=EVEN, window=window, degree=3, derivative=order).derivative
    assert found == pytest.approx(savgol_filter(NOISE[0], window, 3, order, 0.002), rel=1e-6, abs=1e-6)


def test_there_is_no_third():
    with pytest.raises(ValueError, match="from 0 to 2"):
        denoise(NOISE[0], derivative=3)


@pytest.mark.parametrize("lengths", [[40, 41], np.arange(20, 90)], ids=["like branches", "many lengths"])
def test_every_branch_of_a_long_loop_gets_its_own_slope(lengths):
    random = np.random.default_rng(0)
    counts = random.choice(lengths, 200)
    x = np.concatenate([np.linspace(leg % 2, 1 - leg % 2, count, endpoint=False) for leg, count in enumerate(counts)])
    rising = np.repeat(np.arange(200) % 2 == 0, counts)
    y = np.where(rising, x**2, 2 * x - x**2) + random.normal(0, 1e-3, len(x))
    errors = denoise(y, x=x, derivative=1).derivative - np.where(rising, 2 * x, 2 - 2 * x)
    assert np.sqrt(np.mean(errors[(x > 0.1) & (x < 0.9)] ** 2)) < 0.02


@pytest.mark.parametrize("smoothing", [-1, -0.5, 0.5, 1])
def test_the_band_of_a_slope_fits_its_error_wherever_the_slider_stands(smoothing):
    x = np.arange(1500.0)
    truth = 5 * np.exp(-(((x - 700) / 30) ** 2)) + np.exp(-(((x - 300) / 15) ** 2))
    y, slope = truth + np.random.default_rng(0).normal(0, 0.05, len(x)), np.gradient(truth)
    result = denoise(y, x=x, band=0.95, derivative=1, smoothing=smoothing)
    assert np.mean((result.derivative_lower <= slope) & (slope <= result.derivative_upper)) > 0.93
    half_width = (result.derivative_upper - result.derivative_lower) / 2
    assert np.mean(half_width**2) < 10**2 * np.mean((result.derivative - slope) ** 2)


AS_TONES = pytest.mark.xfail(
    raises=AssertionError, reason="fitted as tones, without faint harmonics; 81 to 83% covered"
)


@pytest.mark.parametrize(
    ("power", "scale"),
    [(1, 8), (1, 25), (1, 60), (31, 25), pytest.param(31, 8, marks=AS_TONES), pytest.param(31, 60, marks=AS_TONES)],
)
def test_the_band_covers_the_slope_of_a_fitted_part(power, scale):
    phase, covered = np.arange(3000.0) / scale, []
    truth = ((1 + np.sin(phase)) / 2) ** power
    slope = power * ((1 + np.sin(phase)) / 2) ** (power - 1) * np.cos(phase) / (2 * scale)
    for seed in range(4):
        y = truth + np.random.default_rng(seed).normal(0, 0.03, len(phase))
        result = denoise(y, x=np.arange(3000.0), band=0.95, derivative=1)
        covered.append((result.derivative_lower <= slope) & (slope <= result.derivative_upper))
    assert np.mean(covered) > 0.9


@pytest.mark.parametrize("jitter", [0, 0.05, 0.3])
def test_the_slope_of_a_steady_tone_has_far_less_noise_than_the_data(jitter):
    random = np.random.default_rng(4)
    x = np.arange(500) + random.uniform(-jitter, jitter, 500)
    result = denoise(np.sin(x / 10) + random.normal(0, 2e-4, 500), x=x, derivative=1)
    assert np.std(result.smoothed - np.sin(x / 10)) < 0.3 * 2e-4
    assert np.std(result.derivative - np.cos(x / 10) / 10) < 0.1 * 2e-4
