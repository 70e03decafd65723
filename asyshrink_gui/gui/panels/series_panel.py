"""The tree of what is open."""

from collections.abc import Iterable
from itertools import groupby

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtGui import QRegion, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QTreeView

from asyshrink_gui.gui.models.series_tree import SeriesTree
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import with_style_role, with_tooltip
from asyshrink_gui.gui.widgets.wrapping_delegate import WrappingDelegate
from asyshrink_gui.project.model import Selection
from asyshrink_gui.text import tr

_Flag = QItemSelectionModel.SelectionFlag


class SeriesPanel(QTreeView):
    rows_changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        with_tooltip(
            self,
            tr("Series"),
            tr("The open files, their series and your results. Hold Ctrl or Shift to select several."),
        )
        self._session, self.tree = session, SeriesTree(session)
        self._following = False
        self._names: dict[tuple[int, int], str] = {}  # of the rows in sight, when the project last changed
        self.setModel(self.tree)
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self.setItemDelegate(WrappingDelegate(self))
        with_style_role(self, "panel")
        self.setEditTriggers(QAbstractItemView.EditTrigger.DoubleClicked)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.selectionModel().selectionChanged.connect(self._pick)
        session.project_changed.connect(self._follow)

    def rename(self) -> None:
        """Edit the current row, if it is a series, and otherwise the selected result."""
        if (selection := self._session.project.selection) is not None:
            if self.currentIndex() != self.tree.index_of(selection[:2]):
                self.selectionModel().setCurrentIndex(self.tree.index_of(selection), _Flag.NoUpdate)
            self.scrollTo(self.currentIndex())
            self.edit(self.currentIndex())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()

    def visualRegionForSelection(self, selection: QItemSelection) -> QRegion:
        """Qt would measure every selected row to learn what to repaint, which stalls for a large stack."""
        return QRegion(self.viewport().rect())

    def _rewrap(self) -> None:
        """Names may have changed. Measuring a thousand rows would stall, so only those in sight are."""
        index, before = self.indexAt(QPoint(self.viewport().width() // 2, 0)), self._names
        self._names = {}
        while index.isValid() and self.visualRect(index).top() < self.viewport().height():
            place = index.internalId(), index.row()
            self._names[place] = self.tree.data(index)
            if self._names[place] != before.get(place):
                self.dataChanged(index, index)
            index = self.indexBelow(index)
        if self._names != before:
            self.viewport().update()

    def _highlighted(self) -> list[Selection]:
        """Return a result for each selected series. A row counts only where no row beneath it is selected."""
        paths = {path for rows in self.selectionModel().selection().toList() for path in self.tree.paths_in(rows)}
        parents = {path[:depth] for path in paths for depth in range(1, len(path))}
        return sorted(self._results_at(paths - parents))

    def _results_at(self, paths: Iterable[tuple[int, ...]]) -> list[Selection]:
        """Return the results that a row selects. A file's or series' row selects its current one, or the default."""
        project = self._session.project
        places = filter(None, (*project.group, project.selection))
        chosen = {place[:depth]: place for place in places for depth in (1, 2)}
        likeliest = [source.document.preferred for source in project.sources]
        return [chosen.get(path) or Selection(*(path if path[1:] else (*path, likeliest[path[0]]))) for path in paths]

    def _pick(self) -> None:
        if self._following:
            return
        places, path = self._highlighted(), self.tree.path_of(self.currentIndex())
        if not places:
            self._follow()
            return
        # Adding to a selection leaves the settings on show as they are, ready to be given to the others.
        before, clicked = self._session.project.selection, self._results_at([path])[0] if path else None
        self._session.select(next(each for each in (before, clicked, places[0]) if each and each in places), places)

    def _follow(self) -> None:
        self._following = True
        project = self._session.project
        if is_rebuilt := self.tree.follow():
            for place, source in enumerate(project.sources):
                for index in (self.tree.index_of((place,)), *self.tree.blocks_of(place)):
                    self.expand(index)
                for series, variants in enumerate(source.variants):
                    if len(variants) > 1:
                        self.expand(self.tree.index_of((place, series)))
        at, highlighted = project.selection, self._highlighted()
        # The arrow keys pass through a file's row and a series' row, so either may stay selected.
        if at and (at not in highlighted or project.selected(at, highlighted).group != project.group):
            self.setCurrentIndex(self.tree.index_of(at))
            paths = (
                each[:2] if project.group and len(project.sources[each.source].variants[each.series]) == 1 else each
                for each in project.chosen
            )
            places = sorted((self.tree.place_of(path), path) for path in paths)
            # Neighbours make one range: Qt goes through all the ranges for each row that it paints.
            rows = QItemSelection()
            for _, run in groupby(enumerate(places), _run_of):
                neighbours = [path for _, (_, path) in run]
                rows.select(self.tree.index_of(neighbours[0]), self.tree.index_of(neighbours[-1]))
            self.selectionModel().select(rows, _Flag.ClearAndSelect)
        self._rewrap()
        self._following = False
        if is_rebuilt:
            self.rows_changed.emit()

    def rows_height(self) -> int:
        """Return the height of the unfolded rows and a spare one. Rows beyond the window's height are not measured."""
        index, height = self.tree.index(0, 0), self.fontMetrics().height()
        while index.isValid() and height < self.window().height():
            height += self.indexRowSizeHint(index)
            index = self.indexBelow(index)
        return height


def _run_of(counted: tuple[int, tuple[tuple[int, int], object]]) -> tuple[int, int]:
    """Rows that follow each other under one parent get the same key."""
    count, ((parent, row), _) = counted
    return parent, row - count
