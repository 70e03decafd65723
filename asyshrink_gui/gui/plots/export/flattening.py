"""A plot's items converted to page coordinates, and clipped to the plot's edges.

Left in the data's units, they would come out wrong in an SVG: its six digits merge neighbouring dates, few programs
keep a line's width under a transform, and Qt's clipping there is not to be trusted.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QImage, QPainter, QPainterPath, QPen, QPixmap, QTransform
from PySide6.QtWidgets import QGraphicsPathItem, QGraphicsPixmapItem

from asyshrink_gui.arrays import Bools, Floats

_PIXELS_PER_DOT = 4  # of an image, which gives 384 dots an inch


def flatten(view: Any, as_pixels: bool) -> None:
    view.disableAutoRange()
    view.setFlag(view.GraphicsItemFlag.ItemClipsChildrenToShape, False)
    to_page, box = view.childGroup.transform(), view.rect()
    for item in sorted(view.childGroup.childItems(), key=lambda each: each.zValue()):
        if isinstance(item, pg.PlotCurveItem) and item.xData is not None and len(item.xData):
            flat = [_curve(item, to_page, box, as_pixels)]
        elif isinstance(item, pg.ScatterPlotItem):
            flat = list(_marks(item, to_page, box))
        elif isinstance(item, pg.BarGraphItem):
            flat = [_area(item.shape(), item.opts["pen"], item.opts["brush"], to_page, box)]
        elif isinstance(item, pg.ImageItem):
            flat = [_image(item, to_page, box)]
        elif type(item) is QGraphicsPathItem:
            flat = [_area(item.path(), item.pen(), item.brush(), to_page, box)]
        else:
            for each in item.childItems() if isinstance(item, pg.ItemGroup) else [item]:
                each.setVisible(each.isVisible() and box.adjusted(-1, -1, 1, 1).contains(to_page.map(each.pos())))
            continue
        item.hide()
        for each in flat:
            each.setParentItem(view)
            each.setZValue(view.childGroup.zValue() - 1)  # texts stay on top


def cut(points: Floats, joined: Bools, box: QRectF) -> tuple[Floats, Bools]:
    """Add a point where a line crosses an edge, and move those outside onto the edge, no longer joined.

    `points` has a row of x and one of y, and `joined` says whether a line runs from each to the next.
    """
    low, high = np.array([[box.left()], [box.top()]]), np.array([[box.right()], [box.bottom()]])
    for axis, edge in ((0, box.left()), (0, box.right()), (1, box.top()), (1, box.bottom())):
        side = points[axis] - edge
        at = np.flatnonzero(np.sign(side[:-1]) * np.sign(side[1:]) < 0)
        crossings = points[:, at] + (points[:, at + 1] - points[:, at]) * side[at] / (side[at] - side[at + 1])
        crossings[axis] = edge
        points, joined = np.insert(points, at + 1, crossings, axis=1), np.insert(joined, at + 1, joined[at])
    inside = ((points >= low) & (points <= high)).all(axis=0)
    return np.clip(points, low, high), joined & inside & np.roll(inside, -1)


def _on_page(x: Floats, y: Floats, to_page: QTransform) -> Floats:
    return np.array([x * to_page.m11() + to_page.dx(), y * to_page.m22() + to_page.dy()])


def _scaling(pen: Any) -> QPen:
    """Return a pen whose width grows with the resolution."""
    made: QPen = pg.mkPen(pen)
    made.setCosmetic(False)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    return made


def _curve(item: Any, to_page: QTransform, box: QRectF, as_pixels: bool) -> Any:
    joined, places = item.opts["connect"], np.arange(len(item.xData))
    if isinstance(joined, str):
        joined = places % 2 == 0 if joined == "pairs" else places >= 0
    (x, y), joined = cut(_on_page(item.xData, item.yData, to_page), np.asarray(joined, bool), box)
    used, pen = joined | np.roll(joined, 1), _scaling(item.opts["pen"])
    # Qt strokes a thick, jagged path into pixels a hundred times slower than its separate segments.
    segmented = as_pixels and pen.style() == Qt.PenStyle.SolidLine and pen.color().alpha() == 255
    if segmented and pen.capStyle() != Qt.PenCapStyle.FlatCap:
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    flat = pg.PlotCurveItem(x[used], y[used], connect=joined[used], pen=pen, antialias=True)
    flat.setSegmentedLineMode("on" if segmented else "off")
    return flat


def _image(item: Any, to_page: QTransform, box: QRectF) -> QGraphicsPixmapItem:
    """Paint the part in view anew, with sharp edges, since a viewer would blur the few pixels of a small map."""
    pixels = QImage((box.size() * _PIXELS_PER_DOT).toSize(), QImage.Format.Format_ARGB32)
    pixels.fill(Qt.GlobalColor.transparent)
    item.render()
    with QPainter(pixels) as painter:
        painter.setTransform(item.transform() * to_page * QTransform.fromScale(_PIXELS_PER_DOT, _PIXELS_PER_DOT))
        painter.drawImage(0, 0, item.qimage)
    flat = QGraphicsPixmapItem(QPixmap.fromImage(pixels))
    flat.setTransformationMode(Qt.TransformationMode.SmoothTransformation)
    flat.setScale(1 / _PIXELS_PER_DOT)
    return flat


def _marks(item: Any, to_page: QTransform, box: QRectF) -> Iterator[QGraphicsPathItem]:
    symbol, size = pg.graphicsItems.ScatterPlotItem.Symbols[item.opts["symbol"]], item.opts["size"]
    for x, y in _on_page(item.data["x"], item.data["y"], to_page).T.tolist():
        if box.contains(x, y):
            yield _shape(QTransform(size, 0, 0, size, x, y).map(symbol), item.opts["pen"], item.opts["brush"])


def _area(path: QPainterPath, pen: Any, brush: Any, to_page: QTransform, box: QRectF) -> QGraphicsPathItem:
    inside = QPainterPath()
    for outline in path.toSubpathPolygons(to_page):
        corners = pg.functions.ndarray_from_qpolygonf(outline).T
        points = np.column_stack([corners, corners[:, 0]])
        inside.addPath(pg.arrayToQPath(*cut(points, np.ones(points.shape[1], bool), box)[0], finiteCheck=False))
    return _shape(inside, pen, brush)


def _shape(path: QPainterPath, pen: Any, brush: Any) -> QGraphicsPathItem:
    shape = QGraphicsPathItem(path)
    shape.setPen(_scaling(pen))
    shape.setBrush(QBrush(pg.mkBrush(brush)))
    return shape
