"""The table of peaks under a plot, with the buttons that edit and export it."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QTableView, QWidget

from asyshrink_gui.files import Column
from asyshrink_gui.gui.commands.mark_range import begin_marking, edit_peaks
from asyshrink_gui.gui.models.column_table import TableView
from asyshrink_gui.gui.state.peak_columns import DIGITS
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button, column, row
from asyshrink_gui.project.sharing.peak_table import PeakRow
from asyshrink_gui.text import tr

_ROWS_SHOWN = 5
_WIDTHS_IN_VIEW = 4  # on each side of a peak that was clicked


class PeakPanel(QWidget):
    zoom_wanted = Signal(float, float)

    def __init__(self, session: Session, can_add: bool) -> None:
        super().__init__()
        self._session, self._rows = session, list[PeakRow]()
        self.table = TableView(tr("Peaks"), tr("Click a row to see its peak. Each ± is one standard error."), DIGITS)
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.selectionModel().currentRowChanged.connect(self._show_current)
        self.table.clicked.connect(self._show_current)
        add = button(tr("Add a peak"), tr("Then click its top in the plot."), lambda: begin_marking(session, "peak"))
        self.remove = button(tr("Remove the peak"), tr("Take the selected peak off the list."), self._remove)
        copy = button(
            tr("Copy peaks"), tr("Copy the table, to paste into a spreadsheet."), partial(self._ask, "copy_peaks")
        )
        export = button(
            tr("Export peaks…"), tr("Save the table as CSV or as a workbook."), partial(self._ask, "export_peaks")
        )
        buttons = column(add, self.remove, copy, export, None)
        box = row(self.table, buttons)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        add.setVisible(can_add)
        self.setFixedHeight(
            max(buttons.sizeHint().height(), (_ROWS_SHOWN + 1) * self.table.verticalHeader().defaultSectionSize())
        )
        self.hide()

    def show_peaks(self, rows: list[PeakRow] | None, columns: Sequence[Column] = ()) -> None:
        self.setVisible(rows is not None)
        self._rows = rows or []
        self.table.show_columns(columns)
        self.table.clearSelection()
        self.remove.setEnabled(False)

    def _show_current(self, index: QModelIndex) -> None:
        if 0 <= index.row() < len(self._rows):
            peak = self._rows[index.row()].peak
            widths = [each.peak.width for each in self._rows if each.peak.width > 0]
            width = peak.width if peak.width > 0 or not widths else np.median(widths)  # neighbours can hide its own
            reach = _WIDTHS_IN_VIEW * peak.unit * float(np.fmax(width, 10 * peak.position_error))
            self.remove.setEnabled(True)
            if reach > 0:
                self.zoom_wanted.emit(peak.place - reach, peak.place + reach)

    def _remove(self) -> None:
        edit_peaks(self._session, removed=self._rows[self.table.currentIndex().row()].peak)

    def _ask(self, command: str) -> None:
        self._session.view.command_wanted.emit(command)
