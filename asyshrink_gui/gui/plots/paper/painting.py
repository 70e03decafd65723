"""Painting a figure for paper. The preview, every kind of file and the clipboard all come from here."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFontMetricsF, QImage, QPainter, QPen
from PySide6.QtWidgets import QGraphicsPathItem

from asyshrink_gui.gui.plots.base.along_x import AlongX
from asyshrink_gui.gui.plots.base.figure import Figure, paper_font
from asyshrink_gui.gui.state.figure_style import FigureStyle

_TITLE_SIZE, _TITLE_MARGIN = 1.1, 4  # times the font's; dots
_TITLE_FLAGS = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
_ABOVE_OTHER_ITEMS = -99  # a view's own items are at -100
_FAR = 1e5  # dots; Qt's rasteriser gives up on lines that reach much farther


def paint(figure: Figure[Any], painter: QPainter, target: QRectF, style: FigureStyle) -> None:
    """Paint a figure, laid out anew at the target's size."""
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.fillRect(target, "white")
    target = target.adjusted(0, _paint_title(painter, target, style), 0, 0)
    size, sharpness = QSize(int(target.width()), int(target.height())), painter.deviceTransform().m11()
    copy = figure.for_paper(size, sharpness, style)
    try:
        _settle(copy)
        for plot in copy.plots:
            _flatten(plot.vb, sharpness, as_pixels=isinstance(painter.device(), QImage))
        # Without this, symbols are pasted as small bitmaps.
        for item in copy.scene().items():
            if hasattr(item, "setExportMode"):
                item.setExportMode(True, {"antialias": True, "painter": painter, "resolutionScale": _zoom(painter)})
        painter.save()
        copy.scene().render(painter, QRectF(target.topLeft(), size), QRectF(0, 0, size.width(), size.height()))
        painter.restore()
    finally:
        copy.close()
        copy.deleteLater()


def _zoom(painter: QPainter) -> float:
    return painter.worldTransform().m11()


def _paint_title(painter: QPainter, target: QRectF, style: FigureStyle) -> int:
    """Return the height that it takes."""
    if not style.title:
        return 0
    font = paper_font(_TITLE_SIZE * style.font_size)
    font.setBold(True)
    room = target.adjusted(_TITLE_MARGIN, _TITLE_MARGIN, -_TITLE_MARGIN, -target.height() / 2)
    painter.setFont(font)
    painter.setPen("black")
    painter.drawText(room, _TITLE_FLAGS, style.title)
    needed = QFontMetricsF(font).boundingRect(room, _TITLE_FLAGS, style.title).height()
    return math.ceil(min(needed, room.height())) + _TITLE_MARGIN


def _settle(copy: Figure[Any]) -> None:
    """Axes learn the width of their labels only by painting them. Strips then all take the widest."""
    axes = [plot.getAxis("left") for plot in copy.plots if plot.isVisible()] if isinstance(copy, AlongX) else []
    for axis in axes:
        axis.setWidth(None)
    for turn in range(3):
        if turn == 2:
            widest = max((axis.maximumWidth() for axis in axes), default=0)
            for axis in axes:
                axis.setWidth(widest + copy.fontMetrics().height() // 3)
        copy.grab()
        for item in (*copy.plots, copy.ci):
            item.layout.activate()
    for plot in copy.plots:
        plot.vb.prepareForPaint()


def _flatten(view: Any, sharpness: float, as_pixels: bool) -> None:
    """Restate each curve in dots of the page.

    In the data's units, an SVG's six digits would merge neighbouring dates, and its lines would keep their width in
    pixels at any resolution.
    """
    view.disableAutoRange()
    for item in sorted(view.childGroup.childItems(), key=lambda each: each.zValue()):
        to_page = view.childGroup.transform()
        if isinstance(item, pg.PlotCurveItem) and item.xData is not None:
            pen = QPen(item.opts["pen"])
            pen.setCosmetic(False)
            pen.setWidthF(pen.widthF() / sharpness)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            x, y = item.xData * to_page.m11() + to_page.dx(), item.yData * to_page.m22() + to_page.dy()
            flat = pg.PlotCurveItem(
                *np.clip([x, y], -_FAR, _FAR), connect=item.opts["connect"], pen=pen, antialias=True
            )
            # Qt strokes a thick, jagged path into pixels a hundred times slower than its separate segments.
            if as_pixels and pen.style() == Qt.PenStyle.SolidLine and pen.color().alpha() == 255:
                flat.opts["pen"].setCapStyle(Qt.PenCapStyle.RoundCap)
                flat.setSegmentedLineMode("on")
        elif type(item) is QGraphicsPathItem:
            flat = QGraphicsPathItem(to_page.map(item.path()))
            flat.setPen(item.pen())
            flat.setBrush(item.brush())
        else:
            continue
        item.hide()
        flat.setParentItem(view)
        flat.setZValue(_ABOVE_OTHER_ITEMS)
