"""A short table that can be sorted, with a tick in each row and one row chosen."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QTableView

from asyshrink_gui.files import Column
from asyshrink_gui.gui.models.column_table import ColumnTable, TableView
from asyshrink_gui.gui.models.series_tree import Index


class _Checkboxes(ColumnTable):
    toggled = Signal(int)

    def __init__(self, view: QTableView, digits: int) -> None:
        super().__init__(view, digits)
        self.ticks: list[bool] = []

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() == 0 else flags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.CheckStateRole and index.column() == 0 and index.row() < len(self.ticks):
            return Qt.CheckState.Checked if self.ticks[index.row()] else Qt.CheckState.Unchecked
        return super().data(index, role)

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        self.toggled.emit(index.row())
        return True


class CheckableTable(TableView):
    """Its signals and arguments name rows by their place before sorting."""

    chosen = Signal(int)
    ticked = Signal(int, bool)
    table: _Checkboxes

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(name, tip, model=_Checkboxes)
        self._unsorted: Sequence[Column] = ()
        self._checked: set[int] = set()
        self._places: list[int] = []
        self._chosen, self._following = 0, False
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.selectionModel().selectionChanged.connect(self._pick)
        self.table.toggled.connect(self._toggle)

    def show_rows(self, columns: Sequence[Column], ticked: Collection[int], chosen: int) -> None:
        self._unsorted, self._checked, self._chosen = columns, set(ticked), chosen
        self._sort()

    def choose(self, place: int) -> None:
        self._chosen, self._following = place, True
        if place not in self._places:
            self.clearSelection()
        elif not self.selectionModel().isRowSelected(self._places.index(place)):
            self.setCurrentIndex(self.table.index(self._places.index(place), 0))
        self._following = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._toggle(self.currentIndex().row())
        else:
            super().keyPressEvent(event)

    def _sort(self) -> None:
        header, columns = self.horizontalHeader(), self._unsorted
        self._places = list(range(len(columns[0].values))) if columns else []
        if 0 <= header.sortIndicatorSection() < len(columns):
            values = columns[header.sortIndicatorSection()].values
            backwards = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
            if values.dtype.kind == "f":  # empty cells stay last
                self._places = np.argsort(-values if backwards else values, kind="stable").tolist()
            else:
                self._places.sort(key=lambda place: str(values[place]).casefold(), reverse=backwards)
        self.table.ticks, self._following = [place in self._checked for place in self._places], True
        self.show_columns([Column(each.name, each.values[self._places]) for each in columns])
        for place in range(len(columns)):
            self.setColumnWidth(place, self.columnWidth(place) + (14 if place else 28))  # for the arrow and the tick
        self.choose(self._chosen)

    def _pick(self) -> None:
        if self._following:
            return
        if rows := self.selectionModel().selectedRows():
            self._chosen = self._places[rows[0].row()]
            self.chosen.emit(self._chosen)
        else:
            self.choose(self._chosen)

    def _toggle(self, row: int) -> None:
        place = self._places[row]
        self._checked ^= {place}
        self._sort()
        self.ticked.emit(place, place in self._checked)
