"""A file's own cells, tinted by what each was read as."""

from functools import lru_cache
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPalette
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from asyshrink_gui.files import Page
from asyshrink_gui.gui.models.series_tree import ROOT, Index
from asyshrink_gui.gui.widgets.controls import tooltip, with_tooltip
from asyshrink_gui.gui.widgets.theme import current_colours
from asyshrink_gui.text import tr

NAMES, X, SERIES = "names", "x", "series"

_LINES_MEASURED = 300
_MAX_COLUMNS = 50_000
_LONGEST_CELL = 200  # characters


def tint(role: str, opacity: float = 0.25) -> QColor:
    colour = QColor(current_colours().curves[{SERIES: 0, X: 1, NAMES: 2}[role]])
    colour.setAlphaF(opacity)
    return colour


class PageTable(QAbstractTableModel):
    def __init__(self, view: QTableView) -> None:
        super().__init__(view)
        self.page: Page | None = None
        self._view, self._shape = view, (0, 0)
        self._cells = lru_cache(lambda line: [""])
        self._roles: list[dict[int, str]] = []

    def show_page(self, page: Page | None) -> bool:
        """Return whether the table changed its shape. If not, the view keeps its place."""
        shape = (page.height, _width(page)) if page else (0, 0)
        reshaped = shape != self._shape
        if reshaped:
            self.beginResetModel()
        self.page, self._shape = page, shape
        if page is not None:
            self._cells = lru_cache(page.cells)
            self._roles = [dict.fromkeys(use.series, SERIES) | dict.fromkeys(use.x, X) for use in page.uses]
        if reshaped:
            self.endResetModel()
        self._view.viewport().update()
        return reshaped

    def role_of(self, row: int, column: int) -> str:
        """Return what a cell was read as, or nothing."""
        if self.page is None:
            return ""
        line, place = (column, row) if self.page.across else (row, column)
        for use, roles in zip(self.page.uses, self._roles, strict=True):
            if place in roles:
                if line in self.page.name_lines:
                    return NAMES
                if (found := int(np.searchsorted(use.lines, line))) < len(use.lines) and use.lines[found] == line:
                    return roles[place]
        return ""

    def text(self, row: int, column: int) -> str:
        return "".join(self._cells(row)[column : column + 1]).strip("\0 ")[:_LONGEST_CELL]

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._shape[0]

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._shape[1]

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        match role:
            case Qt.ItemDataRole.DisplayRole:
                return self.text(row, column)
            case Qt.ItemDataRole.BackgroundRole if used := self.role_of(row, column):
                return tint(used)
            case Qt.ItemDataRole.ForegroundRole if not self.role_of(row, column):
                return self._view.palette().color(QPalette.ColorRole.PlaceholderText)
            case Qt.ItemDataRole.ToolTipRole if text := self.text(row, column):
                return tooltip(f"{text} — {self._meaning(row, column)}")
            case Qt.ItemDataRole.AccessibleDescriptionRole:
                return self._meaning(row, column)
        return None

    def _meaning(self, row: int, column: int) -> str:
        return {NAMES: tr("Names"), X: "x", SERIES: tr("Series")}.get(self.role_of(row, column)) or tr("Not used")


def _width(page: Page) -> int:
    firsts = [place for use in page.uses for place in (use.series[:1] if page.across else use.lines[:1].tolist())]
    lines = {*range(min(page.height, _LINES_MEASURED)), *range(0, page.height, 1 + page.height // 8), *firsts[:20]}
    return min(max((len(page.cells(line)) for line in lines), default=0), _MAX_COLUMNS)


class PageView(QTableView):
    pointed = Signal(int, int)  # a row and a column, from 0; -1 for the one that a click on a heading leaves open

    def __init__(self) -> None:
        super().__init__()
        with_tooltip(self, tr("Cells"), tr("Click a cell, or go to it with the arrow keys and press the space bar."))
        self.table = PageTable(self)
        self.setModel(self.table)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(lambda index: self.pointed.emit(index.row(), index.column()))
        self.verticalHeader().sectionClicked.connect(lambda row: self.pointed.emit(row, -1))
        self.horizontalHeader().sectionClicked.connect(lambda column: self.pointed.emit(-1, column))

    def show_page(self, page: Page | None) -> None:
        if not self.table.show_page(page) or page is None:
            return
        use = max(page.uses, key=lambda use: len(use.lines), default=None)
        starts = [] if use is None else [*use.x, *use.series] if page.across else use.lines[:1].tolist()
        top = max(min(starts, default=0) - 3, 0)
        rows = range(top, min(top + 20, page.height))
        for column in range(min(self.table.columnCount(), 30)):
            widest = max(
                (self.fontMetrics().horizontalAdvance(self.table.text(row, column)) for row in rows), default=0
            )
            self.setColumnWidth(column, min(max(widest + 16, 60), 220))
        self.scrollTo(self.table.index(top, 0), QAbstractItemView.ScrollHint.PositionAtTop)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and (index := self.currentIndex()).isValid():
            self.pointed.emit(index.row(), index.column())
        else:
            super().keyPressEvent(event)
