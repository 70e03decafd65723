"""A stack as a heat map with a colour bar, and its tracks against its coordinate."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal

from asyshrink_gui.gui.plots.base.figure import Content, Figure, faded, plain
from asyshrink_gui.gui.state.stack_contents import HeatMap, ImageAxis, TrackPlot
from asyshrink_gui.text import tr

# Even in lightness: viridis, a scale from blue through white to red, and greys for print.
_RISING = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
_SIGNED, _GREY = ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"), ("#101010", "#f0f0f0")
_SYMBOLS = ("o", "s", "t1", "d", "t", "p")
_MAX_WITH_SYMBOLS, _MAX_IN_LEGEND = 200, 12
_BAR_WIDTH = 1.1  # in lines of text


class LabelledFigure(Figure[Content]):
    """One plot whose axes the user can name in an export, and in which a click picks a series."""

    picked = Signal(int)

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(name, tip)
        self.main: Any = None
        self.scene().sigMouseClicked.connect(self._pick)

    def series_at(self, x: float, y: float) -> int | None:
        raise NotImplementedError

    def name_axes(self, x: str, y: str) -> None:
        self.axis_labels, paper = (x, y), self.paper
        own = (paper.x_label, paper.y_label) if paper else (None, None)
        self.label_axes(self.main, *(usual if text is None else text for usual, text in zip((x, y), own, strict=True)))

    def _pick(self, event: Any) -> None:
        if self.content is not None and event.button() == Qt.MouseButton.LeftButton:
            point = self.main.vb.mapSceneToView(event.scenePos())
            is_inside = self.main.vb.sceneBoundingRect().contains(event.scenePos())
            if is_inside and (series := self.series_at(point.x(), point.y())) is not None:
                self.picked.emit(series)


class HeatMapFigure(LabelledFigure[HeatMap]):
    def __init__(self) -> None:
        super().__init__(tr("Heat map of the stack"), tr("Click to see that series in the Signal tab."))
        self.main, self._bar = self.add_plot(0, 0), self.add_plot(0, 1)
        self._bar.setMouseEnabled(False, False)
        self.ci.layout.setColumnStretchFactor(0, 1000)
        self.ci.layout.setHorizontalSpacing(12)

    def series_at(self, x: float, y: float) -> int | None:
        return None if self.content is None else self.content.series_at(x, y)

    def zoom_by(self, factor: float) -> None:
        self.main.vb.scaleBy((factor, factor))

    def draw(self, content: HeatMap) -> None:
        stops = _GREY if self.paper and self.paper.grey else _SIGNED if content.is_signed else _RISING
        colours = pg.ColorMap(np.linspace(0, 1, len(stops)), stops).getLookupTable(nPts=256)
        low, high = content.limits
        _add_image(self.main, content.values, content.across, content.up, colours, (low, high))
        scale = ImageAxis("", (0, 1), ticks=[]), ImageAxis("", (low, high))
        _add_image(self._bar, np.linspace(low, high, 256)[:, None], *scale, colours, (low, high))
        self.name_axes(content.across.label, content.up.label)
        line = self.fontMetrics().height()
        self._bar.getAxis("left").setLabel(plain(content.label))
        self._bar.vb.setMinimumWidth(_BAR_WIDTH * line)
        # The bar has an unseen axis like the plot's, so that the two are equally tall.
        self._bar.getAxis("bottom").setLabel(" " * bool(self.main.getAxis("bottom").labelText))
        self._bar.getAxis("bottom").setOpacity(0)
        for plot in self.plots:
            plot.getAxis("bottom").setHeight(2.6 * line)


def _add_image(
    plot: Any, values: Any, across: ImageAxis, up: ImageAxis, colours: Any, limits: tuple[float, float]
) -> None:
    image = pg.ImageItem(values, axisOrder="row-major", levels=limits, lut=colours)
    image.setRect(QRectF(across.edges[0], up.edges[0], np.ptp(across.edges), np.ptp(up.edges)))
    plot.addItem(image)
    for side, axis in (("bottom", across), ("left", up)):
        plot.getAxis(side).show_as(axis.dated, False)
        plot.getAxis(side).setTicks(None if axis.ticks is None else [axis.ticks])
    plot.invertX(across.is_reversed)
    plot.setRange(xRange=across.edges, yRange=up.edges, padding=0)


class TrackFigure(LabelledFigure[TrackPlot]):
    def __init__(self) -> None:
        super().__init__(
            tr("Plot of the peaks through the stack"),
            tr("Each bar is one standard error. Click a point to see its series."),
        )
        self.add_legend(0)
        self.main = self.add_plot(1)
        self.ci.layout.setRowStretchFactor(1, 1)

    def parts(self) -> dict[str, str]:
        return {"errors": tr("Error bars"), "lines": tr("Lines between the points")}

    def series_at(self, x: float, y: float) -> int | None:
        if self.content is None or np.isnan(self.content.axis.values).all():
            return None
        return int(np.nanargmin(np.abs(self.content.axis.values - x)))

    def draw(self, content: TrackPlot) -> None:
        order = np.argsort(content.axis.values, kind="stable")
        for place, (name, values, errors) in enumerate(content.lines):
            rows = order[np.isfinite(values + content.axis.values)[order]]
            x, y, error = content.axis.values[rows], values[rows], np.nan_to_num(errors[rows])
            pen, symbol = self.curve_pen(place, 1.1), _SYMBOLS[place % len(_SYMBOLS)]
            is_few = len(rows) <= _MAX_WITH_SYMBOLS
            if self.shows("errors"):
                bars = self.pen(faded(pen.color().name(), 1 if is_few else 0.3))
                self.line(
                    self.main, np.repeat(x, 2), np.column_stack([y - error, y + error]).ravel(), bars, connect="pairs"
                )
            if self.shows("lines") or not is_few:
                self.line(self.main, x, y, pen)
            if is_few:
                size = 0.36 * self.fontMetrics().height()
                self.main.addItem(pg.ScatterPlotItem(x, y, symbol=symbol, size=size, pen=None, brush=pen.color()))
            if place < _MAX_IN_LEGEND:
                self.name_in_legend(name, pen, symbol if is_few else None)
        self.main.getAxis("bottom").show_as(content.axis.dated, False)
        self.main.getAxis("left").show_as(content.dated, False)
        self.name_axes(content.axis.label, content.label)
        self.main.enableAutoRange()
