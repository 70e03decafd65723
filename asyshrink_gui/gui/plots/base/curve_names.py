"""The names of curves in a column to the right of their plot, each with a line to the end of its curve."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen
from PySide6.QtWidgets import QSizePolicy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.gui.plots.base.plot_items import Viewport
from asyshrink_gui.gui.state.traces import Trace

# In heights of a line of text.
_LEADER, _BEFORE_NAME, _LONGEST_NAME = 0.9, 0.2, 12


class NamedCurve(NamedTuple):
    name: str
    curve: Trace
    pen: QPen


class PlacedName(NamedTuple):
    name: str
    pen: QPen
    curve_end: float  # in pixels from the top of the plot, like the next
    middle: float


class CurveNames(pg.GraphicsWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self._curves: list[NamedCurve] = []
        self.placed: list[PlacedName] = []
        self._font, self._foreground = QFont(), QColor()
        self._view: Any = None
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.setFixedWidth(0)

    def start(self, curves: Sequence[NamedCurve], font: QFont, foreground: str) -> None:
        metrics = QFontMetricsF(font)
        longest, lead = _LONGEST_NAME * metrics.height(), (_LEADER + _BEFORE_NAME) * metrics.height()
        self._curves = [
            each._replace(name=metrics.elidedText(each.name, Qt.TextElideMode.ElideMiddle, longest)) for each in curves
        ]
        self.placed, self._font, self._foreground = [], font, QColor(foreground)
        widths = (math.ceil(lead + metrics.horizontalAdvance(each.name)) for each in self._curves)
        self.setFixedWidth(max(widths, default=0))

    def place(self, viewport: Viewport, view: Any) -> None:
        """Name the curves that end in view. Where the names do not all fit, an even choice of them stays."""
        (bottom, top), room, line = view.viewRange()[1], view.height(), QFontMetricsF(self._font).height()
        ends = []
        for each in self._curves:
            heights = viewport.part_of(each.curve).low
            heights = heights[np.isfinite(heights)]
            if len(heights) and bottom <= (end := float(heights[0 if view.xInverted() else -1])) <= top:
                ends.append(PlacedName(each.name, each.pen, room * (top - end) / (top - bottom), 0))
        ends.sort(key=lambda each: each.curve_end)
        ends = [ends[round(place)] for place in np.linspace(0, len(ends) - 1, min(len(ends), int(room / line)))]
        middles = _moved_apart(np.array([each.curve_end for each in ends]), line, room).tolist()
        self.placed = [each._replace(middle=middle) for each, middle in zip(ends, middles, strict=True)]
        self._view = view
        self.update()

    def boundingRect(self) -> QRectF:
        return QRectF(self.rect())

    def paint(self, painter: QPainter, *_: object) -> None:
        metrics = QFontMetricsF(self._font)
        line = metrics.height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._font)
        for name, pen, curve_end, middle in self.placed:
            top = self.mapFromItem(self._view, QPointF()).y()
            painter.setPen(pen)
            painter.drawLine(QPointF(0, top + curve_end), QPointF(_LEADER * line, top + middle))
            painter.setPen(self._foreground)
            painter.drawText(QPointF((_LEADER + _BEFORE_NAME) * line, top + middle - line / 2 + metrics.ascent()), name)


def _moved_apart(wanted: Floats, line: float, room: float) -> Floats:
    """Return places near these ascending ones that are at least a line apart, and lie within the room."""
    taken = line * np.arange(len(wanted))
    # Without the room that the names above take, the places only have to ascend.
    free = wanted - taken
    ascending = (np.maximum.accumulate(free) + np.minimum.accumulate(free[::-1])[::-1]) / 2
    return np.asarray(np.clip(ascending, line / 2, room - line * (len(wanted) - 0.5)) + taken)
