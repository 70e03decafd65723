"""Rates per month, per year and in percent against known growth, and how often their band holds the truth."""

import numpy as np
import pytest
from scipy.signal import lfilter

from asyshrink_gui import denoise, denoise_stack
from asyshrink_gui.core.series.low_pass import low_pass

MONTHS = np.arange("2010-01", "2020-01", dtype="datetime64[M]")
NOISE = np.random.default_rng(0).standard_normal(120)
T = np.arange(400) / 400
SHAPES = {
    "wave": lambda t: np.sin(17 * t),
    "growth": lambda t: np.exp(2 * t) / 3 + 0.15 * np.sin(25 * t),
    "peaks": lambda t: 2 * np.exp(-(((t - 0.3) / 0.03) ** 2)) + np.exp(-(((t - 0.7) / 0.07) ** 2)),
    "rise": lambda t: np.tanh(20 * (t - 0.45)),
}


@pytest.mark.parametrize(("per", "rate"), [(None, 2 / 30.4375), ("month", 2), ("Years", 24), ("week", 14 / 30.4375)])
def test_a_rise_of_two_a_month_in_each_unit(per, rate):
    result = denoise(2 * np.arange(120) + 0.1 * NOISE, x=MONTHS, derivative=1, derivative_per=per)
    assert np.median(result.derivative) == pytest.approx(rate, rel=1e-3)


def test_a_second_derivative_takes_the_unit_twice():
    result = denoise(np.arange(120) ** 2 + 0.1 * NOISE, x=MONTHS, derivative=2, derivative_per="year")
    assert np.median(result.derivative) == pytest.approx(2 * 12**2, rel=0.01)


@pytest.mark.parametrize("scale", ["linear", "log"])
def test_steady_growth_is_one_percentage(scale):
    y = 100 * np.exp(0.01 * np.arange(120) + 0.002 * NOISE)
    result = denoise(y, x=MONTHS, scale=scale, derivative=1, derivative_per="year", derivative_percent=True)
    assert result.derivative[5:-5] == pytest.approx(12, abs=0.5)


def test_a_curve_below_zero_has_no_percentage():
    result = denoise(np.arange(120) - 19.5 + 0.01 * NOISE, derivative=1, derivative_percent=True)
    assert np.flatnonzero(np.isnan(result.derivative)).tolist() == list(range(20))
    assert any("not above zero: 20" in note for note in result.notes)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"derivative_per": "month"}, "x must be a time"),
        ({"derivative_per": "fortnight"}, "must be a unit of time"),
        ({"derivative_per": 12}, "must be a unit of time"),
        ({"derivative_percent": True}, "above zero"),
    ],
)
def test_a_rate_that_cannot_be_given_says_why(options, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(NOISE - 9, "whittaker", derivative=1, **options)


def slope_of(shape, t, step=1e-4):
    return (shape(t + step) - shape(t - step)) / (2 * step)


def drawn(case, shape, random):
    """Return a result with a band, and the true rate at each of its rows."""
    x, noise, truth, options = T, random.normal(0, 0.1, len(T)), slope_of(shape, T), {}
    match case:
        case "prior":
            options = {"method": "beta"}
        case "correlated":
            noise = lfilter([0.8], [1, -0.6], noise)
        case "uneven":
            x = np.sort(random.uniform(0, 1, len(T)))
            truth = slope_of(shape, x)
        case "missing":
            noise[random.random(len(T)) < 0.15] = noise[200:215] = np.nan
        case "error bars":
            options = {"errors": np.where(np.arange(len(T)) % 100 < 50, 0.03, 0.2)}
            noise *= options["errors"] / 0.1
        case "span":
            truth, options = (shape(T + 0.04) - shape(T - 0.04)) / 0.08, {"span": 0.08}
        case "cut-off":
            truth, options = np.gradient(low_pass(shape(T), 1 / 40), T), {"faster_than": 0.1}
        case "loop":
            x = np.abs(2 * T - 1)
            truth = truth / np.where(T < 0.5, -2, 2)
            return denoise(shape(T) + noise, x=x, follow="rows", band=0.95, derivative=1), truth
        case "percent":
            y = np.exp(shape(T) + noise)
            return denoise(y, x=T, scale="log", band=0.95, derivative=1, derivative_percent=True), 100 * truth
        case "running total":
            rate = 60 + 20 * shape(T)
            return denoise(np.cumsum(random.poisson(rate)), band=0.95, derivative=1), 60 + 20 * shape(T + 1 / 800)
    return denoise(shape(x) + noise, x=x, **{"band": 0.95, "derivative": 1} | options), truth


@pytest.mark.parametrize(
    "case",
    [
        *("white", "prior", "correlated", "uneven", "missing", "error bars"),
        *("span", "cut-off", "loop", "percent", "running total"),
    ],
)
def test_the_band_holds_the_true_rate_and_is_not_many_times_too_wide(case):
    random, misses = np.random.default_rng(5), []
    for shape in [*SHAPES.values()] * 3:
        result, truth = drawn(case, shape, random)
        known = ~np.isnan(result.derivative)
        misses += list((np.abs(result.derivative - truth) / (result.derivative_upper - result.derivative))[known])
    assert np.mean(np.array(misses) <= 1) > 0.93  # 95%, less what twelve draws may miss it by
    assert np.quantile(misses, 0.95) > 1 / 3  # a band a third as wide would not do


def test_the_band_follows_its_level_and_is_absent_where_it_would_mislead():
    y = SHAPES["wave"](T) + np.random.default_rng(1).normal(0, 0.1, (6, len(T)))
    wide, narrow = (denoise(y[0], derivative=1, band=band) for band in (0.95, 0.5))
    ratio = (wide.derivative_upper - wide.derivative) / (narrow.derivative - narrow.derivative_lower)
    assert ratio == pytest.approx(1.95996 / 0.67449, rel=1e-4)
    assert denoise(y[0], derivative=1).derivative_lower is None
    assert denoise(y[0], "whittaker", derivative=1, band=0.95).derivative_lower is None
    assert denoise(y[0], derivative=2, band=0.95).derivative_lower is None
    member = denoise_stack(y, derivative=1, band=0.95)[0]
    assert member.derivative_lower is None and any("has no band" in note for note in member.notes)
