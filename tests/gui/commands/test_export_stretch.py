"""Exporting a part of the curve as it is on the screen."""

import numpy as np
import pytest

from asyshrink_gui.core import pipeline

X = np.arange(300.0)


@pytest.fixture
def waving(user, table_file):
    user.drop(table_file({"t": X, "y": np.sin(X / 20) + np.random.default_rng(0).normal(0, 0.2, 300)}))
    return user


def exported(user, path):
    with user.answering(path):
        user.export("export")
    return np.genfromtxt(path, delimiter=",", names=True, encoding="utf-8-sig")


@pytest.mark.parametrize("from_project", [False, True])
def test_a_typed_stretch_is_exported_without_smoothing_again(waving, tmp_path, monkeypatch, from_project):
    if from_project:
        with waving.answering(tmp_path / "p.asyshrink"):
            waving.press("Ctrl+S")
        waving.press("Ctrl+N")
        waving.drop(tmp_path / "p.asyshrink")
    checked = waving.result.smoothed
    monkeypatch.delattr(pipeline, "smooth_curve")
    with waving.answering(waving.fill_in(first="100", last="149.5")):
        waving.menu("stretch")
    assert waving.notices == "Exported tables hold only the stretch from 100 to 149.5."
    table = exported(waving, tmp_path / "part.csv")
    assert table["t"].tolist() == X[100:150].tolist() and table["smoothed"].tolist() == checked[100:150].tolist()
    waving.click("Export every row")
    assert len(exported(waving, tmp_path / "all.csv")) == 300 and not waving.notices
    waving.press("Ctrl+Z")
    with waving.answering(tmp_path / "q.asyshrink"):
        waving.menu("save_as")
    waving.press("Ctrl+N")
    waving.drop(tmp_path / "q.asyshrink")
    assert exported(waving, tmp_path / "again.csv")["smoothed"].tolist() == checked[100:150].tolist()


def test_the_points_in_view_are_proposed_and_an_empty_stretch_is_refused(waving):
    waving.menu("zoom_in")
    left, right = waving.view.figure.in_view()[0]

    def answer(dialog):
        assert (float(dialog.first.text()), float(dialog.last.text())) == (np.ceil(left), np.floor(right))
        waving.fill_in(first="500", last="600")(dialog)
        assert "holds no points" in dialog.message.sentence.text()
        waving.fill_in(first="250", last="")(dialog)

    with waving.answering(answer):
        waving.menu("stretch")
    assert waving.session.settings.export_range == (250, 299)
