"""What the figures of a stack draw, made in a worker thread."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.series.positions import as_numbers, is_dated
from asyshrink_gui.core.stack_result import StackRemarks
from asyshrink_gui.core.stacks.tracks import Track, tracks_of
from asyshrink_gui.files.common.findings import short_list
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.plot_style import is_drawn_reversed
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.gui.widgets.parsing import place_text
from asyshrink_gui.project.coordinates import Axis, axes_of, coordinates_at
from asyshrink_gui.project.derived import names_at
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.naming import Naming, with_unit
from asyshrink_gui.project.sharing.peak_table import in_one_unit
from asyshrink_gui.project.sharing.stack_tables import MEASURES, measure_unit, track_label
from asyshrink_gui.project.x_units import XScale, shown_peaks
from asyshrink_gui.text import mark, number, tr

PARTS = {
    "smoothed": mark("Smoothed"),
    "data": mark("Data"),
    "removed": mark("What was removed"),
    "corrected": mark("Smoothed, without the baseline"),
}
MAP = "map"  # of each curve's mean
_MAX_COLUMNS, _MAP_PIXELS = 2000, 400
_UNEVEN = 0.02  # of a step; a coordinate that departs further from even steps is drawn by its order
_TICKS = 8


class ImageAxis(NamedTuple):
    label: str
    edges: tuple[float, float]
    dated: bool = False
    ticks: list[tuple[float, str]] | None = None  # in place of numbers
    is_reversed: bool = False


@dataclass(frozen=True, eq=False)
class HeatMap:
    values: Floats  # rows from the bottom; NaN where there is nothing
    series: Indices  # of each pixel, or of each row; -1 for none
    across: ImageAxis
    up: ImageAxis
    label: str  # of the colours
    is_signed: bool = False  # whether zero is the middle

    @cached_property
    def limits(self) -> tuple[float, float]:
        """A few extreme values must not take all the colours."""
        known = self.values[np.isfinite(self.values)]
        low, high = np.quantile(known[:: len(known) // 200_000 + 1], [0.001, 0.999]) if len(known) else (0, 1)
        low, high = (-max(-low, high), max(-low, high)) if self.is_signed else (low, high)
        return float(low), float(high if high > low else low + max(abs(low), 1))

    def series_at(self, x: float, y: float) -> int | None:
        shares = [(at - axis.edges[0]) / np.ptp(axis.edges) for at, axis in ((y, self.up), (x, self.across))]
        if not all(0 <= share < 1 for share in shares):
            return None
        found = int(
            self.series[tuple(int(share * size) for share, size in zip(shares, self.series.shape, strict=True))]
        )
        return found if found >= 0 else None


class TrackLine(NamedTuple):
    name: str
    values: Floats
    errors: Floats


@dataclass(frozen=True, eq=False)
class TrackPlot:
    axis: Axis
    lines: list[TrackLine]
    label: str
    dated: bool = False  # whether the values are dates


class DrawnStack:
    """The results of like series, with their coordinates."""

    def __init__(self, project: Project, drawn: Sequence[tuple[Selection, Outcome]]) -> None:
        self.drawn = [each for each in drawn if is_dated(each[1].series.x) == is_dated(drawn[0][1].series.x)]
        places, self.outcomes = [place for place, _ in self.drawn], [outcome for _, outcome in self.drawn]
        self.names, self.axes = names_at(project, places), axes_of(coordinates_at(project, places))
        self._series = [project.sources[place.source].named(place.series) for place in places]
        units = {Naming.of(series).unit for series in self._series}
        self.unit = "%" if self.outcomes[0].returns else units.pop() if len(units) == 1 else ""
        tables = in_one_unit(
            [shown_peaks(series, each.result) for series, each in zip(self._series, self.outcomes, strict=True)]
        )
        self.tracks, self.x_unit = tracks_of([table.peaks for table in tables]), tables[0].x_unit

    @property
    def is_map(self) -> bool:
        return len(self.axes) == 2

    @property
    def has_baseline(self) -> bool:
        return all(outcome.corrected is not None for outcome in self.outcomes)

    @property
    def order(self) -> Axis:
        """The coordinate, or else the series' numbers."""
        return (
            self.axes[0] if len(self.axes) == 1 else Axis(tr("Series"), "", False, np.arange(1.0, len(self.names) + 1))
        )

    def summary(self) -> str:
        return stack_summary(self.names, self.outcomes)

    def heat_map(self, part: str) -> HeatMap:
        traces = [_trace(outcome, part) for outcome in self.outcomes]
        low, high = min(trace.x[0] for trace in traces), max(trace.x[-1] for trace in traces)
        count = min(max(len(trace.x) for trace in traces), _MAX_COLUMNS)
        step = (high - low) / (count - 1) or 1.0
        order = np.argsort(self.order.values, kind="stable")
        values = np.array([_in_pixels(traces[row], low, step, count) for row in order], np.float32)
        series, scale = self._series[0], XScale.of(self._series[0], self.outcomes[0].result.settings)
        across = ImageAxis(
            tr("Time (s)") if scale.in_seconds else series.x_name,
            (scale.shown(low - step / 2), scale.shown(high + step / 2)),
            is_dated(series.x),
            is_reversed=is_drawn_reversed(series),
        )
        label = with_unit(tr(PARTS[part]), self.unit)
        return HeatMap(values, order[:, None], across, self._rows_axis(order), label, part == "removed")

    def mean_map(self) -> HeatMap:
        part = "corrected" if self.has_baseline else "smoothed"
        means = np.array([np.nanmean(_trace(outcome, part).low) for outcome in self.outcomes])
        return self._map_of(means, with_unit(tr("Mean of the curve"), self.unit))

    def track_plot(self, measure: str, tracks: Sequence[Track]) -> TrackPlot | HeatMap:
        lines = [self.line_of(track, measure) for track in tracks]
        dated = any(getattr(track, measure).dtype.kind == "M" for track in tracks)
        label = with_unit(tr(MEASURES[measure]), "" if dated else measure_unit(measure, self.x_unit, self.unit))
        if self.is_map and lines:
            return self._map_of(lines[0].values, f"{lines[0].name}: {label}")
        return TrackPlot(self.order, lines, label, dated)

    def line_of(self, track: Track, measure: str) -> TrackLine:
        values, name = getattr(track, measure), track_label(track)
        errors = getattr(track, f"{measure}_error")
        if values.dtype.kind == "M":
            values, errors = np.where(np.isnat(values), np.nan, as_numbers(values)), np.full(len(errors), np.nan)
        elif not track.name and track.position.dtype.kind == "f":
            place = f"{number(float(np.nanmedian(track.position)), 4)} {self.x_unit}".strip()
            name = tr("{peak}, at {place}", peak=name, place=place)
        return TrackLine(name, values, errors)

    def _rows_axis(self, order: Indices) -> ImageAxis:
        axis, count = self.order, len(order)
        values = axis.values[order]
        step = (values[-1] - values[0]) / max(count - 1, 1)
        is_even = step > 0 and np.abs(values - values[0] - step * np.arange(count)).max() < _UNEVEN * step
        if is_even and (self.axes or count > 3 * _TICKS):
            return ImageAxis(axis.label, (values[0] - step / 2, values[-1] + step / 2), axis.dated)
        rows = np.unique(np.linspace(0, count - 1, _TICKS if self.axes else count).round().astype(int))
        is_named = np.isnan(values) | (len(self.axes) != 1)
        ticks = [
            (
                float(row),
                self.names[order[row]][:24]
                if is_named[row]
                else place_text(float(f"{values[row]:.{15 if axis.dated else 4}g}"), axis.dated),
            )
            for row in rows
        ]
        return ImageAxis(axis.label, (-0.5, count - 0.5), ticks=ticks)

    def _map_of(self, values: Floats, label: str) -> HeatMap:
        """Each pixel takes the nearest series, unless that is farther than a step of the map."""
        places = np.column_stack([axis.values for axis in self.axes])
        known = np.flatnonzero(np.isfinite(places).all(axis=1))
        is_grid = np.prod([len(np.unique(own)) for own in places[known].T]) <= 2 * len(known)
        axes, centres, steps = [], [], []
        for axis, own in zip(self.axes, places[known].T, strict=True):
            distinct = np.unique(own)
            extent = float(np.ptp(own)) or 1.0
            step = extent / max((len(distinct) if is_grid else 2 * np.sqrt(len(known))) - 1, 1)
            edges = distinct[0] - step / 2, distinct[-1] + step / 2
            count = round(np.ptp(edges) / step)
            count *= max(_MAP_PIXELS // count, 1)
            axes.append(ImageAxis(axis.label, edges, axis.dated))
            centres.append(edges[0] + (np.arange(count) + 0.5) * np.ptp(edges) / count)
            steps.append(step)
        pixels = np.stack(np.meshgrid(*centres), axis=-1) / steps
        distances, nearest = scipy.spatial.KDTree(places[known] / steps).query(pixels, p=np.inf)
        series = np.where(distances <= (0.6 if is_grid else 3), known[nearest], -1)
        return HeatMap(np.where(series < 0, np.nan, values[series]), series, axes[0], axes[1], label)


def stack_summary(names: Sequence[str], outcomes: Sequence[Outcome]) -> str:
    """Say how much the series share, and which are unlike the rest. It is empty unless they were smoothed together."""
    remarks = [outcome.result.curve.record(StackRemarks) for outcome in outcomes]
    sentences = list(dict.fromkeys(each.sentence for each in remarks if each.sentence))
    if unusual := [name for name, each in zip(names, remarks, strict=True) if each.is_unusual]:
        sentences.append(tr("Unlike the rest: {names}.", names=short_list(unusual)))
    return " ".join(sentences)


def _trace(outcome: Outcome, part: str) -> Trace:
    if part == "data":
        return outcome.smoothed.with_values(outcome.smoothed.low + outcome.residual.low)
    if part == "corrected" and outcome.corrected is not None:
        return outcome.corrected.smoothed
    return outcome.removed_noise if part == "removed" else outcome.smoothed


def _in_pixels(trace: Trace, low: float, step: float, count: int) -> Floats:
    """Return the mean of the points in each pixel. One between two points takes the nearer."""
    pixels, is_known = np.round((trace.x - low) / step).astype(np.intp), ~np.isnan(trace.low)
    totals = np.bincount(pixels, is_known, count)
    means = np.bincount(pixels, np.where(is_known, trace.low, 0), count) / np.where(totals > 0, totals, np.nan)
    occupied, inside = np.unique(pixels), np.arange(pixels[0], pixels[-1] + 1)
    means[inside] = means[occupied[np.round(np.interp(inside, occupied, np.arange(len(occupied)))).astype(np.intp)]]
    return np.asarray(means)
