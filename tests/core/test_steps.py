"""A change of the settings repeats only the steps that it affects, and gives what a fresh start would."""

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.core.stages import smoothing

X = np.arange(300.0)
Y = 3 + X / 100 + 9 * np.exp(-(((X - 140) / 7) ** 2)) + np.random.default_rng(0).normal(0, 0.3, 300)


@pytest.fixture
def method_runs(monkeypatch):
    runs, real = [], smoothing.run_method
    monkeypatch.setattr(smoothing, "run_method", lambda *given: runs.append(1) or real(*given))
    return runs


@pytest.mark.parametrize(
    "change",
    [
        {"added_peaks": [60]},
        {"baseline_stiffness": 0.5},
        {"band": 0.5},
        {"band": None},
        {"grid_step": 3},
        {"derivative": 1},
        {"peaks": False},
    ],
    ids=str,
)
def test_what_follows_the_curve_never_reruns_the_method(change, method_runs):
    first = {"band": 0.95, "peaks": True}
    steps = smooth(Y, X, make_settings(first)).steps
    again = smooth(Y, X, make_settings(first | change), earlier=steps)
    assert len(method_runs) == 1
    fresh = denoise(Y, x=X, **first | change)
    assert again.notes == fresh.notes and again.peaks == fresh.peaks
    for name in ("smoothed", "lower", "upper", "baseline", "derivative"):
        assert np.array_equal(getattr(again, name), getattr(fresh, name))


@pytest.mark.parametrize("change", [{"smoothing": 0.5}, {"leave_out": [[5, 9]]}, {"band": 0.9}], ids=str)
def test_what_shapes_the_curve_or_first_needs_its_error_reruns_it(change, method_runs):
    smooth(Y, X, make_settings(change), earlier=smooth(Y, X, make_settings({})).steps)
    assert len(method_runs) == 2


def arrays_of(value):
    return [(array, array.copy()) for array in vars(value).values() if isinstance(array, np.ndarray)]


@pytest.mark.parametrize("method", ["auto", "beta", "whittaker"])
@pytest.mark.parametrize(
    "options",
    [{"hum_frequency": 0.2, "faster_than": 6}, {"span": 9, "lower_bound": 4}, {"scale": "log", "glitches": True}],
    ids=str,
)
def test_no_stage_changes_an_array_that_it_was_given(method, options, monkeypatch):
    seen = []

    def watched(stage):
        def run(given, next_stage, progress):
            seen.extend(arrays_of(given))
            curve = stage(given, next_stage, progress)
            seen.extend(arrays_of(curve))
            return curve

        return run

    for name in ("ROW_STAGES", "BIN_STAGES"):
        monkeypatch.setattr(smoothing, name, tuple(map(watched, getattr(smoothing, name))))
    uneven = np.cumsum(np.random.default_rng(1).lognormal(0, 0.6, 300))
    for x in (X, uneven):
        denoise(np.where(X % 50 > 45, np.nan, Y), method, x=x, band=0.9, peaks=True, derivative=1, **options)
    assert len(seen) > 100 and all(np.array_equal(array, copy, equal_nan=True) for array, copy in seen)
