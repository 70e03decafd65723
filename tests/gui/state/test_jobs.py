"""The newest request wins, Cancel works, and closing during a job is clean."""

import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from asyshrink_gui.progress import Cancelled
from asyshrink_gui.project import result_cache


@pytest.fixture
def held(monkeypatch):
    """Make the second method wait until it is cancelled. It then finishes all the same, as a slow call would."""
    real, started = result_cache.smooth_series, threading.Event()

    def make(series, settings, progress, earlier):
        if settings.method == "moving-average":
            started.set()
            with pytest.raises(Cancelled):
                while not threading.Event().wait(0.005):
                    progress(0.4)
        return real(series, settings, lambda _: None, earlier)

    monkeypatch.setattr(result_cache, "smooth_series", make)
    return started


def start_held_job(user, held):
    QTest.keyClick(user.panel.method, Qt.Key.Key_Down)
    user.qtbot.waitUntil(held.is_set)


def test_the_last_curve_stays_and_a_stale_one_never_shows(working, held):
    shown = []
    working.session.outcome_changed.connect(lambda: shown.append(working.result.settings.method))
    start_held_job(working, held)
    assert working.view.figure.content.outcome.result.settings.method == "auto"
    QTest.keyClick(working.panel.method, Qt.Key.Key_Down)
    working.wait()
    assert shown == ["moving-median"]


def test_progress_shows_and_cancel_stops(working, held):
    start_held_job(working, held)
    activity = working.window.status.activity
    working.qtbot.waitUntil(lambda: activity.isVisible() and activity.bar.value() == 36)
    working.click(activity.cancel)
    assert not activity.isVisible() and "cancelled" in working.notices and working.session.outcome is None


def test_closing_during_a_job_waits_for_its_thread(working, held):
    start_held_job(working, held)
    working.window.close_without_asking()
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("asyshrink")]
    working.qtbot.wait(30)
    assert working.result.settings.method == "auto"
