"""The tree of files, series and results."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QItemSelectionRange, QModelIndex, QPersistentModelIndex, Qt

from asyshrink_gui.gui.models.series_groups import Group, SeriesGroups
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import tooltip
from asyshrink_gui.project.model import Project, Selection
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import tr

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
# An index's id names its parent. The lowest bits hold the source, from 1. Above them stands 0 for the source itself,
# an odd number for one of its series, and an even one for one of its groups.
_SOURCE_BITS = 12


class SeriesTree(QAbstractItemModel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._project = session, session.project
        self._groups = [SeriesGroups(source.document) for source in self._project.sources]

    def follow(self) -> bool:
        """Show the session's project, and return whether the tree's shape changed."""
        project = self._session.project
        reshaped = _shape(project) != _shape(self._project)
        if reshaped:
            self.beginResetModel()
            known = dict(zip((source.document for source in self._project.sources), self._groups, strict=True))
            self._groups = [known.get(source.document) or SeriesGroups(source.document) for source in project.sources]
        self._project = project
        if reshaped:
            self.endResetModel()
        return reshaped

    def place_of(self, path: tuple[int, ...]) -> tuple[int, int]:
        """Return the id of the parent and the row of a source, one of its series, or one of that series' results."""
        source, *below = path
        if not below:
            return 0, source
        if len(below) == 2:
            return _packed(source, 2 * below[0] + 1), below[1]
        group, row = self._groups[source].rows[below[0]]
        return _packed(source, 0 if group is None else 2 * group + 2), row

    def index_of(self, path: tuple[int, ...]) -> QModelIndex:
        parent, row = self.place_of(path)
        return self.createIndex(row, 0, parent)

    def path_of(self, index: Index) -> tuple[int, ...]:
        """The heading of a group stands for its first series."""
        if not index.isValid():
            return ()
        source, node = _unpacked(index)
        if source < 0:
            return (index.row(),)
        if node % 2:
            return source, node // 2, index.row()
        if group := self._group_at(index):
            return source, group.members[0]
        groups = self._groups[source]
        return source, (groups.groups[node // 2 - 1].members if node else groups.loose)[index.row()]

    def paths_in(self, rows: QItemSelectionRange) -> list[tuple[int, ...]]:
        """Qt's own list of a range's rows asks for the flags of each, which stalls the window for a large stack."""
        parent = rows.topLeft().internalId()
        return [self.path_of(self.createIndex(row, 0, parent)) for row in range(rows.top(), rows.bottom() + 1)]

    def blocks_of(self, source: int) -> list[QModelIndex]:
        """Return the headings of a source, without that of its settings."""
        groups = self._groups[source]
        rows = (len(groups.loose) + number for number, group in enumerate(groups.groups) if group.block is not None)
        return [self.createIndex(row, 0, _packed(source, 0)) for row in rows]

    def _group_at(self, index: Index) -> Group | None:
        source, node = _unpacked(index)
        if not index.isValid() or source < 0 or node:
            return None
        number = index.row() - len(self._groups[source].loose)
        return self._groups[source].groups[number] if number >= 0 else None

    def index(self, row: int, column: int, parent: Index = ROOT) -> QModelIndex:
        if column != 0 or not 0 <= row < self.rowCount(parent):
            return ROOT
        if not (path := self.path_of(parent)):
            return self.createIndex(row, 0, 0)
        if self._group_at(parent):
            return self.createIndex(row, 0, self.place_of(path)[0])
        return self.createIndex(row, 0, _packed(path[0], 2 * path[1] + 1 if path[1:] else 0))

    def parent(self, child: Index = ROOT) -> QModelIndex:  # type: ignore[override]
        source, node = _unpacked(child)
        if source < 0:
            return ROOT
        if node % 2 or not node:
            return self.index_of((source, node // 2) if node else (source,))
        return self.createIndex(len(self._groups[source].loose) + node // 2 - 1, 0, _packed(source, 0))

    def rowCount(self, parent: Index = ROOT) -> int:
        if group := self._group_at(parent):
            return len(group.members)
        match self.path_of(parent):
            case ():
                return len(self._project.sources)
            case (source,):
                return len(self._groups[source].loose) + len(self._groups[source].groups)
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
        if group := self._group_at(index):
            text = group.title
        elif len(below) == 2:
            text = source.variants[below[0]][below[1]].label
        else:
            text = source.named(below[0]).name if below else source.document.name
        return text if shown else tooltip(text if below else str(source.document.path or text))

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return (
            flags | Qt.ItemFlag.ItemIsEditable if len(self.path_of(index)) > 1 and not self._group_at(index) else flags
        )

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


def _packed(source: int, node: int) -> int:
    return source + 1 + (node << _SOURCE_BITS)


def _unpacked(index: Index) -> tuple[int, int]:
    node, source = divmod(index.internalId(), 1 << _SOURCE_BITS)
    return source - 1, node


def _shape(project: Project) -> list[tuple[object, list[int]]]:
    return [(source.document, [len(variants) for variants in source.variants]) for source in project.sources]
