"""The toolbar: the commonest commands, each as an icon with its word."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from asyshrink_gui.gui.shell.menu_entries import EXPORT_MENU
from asyshrink_gui.gui.widgets.controls import with_tooltip
from asyshrink_gui.gui.widgets.icons import ICON_SIZE, icon
from asyshrink_gui.text import tr


class Toolbar(QToolBar):
    def __init__(self, actions: Mapping[str, QAction], middle: QWidget) -> None:
        """`middle` gets the width that the buttons leave."""
        super().__init__("AsyShrink")
        self._pictured: dict[str, QAction | QToolButton] = {}
        self.setObjectName("toolbar")
        self.setMovable(False)
        self.setIconSize(QSize(ICON_SIZE + 4, ICON_SIZE))  # the extra width parts an icon from its word
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggleViewAction().setVisible(False)
        self._actions = actions
        self.export = self._export_button()
        middle.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self._add("open")
        self.addWidget(self.export)
        self.addSeparator()
        self._add("undo", "redo")
        self.addSeparator()
        self._add("keep")
        self.addWidget(middle)
        self._add("guide")
        self._tint()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._tint()
        super().changeEvent(event)

    def _add(self, *names: str) -> None:
        for name in names:
            action = self._pictured[name] = self._actions[name]
            action.setIconText(action.text().rstrip("…"))
            action.setIconVisibleInMenu(False)
            self.addAction(action)

    def _export_button(self) -> QToolButton:
        export = with_tooltip(QToolButton(), tr("Export"), tr("Save or copy the data, the plot or a report."))
        export.setText(tr("Export"))
        export.setToolButtonStyle(self.toolButtonStyle())
        export.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        menu = QMenu(export)
        menu.setToolTipsVisible(True)
        for group in EXPORT_MENU:
            menu.addSeparator()
            menu.addActions([self._actions[name] for name in group])
        export.setMenu(menu)
        self._pictured["export"] = export
        return export

    def _tint(self) -> None:
        for name, each in self._pictured.items():
            each.setIcon(icon(name))
