"""The tree of what is open."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QTreeView

from asyshrink_gui.gui.kit.widgets import described
from asyshrink_gui.gui.models.series_tree import SeriesTree
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.project.model import Selection
from asyshrink_gui.text import tr


class SeriesPanel(QTreeView):
    def __init__(self, session: Session) -> None:
        super().__init__()
        described(self, tr("Series"), tr("The open files, their series and your results. Click one to see it."))
        self._session, self.tree = session, SeriesTree(session)
        self._following = False
        self.setModel(self.tree)
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self.setUniformRowHeights(True)
        self.setEditTriggers(QAbstractItemView.EditTrigger.DoubleClicked)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.selectionModel().currentChanged.connect(self._pick)
        session.project_changed.connect(self._follow)

    def rename(self) -> None:
        if (selection := self._session.project.selection) is not None:
            self.setCurrentIndex(self.tree.index_of(selection))
            self.edit(self.currentIndex())

    def _pick(self, index: QModelIndex) -> None:
        path, project = self.tree.path_of(index), self._session.project
        if self._following or not path or project.selection is None or project.selection[: len(path)] == path:
            return
        if len(path) == 1:
            path += (project.sources[path[0]].document.preferred,)
        self._session.select(Selection(*path))

    def _follow(self) -> None:
        self._following = True
        project = self._session.project
        if self.tree.follow():
            for place, source in enumerate(project.sources):
                self.expand(self.tree.index_of((place,)))
                for series, variants in enumerate(source.variants):
                    if len(variants) > 1:
                        self.expand(self.tree.index_of((place, series)))
        path = self.tree.path_of(self.currentIndex())
        # The arrow keys pass through a file's row and a series' row, so either may stay current.
        if project.selection is not None and (not path or project.selection[: len(path)] != path):
            self.setCurrentIndex(self.tree.index_of(project.selection))
        self._following = False
