"""Small building blocks. Each control gets a tooltip and an accessible name, and text stays text."""

import html
from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from asyshrink_gui.gui.widgets.theme import current_colours

_Widget = TypeVar("_Widget", bound=QWidget)
_Box = TypeVar("_Box", bound=QBoxLayout)
_BOX_EDGES, _POPUP_EDGES = 34, 8
Part = QWidget | QLayout | None  # None is stretchy space


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so make it markup that shows the text. It also wraps then."""
    return f"<p>{html.escape(text)}</p>"


def literal(text: str) -> str:
    """Keep an ampersand in a button or a menu from becoming a shortcut."""
    return text.replace("&", "&&")


def with_tooltip(widget: _Widget, name: str, tip: str) -> _Widget:
    widget.setAccessibleName(name)
    widget.setAccessibleDescription(tip)
    widget.setToolTip(tooltip(tip))
    return widget


def label(text: str = "", wrap: bool = True) -> QLabel:
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    return widget


def with_style_role(widget: _Widget, role: str) -> _Widget:
    """Give a widget one of the roles that resources/style.qss styles."""
    widget.setProperty("role", role)
    return widget


def hint(text: str = "", wrap: bool = True) -> QLabel:
    """An explanatory label, in the muted colour."""
    return with_style_role(label(text, wrap), "muted")


class ElidedLabel(QLabel):
    """A hint on one line, which shrinks before its neighbours do and is then elided."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.setPen(QColor(current_colours().foreground if self.font().bold() else current_colours().muted))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, text)


def heading(text: str, scale: float = 1.0) -> QLabel:
    widget = label(text, wrap=False)
    widget.setFont(sized(widget.font(), scale, bold=True))
    return widget


def sized(font: QFont, scale: float, bold: bool = False) -> QFont:
    other = QFont(font)
    other.setPointSizeF(font.pointSizeF() * scale)
    other.setBold(bold)
    return other


def button(text: str, tip: str, clicked: Callable[[], object]) -> QPushButton:
    widget = with_tooltip(QPushButton(literal(text)), text, tip)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: clicked())
    return widget


def check_box(text: str, tip: str, checked: bool = False) -> QCheckBox:
    widget = with_tooltip(QCheckBox(literal(text)), text, tip)
    widget.setChecked(checked)
    return widget


class Choice(QComboBox):
    """A list of labelled values."""

    def __init__(self, name: str, tip: str, choices: Iterable[tuple[object, str]] = ()) -> None:
        super().__init__()
        with_tooltip(self, name, tip)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        self.setMaxVisibleItems(18)
        self.offer(choices)

    def offer(self, choices: Iterable[tuple[object, str]]) -> None:
        wanted = list(choices)
        if wanted != [(self.itemData(row), self.itemText(row)) for row in range(self.count())]:
            self.clear()
            for value, text in wanted:
                self.addItem(text, value)

    def choose(self, value: object) -> None:
        self.setCurrentIndex(next((row for row in range(self.count()) if self.itemData(row) == value), 0))

    def full_width(self) -> int:
        """Return the width at which the box shows any of its entries whole."""
        texts = map(self.itemText, range(self.count()))
        return max(map(self.fontMetrics().horizontalAdvance, texts), default=0) + _BOX_EDGES

    def showPopup(self) -> None:
        # The box may be narrow, but its list cuts no entry short.
        view = self.view()
        view.setMinimumWidth(view.sizeHintForColumn(0) + view.verticalScrollBar().sizeHint().width() + _POPUP_EDGES)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling a panel must not change the settings that pass under the pointer.
        event.ignore()


def row(*parts: Part) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts)


def column(*parts: Part) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts)


def container_for(layout: QLayout, margin: int = 0) -> QWidget:
    widget = QWidget()
    layout.setContentsMargins(margin, margin, margin, margin)
    widget.setLayout(layout)
    return widget


def clear(layout: QLayout) -> None:
    while (item := layout.takeAt(0)) is not None:
        if (widget := item.widget()) is not None:
            widget.hide()
            widget.deleteLater()


def _filled(box: _Box, parts: Iterable[Part]) -> _Box:
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box
