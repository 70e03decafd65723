"""Gaps whose edges are spoiled, and long gaps that stay empty."""

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.core.review.even_grid import on_even_grid
from asyshrink_gui.errors import SettingsError


def with_dropouts(rate, spoiled, seed=0):
    """A slow wave that drops out for 0.2 s now and then. For `spoiled` seconds on each side it is pulled down."""
    random, t = np.random.default_rng(seed), np.arange(20 * rate) / rate
    truth = 5 + 0.5 * np.sin(t / 1.3)
    away = np.abs(t[:, None] - np.arange(1.5, 19, 2.5) - random.uniform(0, 0.5, 7)).min(axis=1) - 0.1
    pulled = np.clip(1 - away / spoiled, 0, 1) ** 2 if spoiled else 0
    return t, truth, np.where(away < 0, np.nan, truth - pulled + random.normal(0, 0.02, len(t)))


def widening(result):
    return next((each.options for each in result.suggestions if each.text == "Widen the gaps"), None)


@pytest.mark.parametrize(("rate", "spoiled"), [(60, 0.1), (250, 0.05), (500, 0.15)])
def test_spoiled_edges_are_offered_and_then_no_longer_bend_the_curve(rate, spoiled):
    t, truth, y = with_dropouts(rate, spoiled)
    plain = denoise(y, x=t)
    assert np.abs(plain.smoothed - truth).max() > 0.5
    options = widening(plain)
    assert 0.6 * spoiled < options["gap_margin"] < 2 * spoiled
    assert np.abs(denoise(y, x=t, **options).smoothed - truth).max() < 0.08


@pytest.mark.parametrize("seed", range(4))
def test_clean_edges_get_no_offer(seed):
    t, _, y = with_dropouts(60, 0, seed)
    assert widening(denoise(y, x=t)) is None


def test_the_margin_is_in_the_unit_of_x_and_spares_lone_missing_values():
    y = np.sin(np.arange(100) / 9)
    y[[10, *range(40, 45)]] = np.nan
    result = denoise(y, "sure", x=np.arange(100) / 10, gap_margin=0.2)
    assert np.flatnonzero(result.outliers).tolist() == [38, 39, 45, 46]
    with pytest.raises(SettingsError, match="fewer than 8"):
        denoise(y, "sure", gap_margin=55)


@pytest.mark.parametrize("method", ["auto", "whittaker"])
def test_only_gaps_longer_than_the_limit_stay_empty(method):
    x, y = np.arange(100) / 10, np.sin(np.arange(100) / 9) + np.random.default_rng(0).normal(0, 0.1, 100)
    y[[*range(20, 24), *range(60, 65)]] = np.nan  # their neighbours are 0.5 and 0.6 apart
    whole, result = denoise(y, method, x=x), denoise(y, method, x=x, longest_gap=0.5, derivative=1)
    for values in (result.smoothed, result.derivative):
        assert np.flatnonzero(np.isnan(values)).tolist() == list(range(60, 65))
    assert np.delete(result.smoothed, range(60, 65)) == pytest.approx(np.delete(whole.smoothed, range(60, 65)))


def test_an_even_grid_is_empty_where_rows_are_absent_for_long():
    x = np.r_[0:40, 70:100.0]
    result = denoise(np.sin(x / 9), "whittaker", x=x, longest_gap=10)
    grid = on_even_grid(result.curve, result.settings, 1.0)
    assert grid.x[np.isnan(grid.smoothed)].tolist() == list(range(40, 70))


def test_both_lengths_may_name_their_unit():
    y = np.sin(np.arange(100) / 9)
    y[[*range(20, 24), *range(60, 70)]] = np.nan
    result = denoise(y, "whittaker", rate=10, gap_margin="200 ms", longest_gap="1 s")
    assert np.flatnonzero(result.outliers).tolist() == [18, 19, 24, 25, 58, 59, 70, 71]
    assert np.flatnonzero(np.isnan(result.smoothed)).tolist() == list(range(58, 72))
