"""Scaling, shifting or negating y, or reversing x, does the same to the curve and its band."""

import numpy as np
import pytest
from scipy.signal import lfilter

from asyshrink_gui import denoise


def series(kind, count):
    random, t = np.random.default_rng(count), np.arange(count) / count
    truth, z = 1 + np.exp(-3 * t) + 2 * np.exp(-(((t - 0.7) / 0.02) ** 2)) + (t > 0.4), random.standard_normal(count)
    return {
        "white": truth + 0.2 * z,
        "filtered": truth + lfilter([0.1], [1, -0.7], z),
        "skewed": truth + 0.1 * np.exp(z),
        "rounded": np.round(2 * truth + 0.3 * z),
        "counts": random.poisson(np.exp(3 * truth)) * 1.0,
        "wave": np.sin(90 * t) + 0.2 * z,
        "gaps": np.where((random.random(count) < 0.1) & (t > 0.1) & (t < 0.9), np.nan, truth + 0.2 * z),
    }[kind]


def parts(y, **options):
    result = denoise(y, band=0.95, nonnegative=False, **options)
    return np.array([result.smoothed, result.upper - result.lower]), np.std(result.residual)


CASES = [
    *(
        (kind, count)
        for kind in ("white", "filtered", "skewed", "rounded", "counts", "wave", "gaps")
        for count in (57, 600)
    ),
    ("skewed", 20_001),
    ("filtered", 70_001),
]


@pytest.mark.parametrize(("kind", "count"), CASES)
def test_the_curve_follows_a_change_of_unit_sign_or_direction(kind, count):
    y = series(kind, count)
    (curve, width), removed = parts(y)
    moved, turned = parts(1000 - 3.7 * y)[0], parts(y[::-1])[0][:, ::-1]
    for other_curve, other_width in (((1000 - moved[0]) / 3.7, moved[1] / 3.7), turned):
        assert np.abs(other_curve - curve).max() < 1e-3 * removed
        np.testing.assert_allclose(other_width, width, rtol=1e-3)


def test_uneven_x_may_be_reversed():
    random = np.random.default_rng(0)
    x = np.sort(random.uniform(0, 9, 900))
    y = np.sin(x) + 0.1 * random.standard_normal(900)
    forward, removed = parts(y, x=x)
    assert np.abs(parts(y, x=-x)[0] - forward).max() < 1e-3 * removed


def test_a_named_wavelet_is_symmetric_too():
    y = series("white", 300)
    (curve, _), removed = parts(y, wavelet="db4")
    assert np.abs(parts(-y[::-1], wavelet="db4")[0][0, ::-1] + curve).max() < 1e-3 * removed


@pytest.mark.parametrize("count", [600, 70_001])
def test_the_result_is_the_same_each_time(count):
    y = series("skewed", count)
    np.testing.assert_array_equal(parts(y)[0], parts(y.copy())[0])
