"""Sweeps, unsorted tables, and rows that share a few values of x."""

import numpy as np
import pytest
from scipy import stats

from asyshrink_gui import denoise, read_series

ROWS = np.arange(1200)
NOISE = np.random.default_rng(0).standard_normal((2, 1200))
DOSES = np.random.default_rng(1).choice([0, 0.1, 1, 10, 100, 1000], 1200)


def triangle(period):
    return 2 * np.abs(ROWS / period % 1 - 0.5)


@pytest.mark.parametrize("method", ["auto", "beta", "savitzky-golay"])
@pytest.mark.parametrize(
    "x",
    [triangle(1200), triangle(300) + 0.03 * NOISE[1], np.sin(ROWS / 2.1), triangle(8), np.r_[0:1000, 1000:800:-1]],
    ids=["one loop", "jittering cycles", "fast cycles", "coarse cycles", "partly back"],
)
def test_a_sweep_is_smoothed_along_its_rows(method, x):
    y = 5 * np.sin(ROWS / 40) + NOISE[0]
    result = denoise(y, method, x=x)
    assert result.followed == "rows" and any("comes back" in note for note in result.notes)
    assert np.array_equal(result.smoothed, denoise(y, method).smoothed)
    assert np.allclose(result.curve.x, x, rtol=0, atol=1e-12)


@pytest.mark.parametrize(
    "x",
    [np.argsort(NOISE[1]), ROWS % 200, np.roll(ROWS, 500), ROWS + 20 * NOISE[1], np.r_[0:600, 5000, 601:1200]],
    ids=["shuffled", "repeated scans", "halves swapped", "jittering ramp", "one stray"],
)
def test_a_table_that_is_merely_unsorted_is_sorted(x):
    y, order = np.sin(x / 40) + 0.1 * NOISE[0], np.argsort(x)
    result = denoise(y, "beta", x=x)
    assert result.followed == "x" and not result.suggestions
    assert result.smoothed[order] == pytest.approx(denoise(y[order], "beta", x=x[order]).smoothed)


def test_the_order_can_be_chosen():
    x, y = np.r_[0:600, 599:-1:-1], np.where(ROWS < 600, 1, -1) + 0.01 * NOISE[0]
    assert np.abs(denoise(y, x=x, follow="x").smoothed).max() < 0.05
    assert np.array_equal(denoise(y, x=NOISE[1], follow="rows").smoothed, denoise(y).smoothed)


def test_scans_that_differ_are_offered_apart():
    x = ROWS % 200
    offer = denoise(np.sin(x / 40) + ROWS // 200 + 0.1 * NOISE[0], x=x).suggestions[0]
    assert offer.options["follow"] == "rows"


def test_a_real_voltammogram_keeps_its_branches(shared):
    columns = {each.name: each.y for each in read_series(shared / "files" / "instruments" / "cv_biologic.mpt")}
    current = columns["<I>/mA"]
    assert np.std(denoise(current, x=columns["Ewe/V"]).residual) < 0.05 * np.std(current)


@pytest.mark.parametrize("method", ["auto", "beta"])
@pytest.mark.parametrize("x", [DOSES, np.sort(DOSES)], ids=["unsorted", "sorted"])
def test_a_few_doses_give_their_means_and_standard_errors(method, x):
    y = np.log1p(x) + NOISE[0] * (1 + (x > 50))
    result = denoise(y, method, x=x, band=0.95)
    for dose in np.unique(x):
        own = y[x == dose]
        assert result.smoothed[x == dose] == pytest.approx(own.mean())
        half_width = stats.t.ppf(0.975, len(own) - 1) * stats.sem(own)
        assert (result.upper - result.smoothed)[x == dose] == pytest.approx(half_width, rel=0.03)


def test_a_stray_among_repeats_can_be_left_out():
    result = denoise(NOISE[0] + 50 * (ROWS == 7), x=DOSES, glitches=True)
    assert np.flatnonzero(result.outliers).tolist() == [7]


def test_repeats_tell_the_noise_of_a_dozen_zigzagging_doses():
    x = np.argsort(NOISE[1]) % 12
    truth = 3.0 * (x % 3)
    assert np.abs(denoise(truth + NOISE[0], x=x).smoothed - truth).max() < 0.35


@pytest.mark.parametrize("x", [ROWS // 400, 0 * ROWS], ids=["a coarse clock", "a constant"])
def test_an_x_that_hardly_changes_is_not_followed(x):
    y = 5 * np.sin(ROWS / 40) + NOISE[0]
    assert np.array_equal(denoise(y, x=x).smoothed, denoise(y).smoothed)


@pytest.mark.parametrize("options", [{"derivative": 1}, {"baseline": "peaks"}])
def test_a_few_doses_are_no_curve(options):
    with pytest.raises(ValueError, match="at least 8 different"):
        denoise(NOISE[0], x=DOSES, **options)
