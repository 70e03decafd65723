"""Our own line drawings, in the colours of the theme."""

from functools import cache

from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from asyshrink_gui.gui.widgets.theme import Colours, current_colours
from asyshrink_gui.resources import resource

ICON_SIZE = 18


def icon(name: str) -> QIcon:
    """The icon keeps its colours, so ask again when the theme changes."""
    return _tinted(name, current_colours())


@cache
def _tinted(name: str, colours: Colours) -> QIcon:
    drawing, tinted = QIcon(str(resource("icons", f"{name}.svg"))), QIcon()
    for mode, colour in ((QIcon.Mode.Normal, colours.muted), (QIcon.Mode.Disabled, colours.edge)):
        pixmap = QPixmap(drawing.pixmap(ICON_SIZE))
        with QPainter(pixmap) as painter:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
            painter.fillRect(pixmap.rect(), QColor(colour))
        tinted.addPixmap(pixmap, mode)
    return tinted
