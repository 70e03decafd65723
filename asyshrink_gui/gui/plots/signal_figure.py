"""The data, its smoothed curve and band, and the residuals."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt, Signal, SignalInstance

from asyshrink_gui.core.measures.derivative.rate import Derivative, rate_unit
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.positions import is_dated, rows_in_range
from asyshrink_gui.core.series.ranges import Range
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Series
from asyshrink_gui.gui.plots.base.figure import CURVE_WIDTH, faded, plain
from asyshrink_gui.gui.plots.base.peak_areas import PeakAreas
from asyshrink_gui.gui.plots.base.peak_labels import PeakLabels, label_of
from asyshrink_gui.gui.plots.base.plot_items import (
    Baselines,
    CurveLine,
    Dots,
    ErrorBarLines,
    Line,
    Marks,
    ShadedBand,
    Ticks,
    to_axis_units,
)
from asyshrink_gui.gui.plots.base.series_figure import SeriesContent, SeriesFigure
from asyshrink_gui.gui.state.outcome import Corrected, Outcome
from asyshrink_gui.gui.state.plot_style import span_of
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.gui.widgets.parsing import place_text
from asyshrink_gui.project.naming import series_label
from asyshrink_gui.project.x_units import table_rows
from asyshrink_gui.text import number, tr

_MAX_DOTS = 5000
_SELECTED_SIZE = 13  # pixels
_CLICK_RADIUS = 6  # pixels


@dataclass(frozen=True, eq=False)
class SignalContent(SeriesContent):
    outcome: Outcome | None
    used: tuple[float, float] | None = None  # the range to use
    corrected: bool = False  # whether to take the baseline away
    limits: tuple[float, float] | None = None  # of the selected peak, which can be dragged
    selected: float | None = None  # the x of the selected point


class SignalFigure(SeriesFigure[SignalContent]):
    pointed = Signal(str)  # the read-out under the pointer
    range_dragged = Signal(float, float)
    point_selected = Signal(object)  # its x, or None after a click beside the data
    limits_dragged = Signal(float, float)
    anchor_dragged = Signal(int, float, float)  # which one, and its new x and y

    def __init__(self) -> None:
        super().__init__(
            tr("Plot of the series"),
            tr("Scroll to zoom, drag to move, double-click to see everything. The arrow keys do the same."),
        )
        self.add_legend(0)
        self.main, self.slopes, self.residuals = (self.add_strip(row, size) for row, size in ((1, 5), (2, 3), (3, 1)))
        self.region: Any = None
        self.limits: Any = None
        self.anchors: list[Any] = []
        self._cursor = pg.InfiniteLine()
        self.scene().sigMouseMoved.connect(self._point)
        self.scene().sigMouseClicked.connect(self._click)

    def parts(self) -> dict[str, str]:
        outcome = self.content and self.content.outcome
        parts = {"data": tr("Data"), "smoothed": tr("Smoothed")}
        parts |= {"band": tr("Uncertainty band")} if outcome and outcome.band else {}
        parts |= {"errors": tr("Error bars")} if outcome and outcome.error_bars else {}
        parts |= {"marks": tr("Gaps and points left out")} if outcome and (outcome.filled or outcome.outliers) else {}
        parts |= {"baseline": tr("Baseline")} if outcome and outcome.baseline else {}
        parts |= {"peaks": tr("Labels of the peaks")} if outcome and outcome.result.peaks else {}
        parts |= {"areas": tr("Areas of the peaks")} if outcome and table_rows(outcome.result) else {}
        parts |= {"derivative": tr("Rate of change")} if outcome and outcome.derivative else {}
        return parts | {"removed": tr("What was removed")}

    def has_positive_values(self, content: SignalContent) -> bool:
        return ((content.outcome and content.outcome.returns) or content.data).highest > 0

    def draw(self, content: SignalContent) -> None:
        outcome, colours = content.outcome, self.colours
        corrected = outcome.corrected if outcome and content.corrected else None
        self.label_y(tr("Return (%)") if outcome and outcome.returns else series_label(content.series))
        self.show_last_strip(self.shows("removed"))
        self.show_strip(self.slopes, bool(outcome and outcome.derivative) and self.shows("derivative"))
        self.residuals.getAxis("left").setLabel(tr("Unfitted") if outcome and outcome.fit_residual else tr("Removed"))
        if self.shows("data"):
            self._draw_data(_drawn_data(content), as_dots=outcome is not None and outcome.result.followed == "groups")
        if outcome is not None:
            self._draw_outcome(outcome, corrected)
            self._draw_stretches(content.series, outcome.result.settings)
        if content.selected is not None and self.paper is None:
            data = _drawn_data(content)
            rows = data.x == content.selected
            ring = Marks(Trace(data.x[rows], data.low[rows]), self.pen(colours.foreground, 1.5), "o")
            ring.item.setSize(_SELECTED_SIZE)
            self.add_line(self.main, ring)
        self.region, self.limits, self.anchors = None, None, []
        if content.used is not None and self.paper is None:
            self.region = self._draw_range(content.used, self.colours.accent, self.range_dragged)
        if content.limits is not None and self.paper is None:
            self.limits = self._draw_range(content.limits, self.colours.curves[1], self.limits_dragged)
        if outcome is not None and outcome.baseline is not None and self.paper is None:
            self._draw_anchors(outcome.result.settings.baseline_anchors, outcome.baseline if corrected else None)
        self._cursor.setPen(faded(colours.foreground, 0.35))
        self._cursor.hide()
        self.main.addItem(self._cursor, ignoreBounds=True)

    def _draw_data(self, data: Trace, as_dots: bool) -> None:
        grey = self.pen(self.colours.data)
        as_dots = as_dots and len(data.x) <= _MAX_DOTS
        if as_dots:
            self.add_line(self.main, Marks(data, grey, "o", in_view_range=True))
        else:
            self.add_data(self.main, data)
            self.add_line(self.main, Dots(data, self.colours.data))
        self.name_in_legend(tr("Data"), grey, "o" if as_dots else None)

    def _draw_outcome(self, outcome: Outcome, corrected: Corrected | None) -> None:
        colours, shown = self.colours, corrected or outcome
        if self.shows("smoothed"):
            name = tr("Smoothed, less the baseline") if corrected else tr("Smoothed")
            self.name_in_legend(name, self.curve_pen(0, CURVE_WIDTH))
            self.add_line(self.main, CurveLine(shown.smoothed, self.curve_pen(0, CURVE_WIDTH)))
        if shown.band is not None and self.shows("band"):
            self.add_line(self.main, ShadedBand(shown.band, colours.main))
            share = number(100 * (outcome.result.settings.band or 0))
            self.name_in_legend(tr("{share}% band", share=share), self.pen(faded(colours.main, 0.25), width=7))
        if shown.error_bars is not None and self.shows("errors"):
            pens = self.pen(colours.data), self.pen(faded(colours.data, 0.35))
            self.add_line(self.main, ErrorBarLines(shown.error_bars, *pens))
            self.name_in_legend(tr("Error bars"), pens[0], "|")
        if outcome.baseline is not None and corrected is None and self.shows("baseline"):
            pen = self.pen(colours.curves[2 % len(colours.curves)], 1.6, Qt.PenStyle.DashLine)
            self.add_line(self.main, Line(outcome.baseline, pen))
            self.name_in_legend(tr("Baseline"), pen)
        for areas, colour in ((outcome.result.peaks, colours.curves[1]), (outcome.result.integrals, colours.accent)):
            if areas and self.shows("areas") and self.content is not None:
                floor, pen = None if corrected else outcome.baseline, self.pen(faded(colour, 0.8))
                self.add_line(self.main, PeakAreas(areas, _drawn_data(self.content), floor, pen, faded(colour, 0.18)))
        if (peaks := outcome.result.peaks) and self.shows("peaks"):
            tops = [float(shown.smoothed.low[shown.smoothed.nearest(peak.place)]) for peak in peaks]
            labels = [label_of(peak, top, self.shown_x) for peak, top in zip(peaks, tops, strict=True)]
            self.add_line(self.main, PeakLabels(labels, colours.foreground, self.font(), self.main.vb))
        if outcome.derivative is not None:
            self.slopes.getAxis("left").setLabel(plain(derivative_label(outcome.result)).replace(", ", "<br>"))
            self.add_line(self.slopes, Baselines(1, self.pen(faded(colours.foreground, 0.6))))
            self.add_line(self.slopes, Line(outcome.derivative, self.curve_pen(0, 1.3)))
        if outcome.derivative_band is not None and self.shows("band"):
            self.add_line(self.slopes, ShadedBand(outcome.derivative_band, colours.main))
        self.add_data(self.residuals, outcome.fit_residual or outcome.removed_noise)
        self.add_line(self.residuals, Baselines(1, self.pen(faded(colours.foreground, 0.6))))
        if self.shows("marks"):
            self._draw_marks(outcome.filled, None if corrected else outcome.outliers)

    def _draw_stretches(self, series: Series, settings: Settings) -> None:
        """Shade what the user marked, on the screen only."""
        quiet = () if settings.noise_range is None else (settings.noise_range,)
        exported = _first_and_last_in(series, settings.export_range)
        marked = (
            (exported, self.colours.data, tr("Exported")),
            (quiet, self.colours.curves[-1], tr("Only noise")),
            (settings.leave_out, self.colours.accent, ""),
            (settings.baseline_ranges, self.colours.curves[2 % len(self.colours.curves)], tr("Marked as baseline")),
        )
        for stretches, colour, name in marked if self.paper is None else ():
            for span in filter(None, (span_of(series, ends) for ends in stretches)):
                places = np.nan_to_num(to_axis_units(span, self.logarithmic[0]), nan=-300)
                shade = pg.LinearRegionItem(places, brush=faded(colour, 0.16), pen=pg.mkPen(None), movable=False)
                shade.setZValue(-3)
                self.main.addItem(shade, ignoreBounds=True)
            if stretches and name:
                self.name_in_legend(name, self.pen(faded(colour, 0.3), width=7))

    def _draw_marks(self, filled: Trace | None, left_out: Trace | None) -> None:
        pen = self.pen(self.colours.accent, width=1.3)
        if filled is not None:
            self.overlays.append(ticks := Ticks(filled, pen))
            self.main.addItem(ticks.item, ignoreBounds=True)
            self.name_in_legend(tr("Filled gap"), pen, "|")
        if left_out is not None:
            self.add_line(self.main, Marks(left_out, pen, "t"))
            self.name_in_legend(tr("Left out"), pen, "t")

    def _draw_range(self, ends: tuple[float, float], colour: str, dragged: SignalInstance) -> Any:
        region = pg.LinearRegionItem(
            np.nan_to_num(to_axis_units(ends, self.logarithmic[0]), nan=-300),
            brush=faded(colour, 0.06),
            pen=self.pen(colour, width=2),
            hoverPen=self.pen(colour, width=5),
        )
        # Only the edges move, so that dragging inside the range still pans.
        region.movable = False
        for line in region.lines:
            line.addMarker("<|>", 0.95, 9)
        region.sigRegionChangeFinished.connect(lambda moved: dragged.emit(*self.from_axis_units(0, moved.getRegion())))
        self.main.addItem(region, ignoreBounds=True)
        return region

    def _draw_anchors(self, anchors: Sequence[tuple[float, float]], taken_off: Trace | None) -> None:
        colour = self.colours.curves[2 % len(self.colours.curves)]
        for index, (x, y) in enumerate(anchors):
            y -= 0 if taken_off is None else float(taken_off.low[taken_off.nearest(x)])
            place = [
                float(to_axis_units(value, is_log)) for value, is_log in zip((x, y), self.logarithmic, strict=True)
            ]
            if np.isfinite(place).all():
                anchor = pg.TargetItem(place, size=12, symbol="o", pen=self.pen(colour, 2), brush=faded(colour, 0.4))
                anchor.sigPositionChangeFinished.connect(
                    lambda moved, index=index: self.anchor_dragged.emit(index, *self.point_at(moved.pos()))
                )
                anchor.setZValue(5)
                self.main.addItem(anchor, ignoreBounds=True)
                self.anchors.append(anchor)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._cursor.hide()
        self.pointed.emit("")

    def _click(self, event: Any) -> None:
        view, spot = self.main.vb, event.scenePos()
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        if self.content is None or not is_plain or not view.sceneBoundingRect().contains(spot):
            return
        data, (log_x, log_y), centre = _drawn_data(self.content), self.logarithmic, view.mapSceneToView(spot)
        width, height = (_CLICK_RADIUS * size for size in view.viewPixelSize())
        left, right = self.from_axis_units(0, (centre.x() - width, centre.x() + width))
        near = slice(np.searchsorted(data.x, left), np.searchsorted(data.x, right, "right"))
        distances = np.hypot(
            (to_axis_units(data.x[near], log_x) - centre.x()) / width,
            (to_axis_units(data.low[near], log_y) - centre.y()) / height,
        )
        self.point_selected.emit(float(data.x[near][np.nanargmin(distances)]) if np.any(distances <= 1) else None)

    def _point(self, position: QPointF) -> None:
        if self.content is None:
            return
        data, pointed = _drawn_data(self.content), self.main.vb.mapSceneToView(position).x()
        place = float(data.x[data.nearest(self.from_axis_units(0, (pointed, pointed))[0])])
        self._cursor.setPos(float(np.nan_to_num(to_axis_units(place, self.logarithmic[0]), nan=pointed)))
        self._cursor.show()
        self.pointed.emit(self.read_out(place))

    def read_out(self, place: float) -> str:
        """Return the x, the data and the curve of the point at this x."""
        if (content := self.content) is None:
            return ""
        outcome, data = content.outcome, _drawn_data(content)
        value = float(data.low[data.nearest(place)])
        parts = [place_text(self.shown_x.shown(place), is_dated(content.series.x))]
        parts.append(tr("missing") if np.isnan(value) else tr("data {value}", value=number(value, 7)))
        if outcome is not None and outcome.smoothed.x[row := outcome.smoothed.nearest(place)] == place:
            curve = ((content.corrected and outcome.corrected) or outcome).smoothed
            parts.append(tr("smoothed {value}", value=number(float(curve.low[row]), 7)))
        return " · ".join(parts)


def _first_and_last_in(series: Series, ends: Range | None) -> list[Range]:
    """Return the range that the rows really cover, since an end such as 2018 counts to the last day of that year."""
    if ends is None or span_of(series, ends) is None or not len(x := series.x[rows_in_range(series.x, ends)]):
        return []
    return [(str(x.min()), str(x.max())) if is_dated(x) else (float(x.min()), float(x.max()))]


def _drawn_data(content: SignalContent) -> Trace:
    outcome = content.outcome
    if outcome and content.corrected and outcome.corrected:
        return outcome.corrected.data
    return (outcome and outcome.data) or content.data


def derivative_label(result: Result) -> str:
    unit = rate_unit(result.curve.record(Derivative).unit, result.settings) or result.curve.layout.x_unit or "x"
    if result.settings.is_rate_in_percent:
        return tr("Change, % per {unit}", unit=unit)
    first = result.settings.derivative == 1
    return tr("Slope, per {unit}", unit=unit) if first else tr("Curvature, per {unit}²", unit=unit)
