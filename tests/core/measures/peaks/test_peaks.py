import numpy as np
import pytest

from asyshrink_gui import denoise
from tests.benchmarks.peak_errors import scores

X = np.linspace(0, 50, 1000)
NOISE = np.random.default_rng(0).standard_normal(1000)
TRUTH = np.array([(10, 80, 0.3), (22, 40, 0.5), (40, 15, 0.4)])  # centre, height and standard deviation


def bells(peaks):
    return sum(height * np.exp(-0.5 * ((X - centre) / width) ** 2) for centre, height, width in peaks)


Y = 20 + X / 3 + bells(TRUTH) + 0.3 * NOISE


def positions(y=Y, **options):
    return [round(peak.position) for peak in denoise(y, x=X, peaks=True, **options).peaks]


@pytest.mark.parametrize("method", ["auto", "beta", "savitzky-golay"])
@pytest.mark.parametrize(("sign", "order"), [(1, 1), (-1, -1)])
def test_peaks_and_dips_are_measured_in_the_order_of_x(method, sign, order):
    peaks = denoise(sign * Y[::order], method, x=X[::order], baseline="peaks", peaks=True).peaks
    centres, heights, widths = TRUTH.T
    assert [peak.position for peak in peaks] == pytest.approx(centres, abs=0.02)
    expected = np.c_[sign * heights, 2.3548 * widths, sign * 2.5066 * heights * widths]
    assert np.array([(peak.height, peak.width, peak.area) for peak in peaks]) == pytest.approx(expected, rel=0.04)
    assert not any(peak.overlaps for peak in peaks)


def test_the_errors_cover_the_truth_about_as_often_as_they_claim():
    errors, missed, made_up = scores(np.random.default_rng(5), 8)
    assert 0.55 < np.mean(errors < 1) < 0.92 and np.mean(errors < 2) > 0.9 and missed <= 2 and made_up <= 1


def test_noise_and_a_constant_have_no_peaks_and_none_are_listed_unasked():
    assert positions(X + NOISE) == [] and positions(np.ones(1000)) == [] and denoise(Y).peaks is None


def test_overlapping_peaks_are_split_at_the_valley_and_marked():
    peaks = denoise(bells([(20, 50, 0.5), (21.6, 50, 0.5)]) + 0.3 * NOISE, x=X, peaks=True).peaks
    assert [peak.overlaps for peak in peaks] == [True, True]
    assert [peak.area for peak in peaks] == pytest.approx([2.5066 * 25] * 2, rel=0.04)


def test_the_user_sets_a_least_height_and_adds_and_removes_peaks():
    assert positions(min_peak_height=30) == [10, 22]
    assert positions(removed_peaks=[22.2, 999]) == [10, 40]
    assert positions(min_peak_height=30, added_peaks=[40.1, 30]) == [10, 22, 30, 40]


def test_a_removed_shoulder_comes_back_and_its_tall_neighbour_is_not_taken_for_it():
    y = bells([(20, 100, 1.5), (19.3, 12, 0.08)]) + 0.1 * NOISE
    shoulder = denoise(y, x=X, peaks=True).peaks[0].position
    assert positions(y, removed_peaks=[shoulder, shoulder]) == [20]
    peaks = denoise(y, x=X, peaks=True, removed_peaks=[shoulder], added_peaks=[shoulder + 0.04]).peaks
    assert [(round(peak.position), peak.added) for peak in peaks] == [(19, True), (20, False)]


def test_with_dates_a_position_is_a_date_and_a_width_is_in_days():
    first = denoise(Y, x=np.datetime64("2020-01-01") + np.arange(1000), peaks=True).peaks[0]
    assert abs(first.position - np.datetime64("2020-07-19")) < np.timedelta64(1, "D")
    assert first.width == pytest.approx(2.3548 * 6, rel=0.03)
