"""Smoothing together, against known truths and against the series alone."""

import numpy as np
import pytest

from asyshrink_gui import align_stack, denoise, denoise_stack
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.errors import DataError
from tests.core.stacks import simulated
from tests.core.stacks.simulated import Case, bell, error

X = np.arange(256.0)


def mixtures(seed=0, count=24, height=10):
    random = np.random.default_rng(seed)
    time = np.linspace(0, 3, count)
    truth = 30 + height * np.c_[np.exp(-time), 1 - np.exp(-time)] @ [bell(X, 80, 5), bell(X, 170, 8)]
    return Case(truth + random.normal(size=truth.shape), truth, time)


def rms(values):
    return np.sqrt(np.nanmean(np.square(values)))


@pytest.mark.parametrize(
    ("make", "most"),
    [
        (simulated.reaction, 0.35),
        (simulated.counted_map, 0.25),
        (simulated.filtered_noise, 0.6),
        (simulated.leads_with_common_noise, 0.95),
        (simulated.moving_lines, 1.05),
        (simulated.repeats_in_slow_noise, 0.7),
        (simulated.two_repeats, 0.85),
        (simulated.unlike, 1.05),
        (simulated.with_gaps, 0.35),
    ],
)
def test_it_beats_the_series_alone_and_its_band_covers(make, most):
    case = make(np.random.default_rng(20))
    result = denoise_stack(case.noisy, coordinates=case.coordinates, band=0.95)
    some = slice(None, None, len(case.noisy) // 16 + 1)
    sample = Case(case.noisy[some], case.truth[some])
    assert error(sample, result.smoothed[some]) < most * error(sample, [denoise(row).smoothed for row in sample.noisy])
    assert np.mean((result.lower <= case.truth) & (case.truth <= result.upper)) > 0.88


def test_it_says_how_much_is_shared_and_finds_each_series_noise():
    noisy, truth, _ = mixtures(height=40)
    sigmas = np.geomspace(0.3, 3, len(truth))
    result = denoise_stack(truth + (noisy - truth) * sigmas[:, None])
    assert result.components == 2 and result.notes[0].startswith("The 24 series share 2 shapes")
    assert np.log(result.sigma / sigmas) == pytest.approx(0, abs=0.25)


@pytest.mark.parametrize("height", [300, 3e5])
def test_it_gains_as_much_where_the_noise_is_tiny(height):
    case = mixtures(count=10, height=height)
    result = denoise_stack(case.noisy)
    assert result.components == 2 and error(case, result.smoothed) < 0.6 * error(
        case, [denoise(y).smoothed for y in case.noisy]
    )


def test_series_that_share_nothing_are_smoothed_alone():
    noise = np.random.default_rng(1).normal(size=(6, 256))
    result = denoise_stack(noise, band=0.9)
    assert result.components == 0 and "each was smoothed alone" in result.notes[0]
    assert result.smoothed[2] == pytest.approx(denoise(noise[2]).smoothed)
    assert result[2].upper == pytest.approx(denoise(noise[2], band=0.9).upper)


def test_an_order_helps_and_a_false_one_does_no_harm():
    case = mixtures(count=80, height=4)
    plain, ordered, shuffled = (
        error(case, denoise_stack(case.noisy, coordinates=each).smoothed)
        for each in (None, case.coordinates, np.random.default_rng(0).permutation(case.coordinates))
    )
    assert ordered < 0.8 * plain and shuffled < 1.15 * plain


@pytest.mark.parametrize("with_coordinates", [False, True])
def test_reordering_the_series_only_reorders_the_result(with_coordinates):
    noisy, _, time = mixtures()
    order = np.random.default_rng(0).permutation(len(noisy))
    one, other = (
        denoise_stack(noisy[rows], coordinates=time[rows] if with_coordinates else None)
        for rows in (slice(None), order)
    )
    assert other.smoothed == pytest.approx(one.smoothed[order], abs=1e-6)


@pytest.mark.parametrize("factor", [1e-150, 1e150])
def test_the_unit_of_y_changes_nothing(factor):
    noisy = mixtures().noisy
    assert denoise_stack(factor * noisy).smoothed / factor == pytest.approx(denoise_stack(noisy).smoothed, abs=0.02)


def test_a_huge_offset_and_a_reversed_x_cost_little():
    noisy, truth, _ = mixtures()
    usual = rms(denoise_stack(noisy).smoothed - truth)
    assert rms(denoise_stack(noisy + 1e7).smoothed - 1e7 - truth) < 1.3 * usual
    assert rms(denoise_stack(noisy[:, ::-1], x=X[::-1]).smoothed[:, ::-1] - truth) == pytest.approx(usual, rel=1e-3)


@pytest.mark.parametrize(("count", "height", "width"), [(40, 5, 4), (40, 60, 2), (6, 8, 4), (40, 2.5, 15)])
def test_a_feature_of_one_series_stays_there_and_spreads_nowhere(count, height, width):
    noisy, truth, time = mixtures(count=count)
    feature = np.outer(np.arange(count) == 3, height * bell(X, 220, width))
    smoothed = denoise_stack(noisy + feature, coordinates=time).smoothed
    top = feature[3] > height / 2
    assert np.mean((smoothed - truth)[3, top]) > 0.8 * np.mean((noisy + feature - truth)[3, top])
    assert np.abs(np.delete(smoothed - truth, 3, axis=0)[:, top].mean(axis=1)).max() < 0.5


def test_a_cosmic_ray_is_left_out_unless_it_is_to_be_kept():
    noisy, truth, _ = mixtures()
    noisy[5, 120:122] += [400, 150]
    result = denoise_stack(noisy)
    assert np.argwhere(result.outliers).tolist() == [[5, 120], [5, 121]] and np.abs(result.smoothed - truth).max() < 1.5
    assert "spikes" in result.notes[1] and any("spikes" in note for note in result[5].notes)
    kept = denoise_stack(noisy, keep_spikes=True).smoothed
    assert kept[5, 120] > 380 and np.abs(np.delete(kept - truth, 5, axis=0)).max() < 1.5


def test_narrow_lines_that_the_series_have_in_common_protect_one_that_they_do_not():
    noisy = mixtures().noisy
    noisy[:, [30, 200]] += 50
    noisy[5, 120] += 50
    assert denoise_stack(noisy).smoothed[5, 120] == pytest.approx(80, abs=5)


@pytest.mark.parametrize("failure", ["flat", "constant", "other", "loud", "empty"])
def test_a_failed_run_is_pointed_out_and_harms_no_other(failure):
    noisy, truth, time = mixtures()
    usual, noise = denoise_stack(noisy, coordinates=time), noisy[7] - truth[7]
    assert not len(usual.unusual)
    level = {"flat": 0 * X, "constant": 0 * X, "other": 30 + 20 * np.sin(X / 9), "loud": 0 * X, "empty": np.nan * X}[
        failure
    ]
    noisy[7] = level + noise * {"constant": 0, "loud": 100}.get(failure, 1)
    result = denoise_stack(noisy, coordinates=time)
    assert rms(np.delete(result.smoothed - truth, 7, axis=0)) < 1.5 * rms(usual.smoothed - truth)
    if failure == "empty":
        assert np.isnan(result.smoothed[7]).all() and "Series 8 was left empty" in result.notes[-1]
        with pytest.raises(DataError, match="no values"):
            result[7]
    else:
        assert result.unusual.tolist() == [7] and "unlike the others" in " ".join(result[7].notes)
        assert rms(result.smoothed[7] - level) <= 0.5 * rms(noisy[7] - level)


def test_a_peak_in_a_gap_is_filled_from_the_other_series():
    noisy, truth, time = mixtures()
    noisy[2, 60:100] = noisy[:, 130:136] = np.nan
    result = denoise_stack(noisy, coordinates=time, band=0.95)
    assert result.smoothed[2, 60:100] == pytest.approx(truth[2, 60:100], abs=1.2)
    assert result.smoothed[:, 130:136] == pytest.approx(truth[:, 130:136], abs=0.7)
    assert np.mean((result.upper - result.lower)[2, 70:90]) > np.mean((result.upper - result.lower)[3, 70:90])


@pytest.mark.parametrize("method", [name for name in METHODS if name != "auto"])
def test_every_method_gains_from_the_stack(method):
    case = mixtures()
    result = denoise_stack(case.noisy, method, band=0.95)
    assert error(case, result.smoothed) < 0.7 * error(case, [denoise(row, method).smoothed for row in case.noisy])
    assert (result.lower is not None) == METHODS[method].has_band


def test_one_series_is_a_result_as_denoise_gives_it():
    noisy, truth, _ = mixtures(height=30)
    options = {"x_range": [20, 219], "band": 0.9, "derivative": 1, "baseline": "peaks", "leave_out": [[30, 32]]}
    result = denoise_stack(noisy, x=X, **options)
    row = result[-1]
    assert result.smoothed.shape == (24, 200) and len(result) == 24 and row.left_out.sum() == 3
    for name in ("smoothed", "lower", "upper", "baseline", "corrected", "derivative"):
        assert getattr(row, name) == pytest.approx(getattr(result, name)[-1])
    assert result.baseline == pytest.approx(30, abs=1)
    assert rms(result.derivative - np.gradient(truth, axis=1)[:, 20:220]) < 0.1


def test_options_that_shape_the_curve_shape_all_of_it():
    noisy, truth, _ = mixtures()
    own_tones = 3 * np.sin(X[None] * np.linspace(1.5, 2.5, 24)[:, None])
    assert rms(denoise_stack(noisy + own_tones, faster_than=10).smoothed - truth) < 0.5
    assert rms(denoise_stack(noisy, smoothing=-1).smoothed - noisy) < 0.05
    assert denoise_stack(noisy, upper_bound=35).smoothed.max() == 35
    assert rms(np.log(denoise_stack(np.exp(noisy / 10), scale="log").smoothed) * 10 - truth) < 0.25


def test_hum_in_every_series_is_removed():
    t = np.arange(1500) / 500
    random = np.random.default_rng(0)
    truth = random.uniform(5, 10, (8, 1)) * bell(t % 0.75, 0.3, 0.03)
    hum = np.sin(2 * np.pi * 50 * t + random.uniform(0, 6, (8, 1)))
    assert rms(denoise_stack(truth + hum + random.normal(0, 0.3, truth.shape), x=t).smoothed - truth) < 0.1


def test_the_noise_of_a_blank_that_was_subtracted_from_all_goes_but_a_repeated_burst_stays():
    noisy, truth, _ = mixtures(height=30)
    common = np.random.default_rng(5).normal(size=256)
    result = denoise_stack(noisy - common, band=0.95)
    assert rms(result.smoothed - truth) < 0.45 and np.mean((result.lower < truth) & (truth < result.upper)) > 0.85
    assert rms(denoise_stack(noisy - truth + 3 * common).smoothed - 3 * common) < 0.5


def test_error_bars_weigh_the_points():
    noisy, truth, _ = mixtures()
    errors = np.ones(noisy.shape)
    errors[4, 70:90], noisy[4, 70:90] = 8, noisy[4, 70:90] + 8 * np.random.default_rng(1).normal(size=20)
    result = denoise_stack(noisy, errors=errors)
    assert result.smoothed[4] == pytest.approx(truth[4], abs=1.5) and result.sigma[0] == pytest.approx(1)


@pytest.mark.parametrize(
    "values",
    [
        mixtures().truth,
        np.tile(mixtures().noisy[0], (5, 1)),
        mixtures().noisy[:1],
        mixtures().noisy[:, 75:84],
        mixtures().noisy[:3, 70:90],
        np.zeros((4, 50)),
        np.random.default_rng(0).poisson(0.02 + bell(X, 100, 5), (30, 256)),
    ],
    ids=["no noise", "copies", "one series", "nine points", "small", "zeros", "sparse counts"],
)
def test_awkward_stacks_give_finite_curves_near_their_data(values):
    result = denoise_stack(values, band=0.95)
    assert np.all((result.lower <= result.smoothed) & (result.smoothed <= result.upper))
    assert rms(result.smoothed - values) <= 1.3 * rms(np.diff(values, 2)) / np.sqrt(6) + 1e-9


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"values": np.ones(20)}, "a series in each row"),
        ({"values": [[1.0] * 20, [1.0] * 19]}, "as many in each"),
        ({"values": np.broadcast_to(0.0, (30_000, 1000))}, "at most 50,000 series and 25 million"),
        ({"coordinates": [1, 2]}, "each of the 24 series"),
        ({"coordinates": ["a"] * 24}, "numbers or dates"),
        ({"x": X[:-1]}, "x has 255 values"),
        ({"errors": [1, 2]}, "error bars have the shape"),
    ],
)
def test_bad_input_is_refused_with_its_cause(arguments, cause):
    with pytest.raises(DataError, match=cause):
        denoise_stack(**{"values": mixtures().noisy} | arguments)


def drifting_runs():
    random, x = np.random.default_rng(0), np.arange(1200.0)
    centres = np.array([150, 400, 440, 800, 1050]) * random.normal(1, 0.008, (12, 1)) + random.normal(0, 3, (12, 1))
    return (
        5
        + sum(random.uniform(20, 60, (12, 1)) * bell(x, each[:, None], 4) for each in centres.T)
        + random.normal(size=(12, 1200))
    )


def test_drifting_runs_are_offered_alignment_which_lines_their_peaks_up():
    runs = drifting_runs()
    assert "drift along x" in denoise_stack(runs).notes[-1]
    moved = align_stack(runs)
    for start in (100, 750, 1000):
        window = np.maximum(moved[:, start : start + 100] - 12, 0)
        assert np.std(window @ np.arange(100) / window.sum(axis=1)) < 0.4
    assert not any("drift" in note for note in denoise_stack(moved).notes)


def test_a_band_that_gives_way_to_its_neighbours_is_no_drift():
    time = np.linspace(0, 4, 30)[:, None]
    shares = np.c_[np.exp(-time), time * np.exp(-time), 1 - (1 + time) * np.exp(-time)]
    values = 100 * shares @ bell(X, np.array([[100], [120], [140]]), 10) + np.random.default_rng(0).normal(
        size=(30, 256)
    )
    assert not any("drift" in note for note in denoise_stack(values).notes)
