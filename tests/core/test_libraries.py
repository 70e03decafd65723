"""What the core needs of SciPy, and some versions lack. The check of lowest versions runs this too."""

import time

import numpy as np
import pytest
from scipy.ndimage import median_filter

from asyshrink_gui import denoise


def test_a_wide_moving_median_is_quick():
    """On pure noise the filter tries many such windows. An old SciPy takes seconds for each, and a new one 0.01 s."""
    noise, start = np.random.default_rng(0).normal(size=10_000), time.process_time()
    denoise(noise, "moving-median", window=9001)
    assert time.process_time() - start < 2


@pytest.mark.parametrize("count", [5, 8, 12])
def test_a_median_filter_may_be_far_longer_than_the_series(count):
    """The search for outliers uses a window of 41 points on series of any length."""
    values = np.random.default_rng(count).normal(size=count)
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(values, 20, "reflect"), 41)
    assert np.array_equal(median_filter(values, 41, mode="mirror"), np.median(windows, axis=1))
