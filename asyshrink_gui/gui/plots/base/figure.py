"""What all figures share. A figure draws one content value, so it can be drawn again for paper."""

import html
from typing import Any, Generic, Self, TypeVar

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontInfo, QGuiApplication, QPen
from PySide6.QtWidgets import QFrame

from asyshrink_gui.gui.plots.base.axes import PlotAxis
from asyshrink_gui.gui.plots.base.legend import Legend
from asyshrink_gui.gui.state.figure_style import FigureStyle
from asyshrink_gui.gui.widgets.controls import with_tooltip
from asyshrink_gui.gui.widgets.theme import LIGHT, PRINT_GREY, current_colours

Content = TypeVar("Content")
_DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine, Qt.PenStyle.DashDotLine)
SCREEN_DPI = 96  # a figure for paper is laid out in these dots; at any other resolution a PDF's axes are garbled
_LONGEST_LABEL, _LONGEST_UPRIGHT = 80, 28  # characters
_MIN_SIZE = QSize(260, 200)
_UPRIGHT_SHARE = 0.65  # of a figure's height
CURVE_WIDTH = 1.6  # of the smoothed curve
_LINE_PER_POINT = 0.1  # on paper, lines grow with the text


def plain(text: str) -> str:
    """pyqtgraph's labels are markup."""
    return html.escape(text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…")


def paper_font(style: FigureStyle) -> QFont:
    """Return a font that has the style's size on paper, whatever the screen takes a point to be."""
    font = QFont(style.font or QFontInfo(QFont()).family())  # its real name, which an SVG can ask for
    font.setPointSizeF(style.font_size * SCREEN_DPI / QGuiApplication.primaryScreen().logicalDotsPerInchY())
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # the same widths at every resolution
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


def faded(colour: str, opacity: float) -> QColor:
    tint = QColor(colour)
    tint.setAlphaF(opacity)
    return tint


class Figure(pg.GraphicsLayoutWidget, Generic[Content]):  # type: ignore[misc]
    def __init__(self, name: str, tip: str) -> None:
        self._ready = False
        super().__init__()
        with_tooltip(self, name, tip)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.content: Content | None = None
        self.colours = current_colours()
        self.plots: list[Any] = []
        self.legend: Legend | None = None
        self.axis_labels: tuple[str, str] | None = None  # as the window has them, where an export may change them
        self.paper: FigureStyle | None = None  # of a copy that is made for paper
        self._sharpness = self.devicePixelRatioF()
        self._ready = True
        self.setBackground(self.colours.background)

    def draw(self, content: Content) -> None:
        raise NotImplementedError

    def minimumSizeHint(self) -> QSize:
        """Any smaller, the labels would run into each other; a small screen scrolls instead."""
        return QSize(_MIN_SIZE)

    def parts(self) -> dict[str, str]:
        """Return the name and label of each part that a figure for paper may leave out."""
        return {}

    def shows(self, part: str) -> bool:
        return self.paper is None or part not in self.paper.hidden

    def show_content(self, content: Content | None) -> None:
        self.content = content
        self._sharpness = self.devicePixelRatioF()
        for plot in self.plots:
            plot.clear()
        if self.legend is not None:
            self.legend.start(self.font(), self.colours.foreground)
        self.ci.setVisible(content is not None)
        if content is not None:
            self.draw(content)
        if self.legend is not None:
            self.legend.arrange()

    def for_paper(self, size: QSize, style: FigureStyle) -> Self:
        """Return a hidden copy of this size, dark on white whatever the theme. The caller deletes it."""
        copy = type(self)()  # type: ignore[call-arg]
        copy.paper, copy.colours = style, PRINT_GREY if style.grey else LIGHT
        copy.setFont(paper_font(style))
        copy.ci.setContentsMargins(3, 4, copy.fontMetrics().height(), 4)
        copy._recolour()
        for plot in copy.plots:
            for axis in map(plot.getAxis, ("left", "bottom")):
                axis.use_font(copy.font())
        copy.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        copy.resize(size)
        copy.show()
        copy.show_content(self.content)
        copy.copy_view_from(self)
        return copy

    def copy_view_from(self, other: Self) -> None:
        for mine, theirs in zip(self.plots, other.plots, strict=True):
            if not any(theirs.vb.autoRangeEnabled()):
                mine.setRange(theirs.viewRect(), padding=0)

    def add_plot(self, row: int, column: int = 0, x: str = "", y: str = "", span: int = 1) -> Any:
        axes = {side: PlotAxis(side) for side in ("left", "bottom")}
        plot = self.addPlot(row, column, colspan=span, axisItems=axes, enableMenu=False)
        plot.hideButtons()
        self.plots.append(plot)
        self.label_axes(plot, x, y)
        self._colour_axes(plot)
        return plot

    def label_axes(self, plot: Any, x: str, y: str) -> None:
        """A name too long to stand upright goes above the plot."""
        metrics = self.fontMetrics()
        if self.paper is None:
            above = len(y) > _LONGEST_UPRIGHT
        else:
            above = metrics.horizontalAdvance(y) > _UPRIGHT_SHARE * self.height() and self.isVisible()
        if above:
            fitting = y if self.paper is None else metrics.elidedText(y, Qt.TextElideMode.ElideRight, self.width() - 60)
            plot.setTitle(
                plain(fitting),
                color=self.colours.foreground,
                size=f"{self.font().pointSizeF():.1f}pt",
                family=self.font().family(),
            )
        else:
            plot.setTitle(None)
        y = "" if above else y
        for side, text in (("bottom", x), ("left", y)):
            if plot.getAxis(side).labelText != plain(text):
                plot.getAxis(side).setLabel(plain(text))

    def add_legend(self, row: int, span: int = 1) -> None:
        """Give the legend a row of its own, where it hides no data."""
        self.legend = Legend()
        self.addItem(self.legend, row, 0, colspan=span)
        self.ci.layout.setRowStretchFactor(row, 0)

    def name_in_legend(self, name: str, pen: QPen, symbol: str | None = None) -> None:
        if self.legend is not None and self.shows("legend"):
            self.legend.add(name, self._for_frame(pen), symbol)

    def curve_pen(self, place: int, width: float = 2) -> QPen:
        """Return the pen of the curve at this place in a list; dashes take over when colours run out."""
        turn, colour = divmod(place, len(self.colours.curves))
        return self.pen(self.colours.curves[colour], width, _DASHES[turn % len(_DASHES)])

    def pen(self, colour: str | QColor, width: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
        """On a screen, pens are measured in its own pixels, so a sharper screen needs wider ones."""
        pen: QPen = pg.mkPen(colour, width=width * self._sharpness, style=style)
        if self.paper is not None:
            chosen = self.paper.line_width and self.paper.line_width * SCREEN_DPI / 72 / CURVE_WIDTH
            pen.setWidthF(width * (chosen or _LINE_PER_POINT * self.paper.font_size))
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
        if self._ready and self.paper is None and self.colours is not current_colours():
            self.colours = current_colours()
            self._recolour()
            self.show_content(self.content)

    def _for_frame(self, pen: QPen) -> QPen:
        """On paper, the lines of the axes and the legend grow with the resolution."""
        pen = QPen(pen)
        pen.setCosmetic(self.paper is None)
        return pen

    def _recolour(self) -> None:
        self.setBackground(self.colours.background)
        for plot in self.plots:
            self._colour_axes(plot)

    def _colour_axes(self, plot: Any) -> None:
        for side in ("left", "bottom"):
            pen = self.pen(self.colours.data if self.paper is None else self.colours.foreground)
            plot.getAxis(side).setPen(self._for_frame(pen))
            plot.getAxis(side).setTextPen(self.colours.foreground)
