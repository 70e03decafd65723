"""Take the manual's pictures from the real window, and redraw the start page's.

It needs a screen of at least 1366 × 900, real or Xvfb.
"""

import os
import tempfile
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from asyshrink_gui.gui.commands.results import keep_copy
from asyshrink_gui.gui.shell.application import Application
from asyshrink_gui.gui.shell.main_window import MainWindow
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.views import catalogue
from asyshrink_gui.gui.widgets.jobs import JobQueue
from asyshrink_gui.gui.widgets.language import LANGUAGES, install_language
from asyshrink_gui.gui.widgets.theme import apply_theme
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.examples.thumbnails import store_thumbnails
from asyshrink_gui.project.model import Project

ROOT = Path(__file__).resolve().parents[1]
GUIDE_SIZE = (1000, 600)


class Studio:
    def __init__(self, language: str) -> None:
        install_language(language)
        self.folder = ROOT / "resources" / "help" / language
        self.window = MainWindow(Preferences(Path("preferences", language).absolute()))
        self.window.show()

    def open(self, example: str, tab: int = catalogue.SIGNAL, **settings: object) -> None:
        self.window.session.start_over(Project())
        self.window.opening.example(example)
        self.window.session.adjust("", **settings)
        self.window.tabs.setCurrentIndex(tab)

    def settle(self) -> None:
        """Wait until nothing is being computed."""
        loop, timer = QEventLoop(), QTimer(interval=400)
        timer.timeout.connect(
            lambda: any(job_queue.current for job_queue in self.window.findChildren(JobQueue)) or loop.quit()
        )
        timer.start()
        loop.exec()

    def take(self, name: str | Path, part: QWidget | None = None) -> None:
        self.settle()
        path = name if isinstance(name, Path) else self.folder / f"{name}.png"
        if not (part or self.window.tabs).grab().save(str(path)):
            raise OSError(f"{path} was not written")


def front_page(studio: Studio) -> None:
    studio.window.resize(1280, 720)
    studio.open("spectrum")
    studio.window.opening.example("visits")
    studio.window.opening.example("hum")
    studio.take(ROOT / "docs" / "window.png", studio.window)


def jobs(studio: Studio) -> None:
    studio.open("spectrum", glitches=True, baseline="peaks")
    studio.take("spectrum")
    studio.open("spectrum", glitches=True, peaks=True)
    studio.take("peaks")
    studio.open("hum")
    studio.take("hum")
    studio.open("visits", pattern="weekly")
    studio.take("visits")
    studio.open("reaction", catalogue.STACK)
    studio.take("stack")


def batch(studio: Studio) -> None:
    """The folder's path is relative, so that the picture shows nothing of this computer."""
    shift, counts, _ = EXAMPLES["spectrum"].values()
    folder = Path("raman")
    folder.mkdir(exist_ok=True)
    np.savetxt(folder / "1.csv", np.c_[shift, counts], "%g", ",", header="cm-1,Raman", comments="")
    studio.open("spectrum", glitches=True)
    studio.window.show_tool("batch")
    dialog = studio.window.tools["batch"]
    dialog.add([folder])
    dialog.folder.setText("raman/smoothed")
    dialog.resize(760, 660)
    studio.settle()
    studio.take("batch", dialog)
    dialog.reject()


def figure(studio: Studio) -> None:
    def take_and_close() -> None:
        dialog = QApplication.activeModalWidget()
        dialog.resize(860, 440)
        studio.take("figure", dialog)
        dialog.close()

    studio.open("spectrum", glitches=True)
    studio.settle()
    QTimer.singleShot(800, take_and_close)
    studio.window.menus.actions["plot"].trigger()


def views(studio: Studio) -> None:
    studio.open("hum", catalogue.SPECTRUM)
    studio.take("frequencies")
    for tab, name in ((catalogue.COEFFICIENTS, "coefficients"), (catalogue.RULE, "rule")):
        studio.open("blocks", tab, method="beta")
        studio.take(name)
    studio.open("blocks", catalogue.COMPARE)
    keep_copy(studio.window.session)
    studio.window.session.adjust("", method="savitzky-golay")
    studio.take("compare")


def illustrate(language: str) -> None:
    studio = Studio(language)
    if language == "en":
        front_page(studio)
    studio.window.docks.series.close()
    studio.window.resize(*GUIDE_SIZE)
    for pictures in (jobs, batch, figure, views):
        pictures(studio)
    studio.window.close_without_asking()


def main() -> None:
    store_thumbnails()
    application = Application()
    application.setQuitOnLastWindowClosed(False)
    apply_theme("light")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for language in LANGUAGES:
            illustrate(language)
        os.chdir(ROOT)


if __name__ == "__main__":
    main()
