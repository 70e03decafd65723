"""What happens on an error that nobody foresaw: it is logged and shown, and the work goes on."""

import contextlib
import logging
import logging.handlers
import platform
import traceback
from functools import partial
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from asyshrink_gui.gui.widgets.controls import button, column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.screen_fit import Dialog
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__

_LOG_BYTES = 500_000


class ErrorDialog(Dialog):
    def __init__(self, parent: QWidget, log: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Unexpected error"))
        self.details = with_tooltip(QPlainTextEdit(), tr("Details"), tr("What a programmer needs to find the fault."))
        self.details.setReadOnly(True)
        self.details.setTabChangesFocus(True)
        text = tr(
            "Something went wrong, but your work is intact. If you report this, please include the details. "
            "They are also in {path}.",
            path=log,
        )
        copy = button(tr("Copy details"), tr("Copy the details to the clipboard."), self._copy)
        close = button(tr("Close"), tr("Close this window."), self.reject)
        self.setLayout(column(label(text), self.details, row(None, copy, close)))
        self.resize(640, 380)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(self.details.toPlainText())


class ErrorReporter(QObject):
    """Its `report` is meant for `sys.excepthook`, and can be called from any thread."""

    _caught = Signal(str)

    def __init__(self, window: QWidget, folder: Path) -> None:
        super().__init__(window)
        self._window, self.log = window, folder / "asyshrink.log"
        self._dialog: ErrorDialog | None = None
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        with contextlib.suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
        self.handler = logging.handlers.RotatingFileHandler(self.log, "a", _LOG_BYTES, 1, "utf-8", delay=True)
        self.handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        logger = logging.getLogger("asyshrink_gui")
        logger.addHandler(self.handler)
        window.destroyed.connect(partial(logger.removeHandler, self.handler))

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = (
            f"AsyShrink {__version__}, {platform.platform()}\n{''.join(traceback.format_exception(kind, error, trace))}"
        )
        with contextlib.suppress(OSError):
            logging.getLogger(__name__).error(details)
        self._caught.emit(details)

    def _show(self, details: str) -> None:
        self._dialog = self._dialog or ErrorDialog(self._window, self.log)
        self._dialog.details.setPlainText(details)
        self._dialog.show()
