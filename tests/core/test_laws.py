"""What should not matter does not: laws that hold under every method, and under pairs of options."""

import itertools

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d

from asyshrink_gui import denoise
from asyshrink_gui.core.methods.registry import METHODS
from tests.benchmarks import uneven_x

COUNT, SIGMA = 240, 0.3
# Each option is given in steps of x. The functions below scale those that have its unit.
OPTIONS = {
    "slider": {"smoothing": 0.5},
    "span": {"span": 9},
    "cut-off": {"faster_than": 7},
    "log": {"scale": "log"},
    "glitches": {"glitches": True},
    "range": {"x_range": (10, 230)},
    "left out": {"leave_out": [(100, 104)]},
    "tone": {"hum_frequency": 0.21},
    "baseline": {"baseline": "peaks"},
    "drift": {"baseline": "drift", "baseline_period": 120},
    "slope": {"derivative": 1},
    "peaks": {"peaks": True},
    "sigma": {"noise": "white"},
    "periodic": {"boundary": "periodic"},
}
X_POWERS = {"span": 1, "faster_than": 1, "x_range": 1, "leave_out": 1, "baseline_period": 1, "hum_frequency": -1}


def cases():
    """Every method alone, and every pair of options under the methods in turn."""
    pairs = [pair for pair in itertools.combinations(OPTIONS, 2) if pair != ("baseline", "drift")]
    methods = itertools.cycle(["auto", *METHODS, "auto", "whittaker"])
    listed = [(method, ()) for method in METHODS] + [(next(methods), pair) for pair in pairs]
    return [
        pytest.param(
            seed,
            method,
            {name: value for key in pair for name, value in OPTIONS[key].items()},
            id="+".join([method, *pair]),
        )
        for seed, (method, pair) in enumerate(listed)
    ]


every_case = pytest.mark.parametrize(("seed", "method", "options"), cases())


def series(seed):
    random, x = np.random.default_rng(seed), np.arange(COUNT, dtype=float)
    peaks = sum(
        height * np.exp(-0.5 * ((x - centre - random.uniform(-5, 5)) / 5) ** 2)
        for centre, height in [(60, 12), (170, 7)]
    )
    return x, 5 + x / 80 + peaks + random.normal(0, SIGMA, COUNT), random


def in_unit(options, factor):
    return {
        name: (np.multiply(value, factor ** X_POWERS[name]).tolist() if name in X_POWERS else value)
        for name, value in options.items()
    }


def numbers(result, factor=1.0, order=slice(None)):
    """Return all that a user could publish, with x in steps."""
    found = {
        name: getattr(result, name)
        for name in ("smoothed", "lower", "upper", "baseline", "derivative", "derivative_upper")
    }
    found = {
        name: values[order] * (factor if name.startswith("derivative") else 1)
        for name, values in found.items()
        if values is not None
    }
    peaks = [
        (peak.position / factor, peak.height, peak.width / factor, peak.area / factor) for peak in result.peaks or ()
    ]
    return found | {"sigma": result.sigma, "peaks": np.ravel(peaks)}


def assert_alike(one, other, tolerance):
    assert one.keys() == other.keys()
    for name in one:
        np.testing.assert_allclose(one[name], other[name], rtol=0, atol=tolerance, err_msg=name)


@every_case
def test_the_unit_and_the_last_bit_of_x_and_the_order_of_the_rows_change_nothing(seed, method, options):
    x, y, random = series(seed)
    usual = denoise(y, method, x=x, band=0.9, **options)
    factor, order = random.choice([1e-3, 0.1, 1e4]), random.permutation(COUNT)
    other_x = np.nextafter(x * factor, random.choice([-np.inf, np.inf], COUNT))
    other = denoise(y[order], method, x=other_x[order], band=0.9, **in_unit(options, factor))
    assert_alike(numbers(usual), numbers(other, factor, np.argsort(order[other.rows])), SIGMA / 20)


@every_case
def test_a_bound_changes_the_curve_only_where_it_is_reached_and_moves_no_measure(seed, method, options):
    x, y, _ = series(seed)
    free, held = (
        denoise(y, method, x=x, band=0.9, **options, **bounds) for bounds in ({}, {"lower_bound": 6, "upper_bound": 13})
    )
    np.testing.assert_allclose(held.smoothed, np.clip(free.smoothed, 6, 13))
    assert any("lowest possible value, 6" in note for note in held.notes) == (free.smoothed.min() < 6)
    assert held.lower is None or (held.lower.min() > 6 - 1e-9 and held.upper.max() < 13 + 1e-9)
    assert held.sigma == pytest.approx(free.sigma)


@every_case
def test_one_worthless_point_counts_as_missing(seed, method, options):
    x, y, random = series(seed)
    method, row = method if METHODS[method].weighted else ("auto", "whittaker")[seed % 2], random.integers(20, 40)
    options = {name: value for name, value in options.items() if name != "scale"}  # the point may be negative
    errors = np.where(x == row, SIGMA * 10.0 ** random.integers(3, 9), SIGMA)
    worthless = denoise(
        np.where(x == row, y + random.normal(0, errors), y), method, x=x, errors=errors, band=0.9, **options
    )
    missing = denoise(np.where(x == row, np.nan, y), method, x=x, errors=SIGMA, band=0.9, **options)
    assert_alike(numbers(worthless), numbers(missing), SIGMA / 10)


@pytest.mark.parametrize("method", METHODS)
def test_two_runs_whose_x_differs_by_rounding_share_their_x(method):
    steps = np.arange(100)
    y = np.tile(np.sin(steps / 10), 2) + np.random.default_rng(0).normal(0, 0.1, 200)
    exact = denoise(y, method, x=np.tile(steps / 10, 2), derivative=1)
    for second_run in (steps * 0.1, np.cumsum(np.full(100, 0.1)) - 0.1, np.float32(steps / 10)):
        rounded = denoise(y, method, x=np.r_[steps / 10, second_run], derivative=1)
        assert_alike(numbers(rounded), numbers(exact), 2e-3)


@pytest.mark.parametrize("method", METHODS)
def test_turning_the_series_upside_down_turns_a_symmetric_method_s_curve(method):
    if METHODS[method].family is not None and method != "symmetric-beta":
        pytest.skip("an asymmetric prior tells up from down")
    _, y, _ = series(0)
    options = {"window": 4} if any(each.name == "window" for each in METHODS[method].parameters) else {}
    np.testing.assert_allclose(
        -denoise(-y, method, **options).smoothed, denoise(y, method, **options).smoothed, atol=1e-3
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("option", [{"span": 12}, {"faster_than": 20}], ids=str)
def test_the_derivative_of_a_trend_is_the_slope_of_the_curve_that_is_drawn(method, option):
    x = 0.5 * np.arange(300)
    result = denoise(np.cumsum(np.random.default_rng(1).normal(0, 1, 300)), method, x=x, derivative=1, **option)
    np.testing.assert_allclose(result.derivative[1:-1], np.gradient(result.smoothed, x)[1:-1], atol=1e-9)


@pytest.mark.parametrize("method", ["auto", "universal", "beta", "savitzky-golay", "whittaker"])
@pytest.mark.parametrize(
    ("jitter", "dated", "gaps"),
    [(0.05, False, False), (0.01, True, False), (0.05, False, True), (0.12, False, False), (0.3, False, False)],
)
def test_a_clock_that_jitters_costs_a_precise_series_little(method, jitter, dated, gaps, request):
    if (method, jitter) == ("auto", 0.3):
        request.applymarker(pytest.mark.xfail(raises=AssertionError, reason="the slope's error is 3.7 times as large"))
    random = np.random.default_rng(3)
    even = np.delete(np.arange(500.0), np.r_[100:103, 340] if gaps else [])
    noise, errors = random.normal(0, 2e-4, len(even)), []
    for x in (even, even + np.round(random.uniform(-jitter, jitter, len(even)), 3)):
        given = np.datetime64("2024-05-01") + np.round(1000 * x).astype("timedelta64[ms]") if dated else x
        result = denoise(np.sin(x / 10) + noise, method, x=given, derivative=1)
        errors.append([np.std(result.smoothed - np.sin(x / 10)), np.std(result.derivative - np.cos(x / 10) / 10)])
    (curve_if_even, slope_if_even), (curve, slope) = errors
    assert curve < max(1.5 * curve_if_even, 0.7 * 2e-4) and slope < 3 * slope_if_even


@pytest.mark.parametrize(
    "errors",
    [
        np.repeat([0.1, 10], 200),
        np.repeat([3, 0.01, 3, 0.01], 100),
        np.repeat([0.01, 0.3, 9], [100, 100, 200]),
    ],
)
def test_stretches_of_unlike_precision_do_not_spoil_one_another(errors):
    truth, vague = 3 * np.sin(np.linspace(0, 6 * np.pi, 400)), np.flatnonzero(errors == errors.max())[:100]
    together, alone = [], []
    for seed in range(4):
        y = truth + np.random.default_rng(seed).normal(0, errors)
        together.append(((denoise(y, errors=errors).smoothed - truth) / errors) ** 2)
        alone.append(((denoise(y[vague], errors=errors[vague]).smoothed - truth[vague]) / errors[vague]) ** 2)
    assert np.sqrt(np.mean(together, axis=0)[vague].mean() / np.mean(alone)) < 1.2
    assert np.all(np.sqrt(np.mean(together, axis=0).reshape(4, 100).mean(axis=1)) < 0.5)  # the data's own is 1


def test_error_bars_that_scatter_from_point_to_point_make_no_stretches():
    truth, gains = np.sin(np.arange(800) / 50), []
    for seed in range(8):
        random = np.random.default_rng(seed)
        errors = 0.1 * random.lognormal(0, 1, 800)
        y = truth + random.normal(0, errors)
        local_means = gaussian_filter1d(y / errors**2, 4) / gaussian_filter1d(errors**-2, 4)
        gains.append(np.mean((denoise(y, errors=errors).smoothed - truth) ** 2) / np.mean((local_means - truth) ** 2))
    assert max(gains) < 0.6


def test_scattered_error_bars_cost_about_as_little_as_with_the_best_weighted_spline():
    random, x = np.random.default_rng(3), np.linspace(0, 1, 800)
    ratios = [
        uneven_x.case(x, signal, sigma * random.lognormal(0, 1, 800), random, stated=True)[0]
        for signal in uneven_x.SIGNALS.values()
        for sigma in (0.03, 0.2)
    ]
    assert np.mean(ratios) < 1.6


@pytest.mark.parametrize(
    ("method", "options"),
    [
        ("auto", {"min_peak_height": 3}),
        ("auto", {"added_peaks": [50]}),
        ("auto", {"baseline_stiffness": 0.5}),
        ("auto", {"primary_level": 4}),
        ("auto", {"elicitation": "fitted"}),
        ("auto", {"follow": "rows"}),
        ("auto", {"hum_frequency": 0.2, "hum": "keep"}),
        ("auto", {"scale": "returns", "nonnegative": True}),
        ("beta", {"lean": 0.5}),
        ("beta", {"alpha": 0.8, "beta": 3}),
        ("whittaker", {"wavelet": "haar"}),
        ("moving-average", {"window": 5, "smoothing": 0.5}),
    ],
    ids=str,
)
def test_an_option_without_effect_gets_a_note(method, options):
    y, (*others, name) = series(0)[1], options
    with_it, without = denoise(y, method, **options), denoise(y, method, **{key: options[key] for key in others})
    assert np.array_equal(with_it.smoothed, without.smoothed)
    (note,) = set(with_it.notes) - set(without.notes)
    assert f"({name}) had no effect" in note
