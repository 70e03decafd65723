import numpy as np
import pytest

from asyshrink_gui import denoise
from tests.benchmarks import instruments

COUNT = 4000
X = instruments.seconds(COUNT)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def humming(hertz=50, size=0.1, count=COUNT, seed=0):
    random = np.random.default_rng(seed)
    truth = instruments.heartbeats(count, random)
    return truth + size * instruments.hum(count, random, hertz), truth


def white(size):
    return np.random.default_rng(1).normal(0, size, COUNT)


@pytest.mark.parametrize("size", [0.02, 0.1, 1])
@pytest.mark.parametrize("hertz", [50, 60])
def test_drifting_hum_and_its_aliased_harmonics_go_and_the_beats_stay(hertz, size):
    y, truth = humming(hertz, size)
    result = denoise(y, x=X)
    assert rms(result.smoothed - truth) < 0.1 * size
    assert result.smoothed[truth.argmax()] == pytest.approx(truth.max(), abs=0.2 * size)
    assert f"Mains hum of {hertz} Hz was removed." in result.notes


def test_hum_is_followed_through_a_long_recording_and_across_gaps():
    y, truth = humming(count=40_000)
    y[5000:5300], y[::97] = np.nan, np.nan
    present = ~np.isnan(y)
    assert rms((denoise(y, x=instruments.seconds(40_000)).smoothed - truth)[present]) < 0.01


def test_a_clock_may_be_timestamps_or_a_rate():
    y, truth = humming()
    stamps = np.datetime64("2024-03-01T10:00:00.000") + 2 * np.arange(COUNT)
    for clock in ({"x": stamps}, {"rate": 500}):
        assert rms(denoise(y, **clock).smoothed - truth) < 0.01


def test_keeping_the_hum_is_offered():
    y, truth = humming()
    keep = next(each for each in denoise(y, x=X).suggestions if each.text == "Keep the hum")
    assert rms(denoise(y, x=X, **keep.options).smoothed - truth) > 0.08


def test_without_a_clock_the_tone_stays_and_its_removal_is_offered():
    y, truth = humming()
    result = denoise(y)
    assert rms(result.smoothed - truth) > 0.08
    assert rms(denoise(y, **result.suggestions[0].options).smoothed - truth) < 0.01


def test_a_named_frequency_may_be_a_little_off():
    y, truth = humming(hertz=73)
    assert rms(denoise(y, x=X, hum_frequency=73.4).smoothed - truth) < 0.01
    with pytest.raises(ValueError, match=r"from 0\.5 Hz to 245 Hz"):
        denoise(y, rate=500, hum_frequency=0.01)


def test_named_methods_leave_hum_unless_asked():
    y, truth = humming()
    np.testing.assert_array_equal(denoise(y, "beta", x=X).smoothed, denoise(y, "beta").smoothed)
    assert rms(denoise(y, "beta", x=X, hum="remove").smoothed - truth) < 0.02


MAINS = np.sin(100 * np.pi * X)


@pytest.mark.parametrize(
    "truth",
    [
        MAINS,
        5 + MAINS + 0.1 * MAINS**3,
        np.tanh(5 * MAINS),
        MAINS * np.exp(-X) + 0.2 * X,
        np.sin(2 * X) + np.sin(40 * X),
    ],
    ids=["mains", "distorted", "clipped", "ringing", "other waves"],
)
def test_a_tone_that_is_the_signal_stays(truth):
    result = denoise(truth + white(0.05), x=X)
    assert not result.curve.noise.lines
    assert rms(result.smoothed - truth) < 0.05


def test_a_rectifiers_ripple_is_hum_though_it_lacks_the_lowest_tone():
    truth = humming()[1]
    ripple = 0.1 * np.cos(200 * np.pi * X) + 0.02 * np.cos(400 * np.pi * X)
    assert rms(denoise(truth + ripple + white(0.01), x=X).smoothed - truth) < 0.01
