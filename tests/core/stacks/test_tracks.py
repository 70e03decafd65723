"""Peaks through a stack, against known truths."""

import numpy as np
import pytest

from asyshrink_gui import denoise_stack
from tests.core.stacks.simulated import bell

X, TIME = np.arange(400.0), np.arange(20.0)
AREA = np.sqrt(2 * np.pi)  # of a bell whose height and standard deviation are 1


def tracks_of(truth, seed=0, **options):
    noisy = truth + np.random.default_rng(seed).normal(size=truth.shape)
    return denoise_stack(noisy, "universal", x=np.arange(float(truth.shape[1])), peaks=True, **options).tracks


def reaction(shape=bell):
    heights = 25 * np.c_[np.exp(-TIME / 4), 1 - np.exp(-TIME / 4)]
    return 10 + X / 100 + heights @ [shape(X, 190, 10), shape(X, 209, 10)], heights


def lorentzian(x, centre, half_width):
    return 1 / (1 + ((x - centre) / half_width) ** 2)


@pytest.mark.parametrize(("shape", "area"), [(bell, AREA * 10), (lorentzian, np.pi * 10)])
def test_overlapping_bands_are_measured_in_every_series_with_errors_that_cover(shape, area):
    truth, heights = reaction(shape)
    scores = []
    for seed in range(4):
        tracks = tracks_of(truth, seed, coordinates=TIME)
        assert [np.median(track.position) for track in tracks] == pytest.approx([190, 209], abs=0.6)
        scores += [(track.area - area * own) / track.area_error for track, own in zip(tracks, heights.T, strict=True)]
        assert max(track.area_error.max() for track in tracks) < 0.04 * 25 * area
    assert 0.55 < np.mean(np.abs(scores) < 1) < 0.9 and np.mean(np.abs(scores) < 2) > 0.88


def test_the_method_and_the_slider_move_no_track():
    noisy = reaction()[0] + np.random.default_rng(0).normal(size=(20, 400))
    one, other = (
        denoise_stack(noisy, peaks=True, **each).tracks for each in ({}, {"method": "beta", "smoothing": 0.7})
    )
    assert other[0].area == pytest.approx(one[0].area, abs=1e-6)


def test_a_series_lists_the_peaks_of_the_tracks_and_takes_corrections():
    noisy = reaction()[0] + np.random.default_rng(0).normal(size=(20, 400))
    edits = {"peak_edits": [{"at": 188, "name": "A"}], "integrals": [[140, 260]], "added_peaks": [320]}
    result = denoise_stack(noisy, "universal", peaks=True, **edits)
    assert [peak.area for peak in result[5].peaks] == [track.area[5] for track in result.tracks]
    assert [track.name for track in result.tracks] == ["A", "", ""]
    (whole,) = result.integrals
    assert np.mean(np.abs(whole.area - 25 * AREA * 10) < 2 * whole.area_error) > 0.8


@pytest.mark.parametrize("reach", [1.5, 8, 40])
def test_a_peak_that_moves_is_one_track_with_its_own_positions(reach):
    centres = 150 + np.linspace(0, reach, 20)
    moving, _ = tracks_of(5 + 80 * bell(X, centres[:, None], 5) + 40 * bell(X, 320, 6))
    assert moving.position == pytest.approx(centres, abs=0.25)
    assert moving.area == pytest.approx(80 * 5 * AREA, rel=0.04)


def test_compounds_keep_their_number_when_runs_drift_and_some_lack_one():
    random, x = np.random.default_rng(3), np.arange(1500.0)
    centres = np.array([200, 520, 560, 1000, 1290, 1320]) * random.normal(1, 0.008, (12, 1))
    heights = random.uniform(30, 90, (12, 6))
    heights[[1, 4, 7], 1] = heights[[2, 4], 5] = 0
    tracks = tracks_of(5 + np.sum(heights[..., None] * bell(x, centres[..., None], 3.5), axis=1))
    areas = np.array([track.area for track in tracks]).T
    assert areas == pytest.approx(np.where(heights > 0, heights * 3.5 * AREA, np.nan), rel=0.08, nan_ok=True)


def test_a_peak_too_faint_for_any_one_series_is_found_in_the_stack():
    (_, faint) = tracks_of(np.tile(5 + 30 * bell(X, 100, 5) + 0.9 * bell(X, 280, 5), (120, 1)))
    assert faint.height.mean() == pytest.approx(0.9, abs=0.2)


def test_a_peak_of_one_series_gets_a_track_and_noise_gets_none():
    truth = np.tile(5 + 30 * bell(X, 100, 5), (30, 1))
    truth[11] += 12 * bell(X, 300, 4)
    _, rare = tracks_of(truth)
    assert np.nan_to_num(rare.height) == pytest.approx(12 * (np.arange(30) == 11), abs=1.6)
    assert tracks_of(np.zeros((10, 300))) == ()
