"""Projects, recipes, the question before closing, recovery, and errors."""

import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMessageBox

from asyshrink_gui.errors import FileError
from asyshrink_gui.gui.dialogs.error_dialog import ErrorDialog, ErrorReporter
from asyshrink_gui.project import result_cache
from tests.gui.user import PATIENCE

Button = QMessageBox.StandardButton
WORKS_UNTIL_KILLED = """
import sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
from asyshrink_gui.gui.shell.main_window import MainWindow
from asyshrink_gui.gui.state.preferences import Preferences

application = QApplication([])
window = MainWindow(Preferences(Path(sys.argv[1])))
window.opening.example("ecg")
window.session.adjust("Method", method="beta", a=3)
application.exec()
"""


def test_a_project_brings_everything_back(launch, prices, tmp_path):
    first = launch()
    first.drop(prices)
    first.pick(first.panel.method, "Triangular prior")
    first.press("Ctrl+=")
    zoom = first.view.figure.plot_style
    first.press("Ctrl+6")
    first.click("Pin")
    assert first.window.isWindowModified()
    with first.answering(tmp_path / "work"):
        first.press("Ctrl+S")
    assert not first.window.isWindowModified() and first.window.close()
    prices.unlink()
    second = launch()
    second.click("work.asyshrink")
    assert np.array_equal(second.result.smoothed, first.result.smoothed)
    assert second.window.tabs.currentIndex() == 5 and second.session.view.pins == first.session.view.pins
    second.press("Ctrl+1")
    assert second.view.figure.plot_style == zoom and zoom.x is not None


def test_closing_asks_only_when_work_would_be_lost(working, tmp_path):
    assert not working.session.modified
    working.pick(working.panel.method, "Beta prior")
    with working.answering(Button.Cancel):
        working.press("Ctrl+Q")
    with working.answering(Button.Save, lambda dialog: dialog.reject()):
        working.press("Ctrl+N")
    assert working.window.isVisible() and working.session.settings.method == "beta"
    with working.answering(Button.Save, tmp_path / "work.asyshrink"):
        working.press("Ctrl+Q")
    working.qtbot.waitUntil(working.window.isHidden)
    assert (tmp_path / "work.asyshrink").exists() and not list((tmp_path / "preferences").glob("recovery/*"))


def test_closing_a_file_asks_when_it_holds_work(working):
    working.pick(working.panel.method, "Beta prior")
    with working.answering(Button.Cancel):
        working.press("Ctrl+W")
    assert working.session.settings.method == "beta"
    with working.answering(Button.Discard):
        working.press("Ctrl+W")
    assert working.session.project.sources == ()


@pytest.mark.parametrize("fails", [False, True])
def test_quitting_waits_in_sight_for_a_file_and_stays_if_it_fails(working, tmp_path, fails):
    may_end = threading.Event()

    def write(progress):
        may_end.wait(5)
        if fails:
            raise FileError("The disk is full.")

    working.window.context.write(tmp_path / "out.csv", write)
    assert not working.window.close() and working.window.isVisible()
    may_end.set()
    working.wait()
    assert (working.window.isVisible(), working.notices) == (fails, "The disk is full." if fails else "")


def test_a_damaged_project_leaves_the_open_one(working, tmp_path):
    (tmp_path / "broken.asyshrink").write_bytes(b"PK")
    working.drop(tmp_path / "broken.asyshrink")
    assert "damaged" in working.notices and working.session.project.series.name == "Close"


def test_a_recipe_moves_settings_to_another_series(working, tmp_path):
    working.pick(working.panel.method, "SURE threshold")
    with working.answering(tmp_path / "r.json"):
        working.menu("save_recipe")
    working.menu("ecg")
    with working.answering(tmp_path / "r.json"):
        working.menu("apply_recipe")
    assert (working.session.outcome.series.name, working.result.settings.method) == ("ECG", "sure")


def test_work_is_recovered_after_the_process_is_killed(launch, qtbot, tmp_path):
    folder = tmp_path / "preferences"
    with subprocess.Popen([sys.executable, "-c", WORKS_UNTIL_KILLED, folder], cwd=Path(__file__).parents[3]) as process:
        try:
            qtbot.waitUntil(lambda: any(folder.glob("recovery/*.asyshrink")), timeout=PATIENCE)
            assert launch().notices == "", "a running window's work is not offered"
        finally:
            process.kill()
    user = launch()
    user.click("Recover")
    assert user.session.outcome.series.name == "ECG" and user.result.settings.parameters == {"a": 3}
    assert user.session.modified


def test_an_unexpected_error_is_shown_logged_and_harmless(working, monkeypatch, tmp_path):
    reporter = ErrorReporter(working.window, tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", reporter.report)
        patch.setattr(result_cache, "smooth_series", lambda *_: 1 / 0)
        working.pick(working.panel.method, "Beta prior")
    working.qtbot.waitUntil(lambda: working.window.findChild(ErrorDialog) is not None)
    working.click("Copy details", working.window.findChild(ErrorDialog))
    reporter.handler.close()
    assert "ZeroDivisionError" in QGuiApplication.clipboard().text() and "ZeroDivisionError" in reporter.log.read_text(
        "utf-8-sig"
    )
    QGuiApplication.clipboard().clear()
    working.press("F5")
    assert working.result.settings.method == "beta"
