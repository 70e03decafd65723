import numpy as np
import pytest

from asyshrink_gui import denoise

T = np.arange(280)
DAYS = np.datetime64("2021-01-04") + T
RATE = 200 + 150 * np.sin(T / 30)


def offered(y, option, **options):
    return [each.options for each in denoise(y, x=DAYS, **options).suggestions if option in each.options]


def relative_error(values, truth):
    return np.sqrt(np.mean((values / truth - 1) ** 2))


@pytest.mark.parametrize("blank", [0, np.nan])
@pytest.mark.parametrize(
    "reported", [T % 7 < 5, np.random.default_rng(1).random(280) > 0.3], ids=["weekdays", "random"]
)
def test_days_without_a_report_are_offered_and_get_their_share(reported, blank):
    y = np.full(280, float(blank))
    y[reported] = np.diff(np.cumsum(np.random.default_rng(0).poisson(RATE))[reported], prepend=0)
    (options,) = offered(y, "catch_up")
    result = denoise(y, x=DAYS, **options)
    assert relative_error(result.smoothed[5:-5], RATE[5:-5]) < 0.03
    np.testing.assert_array_equal(result.data(), y)


def test_zeros_that_are_never_made_up_for_are_no_late_reports():
    counts = np.random.default_rng(0).poisson(RATE)
    rain = np.round(np.random.default_rng(0).gamma(0.7, 8, 280) * (np.random.default_rng(1).random(280) < 0.4), 1)
    for y in (counts * (T % 7 < 5), counts * (T % 31 > 0), rain, np.random.default_rng(0).poisson(RATE / 200)):
        assert not offered(y, "catch_up") and not offered(y, "detection_limit")


def test_non_detects_among_decades_are_offered_and_the_rest_is_smoothed_as_logarithms():
    truth = 30 * np.exp(4 + 4 * np.sin(T / 25))
    y = truth * np.random.default_rng(0).lognormal(0, 0.4, 280)
    (options,) = offered(y * (y > 100), "detection_limit")
    result = denoise(y * (y > 100), x=DAYS, band=0.95, **options)
    assert options["detection_limit"] == y[y > 100].min()
    assert relative_error(result.smoothed[truth > 150], truth[truth > 150]) < 0.17
    assert (result.lower <= truth)[truth < 50].all()


@pytest.mark.parametrize("reset", [False, True])
def test_the_rate_of_a_running_total_is_offered_and_smoothed_from_its_increments(reset):
    total = np.cumsum(np.random.default_rng(0).poisson(RATE))
    total[150:] -= reset * total[150]
    (options,) = offered(total, "derivative")
    assert relative_error(denoise(total, x=DAYS, **options).derivative, RATE) < 0.03


def test_a_rising_curve_with_noise_in_its_readings_is_no_running_total():
    assert not offered(np.cumsum(RATE) + np.random.default_rng(0).normal(0, 8, 280), "derivative")


CLEAN = {
    "counter": T,
    "squares": T**2.0,
    "growth": np.exp(T / 60),
    "wave": np.sin(T / 9),
    "weekly wave": T / 50 + np.sin(2 * np.pi * T / 7),
    "sawtooth": T % 30.0,
    "weekends": 5.0 * (T % 7 < 5),
}


@pytest.mark.parametrize("name", CLEAN)
def test_a_series_without_noise_gets_no_suggestion(name):
    assert denoise(CLEAN[name], x=DAYS).suggestions == ()
