"""Zooming and panning with the mouse and the keys, with a history of views."""

import time
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QRubberBand

from asyshrink_gui.gui.state.plot_style import PlotStyle, Span

_STEP, _WHEEL_NOTCH = 0.7, 120
_PAUSE = 0.6  # seconds that end one turn of the wheel or one drag
_SMALLEST_BOX = 6  # pixels
_MAX_STEPS = 100
X, Y = 0, 1


class Navigator(QObject):
    """Handles the input of a `SeriesFigure`."""

    selection_mode_changed = Signal()

    def __init__(self, figure: Any) -> None:
        super().__init__(figure)
        self._figure = figure
        self.earlier: list[PlotStyle] = []
        self._gesture, self._moved_at = "", 0.0
        self._wants_box = self._wants_point = False
        self._marked: Callable[[float, float], object] | None = None
        self._corner: QPoint | None = None
        self._box = QRubberBand(QRubberBand.Shape.Rectangle, figure.viewport())
        figure.installEventFilter(self)
        figure.viewport().installEventFilter(self)

    def visit(self, plot_style: PlotStyle, gesture: str = "") -> None:
        """Change the plot style. All the changes of one gesture are one step in the history."""
        if plot_style == self._figure.plot_style:
            return
        if not (gesture and gesture == self._gesture and time.monotonic() - self._moved_at < _PAUSE):
            self.earlier = [*self.earlier[-_MAX_STEPS:], self._figure.plot_style]
        self._figure.go(plot_style)
        self._gesture, self._moved_at = gesture, time.monotonic()

    def back(self) -> None:
        if self.earlier:
            self._gesture = ""
            self._figure.go(self.earlier.pop())

    def select_zoom_box(self, wanted: bool = True) -> None:
        """Treat the next drag as a zoom box, as with Shift held."""
        self._wants_box, self._corner, self._marked = wanted, None, None
        self._wants_point = False
        self.selection_mode_changed.emit()
        self._box.hide()
        self._figure.viewport().setCursor(Qt.CursorShape.CrossCursor if wanted else Qt.CursorShape.ArrowCursor)
        self._figure.setFocus()

    def select_range(self, marked: Callable[[float, float], object]) -> None:
        """Treat the next drag as a range of x, and pass its ends to the callback."""
        self.select_zoom_box()
        self._marked = marked
        self.selection_mode_changed.emit()

    def select_point(self, clicked: Callable[[float, float], object]) -> None:
        """Treat the next click as a point of the main plot, and pass its x and y to the callback."""
        self.select_range(clicked)
        self._wants_point = True

    @property
    def is_selecting_range(self) -> bool:
        return self._marked is not None

    def zoom(self, axis: int, factor: float, centre: float | None = None, gesture: str = "") -> None:
        low, high = self._figure.plots[0].viewRange()[axis]
        centre = (low + high) / 2 if centre is None else centre
        self._show(axis, (centre + factor * (low - centre), centre + factor * (high - centre)), gesture)

    def pan(self, axis: int, share: float) -> None:
        low, high = self._figure.plots[0].viewRange()[axis]
        step = share * (high - low) * (-1 if axis == X and self._figure.plot_style.reversed_x else 1)
        self._show(axis, (low + step, high + step), "pan")

    def dragged(self, plot: Any) -> None:
        figure, (x, y) = self._figure, plot.viewRange()
        moves_y = plot is figure.plots[0] and figure.plot_style.y is not None
        y = figure.from_axis_units(Y, y) if moves_y else figure.plot_style.y
        self.visit(replace(figure.plot_style, x=figure.from_axis_units(X, x), y=y), "drag")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent):
            return event.type() == QEvent.Type.KeyPress and self._key(event)
        if isinstance(event, QWheelEvent) and watched is not self._figure:
            return self._wheel(event)
        return isinstance(event, QMouseEvent) and watched is not self._figure and self._mouse(event)

    def _show(self, axis: int, ends: Span, gesture: str) -> None:
        figure = self._figure
        if axis == X:
            figure.plots[0].setXRange(*ends, padding=0)  # which keeps it within the limits
            self.visit(replace(figure.plot_style, x=figure.in_view()[X]), gesture)
        elif 1e-12 * max(map(abs, ends)) < ends[1] - ends[0] < 1e300:
            self.visit(replace(figure.plot_style, y=figure.from_axis_units(Y, ends)), gesture)

    def _key(self, event: QKeyEvent) -> bool:
        axis = Y if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else X
        moves = {
            Qt.Key.Key_Left: lambda: self.pan(axis, -0.1),
            Qt.Key.Key_Right: lambda: self.pan(axis, 0.1),
            Qt.Key.Key_Up: lambda: self.zoom(axis, _STEP),
            Qt.Key.Key_Down: lambda: self.zoom(axis, 1 / _STEP),
            Qt.Key.Key_Home: self._figure.reset_zoom,
            Qt.Key.Key_Escape: lambda: self.select_zoom_box(False),
        }
        move = moves.get(Qt.Key(event.key()))
        if move is None or self._figure.content is None:
            return False
        move()
        return True

    def _wheel(self, event: QWheelEvent) -> bool:
        figure, turn = self._figure, event.angleDelta()
        if figure.content is None:
            return True
        view, spot = figure.plots[0].vb, figure.mapToScene(event.position().toPoint())
        on_y = spot.x() < view.sceneBoundingRect().left() or event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if abs(turn.x()) > abs(turn.y()):
            self.pan(X, -0.1 * turn.x() / _WHEEL_NOTCH)
        elif on_y:
            low, high = view.viewRange()[Y]
            self.zoom(
                Y, _STEP ** (turn.y() / _WHEEL_NOTCH), min(max(view.mapSceneToView(spot).y(), low), high), "wheel"
            )
        else:
            self.zoom(X, _STEP ** (turn.y() / _WHEEL_NOTCH), view.mapSceneToView(spot).x(), "wheel")
        return True

    def _mouse(self, event: QMouseEvent) -> bool:
        spot, pressed = event.position().toPoint(), event.type() == QEvent.Type.MouseButtonPress
        if pressed and event.button() == Qt.MouseButton.RightButton:
            return True  # it opens the menu, and must not start pyqtgraph's own zoom
        if pressed and (self._wants_box or event.modifiers() & Qt.KeyboardModifier.ShiftModifier):
            self._corner = spot
        if self._corner is None or self._figure.content is None:
            return False
        box = QRect(self._corner, spot).normalized()
        if self._marked is not None:
            box.setTop(0)
            box.setBottom(self._figure.viewport().height())
        self._box.setGeometry(box)
        self._box.show()
        if event.type() == QEvent.Type.MouseButtonRelease:
            marked, is_point = self._marked, self._wants_point
            self.select_zoom_box(False)
            if marked is None:
                self._zoom_to(box)
            elif is_point:
                figure = self._figure
                marked(*figure.point_at(figure.plots[0].vb.mapSceneToView(figure.mapToScene(spot))))
            else:
                marked(*self._x_ends(box))
        return True

    def _x_ends(self, box: QRect) -> Span:
        view, drawn = self._figure.plots[0].vb, self._figure.mapToScene(box).boundingRect()
        ends: Span = self._figure.from_axis_units(
            X, [view.mapSceneToView(at).x() for at in (drawn.topLeft(), drawn.topRight())]
        )
        return ends

    def _zoom_to(self, box: QRect) -> None:
        """A box that is flat, or outside the main strip, zooms x alone; a thin one y alone."""
        figure, plot_style = self._figure, self._figure.plot_style
        view, drawn = figure.plots[0].vb, figure.mapToScene(box).boundingRect()
        inside = drawn.intersected(view.sceneBoundingRect())
        if box.width() >= _SMALLEST_BOX:
            plot_style = replace(plot_style, x=self._x_ends(box))
        if inside.height() >= _SMALLEST_BOX:
            ends = [view.mapSceneToView(corner).y() for corner in (inside.topLeft(), inside.bottomRight())]
            plot_style = replace(plot_style, y=figure.from_axis_units(Y, ends))
        self.visit(plot_style)
