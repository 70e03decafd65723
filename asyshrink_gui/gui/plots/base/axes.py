"""Axes whose labels a user can read: whole numbers in full, dates, and the user's decimal mark."""

import math
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QLocale
from PySide6.QtGui import QFont

from asyshrink_gui.text import number, tr

_ENGLISH_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_MIN_DATES = 2
_DATE_ROOM = 5  # pixels for each point of the font
_LABEL_ROOM = {"left": 3, "bottom": 7}  # pixels for each point of the font


class Axis(pg.DateAxisItem):  # type: ignore[misc]
    """Shows numbers, or with `dated` set, seconds since 1970 as dates, or with `logarithmic`, powers of ten."""

    def __init__(self, orientation: str) -> None:
        super().__init__(orientation, utcOffset=0)
        self.dated = self.logarithmic = False
        self.enableAutoSIPrefix(False)
        self.setStyle(maxTickLevel=1)

    def linkToView(self, view: Any) -> None:
        # The date axis would limit the view to the years 1 to 9999, whatever it shows.
        self._linkToView_internal(view)

    def setLabel(self, *arguments: Any, **options: Any) -> None:
        super().setLabel(*arguments, **options)
        self.resizeEvent()  # centres it

    def use_font(self, font: QFont) -> None:
        self.setTickFont(font)
        self.label.setFont(font)
        self.setStyle(hideOverlappingLabels=False)  # the page has room for a label at the very end
        self.setTickDensity(min(1.0, 9 / font.pointSizeF()))

    def show_as(self, dated: bool, logarithmic: bool) -> None:
        if (dated, logarithmic) != (self.dated, self.logarithmic):
            self.dated, self.logarithmic, self.picture = dated, logarithmic, None
            self.update()

    def tickValues(self, low: float, high: float, size: float) -> Any:
        low, high = sorted((low, high))
        if self.logarithmic:
            return self._logarithmic_ticks(low, high, size)
        return self._dated_ticks(low, high, size) if self.dated else pg.AxisItem.tickValues(self, low, high, size)

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.logarithmic:
            return [number(10.0**value, 9 if abs(value) < 6 else 6) if spacing else "" for value in values]
        if self.dated:
            months = dict(
                zip(_ENGLISH_MONTHS, tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split(), strict=True)
            )
            texts = super().tickStrings(values, scale, spacing)
            return [months.get(text, text).replace(".", QLocale().decimalPoint()) for text in texts]
        largest = max(map(abs, values), default=0)
        digits = max(math.ceil(math.log10(largest / spacing + 1)) + 2, 6)
        return [number(0 if abs(value) < spacing * 1e-6 else value, digits) for value in values]

    def _dated_ticks(self, low: float, high: float, size: float) -> Any:
        """Where the months do not all fit, pyqtgraph would name none of them. Keep as many as do."""
        levels = pg.DateAxisItem.tickValues(self, low, high, size)
        if sum(len(values) for _, values in levels) < _MIN_DATES:
            levels = pg.DateAxisItem.tickValues(self, low, high, 3 * size)
        room = _DATE_ROOM * self.label.font().pointSizeF() * (high - low) / max(size, 1)
        kept: list[float] = []
        for value in (value for _, values in levels for value in values):
            if all(abs(value - other) >= room for other in kept):
                kept.append(value)
        return [(spacing, [value for value in values if value in kept]) for spacing, values in levels]

    def _logarithmic_ticks(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        """Return the ticks with labels, and at a spacing of 0 those without."""
        low, high = max(low, -300), min(high, 300)
        if high - low < 1:
            spacing, values = pg.AxisItem.tickValues(self, 10**low, 10**high, size)[0]
            return [(spacing, [math.log10(value) for value in values if value > 0])]
        decades = range(math.floor(low), math.ceil(high) + 1)
        room = size / (high - low) / (_LABEL_ROOM[self.orientation] * self.label.font().pointSizeF())  # per decade
        steps = (1, 2, 5) if room > 3.3 else (1, 3) if room > 2.1 else (1,)
        every = math.ceil(1 / room) if room > 0 else 1
        named = [power + math.log10(step) for power in decades if power % every == 0 for step in steps]
        rest = [power + math.log10(step) for power in decades for step in range(1, 10)] if room > 1.5 else []
        return [
            (1, [tick for tick in named if low <= tick <= high]),
            (0, [tick for tick in rest if low <= tick <= high and tick not in named]),
        ]
