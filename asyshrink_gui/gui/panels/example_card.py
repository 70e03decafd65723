"""An example on the start page: a button that shows it before and after."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from asyshrink_gui.gui.widgets.controls import sized, with_tooltip
from asyshrink_gui.gui.widgets.theme import CAPTION, MARGIN, current_colours
from asyshrink_gui.project.examples import Example, StackExample
from asyshrink_gui.project.examples.thumbnails import TOP, Thumbnail
from asyshrink_gui.text import tr

_PICTURE_HEIGHT = 96
_TEXT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap


class ExampleCard(QAbstractButton):
    def __init__(self, example: Example | StackExample, sketch: Thumbnail) -> None:
        super().__init__()
        self._origin, self._sketch = tr(example.origin), sketch
        self.setText(tr(example.label))
        with_tooltip(self, self.text(), tr("Open this example."))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().averageCharWidth() * 27, self.height_at(self.width()))

    def height_at(self, width: int) -> int:
        """A long name wraps, and makes the card taller."""
        metrics = self.fontMetrics()
        name = metrics.boundingRect(0, 0, width - 2 * MARGIN, 0, _TEXT, self.text())
        return _PICTURE_HEIGHT + name.height() + metrics.height() + 3 * MARGIN - 2

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, inside = current_colours(), QRectF(self.rect()).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.main if self.underMouse() or self.hasFocus() else colours.line))
            painter.setBrush(QColor(colours.selected if self.isDown() else colours.background))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)
            half = QRectF(inside.left(), inside.top(), inside.width(), _PICTURE_HEIGHT / 2)
            _draw(painter, self._sketch.before, half, colours.data)
            _draw(painter, self._sketch.after, half.translated(0, half.height()), colours.main)
            words = inside.adjusted(0, _PICTURE_HEIGHT + MARGIN - 2, 0, MARGIN)
            painter.setPen(QColor(colours.foreground))
            painter.drawText(words, _TEXT, self.text())
            below = painter.boundingRect(words, _TEXT, self.text()).height() + 2
            painter.setFont(sized(self.font(), CAPTION))
            painter.setPen(QColor(colours.muted))
            painter.drawText(words.adjusted(0, below, 0, 0), _TEXT, self._origin)


def _draw(painter: QPainter, heights: bytes, box: QRectF, colour: str) -> None:
    left, bottom, step, rise = box.left(), box.bottom(), box.width() / (len(heights) - 1), box.height() / TOP
    painter.setPen(QPen(QColor(colour), 1))
    painter.drawPolyline([QPointF(left + place * step, bottom - each * rise) for place, each in enumerate(heights)])
