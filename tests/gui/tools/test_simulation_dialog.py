"""A simulation with the user's own prior and wavelet."""

import csv

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from asyshrink_gui.cli import main


@pytest.fixture
def dialog(user):
    user.menu("simulation")
    dialog = user.window.tools["simulation"]
    for line, text in ((dialog.sizes, "128"), (dialog.snrs, "3 90"), (dialog.replications, "3")):
        user.type(line, text, enter=False)
    return dialog


def run(user, dialog):
    user.click("Start", dialog)
    user.wait(dialog.job_queue)
    table = dialog.table.table
    return [[table.text(row, column) for column in range(table.columnCount())] for row in range(table.rowCount())]


def test_the_main_windows_prior_runs_beside_the_papers_and_is_recorded(user, dialog, tmp_path, capsys):
    def complete(form):
        assert form.family.currentData() == "kumaraswamy" and form.fields["a"].text() == "3"
        user.type(form.fields["b"], "-1", enter=False)
        user.click("OK", form)
        assert form.isVisible() and "“b” must be" in form.message.sentence.text()
        user.type(form.fields["b"], "1.5", enter=False)
        user.click("OK", form)

    user.session.adjust("", method="kumaraswamy", elicitation="manual", a=3)
    with user.answering(complete):
        user.click("Add a prior…", dialog)
    user.pick(dialog.wavelet, "db2")
    for line, text in ((dialog.sizes, "512 2048"), (dialog.snrs, "3 9")):
        user.type(line, text, enter=False)
    names = [row[3] for row in run(user, dialog)]
    assert names[0] == "Kumaraswamy prior (a = 3; b = 1.5; m = 10; α = 0.9)"
    assert "Kumaraswamy prior (a = 7; b = 2; m = 10; α = 0.9)" in names[1:9]
    with user.answering(tmp_path / "table.csv"):
        user.click("Export table…", dialog)
    exported = list(csv.DictReader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
    # What the export records is enough to run the study again.
    own = exported[0]
    design = [word for name in ("wavelet", "replications", "seed") for word in (f"--{name}", own[name])]
    assert main(["simulate", "1", *design, "--prior", own["method"], *own["parameters"].split()]) == 0
    again = csv.DictReader(capsys.readouterr().out.splitlines())
    assert sorted(again, key=str) == sorted(exported, key=str) and own["wavelet"] == "db2"


def test_the_table_tells_close_rivals_apart_and_a_prior_can_be_changed(user, dialog):
    def with_shape(a):
        def answer(form):
            user.pick(form.family, "Symmetric beta prior")
            user.type(form.fields["a"], a)

        return answer

    with user.answering(with_shape("2")):
        user.click("Add a prior…", dialog)
    place = dialog.methods.visualItemRect(dialog.methods.item(0)).center()
    with user.answering(with_shape("5.0001")):
        QTest.mouseClick(dialog.methods.viewport(), Qt.MouseButton.LeftButton, pos=place)
        QTest.mouseDClick(dialog.methods.viewport(), Qt.MouseButton.LeftButton, pos=place)
    rows = run(user, dialog)
    assert len(rows) == 36 and "a = 5.0001" in rows[0][3]
    assert len({(row[0], row[2], row[4]) for row in rows}) == 36
    assert [float(row[4]) for row in rows] == pytest.approx([each.squared.mean() for each in dialog.scores], rel=5e-4)
