"""`denoise` on clean input: exact values, every wavelet and length, and what must not change a result."""

import json
from pathlib import Path

import numpy as np
import pytest

from asyshrink_gui import denoise, read_series
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.settings import COMMON_PARAMETERS
from asyshrink_gui.core.studies.signals import donoho_johnstone
from asyshrink_gui.core.wavelets.catalogue import wavelet_names

PIPELINE = json.loads((Path(__file__).with_name("reference") / "pipeline.json").read_text("utf-8-sig"))
PRIORS = ["beta", "kumaraswamy", "triangular", "skew-normal"]
TRUTH = donoho_johnstone("heavisine", 700)
NOISY = TRUTH + np.random.default_rng(5).standard_normal(700)


def error(result, truth=TRUTH):
    return np.mean((result.smoothed - truth) ** 2)


@pytest.mark.parametrize("run", PIPELINE["runs"], ids=lambda run: run["method"])
def test_matches_the_reference(run):
    result = denoise(PIPELINE["y"], run["method"], **run["hyper"], **PIPELINE["options"])
    assert result.sigma == pytest.approx(PIPELINE["sigma"], rel=1e-9)
    assert np.abs(result.smoothed - run["smoothed"]).max() < 1e-5 * result.sigma


def test_dmey_works_with_a_warning_and_is_not_offered():
    assert any("exactly" in note for note in denoise(NOISY, "beta", wavelet="dmey").notes)
    assert set(wavelet_names()) - set(dict(COMMON_PARAMETERS["wavelet"].listed)) == {"dmey"}


def test_every_orthogonal_wavelet_removes_noise():
    errors = {name: error(denoise(NOISY, "triangular", wavelet=name)) for name in wavelet_names()}
    assert len(errors) == 77
    assert max(errors.values()) < 0.7, errors


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("boundary", ["reflected", "periodic"])
@pytest.mark.parametrize("invariant", [False, True])
def test_every_method_removes_noise_at_any_length(method, boundary, invariant):
    options = {"boundary": boundary, "translation_invariant": invariant, "band": 0.9}
    assert error(denoise(NOISY, method, **options)) < 0.4
    for count in (8, 9, 11, 12, 17, 31, 100):
        smoothed = denoise(NOISY[:count], method, **options).smoothed
        assert smoothed.shape == (count,) and np.isfinite(smoothed).all()


def test_translation_invariant_is_the_mean_over_all_shifts():
    y = np.array(PIPELINE["y"])[:64]
    options = {"wavelet": "db3", "boundary": "periodic", "sigma": 1.3, "m": 40, "primary_level": 2}
    shifted = [np.roll(denoise(np.roll(y, shift), "beta", **options).smoothed, -shift) for shift in range(8)]
    assert denoise(y, "beta", translation_invariant=True, **options).smoothed == pytest.approx(
        np.mean(shifted, 0), abs=1e-5
    )


@pytest.mark.parametrize("method", [*PRIORS, "auto", "sure", "cauchy"])
@pytest.mark.parametrize(("scale", "shift"), [(1e-12, 0), (1e12, 0), (1e-200, 0), (1e200, 0), (1, 1e9)])
def test_scale_and_shift_change_nothing_else(method, scale, shift):
    y = np.where(np.arange(700) % 97 == 5, np.nan, NOISY)
    plain, moved = denoise(y, method), denoise(y * scale + shift, method)
    assert np.abs((moved.smoothed - shift) / scale - plain.smoothed).max() < 1e-4
    assert moved.sigma / scale == pytest.approx(plain.sigma, rel=1e-5)


@pytest.mark.parametrize("method", [*PRIORS, "auto"])
@pytest.mark.parametrize("invariant", [False, True])
def test_a_trend_does_not_bend_at_the_ends(method, invariant):
    line = 0.5 * np.arange(500)
    assert denoise(line, method, translation_invariant=invariant).smoothed == pytest.approx(line, abs=1e-6)
    noisy = line + np.random.default_rng(1).standard_normal((20, 500))
    bias = np.mean([denoise(y, method, translation_invariant=invariant).smoothed - line for y in noisy], axis=0)
    assert np.abs(bias[[0, 1, -2, -1]]).max() < 0.25


@pytest.mark.parametrize("method", METHODS)
def test_a_constant_comes_back_unchanged(method):
    result = denoise([0.1] * 20 + [np.nan], method, band=0.95)
    assert result.smoothed.tolist() == [0.1] * 21
    assert result.sigma == 0


@pytest.mark.parametrize("method", [*PRIORS, "auto"])
@pytest.mark.parametrize("wavelet", ["haar", "sym8"])
def test_coarsely_rounded_data_is_still_smoothed(method, wavelet):
    truth = 3 * np.sin(np.linspace(0, 6, 4096))
    y = np.round(truth + 0.15 * np.random.default_rng(2).standard_normal(4096))
    assert np.median(np.abs(np.diff(y))) == 0
    result = denoise(y, method, wavelet=wavelet)
    assert result.sigma > 0.05
    assert error(result, truth) < 0.7 * np.mean((y - truth) ** 2)


def test_integer_read_only_and_masked_input_is_accepted_and_left_alone():
    whole = np.round(NOISY * 10).astype(np.int16)
    whole.flags.writeable = False
    expected = denoise(whole.astype(float), "beta").smoothed
    assert np.array_equal(denoise(whole, "beta").smoothed, expected)
    assert np.array_equal(denoise(whole.tolist(), "beta").smoothed, expected)
    assert denoise(np.ma.masked_equal(whole, whole[9]), "beta").filled[9]
    y = NOISY.copy()
    denoise(y, "beta", translation_invariant=True, outliers=True)
    assert np.array_equal(y, NOISY)


@pytest.mark.parametrize("method", PRIORS)
@pytest.mark.parametrize("size", [1e-25, 1e-9, 1e12, 1e25])
def test_an_extreme_size_gives_no_nan(method, size):
    result = denoise(NOISY, method, band=0.9, **{"tau" if method == "skew-normal" else "m": size})
    assert np.isfinite([result.smoothed, result.upper]).all()


def test_defaults_are_the_papers_and_each_can_be_overridden():
    options = {"wavelet": "db10", "boundary": "periodic"}
    levels = denoise(PIPELINE["y"], "beta", **options).curve.levels
    assert [level.index for level in levels] == [4, 5, 6, 7]
    assert [level.alpha for level in levels] == pytest.approx([3 / 4, 8 / 9, 15 / 16, 24 / 25])
    assert [level.prior.m for level in levels] == [np.abs(level.before).max() for level in levels]
    result = denoise(
        PIPELINE["y"], "beta", sigma=2, m=30, beta=1, levels={6: {"alpha": 0.3, "a": 2, "m": 8}}, **options
    )
    assert result.sigma == pytest.approx(2)
    assert [level.alpha for level in result.curve.levels] == pytest.approx([1 / 2, 2 / 3, 0.3, 4 / 5])
    assert [level.prior.m for level in result.curve.levels] == pytest.approx([15, 15, 4, 15])
    assert [level.prior.a for level in result.curve.levels] == [5, 5, 2, 5]


@pytest.mark.parametrize("method", METHODS)
def test_the_slider_goes_from_lighter_to_stronger(method):
    removed = [np.std(denoise(NOISY, method, smoothing=value).residual) for value in (-1, -0.5, 0, 0.5, 1)]
    # Two settings of a hard threshold may remove the same coefficients, and then differ only by rounding.
    assert np.diff(removed).min() > -1e-9 * removed[-1] and removed[0] < 0.9 * removed[-1]


@pytest.mark.parametrize("method", PRIORS)
def test_a_priors_band_covers_the_truth_and_follows_its_level(method):
    draws = TRUTH + np.random.default_rng(3).standard_normal((10, 700))
    results = [denoise(y, method, band=0.95) for y in draws]
    assert 0.85 < np.mean([(each.lower < TRUTH) & (each.upper > TRUTH) for each in results]) < 0.995
    narrow = denoise(draws[0], method, band=0.5)
    assert (narrow.upper - narrow.lower) / (results[0].upper - results[0].lower) == pytest.approx(
        0.67449 / 1.95996, rel=1e-4
    )
    assert denoise(draws[0], method).lower is None


@pytest.mark.parametrize("kind", ["varying", "correlated"])
def test_a_prior_gains_from_the_right_kind_of_noise(kind):
    truth, white = donoho_johnstone("heavisine", 2048), np.random.default_rng(4).standard_normal(2048)
    noise = white * np.linspace(0.3, 3, 2048) if kind == "varying" else np.convolve(white, 0.7 ** np.arange(30))[:2048]
    told, detected = (denoise(truth + noise, "triangular", noise=each) for each in (kind, "auto"))
    assert detected.noise == kind and any(kind in note for note in detected.notes)
    assert error(told, truth) < 0.6 * error(denoise(truth + noise, "triangular"), truth)


@pytest.mark.parametrize("wavelet", ["haar", "db10", "la10"])
@pytest.mark.parametrize("options", [{}, {"boundary": "periodic"}, {"translation_invariant": True}])
def test_coefficients_sit_where_their_feature_is(wavelet, options):
    y = np.random.default_rng(0).standard_normal(1024) + 300 * (np.arange(1024) == 401)
    result = denoise(y, "beta", x=10 + 2 * np.arange(1024), wavelet=wavelet, **options)
    for level in result.curve.levels[1:]:
        assert np.average(result.level_places(level), weights=level.before**4) == pytest.approx(
            812, abs=3 * level.spacing
        )


@pytest.mark.parametrize(
    ("y", "options", "cause"),
    [
        (NOISY[:7], {}, "Too few points.*has 7"),
        ([np.nan] * 9, {}, "no values"),
        ([1.0] + [np.nan] * 9, {}, "Too few values"),
        ([1, 2, np.inf, *range(9)], {}, "Point 3 is infinite"),
        (np.ones((9, 2)), {}, "one series"),
        (["a"] * 9, {}, "real numbers"),
        (NOISY + 1j, {}, "real numbers"),
        (NOISY, {"x": [1, 2]}, "x has 2"),
        (NOISY, {"x": np.r_[np.nan, 1:700]}, "x is missing.*point 1"),
        (NOISY, {"method": "nice"}, "not a method"),
        (NOISY, {"wavelet": "bior2.2"}, "not an orthogonal wavelet"),
        (NOISY, {"boundary": "zero"}, "“boundary”"),
        (NOISY, {"a": -1}, "“a” must be a number from 1e-06"),
        (NOISY, {"mode": 0.2}, "no setting “mode”"),
        (NOISY, {"band": 95}, "“band”"),
        (NOISY, {"primary_level": 12}, "primary_level"),
        (NOISY, {"primary_level": 2.5}, "whole"),
        (NOISY, {"sigma": 1e-300}, "“sigma”"),
        (NOISY, {"m": 1e300}, "“m”"),
        (NOISY, {"levels": [1]}, "“levels”"),
        (NOISY, {"scale": "log"}, "positive values"),
        (NOISY, {"x_range": (3, 5)}, "holds 3 points"),
        (NOISY, {"x_range": ("2020", "2021")}, "dates for a dated series"),
    ],
)
def test_bad_input_gets_its_cause(y, options, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(y, **{"method": "beta", **options})


@pytest.mark.parametrize("method", [*PRIORS, "auto"])
def test_the_fall_of_march_2020_keeps_its_depth(shared, method):
    close = next(each for each in read_series(shared / "files" / "ibov_yahoo_nulls.csv") if each.name == "Close")
    smoothed = denoise(close.y, method, x=close.x).smoothed
    assert 60_000 < smoothed[close.x.astype("datetime64[M]") == np.datetime64("2020-03")].min() < 72_000
