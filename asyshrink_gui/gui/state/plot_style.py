"""Each series' plot style: the ranges in view, and logarithmic or reversed axes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from asyshrink_gui.core.series.positions import Bound, as_numbers, is_dated
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Series
from asyshrink_gui.project.model import Project, Selection

Span = tuple[float, float]

_REVERSED_X_NAMES = re.compile(r"wave ?number|n[uú]mero de onda|1/cm\b|\bcm\^?[-−⁻][1¹]|chemical shift", re.IGNORECASE)
_ROOM_AROUND_RANGE = 0.08  # so that its edges can be dragged outwards


@dataclass(frozen=True)
class PlotStyle:
    x: Span | None = None  # ascending, in the data's units; None for everything
    y: Span | None = None  # None to fit what is in view
    log_x: bool = False
    log_y: bool = False
    reversed_x: bool = False


def is_drawn_reversed(series: Series) -> bool:
    """Infrared and NMR spectra are drawn from high to low. Raman spectra are not."""
    return bool(_REVERSED_X_NAMES.search(series.x_name)) and "raman" not in f"{series.x_name} {series.name}".lower()


def used_span(series: Series, settings: Settings) -> Span | None:
    """Return the range to use as numbers, if there is one that fits this series."""
    return span_of(series, settings.x_range)


def span_of(series: Series, ends: tuple[Bound, Bound] | None) -> Span | None:
    dated = is_dated(series.x)
    if ends is None or isinstance(ends[0], str) != dated:
        return None
    first, last = as_numbers(np.array(ends, dtype="datetime64" if dated else float))
    return float(first), float(last)


class PlotStyles:
    """Series along the same x share how it is shown. Each has its own y, for each way in which it is drawn."""

    def __init__(self) -> None:
        self._spans: dict[str, Span] = {}
        self._switches: dict[str, bool] = {}

    def of(self, project: Project, drawing_mode: str = "") -> PlotStyle:
        if not project.chosen:
            return PlotStyle()
        place = project.chosen[0]
        x, y = _keys(project, place, drawing_mode)
        return PlotStyle(
            self._spans.get(x),
            self._spans.get(y),
            self._switches.get(f"log {x}", False),
            self._switches.get(f"log {y}", False),
            self._switches.get(f"reversed {x}", is_drawn_reversed(project.sources[place.source].named(place.series))),
        )

    def remember(self, project: Project, plot_style: PlotStyle, drawing_mode: str = "") -> None:
        if not project.chosen:
            return
        x, y = _keys(project, project.chosen[0], drawing_mode)
        if plot_style.reversed_x != self.of(project).reversed_x:  # until then, it follows the name of x
            self._switches[f"reversed {x}"] = plot_style.reversed_x
        self._switches |= {f"log {x}": plot_style.log_x, f"log {y}": plot_style.log_y}
        self._set_span(x, plot_style.x)
        self._set_span(y, plot_style.y)

    def follow_ranges(self, before: Project, after: Project) -> None:
        """Zoom to a range that was just chosen, and out again when it is given up."""
        ranges = {series: variant.settings.x_range for series, variant in map(before.at, before.chosen)}
        for place in after.chosen:
            series, variant = after.at(place)
            if ranges.get(series, variant.settings.x_range) != variant.settings.x_range:
                span = used_span(series, variant.settings)
                if span is not None:
                    extent = as_numbers(np.array([series.x.min(), series.x.max()]))
                    first, last = np.clip(span, *extent).tolist()
                    room = _ROOM_AROUND_RANGE * (last - first)
                    span = (first - room, last + room) if room else None
                x, y = _keys(after, place, "")
                self._set_span(x, span)
                self._set_span(y, None)

    def saved(self) -> dict[str, Any]:
        return {"zooms": dict(self._spans), "axes": dict(self._switches)}

    def restore(self, saved: Mapping[str, Any]) -> None:
        self._spans = {key: (float(low), float(high)) for key, (low, high) in saved["zooms"].items()}
        self._switches = {key: bool(on) for key, on in saved.get("axes", {}).items()}

    def _set_span(self, key: str, span: Span | None) -> None:
        self._spans.pop(key, None)
        if span is not None:
            self._spans[key] = span


def _keys(project: Project, place: Selection, drawing_mode: str) -> tuple[str, str]:
    series, variant = project.at(place)
    x = f"{project.sources[place.source].key} {series.table} {series.x_name} {series.x[0]}"
    return x, f"{x} {place.series} {'returns' if variant.settings.scale == 'returns' else 'values'} {drawing_mode}"
