"""Figures along a series' x axis. A `PlotStyle` sets their zoom and axes. They draw only what is in view."""

from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

import numpy as np
from PySide6.QtCore import QPointF, Qt, Signal

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.positions import as_dates, is_dated
from asyshrink_gui.files import Series
from asyshrink_gui.gui.plots.base.figure import Figure, plain
from asyshrink_gui.gui.plots.base.navigation import Navigator
from asyshrink_gui.gui.plots.base.plot_items import DataLine, Overlay, TraceItem, Viewport, to_axis_units
from asyshrink_gui.gui.state.plot_style import PlotStyle, Span
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr

_AXIS_WIDTH = 78  # the same everywhere, so that the tabs line up
_MARGIN = 0.05
_THREE_YEARS = 3 * 365 * 86400
_COLUMNS_ON_PAPER = 4  # per dot of the layout, whatever the kind of file


@dataclass(frozen=True, eq=False)
class SeriesContent:
    series: Series  # under the names to show
    data: Trace

    def all_x(self) -> list[Floats]:
        return [self.data.x]


Content = TypeVar("Content", bound=SeriesContent)


class SeriesFigure(Figure[Content]):
    """The first strip is the main one, whose y can be zoomed."""

    plot_style_changed = Signal(object)  # by the user

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(name, tip)
        self.plot_style, self.x_scale = PlotStyle(), XScale()
        self.x_label = self.y_label = ""  # as the window has them
        self._lines: list[tuple[Any, TraceItem]] = []
        self.overlays: list[Overlay] = []  # of the main strip
        self._rows: dict[Any, tuple[int, int]] = {}  # each strip's row and stretch
        self._placing = False
        self.navigator = Navigator(self)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolTip("")  # it would cover the data whenever the pointer rests to read a value

    @property
    def dated(self) -> bool:
        return self.content is not None and is_dated(self.content.series.x)

    @property
    def logarithmic(self) -> tuple[bool, bool]:
        """Whether x and y are drawn so: as wanted, where they can be."""
        can_x, can_y = self.can_be_logarithmic()
        return self.plot_style.log_x and can_x, self.plot_style.log_y and can_y

    @property
    def shown_x(self) -> XScale:
        """Seconds start at zero, which a logarithmic axis cannot show."""
        return XScale() if self.logarithmic[0] else self.x_scale

    def can_be_logarithmic(self) -> tuple[bool, bool]:
        if self.content is None:
            return False, False
        return not self.dated and max(float(x[-1]) for x in self.content.all_x()) > 0, self.has_positive_values(
            self.content
        )

    def has_positive_values(self, content: Content) -> bool:
        return content.data.highest > 0

    def columns_per_pixel(self) -> float:
        """Return how finely the curves are drawn."""
        return min(self._sharpness, 2) if self.paper is None else _COLUMNS_ON_PAPER

    def add_strip(self, row: int, stretch: int) -> Any:
        """Add a plot that shares the x axis."""
        plot = self.add_plot(row)
        plot.getAxis("left").setWidth(_AXIS_WIDTH)
        plot.disableAutoRange()
        plot.vb.sigRangeChangedManually.connect(lambda _: self.navigator.dragged(plot))
        plot.vb.sigResized.connect(self._fill)
        self.ci.layout.setRowStretchFactor(row, stretch)
        self._rows[plot] = row, stretch
        return plot

    def show_last_strip(self, shown: bool) -> None:
        """Only a copy for export omits it, and that copy never shows it again."""
        if not shown:
            self.show_strip(self.plots[-1], False)

    def show_strip(self, plot: Any, shown: bool) -> None:
        row, stretch = self._rows[plot]
        if shown != plot.isVisibleTo(self.ci):
            if shown:
                self.ci.layout.addItem(plot, row, 0)
            else:
                self.ci.layout.removeItem(plot)
            self.ci.layout.setRowStretchFactor(row, stretch * shown)
            plot.setVisible(shown)

    def add_line(self, plot: Any, line: TraceItem) -> None:
        plot.addItem(line.item, ignoreBounds=True)
        self._lines.append((plot, line))

    def add_data(self, plot: Any, data: Trace) -> None:
        self.add_line(plot, DataLine(data, self.pen(self.colours.data), self.pen(self.colours.dense_data)))

    def label_y(self, text: str) -> None:
        self.y_label = text
        own = self.paper.y_label if self.paper else None
        self.label_axes(self.plots[0], "", text if own is None else own)

    def show_content(self, content: Content | None) -> None:
        self._lines, self.overlays = [], []
        super().show_content(content)
        self.apply_plot_style(self.plot_style)

    def apply_plot_style(self, plot_style: PlotStyle) -> None:
        before, self.plot_style = self.plot_style, plot_style
        if self.content is None:
            return
        if (before.log_x, before.log_y) != (plot_style.log_x, plot_style.log_y):
            self.show_content(self.content)
            return
        (log_x, log_y), (first, last) = self.logarithmic, self._extent(self.content)
        span = last - first or abs(first) or 1.0
        whole = first - 0.025 * span, first + 1.025 * span
        left, right = _span_in_axis_units(plot_style.x, log_x, whole[0]) or whole
        narrowest = max(0 if log_x else span / len(self.content.data.x), abs(last) * 1e-12, 1e-3 * self.dated)
        strips = [plot for plot in self.plots if plot.isVisible()]
        self._placing = True
        for plot in self.plots:
            plot.getAxis("bottom").show_as(self.dated, log_x, self.shown_x)
            if plot.getAxis("bottom").style["showValues"] != (plot is strips[-1]):
                plot.getAxis("bottom").setStyle(showValues=plot is strips[-1])
            plot.invertX(plot_style.reversed_x)
            plot.setMouseEnabled(y=plot_style.y is not None and plot is self.plots[0])
            plot.setLimits(xMin=min(left, whole[0]), xMax=max(right, whole[1]), minXRange=min(narrowest, right - left))
            plot.setXRange(left, right, padding=0)
        self._placing = False
        self.plots[0].getAxis("left").show_as(False, log_y)
        self._label_x(self.content.series, strips[-1], first, last)
        self._fill()

    def go(self, plot_style: PlotStyle) -> None:
        self.apply_plot_style(plot_style)
        self.plot_style_changed.emit(plot_style)

    def in_view(self) -> tuple[Span, Span]:
        """Return the ends of x and of y, in the data's units."""
        x, y = map(self.from_axis_units, (0, 1), self.plots[0].viewRange())
        return x, y

    def from_axis_units(self, axis: int, ends: Span) -> Span:
        low, high = sorted(10 ** np.clip(ends, -300, 300) if self.logarithmic[axis] else ends)
        return float(low), float(high)

    def point_at(self, place: QPointF) -> tuple[float, float]:
        """Return the x and y of a place in the main plot's own coordinates."""
        x, y = (self.from_axis_units(axis, (value, value))[0] for axis, value in enumerate((place.x(), place.y())))
        return x, y

    def copy_view_from(self, other: Self) -> None:
        self.x_scale = other.x_scale
        self.apply_plot_style(other.plot_style)

    def reset_zoom(self) -> None:
        self.navigator.visit(replace(self.plot_style, x=None, y=None))

    def zoom_by(self, factor: float) -> None:
        self.navigator.zoom(0, factor)

    def _extent(self, content: Content) -> Span:
        log_x = self.logarithmic[0]
        shown = [x[np.searchsorted(x, 0, "right") :] if log_x else x for x in content.all_x()]
        ends = to_axis_units([end for x in shown if len(x) for end in (x[0], x[-1])], log_x)
        return float(ends.min()), float(ends.max())

    def _label_x(self, series: Series, plot: Any, first: float, last: float) -> None:
        """Ticks of months or hours do not say which year or day it is, so the label does."""
        self.x_label = tr("Time (s)") if self.shown_x.in_seconds else series.x_name
        ends = np.clip(plot.viewRange()[0], first, last)
        if self.dated and ends[1] - ends[0] < _THREE_YEARS:
            self.x_label += f" ({' – '.join(dict.fromkeys(np.datetime_as_string(as_dates(ends), unit='D')))})"
        own = self.paper.x_label if self.paper else None
        text = plain(self.x_label if own is None else own)
        if plot.getAxis("bottom").labelText != text:
            plot.getAxis("bottom").setLabel(text)

    def _fill(self) -> None:
        if self.content is None or self._placing:
            return
        main, (log_x, log_y) = self.plots[0], self.logarithmic
        density = self.columns_per_pixel()
        viewport = Viewport(
            *self.in_view()[0], max(int(main.vb.width() * density) + 2, 200), self.paper is not None, log_x
        )
        extremes: dict[Any, list[Floats]] = {}
        for plot, line in self._lines:
            if heights := line.show(viewport._replace(log_y=log_y and plot is main)):
                extremes.setdefault(plot, []).extend(heights)
        for plot, parts in extremes.items():
            values = np.concatenate(parts)
            if len(values := values[np.isfinite(values)]):
                low, high = float(values.min()), float(values.max())
                margin = _MARGIN * ((high - low) or abs(high) or 1)
                fitted = low - margin, high + margin
                chosen = _span_in_axis_units(self.plot_style.y, log_y, fitted[0]) if plot is main else None
                plot.setYRange(*(chosen or fitted), padding=0)
        for overlay in self.overlays:
            overlay.place(viewport._replace(log_y=log_y), main.vb)


def _span_in_axis_units(span: Span | None, logarithmic: bool, lowest: float) -> Span | None:
    """A span that starts at zero or below starts, on a logarithmic axis, at `lowest`."""
    if span is None:
        return None
    low, high = np.nan_to_num(to_axis_units(span, logarithmic), nan=lowest).tolist()
    return (low, high) if low < high else None
