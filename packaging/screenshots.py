"""Take the manual's pictures from the real window. It needs a screen of at least 1280 × 900, real or Xvfb."""

import tempfile
from pathlib import Path

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QWidget

from asyshrink_gui.gui.commands.results import keep_copy
from asyshrink_gui.gui.kit.language import LANGUAGES, install_language
from asyshrink_gui.gui.kit.theme import apply_theme
from asyshrink_gui.gui.shell import tabs
from asyshrink_gui.gui.shell.application import Application
from asyshrink_gui.gui.shell.main_window import MainWindow
from asyshrink_gui.gui.state.preferences import Preferences

ROOT = Path(__file__).parents[1]


def photograph(window: MainWindow, part: QWidget, path: Path) -> None:
    """Wait until nothing is being computed, and save a part of the window."""
    loop, timer = QEventLoop(), QTimer(interval=300)
    timer.timeout.connect(lambda: any(lane.current for lane in window.session.lanes) or loop.quit())
    timer.start()
    loop.exec()
    if not part.grab().save(str(path)):
        raise OSError(f"{path} was not written")


def illustrate(language: str, preferences: Path) -> None:
    install_language(language)
    folder = ROOT / "resources" / "help" / language
    window = MainWindow(Preferences(preferences))
    session = window.session
    window.show()
    window.resize(1180, 660)
    window.opening.example("heavisine")
    window.opening.example("doppler")
    if language == "en":
        photograph(window, window, ROOT / "docs" / "window.png")
    window.resize(1160, 600)
    photograph(window, window.tabs, folder / "signal.png")
    window.opening.example("blocks")
    session.adjust("", method="beta")
    for tab, name in ((tabs.COEFFICIENTS, "coefficients"), (tabs.RULE, "rule")):
        window.tabs.setCurrentIndex(tab)
        photograph(window, window.tabs, folder / f"{name}.png")
    for method in ("universal", "auto"):
        keep_copy(session)
        session.adjust("", method=method)
    window.tabs.setCurrentIndex(tabs.COMPARE)
    photograph(window, window.tabs, folder / "compare.png")
    window.close_unasked()


def main() -> None:
    application = Application()
    application.setQuitOnLastWindowClosed(False)
    apply_theme("light")
    for language in LANGUAGES:
        with tempfile.TemporaryDirectory() as preferences:
            illustrate(language, Path(preferences))


if __name__ == "__main__":
    main()
