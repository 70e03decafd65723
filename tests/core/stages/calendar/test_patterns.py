import numpy as np
import pytest

from asyshrink_gui import denoise

WEEK = np.array([1.3, 1.2, 1.1, 1.1, 1.1, 0.7, 0.5])
SALES = np.array([-4, -5, 0, 1, 1, -1, -2, 0, 0, 1, 2, 7.0])


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def noise(count):
    return np.random.default_rng(0).standard_normal(count)


def weekly():
    trend = 300 + 200 * np.sin(np.arange(400) / 50)
    return np.datetime64("2022-01-03") + np.arange(400), trend, trend * np.resize(WEEK, 400), 8


def working_days():
    trend = 50 + np.arange(400) / 40
    return np.busday_offset("2022-01-03", np.arange(400)), trend, trend + np.resize([2, 0, 0, 1, -3], 400), 1


def yearly():
    trend = 100 + np.arange(144) / 4
    return np.datetime64("2001-01") + np.arange(144), trend, trend + np.resize(SALES, 144), 1


def decimal_years():
    return (2001 + (np.arange(144) + 0.5) / 12, *yearly()[1:])


def daily():
    hours = np.arange(24 * 30)
    trend = 3 * np.sin(hours / 150)
    return np.datetime64("2022-05-01T00") + hours, trend, trend + 4 * np.cos(2 * np.pi * hours / 24), 0.5


@pytest.mark.parametrize(
    ("make", "name"),
    [(weekly, "weekly"), (working_days, "weekly"), (yearly, "yearly"), (decimal_years, "yearly"), (daily, "daily")],
)
def test_a_pattern_is_kept_whole_and_one_click_takes_it_out(make, name):
    x, trend, truth, sigma = make()
    y = truth + sigma * noise(len(x))
    result = denoise(y, x=x)
    assert rms(result.smoothed - truth) < 0.5 * sigma
    assert result.suggestions[0].options == {"method": "auto", "pattern": name}
    assert rms(denoise(y, x=x, pattern=name).smoothed - trend) < 0.5 * sigma


def test_prices_have_no_pattern():
    days = np.busday_offset("2015-01-05", np.arange(1500))
    for walk in 200 + np.random.default_rng(0).standard_normal((10, 1500)).cumsum(axis=1):
        assert not [each for each in denoise(walk, x=days).suggestions if "pattern" in each.options]
    assert "No such calendar pattern" in " ".join(denoise(walk, x=days, pattern="all").notes)


def test_a_pattern_needs_dates():
    with pytest.raises(ValueError, match="needs dates as x"):
        denoise(noise(100), pattern="weekly")
