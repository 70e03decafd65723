"""The data, its smoothed curve and band, and the residuals."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Signal

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.gui.kit.typed import place_text
from asyshrink_gui.gui.plots.along_x import AlongX, SeriesContent, series_label
from asyshrink_gui.gui.plots.figure import faded
from asyshrink_gui.gui.plots.lines import Band, Line
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.text import number, tr


@dataclass(frozen=True, eq=False)
class SignalContent(SeriesContent):
    outcome: Outcome | None
    used: tuple[float, float] | None = None  # the range to use


class SignalFigure(AlongX[SignalContent]):
    pointed = Signal(str)  # the read-out under the pointer
    range_dragged = Signal(float, float)

    def __init__(self) -> None:
        super().__init__(
            tr("Plot of the series"),
            tr("Scroll to zoom, drag to move, double-click to see everything. The arrow keys do the same."),
        )
        self.add_legend(0, columns=5)
        self.main, self.residuals = self.add_strip(1, stretch=4), self.add_strip(2, stretch=1)
        self.region: Any = None
        self._cursor = pg.InfiniteLine()
        self.scene().sigMouseMoved.connect(self._point)

    def draw(self, content: SignalContent) -> None:
        outcome, colours = content.outcome, self.colours
        returns = outcome.returns if outcome else None
        self.label_axes(self.main, "", tr("Return (%)") if returns else series_label(content.series))
        self.residuals.getAxis("left").setLabel(tr("Removed"))
        grey = self.pen(colours.data)
        self.add_line(self.main, Line(returns or content.data, grey))
        self.name_in_legend(tr("Data"), grey)
        if outcome is not None:
            self._draw_outcome(outcome)
        self.region = None
        if content.used is not None and not self._on_paper:
            self._draw_range(content.used)
        self._cursor.setPen(faded(colours.ink, 0.35))
        self._cursor.hide()
        self.main.addItem(self._cursor, ignoreBounds=True)

    def _draw_outcome(self, outcome: Outcome) -> None:
        colours = self.colours
        self.name_in_legend(tr("Smoothed"), self.curve_pen(0))
        if outcome.band is not None:
            self.add_line(self.main, Band(outcome.band, colours.main))
            share = number(100 * (outcome.result.settings.band or 0))
            self.name_in_legend(tr("{share}% band", share=share), self.pen(faded(colours.main, 0.25), width=7))
        self.add_line(self.main, Line(outcome.smoothed, self.curve_pen(0, 1.6)))
        self.add_line(self.residuals, Line(outcome.residual, self.pen(colours.data)))
        self.residuals.addItem(pg.InfiniteLine(0, angle=0, pen=self.pen(faded(colours.ink, 0.6))), ignoreBounds=True)
        self._draw_marks(outcome.filled, tr("Filled gap"), "o")
        self._draw_marks(outcome.outliers, tr("Spike left out"), "t")

    def _draw_marks(self, marks: Trace | None, name: str, symbol: str) -> None:
        if marks is not None:
            pen, few = self.pen(self.colours.accent, width=1.3), len(marks.x) < 100
            dots = pg.ScatterPlotItem(marks.x, marks.low, symbol=symbol, size=6 if few else 3, pen=pen, brush=None)
            dots.setZValue(1 if few else -1)  # many would hide the curve
            self.main.addItem(dots)
            self.name_in_legend(name, pen, symbol)

    def _draw_range(self, used: tuple[float, float]) -> None:
        edge = self.pen(self.colours.accent, width=2)
        self.region = pg.LinearRegionItem(
            used, brush=faded(self.colours.accent, 0.06), pen=edge, hoverPen=self.pen(self.colours.accent, width=5)
        )
        # Only the edges move, so that dragging inside the range still pans.
        self.region.movable = False
        for line in self.region.lines:
            line.addMarker("<|>", 0.95, 9)
        self.region.sigRegionChangeFinished.connect(lambda region: self.range_dragged.emit(*region.getRegion()))
        self.main.addItem(self.region, ignoreBounds=True)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._cursor.hide()
        self.pointed.emit("")

    def _point(self, position: QPointF) -> None:
        if self.content is None:
            return
        outcome = self.content.outcome
        data = (outcome and outcome.returns) or self.content.data
        row = data.nearest(self.main.vb.mapSceneToView(position).x())
        place, value = float(data.x[row]), float(data.low[row])
        parts = [place_text(place, is_dated(self.content.series.x))]
        parts.append(tr("missing") if np.isnan(value) else tr("data {value}", value=number(value, 7)))
        if outcome is not None and outcome.smoothed.x[row := outcome.smoothed.nearest(place)] == place:
            parts.append(tr("smoothed {value}", value=number(float(outcome.smoothed.low[row]), 7)))
        self._cursor.setPos(place)
        self._cursor.show()
        self.pointed.emit(" · ".join(parts))
