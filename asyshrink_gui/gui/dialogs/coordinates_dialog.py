"""Lets the user type, paste or correct the coordinates of the selected series."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Coordinate
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.widgets.controls import button, hint, label, row, with_tooltip
from asyshrink_gui.gui.widgets.parsing import parse_date, parse_number, place_text
from asyshrink_gui.project.coordinates import Axis, Placed
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import number, tr


class CoordinatesDialog(FormDialog):
    def __init__(self, parent: QWidget, names: Sequence[str], axes: Sequence[Axis]) -> None:
        super().__init__(parent, tr("Coordinates"))
        self.coordinates: list[Placed] = []
        self._names, labels = names, [*(axis.label for axis in axes), "", ""]
        tip = tr("Its name, with the unit in brackets, such as Time (s).")
        self.name = self.add_line(tr("Coordinate"), tip, labels[0])
        self.second_name = self.add_line(tr("Second, for a map"), tip, labels[1])
        self.table = with_tooltip(
            QTableWidget(len(names), 3),
            tr("Coordinates"),
            tr("Type a number or a date for each series, or paste a column."),
        )
        self.table.setHorizontalHeaderLabels([tr("Series"), tr("Coordinate"), tr("Second")])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.table.setTabKeyNavigation(False)
        for place, name in enumerate(names):
            self._put(place, 0, name).setFlags(Qt.ItemFlag.ItemIsEnabled)
            for column, axis in enumerate(axes, 1):
                self._put(
                    place, column, "" if np.isnan(axis.values[place]) else place_text(axis.values[place], axis.dated)
                )
        self.table.setCurrentCell(0, 1)
        QShortcut(QKeySequence.StandardKey.Paste, self.table, self._paste, context=Qt.ShortcutContext.WidgetShortcut)
        self.form.addRow(self.table)
        self.first = with_tooltip(QLineEdit("0"), tr("First"), tr("The coordinate of the first series."))
        self.step = with_tooltip(QLineEdit("1"), tr("Step"), tr("From each series to the next."))
        fill = button(tr("Fill in even steps"), tr("Replace the first coordinate of every series."), self._fill)
        self.form.addRow(
            row(label(tr("First"), wrap=False), self.first, label(tr("Step"), wrap=False), self.step, fill)
        )
        self.form.addRow(hint(tr("Leave a series empty if it has no place among the others, such as a blank.")))

    def read(self) -> None:
        namings = [Naming("", "", "", "").called(line.text().strip()) for line in (self.name, self.second_name)]
        self.coordinates = []
        for place, name in enumerate(self._names):
            texts = [
                text for column in (1, 2) if (item := self.table.item(place, column)) and (text := item.text().strip())
            ]
            try:
                own = (
                    Coordinate(_value(text), each.name, each.unit) for text, each in zip(texts, namings, strict=False)
                )
                self.coordinates.append(tuple(own))
            except SettingsError as error:
                raise SettingsError(f"{name}: {error}") from None
        if len({tuple(type(each.value) for each in own) for own in self.coordinates if own}) > 1:
            raise SettingsError(
                tr("Give each series as many coordinates as the others, and do not mix dates with numbers.")
            )

    def _put(self, place: int, column: int, text: str) -> QTableWidgetItem:
        self.table.setItem(place, column, item := QTableWidgetItem(text))
        return item

    def _fill(self) -> None:
        try:
            first, step = parse_number(self.first.text()), parse_number(self.step.text())
        except SettingsError as error:
            self.message.show_message(str(error))
            return
        for place in range(len(self._names)):
            self._put(place, 1, number(first + place * step, 12))

    def _paste(self) -> None:
        top, left = max(self.table.currentRow(), 0), max(self.table.currentColumn(), 1)
        lines = QGuiApplication.clipboard().text().splitlines()
        for place, line in zip(range(top, len(self._names)), lines, strict=False):
            for column, text in zip(range(left, 3), line.split("\t"), strict=False):
                self._put(place, column, text)


def _value(text: str) -> float | np.datetime64:
    with suppress(SettingsError):
        return parse_number(text)
    with suppress(SettingsError):
        return np.datetime64(parse_date(text), "ms")
    raise SettingsError(tr("“{text}” is neither a number nor a date.", text=text))
