import pickle
from dataclasses import replace

import numpy as np
import pytest

from asyshrink_gui.core.options import changed, make_settings
from asyshrink_gui.core.stages import smoothing
from asyshrink_gui.files import read_file
from asyshrink_gui.progress import no_progress
from asyshrink_gui.project import error_columns, result_cache
from asyshrink_gui.project.computed import without_rules
from asyshrink_gui.project.group_settings import with_group_settings
from asyshrink_gui.project.model import OpenFile, Project
from asyshrink_gui.project.result_cache import ResultCache, SeriesResult, Wanted


def table_file(folder, names, rows=60):
    values = 5 + np.random.default_rng(0).random((rows, len(names)))
    np.savetxt(
        folder / "wide.csv", np.c_[np.arange(rows), values], "%.4f", ",", header=",".join(["x", *names]), comments=""
    )
    return read_file(folder / "wide.csv")


@pytest.fixture
def project(tmp_path):
    opened = Project().with_source(OpenFile.of(table_file(tmp_path, ["A", "B", "C"])))
    first, *others = opened.places()
    return opened.selected(first, others).with_settings(make_settings({"method": "beta", "band": 0.95}))


def edited(project, **changes):
    return with_group_settings(project, changed(project.variant.settings, **changes))


def settings_of(project):
    return [project.at(place)[1].settings for place in project.places()]


def test_an_edit_of_the_group_keeps_what_each_series_owns(project):
    owned = {"leave_out": ((3.0, 5.0),), "added_peaks": (20.0,), "errors": "C"}
    project = project.with_each(
        [project.group[1]], lambda _, old: replace(old, settings=replace(old.settings, **owned))
    )
    first, second, third = settings_of(edited(project, smoothing=0.5))
    assert first == third and second == replace(first, **owned) and first.smoothing == 0.5

    project = edited(project, added_peaks=[40])
    assert [each.added_peaks for each in settings_of(project)] == [(40,), (20, 40), (40,)]
    assert [each.added_peaks for each in settings_of(edited(project, added_peaks=[]))] == [(), (20,), ()]


def test_measuring_a_group_reruns_no_method(project, monkeypatch):
    cache = ResultCache(SeriesResult.of)

    def results(project):
        cache.keep_only(project)
        return cache.many([Wanted.at(project, place) for place in project.chosen], (), no_progress)

    first = results(project)
    assert results(project) == first
    monkeypatch.setattr(smoothing, "run_method", None)
    for change in ({"baseline": "drift"}, {"baseline_stiffness": 0.4}, {"band": 0.5}):
        project = edited(project, **change)
        later = results(project)
        assert all(new.result.settings == project.variant.settings for new in later)
        assert all(
            np.array_equal(new.result.smoothed, old.result.smoothed) for new, old in zip(later, first, strict=True)
        )


def test_a_result_without_rules_is_computed_again_to_be_shown(project):
    cache, wanted = ResultCache(SeriesResult.of), Wanted.at(project, project.selection)
    assert cache.many([wanted], (), no_progress)[0].lacks_rules
    shown = cache.one(wanted, (), no_progress)
    assert not shown.lacks_rules and cache.one(wanted, (), no_progress) is shown
    assert pickle.loads(pickle.dumps(without_rules(shown.result))).steps


def test_the_oldest_results_make_room(project, monkeypatch):
    monkeypatch.setattr(result_cache, "_MAX_POINTS", 130)
    cache, wanted = ResultCache(SeriesResult.of), [Wanted.at(project, place) for place in project.chosen]
    first = cache.many(wanted, (), no_progress)
    assert [new is old for new, old in zip(cache.many(wanted, (), no_progress), first, strict=True)] == [
        False,
        True,
        True,
    ]


def test_error_columns_of_a_wide_table_take_linear_work(tmp_path, monkeypatch):
    document = table_file(tmp_path, [name for k in range(100) for name in (f"run{k}x", f"run{k}x err")], 12)
    calls, words = [], error_columns._words
    monkeypatch.setattr(error_columns, "_words", lambda name: calls.append(name) or words(name))
    found = [error_columns.likely_errors(series) for series in document.series[::2]]
    assert [column.name for column in found] == [f"run{k}x err" for k in range(100)] and len(calls) < 500
