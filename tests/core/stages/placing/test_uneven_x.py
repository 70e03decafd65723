import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.review.even_grid import on_even_grid

SPACINGS = {
    "bursts": (500 * np.arange(20)[:, None] + np.arange(30.0)).ravel(),
    "clusters": np.cumsum(np.random.default_rng(2).lognormal(0, 1.7, 500)),
}


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def wave(x, sigma=0.02):
    turn = 9 / np.ptp(x)
    return np.sin(turn * x), turn * np.cos(turn * x), np.random.default_rng(0).normal(0, sigma, len(x))


@pytest.mark.parametrize("name", SPACINGS)
def test_the_curve_and_its_band_are_right_in_the_true_x(name):
    truth, _, noise = wave(x := SPACINGS[name])
    result = denoise(truth + noise, x=x, band=0.95)
    assert rms(result.smoothed - truth) < 0.3 * rms(noise)
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.85
    assert denoise(-truth - noise, x=-x).smoothed == pytest.approx(-result.smoothed, abs=1e-4)


@pytest.mark.parametrize("method", ["auto", "beta", "savitzky-golay"])
@pytest.mark.parametrize("name", SPACINGS)
def test_the_slope_is_right_in_the_true_x_under_any_method(name, method):
    truth, slope, noise = wave(x := SPACINGS[name], 0.05)
    assert rms(denoise(truth + noise, method, x=x, derivative=1).derivative - slope) < 0.25 * rms(slope)


def test_what_happens_within_a_burst_keeps_its_own_slope():
    truth, slope, noise = wave(x := SPACINGS["bursts"], 0.005)
    result = denoise(truth + 0.3 * np.sin(x / 3) + noise, x=x, derivative=1)
    inside = (x % 500 > 3) & (x % 500 < 26)
    assert rms((result.derivative - slope - 0.1 * np.cos(x / 3))[inside]) < 0.01


def test_cells_of_unequal_counts_are_weighted_and_their_rows_noise_is_white():
    x = np.repeat(np.arange(200.0), np.where(np.arange(200) % 50 < 25, 1, 12))
    truth, _, noise = wave(x, 0.3)
    result = denoise(truth + noise, x=x)
    assert (result.noise, result.sigma) == ("white", pytest.approx(0.3, rel=0.2))
    assert rms(result.smoothed - truth) < 0.05


def test_an_even_grid_follows_the_curve_between_bursts_and_its_band_widens_there():
    truth, _, noise = wave(x := SPACINGS["bursts"])
    result = denoise(truth + noise, x=x, band=0.95, derivative=1)
    grid = on_even_grid(result.curve, result.settings, 50)
    expected = np.sin(9 / np.ptp(x) * grid.x)
    assert grid.x.tolist() == list(range(0, 9530, 50)) and rms(grid.smoothed - expected) < 0.015
    assert np.mean((grid.lower <= expected) & (expected <= grid.upper)) > 0.9
    assert (grid.upper - grid.lower)[5::10].min() > (grid.upper - grid.lower)[::10].max() / 2
    assert grid.data[10] == pytest.approx((truth + noise)[30:56].mean()) and np.isnan(grid.data[5])


@pytest.mark.parametrize(("options", "cause"), [({"grid_step": 1e6}, "must be from"), ({"follow": "rows"}, "loop")])
def test_a_grid_that_cannot_be_made_is_refused_at_once(options, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(np.sin(SPACINGS["bursts"]), "sure", x=SPACINGS["bursts"], **{"grid_step": 5} | options)
