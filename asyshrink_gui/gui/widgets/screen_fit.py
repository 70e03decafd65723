"""Fits windows and dialogs to a small screen."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtWidgets import QDialog, QFrame, QScrollArea, QVBoxLayout, QWidget

from asyshrink_gui.gui.widgets.controls import container_for
from asyshrink_gui.gui.widgets.theme import GAP, MARGIN

_FRAME = QSize(0, 32)  # what a window manager adds


def available_size(window: QWidget) -> QSize:
    return window.screen().availableSize() - _FRAME


class FittedScrollArea(QScrollArea):
    """Its content fills it, and scrolls only where it cannot shrink any further.

    A plain scroll area gives content with wrapped text its preferred height, and so scrolls a plot that could shrink.
    """

    def __init__(self, content: QWidget) -> None:
        super().__init__()
        self._content = content
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(content)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._content.resize(self.viewport().size().expandedTo(self._content.minimumSizeHint()))
        return super().viewportEvent(event)


class Dialog(QDialog):
    """It opens no larger than the screen. Its last row, the buttons, stays in sight while the rest scrolls."""

    def setVisible(self, visible: bool) -> None:
        if visible and isinstance(box := self.layout(), QVBoxLayout):
            box.setContentsMargins(MARGIN, MARGIN, MARGIN, MARGIN)
            box.setSpacing(GAP)
            room = available_size(self)
            if self.minimumSizeHint().boundedTo(room) != self.minimumSizeHint():
                _scroll_all_but_last(box)
                self.resize(room)
            elif self.size().boundedTo(room) != self.size() and self.testAttribute(Qt.WidgetAttribute.WA_Resized):
                self.resize(self.size().boundedTo(room))
        super().setVisible(visible)


def _scroll_all_but_last(box: QVBoxLayout) -> None:
    inner = QVBoxLayout()
    while box.count() > 1:
        stretch, item = box.stretch(0), box.takeAt(0)
        assert item is not None
        if (widget := item.widget()) is not None:
            inner.addWidget(widget, stretch)
        elif (layout := item.layout()) is not None:
            inner.addLayout(layout, stretch)
    box.insertWidget(0, FittedScrollArea(container_for(inner)), 1)
