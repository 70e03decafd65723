"""A part of the side panel that folds away."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QToolButton, QVBoxLayout, QWidget

from asyshrink_gui.gui.kit.widgets import Part, column, described, holder


class Section(QWidget):
    def __init__(self, title: str, tip: str, *parts: Part, unfolded: bool = False) -> None:
        super().__init__()
        self.header = described(QToolButton(), title, tip)
        self.header.setText(title)
        self.header.setAutoRaise(True)
        self.header.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        font = self.header.font()
        font.setBold(True)
        self.header.setFont(font)
        self.header.setIconSize(self.header.iconSize() * 0.7)
        content = column(*parts)
        self.body = holder(content)
        content.setContentsMargins(6, 0, 0, 6)
        box = QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(2)
        box.addWidget(self.header)
        box.addWidget(self.body)
        self.header.clicked.connect(lambda: self.unfold(self.body.isHidden()))
        self.unfold(unfolded)

    def unfold(self, unfolded: bool = True) -> None:
        self.body.setVisible(unfolded)
        self.header.setArrowType(Qt.ArrowType.DownArrow if unfolded else Qt.ArrowType.RightArrow)
