"""Labels at the tops of peaks. Where two would overlap, the taller peak keeps its label."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QFont, QFontMetricsF

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.peak import Peak
from asyshrink_gui.gui.plots.base.plot_items import Viewport, to_axis_units
from asyshrink_gui.gui.widgets.parsing import date_text
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import number

_MAX_LABELS = 60
_GAP = 3  # pixels
_HEADROOM = 0.07  # of the tallest peak in view


class Label(NamedTuple):
    x: float
    y: float
    height: float  # negative for a dip, whose label hangs below
    text: str


class PeakLabels:
    def __init__(self, labels: Sequence[Label], colour: str, font: QFont, view: Any) -> None:
        self._labels, self._view = sorted(labels, key=lambda each: -abs(each.height)), view
        self._metrics, self.item = QFontMetricsF(font), pg.ItemGroup()
        self.item.setZValue(3)
        self.texts = [pg.TextItem("", colour) for _ in labels[:_MAX_LABELS]]
        for text in self.texts:
            text.setFont(font)
            text.setParentItem(self.item)

    def show(self, viewport: Viewport) -> list[Floats]:
        left, right = to_axis_units([viewport.left, viewport.right], viewport.log_x)
        per_unit, taken, free = (
            (self._view.width() or viewport.columns) / (right - left),
            list[tuple[float, float]](),
            list(self.texts),
        )
        room = []
        for label in self._labels:
            x, half = (
                float(to_axis_units(label.x, viewport.log_x)),
                self._metrics.horizontalAdvance(label.text) / 2 + _GAP,
            )
            y, middle = float(to_axis_units(label.y, viewport.log_y)), (x - left) * per_unit
            if (
                not free
                or not left <= x <= right
                or math.isnan(y)
                or any(abs(middle - at) < half + other for at, other in taken)
            ):
                continue
            taken.append((middle, half))
            text = free.pop()
            text.setText(label.text)
            text.setAnchor((0.5, 1 if label.height > 0 else 0))
            text.setPos(x, y)
            text.show()
            room.append(label.y + _HEADROOM * label.height)
        for text in free:
            text.hide()
        return [to_axis_units(room, viewport.log_y)] if room else []


def label_of(peak: Peak, y: float, scale: XScale) -> Label:
    """The position has as many decimals as its error and the peak's width make worth reading."""
    if peak.name:
        return Label(peak.place, y, peak.height, peak.name)
    if isinstance(peak.position, np.datetime64):
        return Label(
            peak.place,
            y,
            peak.height,
            date_text(peak.position.astype("datetime64[D]" if peak.unit > 1 else "datetime64[s]")),
        )
    shown = scale.shown_peak(peak)
    fineness = max(shown.position_error, np.nan_to_num(shown.width) / 20, abs(shown.place) * 1e-9, 1e-300)
    return Label(peak.place, y, peak.height, number(round(shown.place, -math.floor(math.log10(fineness))), 10))
