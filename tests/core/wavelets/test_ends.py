import numpy as np
import pytest

from asyshrink_gui.core.wavelets.ends import end_trend


@pytest.mark.parametrize("count", [8, 100, 5000, 100_003])
def test_a_parabola_is_taken_away_whole(count):
    values = 3 * (np.arange(count) / count - 0.2) ** 2
    assert np.ptp(values - end_trend(values, 1e-9)) < 1e-7


def test_the_slopes_of_a_noisy_curve_are_found():
    x = np.arange(4000) / 4000
    values = np.sin(5 * x) + 0.01 * np.random.default_rng(0).standard_normal(4000)
    slopes = np.diff(end_trend(values, 0.01)) * 4000
    assert slopes[[0, -1]] == pytest.approx([5, 5 * np.cos(5)], abs=0.5)


def test_noise_alone_seldom_has_a_trend():
    draws = np.random.default_rng(1).standard_normal((200, 300))
    assert np.mean([end_trend(values, 1.0) is not None for values in draws]) < 0.06


def test_a_step_is_not_a_slope():
    assert end_trend((np.arange(200) > 90) * 1.0, 1e-6) is None
