"""What the centre offers while nothing is open."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import QPushButton, QWidget

from asyshrink_gui.gui.kit.theme import current_colours
from asyshrink_gui.gui.kit.widgets import button, clear, column, heading, holder, label, literal, row
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.text import tr


class _DropTarget(QWidget):
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(current_colours().main), 1.5, Qt.PenStyle.DashLine))
            painter.setBrush(QColor(current_colours().background))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 10, 10)


class StartPage(QWidget):
    open_wanted = Signal()
    file_chosen = Signal(object)
    example_chosen = Signal(str)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.open = button(tr("Open a file…"), tr("Open a data file or a saved project."), self.open_wanted.emit)
        self.open.setMinimumSize(170, 36)
        title = heading(tr("Drop a file here to smooth it"), 1.6)
        kinds = label(tr("CSV and text, Excel, JCAMP-DX, EDF, WAV or MATLAB. You can also paste cells."))
        for text in (title, kinds):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        target = _DropTarget()
        target.setLayout(column(None, title, kinds, row(None, self.open, None), None))
        target.setMinimumHeight(170)
        examples = column(heading(tr("Try an example")))
        for key, example in EXAMPLES.items():
            examples.addWidget(
                self._link(tr(example.label), tr("Open this example."), partial(self.example_chosen.emit, key))
            )
        self._recent = column()
        recent = column(heading(tr("Recent files")), holder(self._recent), None)
        lists = row(examples, recent)
        examples.addStretch(1)
        lists.setSpacing(24)
        for spaced in (examples, self._recent, recent):
            spaced.setSpacing(4)
        lists.setStretch(0, 1)
        lists.setStretch(1, 1)
        page = column(target, lists)
        page.setContentsMargins(28, 24, 28, 12)
        page.setSpacing(18)
        page.setStretch(0, 1)
        self.setLayout(page)

    def showEvent(self, event: QShowEvent) -> None:
        clear(self._recent)
        files: list[Path] = self._preferences.recent_files()[: len(EXAMPLES)]
        for path in files:
            self._recent.addWidget(self._link(path.name, str(path), partial(self.file_chosen.emit, path)))
        if not files:
            self._recent.addWidget(label(tr("None yet.")))

    def _link(self, text: str, tip: str, clicked: partial[None]) -> QPushButton:
        link = button(text, tip, clicked)
        link.setText(literal(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, 270)))
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        link.setStyleSheet("text-align: left; padding: 5px 10px;")
        return link
