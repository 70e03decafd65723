"""What a click on a cell means: the buttons that say so, and the options that follow."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QButtonGroup, QPushButton, QRadioButton, QWidget

from asyshrink_gui.files import ImportOptions
from asyshrink_gui.gui.models.page_table import NAMES, SERIES, X, tint
from asyshrink_gui.gui.widgets.controls import column, label, row, with_tooltip
from asyshrink_gui.text import tr

FIRST, LAST = "first", "last"
_PLACES = ("header_line", "first_data_line", "last_data_line", "x_column", "series_columns")


def pointed(options: ImportOptions, what: str, line: int, place: int) -> ImportOptions:
    """Return the options after a click at a line and a column, from 1. Whatever the click contradicts is dropped."""
    names, first, last = options.header_line or 0, options.first_data_line or 0, options.last_data_line or 0
    series = options.series_columns or ()
    change: dict[str, Any] = {}
    if what == FIRST and line:
        change = {"first_data_line": line, "header_line": options.header_line if names < line else None}
        change["last_data_line"] = last if last > line else None
    elif what == LAST and line:
        change = {"last_data_line": line, "header_line": options.header_line if names < line else None}
        change["first_data_line"] = first if 0 < first < line else None
    elif what == NAMES and line:
        change = {"header_line": 0 if names == line else line, "first_data_line": first if first > line else None}
        change["last_data_line"] = last if last > line else None
    elif what == X and place:
        change = {"x_column": 0 if options.x_column == place else place, "x_start": None, "x_step": None}
        change["series_columns"] = tuple(other for other in series if other != place) or None
    elif what == SERIES and place:
        change = {"series_columns": tuple(sorted({*series} ^ {place})) or None}
        change["x_column"] = None if options.x_column == place else options.x_column
    return replace(options, **change)


def transposed(options: ImportOptions, across: bool) -> ImportOptions:
    """Lines and columns swap their roles, so what was pointed at no longer holds."""
    cleared: dict[str, Any] = dict.fromkeys(_PLACES)
    return replace(options, across=across, **cleared)


class CellRoleBar(QWidget):
    direction_chosen = Signal(bool)  # across

    def __init__(self) -> None:
        super().__init__()
        self.what, self._across = FIRST, False
        self.buttons = {what: QPushButton() for what in (FIRST, LAST, NAMES, X, SERIES)}
        modes = QButtonGroup(self)
        for what, button in self.buttons.items():
            button.setCheckable(True)
            button.setAutoDefault(False)
            button.clicked.connect(lambda _, what=what: self._choose(what))
            modes.addButton(button)
            if what not in (FIRST, LAST):
                swatch = QPixmap(12, 12)
                swatch.fill(tint(what, 0.6))
                button.setIcon(QIcon(swatch))
        self.buttons[FIRST].setChecked(True)
        self.down = with_tooltip(QRadioButton(tr("down")), tr("Series run down"), tr("Each column is a series."))
        self.across = with_tooltip(QRadioButton(tr("across")), tr("Series run across"), tr("Each row is a series."))
        for choice in (self.down, self.across):
            choice.clicked.connect(self._transpose)
        self._hint = label()
        self._hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        direction = (label(tr("Series run"), wrap=False), self.down, self.across)
        box = column(row(label(tr("Point at:"), wrap=False), *self.buttons.values(), None, *direction), self._hint)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        self.show_direction(False)

    def show_direction(self, across: bool) -> None:
        self._across = across
        (self.across if across else self.down).setChecked(True)
        texts = {
            FIRST: (tr("First column") if across else tr("First row"), tr("Click the cell where the data begins.")),
            LAST: (tr("Last column") if across else tr("Last row"), tr("Click the cell where the data ends.")),
            NAMES: (tr("Names"), tr("Click the name of a series. Click it again if the series have no names.")),
            X: ("x", tr("Click one of the times or positions. Click it again to count the points instead.")),
            SERIES: (tr("Series"), tr("Click each series that you want. Click it again to drop it.")),
        }
        for what, (name, hint) in texts.items():
            with_tooltip(self.buttons[what], name, hint).setText(name)
        self._choose(self.what)

    def _choose(self, what: str) -> None:
        self.what = what
        self._hint.setText(self.buttons[what].accessibleDescription())

    def _transpose(self) -> None:
        if self.across.isChecked() != self._across:
            self.show_direction(self.across.isChecked())
            self.direction_chosen.emit(self._across)
