"""Glitches, and ranges that the user leaves out."""

import json

import numpy as np
import pytest

from asyshrink_gui import denoise

T = np.arange(1024)
NOISE = np.random.default_rng(0).standard_normal(1024)
PEAKS = 30 + sum(h / (1 + ((T - c) / w) ** 2) for c, w, h in [(200, 6, 50), (480, 2, 90), (760, 12, 30)])
WAVE = 50 * np.sin(T / 50)


def spoiled(y, runs):
    y, marks = y.copy(), np.zeros(len(y), bool)
    for start, values in runs.items():
        y[start : start + len(values)], marks[start : start + len(values)] = values, True
    return y, marks


GLITCHES = {
    "rays": spoiled(PEAKS + NOISE, {90: [190], 330: [75, 181, 90], 600: [60, 130, 180, 170, 150, 50], 900: [-50, -80]}),
    "jagged and close": spoiled(PEAKS + NOISE, {50: [150, 70, 140, 60, 120], 300: [100, 110], 304: [90]}),
    "a faint shoulder": spoiled(PEAKS + NOISE, {600: [40, 200, 330, 70]}),
    "at the ends": spoiled(PEAKS + NOISE, {0: [120], 1022: [150, 130]}),
    "evenly spaced": spoiled(WAVE + NOISE, {start: [200, 300] for start in range(100, 1000, 150)}),
    "dropouts": spoiled(PEAKS + NOISE, {0: [0] * 20, 300: [0], 400: [0] * 60, 461: [0] * 9}),
    "dropouts within the range": spoiled(WAVE + NOISE, {70: [0] * 30, 230: [0] * 15}),
    "shallow dropouts": spoiled(5 + NOISE, {300: [0] * 20, 600: [0] * 6}),
    "a code and a rail": spoiled(PEAKS + NOISE, {300: [4095] * 30, 700: [-999] * 30}),
    "clipped": (np.clip(WAVE + NOISE, -45, 45), np.abs(WAVE + NOISE) > 45),
}
SOUND = {
    "peaks": PEAKS + NOISE,
    "narrow peaks": sum(c / 3 * np.exp(-0.5 * ((T - c) / (1 + c / 1000)) ** 2) for c in (99.3, 260.5, 700, 911.8))
    + NOISE,
    "steps": 60.0 * (T // 50 % 2) + NOISE,
    "clean steps": 6.0 * (T // 50 % 4 == 0),
    "decays": 100 * np.exp(-(T % 200) / 4) + NOISE,
    "coarse heartbeats": np.convolve(T % 60 == 30, [40, 100, 30], "same") + NOISE,
    "rounded": np.round(WAVE / 15 + 0.15 * NOISE),
    "rounded without noise": np.round(2 * WAVE),
    "nights": np.maximum(WAVE + 20, 0) * (1 + 0.03 * NOISE),
    "noise": NOISE,
}


@pytest.mark.parametrize("name", GLITCHES)
def test_glitches_are_offered_and_then_left_out(name):
    y, marks = GLITCHES[name]
    (offer,) = [each for each in denoise(y).suggestions if each.options.get("glitches")]
    result = denoise(y, **offer.options)
    assert np.array_equal(result.outliers, marks) and not result.filled.any()
    assert np.array_equal(result.smoothed, denoise(np.where(marks, np.nan, y)).smoothed)
    assert not any("Leave out" in each.text for each in result.suggestions)


@pytest.mark.parametrize("name", SOUND)
def test_real_features_are_neither_cut_nor_offered(name):
    assert not denoise(SOUND[name], "universal", glitches=True).outliers.any()
    assert not any(each.options.get("glitches") for each in denoise(SOUND[name], "universal").suggestions)


SPIKES = {
    "wide": GLITCHES["rays"],
    "close together": spoiled(WAVE + NOISE, {start: [200 * (-1) ** start] for start in range(30, 1000, 7)}),
    "on a steep slope": spoiled(6 * WAVE + NOISE, {start: [6 * WAVE[start] + 15] for start in (157, 314, 471)}),
    "in a very short series": spoiled(T[:8] / 2 + NOISE[:8], {4: [30]}),
}


@pytest.mark.parametrize("option", ["outliers", "glitches"])
@pytest.mark.parametrize("name", SPIKES)
def test_both_options_find_the_same_spikes(name, option):
    y, marks = SPIKES[name]
    assert np.array_equal(denoise(y, "universal", **{option: True}).outliers, marks)


def test_outliers_takes_spikes_that_recur_like_beats_but_leaves_peaks_and_flat_runs():
    y, marks = spoiled(WAVE + NOISE, {start: [200, 200] for start in range(30, 1000, 50)})
    assert np.array_equal(denoise(y, "universal", outliers=True).outliers, marks)
    for y in (SOUND["narrow peaks"], SOUND["decays"], GLITCHES["clipped"][0]):
        assert not denoise(y, "universal", outliers=True).outliers.any()


def test_glitches_are_marked_in_the_rows_own_order():
    (y, marks), order = GLITCHES["rays"], np.argsort(NOISE)
    assert np.array_equal(denoise(y[order], "beta", x=T[order], glitches=True).outliers, marks[order])


def test_one_ray_in_a_long_series_is_offered():
    y = np.random.default_rng(1).standard_normal(300_000)
    y[123_903:123_906] += [40, 90, 60]
    assert any(each.options.get("glitches") for each in denoise(y, "universal").suggestions)


def test_dropouts_do_not_stop_logarithms():
    y, marks = GLITCHES["dropouts"]
    assert np.array_equal(denoise(y, "beta", scale="log", glitches=True).outliers, marks)


@pytest.mark.parametrize("method", ["auto", "beta", "whittaker"])
def test_ranges_that_are_left_out_count_as_missing_but_keep_their_data(method):
    y, marks = WAVE + NOISE + 500 * (T == 105), ((T >= 100) & (T <= 110)) | (T >= 1020)
    result = denoise(y, method, x=T / 2, leave_out=[[55, 50], [510, 9999]])
    assert np.array_equal(result.smoothed, denoise(np.where(marks, np.nan, y), method).smoothed)
    assert np.array_equal(result.left_out, marks) and np.array_equal(result.outliers, marks)
    assert np.array_equal(result.data(), y) and not result.filled.any()


def test_dates_can_be_left_out_of_a_range_and_suggestions_stay_plain():
    x = np.datetime64("2024-03-01T00") + T
    options = {"x_range": ["2024-03-02", "2024-04-10"], "leave_out": [["2024-03-03", "2024-03-03"]]}
    result = denoise(GLITCHES["rays"][0], x=x, **options)
    assert np.flatnonzero(result.left_out).tolist() == list(range(24, 48))
    assert json.loads(json.dumps(result.suggestions[0].options)) == result.suggestions[0].options
    assert options.items() <= result.suggestions[0].options.items()


@pytest.mark.parametrize(
    ("ranges", "cause"),
    [
        ([[3, 2000]], "from 0 to 1016"),
        ([3, 5], "list of ranges"),
        ("3", "list of ranges"),
        ([["2020", "2021"]], "dates"),
    ],
)
def test_a_bad_mask_gets_its_cause(ranges, cause):
    with pytest.raises(ValueError, match=cause):
        denoise(NOISE, leave_out=ranges)
