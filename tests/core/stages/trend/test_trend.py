import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.options import changed, make_settings

T = np.arange(280)
DAYS = np.datetime64("2021-01-04") + T
Y = 50 + T / 5 + 10 * (T % 7 > 4) + np.random.default_rng(0).standard_normal(280)


def test_a_span_of_seven_days_is_the_weekly_mean():
    smoothed = denoise(Y, "moving-average", x=DAYS, span=7).smoothed
    assert smoothed[3:-3] == pytest.approx(np.convolve(Y, np.ones(7) / 7, "valid"))


def test_an_even_span_stays_centred():
    smoothed = denoise(Y, "moving-average", x=T / 4, span=3).smoothed
    assert smoothed[6:-6] == pytest.approx(np.convolve(Y, np.r_[0.5, np.ones(11), 0.5] / 12, "valid"))


@pytest.mark.parametrize("method", ["auto", "beta", "moving-average"])
def test_a_trend_over_a_week_has_no_weekly_wave_and_does_not_bend_at_the_ends(method):
    error = denoise(Y, method, x=DAYS, span=7).smoothed - (50 + T / 5 + 20 / 7)
    assert error.std() < 0.5 and np.abs(error).max() < 2


@pytest.mark.parametrize("method", ["moving-median", "savitzky-golay", "whittaker", "low-pass"])
def test_the_span_sizes_a_filter_in_the_unit_of_x(method):
    in_seconds, in_milliseconds = (denoise(Y, method, x=T * step, span=21 * step) for step in (0.01, 10))
    assert in_seconds.smoothed == pytest.approx(in_milliseconds.smoothed)
    assert np.std(np.diff(in_seconds.smoothed)) < np.std(np.diff(denoise(Y, method, span=5).smoothed))


def test_on_uneven_x_the_span_is_one_of_x_and_not_of_points():
    x = np.r_[np.arange(0, 50, 0.1), np.arange(50.0, 200)]
    smoothed = denoise(np.sin(2 * np.pi * x / 10), "moving-average", x=x, span=10).smoothed
    assert np.abs(smoothed[(x > 6) & (x < 190) & (np.abs(x - 50) > 6)]).max() < 0.01


@pytest.mark.parametrize("size", [{"window": 7}, {"span": 7}])
def test_a_trailing_mean_uses_no_later_value_even_across_a_gap(size):
    smoothed = denoise(Y, "moving-average", x=DAYS, trailing=True, **size).smoothed
    assert smoothed == pytest.approx([Y[max(day - 6, 0) : day + 1].mean() for day in T])
    y = np.where((T > 100) & (T < 120), np.nan, Y)
    one, other = (denoise(each, "moving-average", x=DAYS, trailing=True, **size) for each in (y, y + 99 * (T > 110)))
    assert one.smoothed[:120] == pytest.approx(other.smoothed[:120])


def test_a_span_that_does_not_fit_or_rivals_a_size_is_refused():
    with pytest.raises(ValueError, match=r"from 1\.5 days to 280 days"):
        denoise(Y, x=DAYS, span=400)
    with pytest.raises(ValueError, match="either"):
        denoise(Y, "moving-average", span=7, window=3)
    assert changed(make_settings({"method": "moving-average", "window": 3}), span=7).parameters == {}
