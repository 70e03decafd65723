"""A part of the side panel that folds away."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QToolButton, QVBoxLayout, QWidget

from asyshrink_gui.gui.widgets.controls import Part, column, container_for, with_tooltip
from asyshrink_gui.gui.widgets.theme import GAP, current_colours
from asyshrink_gui.resources import resource


def chevron(unfolded: bool) -> QIcon:
    return QIcon(str(resource("icons", "down.svg" if unfolded else "right.svg")))


class Section(QWidget):
    def __init__(self, title: str, tip: str, *parts: Part, unfolded: bool = False) -> None:
        super().__init__()
        self.header = with_tooltip(QToolButton(), title, tip)
        self.header.setText(title)
        self.header.setProperty("role", "section")
        self.header.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.header.setIconSize(QSize(13, 13))
        content = column(*parts)
        self.body = container_for(content)
        content.setContentsMargins(0, 2, 0, GAP // 2)
        box = QVBoxLayout(self)
        box.setContentsMargins(0, GAP - 1, 0, 0)
        box.setSpacing(2)
        box.addWidget(self.header)
        box.addWidget(self.body)
        self.header.clicked.connect(lambda: self.unfold(self.body.isHidden()))
        self.unfold(unfolded)

    def unfold(self, unfolded: bool = True) -> None:
        self.body.setVisible(unfolded)
        self.header.setIcon(chevron(unfolded))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(0, 0, self.width(), 1, QColor(current_colours().line))
