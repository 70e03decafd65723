"""Starting the app."""

import gc
import importlib
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from asyshrink_gui.gui.dialogs.error_dialog import ErrorReporter
from asyshrink_gui.gui.shell.main_window import MainWindow
from asyshrink_gui.gui.state.preferences import Preferences, user_folder
from asyshrink_gui.gui.views.catalogue import SIGNAL
from asyshrink_gui.gui.widgets.language import install_language
from asyshrink_gui.gui.widgets.theme import apply_palette, apply_style_sheet, apply_theme
from asyshrink_gui.resources import resource
from asyshrink_gui.version import __version__

# Painting re-enters Python hundreds of times, and each time waits this long for a busy worker.
_SWITCH_SECONDS = 0.0002
_FIRST_PAINT_MS = 30


class Application(QApplication):
    file_opened = Signal(object)
    window: MainWindow

    def __init__(self) -> None:
        super().__init__(sys.argv)
        self.setApplicationName("AsyShrink")
        self.setApplicationVersion(__version__)
        self.setDesktopFileName("asyshrink")
        self.setWindowIcon(QIcon(str(resource("icons", "asyshrink.svg"))))

    def adopt(self, window: MainWindow) -> None:
        """Set the main window, which shows errors and opens files."""
        self.window = window
        sys.excepthook = ErrorReporter(window, window.context.preferences.folder).report
        window.replaced.connect(self.adopt)

    def event(self, event: QEvent) -> bool:
        # macOS hands over a double-clicked file as an event, not as an argument.
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_opened.emit(Path(event.file()))
            return True
        return super().event(event)


def start(files: Sequence[Path]) -> tuple[Application, MainWindow]:
    """Show the window. The files open once the event loop runs."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    application, preferences = Application(), Preferences(user_folder())
    install_language(preferences.text("language"))
    apply_palette(preferences.text("theme"))
    window = MainWindow(preferences)
    apply_style_sheet()  # only now: under a style sheet, a widget is styled anew whenever it gets a parent
    application.adopt(window)
    application.file_opened.connect(lambda path: application.window.opening.open([path]))
    application.styleHints().colorSchemeChanged.connect(
        lambda: apply_theme(preferences.text("theme")), Qt.ConnectionType.QueuedConnection
    )
    window.show()

    def finish_starting() -> None:
        window.tabs.view(SIGNAL)
        importlib.import_module("scipy.special")  # the first result needs it, but the first paint does not
        gc.freeze()  # a full collection of all that is loaded by now would be a visible stall
        window.opening.open(files)

    QTimer.singleShot(_FIRST_PAINT_MS, window, finish_starting)
    return application, window


def run(files: Sequence[Path]) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    application, _ = start(files)
    status = application.exec()
    application.window.close_without_asking()
    return status
