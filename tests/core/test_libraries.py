"""What the core needs of SciPy, and some versions lack. The check of lowest versions runs this too."""

import time

import numpy as np
import pytest
from scipy.ndimage import median_filter

from asyshrink_gui import denoise


def test_a_moving_median_of_a_long_series_chooses_its_window_in_seconds():
    random, start = np.random.default_rng(0), time.process_time()
    truth = np.sin(np.arange(10_000) / 500)
    result = denoise(truth + random.normal(0, 0.3, len(truth)), "moving-median")
    assert time.process_time() - start < 10
    assert np.std(result.smoothed - truth) < 0.06


@pytest.mark.parametrize("count", [5, 8, 12])
def test_a_median_filter_may_be_far_longer_than_the_series(count):
    """The search for outliers uses a window of 41 points on series of any length."""
    values = np.random.default_rng(count).normal(size=count)
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(values, 20, "reflect"), 41)
    assert np.array_equal(median_filter(values, 41, mode="mirror"), np.median(windows, axis=1))
