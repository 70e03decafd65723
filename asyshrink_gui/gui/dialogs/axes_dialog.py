"""The limits of a plot, typed, and the kind of its axes."""

import math
from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QLineEdit

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.plots.base.series_figure import SeriesFigure
from asyshrink_gui.gui.state.plot_style import PlotStyle, Span
from asyshrink_gui.gui.widgets.controls import check_box
from asyshrink_gui.gui.widgets.parsing import parse_place, place_text
from asyshrink_gui.text import tr


class AxesDialog(FormDialog):
    def __init__(self, figure: SeriesFigure[Any]) -> None:
        super().__init__(figure, tr("Axes"))
        self.plot_style, self._dated, self._in_view = figure.plot_style, figure.dated, figure.in_view()
        can_x, can_y = figure.can_be_logarithmic()
        log_tip = tr("Equal steps are then equal ratios. Values that are not positive are not drawn.")
        self._scale = figure.shown_x
        self._x = _mapped(self.plot_style.x, self._scale.shown), _mapped(self._in_view[0], self._scale.shown) or (0, 1)
        self.x_ends = self._add_ends((tr("x from"), tr("x to")), *self._x, self._dated)
        self.log_x = check_box(tr("Logarithmic x"), log_tip, figure.logarithmic[0])
        self.reversed_x = check_box(
            tr("x from high to low"), tr("As infrared spectra are drawn."), self.plot_style.reversed_x
        )
        self.form.addRow("", self.log_x)
        self.form.addRow("", self.reversed_x)
        self.y_ends = self._add_ends((tr("y from"), tr("y to")), self.plot_style.y, self._in_view[1], False)
        self.log_y = check_box(tr("Logarithmic y"), log_tip, figure.logarithmic[1])
        self.form.addRow("", self.log_y)
        self.log_x.setEnabled(can_x)
        self.log_y.setEnabled(can_y)

    def read(self) -> None:
        log_x, log_y = self.log_x.isChecked(), self.log_y.isChecked()
        x = _mapped(_span(self.x_ends, *self._x, self._dated, log_x), self._scale.stored)
        y = _span(self.y_ends, self.plot_style.y, self._in_view[1], False, log_y)
        # Typing 4000 to 400 asks for a reversed axis.
        typed_backwards = x is not None and x[0] > x[1] and all(line.text().strip() for line in self.x_ends)
        x, y = (span and (min(span), max(span)) for span in (x, y))
        self.plot_style = PlotStyle(x, y, log_x, log_y, self.reversed_x.isChecked() or typed_backwards)

    def _add_ends(self, names: tuple[str, str], chosen: Span | None, shown: Span, dated: bool) -> list[QLineEdit]:
        lines = []
        for name, end in zip(names, chosen or shown, strict=True):
            text = place_text(_rounded(end, shown, dated), dated)
            lines.append(self.add_line(name, tr("Leave both ends empty to fit the data."), text if chosen else ""))
            lines[-1].setPlaceholderText(text)
        return lines


def _mapped(span: Span | None, convert: Callable[[float], float]) -> Span | None:
    return span and (convert(span[0]), convert(span[1]))


def _rounded(end: float, span: Span, dated: bool) -> float:
    """Drop the digits that are far finer than a pixel, but keep the low end of a logarithmic axis."""
    width = span[1] - span[0]
    if dated:
        unit = next((unit for unit in (86400, 60, 1) if unit < width / 100), 0.001)
        return round(end / unit) * unit
    return round(end, 4 - math.floor(math.log10(min(width, abs(end)) or width or 1)))


def _span(lines: list[QLineEdit], chosen: Span | None, shown: Span, dated: bool, logarithmic: bool) -> Span | None:
    if not any(line.isModified() for line in lines):
        return chosen
    texts = [line.text().strip() for line in lines]
    if not any(texts):
        return None
    first, last = (parse_place(text, dated) if text else end for text, end in zip(texts, shown, strict=True))
    if not 1e-12 * max(abs(first), abs(last)) < abs(last - first) < 1e300:
        raise SettingsError(tr("The two ends of an axis must differ."))
    if logarithmic and any(text and end <= 0 for text, end in zip(texts, (first, last), strict=True)):
        raise SettingsError(tr("The ends of a logarithmic axis must be above zero."))
    return first, last
