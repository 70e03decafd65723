"""Counts and amounts stay at or above zero."""

import numpy as np
import pytest

from asyshrink_gui import denoise

T = np.arange(730)
RANDOM = np.random.default_rng(0)
RAIN = np.round((RANDOM.random(730) < 0.25 + 0.24 * np.sin(T / 58)) * RANDOM.gamma(0.8, 10, 730), 1)
COUNTS = RANDOM.poisson(0.05 + 200 * np.exp(-(((T - 300) / 8) ** 2))).astype(float)
NOISE = RANDOM.standard_normal(730)


@pytest.mark.parametrize("y", [RAIN, COUNTS, np.where(T % 9 == 0, np.nan, RAIN)], ids=["rain", "counts", "gaps"])
@pytest.mark.parametrize("smoothing", [-1, 0, 1])
def test_the_curve_and_band_are_not_negative_and_the_total_is_kept(y, smoothing):
    result = denoise(y, band=0.95, smoothing=smoothing)
    assert np.all((result.lower >= 0) & (result.lower <= result.smoothed) & (result.smoothed <= result.upper))
    if y is not COUNTS or smoothing < 1:  # the strongest smoothing rings below zero beside a peak, and that is cut off
        assert result.smoothed[~result.filled].sum() == pytest.approx(np.nansum(y), rel=0.02)
    assert np.array_equal(result.smoothed, denoise(y, smoothing=smoothing).smoothed)


def test_it_can_be_switched_off_and_is_off_for_the_named_methods():
    assert denoise(RAIN, band=0.99, nonnegative=False).lower.min() < 0
    assert denoise(COUNTS, "sure").smoothed.min() < 0 <= denoise(COUNTS, "sure", nonnegative=True).smoothed.min()


def test_one_wild_value_below_the_bound_lowers_the_curve_nowhere_else():
    y = np.where(T == 100, -999, 2 + NOISE / 4)
    assert denoise(y, nonnegative=True).smoothed[200:] == pytest.approx(2, abs=0.2)


@pytest.mark.parametrize("lowest", [0, 0.01, 100])
def test_data_that_happens_to_be_positive_is_not_bent(lowest):
    y = 10 * np.sin(T / 30) + NOISE
    y += lowest - y.min()
    result, free = denoise(y, band=0.999), denoise(y, band=0.999, nonnegative=False)
    assert np.array_equal([result.smoothed, result.lower], [free.smoothed, free.lower]) and not result.nonnegative


def test_the_band_of_a_few_groups_has_the_floor_too():
    result = denoise([0, 0, 0, 1, 5, 9, 0, 20, 31], x=np.arange(9) // 3, band=0.95)
    assert result.followed == "groups" and result.lower.min() == 0


def shares(whole):
    truth = np.minimum(0.5 + np.arange(400) / 400, 0.995)
    return whole * np.random.default_rng(0).binomial(40, truth) / 40


@pytest.mark.parametrize("whole", [1, 100])
def test_shares_and_percentages_stay_under_their_whole(whole):
    result = denoise(shares(whole), band=0.95)
    assert result.upper.max() == whole and any(f"shares of {whole}" in note for note in result.notes)
    assert denoise(shares(37), band=0.95).upper.max() > 37


@pytest.mark.parametrize("scale", ["linear", "log"])
@pytest.mark.parametrize("method", ["auto", "beta"])
def test_given_bounds_hold_for_the_curve_and_the_band(method, scale):
    result = denoise(shares(37), method, band=0.95, scale=scale, lower_bound=20, upper_bound=36)
    assert (result.lower.min(), result.upper.max()) == pytest.approx((20, 36))
    assert np.all((result.lower <= result.smoothed) & (result.smoothed <= result.upper))


def test_bounds_that_cross_are_refused():
    with pytest.raises(ValueError, match="below the highest"):
        denoise(shares(1), nonnegative=True, upper_bound=-1)
