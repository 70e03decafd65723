import numpy as np
import pytest

from asyshrink_gui import denoise

T = np.arange(600.0)
TRUTH = 5 + np.sin(T / 40)
RANDOM = np.random.default_rng(3)
NOISE = RANDOM.standard_normal(600)
ERRORS = 0.1 * np.where(RANDOM.random(600) < 0.1, 30, 1)
Y = TRUTH + ERRORS * NOISE


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def says(result, words):
    return any(words in note for note in result.notes)


@pytest.mark.parametrize("method", ["auto", "whittaker"])
def test_points_with_huge_errors_hardly_pull_the_curve(method):
    assert rms(denoise(Y, method, errors=ERRORS).smoothed - TRUTH) < 0.035


def test_whittaker_solves_the_weighted_problem():
    weights, bends = (0.1 / ERRORS) ** 2, np.diff(np.eye(600), 2, axis=0)
    expected = np.linalg.solve(np.diag(weights) + 500 * bends.T @ bends, weights * Y)
    assert denoise(Y, "whittaker", errors=ERRORS, stiffness=500).smoothed == pytest.approx(expected, abs=1e-7)


def test_equal_errors_are_a_noise_level():
    y = TRUTH + 0.1 * NOISE
    assert denoise(y, errors=np.full(600, 0.1)).smoothed == pytest.approx(denoise(y, sigma=0.1).smoothed, abs=1e-6)


def test_the_band_is_wider_where_the_errors_are_larger_and_covers_the_truth():
    errors = np.where(T < 300, 0.05, 0.5)
    truth = np.sin((T / 150) ** 2)
    result = denoise(truth + errors * NOISE, errors=errors, band=0.95)
    width = result.upper - result.lower
    assert np.median(width[300:]) > 3 * np.median(width[:300])
    assert np.mean((result.lower <= truth) & (result.upper >= truth)) > 0.85


def test_errors_follow_their_rows_through_an_order_a_range_and_a_change_of_unit():
    order, expected = np.argsort(NOISE), denoise(Y[100:], errors=ERRORS[100:]).smoothed
    result = denoise(-1e6 * Y[order], x=T[order], errors=1e6 * ERRORS[order], x_range=[100, 599])
    assert result.smoothed[np.argsort(T[order][result.rows])] / -1e6 == pytest.approx(expected, abs=1e-4)


def test_on_the_log_scale_the_errors_are_relative():
    truth = np.exp(T / 60)
    shares = ERRORS / 5
    result = denoise(truth * np.exp(shares * NOISE), errors=shares * truth * np.exp(shares * NOISE), scale="log")
    assert rms(np.log(result.smoothed / truth)) < 0.008


@pytest.mark.parametrize("count", [5, 60])
def test_rows_that_share_an_x_are_weighted(count):
    x = T % count
    assert rms(denoise(x / count + ERRORS * NOISE, x=x, errors=ERRORS).smoothed - x / count) < 0.02


def test_a_groups_band_is_that_of_its_weighted_mean():
    result = denoise(Y, x=T % 3, errors=ERRORS, band=0.95)
    own = T % 3 == 0
    assert result.smoothed[0] == pytest.approx(np.average(Y[own], weights=ERRORS[own] ** -2))
    assert result.upper[0] - result.smoothed[0] == pytest.approx(1.96 / np.sqrt(np.sum(ERRORS[own] ** -2)), rel=1e-3)


@pytest.mark.parametrize("method", ["beta", "savitzky-golay"])
def test_a_method_that_cannot_weigh_says_so(method):
    result = denoise(Y, method, errors=ERRORS)
    assert says(result, "ignored the error bars") and np.array_equal(result.smoothed, denoise(Y, method).smoothed)


@pytest.mark.parametrize(("value", "like", "words"), [(0, 0.05, "smallest"), (np.nan, 0.1, "median")])
def test_a_zero_or_missing_error_follows_a_stated_rule(value, like, words):
    errors = np.where(T == 7, 0.05, ERRORS)
    result, expected = (denoise(Y, "whittaker", errors=np.where(T == 9, each, errors)) for each in (value, like))
    assert says(result, words) and result.smoothed == pytest.approx(expected.smoothed)


@pytest.mark.parametrize(
    ("errors", "cause"),
    [
        (np.where(T == 4, -1, 1), "point 5 is -1"),
        (np.where(T == 4, np.inf, 1), "point 5 is inf"),
        (np.zeros(600), "missing or zero"),
        (np.ones(7), "7 error bars"),
        ("sigma", "must be numbers"),
    ],
)
def test_bad_errors_get_their_cause(errors, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(Y, errors=errors)


def test_errors_that_are_too_small_are_named_and_their_scaling_is_offered():
    result = denoise(Y, errors=ERRORS / 5)
    assert says(result, "times as much as its error bars")
    assert rms(denoise(Y, errors=ERRORS / 5, **result.suggestions[0].options).smoothed - TRUTH) < 0.04
    assert not says(denoise(np.sin(T[:40] / 2) + 1e-3 * NOISE[:40], errors=1e-3), "times as much")
