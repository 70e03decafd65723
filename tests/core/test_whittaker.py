import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.whittaker import whittaker

NOISE = np.random.default_rng(0).standard_normal(20_000)


@pytest.mark.parametrize("order", [2, 3])
@pytest.mark.parametrize("stiffness", [1e3, 1e11, 1e17])
def test_any_stiffness_gives_the_least_squares_solution(stiffness, order):
    y, weights = NOISE[:60] + np.arange(60), np.abs(NOISE[60:120])
    stacked = np.vstack([np.sqrt(stiffness) * np.diff(np.eye(60), order, axis=0), np.diag(np.sqrt(weights))])
    expected = np.linalg.lstsq(stacked, np.r_[np.zeros(60 - order), np.sqrt(weights) * y], rcond=0)[0]
    assert whittaker(y, stiffness, weights, order) == pytest.approx(expected, abs=1e-4)


def test_the_stiffest_filter_keeps_a_long_line():
    line = np.linspace(0, 1000, 20_000)
    assert denoise(line, "whittaker", stiffness=1e13).smoothed == pytest.approx(line, abs=1e-4)
