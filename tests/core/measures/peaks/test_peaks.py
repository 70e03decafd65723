"""Which peaks are listed with no settings, and how well they are measured."""

import pickle

import numpy as np
import pytest
from scipy import signal

from asyshrink_gui import denoise
from asyshrink_gui.core.measures.peaks import fit
from asyshrink_gui.project.examples.simulated import raman_spectrum
from tests.benchmarks.peak_errors import scores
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
    errors,
    listed,
    measures,
    positions,
    true_measures,
)


@pytest.mark.parametrize(("sign", "order"), [(1, 1), (-1, -1)])
def test_peaks_and_dips_are_measured_in_the_order_of_x(sign, order):
    peaks = listed(sign * Y[::order], X[::order])
    assert measures(peaks) == pytest.approx(true_measures(TRUTH * [1, sign, 1]), rel=0.03)
    assert distances(peaks, TRUTH * [1, sign, 1]).max() < 3
    assert [(peak.shape, peak.overlaps, peak.unresolved) for peak in peaks] == [("gaussian", False, False)] * 3


@pytest.mark.parametrize(
    "options",
    [{}, {"method": "savitzky-golay"}, {"smoothing": 0.9}, {"span": 3}, {"lower_bound": 25, "upper_bound": 60}],
    ids=str,
)
def test_the_smoothing_moves_no_measure(options):
    peaks = denoise(Y, x=X, peaks=True, **options).peaks
    assert np.r_[measures(peaks), errors(peaks)] == pytest.approx(np.r_[measures(listed()), errors(listed())], rel=1e-6)


@pytest.mark.parametrize("shape", ["Gaussian", "Lorentzian", "tailing", "log-normal"])
def test_the_errors_cover_the_truth_about_as_often_as_they_claim(shape):
    found, areas, missed, made_up = scores(np.random.default_rng(5), 8, shape)
    assert 0.55 < np.mean(found < 1) < 0.92 and np.mean(found < 2) > 0.88 and missed <= 2 and made_up <= 1
    assert np.median(areas) < 0.02


@pytest.mark.parametrize("count", [12, 40, 200, 1000])
@pytest.mark.parametrize("memory", [0, 0.9])
def test_noise_lists_no_peak(count, memory):
    random = np.random.default_rng(count)
    series = [signal.lfilter([1], [1, -memory], random.standard_normal(count + 50))[50:] for _ in range(10)]
    assert sum(len(listed(y, None)) for y in series) <= 1


def test_a_slope_and_a_constant_have_no_peaks_and_none_are_listed_unasked():
    assert positions(X + NOISE) == positions(X) == positions(np.ones(1000)) == [] and denoise(Y).peaks is None


@pytest.mark.parametrize(
    "truth",
    [
        [(20, 50, 0.5), (21.6, 50, 0.5)],
        [(20, 50, 0.6), (21.2, 20, 0.6)],  # a shoulder
        [(20, 30, 2.0), (20.5, 25, 0.2)],  # a narrow line on a broad one
    ],
)
def test_overlapping_peaks_are_fitted_apart(truth):
    peaks = listed(FLOOR + bells(truth) + 0.3 * NOISE)
    assert distances(peaks, truth).max() < 3 and any(peak.overlaps for peak in peaks)
    assert measures(peaks) == pytest.approx(true_measures(truth), rel=0.08)


@pytest.mark.parametrize(
    "truth", [[(10, 30, 0.5), (20, -50, 0.5), (22, 70, 0.5), (40, -40, 0.6)], [(10, 20_000, 0.3), (30, 3, 0.4)]]
)
def test_a_peak_counts_by_the_noise_whatever_the_others_size_and_direction(truth):
    assert distances(listed(FLOOR + bells(truth) + 0.3 * NOISE), truth).max() < 3


def test_two_peaks_that_cannot_be_told_apart_are_marked_and_their_sum_is_given():
    result = denoise(bells([(20, 10, 0.6), (20.7, 10, 0.6)]) + 0.3 * NOISE, x=X, peaks=True, added_peaks=[20.9])
    assert len(result.peaks) == 2 and all(peak.unresolved for peak in result.peaks)
    total, error = map(float, next(note for note in result.notes if "told apart" in note)[:-1].split()[-3::2])
    assert abs(total - AREA * 12) < 3 * error < min(peak.area_error for peak in result.peaks)


@pytest.mark.parametrize("fault", ["missing", "left out", "saturated", "vague"])
def test_points_without_a_worth_have_no_weight(fault):
    top = np.abs(X - 10) < 0.2
    y, options = {
        "missing": (np.where(top, np.nan, Y), {}),
        "left out": (np.where(top, 0, Y), {"leave_out": [(9.8, 10.2)]}),
        "saturated": (np.minimum(Y, 80), {}),
        "vague": (Y + top * 30 * NOISE, {"errors": np.where(top, 30, 0.3)}),
    }[fault]
    peaks = listed(y, **options)
    assert distances(peaks, TRUTH).max() < 3 and peaks[0].height == pytest.approx(80, rel=0.02)


def test_a_series_without_noise_is_measured_closely():
    assert measures(listed(FLOOR + bells(TRUTH))) == pytest.approx(true_measures(TRUTH), rel=1e-3)


def test_uneven_x_and_the_units_change_nothing_but_the_units():
    x = np.sort(np.random.default_rng(1).uniform(0, 50, 1000))
    y = 20 + x / 3 + bells(TRUTH, x) + 0.3 * NOISE
    peaks = listed(y, x)
    assert distances(peaks, TRUTH).max() < 3
    assert measures(listed(1e-9 * y, 1e6 * x)) == pytest.approx(measures(peaks) * [1e6, 1e-9, 1e6, 1e-3], rel=1e-3)


def test_with_dates_a_position_is_a_date_and_a_width_is_in_days():
    first = listed(x=np.datetime64("2020-01-01") + np.arange(1000))[0]
    assert abs(first.position - np.datetime64("2020-07-19")) < np.timedelta64(1, "D")
    assert first.width == pytest.approx(WIDTH * 6, rel=0.03)


def test_a_peak_that_no_shape_fits_stays_one_and_is_measured_directly():
    ramp = np.clip(np.minimum((X - 18) / 4, (22.3 - X) / 0.3), 0, None)
    result = denoise(FLOOR + 300 * ramp + 0.1 * NOISE, x=X, peaks=True)
    (peak,) = result.peaks
    assert peak.shape == "measured" and abs(peak.area - 645) < 3 * peak.area_error < 20
    assert peak.position == pytest.approx(22, abs=0.1) and peak.height == pytest.approx(300, rel=0.02)
    assert any("no shape fits" in note for note in result.notes)


def test_a_fit_that_fails_falls_back_to_direct_measures(monkeypatch):
    def fail(*_, **__):
        raise np.linalg.LinAlgError

    monkeypatch.setattr(fit.scipy.optimize, "leastsq", fail)
    result = denoise(Y, x=X, peaks=True)
    assert distances(result.peaks, TRUTH).max() < 3 and {peak.shape for peak in result.peaks} == {"measured"}
    assert any("their fit failed: 3" in note for note in result.notes)


def test_a_result_with_peaks_passes_between_processes():
    result = denoise(Y, x=X, peaks=True)
    assert pickle.loads(pickle.dumps(result)).peaks == result.peaks


@pytest.mark.parametrize("seed", range(3))
def test_weak_bands_of_a_crowded_spectrum_do_not_pass_for_slow_noise(seed):
    shift, _, truth = raman_spectrum()
    found = positions(np.random.default_rng(seed).poisson(truth), x=shift)
    for centre in (465, 622, 795, 1002, 1033, 1158, 1200, 1450, 1604):
        assert np.abs(np.array(found) - centre).min() < 4
    assert len(found) <= 10
