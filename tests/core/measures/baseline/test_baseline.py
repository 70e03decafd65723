"""Baselines under peaks and under heartbeats."""

import numpy as np
import pytest

from asyshrink_gui import denoise, read_series
from asyshrink_gui.core.measures.baseline.measure import Baseline

T = np.arange(1500)
NOISE = np.random.default_rng(0).standard_normal(6000)


def bells(t, *peaks):
    return sum(height * np.exp(-0.5 * ((t - centre) / width) ** 2) for centre, width, height in peaks)


def glow(t):
    return bells(t, (1000, 600, 1500))


SPECTRA = {
    "narrow": lambda t: bells(t, (200, 5, 400), (640, 3, 700), (1000, 9, 250)),
    "crowded": lambda t: bells(t, *((37 * k + 90 * np.sin(k), 5, 200 + 150 * np.cos(k)) for k in range(3, 38))),
    "broad": lambda t: bells(t, (400, 25, 500), (900, 35, 300)),
}


@pytest.mark.parametrize("name", SPECTRA)
@pytest.mark.parametrize("sign", [1, -1])
def test_the_background_is_found_whichever_way_the_peaks_point(name, sign):
    y = sign * SPECTRA[name](T) + glow(T) + 5 * NOISE[:1500]
    result = denoise(y, baseline="peaks")
    assert np.std(result.baseline - glow(T)) < 8 and abs(np.mean(result.baseline - glow(T))) < 5
    assert result.curve.record(Baseline).kind == ("peaks-up" if sign > 0 else "peaks-down")
    assert np.array_equal(result.smoothed, denoise(y).smoothed)
    assert np.array_equal(result.corrected, result.smoothed - result.baseline)


@pytest.mark.parametrize(
    "x",
    [T[::-1], np.random.default_rng(1).uniform(0, 1500, 1500), np.r_[0:700, 800:1500], np.linspace(0, 1500, 60_000)],
    ids=["descending", "uneven", "a gap", "long"],
)
def test_the_background_follows_x(x):
    y = SPECTRA["narrow"](x) + glow(x) + 5 * np.random.default_rng(2).standard_normal(len(x))
    y[[0, 50]] = 0, np.nan
    assert np.sqrt(np.mean((denoise(y, "beta", x=x, baseline="peaks").baseline - glow(x)) ** 2)) < 8


@pytest.mark.parametrize(("rate", "pace", "breath"), [(500, 0.85, 0.25), (125, 0.5, 0.4), (250, 1.3, 0.1)])
def test_the_wander_is_taken_from_under_heartbeats(rate, pace, breath):
    t = np.arange(6000) / rate
    beats = np.cumsum(pace * (1 + 0.1 * NOISE[:120])) - pace / 2
    heart = sum(bells(t, (beat, 0.012, 1), (beat + 0.3 * pace, 0.04, 0.25)) for beat in beats)
    wander = 0.5 * np.sin(2 * np.pi * breath * t) + 0.02 * t
    result = denoise(heart + wander + 0.02 * NOISE, x=t, baseline="drift")
    assert np.sqrt(np.mean((result.baseline - wander) ** 2)) < 0.05


@pytest.mark.parametrize("kind", ["drift", "peaks"])
def test_the_control_goes_from_limp_to_stiff(kind):
    y = SPECTRA["crowded"](T) + glow(T) + 5 * NOISE[:1500]
    bends = [np.std(np.diff(denoise(y, baseline=kind, baseline_stiffness=v).baseline, 2)) for v in (-1, 0, 1)]
    assert bends[0] > 1.5 * bends[1] > 2.25 * bends[2]


@pytest.mark.parametrize(("name", "side"), [("ir_jcamp_compressed.jdx", -1), ("hplc_agilent_utf16.csv", 1)])
def test_real_peaks_stand_on_their_baseline(shared, name, side):
    series = read_series(shared / "files" / name)[0]
    heights = side * denoise(series.y, x=series.x, baseline="peaks").corrected / np.ptp(series.y)
    assert heights.min() > -0.04 and heights.max() > 0.85


def test_a_broad_band_is_no_background(shared):
    series = read_series(shared / "files" / "ir_jcamp_compressed.jdx")[0]
    assert denoise(series.y, x=series.x, baseline="peaks").baseline[np.abs(series.x - 3350) < 100].min() > 80


def test_angles_have_none():
    with pytest.raises(ValueError, match="Angles have no baseline"):
        denoise(NOISE, scale="radians", baseline="drift")


def test_a_widening_band_turns_into_background_gradually():
    y = SPECTRA["narrow"](T) + 5 * NOISE[:1500]
    found = [
        denoise(y + bells(T, (750, width, 300)), "sure", baseline="peaks-up").baseline[750]
        for width in np.arange(168, 194, 0.5)
    ]
    assert found[0] < 30 and found[-1] > 250 and np.abs(np.diff(found)).max() < 60


def test_a_lone_faint_band_keeps_its_height():
    result = denoise(T / 900 + bells(T, (800, 60, 1)) + 0.2 * NOISE[:1500], baseline="peaks")
    assert result.baseline[800] == pytest.approx(800 / 900, abs=0.15)


def test_a_plain_background_is_offered_and_none_is_without_one():
    def offered(y):
        return [each.options for each in denoise(y + 5 * NOISE[:1500]).suggestions if "baseline" in each.options]

    assert offered(SPECTRA["narrow"](T) + glow(T)) and offered(glow(T) - SPECTRA["crowded"](T))
    assert not offered(SPECTRA["narrow"](T) + 900) and not offered(glow(T)) and not offered(np.cumsum(NOISE[:1500]) * 9)
