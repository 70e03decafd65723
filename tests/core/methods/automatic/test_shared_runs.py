import threading

import numpy as np
import pytest

from asyshrink_gui import denoise, denoise_stack
from asyshrink_gui.core.methods.automatic import groups_of, shared_runs, side_by_side
from asyshrink_gui.progress import Cancelled, no_progress

T = np.arange(400)
ROWS = np.exp(-T / 90) + (T > 170) + np.random.default_rng(0).normal(0, 0.1, (9, 400))


@pytest.fixture
def rows_per_run(monkeypatch):
    counts, run_passes = [], shared_runs.run_passes

    def counted(network, batch, *others):
        counts.append(len(batch.values))
        return run_passes(network, batch, *others)

    monkeypatch.setattr(shared_runs, "run_passes", counted)
    return counts


def test_series_of_any_kind_get_the_curves_and_bands_that_they_get_alone(rows_per_run):
    holed = np.where(T % 7 == 3, np.nan, ROWS[2])
    cases = [
        (ROWS[0], {}),
        (1e6 * ROWS[1], {}),
        (holed, {}),
        (ROWS[3] + np.sin(T / 2), {}),  # its tone takes a second run
        (ROWS[4], {"errors": 0.05 + T / 4000}),
        (ROWS[5], {"noise": "white"}),
        (ROWS[6], {"sigma": 0.3}),
        (ROWS[7], {"smoothing": 0.4, "wavelet": "db4"}),
        (ROWS[8, :333], {}),
        (ROWS[8], {"method": "beta"}),
    ]
    results = side_by_side(lambda case, _: denoise(case[0], band=0.95, **case[1]), cases, no_progress)
    assert max(rows_per_run) >= 2
    for (y, options), result in zip(cases, results, strict=True):
        alone = denoise(y, band=0.95, **options)
        assert result.notes == alone.notes
        for name in ("smoothed", "lower"):
            np.testing.assert_allclose(getattr(result, name), getattr(alone, name), atol=1e-4 * alone.sigma)


def test_a_stack_that_is_not_smoothed_together_shares_only_the_runs(rows_per_run):
    result = denoise_stack(ROWS, together=False)
    assert sorted(rows_per_run) == [1] * 5 + [2] * 2  # groups of 1, 2, 4 and 2, each in halves
    assert result.notes == ("Each of the 9 series was smoothed alone.",)
    np.testing.assert_allclose(result.smoothed, [denoise(row).smoothed for row in ROWS], atol=1e-4)


def test_progress_covers_all_the_series():
    def work(row, report):
        denoise(row)
        report(1)

    seen = []
    side_by_side(work, ROWS[:4], seen.append)
    assert seen == [0.25, 0.5, 0.75, 1]


@pytest.mark.parametrize("error", [ValueError, Cancelled])
def test_an_error_in_one_series_reaches_the_caller_and_leaves_no_thread(error):
    def work(place, _):
        if place == 1:
            raise error
        return denoise(ROWS[place])

    threads = set(threading.enumerate())
    with pytest.raises(error):
        side_by_side(work, range(3), no_progress)
    assert set(threading.enumerate()) <= threads


def test_an_interruption_of_the_shared_run_leaves_no_thread(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(shared_runs, "run_passes", interrupted)
    threads = set(threading.enumerate())
    with pytest.raises(KeyboardInterrupt):
        side_by_side(lambda row, _: denoise(row), ROWS, no_progress)
    assert set(threading.enumerate()) <= threads


def test_groups_hold_each_series_once_and_a_long_one_alone():
    lengths = [100] * 40 + [10**6] + [5000] * 7
    groups = list(groups_of(lengths))
    assert [place for group in groups for place in group] == list(range(len(lengths)))
    assert [len(group) for group in groups] == [1, 2, 4, 8, 16, 9, 1, 6, 1]
