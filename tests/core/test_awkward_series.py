"""Gaps, spikes, other scales, and an x that is unsorted, repeated or uneven."""

import numpy as np
import pytest

from asyshrink_gui import denoise

METHODS = ["auto", "beta"]
X = np.arange(1000.0)
TRUTH = 10 * np.sin(X / 60)
NOISE = np.random.default_rng(8).standard_normal(1000)


def says(result, words):
    return any(words in note for note in result.notes)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("share", [0.02, 0.3])
def test_missing_values_are_estimated_marked_and_kept_out_of_the_noise(method, share):
    missing = np.random.default_rng(1).random(1000) < share
    missing[[0, 1, -1]] = True
    result = denoise(np.where(missing, np.nan, TRUTH + NOISE), method, band=0.95)
    assert np.array_equal(result.filled, missing) and says(result, str(missing.sum()))
    assert np.isfinite([result.smoothed, result.lower, result.upper, result.residual]).all()
    assert result.sigma == pytest.approx(1, abs=0.13)
    assert np.sqrt(np.mean((result.smoothed - TRUTH)[missing] ** 2)) < 0.5


@pytest.mark.parametrize("method", METHODS)
def test_the_band_widens_in_a_gap_and_holds_the_truth(method):
    y = TRUTH + NOISE
    y[440:540] = np.nan
    result = denoise(y, method, band=0.95)
    width = result.upper - result.lower
    assert width[490] > 3 * np.median(width) and width[490] > width[445] > width[435]
    assert result.lower[490] < TRUTH[490] < result.upper[490]


@pytest.mark.parametrize("method", METHODS)
def test_four_values_among_eight_are_enough(method):
    assert np.isfinite(denoise([1, np.nan, 3, np.nan, np.nan, 2, np.nan, 5], method, band=0.9).upper).all()


@pytest.mark.parametrize("method", METHODS)
def test_rows_are_smoothed_in_order_of_x_and_returned_in_their_own(method):
    expected = denoise(TRUTH + NOISE, method, x=X).smoothed
    for order in (np.arange(1000)[::-1], np.random.default_rng(2).permutation(1000)):
        assert np.array_equal(denoise((TRUTH + NOISE)[order], method, x=X[order]).smoothed, expected[order])


def test_repeated_x_is_averaged_and_the_noise_is_that_of_one_row():
    result = denoise(np.repeat(TRUTH[:250], 4) + NOISE, "beta", x=np.repeat(X[:250], 4))
    assert np.ptp(result.smoothed.reshape(250, 4), axis=1).max() == 0
    assert says(result, "repeat an x: 750") and result.sigma == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize(
    "x",
    [
        np.busday_offset("2020-01-06", np.delete(np.arange(1004), [30, 31, 32, 400])),
        np.datetime64("1930-01") + np.arange(1000),
        (np.datetime64("1930-01") + np.arange(1000)).astype("datetime64[s]"),
        np.datetime64("2020-01-01T00:00:00", "ns") + 20 * np.arange(1000),
    ],
    ids=["trading days", "months", "first days of months", "nanoseconds"],
)
def test_calendar_steps_are_even_and_cause_no_alarm(x):
    result = denoise(TRUTH + NOISE, "beta", x=x)
    assert np.array_equal(result.smoothed, denoise(TRUTH + NOISE, "beta").smoothed)
    assert not result.notes


@pytest.mark.parametrize("method", METHODS)
def test_uneven_x_is_smoothed_at_its_real_positions(method):
    x = np.sort(np.random.default_rng(3).uniform(0, 1000, 1000))
    truth = 200 * np.sin(x / 30)
    placed, in_a_row = denoise(truth + NOISE, method, x=x), denoise(truth + NOISE, method)
    assert says(placed, "uneven")
    assert np.mean((placed.smoothed - truth) ** 2) < min(0.5, 0.25 * np.mean((in_a_row.smoothed - truth) ** 2))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("gap", [400, 1e12])
def test_the_sides_of_a_long_gap_are_not_neighbours(method, gap):
    x, truth = X + gap * (X >= 500), 1.5 * (X >= 500)
    draws = truth + np.random.default_rng(4).standard_normal((12, 1000))
    results = [denoise(y, method, x=x) for y in draws]
    assert says(results[0], "Gaps in x: 1") and not results[0].filled.any()
    assert np.mean([each.smoothed[500] - each.smoothed[499] for each in results]) == pytest.approx(1.5, abs=0.45)


@pytest.mark.parametrize("method", METHODS)
def test_spikes_stay_unless_they_are_called_outliers(method):
    y, spikes = TRUTH + NOISE + 20 * (X > 700), [100, 333, 334]
    y[spikes] += [30, -25, -25]
    assert denoise(y, method).smoothed[100] > TRUTH[100] + 20
    cleaned = denoise(y, method, outliers=True)
    assert np.flatnonzero(cleaned.outliers).tolist() == spikes
    assert cleaned.smoothed[spikes] == pytest.approx(TRUTH[spikes], abs=1)


def test_the_log_scale_smooths_logarithms():
    logs = TRUTH / 3 + 0.1 * NOISE
    result, plain = denoise(np.exp(logs), scale="log", band=0.95), denoise(logs, band=0.95)
    assert np.log([result.smoothed, result.lower]) == pytest.approx(np.array([plain.smoothed, plain.lower]), abs=1e-6)


def test_returns_follow_x_and_skip_missing_prices():
    prices = [100, 110, np.nan, 99, 99, 198, 99, 99, 108.9]
    result = denoise(prices[::-1], "beta", x=np.arange(9)[::-1], scale="returns")
    assert result.data()[::-1] == pytest.approx([np.nan, 10, np.nan, -10, 0, 100, -50, 0, 10], nan_ok=True)


def test_a_range_of_dates_includes_all_of_its_last_day():
    x = np.datetime64("2024-03-01T00") + np.arange(1000)
    result = denoise(TRUTH + NOISE, "beta", x=x, x_range=("2024-03-02", "2024-03-05"))
    assert np.array_equal(result.smoothed, denoise((TRUTH + NOISE)[24:120], "beta").smoothed)


@pytest.mark.parametrize("method", METHODS)
def test_held_values_never_come_back_unchanged_without_a_word(method):
    y = np.repeat((TRUTH + NOISE)[::4], 8)
    result = denoise(y, method)
    assert np.std(result.residual) > 0.5 or any(says(result, words) for words in ("oversampled", "repeat", "held"))


def test_the_years_before_a_series_began_stay_empty():
    y = np.r_[np.full(12, np.nan), NOISE[:17], np.nan]
    result = denoise(y[::-1], x=np.arange(1990, 2020)[::-1], band=0.95, derivative=1)
    for values in (result.smoothed, result.lower, result.derivative):
        assert np.flatnonzero(np.isnan(values[::-1])).tolist() == list(range(12))
    assert says(result, "left empty: 12") and says(result, "estimates: 1.")
    assert {each.text for each in result.suggestions} <= {"Keep more detail"}  # which pure noise mostly gets
    assert np.isfinite(denoise(y, "beta").smoothed).all()
