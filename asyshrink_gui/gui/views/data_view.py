"""The Data tab: the rows of the result, of which the selected one can be left out."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QKeySequence, QShortcut

from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.files import Column
from asyshrink_gui.gui.models.column_table import ColumnTable, TableView
from asyshrink_gui.gui.models.series_tree import Index
from asyshrink_gui.gui.panels.leave_out_button import LeaveOutButton
from asyshrink_gui.gui.state.selected_results import chosen_table
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import View
from asyshrink_gui.gui.widgets.controls import container_for, hint, row
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr


class _Rows(ColumnTable):
    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role != Qt.ItemDataRole.FontRole or index.column() != 1:
            return super().data(index, role)
        marks = (each.values for each in self.columns[2:] if each.name == tr("left_out"))
        font = QFont()
        font.setStrikeOut(any(values[index.row()] for values in marks))
        return font


class DataView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._job_queue = session.new_job_queue()
        self.table = TableView(tr("Data"), tr("The rows of the result, in the file's order."), 8, True, _Rows)
        self.table.setSelectionBehavior(TableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.leave_out = LeaveOutButton(session)
        self.table.selectionModel().selectionChanged.connect(self._offer_selected)
        space = QShortcut(QKeySequence("Space"), self.table)
        space.setContext(Qt.ShortcutContext.WidgetShortcut)
        space.activated.connect(self.leave_out.click)
        tools = row(
            hint(tr("Select a row to leave its point out or to bring it back. Space does the same.")), self.leave_out
        )
        tools.setStretch(0, 1)
        self._tools = container_for(tools)
        self.arrange(self._tools, self.table)

    def refresh(self) -> None:
        project, series = self.session.project, self.session.project.named_series
        self._tools.setVisible(series is not None and not project.group and self.session.settings.grid_step is None)
        self.leave_out.offer_for(None)  # until the table is that of the present series
        if series is None:
            self.release()
        elif self.session.outcome is None and not project.group:
            self._job_queue.cancel()
            self.table.show_columns([Column(series.x_name, series.x), Column(series.name, series.y)])
        elif self.session.smoothing.current is None:
            make = self.session.outcomes_maker(project.chosen)
            self._job_queue.restart(
                tr("Drawing…"), lambda progress: chosen_table(project, make(progress)).columns, self._show
            )

    def release(self) -> None:
        self._job_queue.cancel()
        self.table.show_columns([])

    def _show(self, columns: Sequence[Column]) -> None:
        """The table keeps its place when a column is added."""
        table, bar = self.table, self.table.verticalScrollBar()
        rows, current, top = table.table.rowCount(), table.currentIndex().row(), bar.value()
        table.show_columns(columns)
        if rows == table.table.rowCount() and current >= 0 and not table.currentIndex().isValid():
            table.setCurrentIndex(table.table.index(current, 0))
            bar.setValue(top)
        self._offer_selected()

    def _offer_selected(self) -> None:
        selected = [] if self._tools.isHidden() else self.table.selectionModel().selectedIndexes()
        x = self.table.table.columns[0].values[[selected[0].row()]] if selected else None
        scale = XScale.of(self.session.project.series, self.session.settings)
        self.leave_out.offer_for(None if x is None else scale.stored(float(as_numbers(x)[0])))
