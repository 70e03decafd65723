import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.project.description import methods_paragraph

T = np.arange(9000.0)
SIGNALS = {
    "ramp": 4 + T / 900,
    "cooling": 3 + 9 * np.exp(-(T % 3000) / 1200),
    "bump": 7.1 + 5 * np.exp(-0.5 * ((T - 4000) / 900) ** 2),
    "zigzag": 6 * np.abs(T / 2000 % 2 - 1),
}


def logged(signal, step=0.25, noise=0.06):
    readings = np.round((signal + np.random.default_rng(3).normal(0, noise * step, len(T))) / step) * step
    rows = np.r_[True, np.diff(readings) != 0]
    return T[rows], readings[rows], signal[rows]


def is_read_as_changes(result):
    return any("log of changes" in note for note in result.notes)


@pytest.mark.parametrize("name", SIGNALS)
def test_a_log_of_changes_is_smoothed_to_well_within_its_rounding(name):
    x, y, truth = logged(SIGNALS[name])
    result = denoise(y, x=x, band=0.95)
    assert np.std(result.smoothed - truth) < 0.25 * np.std(y - truth)
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.85
    assert result.sigma == pytest.approx(np.sqrt(np.mean((y - truth) ** 2)), rel=0.1)
    assert result.snr == pytest.approx(truth.std() / result.sigma, rel=0.35)
    assert is_read_as_changes(result) and "rounding threshold" in methods_paragraph(result)


def test_dates_with_the_newest_first_give_the_same_curve():
    x, y, _ = logged(SIGNALS["bump"])
    dates = np.datetime64("2024-03-01T00:00:00") + x.astype(int)
    assert denoise(y[::-1], x=dates[::-1]).smoothed[::-1] == pytest.approx(denoise(y, x=x).smoothed, abs=1e-3)


@pytest.mark.parametrize("options", [{"noise": "white"}, {"sigma": 0.1}, {"method": "beta"}])
def test_saying_what_is_noise_or_naming_a_method_turns_it_off(options):
    x, y, _ = logged(SIGNALS["bump"])
    assert not is_read_as_changes(denoise(y, x=x, **options))


@pytest.mark.parametrize("rises", [0.5, 0.8, 1])
def test_a_count_that_moves_by_whole_steps_is_no_rounded_signal(rises):
    random = np.random.default_rng(4)
    count = np.cumsum(np.where(random.random(400) < rises, 1.0, -1.0))
    assert not is_read_as_changes(denoise(count, x=np.cumsum(random.exponential(1, 400))))


@pytest.mark.parametrize("noise", [0, 0.12, 0.2, 0.3, 0.5])
@pytest.mark.parametrize("seed", range(3))
def test_any_smooth_signal_is_recovered_whatever_the_noise(seed, noise):
    random = np.random.default_rng(seed)
    signal = random.normal(0, 0.6, 4) @ np.sin(T / random.uniform(250, 1500, (4, 1)) + random.uniform(0, 6, (4, 1)))
    x, y, truth = logged(signal / signal.std(), 0.2, noise)
    result = denoise(y, x=x, band=0.95)
    assert np.sqrt(np.mean((result.smoothed - truth) ** 2)) < 0.3 * np.std(y - truth)
    assert np.mean((result.lower <= truth) & (truth <= result.upper)) > 0.85
    assert not len(result.curve.layout.after_gaps)
    assert not any("Gaps" in note for note in result.notes)
    assert result.noise == "correlated" or not any("slow" in note for note in result.notes)


def test_readings_that_last_give_what_the_whole_record_gives():
    readings = np.round(SIGNALS["bump"] + np.random.default_rng(5).normal(0, 0.35, len(T)))
    rows = np.r_[True, np.diff(readings)[:-1] != 0, False]
    whole = denoise(readings[: np.flatnonzero(rows)[-1] + 1]).smoothed[np.flatnonzero(rows)]
    dates = np.datetime64("2024-03-01T00:00:00") + 30 * T[rows].astype(int)
    result = denoise(readings[rows][::-1], x=dates[::-1])
    assert result.smoothed[::-1] == pytest.approx(whole, abs=1e-4)
    assert np.array_equal(result.data(), readings[rows][::-1])
    assert "repeated at the sensor's rate" in methods_paragraph(result)


@pytest.mark.parametrize("noise", [0.06, 0.35])
@pytest.mark.parametrize(
    "options", [{"derivative": 1}, {"outliers": True}, {"peaks": True}, {"span": 300}, {"leave_out": [(3000, 3300)]}]
)
def test_the_other_options_work_on_a_log(noise, options):
    x, y, truth = logged(SIGNALS["bump"], noise=noise)
    result = denoise(y, x=x, band=0.95, **options)
    assert is_read_as_changes(result)
    assert np.median(np.abs(result.smoothed - truth)) < 0.04
    assert result.outliers.shape == result.lower.shape == y.shape


@pytest.mark.parametrize("rises", [0.5, 0.8])
@pytest.mark.parametrize("waits", ["weekdays", "whole days", "regular", "bursts"])
def test_nor_is_such_a_count_at_any_other_kind_of_times(waits, rises):
    random, taken = np.random.default_rng(7), 0
    for rows in [20, 40, 80, 300] * 5:
        steps = {
            "weekdays": np.where(np.arange(rows) % 5, 1.0, 3),
            "whole days": random.geometric(0.6, rows),
            "regular": random.gamma(5, 1, rows),
            "bursts": random.lognormal(0, 1.5, rows),
        }
        count = np.cumsum(np.where(random.random(rows) < rises, 1.0, -1.0))
        taken += is_read_as_changes(denoise(count, x=np.cumsum(steps[waits])))
    assert taken <= 1


def test_a_setting_that_a_clock_steps_and_a_running_total_are_exact():
    random, sweep = np.random.default_rng(6), np.abs(np.arange(300) % 50 - 25.0)
    assert not is_read_as_changes(denoise(sweep, x=np.arange(300) + random.normal(0, 0.02, 300)))
    assert not is_read_as_changes(denoise(np.arange(300.0), x=np.arange(300.0) ** 1.5))
