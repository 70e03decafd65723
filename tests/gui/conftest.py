import pickle
import threading

import numpy as np
import pytest
from PySide6.QtCore import QCoreApplication, QEvent

from asyshrink_gui.core.methods.automatic import whole
from asyshrink_gui.gui.shell.application import Application
from asyshrink_gui.gui.shell.main_window import MainWindow
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.widgets.language import install_language
from asyshrink_gui.gui.widgets.theme import apply_theme
from asyshrink_gui.text import install_translator
from tests.gui.user import User, visible_windows


@pytest.fixture(scope="session")
def qapp_cls():
    return lambda arguments: Application()


@pytest.fixture(scope="session")
def known_fits():
    return {}


@pytest.fixture(autouse=True)
def network_runs_once_for_each_input(known_fits, monkeypatch):
    """Most tests of the window smooth the same file. The network is deterministic, as its own tests show."""
    smooth_segment = whole.smooth_segment

    def remembered(values, weights, request, progress):
        if len(values) > 5000:  # long series are there to test progress and Cancel
            return smooth_segment(values, weights, request, progress)
        key = pickle.dumps((values, weights, request))
        if key not in known_fits:
            known_fits[key] = smooth_segment(values, weights, request, progress)
        return known_fits[key]

    monkeypatch.setattr(whole, "smooth_segment", remembered)


@pytest.fixture
def launch(qtbot, tmp_path):
    """Start windows that share one preferences folder. No thread or window may outlive the test."""
    windows = []
    install_language("en")

    def adopt(window):
        windows.append(window)
        window.replaced.connect(lambda heir: (windows.remove(window), adopt(heir)))

    def start():
        apply_theme("system")
        adopt(MainWindow(Preferences(tmp_path / "preferences")))
        windows[-1].show()
        windows[-1].resize(1280, 690)
        windows[-1].activateWindow()
        qtbot.waitUntil(windows[-1].isActiveWindow)
        return User(qtbot, windows[-1])

    yield start
    for window in windows:
        window.close_without_asking()
        window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    apply_theme("system")
    install_language("en")
    install_translator(str)
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("asyshrink")]
    assert not visible_windows()


@pytest.fixture
def user(launch):
    return launch()


@pytest.fixture
def working(user, prices):
    """A user who has dropped the price file on the window."""
    user.drop(prices)
    return user


@pytest.fixture
def table_file(tmp_path):
    def write(columns, name="table.csv"):
        path = tmp_path / name
        rows = np.column_stack(list(columns.values()))
        np.savetxt(path, rows, "%.9g", ",", header=",".join(columns), comments="", encoding="utf-8")
        return path

    return write
