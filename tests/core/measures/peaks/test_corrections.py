"""What the user corrects by hand: the list, single peaks, ranges to integrate, and the baseline."""

import numpy as np
import pytest
from scipy import signal, stats

from asyshrink_gui import denoise
from asyshrink_gui.core.measures.peaks.pointing import top_near
from asyshrink_gui.errors import SettingsError
from tests.core.measures.peaks.spectra import (
    AREA,
    FLOOR,
    NOISE,
    TRUTH,
    WIDTH,
    X,
    Y,
    bells,
    distances,
    listed,
    measures,
    positions,
)


def test_the_user_sets_a_least_height_and_adds_and_removes_peaks():
    assert positions(min_peak_height=30) == [10, 22]
    assert positions(removed_peaks=[22.2]) == [10, 40]
    assert positions(min_peak_height=30, added_peaks=[40.1, 30]) == [10, 22, 30, 40]


def test_corrections_that_name_no_peak_are_counted():
    result = denoise(Y, x=X, peaks=True, removed_peaks=[30], added_peaks=[999], peak_edits=[{"at": 5, "name": "a"}])
    assert len(result.peaks) == 3 and any("no peak is there: 3" in note for note in result.notes)


def test_a_removed_shoulder_comes_back_and_its_tall_neighbour_is_not_taken_for_it():
    y = bells([(20, 100, 1.5), (19.3, 12, 0.08)]) + 0.1 * NOISE
    shoulder = listed(y)[0].position
    assert positions(y, removed_peaks=[shoulder]) == [20]
    peaks = listed(y, removed_peaks=[shoulder], added_peaks=[shoulder + 0.04])
    assert [(round(peak.position), peak.added) for peak in peaks] == [(19, True), (20, False)]


def test_a_faint_peak_that_is_added_is_fitted_and_leaves_the_others_alone():
    y = Y + bells([(31, 0.35, 0.45)])
    before, after = listed(y), listed(y, added_peaks=[31.1])
    assert len(before) == 3 and [peak.added for peak in after] == [False, False, True, False]
    assert distances(after[2:3], [(31, 0.35, 0.45)]).max() < 3
    assert measures(after)[[0, 1, 3]] == pytest.approx(measures(before))


def test_a_peak_is_named_and_its_position_width_and_shape_are_held():
    edits = [
        {"at": 10.1, "name": "=water", "position": 10.05},
        {"at": 22, "width": WIDTH * 0.5},
        {"at": 40, "shape": "lorentzian"},
    ]
    first, second, third = listed(peak_edits=edits)
    assert (first.name, first.position, first.position_error) == ("=water", pytest.approx(10.05), 0)
    assert (second.width, second.width_error) == (pytest.approx(WIDTH * 0.5), 0)
    assert abs(second.area - AREA * 20) < 3 * second.area_error < 3 * listed()[1].area_error
    assert third.shape == "lorentzian" and third.area == pytest.approx(np.pi / 2 * third.height * third.width, 1e-3)


@pytest.mark.parametrize("options", [{"peak_shape": "measured"}, {"peak_edits": [{"at": 22, "shape": "measured"}]}])
def test_a_peak_is_measured_directly_on_request(options):
    peaks = listed(**options)
    assert peaks[1].shape == "measured" and distances(peaks, TRUTH).max() < 3


def test_between_limits_the_area_is_the_sum_of_the_data():
    peak = listed(peak_edits=[{"at": 22, "start": 21.5, "end": 23}])[1]
    assert peak.limits == pytest.approx((21.5, 23)) and peak.shape == "measured"
    assert abs(peak.area - AREA * 20 * (stats.norm.cdf(2) - stats.norm.cdf(-1))) < 3 * peak.area_error < 1


@pytest.mark.parametrize("memory", [0, 0.7])
@pytest.mark.parametrize("options", [{}, {"baseline_ranges": [(0, 7), (14, 18), (27, 36), (44, 50)]}], ids=str)
def test_the_error_of_an_integral_covers_the_truth(memory, options):
    random, found = np.random.default_rng(3), []
    ranges, areas = [(8, 12), (22, 25), (37, 43)], AREA * np.array([24, 10, 6])
    for _ in range(16):
        noise = signal.lfilter([0.3], [1, -memory], random.standard_normal(1000))
        result = denoise(FLOOR + bells(TRUTH) + noise, "universal", x=X, integrals=ranges, **options)
        found += [abs(each.area - area) / each.area_error for each, area in zip(result.integrals, areas, strict=True)]
    assert result.peaks is None and 0.5 < np.mean(np.less(found, 1)) < 0.9 and np.mean(np.less(found, 2)) > 0.87


def test_a_range_outside_the_series_is_reported():
    result = denoise(Y, x=X, integrals=[(60, 70), (45, 60)])
    assert [each.limits for each in result.integrals] == [(45, 50)]
    assert any("outside the series: 1" in note for note in result.notes)


def test_the_baseline_runs_through_marked_stretches_and_anchors():
    marked = denoise(Y, x=X, baseline="peaks", baseline_ranges=[(0, 6), (28, 34), (45, 50)])
    assert marked.baseline == pytest.approx(FLOOR, abs=0.3)
    anchored = denoise(Y, x=X, peaks=True, baseline_anchors=[(0, 15), (50, 15 + 50 / 3)])
    assert anchored.baseline == pytest.approx(FLOOR - 5, abs=1e-6)
    assert max(peak.height for peak in anchored.peaks) == pytest.approx(85, abs=1.5)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"peak_edits": [{"name": "a"}]}, "its “at”"),
        ({"peak_edits": [{"at": 10, "start": 11, "end": 9}]}, "before its “end”"),
        ({"peak_edits": [{"at": 10, "shape": "square"}]}, "gaussian"),
        ({"baseline_anchors": [5]}, "each an x and a y"),
        ({"baseline_ranges": [(70, 80)]}, "within the series"),
        ({"integrals": [("2020-01-01", "2020-02-01")]}, "dates for a dated series"),
    ],
)
def test_a_bad_correction_is_refused_with_its_cause(options, cause):
    with pytest.raises(SettingsError, match=cause):
        listed(**options)


def test_a_click_goes_to_the_top_or_shoulder_close_by():
    curve = bells([(20, 50, 0.6), (21.5, 15, 0.4), (30, 5, 0.3)])
    assert [top_near(X, curve, place, 0.6, ()) for place in (30.4, 21.9, 42)] == pytest.approx([30, 21.5, 42], abs=0.2)
