"""The data, the curve and the fitted noise against frequency or period."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.review.spectra import Spectra
from asyshrink_gui.gui.plots.base.figure import Figure, faded
from asyshrink_gui.text import tr

_DECADES_BELOW_NOISE = 1.0


@dataclass(frozen=True, eq=False)
class SpectrumContent:
    spectra: Spectra
    y_unit: str
    faster_than: float | None
    by_period: bool


class SpectrumFigure(Figure[SpectrumContent]):
    limit_dragged = Signal(float)  # to this period

    def __init__(self) -> None:
        super().__init__(tr("Plot of the spectrum"), tr("Drag the upright line: whatever is faster is noise."))
        self.add_legend(0)
        self.main = self.add_plot(1)
        self.limit: Any = None
        for side in ("left", "bottom"):
            self.main.getAxis(side).show_as(False, True)
        self.setToolTip("")

    def parts(self) -> dict[str, str]:
        return {"data": tr("Data"), "smoothed": tr("Smoothed"), "noise": tr("Fitted noise")}

    def draw(self, content: SpectrumContent) -> None:
        found, colours = content.spectra, self.colours
        size = tr("Size ({unit})", unit=content.y_unit) if content.y_unit else tr("Size")
        self.label_axes(self.main, _x_label(content), size)
        x = self._to_axis_units(found.frequencies)
        top = float(np.log10(max(found.data.max(), found.noise.max(), 1e-300))) + 0.3
        lowest = float(np.log10(max(min(found.data.min(), found.noise.max()), 1e-300)))
        bottom = max(lowest - _DECADES_BELOW_NOISE, top - 12)
        for part, sizes, pen in (
            ("data", found.data, self.pen(colours.data)),
            ("smoothed", found.curve, self.curve_pen(0, 1.2)),
            ("noise", found.noise, self.pen(colours.accent, 1.6, Qt.PenStyle.DashLine)),
        ):
            if self.shows(part):
                self.line(self.main, x, np.log10(np.maximum(sizes, 10 ** (bottom - 1))), pen)
                self.name_in_legend(self.parts()[part], pen)
        if len(found.lines):
            heights = [
                found.data[np.abs(found.frequencies / at - 1) < 0.02].max(initial=10**bottom) for at in found.lines
            ]
            pen = self.pen(colours.accent, 1.3)
            marks = pg.ScatterPlotItem(
                self._to_axis_units(found.lines), np.log10(heights) + 0.15, symbol="t", size=9, pen=pen
            )
            marks.setBrush(faded(colours.accent, 0.5))
            self.main.addItem(marks)
            self.name_in_legend(tr("Tone removed"), pen, "t")
        if self.paper is None:
            self._draw_limit(content, x)
        self.main.setRange(xRange=(x.min(), x.max()), yRange=(bottom, top), padding=0.03)

    def _draw_limit(self, content: SpectrumContent, x: Floats) -> None:
        """Draw the cut-off as a draggable line. Without a cut-off it stands at the highest frequency."""
        fastest = float(self._to_axis_units(np.array([0.5 / content.spectra.sampling.step]))[0])
        place = fastest if content.faster_than is None else self._to_axis_units(np.array([1 / content.faster_than]))[0]
        slowest, colour = float(x[0]), self.colours.curves[2]
        self.limit = pg.InfiniteLine(
            place,
            movable=True,
            bounds=sorted((slowest, fastest)),
            pen=self.pen(colour, 2),
            hoverPen=self.pen(colour, 5),
        )
        self.limit.addMarker("<|>", 0.9, 11)
        length, sign = content.spectra.sampling.shown_length, 1 if content.by_period else -1
        self.limit.sigPositionChangeFinished.connect(
            lambda line: self.limit_dragged.emit(length * 10 ** (sign * line.value()))
        )
        shade = pg.LinearRegionItem((place, fastest), brush=faded(colour, 0.1), pen=pg.mkPen(None), movable=False)
        self.limit.sigPositionChanged.connect(lambda line: shade.setRegion((line.value(), fastest)))
        for item in (shade, self.limit):
            self.main.addItem(item, ignoreBounds=True)

    def _to_axis_units(self, frequencies: Floats) -> Floats:
        assert self.content is not None
        shown = frequencies * self.content.spectra.sampling.shown_length
        return np.asarray(np.log10(shown) * (-1 if self.content.by_period else 1))


def _x_label(content: SpectrumContent) -> str:
    sampling = content.spectra.sampling
    if content.by_period:
        return tr("Period ({unit})", unit=sampling.period_unit)
    return tr("Frequency ({unit})", unit=sampling.frequency_unit)
