"""The Compare tab, and what is exported from it."""

import csv

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from asyshrink_gui import denoise
from asyshrink_gui.core.methods.registry import METHODS
from tests.gui.user import LEFT


@pytest.fixture
def comparing(working):
    working.menu("all")
    return working


def column(user, name):
    return next(each.values for each in user.view.table.table.columns if each.name == name)


def cell(user, result):
    return user.view.table.table.index(list(column(user, "Result")).index(result), 0)


def tick(user, result):
    table = user.view.table
    table.scrollTo(cell(user, result))
    box = table.visualRect(cell(user, result))
    QTest.mouseClick(table.viewport(), LEFT, pos=QPoint(box.left() + 10, box.center().y()))
    user.wait()


def sort_by(user, place):
    header = user.view.table.horizontalHeader()
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(place) + 20, 8))


def drawn(user):
    return {curve.name: curve for curve in user.view.figure.content.curves}


def test_the_chosen_row_is_exported_and_named_even_after_sorting(comparing, tmp_path):
    sort_by(comparing, 0)
    comparing.click_item(comparing.view.table, cell(comparing, "SURE threshold"))
    titles = []
    with comparing.answering(lambda dialog: (titles.append(dialog.windowTitle()), dialog.reject())):
        comparing.export("export")
    with comparing.answering(tmp_path / "out.csv"):
        comparing.export("export")
    series, rows = comparing.session.project.series, csv.DictReader((tmp_path / "out.csv").read_text().splitlines())
    assert [float(row["smoothed"]) for row in rows] == denoise(series.y, "sure", x=series.x).smoothed.tolist()
    assert titles == ["Export data: Close – SURE threshold"] and "SURE threshold" in drawn(comparing)
    assert comparing.window.series_panel.currentIndex().data() == comparing.panel.method.currentText()


def test_the_row_follows_the_tree(comparing):
    tree = comparing.window.series_panel
    comparing.click_item(tree, tree.tree.index_of((0, 1, 3)))
    assert [index.data() for index in comparing.view.table.selectionModel().selectedRows()] == ["Triangular prior"]


def test_a_heading_sorts_both_ways(comparing):
    risks = column(comparing, "Noise removed")
    sort_by(comparing, 1)
    assert column(comparing, "Noise removed").tolist() == sorted(risks) != risks.tolist()
    comparing.qtbot.wait(450)  # or it would be a double click
    sort_by(comparing, 1)
    assert column(comparing, "Noise removed").tolist() == sorted(risks, reverse=True)


def test_only_the_ticked_are_drawn_with_their_difference_from_the_chosen(comparing):
    assert 1 < len(drawn(comparing)) <= 4 < len(METHODS) == len(column(comparing, "Result"))
    name = next(name for name in column(comparing, "Result") if name not in drawn(comparing))
    tick(comparing, name)
    comparing.click_item(comparing.view.table, cell(comparing, "Automatic"))
    series, method = comparing.session.project.series, next(key for key in METHODS if METHODS[key].label == name)
    expected = denoise(series.y, method, x=series.x).smoothed - denoise(series.y, x=series.x).smoothed
    assert drawn(comparing)[name].difference.low[::-1] == pytest.approx(expected)
    assert column(comparing, "Difference")[cell(comparing, name).row()] == pytest.approx(np.sqrt(np.mean(expected**2)))
    QTest.keyClick(comparing.view.table, Qt.Key.Key_Space)
    comparing.wait()
    assert "Automatic" not in drawn(comparing) and name in drawn(comparing)


@pytest.mark.parametrize("command", ["export", "copy", "coefficients", "plot", "copy_plot", "report"])
def test_a_result_that_failed_says_why_it_is_not_exported(user, command):
    user.click("El Niño sea temperature")
    user.unfold("data")
    user.pick(user.panel.fields["scale"].choice, "Logarithms")
    user.menu(command)
    assert user.notices.startswith("There is no result to export.") and user.notices.count("positive values") == 1


def test_a_result_that_failed_keeps_its_row(user):
    user.click("El Niño sea temperature")
    user.press("Ctrl+3")
    user.press("Ctrl+D")
    user.unfold("data")
    user.pick(user.panel.fields["scale"].choice, "Logarithms")
    assert list(column(user, "Result")) == ["Automatic", "Automatic, logarithms (no result)"]
