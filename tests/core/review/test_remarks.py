"""The warning about back-tests."""

import numpy as np
import pytest
from scipy.signal import lfilter

from asyshrink_gui import denoise

STEPS = np.random.default_rng(0).standard_normal(500)
PRICES = 50 * np.exp(0.02 * STEPS.cumsum())
RIVER = lfilter([1], [1, -0.97], np.maximum(STEPS - 1, 0)) + 1  # rain comes at once, and drains slowly
DAYS = np.busday_offset("2020-01-06", np.arange(500))


@pytest.mark.parametrize(
    ("y", "x", "warned"),
    [
        (PRICES, DAYS, True),
        (PRICES, DAYS[::-1], True),
        (PRICES, np.datetime64("1980-01") + np.arange(500), True),
        (RIVER, DAYS, False),
        (PRICES, None, False),
        (PRICES, np.datetime64("2020-01-01T00") + np.arange(500), False),
        (PRICES - PRICES.mean(), DAYS, False),
        (20 + 8 * np.sin(np.arange(500) / 58) + 2 * STEPS, DAYS, False),
    ],
)
def test_only_what_may_be_prices_is_warned_of(y, x, warned):
    assert any("back-test" in note for note in denoise(y, "beta", x=x).notes) == warned
