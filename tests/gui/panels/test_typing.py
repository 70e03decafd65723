"""What is typed in the side panel, and commands that come before Enter."""

import csv

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from asyshrink_gui.project.stored.archive import load_project


@pytest.fixture
def noise(working):
    working.unfold("take out")
    return working.panel.fields["sigma"].line


def test_an_export_takes_in_a_range_that_was_not_confirmed(working, tmp_path):
    working.unfold("data")
    days = sorted(working.session.project.series.x.astype("datetime64[D]").astype(str))
    working.type(working.panel.range.first, days[-50], enter=False)
    with working.answering(tmp_path / "out.csv"):
        working.export("export")
    assert len(list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))) == 50
    assert working.panel.range.last.text() == days[-1]


def test_saving_takes_in_a_number_that_was_not_confirmed(working, noise, tmp_path):
    working.type(noise, "3", enter=False)
    with working.answering(tmp_path / "work.asyshrink"):
        working.press("Ctrl+S")
    assert load_project(tmp_path / "work.asyshrink")[0].variant.settings.sigma == 3


def test_a_refused_number_holds_back_a_command(working, noise):
    working.type(noise, "three", enter=False)
    working.click("Keep a copy")
    assert len(working.session.project.variants) == 1 and working.panel.fields["sigma"].message.isVisible()


def test_shortcuts_work_while_a_field_has_the_focus(working, noise):
    working.type(noise, "3")
    working.press("Ctrl+D")
    assert noise.hasFocus() and len(working.session.project.variants) == 2
    working.press("Ctrl+Z")
    working.press("Ctrl+Z")
    assert (len(working.session.project.variants), working.session.settings.sigma) == (1, None)


def test_undo_first_takes_back_what_is_being_typed(working, noise):
    working.type(noise, "3")
    QTest.keyClicks(noise, "5")
    working.press("Ctrl+Z")
    assert (noise.text(), working.session.settings.sigma) == ("3", 3)


def test_a_later_range_can_be_typed_from_its_start(working):
    working.unfold("data")
    editor, days = working.panel.range, sorted(working.session.project.series.x.astype("datetime64[D]").astype(str))
    working.type(editor.last, days[50])
    working.type(editor.first, days[100], enter=False)
    QTest.keyClick(editor.first, Qt.Key.Key_Tab)
    assert editor.message.isVisible()
    working.type(editor.last, days[200])
    assert working.session.settings.x_range == (days[100], days[200]) and not editor.message.isVisible()


def test_a_new_scale_drops_sizes_in_the_old_units(working, noise):
    working.pick(working.panel.method, "Beta prior")
    working.type(working.panel.own_fields["m"].line, "40")
    working.type(noise, "3")
    working.unfold("data")
    working.pick(working.panel.fields["scale"].choice, "Returns")
    assert (working.session.settings.sigma, working.session.settings.parameters, noise.text()) == (None, {}, "")
    assert working.session.project.variant.label == "Beta prior, returns"


def test_settings_that_fail_offer_a_way_back(working):
    working.unfold("data")
    working.type(working.panel.range.first, str(working.session.project.series.x.max().astype("datetime64[D]")))
    working.menu("copy")
    assert working.notices.count("Widen it") == 1
    working.click("Use all points", working.window.context.notices)
    assert len(working.result.smoothed) == 300 and working.notices == ""
