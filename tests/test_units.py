import numpy as np
import pytest

from asyshrink_gui import denoise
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
