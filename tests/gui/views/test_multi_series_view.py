"""Several series at once: selecting, the same settings, one plot and one table."""

import csv
import threading

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QFontMetricsF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from asyshrink_gui import denoise, read_series
from asyshrink_gui.project import multi_series

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def twelve(user, spectra):
    user.drop(*spectra)
    user.press("Ctrl+Shift+A")
    return user


def methods(user):
    return [source.variants[0][0].settings.method for source in user.session.project.sources]


def smoothed(path, method="auto"):
    (series,) = read_series(path)
    return denoise(series.y, method, x=series.x).smoothed


def test_files_are_selected_with_ctrl_and_shift_and_share_one_undo_step(user, spectra):
    user.drop(*spectra[:5])
    tree = user.window.series_panel
    user.click_item(tree, tree.tree.index_of((0,)))
    user.click_item(tree, tree.tree.index_of((2,)), SHIFT)
    user.click_item(tree, tree.tree.index_of((4,)), CONTROL)
    user.pick(user.panel.method, "SURE threshold")
    assert (
        methods(user) == ["sure", "sure", "sure", "auto", "sure"] and "all 4" in user.panel.group_note.sentence.text()
    )
    for member, place in zip(user.view.figure.content.members, (0, 1, 2, 4), strict=True):
        assert member.name.removeprefix("(!) ") == spectra[place].stem and np.array_equal(
            member.curve.low, smoothed(spectra[place], "sure")
        )
    user.press("Ctrl+Z")
    assert methods(user) == ["auto"] * 5 and len(user.view.figure.content.members) == 4
    user.click_item(tree, tree.tree.index_of((3, 0)))
    assert user.view.figure.content.outcome is user.session.outcome and not user.panel.group_note.isVisible()


def test_settings_found_on_one_series_are_given_to_all(user, spectra):
    user.drop(*spectra[:3])
    user.pick(user.panel.method, "Beta prior")
    user.press("Ctrl+Shift+A")
    assert methods(user) == ["auto", "auto", "beta"] and "sample03" in user.panel.group_note.sentence.text()
    user.click("Same settings for all")
    assert methods(user) == ["beta"] * 3 and not user.panel.group_note.share.isVisible()


def test_offset_curves_keep_their_scale_and_stacked_ones_their_lane(twelve, spectra):
    twelve.pick(twelve.view.arrangement, "Offset")
    shifts = [
        each.curve.low - smoothed(path) for each, path in zip(twelve.view.figure.content.members, spectra, strict=True)
    ]
    assert np.ptp(shifts, axis=1).max() < 1e-9 and np.diff(shifts, axis=0) == pytest.approx(-shifts[-2][0])
    twelve.pick(twelve.view.arrangement, "Stacked")
    for place, member in enumerate(twelve.view.figure.content.members):
        assert -place < member.data.lowest < member.data.highest < 1 - place and np.ptp(member.curve.low) > 0.7
    assert twelve.view.figure.plot_style.reversed_x


def test_twelve_spectra_are_exported_as_one_workbook_that_can_be_traced(twelve, spectra, tmp_path):
    with twelve.answering(tmp_path / "all.xlsx"):
        twelve.export("export")
    data, about = openpyxl.load_workbook(tmp_path / "all.xlsx").worksheets
    table = {name: values for name, *values in zip(*data.values, strict=True)}
    assert list(table)[:3] == ["Wavenumber (1/cm)", "sample01_smoothed", "sample02_smoothed"] and len(table) == 1 + 12
    for path in spectra:
        assert table[f"{path.stem}_smoothed"] == smoothed(path).tolist()
    told = {name: values for name, *values in about.values}
    assert told["Source file"] == [path.name for path in spectra] and "Method: Automatic" in told["Settings"][11]
    twelve.press("Ctrl+4")
    assert {column.name for column in twelve.view.table.table.columns} > set(table)


def test_what_an_export_holds_and_its_decimal_mark_are_chosen_and_hold_for_copy(twelve):
    for name, entries in (("parts", ["The data", "The uncertainty band"]), ("decimal_mark", ["Comma: 1,5"])):
        menu = twelve.window.menus.actions[name].menu()
        menu.popup(QPoint(50, 50))
        for action in (action for action in menu.actions() if action.text() in entries):
            QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
        menu.close()
    twelve.press("Ctrl+C")
    names, row, *_ = QApplication.clipboard().text().splitlines()
    assert len(names.split("\t")) == 1 + 4 * 12 and "," in row and "." not in row


def test_select_all_stays_in_its_file(user, spectra, table_file):
    user.drop(spectra[0], table_file({"t": np.arange(40), "a": np.sin(np.arange(40)), "b": np.cos(np.arange(40))}))
    user.press("Ctrl+A")
    assert [place[:2] for place in user.session.project.chosen] == [(1, 0), (1, 1)]


def test_a_series_that_fails_is_named_and_the_others_go_on(user, spectra, tmp_path):
    np.savetxt(tmp_path / "signed.csv", np.c_[np.arange(40), np.sin(np.arange(40))], delimiter=",")
    user.drop(*spectra[:2], tmp_path / "signed.csv")
    user.press("Ctrl+Shift+A")
    user.unfold("data")
    user.pick(user.panel.fields["scale"].choice, "Logarithms")
    assert "1 of 3" in user.view.message.sentence.text() and len(user.view.figure.content.members) == 2
    with user.answering(tmp_path / "out.csv"):
        user.press("Ctrl+E")
    assert "left out: signed" in user.notices
    assert next(csv.reader((tmp_path / "out.csv").read_text().splitlines()))[1:] == [
        "sample01_smoothed",
        "sample02_smoothed",
    ]


def test_progress_shows_cancel_leaves_no_old_curves_and_f5_goes_on(twelve, monkeypatch):
    def endless(task, progress):
        while True:
            progress(0.5)
            threading.Event().wait(0.01)

    with monkeypatch.context() as patch:
        patch.setattr(multi_series, "_smoothed", endless)
        twelve.session.adjust("Method", method="sure")
        activity = twelve.window.status.activity
        twelve.qtbot.waitUntil(lambda: activity.isVisible() and twelve.session.smoothing.current is None)
        twelve.click(activity.cancel)
    assert twelve.view.figure.content is None and "cancelled" in twelve.view.message.sentence.text()
    twelve.press("F5")
    assert len(twelve.view.figure.content.members) == 12 and "cancelled" not in twelve.view.message.sentence.text()


def open_batch(user):
    user.press("Ctrl+B")
    return user.window.tools["batch"]


def settle(user, dialog):
    user.qtbot.waitUntil(lambda: not dialog.waiting.isActive())
    user.wait(dialog.job_queue, dialog.preview.job_queue)
    QApplication.processEvents()


def test_a_batch_shows_what_it_will_apply_and_takes_the_range_only_when_ticked(working, tmp_path):
    working.unfold("data")
    working.type(working.panel.range.first, "2022-12-01")
    dialog = open_batch(working)
    working.type(dialog.folder, str(tmp_path / "out"), enter=False)
    for name, rows in (("all_smoothed.csv", 300), ("all_smoothed (2).csv", len(working.result.smoothed))):
        working.click(dialog.one_table if rows == 300 else dialog.use_range)
        settle(working, dialog)
        assert ("2022-12-01" in dialog.preview.applied.toPlainText()) == (rows < 300)
        assert len(dialog.preview.figure.content.outcome.result.smoothed) == rows
        working.click("Start", dialog)
        settle(working, dialog)
        table = list(csv.DictReader((tmp_path / "out" / name).read_text().splitlines()))
        assert len(table) == rows and {"Open_smoothed", "Close_smoothed"} <= set(table[0])


def test_a_batch_takes_marked_stretches_only_when_ticked(working):
    working.session.adjust("", leave_out=[["2022-12-01", "2022-12-20"]])
    dialog = open_batch(working)
    for ticked in (False, True):
        settle(working, dialog)
        assert dialog.preview.figure.content.outcome.result.left_out.any() == ticked
        working.click(dialog.use_range)


def test_a_batch_counts_series_and_files_apart(working, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "words.csv").write_text("words\n")
    for name in "ab":
        np.savetxt(tmp_path / "in" / f"{name}.csv", np.c_[1:41, np.sin(np.arange(360)).reshape(40, 9)], delimiter=",")
    working.unfold("data")
    working.pick(working.panel.fields["scale"].choice, "Logarithms")
    dialog = open_batch(working)
    with working.answering(tmp_path / "in"):
        working.click("Add a folder…", dialog)
    working.click("Start", dialog)
    settle(working, dialog)
    assert dialog.outcome.text().startswith("Series smoothed: 2 of 20. Files written: 2.")
    assert dialog.message.sentence.text().startswith(
        "Files that gave no series: 1 (words.csv). Series that failed: 18, in a.csv, b.csv."
    )


@pytest.mark.parametrize("count", [3, 12, 40])
def test_the_names_of_offset_curves_cover_neither_each_other_nor_the_curves(user, table_file, count):
    x, random = np.arange(64.0), np.random.default_rng(0)
    # The first three rise by unlike amounts, so that they end close together in spite of their offsets.
    rises = {f"run {k}": np.minimum(k, 2) * x / 126 + random.normal(0, 1e-3, 64) for k in range(count)}
    user.drop(table_file({"x": x, **rises}))
    user.pick(user.panel.method, "Moving average")
    user.press("Ctrl+A")
    user.pick(user.view.arrangement, "Offset")
    figure = user.view.figure
    placed, line = figure.names.placed, QFontMetricsF(figure.font()).height()
    assert len(placed) == min(count, 16) and np.diff([each.middle for each in placed]).min() > line - 1e-6
    assert placed[0].middle > 0 and placed[-1].middle < figure.main.vb.height()
    assert figure.names.sceneBoundingRect().left() >= figure.main.vb.sceneBoundingRect().right() - 1
