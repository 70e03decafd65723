"""A legend that flows over as many lines as its width needs."""

import math
from typing import Any, NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTransform
from PySide6.QtWidgets import QSizePolicy

# In heights of a line of text.
_SAMPLE, _BEFORE_NAME, _BETWEEN, _MARK = 1.5, 0.3, 0.9, 0.5


class _LegendEntry(NamedTuple):
    name: str
    pen: QPen
    symbol: str | None


class Legend(pg.GraphicsWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.entries: list[_LegendEntry] = []
        self._positions: list[tuple[_LegendEntry, QPointF]] = []
        self._font, self._foreground = QFont(), QColor()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def start(self, font: QFont, foreground: str) -> None:
        self.entries, self._font, self._foreground = [], font, QColor(foreground)

    def add(self, name: str, pen: QPen, symbol: str | None) -> None:
        self.entries.append(_LegendEntry(name, pen, symbol))

    def arrange(self) -> None:
        metrics, room = QFontMetricsF(self._font), self.size().width()
        height = metrics.height()
        lead, between = (_SAMPLE + _BEFORE_NAME) * height, _BETWEEN * height
        lines: list[list[tuple[_LegendEntry, float]]] = []
        used = math.inf
        for entry in self.entries:
            name = metrics.elidedText(entry.name, Qt.TextElideMode.ElideMiddle, room - lead)
            width = lead + metrics.horizontalAdvance(name)
            if used + width > room:
                lines.append([])
                used = 0
            lines[-1].append((entry._replace(name=name), width + between))
            used += width + between
        self._positions = []
        for row, line in enumerate(lines):
            left = (room + between - sum(width for _, width in line)) / 2
            for entry, width in line:
                self._positions.append((entry, QPointF(left, row * height)))
                left += width
        self.setFixedHeight(math.ceil(len(lines) * height))
        self.update()

    def resizeEvent(self, event: Any) -> None:
        self.arrange()

    def boundingRect(self) -> QRectF:
        return QRectF(self.rect())

    def paint(self, painter: QPainter, *_: object) -> None:
        metrics = QFontMetricsF(self._font)
        height = metrics.height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._font)
        for (name, pen, symbol), corner in self._positions:
            middle, half = corner + QPointF(_SAMPLE * height / 2, height / 2), QPointF(_SAMPLE * height / 2, 0)
            flat = QPen(pen)
            flat.setCapStyle(Qt.PenCapStyle.FlatCap)
            painter.setPen(flat)
            if symbol is None:
                painter.drawLine(middle - half, middle + half)
            else:
                placing = QTransform(_MARK * height, 0, 0, _MARK * height, middle.x(), middle.y())
                painter.drawPath(placing.map(pg.graphicsItems.ScatterPlotItem.Symbols[symbol]))
            painter.setPen(self._foreground)
            painter.drawText(corner + QPointF((_SAMPLE + _BEFORE_NAME) * height, metrics.ascent()), name)
