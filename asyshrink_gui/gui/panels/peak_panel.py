"""The table of peaks under a plot, with the buttons that edit and export it."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QSplitter, QTableView, QWidget

from asyshrink_gui.core.measures.peaks.peak import RANGE, Peak
from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.files import Column
from asyshrink_gui.gui.commands.correct_peaks import edit_of, edit_peak, remove_peak
from asyshrink_gui.gui.commands.mark_range import begin_marking
from asyshrink_gui.gui.dialogs.peak_dialog import PeakDialog
from asyshrink_gui.gui.models.column_table import TableView
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button, column, row
from asyshrink_gui.project.model import Selection
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr

_ROWS_SHOWN = 4  # at first; the table can be dragged taller
_WIDTHS_IN_VIEW = 4  # on each side of a peak that was clicked


class PeakPanel(QWidget):
    zoom_wanted = Signal(float, float)
    chosen_changed = Signal()

    def __init__(self, session: Session, can_add: bool) -> None:
        super().__init__()
        self._session, self._rows = session, list[tuple[Selection, Peak]]()
        self.table = TableView(tr("Peaks"), tr("Click a row to see its peak. Each ± is one standard error."))
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.selectionModel().currentRowChanged.connect(self._show_current)
        self.table.clicked.connect(self._show_current)
        self.table.doubleClicked.connect(self._edit)
        add = button(tr("Add a peak"), tr("Then click its top in the plot."), lambda: begin_marking(session, "peak"))
        self.edit = button(
            tr("Edit…"), tr("Name the selected peak, choose its shape, or hold its position or width."), self._edit
        )
        self.remove = button(tr("Remove the peak"), tr("Take the selected peak off the list."), self._remove)
        copy = button(
            tr("Copy peaks"), tr("Copy the table, to paste into a spreadsheet."), partial(self._ask, "copy_peaks")
        )
        export = button(
            tr("Export peaks…"), tr("Save the table as CSV or as a workbook."), partial(self._ask, "export_peaks")
        )
        box = column(self.table, row(add, self.edit, self.remove, None, copy, export))
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(4)
        self.setLayout(box)
        add.setVisible(can_add)
        self.table.setMinimumHeight((_ROWS_SHOWN + 1) * self.table.verticalHeader().defaultSectionSize() + 4)
        self.hide()

    def under(self, figure: QWidget) -> QSplitter:
        """Return the figure with this panel below it, and a handle between them."""
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setChildrenCollapsible(False)
        splitter.setHandleWidth(7)
        splitter.addWidget(figure)
        splitter.addWidget(self)
        splitter.handle(1).setToolTip(tr("Drag to make the table taller."))
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([10_000, 1])
        self.hide()
        return splitter

    @property
    def chosen(self) -> tuple[Selection, Peak] | None:
        """The selected row's peak, and the result that it belongs to."""
        selected = self.table.selectionModel().selectedRows()
        return self._rows[selected[0].row()] if selected and selected[0].row() < len(self._rows) else None

    def show_peaks(self, rows: list[tuple[Selection, Peak]] | None, columns: Sequence[Column] = ()) -> None:
        """The selected row stays so while the list keeps its length, as it does when that peak is edited."""
        self.setVisible(rows is not None)
        if [selection for selection, _ in rows or []] != [selection for selection, _ in self._rows]:
            self.table.clearSelection()
        self._rows = rows or []
        self.table.show_columns(columns)
        self._enable()

    def _enable(self) -> None:
        self.remove.setEnabled(self.chosen is not None)
        self.edit.setEnabled(self.chosen is not None and self.chosen[1].shape != RANGE)

    def _show_current(self, index: QModelIndex) -> None:
        if 0 <= index.row() < len(self._rows):
            self.table.selectRow(index.row())
            peak = self._rows[index.row()][1]
            widths = [each.width for _, each in self._rows if each.width > 0]
            width = peak.width if peak.width > 0 or not widths else np.median(widths)  # neighbours can hide its own
            reach = (
                (1 if peak.shape == RANGE else _WIDTHS_IN_VIEW)
                * peak.unit
                * float(np.fmax(width, 10 * peak.position_error))
            )
            self._enable()
            if reach > 0:
                first, last = peak.limits or (peak.place, peak.place)  # they are to be dragged, so they must show
                self.zoom_wanted.emit(
                    min(peak.place - reach, first - reach / 8), max(peak.place + reach, last + reach / 8)
                )
            self.chosen_changed.emit()

    def _edit(self) -> None:
        if (chosen := self.chosen) is not None and chosen[1].shape != RANGE:
            series, variant = self._session.project.at(chosen[0])
            dialog = PeakDialog(
                self, edit_of(variant.settings, chosen[1]), XScale.of(series, variant.settings), is_dated(series.x)
            )
            if dialog.ask():
                edit_peak(self._session, *chosen, dialog.changes)

    def _remove(self) -> None:
        if self.chosen is not None:
            remove_peak(self._session, *self.chosen)

    def _ask(self, command: str) -> None:
        self._session.view.command_wanted.emit(command)
