"""The tree of files, series and results."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, Qt

from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import tooltip
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import tr

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
_SOURCE_BITS = 12  # an index's id packs its parent's source and series, each counted from 1


class SeriesTree(QAbstractItemModel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._project = session, session.project

    def follow(self) -> bool:
        """Show the session's project, and return whether the tree's shape changed."""
        project = self._session.project
        reshaped = _shape(project) != _shape(self._project)
        if reshaped:
            self.beginResetModel()
        self._project = project
        if reshaped:
            self.endResetModel()
        return reshaped

    def index_of(self, path: tuple[int, ...]) -> QModelIndex:
        index = ROOT
        for place in path:
            index = self.index(place, 0, index)
        return index

    def path_of(self, index: Index) -> tuple[int, ...]:
        if not index.isValid():
            return ()
        series, source = divmod(index.internalId(), 1 << _SOURCE_BITS)
        return (*(place - 1 for place in (source, series) if place), index.row())

    def index(self, row: int, column: int, parent: Index = ROOT) -> QModelIndex:
        if column != 0 or not 0 <= row < self.rowCount(parent):
            return ROOT
        packed = sum(place + 1 << _SOURCE_BITS * depth for depth, place in enumerate(self.path_of(parent)))
        return self.createIndex(row, 0, packed)

    def parent(self, child: Index = ROOT) -> QModelIndex:  # type: ignore[override]
        series, source = divmod(child.internalId(), 1 << _SOURCE_BITS)
        if series:
            return self.createIndex(series - 1, 0, source)
        return self.createIndex(source - 1, 0, 0) if source else ROOT

    def rowCount(self, parent: Index = ROOT) -> int:
        match self.path_of(parent):
            case ():
                return len(self._project.sources)
            case (source,):
                return len(self._project.sources[source].variants)
            case (source, series):
                return len(self._project.sources[source].variants[series])
        return 0

    def columnCount(self, parent: Index = ROOT) -> int:
        return 1

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        shown = role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole)
        if not index.isValid() or not (shown or role == Qt.ItemDataRole.ToolTipRole):
            return None
        place, *below = self.path_of(index)
        source = self._project.sources[place]
        if len(below) == 2:
            text = source.variants[below[0]][below[1]].label
        else:
            text = source.named(below[0]).name if below else source.document.name
        return text if shown else tooltip(text if below else str(source.document.path or text))

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if len(self.path_of(index)) > 1 else flags

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        project, path, name = self._session.project, self.path_of(index), str(value).strip()
        if name == self.data(index):
            return True
        if len(path) == 3:
            renamed = project.with_each([Selection(*path)], lambda _, variant: replace(variant, name=name))
            self._session.change(tr("Rename result"), renamed)
        else:
            source, series = project.sources[path[0]], path[1]
            naming = source.naming(series).called(name) if name else Naming.of(source.document.series[series])
            naming = replace(source.naming(series), name=naming.name, unit=naming.unit)
            self._session.change(tr("Rename series"), project.with_naming(path[0], series, naming))
        return True


def _shape(project: Project) -> list[tuple[object, list[int]]]:
    return [(source.document, [len(variants) for variants in source.variants]) for source in project.sources]
