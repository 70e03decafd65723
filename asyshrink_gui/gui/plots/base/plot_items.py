"""Plot items that draw a trace. Each keeps one pyqtgraph item, and fills it with the part that is in view."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.gui.plots.base.figure import CURVE_WIDTH, faded
from asyshrink_gui.gui.state.traces import Slice, Trace

_FEW_STEMS = _FEW_MARKS = 100
_COLUMNS_PER_DOT = 4
_DENSE_POINTS_PER_COLUMN = 8  # points in a column
_CROWDED_TRAVEL, _CROWDED_OPACITY = 40, 0.6  # how many times its own height the curve goes up and down
_DATA_DEPTH = -1.5
_DECADES_BELOW = 20
_TICK_HEIGHT = 0.025  # of the plot, which is less than the margin under the lowest value
_WIDEST_BAND_SHOWN = 4  # times its usual width


def to_axis_units(values: ArrayLike, logarithmic: bool) -> Floats:
    """Return where values lie along an axis. A logarithmic one has no place for those that are not positive."""
    given: Floats = np.asarray(values, dtype=float)
    return np.log10(given, out=np.full(given.shape, np.nan), where=given > 0) if logarithmic else given


class Viewport(NamedTuple):
    left: float  # in the data's units
    right: float
    columns: int
    on_paper: bool
    log_x: bool = False
    log_y: bool = False

    def part_of(self, trace: Trace) -> Slice:
        """Return the part in view, as places along the axes."""
        x, low, high, reduced = trace.between(self.left, self.right, self.columns, self.log_x)
        if self.log_x:
            x, low, high = x[x > 0], low[x > 0], high[x > 0]
        return Slice(
            to_axis_units(x, self.log_x), to_axis_units(low, self.log_y), to_axis_units(high, self.log_y), reduced
        )

    def is_dense(self, trace: Trace) -> bool:
        return trace.count_between(self.left, self.right) > _DENSE_POINTS_PER_COLUMN * self.columns

    def holds(self, places: Floats) -> Bools:
        left, right = to_axis_units([self.left, self.right], self.log_x)
        return np.asarray((places >= left) & (places <= right))

    def breaks_of(self, trace: Trace) -> Floats:
        return to_axis_units(trace.breaks[trace.breaks > 0], True) if self.log_x else trace.breaks


class TraceItem(Protocol):
    item: Any

    def show(self, viewport: Viewport) -> list[Floats]:
        """Draw what is in the viewport. Return the values that the y range must include."""


class Overlay(Protocol):
    def place(self, viewport: Viewport, view: Any) -> None:
        """Draw what depends on the y range, which the traces have set by now."""


class Line:
    def __init__(self, trace: Trace, pen: QPen, crowded: bool = False) -> None:
        self.trace, self.item, self._crowded = trace, pg.PlotCurveItem(pen=pen), crowded
        # Qt strokes a thick, jagged path a hundred times slower than its separate segments.
        if pen.style() == Qt.PenStyle.SolidLine and pen.widthF() > 1:
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            self.item.setPen(pen)
            self.item.setSegmentedLineMode("on")

    def show(self, viewport: Viewport) -> list[Floats]:
        part = viewport.part_of(self.trace)
        fast = (self._crowded or (len(self.trace.x) > 50 * viewport.columns and part.reduced)) and not viewport.on_paper
        x, y, joined = _vertices(self.trace, part, viewport, fast)
        self.item.setData(x, y, connect=joined, antialias=not fast, skipFiniteCheck=True)
        return _heights(self.trace, part, viewport)


class ThinLines:
    """Many thin lines in one item, since each item is slow to make and to remove."""

    def __init__(self, traces: list[Trace], pen: QPen) -> None:
        self.traces, self.item = traces, pg.PlotCurveItem(pen=pen)

    def show(self, viewport: Viewport) -> list[Floats]:
        shown = [(trace, viewport.part_of(trace), viewport) for trace in self.traces]
        x, y, joined = map(
            np.concatenate, zip(*(_vertices(*each, not viewport.on_paper) for each in shown), strict=True)
        )
        self.item.setData(x, y, connect=joined, antialias=viewport.on_paper, skipFiniteCheck=True)
        return [heights for each in shown for heights in _heights(*each)]


def _vertices(trace: Trace, part: Slice, viewport: Viewport, fast: bool) -> tuple[Floats, Floats, Bools]:
    """Return x, y, and whether each is joined to the next."""
    x, y = part.x, part.low
    if part.reduced:
        if fast and not viewport.log_x:  # without antialiasing, uneven steps would leave blank columns
            step = (viewport.right - viewport.left) / (viewport.columns - 1)
            x = viewport.left + step * np.ceil((x - viewport.left) / step)
        low = np.fmin(part.low, part.high)
        rising = np.diff(low + part.high, append=np.inf) >= 0
        ends = np.where(rising, [low, part.high], [part.high, low])
        x, y = np.repeat(x, 2), ends.T.ravel()
    known, breaks = np.isfinite(y), viewport.breaks_of(trace)
    if known.all() and not len(breaks):
        return x, y, np.arange(len(x)) < len(x) - 1
    x, y = x[known], y[known]
    # A missing value leaves a hole, but a lone value between two holes would not show at all.
    joined = np.diff(np.flatnonzero(known), append=-1) == 1
    lone = ~joined & ~np.roll(joined, 1)
    joined |= lone | np.roll(lone, -1)
    return x, y, joined & (np.diff(np.searchsorted(breaks, x, "right"), append=-1) == 0)


def _heights(trace: Trace, part: Slice, viewport: Viewport) -> list[Floats]:
    seen = viewport.holds(part.x) if trace.path is not None else slice(None)
    return [part.low[seen], part.high[seen]]


class DataLine(Line):
    """Where its points crowd into a solid area it pales, so that the curve and the band still stand out."""

    def __init__(self, trace: Trace, pen: QPen, pale: QPen) -> None:
        super().__init__(trace, pen)
        self._pens, self._dense = (pen, pale), False
        self.item.setZValue(_DATA_DEPTH)

    def show(self, viewport: Viewport) -> list[Floats]:
        if self._dense != viewport.is_dense(self.trace):
            self._dense = not self._dense
            self.item.setPen(self._pens[self._dense])
        return super().show(viewport)


class CurveLine(Line):
    """Where it goes up and down within a column it would paint over the data, so it turns thin and translucent."""

    def __init__(self, trace: Trace, pen: QPen) -> None:
        super().__init__(trace, pen)
        thin = QPen(pen)
        thin.setColor(faded(pen.color().name(), _CROWDED_OPACITY))
        thin.setWidthF(pen.widthF() / CURVE_WIDTH)
        self._pens, self._is_crowded = (pen, thin), False

    def show(self, viewport: Viewport) -> list[Floats]:
        low, high = heights = super().show(viewport)
        ends = np.column_stack([low, high]).ravel()
        ends = ends[np.isfinite(ends)]
        travel = np.abs(np.diff(ends)).sum() / (np.ptp(ends) or 1) if len(ends) else 0
        if self._is_crowded != (travel > _CROWDED_TRAVEL):
            self._is_crowded = not self._is_crowded
            self.item.setPen(self._pens[self._is_crowded])
        return heights


class ShadedBand:
    def __init__(self, trace: Trace, colour: str) -> None:
        self.trace, self.item = trace, pg.QtWidgets.QGraphicsPathItem()
        self.item.setPen(pg.mkPen(None))
        self.item.setBrush(faded(colour, 0.25))

    def show(self, viewport: Viewport) -> list[Floats]:
        part, path = viewport.part_of(self.trace), pg.QtGui.QPainterPath()
        # Solid data would hide it. It is translucent, so it still reads as lying behind.
        self.item.setZValue(_DATA_DEPTH + (0.25 if viewport.is_dense(self.trace) else -0.5))
        drawn = np.isfinite(part.high)
        x, low, high = part.x[drawn], part.low[drawn], part.high[drawn]
        # On a logarithmic axis, a band that reaches zero runs out at the bottom.
        floor = np.where(np.isnan(low), high - _DECADES_BELOW, low)
        for rows in np.split(np.arange(len(x)), np.unique(np.searchsorted(x, viewport.breaks_of(self.trace)))):
            if len(rows) > 1:
                outline = (np.r_[x[rows], x[rows][::-1]], np.r_[floor[rows], high[rows][::-1]])
                path.addPath(pg.arrayToQPath(*outline, finiteCheck=False))
        path.setFillRule(Qt.FillRule.WindingFill)  # the band of a loop crosses itself
        self.item.setPath(path)
        widths = high - floor
        # Across a long gap the band grows so wide that making room for it would flatten the curve.
        usual = widths <= _WIDEST_BAND_SHOWN * (np.median(widths) if len(widths) else 0)
        usual &= viewport.holds(x) | (self.trace.path is None)
        return [low[usual], high[usual]]


class ErrorBarLines:
    """An upright line through each point. Where they crowd, one for each column, and paler."""

    def __init__(self, trace: Trace, pen: QPen, pale: QPen) -> None:
        self._trace, self._pens, self.item = trace, (pen, pale), pg.PlotCurveItem()
        self.item.setZValue(_DATA_DEPTH - 1)

    def show(self, viewport: Viewport) -> list[Floats]:
        x, low, high, _ = viewport.part_of(self._trace)
        crowded, drawn = len(x) * _COLUMNS_PER_DOT > viewport.columns, np.isfinite(high)
        low = np.where(np.isnan(low), high - _DECADES_BELOW, low)
        self.item.setPen(self._pens[crowded])
        self.item.setData(np.repeat(x[drawn], 2), np.column_stack([low, high])[drawn].ravel(), connect="pairs")
        return [] if crowded else [viewport.part_of(self._trace).low, high]


class Marks:
    def __init__(self, trace: Trace, pen: QPen, symbol: str, in_view_range: bool = False) -> None:
        """With `in_view_range` the plot is made tall enough for the marks."""
        self._in_view_range = in_view_range
        few = len(trace.x) < _FEW_MARKS
        self._trace, self.item = trace, pg.ScatterPlotItem(symbol=symbol, size=6 if few else 3, pen=pen, brush=None)
        self.item.setZValue(1 if few else -1)  # many would hide the curve
        self._axes: tuple[bool, bool] | None = None

    def show(self, viewport: Viewport) -> list[Floats]:
        if self._axes != (viewport.log_x, viewport.log_y):
            self._axes = viewport.log_x, viewport.log_y
            x, y = to_axis_units(self._trace.x, viewport.log_x), to_axis_units(self._trace.low, viewport.log_y)
            self.item.setData(x[np.isfinite(x + y)], y[np.isfinite(x + y)])
        return [viewport.part_of(self._trace).low, viewport.part_of(self._trace).high] if self._in_view_range else []


class Ticks:
    """A short upright line for each point along the bottom of the plot, where it hides no curve."""

    def __init__(self, trace: Trace, pen: QPen) -> None:
        self._trace, self.item = trace, pg.PlotCurveItem(pen=pen)
        self.item.setZValue(-1)

    def place(self, viewport: Viewport, view: Any) -> None:
        x, (bottom, top) = viewport.part_of(self._trace).x, view.viewRange()[1]
        ends = bottom, bottom + _TICK_HEIGHT * (top - bottom)
        self.item.setData(np.repeat(x, 2), np.tile(ends, len(x)), connect="pairs")


class Dots:
    """The points of a line, while so few are in sight that each can be told from the next."""

    def __init__(self, trace: Trace, colour: str) -> None:
        self._trace, self.item = trace, pg.ScatterPlotItem(size=4, pen=None, brush=pg.mkBrush(colour))
        self.item.setZValue(_DATA_DEPTH)

    def show(self, viewport: Viewport) -> list[Floats]:
        x: Floats = np.empty(0)
        y = x
        if (
            not viewport.on_paper
            and self._trace.count_between(viewport.left, viewport.right) * _COLUMNS_PER_DOT < viewport.columns
        ):
            x, y, _, _ = viewport.part_of(self._trace)
        if len(x) or len(self.item.data):
            self.item.setData(x[np.isfinite(y)], y[np.isfinite(y)])
        return []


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

    def show(self, viewport: Viewport) -> list[Floats]:
        x, y = [np.empty(0)], [np.empty(0)]
        for row, trace in enumerate(self._traces):
            if (trace.count_between(viewport.left, viewport.right) < _FEW_STEMS) == self._few:
                part = viewport.part_of(trace)
                ends = np.column_stack([np.minimum(part.low, 0), np.maximum(part.high, 0)])
                drawn = ends[:, 1] - ends[:, 0] > 1e-3
                x.append(np.repeat(part.x[drawn], 2))
                y.append(ends[drawn].ravel() - row)
        self.item.setData(np.concatenate(x), np.concatenate(y), connect="pairs")
        return []


class Baselines:
    def __init__(self, count: int, pen: QPen) -> None:
        self._count, self.item = count, pg.PlotCurveItem(pen=pen)

    def show(self, viewport: Viewport) -> list[Floats]:
        heights = np.repeat(-np.arange(float(self._count)), 2)
        self.item.setData(
            np.tile(to_axis_units([viewport.left, viewport.right], viewport.log_x), self._count),
            heights,
            connect="pairs",
        )
        return []
