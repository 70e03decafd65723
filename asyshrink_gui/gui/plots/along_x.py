"""Figures along a series' x axis. They zoom and pan sideways, and draw only what is in view."""

from dataclasses import dataclass
from typing import Any, Self, TypeVar

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.positions import as_dates, is_dated
from asyshrink_gui.files import Series
from asyshrink_gui.gui.plots.figure import Figure, plain
from asyshrink_gui.gui.plots.lines import Drawing, Sight
from asyshrink_gui.gui.state.traces import Trace

_AXIS_WIDTH = 78  # the same everywhere, so that the tabs line up
_MARGIN = 0.05
_THREE_YEARS = 3 * 365 * 86400


@dataclass(frozen=True, eq=False)
class SeriesContent:
    series: Series
    data: Trace


Content = TypeVar("Content", bound=SeriesContent)


def series_label(series: Series) -> str:
    return f"{series.name} ({series.unit})" if series.unit and series.unit not in series.name else series.name


class AlongX(Figure[Content]):
    zoomed = Signal(object)  # the ends in view, or None for everything

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(name, tip)
        self.zoom: tuple[float, float] | None = None
        self._lines: list[tuple[Any, Drawing]] = []
        self._setting_range = False
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip("")  # it would cover the data whenever the pointer rests to read a value

    def add_strip(self, row: int, stretch: int) -> Any:
        """Add a plot that shares the x axis. Only the last one added labels it."""
        for upper in self.plots:
            upper.getAxis("bottom").setStyle(showValues=False)
        plot = self.add_plot(row)
        plot.getAxis("left").setWidth(_AXIS_WIDTH)
        plot.setMouseEnabled(y=False)
        plot.disableAutoRange()
        plot.sigXRangeChanged.connect(self._moved)
        plot.vb.sigResized.connect(self._fill)
        self.ci.layout.setRowStretchFactor(row, stretch)
        return plot

    def add_line(self, plot: Any, line: Drawing) -> None:
        plot.addItem(line.item, ignoreBounds=True)
        self._lines.append((plot, line))

    def show_content(self, content: Content | None) -> None:
        self._lines = []
        super().show_content(content)
        if content is not None:
            for plot in self.plots:
                plot.getAxis("bottom").dated = is_dated(content.series.x)
                plot.getAxis("bottom").picture = None
            self.look_at(self.zoom)

    def look_at(self, zoom: tuple[float, float] | None) -> None:
        self.zoom = zoom
        if self.content is None:
            return
        first, last = float(self.content.data.x[0]), float(self.content.data.x[-1])
        span = last - first or abs(first) or 1.0
        left, right = first - 0.025 * span, first + 1.025 * span
        narrowest = max(span / len(self.content.data.x), abs(last) * 1e-12, 1e-3 * is_dated(self.content.series.x))
        self._setting_range = True
        for plot in self.plots:
            plot.setLimits(xMin=left, xMax=right, minXRange=min(narrowest, span))
            plot.setXRange(*(zoom or (left, right)), padding=0)
        self._setting_range = False
        self._label_x(self.content.series, first, last)
        self._fill()

    def look_like(self, other: Self) -> None:
        self.look_at(other.zoom)

    def reset_zoom(self) -> None:
        self.look_at(None)
        self.zoomed.emit(None)

    def zoom_by(self, factor: float) -> None:
        self.plots[0].vb.scaleBy(x=factor)

    def pan_by(self, share: float) -> None:
        left, right = self.plots[0].viewRange()[0]
        self.plots[0].vb.translateBy(x=share * (right - left))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        moves = {
            Qt.Key.Key_Left: lambda: self.pan_by(-0.1),
            Qt.Key.Key_Right: lambda: self.pan_by(0.1),
            Qt.Key.Key_Up: lambda: self.zoom_by(0.7),
            Qt.Key.Key_Down: lambda: self.zoom_by(1 / 0.7),
            Qt.Key.Key_Home: self.reset_zoom,
        }
        moves.get(Qt.Key(event.key()), event.ignore)()

    def _label_x(self, series: Series, first: float, last: float) -> None:
        """Ticks of months or hours do not say which year or day it is, so the label does."""
        axis, text = self.plots[-1].getAxis("bottom"), series.x_name
        ends = np.clip(self.plots[-1].viewRange()[0], first, last)
        if is_dated(series.x) and ends[1] - ends[0] < _THREE_YEARS:
            text += f" ({' – '.join(dict.fromkeys(np.datetime_as_string(as_dates(ends), unit='D')))})"
        if axis.labelText != plain(text):
            axis.setLabel(plain(text))

    def _moved(self, view: Any, ends: tuple[float, float]) -> None:
        if not self._setting_range:
            self.look_at((float(ends[0]), float(ends[1])))
            self.zoomed.emit(self.zoom)

    def _fill(self) -> None:
        left, right = self.plots[0].viewRange()[0]
        columns = max(int(self.plots[0].vb.width() * (2 if self._on_paper else min(self._sharpness, 2))), 200)
        extremes: dict[Any, list[Floats]] = {}
        for plot, line in self._lines:
            if heights := line.show(Sight(left, right, columns, self._on_paper)):
                extremes.setdefault(plot, []).extend(heights)
        for plot, parts in extremes.items():
            values = np.concatenate(parts)
            if len(values := values[np.isfinite(values)]):
                low, high = float(values.min()), float(values.max())
                margin = _MARGIN * ((high - low) or abs(high) or 1)
                plot.setYRange(low - margin, high + margin, padding=0)
