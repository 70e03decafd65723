"""A small picture of some curves, with no axes: enough to tell two readings of a file apart."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.gui.widgets.controls import with_tooltip
from asyshrink_gui.gui.widgets.theme import current_colours

_HEIGHT, _NARROWEST, _MARGIN = 64, 130, 5
_MAX_POINTS = 300


@dataclass(frozen=True, eq=False)
class Picture:
    description: str
    curves: tuple[Floats, ...]  # each holds its points as rows of x and y, scaled to run from 0 to 1

    @classmethod
    def of(cls, description: str, series: Iterable[tuple[AnyArray, Floats]]) -> "Picture":
        # An odd stride keeps the saw of two series that take turns.
        strided = ((x[:: (stride := len(y) // _MAX_POINTS | 1)], y[::stride]) for x, y in series)
        curves = [np.column_stack([x.astype(float), y])[np.isfinite(y)] for x, y in strided]
        points = np.concatenate(curves)
        if not len(points):
            return cls(description, ())
        low, span = points.min(axis=0), np.ptp(points, axis=0)
        return cls(description, tuple((curve - low) / np.where(span > 0, span, 1) for curve in curves))


class Sketch(QWidget):
    clicked = Signal()

    def __init__(self, picture: Picture) -> None:
        super().__init__()
        self.picture = picture
        with_tooltip(self, picture.description, picture.description)
        self.setFixedHeight(_HEIGHT)
        self.setMinimumWidth(_NARROWEST)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.rect().contains(event.position().toPoint()):
            self.clicked.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = current_colours()
        size = np.array([self.width(), self.height()]) - 2 * _MARGIN
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.line))
            painter.setBrush(QColor(colours.background))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            for place, curve in enumerate(self.picture.curves):
                painter.setPen(QPen(QColor(colours.curves[place % len(colours.curves)]), 1))
                pixels = _MARGIN + np.abs(curve - [0, 1]) * size  # the screen's y runs downwards
                painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in pixels.tolist()]))
