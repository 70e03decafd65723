"""Several series in one plot: overlaid, offset from each other, or stacked, each in a row with its own scale."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files import Series
from asyshrink_gui.gui.plots.base.curve_names import CurveNames, NamedCurve
from asyshrink_gui.gui.plots.base.figure import faded
from asyshrink_gui.gui.plots.base.plot_items import Baselines, Line, ThinLines
from asyshrink_gui.gui.plots.base.series_figure import SeriesContent, SeriesFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.text import mark, number, tr

ARRANGEMENTS = {"overlaid": mark("Overlaid"), "offset": mark("Offset"), "stacked": mark("Stacked")}

_MAX_DETAILED_SERIES = 16  # series; more are drawn without their data, and only some are named
_SHADES = 16  # colours, shared among the curves where there are more than that
_ROW_FILL, _ROW_FLOOR = 0.84, 0.06
_OFFSET = 0.5  # of the typical height of a curve
_MAX_ROWS_WITH_SCALE = 8


class SeriesEntry(NamedTuple):
    name: str
    data: Trace
    curve: Trace
    ticks: list[tuple[float, str]]  # of its own row
    warned: bool
    baseline: Trace | None
    shade: float | None  # from 0 to 1: where its coordinate lies among all


@dataclass(frozen=True, eq=False)
class MultiSeriesContent(SeriesContent):
    members: list[SeriesEntry]
    arrangement: str
    y_label: str

    def all_x(self) -> list[Floats]:
        return [member.curve.x for member in self.members]


def multi_series_content(
    series: Series,
    named: Sequence[tuple[str, Outcome]],
    arrangement: str,
    y_label: str,
    corrected: bool,
    coordinates: Floats | None = None,
) -> MultiSeriesContent:
    """The first series is on top, as in the list."""
    curves = [((corrected and each.corrected) or each).smoothed for _, each in named]
    step = _OFFSET * float(np.median([each.highest - each.lowest for each in curves])) or 1.0
    members, shades = [], None
    if coordinates is not None:  # by their order, so that uneven steps still get colours of their own
        ranks = np.unique(np.nan_to_num(coordinates, nan=-np.inf), return_inverse=True)[1]
        shades = ranks / max(ranks.max(), 1)
    for place, (name, outcome) in enumerate(named):
        curve, scale, shift, ticks = curves[place], 1.0, 0.0, []
        data = curve.with_values(curve.low + outcome.residual.low)
        if arrangement == "offset":
            shift = (len(named) - 1 - place) * step
        elif arrangement == "stacked":
            low, high = min(data.lowest, curve.lowest), max(data.highest, curve.highest)
            scale = _ROW_FILL / (high - low or 1.0)
            shift = _ROW_FLOOR - place - low * scale
            ticks = [(value * scale + shift, number(value, 9)) for value in _round_values(low, high)]
        traces = [data, curve, *filter(None, [None if corrected else outcome.baseline])]
        data, curve, *under = (Trace(each.x, each.low * scale + shift, breaks=each.breaks) for each in traces)
        baseline = under[0] if under else None
        shade, title = None if shades is None else float(shades[place]), f"(!) {name}" if outcome.warning else name
        members.append(SeriesEntry(title, data, curve, ticks, bool(outcome.warning), baseline, shade))
    return MultiSeriesContent(series, members[0].data, members, arrangement, y_label)


def _round_values(low: float, high: float) -> list[float]:
    """Return two to four round values between these."""
    if high <= low:
        return [low]
    power = 10.0 ** math.floor(math.log10((high - low) / 2))
    step = next(factor * power for factor in (5, 2, 1) if factor * power <= (high - low) / 2 or factor == 1)
    return [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _along_the_list(share: float) -> str:
    """Too many for a colour each: they shade from blue to orange, so that a few names in the legend place them all."""
    first, last = np.array([0, 114, 178]), np.array([230, 130, 0])
    return "#{:02x}{:02x}{:02x}".format(*np.round(first + share * (last - first)).astype(int))


class MultiSeriesFigure(SeriesFigure[MultiSeriesContent]):
    def __init__(self) -> None:
        super().__init__(tr("Plot of the selected series"), tr("The smoothed curve of each selected series."))
        self.add_legend(0)
        self.main = self.add_strip(1, stretch=1)
        self.names = CurveNames()
        self.addItem(self.names, 1, 1)
        self.ci.layout.setHorizontalSpacing(0)

    def parts(self) -> dict[str, str]:
        data = {"data": tr("Data")} if self.content and len(self.content.members) <= _MAX_DETAILED_SERIES else {}
        has_baselines = self.content and any(member.baseline for member in self.content.members)
        return data | {"smoothed": tr("Smoothed")} | ({"baseline": tr("Baseline")} if has_baselines else {})

    def has_positive_values(self, content: MultiSeriesContent) -> bool:
        return content.arrangement == "overlaid" and any(member.curve.highest > 0 for member in content.members)

    def columns_per_pixel(self) -> float:
        crowded = self.content is not None and len(self.content.members) > _MAX_DETAILED_SERIES and self.paper is None
        return 0.5 if crowded else super().columns_per_pixel()

    def draw(self, content: MultiSeriesContent) -> None:
        members, stacked = content.members, content.arrangement == "stacked"
        few, overlaid = len(members) <= _MAX_DETAILED_SERIES, content.arrangement == "overlaid"
        self.label_y(content.y_label)
        ticks = [tick for member in members for tick in member.ticks if len(members) <= _MAX_ROWS_WITH_SCALE]
        self.main.getAxis("left").setTicks([ticks] if stacked else None)
        if stacked and few:
            self.add_line(self.main, Baselines(len(members) - 1, self.pen(faded(self.colours.data, 0.5))))
        shades = [
            place * _SHADES // len(members) if member.shade is None else round(member.shade * (_SHADES - 1))
            for place, member in enumerate(members)
        ]
        shaded = [self.pen(_along_the_list(shade / (_SHADES - 1))) for shade in range(_SHADES)]
        # Apart from each other, curves need no dashes to be told apart.
        pens = [
            self.curve_pen(place if overlaid else place % len(self.colours.curves), 1.4)
            if few and members[place].shade is None
            else shaded[shade]
            for place, shade in enumerate(shades)
        ]
        spread = np.linspace(0, len(members) - 1, _MAX_DETAILED_SERIES // (1 + overlaid)).round().astype(int).tolist()
        named = {
            *spread,
            *[place for place, member in enumerate(members) if member.warned][: _MAX_DETAILED_SERIES // 2],
        }
        if few and self.shows("data"):
            for member, pen in zip(members, pens, strict=True):
                self.add_line(self.main, Line(member.data, self.pen(faded(pen.color().name(), 0.3)), crowded=True))
        if self.shows("baseline") and (baselines := [member.baseline for member in members if member.baseline]):
            self.add_line(self.main, ThinLines(baselines, grey := self.pen(faded(self.colours.foreground, 0.45))))
            if overlaid:
                self.name_in_legend(tr("Baselines"), grey)
        for shade, pen in enumerate(shaded if self.shows("smoothed") and not few else []):
            alike = [member.curve for member, own in zip(members, shades, strict=True) if own == shade]
            self.add_line(self.main, ThinLines(alike, pen))
        beside = []
        for place, (member, pen) in enumerate(zip(members, pens, strict=True)):
            if self.shows("smoothed") and few:
                self.add_line(self.main, Line(member.curve, pen))
            if overlaid and (few or place in named):
                self.name_in_legend(member.name, pen)
            elif not overlaid and self.shows("legend") and (few or place in spread):
                beside.append(NamedCurve(member.name, member.curve, self._for_frame(pen)))
        self.names.start(beside, self.font(), self.colours.foreground)
        self.overlays.append(self.names)
