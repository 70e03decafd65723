from PySide6.QtCore import QPointF


def pixel(user, x, y=None):
    """Return where a point of the main plot is in its viewport."""
    figure = user.view.figure
    y = sum(figure.main.viewRange()[1]) / 2 if y is None else y
    return figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(x, y)))


def drag_along_x(user, start, end):
    """Drag over the main plot from one x to another."""
    user.drag(user.view.figure.viewport(), *(pixel(user, x) for x in (start, (start + end) / 2, end)))
