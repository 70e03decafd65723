"""Shades the area of each peak above the baseline, and outlines the fitted ones."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor, QPainterPath, QPen

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.peak import Peak
from asyshrink_gui.gui.plots.base.plot_items import Viewport, to_axis_units
from asyshrink_gui.gui.state.traces import Trace

_MAX_DRAWN = 150  # the widest of those in view; the others are hardly a pixel wide
_POINTS = 120  # for each peak


class PeakAreas:
    """Without a `baseline`, the areas stand on zero. `data` is as it is drawn."""

    def __init__(self, peaks: Sequence[Peak], data: Trace, baseline: Trace | None, pen: QPen, fill: QColor) -> None:
        spans = [(peak, peak.limits) for peak in peaks if peak.limits is not None]
        self._peaks = sorted(spans, key=lambda pair: pair[1][0] - pair[1][1])
        self._data, self._baseline, self.item = data, baseline, pg.ItemGroup()
        self.item.setZValue(-1)
        self._pen, self._fill, self.areas = pen, fill, list[pg.QtWidgets.QGraphicsPathItem]()

    def show(self, viewport: Viewport) -> list[Floats]:
        in_view = [(peak, ends) for peak, ends in self._peaks if ends[0] < viewport.right and ends[1] > viewport.left]
        while len(self.areas) < min(len(in_view), _MAX_DRAWN):
            self.areas.append(area := pg.QtWidgets.QGraphicsPathItem(self.item))
            area.setBrush(self._fill)
            area.setPen(self._pen)
        for index, area in enumerate(self.areas):
            area.setPath(self._outline(*in_view[index], viewport) if index < len(in_view) else QPainterPath())
        return []

    def _outline(self, peak: Peak, ends: tuple[float, float], viewport: Viewport) -> QPainterPath:
        margin = (viewport.right - viewport.left) / 50  # so that a cut edge stays out of sight
        first, last = max(ends[0], viewport.left - margin), min(ends[1], viewport.right + margin)
        rows = slice(
            max(int(np.searchsorted(self._data.x, first)) - 1, 0), int(np.searchsorted(self._data.x, last)) + 1
        )
        if peak.parameters:
            reach = peak.width * peak.unit / 2
            low, high = np.arcsinh((np.array([first, last]) - peak.place) / reach)
            x: Floats = peak.place + reach * np.sinh(np.linspace(low, high, _POINTS))
        else:
            inner = self._data.x[rows][1:-1]
            x = np.r_[first, inner[:: len(inner) // (4 * _POINTS) + 1], last]
        floor = np.zeros(len(x)) if self._baseline is None else _along(self._baseline, x)
        top = floor + peak.values(x) if peak.parameters else _along(self._data, x)
        x, y = to_axis_units(np.r_[x, x[::-1]], viewport.log_x), to_axis_units(np.r_[top, floor[::-1]], viewport.log_y)
        drawn = np.isfinite(x + y)
        path: QPainterPath = pg.arrayToQPath(x[drawn], y[drawn], finiteCheck=False)
        path.closeSubpath()
        return path


def _along(trace: Trace, x: Floats) -> Floats:
    rows = slice(max(int(np.searchsorted(trace.x, x[0])) - 1, 0), int(np.searchsorted(trace.x, x[-1])) + 1)
    return np.asarray(np.interp(x, trace.x[rows], trace.low[rows]))
