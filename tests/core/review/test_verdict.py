"""The verdict, the checks of the residuals, and the figures of a comparison."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from asyshrink_gui import denoise
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.review.comparison import compare
from asyshrink_gui.core.review.residuals import check_residuals
from asyshrink_gui.core.review.verdict import summary, verdict
from asyshrink_gui.core.studies.signals import donoho_johnstone

TRUTH = donoho_johnstone("doppler", 2048)
DRAWS = TRUTH + np.random.default_rng(1).standard_normal((12, 2048))


def judged(result):
    return " ".join(verdict(result, check_residuals(result)))


def test_the_verdict_tells_noise_from_lost_signal():
    assert "white" in judged(denoise(DRAWS[0])) and "looks like noise" in judged(denoise(DRAWS[0]))
    assert "shows a pattern" in judged(denoise(DRAWS[0], "universal", sigma=6))


def test_a_pattern_at_any_lag_is_seen():
    # A wave of four samples leaves the first lag alone, and gives the second a large negative correlation.
    result = denoise(DRAWS[0] - TRUTH + 2 * np.sin(np.pi / 2 * np.arange(2048)), "universal")
    check = check_residuals(result)
    assert abs(check.autocorrelation[0]) < 0.1 and check.autocorrelation[1] < -0.5
    assert "looks like noise" not in judged(result) and "shows a pattern" in judged(result)


def test_correlated_residuals_look_like_noise_where_that_is_the_noise():
    result = denoise(TRUTH + np.convolve(DRAWS[0] - TRUTH, np.ones(5) / 5**0.5, "same"))
    assert check_residuals(result).autocorrelation[0] > 0.6
    assert "looks like noise" in judged(result)


def test_the_verdict_speaks_in_the_users_units_to_two_digits():
    seconds = np.arange(2048) / 500
    result = denoise(DRAWS[0] * 1.7794 + 5 * np.sin(120 * np.pi * seconds), x=seconds, sigma=1.7794)
    assert summary(result, check_residuals(result), "mV") == ["Removed 60 Hz hum and noise, about 4.0 mV in all."]


def test_removing_next_to_nothing_is_said_first_with_what_to_try():
    result = denoise(np.sin(np.arange(500) / 9) ** 3)
    first, advice = summary(result, check_residuals(result))
    assert first == "Next to nothing was removed." and "slider" in advice


def test_the_autocorrelation_is_that_of_the_residuals_in_order_of_x():
    order = np.random.default_rng(2).permutation(2048)
    check = check_residuals(denoise(DRAWS[0][order], "universal", x=order, sigma=6))
    residual = denoise(DRAWS[0], "universal", sigma=6).residual
    assert check.autocorrelation[0] == pytest.approx(np.corrcoef(residual[1:], residual[:-1])[0, 1], abs=0.005)
    assert check.removed == pytest.approx(np.sqrt(np.mean(residual**2)))


@pytest.mark.parametrize("method", ["beta", "universal", "fdr", "block-js"])
def test_the_estimated_risk_is_near_the_true_error(method):
    results = [denoise(y, method, sigma=1, boundary="periodic") for y in DRAWS]
    figures = [compare([result], [check_residuals(result)], TRUTH)[0] for result in results]
    assert figures[0].squared_error == pytest.approx(np.mean((results[0].smoothed - TRUTH) ** 2))
    # Stein's estimate carries the sampling error of the noise's own energy.
    excess = np.mean((DRAWS - TRUTH) ** 2) - 1
    assert np.mean([each.risk for each in figures]) - excess == pytest.approx(
        np.mean([each.squared_error for each in figures]), rel=0.2
    )


def test_the_quick_moves_of_prices_are_not_called_lost_signal():
    assert "Only the finest wiggles" in judged(denoise((DRAWS[0] - TRUTH).cumsum()))


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=4, deadline=None, derandomize=True)
@given(smoothing=st.sampled_from([-1, 0, 0.6, 1]), scale=st.sampled_from(["linear", "log"]), seed=st.integers(0, 99))
def test_the_verdict_describes_the_curve_whatever_made_it(method, smoothing, scale, seed):
    random = np.random.default_rng(seed)
    y = 300 + random.uniform(1, 9) * TRUTH[::8] + random.standard_normal(256)
    result = denoise(y, method, smoothing=smoothing, scale=scale)
    removed = np.sqrt(np.mean(np.square(np.log(y / result.smoothed) if scale == "log" else y - result.smoothed)))
    said = summary(result, check_residuals(result))
    if said[0] == "Next to nothing was removed.":
        assert removed < 0.5 * result.sigma
        return
    size = float(re.search(r"about ([\d.]*\d)", said[0])[1])
    is_noise = "Smoothed noise" in said[0]
    meant = result.sigma if is_noise else removed
    assert size == pytest.approx(100 * np.expm1(meant) if scale == "log" else meant, rel=0.05)
    assert is_noise == (removed < 1.5 * result.sigma) != ("some signal is lost" in said[-1])


@pytest.mark.parametrize("seed", range(4))
def test_white_noise_under_crowded_peaks_gets_no_warning_of_kept_wiggles(seed):
    random, x = np.random.default_rng(seed), np.arange(500)
    centres, widths = random.uniform(0, 500, (25, 1)), random.uniform(0.7, 5, (25, 1))
    result = denoise((1 / (1 + ((x - centres) / widths) ** 2)).sum(axis=0) + 0.02 * random.standard_normal(500))
    assert "finest wiggles" not in " ".join(summary(result, check_residuals(result)))
