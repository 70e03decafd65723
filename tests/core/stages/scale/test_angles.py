"""Angles are offered as such, and smoothed on the circle."""

import numpy as np
import pytest

from asyshrink_gui import denoise

T = np.arange(1000)
NOISE = np.random.default_rng(0).standard_normal(1000)
COURSES = {
    "swaying": (35 * np.sin(T / 110), 12),
    "gusty": (35 * np.sin(T / 110), 50),
    "fast": (100.0 * T, 15),
    "speeding up": (0.08 * T**2, 10),
}


@pytest.mark.parametrize("name", COURSES)
@pytest.mark.parametrize(
    ("scale", "turn", "start"), [("degrees", 360, 0), ("degrees", 360, -180), ("radians", 2 * np.pi, -np.pi)]
)
def test_angles_are_offered_and_smoothed_in_their_own_range(name, scale, turn, start):
    course, noise = (each * turn / 360 for each in COURSES[name])
    y = (course + noise * NOISE) % turn + start
    y[300:312] = np.nan
    assert denoise(y).suggestions[0].options["scale"] == scale
    result = denoise(y, scale=scale, band=0.95)
    assert np.abs(np.angle(np.exp(2j * np.pi * (result.smoothed - start - course) / turn))).mean() < 2 * noise / turn
    assert start <= result.smoothed.min() and result.smoothed.max() <= start + turn
    assert np.all((result.lower <= result.smoothed) & (result.smoothed <= result.upper))
    assert np.std(result.residual) == pytest.approx(noise, rel=0.1)


def test_the_rate_of_turning_does_not_jump_at_north():
    rate = denoise((25 * T + 5 * NOISE) % 360, x=T / 10, scale="degrees", derivative=1).derivative
    assert rate == pytest.approx(250, rel=0.01)


def test_repeats_are_averaged_on_the_circle():
    result = denoise(np.tile([350, 20], 6), x=np.repeat([1, 2, 3], 4), scale="degrees")
    assert result.smoothed == pytest.approx(5)


@pytest.mark.parametrize(
    "y",
    [
        175 * np.sin(T / 20) + NOISE,
        np.random.default_rng(1).uniform(0, 360, 1000),
        0.3 + 5.5 * (T // 50 % 2) + NOISE / 50,
    ],
    ids=["a wave", "noise", "a square wave"],
)
def test_other_values_in_that_range_are_not_offered(y):
    assert not any("scale" in each.options for each in denoise(y, "universal").suggestions)
