"""Painting a figure for paper. The preview, every kind of file and the clipboard all come from here."""

import math
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QFontMetricsF, QImage, QPainter

from asyshrink_gui.gui.plots.base.figure import SCREEN_DPI, Figure, paper_font
from asyshrink_gui.gui.plots.base.series_figure import SeriesFigure
from asyshrink_gui.gui.plots.export.flattening import flatten
from asyshrink_gui.gui.state.figure_style import FigureStyle

_TITLE_MARGIN = 4  # dots
_POINTS_PER_DOT = 72 / SCREEN_DPI
_TITLE_FLAGS = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap


def paint(figure: Figure[Any], painter: QPainter, target: QRectF, style: FigureStyle) -> None:
    """Paint a figure, laid out anew at the target's size."""
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.fillRect(target, "white")
    # Qt lays text out in whole dots. The nearest such size is used, and all is scaled to the one asked for.
    nearest = round(style.font_size / _POINTS_PER_DOT) * _POINTS_PER_DOT
    scale = style.font_size / nearest
    painter.save()
    painter.scale(scale, scale)
    scaled = replace(style, font_size=nearest, line_width=style.line_width and style.line_width / scale)
    _paint_scaled(figure, painter, QRectF(target.topLeft() / scale, target.size() / scale), scaled)
    painter.restore()


def _paint_scaled(figure: Figure[Any], painter: QPainter, target: QRectF, style: FigureStyle) -> None:
    target = target.adjusted(0, _paint_title(painter, target, style), 0, 0)
    size = QSize(int(target.width()), int(target.height()))
    copy = figure.for_paper(size, style)
    try:
        _align_axes(copy)
        for plot in copy.plots:
            flatten(plot.vb, as_pixels=isinstance(painter.device(), QImage))
        copy.scene().render(painter, QRectF(target.topLeft(), size), QRectF(0, 0, size.width(), size.height()))
    finally:
        copy.close()
        copy.deleteLater()


def _paint_title(painter: QPainter, target: QRectF, style: FigureStyle) -> int:
    """Return the height that it takes."""
    if not style.title:
        return 0
    font = paper_font(style)
    font.setBold(True)
    room = target.adjusted(_TITLE_MARGIN, _TITLE_MARGIN, -_TITLE_MARGIN, -target.height() / 2)
    painter.setFont(font)
    painter.setPen("black")
    painter.drawText(room, _TITLE_FLAGS, style.title)
    needed = QFontMetricsF(font).boundingRect(room, _TITLE_FLAGS, style.title).height()
    return math.ceil(min(needed, room.height())) + _TITLE_MARGIN


def _align_axes(copy: Figure[Any]) -> None:
    """Axes learn the width of their labels only by painting them. Strips then all take the widest."""
    axes = [plot.getAxis("left") for plot in copy.plots if plot.isVisible()] if isinstance(copy, SeriesFigure) else []
    for axis in axes:
        axis.setWidth(None)
    for below in (plot.getAxis("bottom") for plot in copy.plots):
        lines = 1.35 * below.style["showValues"] + 1.1 * bool(below.labelText)
        below.setHeight(lines * copy.fontMetrics().height() + 2)
    for plot in copy.plots:
        plot.vb.setOpacity(0)  # which spares painting the curves each time
    for turn in range(3):
        if turn == 2:
            widest = max((axis.maximumWidth() for axis in axes), default=0)
            for axis in axes:
                axis.setWidth(widest + copy.fontMetrics().height() // 3)
        copy.grab()
        for item in (*copy.plots, copy.ci):
            item.layout.activate()
    for plot in copy.plots:
        plot.vb.setOpacity(1)
        plot.vb.prepareForPaint()
