"""Ways to draw a trace. Each keeps one item, and fills it with the part that is in view."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from asyshrink_gui.arrays import Floats
from asyshrink_gui.gui.plots.figure import faded
from asyshrink_gui.gui.state.traces import Slice, Trace

_FEW_STEMS = 100
_WIDEST_BAND_SHOWN = 4  # times its usual width


class Sight(NamedTuple):
    left: float
    right: float
    columns: int
    on_paper: bool

    def part_of(self, trace: Trace) -> Slice:
        return trace.between(self.left, self.right, self.columns)


class Drawing(Protocol):
    item: Any

    def show(self, sight: Sight) -> list[Floats]:
        """Draw what is in sight. Return the values for which the plot must be tall enough."""


class Line:
    def __init__(self, trace: Trace, pen: QPen) -> None:
        self.trace, self.item = trace, pg.PlotCurveItem(pen=pen)
        # Qt strokes a thick, jagged path a hundred times slower than its separate segments.
        if pen.style() == Qt.PenStyle.SolidLine and pen.widthF() > 1:
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            self.item.setPen(pen)
            self.item.setSegmentedLineMode("on")

    def show(self, sight: Sight) -> list[Floats]:
        part = sight.part_of(self.trace)
        fast = len(self.trace.x) > 50 * sight.columns and part.reduced and not sight.on_paper
        x, y = part.x, part.low
        if part.reduced:
            rising = np.diff(part.low + part.high, append=np.inf) >= 0
            ends = np.where(rising, [part.low, part.high], [part.high, part.low])
            x, y = np.repeat(x, 2), ends.T.ravel()
        known = np.isfinite(y)
        x, y = x[known], y[known]
        # A missing value leaves a hole, but a lone value between two holes would not show at all.
        joined = np.diff(np.flatnonzero(known), append=-1) == 1
        lone = ~joined & ~np.roll(joined, 1)
        joined |= lone | np.roll(lone, -1)
        joined &= np.diff(np.searchsorted(self.trace.breaks, x, "right"), append=-1) == 0
        self.item.setData(x, y, connect=joined, antialias=not fast, skipFiniteCheck=True)
        return [part.low, part.high]


class Band:
    def __init__(self, trace: Trace, colour: str) -> None:
        self.trace, self.item = trace, pg.QtWidgets.QGraphicsPathItem()
        self.item.setPen(pg.mkPen(None))
        self.item.setBrush(faded(colour, 0.25))

    def show(self, sight: Sight) -> list[Floats]:
        part, path = sight.part_of(self.trace), pg.QtGui.QPainterPath()
        for rows in np.split(np.arange(len(part.x)), np.unique(np.searchsorted(part.x, self.trace.breaks))):
            if len(rows) > 1:
                outline = (np.r_[part.x[rows], part.x[rows][::-1]], np.r_[part.low[rows], part.high[rows][::-1]])
                path.addPath(pg.arrayToQPath(*outline, finiteCheck=False))
        self.item.setPath(path)
        widths = part.high - part.low
        # Across a long gap the band grows so wide that making room for it would flatten the curve.
        usual = widths <= _WIDEST_BAND_SHOWN * np.median(widths)
        return [part.low[usual], part.high[usual]]


class Stems:
    """Upright lines from a baseline for each trace, the first at 0 and each next one 1 lower.

    One item holds all the rows, as an item for each makes the window stall. An item has one pen, so the rows
    with few stems in sight, which are drawn thicker, need a second `Stems`.
    """

    def __init__(self, traces: Sequence[Trace], pen: QPen, few: bool) -> None:
        pen = QPen(pen)
        pen.setWidthF(pen.widthF() * (3 if few else 1))
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        self._traces, self._few, self.item = traces, few, pg.PlotCurveItem(pen=pen)

    def show(self, sight: Sight) -> list[Floats]:
        x, y = [np.empty(0)], [np.empty(0)]
        for row, trace in enumerate(self._traces):
            if (trace.count_between(sight.left, sight.right) < _FEW_STEMS) == self._few:
                part = sight.part_of(trace)
                ends = np.column_stack([np.minimum(part.low, 0), np.maximum(part.high, 0)])
                drawn = ends[:, 1] - ends[:, 0] > 1e-3
                x.append(np.repeat(part.x[drawn], 2))
                y.append(ends[drawn].ravel() - row)
        self.item.setData(np.concatenate(x), np.concatenate(y), connect="pairs")
        return []


class Baselines:
    def __init__(self, count: int, pen: QPen) -> None:
        self._count, self.item = count, pg.PlotCurveItem(pen=pen)

    def show(self, sight: Sight) -> list[Floats]:
        heights = np.repeat(-np.arange(float(self._count)), 2)
        self.item.setData(np.tile([sight.left, sight.right], self._count), heights, connect="pairs")
        return []
