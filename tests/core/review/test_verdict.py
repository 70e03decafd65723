"""The verdict, the checks of the residuals, and the figures of a comparison."""

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.review.comparison import compare
from asyshrink_gui.core.review.residuals import check_residuals
from asyshrink_gui.core.review.verdict import verdict
from asyshrink_gui.core.studies.signals import donoho_johnstone

TRUTH = donoho_johnstone("doppler", 2048)
DRAWS = TRUTH + np.random.default_rng(1).standard_normal((12, 2048))


def judged(result):
    return " ".join(verdict(result, check_residuals(result)))


def test_the_verdict_tells_noise_from_lost_signal():
    assert "white" in judged(denoise(DRAWS[0])) and "looks like noise" in judged(denoise(DRAWS[0]))
    assert "shows a pattern" in judged(denoise(DRAWS[0], "universal", sigma=6))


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
