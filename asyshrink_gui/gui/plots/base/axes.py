"""Axes whose labels a user can read: whole numbers in full, dates, and the user's decimal mark."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QLocale
from PySide6.QtGui import QFont

from asyshrink_gui.gui.widgets.number_format import shared_format
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import mark, number, tr

_DATE_WORDS = mark("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"), mark("Mon Tue Wed Thu Fri Sat Sun")
_TICK_DIGITS = 14
_MIN_DATES = 2
_DATE_ROOM = 5  # pixels for each point of the font
_LABEL_ROOM = {"left": 3, "bottom": 7}  # pixels for each point of the font


class PlotAxis(pg.DateAxisItem):  # type: ignore[misc]
    """Shows numbers, or with `dated` set, seconds since 1970 as dates, or with `logarithmic`, powers of ten."""

    def __init__(self, orientation: str) -> None:
        super().__init__(orientation, utcOffset=0)
        self.dated = self.logarithmic = False
        self.x_scale, self._written = XScale(), shared_format([], 1)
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

    def show_as(self, dated: bool, logarithmic: bool, x_scale: XScale | None = None) -> None:
        if (wanted := (dated, logarithmic, x_scale or XScale())) != (self.dated, self.logarithmic, self.x_scale):
            (self.dated, self.logarithmic, self.x_scale), self.picture = wanted, None
            self.update()

    def tickValues(self, low: float, high: float, size: float) -> Any:
        low, high = sorted((low, high))
        if self.logarithmic:
            levels = self._logarithmic_ticks(low, high, size)
            self._written = _logarithmic_format(levels[0][1])
            return levels
        if self.dated:
            return self._dated_ticks(low, high, size)
        scale = self.x_scale
        levels = pg.AxisItem.tickValues(self, scale.shown(low), scale.shown(high), size)
        self._written = shared_format([tick for _, ticks in levels for tick in ticks], _TICK_DIGITS)
        return [(spacing, list(map(scale.stored, ticks))) for spacing, ticks in levels]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.logarithmic:
            return [self._written(10.0**value) if spacing else "" for value in values]
        if not self.dated:
            return [self._written(self.x_scale.shown(value)) for value in values]
        words = dict(zip(" ".join(_DATE_WORDS).split(), " ".join(map(tr, _DATE_WORDS)).split(), strict=True))
        texts = (text.replace(".", QLocale().decimalPoint()) for text in super().tickStrings(values, scale, spacing))
        return [" ".join(words.get(word, word) for word in text.split()) for text in texts]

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


def _logarithmic_format(powers: list[float]) -> Callable[[float], str]:
    """All the labels have an exponent if one needs it."""
    if powers and max(powers) - min(powers) < 1:
        return shared_format([10.0**power for power in powers], _TICK_DIGITS - 4)
    if all(-4 <= power < 7 for power in powers):
        return partial(number, digits=9)
    return lambda value: "{}e{:d}".format(*(int(part) for part in f"{value:.0e}".split("e")))
