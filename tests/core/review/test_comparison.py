"""The estimated risks of Compare."""

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.review.comparison import compare
from asyshrink_gui.core.review.residuals import check_residuals

TRUTH = 5 * np.sin(np.arange(4000) / 30)
Y = TRUTH + np.random.default_rng(0).standard_normal(4000)


def figures(*results):
    return compare(results, [check_residuals(each) for each in results], TRUTH)


def test_the_risks_of_filters_are_near_their_errors():
    for each in figures(*(denoise(Y, name, window=9, sigma=1) for name in ("moving-average", "moving-median"))):
        assert each.risk == pytest.approx(each.squared_error, abs=0.05)


def test_too_high_a_noise_level_gives_no_negative_risk_and_keeps_the_order():
    light, right = figures(*(denoise(Y, "moving-average", window=window, sigma=1.3) for window in (3, 21)))
    assert 0 < right.risk < light.risk


def test_results_on_other_values_are_not_compared():
    assert figures(denoise(Y), denoise(Y, "beta", leave_out=[[5, 90]]))[1].risk is None
