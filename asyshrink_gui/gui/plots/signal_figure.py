"""The data, its smoothed curve and band, and the residuals."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Signal

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.gui.kit.typed import place_text
from asyshrink_gui.gui.plots.base.along_x import AlongX, SeriesContent
from asyshrink_gui.gui.plots.base.figure import faded
from asyshrink_gui.gui.plots.base.lines import Band, Baselines, Line, Marks, placed
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.project.naming import series_label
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
        self.add_legend(0)
        self.main, self.residuals = self.add_strip(1, stretch=4), self.add_strip(2, stretch=1)
        self.region: Any = None
        self._cursor = pg.InfiniteLine()
        self.scene().sigMouseMoved.connect(self._point)

    def parts(self) -> dict[str, str]:
        outcome = self.content and self.content.outcome
        parts = {"data": tr("Data"), "smoothed": tr("Smoothed")}
        parts |= {"band": tr("Uncertainty band")} if outcome and outcome.band else {}
        parts |= {"marks": tr("Gaps and spikes")} if outcome and (outcome.filled or outcome.outliers) else {}
        return parts | {"removed": tr("What was removed")}

    def has_positive_values(self, content: SignalContent) -> bool:
        return ((content.outcome and content.outcome.returns) or content.data).highest > 0

    def draw(self, content: SignalContent) -> None:
        outcome, colours = content.outcome, self.colours
        returns = outcome.returns if outcome else None
        self.label_y(tr("Return (%)") if returns else series_label(content.series))
        self.show_last_strip(self.shows("removed"))
        self.residuals.getAxis("left").setLabel(tr("Removed"))
        if self.shows("data"):
            grey = self.pen(colours.data)
            self.add_line(self.main, Line(returns or content.data, grey))
            self.name_in_legend(tr("Data"), grey)
        if outcome is not None:
            self._draw_outcome(outcome)
        self.region = None
        if content.used is not None and self.paper is None:
            self._draw_range(content.used)
        self._cursor.setPen(faded(colours.ink, 0.35))
        self._cursor.hide()
        self.main.addItem(self._cursor, ignoreBounds=True)

    def _draw_outcome(self, outcome: Outcome) -> None:
        colours = self.colours
        if self.shows("smoothed"):
            self.name_in_legend(tr("Smoothed"), self.curve_pen(0, 1.6))
        if outcome.band is not None and self.shows("band"):
            self.add_line(self.main, Band(outcome.band, colours.main))
            share = number(100 * (outcome.result.settings.band or 0))
            self.name_in_legend(tr("{share}% band", share=share), self.pen(faded(colours.main, 0.25), width=7))
        if self.shows("smoothed"):
            self.add_line(self.main, Line(outcome.smoothed, self.curve_pen(0, 1.6)))
        self.add_line(self.residuals, Line(outcome.residual, self.pen(colours.data)))
        self.add_line(self.residuals, Baselines(1, self.pen(faded(colours.ink, 0.6))))
        self._draw_marks(outcome.filled, tr("Filled gap"), "o")
        self._draw_marks(outcome.outliers, tr("Spike left out"), "t")

    def _draw_marks(self, marks: Trace | None, name: str, symbol: str) -> None:
        if marks is not None and self.shows("marks"):
            pen = self.pen(self.colours.accent, width=1.3)
            self.add_line(self.main, Marks(marks, pen, symbol))
            self.name_in_legend(name, pen, symbol)

    def _draw_range(self, used: tuple[float, float]) -> None:
        edge = self.pen(self.colours.accent, width=2)
        self.region = pg.LinearRegionItem(
            np.nan_to_num(placed(used, self.logarithmic[0]), nan=-300),
            brush=faded(self.colours.accent, 0.06),
            pen=edge,
            hoverPen=self.pen(self.colours.accent, width=5),
        )
        # Only the edges move, so that dragging inside the range still pans.
        self.region.movable = False
        for line in self.region.lines:
            line.addMarker("<|>", 0.95, 9)
        self.region.sigRegionChangeFinished.connect(
            lambda region: self.range_dragged.emit(*self.unplaced(0, region.getRegion()))
        )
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
        pointed = self.main.vb.mapSceneToView(position).x()
        row = data.nearest(self.unplaced(0, (pointed, pointed))[0])
        place, value = float(data.x[row]), float(data.low[row])
        parts = [place_text(place, is_dated(self.content.series.x))]
        parts.append(tr("missing") if np.isnan(value) else tr("data {value}", value=number(value, 7)))
        if outcome is not None and outcome.smoothed.x[row := outcome.smoothed.nearest(place)] == place:
            parts.append(tr("smoothed {value}", value=number(float(outcome.smoothed.low[row]), 7)))
        self._cursor.setPos(float(np.nan_to_num(placed(place, self.logarithmic[0]), nan=pointed)))
        self._cursor.show()
        self.pointed.emit(" · ".join(parts))
