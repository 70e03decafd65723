"""A table over columns of any length. Cells are formatted only when they come into view."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtWidgets import QHeaderView, QTableView

from asyshrink_gui.files import Column
from asyshrink_gui.gui.models.series_tree import ROOT, Index
from asyshrink_gui.gui.state.peak_columns import NumberTexts
from asyshrink_gui.gui.widgets.controls import with_tooltip
from asyshrink_gui.gui.widgets.number_format import shared_format
from asyshrink_gui.gui.widgets.parsing import date_text
from asyshrink_gui.text import number, tr

_ROWS_MEASURED = 30


class ColumnTable(QAbstractTableModel):
    def __init__(self, view: QTableView, digits: int) -> None:
        super().__init__(view)
        self.columns: Sequence[Column] = ()
        self._digits, self._rows = digits, 0
        self._formats: dict[Column, Callable[[float], str]] = {}

    def show_columns(self, columns: Sequence[Column]) -> None:
        """Where the table keeps its shape, the view keeps its place."""
        self._formats = {}
        shapes = [[(each.name, len(each.values)) for each in table] for table in (self.columns, columns)]
        if shapes[0] == shapes[1]:
            self.columns = columns
            if self.rowCount():
                self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, len(columns) - 1))
            return
        self.beginResetModel()
        self.columns, self._rows = columns, max((len(each.values) for each in columns), default=0)
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        return self.columns[section].name if orientation == Qt.Orientation.Horizontal else str(section + 1)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.text(index.row(), index.column())
        if role == Qt.ItemDataRole.TextAlignmentRole and (
            isinstance(column := self.columns[index.column()], NumberTexts) or column.values.dtype.kind in "fi"
        ):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def text(self, row: int, column: int) -> str:
        values = self.columns[column].values
        value = values[row] if row < len(values) else None
        if isinstance(value, np.bool_):
            return tr("yes") if value else ""
        if isinstance(value, np.datetime64):
            return "" if np.isnat(value) else date_text(value)
        if isinstance(value, float | np.floating):
            return "" if np.isnan(value) else self._format(self.columns[column])(float(value))
        return "" if value is None else str(value)

    def _format(self, column: Column) -> Callable[[float], str]:
        if column.values.dtype.kind != "f":
            return partial(number, digits=self._digits)
        if column not in self._formats:
            self._formats[column] = shared_format(column.values, self._digits)
        return self._formats[column]


class TableView(QTableView):
    def __init__(
        self, name: str, tip: str, digits: int = 4, numbered: bool = False, model: type[ColumnTable] = ColumnTable
    ) -> None:
        super().__init__()
        with_tooltip(self, name, tip)
        self.table = model(self, digits)
        self.setModel(self.table)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)
        rows = self.verticalHeader()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 8)
        rows.setVisible(numbered)

    def show_columns(self, columns: Sequence[Column]) -> None:
        self.table.show_columns(columns)
        measure, rows = (self.fontMetrics().horizontalAdvance, range(min(self.table.rowCount(), _ROWS_MEASURED)))
        for place, each in enumerate(columns[:_ROWS_MEASURED]):
            texts = [each.name, *(self.table.text(row, place) for row in rows)]
            self.setColumnWidth(place, min(max(map(measure, texts)) + 18, 380))

    def fit_rows(self) -> None:
        """Take no more height than the rows need, and leave the rest to the plot."""
        around = self.horizontalHeader().sizeHint().height() + self.horizontalScrollBar().sizeHint().height()
        self.setMaximumHeight(self.verticalHeader().length() + around + 2 * self.frameWidth())


def table_of(names: Sequence[str], rows: Sequence[Sequence[object]]) -> list[Column]:
    """Turn a few rows into columns. None is an empty cell."""
    columns = []
    for place, name in enumerate(names):
        cells = [row[place] for row in rows]
        is_text = any(isinstance(cell, str) for cell in cells)
        columns.append(Column(name, np.array(cells, dtype=object if is_text else float)))
    return columns
