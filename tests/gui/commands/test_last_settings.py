"""A file with the columns of the last one is offered its settings."""

import numpy as np
import pytest

from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.project.model import STARTING_SETTINGS

X = np.arange(100.0)
OFFER = "same columns"


@pytest.fixture
def run_file(table_file):
    def write(seed, names=("a", "b")):
        noise = np.random.default_rng(seed).normal(0, 0.1, (len(names), 100))
        return table_file({"t": X, **dict(zip(names, np.sin(X / 9) + noise, strict=True))}, f"run{seed}.csv")

    return write


def tune_the_other_series(user):
    tree = user.window.series_panel
    other = 1 - user.session.project.selection.series
    user.click_item(tree, tree.tree.index_of((0, other)))
    user.pick(user.panel.method, "Moving average")
    user.type(user.panel.own_fields["window"].line, "5")
    return other


def test_one_click_gives_the_same_series_the_same_settings_without_its_marks(user, run_file):
    user.drop(run_file(1))
    other = tune_the_other_series(user)
    user.session.adjust("", leave_out=[(10, 12)], x_range=(5, 80))
    user.drop(run_file(2, ("a", "c")))
    assert OFFER not in user.notices
    user.drop(run_file(3))
    assert OFFER in user.notices and user.session.settings == STARTING_SETTINGS
    user.click("Use the same settings")
    y = user.session.project.source.document.series[other].y
    assert user.result.smoothed[2:-2] == pytest.approx(np.convolve(y, np.ones(5) / 5, "valid"))
    assert OFFER not in user.notices
    user.press("Ctrl+Z")
    assert user.session.settings == STARTING_SETTINGS and OFFER in user.notices
    user.pick(user.panel.method, "Whittaker")
    assert OFFER not in user.notices


def test_the_offer_outlasts_the_program(launch, run_file):
    first = launch()
    first.drop(run_file(1))
    tune_the_other_series(first)
    first.window.close_without_asking()
    second = launch()
    second.drop(run_file(2))
    second.click("Use the same settings")
    assert second.result.settings.parameters == {"window": 5}


def test_settings_that_were_taken_back_are_not_offered(user, run_file):
    user.drop(run_file(1))
    tune_the_other_series(user)
    user.menu("reset")
    user.drop(run_file(2))
    assert OFFER not in user.notices


def test_a_stack_is_offered_as_a_stack(user, run_file):
    user.drop(run_file(1, "abcd"))
    user.press("Ctrl+T")
    user.drop(run_file(2, "abcd"))
    user.click("Use the same settings")
    project = user.session.project
    assert [place[:2] for place in project.stack_of(project.selection)] == [(1, series) for series in range(4)]


@pytest.mark.parametrize("text", ["{", "[1]", '{"columns": "", "series": [0], "settings": {"method": "gone"}}'])
def test_a_damaged_preference_is_passed_over(launch, run_file, tmp_path, text):
    Preferences(tmp_path / "preferences").set("last_settings", text)
    user = launch()
    user.drop(run_file(1))
    assert user.result.sigma > 0 and not user.notices
