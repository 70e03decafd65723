"""What all figures share. A figure draws one content value, so it can be drawn again for paper."""

import html
from typing import Any, Generic, Self, TypeVar

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QColor, QPen
from PySide6.QtWidgets import QFrame, QSizePolicy

from asyshrink_gui.gui.kit.theme import LIGHT, current_colours
from asyshrink_gui.gui.kit.widgets import described
from asyshrink_gui.gui.plots.axes import Axis

Content = TypeVar("Content")
_DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine)
_LONGEST_LABEL, _LONGEST_UPRIGHT = 80, 28  # characters


def plain(text: str) -> str:
    """pyqtgraph's labels are markup."""
    return html.escape(text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…")


def faded(colour: str, opacity: float) -> QColor:
    tint = QColor(colour)
    tint.setAlphaF(opacity)
    return tint


class Figure(pg.GraphicsLayoutWidget, Generic[Content]):  # type: ignore[misc]
    def __init__(self, name: str, tip: str) -> None:
        self._ready = False
        super().__init__()
        described(self, name, tip)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.content: Content | None = None
        self.colours = current_colours()
        self.plots: list[Any] = []
        self._legend: Any = None
        self._sharpness = self.devicePixelRatioF()
        self._on_paper, self._ready = False, True
        self.setBackground(self.colours.background)

    def draw(self, content: Content) -> None:
        raise NotImplementedError

    def show_content(self, content: Content | None) -> None:
        self.content = content
        if not self._on_paper:
            self._sharpness = self.devicePixelRatioF()
        for plot in self.plots:
            plot.clear()
        if self._legend is not None:
            self._legend.clear()
        self.ci.setVisible(content is not None)
        if content is not None:
            self.draw(content)

    def for_paper(self, size: QSize, sharpness: float) -> Self:
        """Return a hidden copy of this size, dark on white whatever the theme. The caller deletes it."""
        copy = type(self)()  # type: ignore[call-arg]
        copy._on_paper, copy.colours, copy._sharpness = True, LIGHT, sharpness
        copy._recolour()
        copy.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        copy.resize(size)
        copy.show()
        copy.show_content(self.content)
        copy.look_like(self)
        return copy

    def look_like(self, other: Self) -> None:
        for mine, theirs in zip(self.plots, other.plots, strict=True):
            if not any(theirs.vb.autoRangeEnabled()):
                mine.setRange(theirs.viewRect(), padding=0)

    def add_plot(self, row: int, column: int = 0, x: str = "", y: str = "", span: int = 1) -> Any:
        axes = {side: Axis(side) for side in ("left", "bottom")}
        plot = self.addPlot(row, column, colspan=span, axisItems=axes, enableMenu=False)
        plot.hideButtons()
        self.plots.append(plot)
        self.label_axes(plot, x, y)
        self._colour_axes(plot)
        return plot

    def label_axes(self, plot: Any, x: str, y: str) -> None:
        """A name too long to stand upright goes above the plot."""
        plot.setTitle(
            plain(y) if len(y) > _LONGEST_UPRIGHT else None, color=self.colours.ink, size=f"{self.font().pointSize()}pt"
        )
        y = "" if len(y) > _LONGEST_UPRIGHT else y
        for side, text in (("bottom", x), ("left", y)):
            if plot.getAxis(side).labelText != plain(text):
                plot.getAxis(side).setLabel(plain(text))

    def add_legend(self, row: int, columns: int, span: int = 1) -> None:
        """Give the legend a row of its own, where it hides no data."""
        self._legend = pg.LegendItem(colCount=columns, labelTextColor=self.colours.ink, horSpacing=8, verSpacing=-4)
        self.addItem(self._legend, row, 0, colspan=span)
        self.ci.layout.setAlignment(self._legend, Qt.AlignmentFlag.AlignHCenter)
        self.ci.layout.setRowStretchFactor(row, 0)
        self._legend.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Maximum)
        self._legend.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def name_in_legend(self, name: str, pen: QPen, symbol: str | None = None) -> None:
        dot = pg.ScatterPlotItem(symbol=symbol, size=7, pen=pen, brush=None) if symbol else None
        sample = pg.ItemSample(pg.PlotCurveItem(pen=pen) if dot is None else dot)
        sample.mouseClickEvent = lambda event: None
        self._legend.addItem(sample, plain(name))

    def curve_pen(self, place: int, width: float = 2) -> QPen:
        """Return the pen of the curve at this place in a list; dashes take over when colours run out."""
        turn, colour = divmod(place, len(self.colours.curves))
        return self.pen(self.colours.curves[colour], width, _DASHES[turn % len(_DASHES)])

    def pen(self, colour: str | QColor, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
        """A plot's pens are measured in the device's own pixels, so a sharper device needs wider ones."""
        pen: QPen = pg.mkPen(colour, width=width * self._sharpness, style=style)
        return pen

    def line(self, plot: Any, x: Any, y: Any, pen: QPen | None, **options: Any) -> Any:
        curve = pg.PlotCurveItem(x, y, pen=pen, antialias=True, **options)
        plot.addItem(curve)
        return curve

    def reset_zoom(self) -> None:
        self.show_content(self.content)

    def zoom_by(self, factor: float) -> None:
        for plot in self.plots:
            plot.vb.scaleBy((factor, factor))

    def mouseDoubleClickEvent(self, event: Any) -> None:
        self.reset_zoom()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if self._ready and not self._on_paper and self.colours is not current_colours():
            self.colours = current_colours()
            self._recolour()
            self.show_content(self.content)

    def _recolour(self) -> None:
        self.setBackground(self.colours.background)
        if self._legend is not None:
            self._legend.setLabelTextColor(self.colours.ink)
        for plot in self.plots:
            self._colour_axes(plot)

    def _colour_axes(self, plot: Any) -> None:
        for side in ("left", "bottom"):
            plot.getAxis(side).setPen(self.pen(self.colours.data))
            plot.getAxis(side).setTextPen(self.colours.ink)
