from PySide6.QtCore import QPointF


def drag_along_x(user, start, end):
    """Drag over the main plot from one x to another."""
    figure = user.view.figure
    height = sum(figure.main.viewRange()[1]) / 2
    places = (start, (start + end) / 2, end)
    user.drag(
        figure.viewport(), *(figure.mapFromScene(figure.main.vb.mapViewToScene(QPointF(x, height))) for x in places)
    )
