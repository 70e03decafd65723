import re

import numpy as np
import pytest

from asyshrink_gui import denoise, denoise_stack
from asyshrink_gui.project.description import methods_paragraph, settings_text
from asyshrink_gui.units import seconds_in, unit_in_name


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        *[(name, "ms") for name in ("Time (ms)", "t [ms]", "time_ms", "t / ms", "timeMs", "ms")],
        ("Shift (1/cm)", "1/cm"),
        ("time_h", "h"),
        *[(name, "") for name in ("Items", "h", "Row", "Times")],
    ],
)
def test_the_unit_in_a_name(name, unit):
    assert unit_in_name(name) == unit


def test_units_of_time():
    assert [seconds_in(unit) for unit in ("µs", "Milliseconds", "s", "min", "hours", "nm")] == [
        1e-6,
        1e-3,
        1,
        60,
        3600,
        None,
    ]


@pytest.mark.parametrize(("unit", "per_second", "found"), [("ms", 1e3, True), ("min", 1 / 60, True), ("nm", 1, False)])
def test_mains_hum_is_looked_for_in_the_unit_of_x(unit, per_second, found):
    t = np.arange(1500) / 500
    y = np.sin(7 * t) + 0.3 * np.sin(2 * np.pi * 60 * t) + np.random.default_rng(0).normal(0, 0.03, 1500)
    assert ("Mains hum of 60 Hz was removed." in denoise(y, x=t * per_second, x_unit=unit).notes) == found


MONTHS = np.arange("2010-01", "2020-01", dtype="datetime64[M]")
MINUTES = np.datetime64("2024-05-01T00:00") + np.arange(120)
WALK = 50 + np.random.default_rng(0).standard_normal(120).cumsum()


@pytest.mark.parametrize("option", ["span", "faster_than"])
@pytest.mark.parametrize(
    ("period", "axis"),
    [
        ("12 months", {"x": MONTHS}),
        ("1 ano", {"x": MONTHS}),
        ("3 years", {"x": np.datetime64("1990-01") + 3 * np.arange(120)}),
        ("12 Years", {"x": np.datetime64("1900") + np.arange(120)}),
        ("12 weeks", {"x": np.datetime64("2024-01-01") + 7 * np.arange(120)}),
        ("0.2h", {"x": MINUTES}),
        ("1 year", {"x": 2000 + np.arange(120) / 12, "x_unit": "years"}),
        ("1.2 s", {"x": 100.0 * np.arange(120), "x_unit": "ms"}),
        ("24 ms", {"rate": 500}),
        ("6 nm", {"x": np.arange(120) / 2, "x_unit": "nm"}),
        ("12 points", {"x": MINUTES}),
    ],
)
def test_a_period_with_a_unit_is_as_long_as_it_says(option, period, axis):
    """Each of these is twelve steps."""
    for method in ("moving-average", "whittaker"):
        expected = denoise(WALK, method, **{option: 12}).smoothed
        assert denoise(WALK, method, **axis, **{option: period}).smoothed == pytest.approx(expected, abs=1e-6)


def test_a_bare_number_still_counts_days_on_monthly_dates():
    by_unit, by_number = (denoise(WALK, "moving-average", x=MONTHS, span=span) for span in ("200 days", 200))
    assert np.array_equal(by_unit.smoothed, by_number.smoothed)
    assert "The curve is the trend over 6.57 months." in by_number.notes
    per_day, per_step = denoise(WALK, "low-pass", x=MONTHS, cutoff=0.1 / 30.44), denoise(WALK, "low-pass", cutoff=0.1)
    assert per_day.smoothed == pytest.approx(per_step.smoothed, abs=0.01)
    assert per_day.filter_sizes["cutoff"] == pytest.approx(0.1 / 30.44)


def test_thirty_days_are_no_calendar_month():
    x = np.datetime64("2010-01-01") + 30 * np.arange(120)
    by_unit, by_number = (denoise(WALK, "moving-average", x=x, span=span) for span in ("1 year", 365.25))
    assert by_unit.smoothed == pytest.approx(by_number.smoothed)


def test_a_unit_holds_with_uneven_dates_and_in_a_stack():
    x = np.datetime64("2020-01-01T00") + np.cumsum(np.random.default_rng(1).integers(5, 90, 120))
    assert np.array_equal(*(denoise(WALK, x=x, faster_than=period).smoothed for period in ("4 weeks", 28)))
    stack = WALK + np.random.default_rng(2).normal(0, 0.5, (6, 120))
    assert np.array_equal(*(denoise_stack(stack, x=MINUTES, span=span).smoothed for span in ("0.25 h", 900)))


@pytest.mark.parametrize(
    ("span", "x", "cause"),
    [
        ("3 h", np.arange(120), "x must be a time"),
        ("3 h", None, "x must be a time"),
        ("12 mnths", MONTHS, "“mnths” is not the unit of x"),
        ("months", MONTHS, "with a unit as in “12 months”"),
        ("-2 years", MONTHS, "above 0"),
        ("1.2.3 h", MINUTES, "above 0"),
        ("1e999 h", MINUTES, "above 0"),
        ("50 years", MONTHS, "A trend over 50 years does not fit .* from 1.5 months to 120 months"),
    ],
)
def test_a_period_that_cannot_be_used_says_why(span, x, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(WALK, "moving-average", x=x, span=span)


@pytest.mark.parametrize(
    ("method", "options"),
    [
        ("auto", {"span": 400}),
        ("auto", {"faster_than": 200, "baseline": "drift"}),
        ("low-pass", {"hum_frequency": 0.01}),
    ],
)
def test_monthly_data_is_not_described_in_days(method, options):
    result = denoise(WALK, method, x=MONTHS, **options)
    said = [*result.notes, methods_paragraph(result), settings_text(result.settings, result.curve.layout)]
    assert "month" in " ".join(said) and not re.search(r"\bdays?\b", " ".join(said))
