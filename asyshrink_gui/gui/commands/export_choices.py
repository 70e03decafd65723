"""The menus that say what an exported table holds, and how its numbers are written."""

from collections.abc import Callable, Mapping

from PySide6.QtGui import QActionGroup, QMouseEvent
from PySide6.QtWidgets import QMenu, QWidget

from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.project.export import PARTS
from asyshrink_gui.project.sharing.stack_tables import LAYOUTS
from asyshrink_gui.text import mark, tr

_MARKS = {"": mark("As in the source file"), "point": mark("Point: 1.5"), "comma": mark("Comma: 1,5")}


class PartsMenu(QMenu):
    """A table of one series and a table of several each have their own choice."""

    def __init__(self, parent: QWidget, preferences: Preferences, several: Callable[[], bool]) -> None:
        super().__init__(tr("What an export holds"), parent)
        self._preferences, self._several = preferences, several
        self._heading = self.addAction("")
        self._heading.setEnabled(False)
        self.parts = {part: self.addAction(tr(label), self._remember) for part, (label, _) in PARTS.items()}
        for action in self.parts.values():
            action.setCheckable(True)
        self.aboutToShow.connect(self._show_choice)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """It stays open, so that several can be ticked."""
        if (action := self.activeAction()) in self.parts.values():
            action.trigger()
        else:
            super().mouseReleaseEvent(event)

    def _show_choice(self) -> None:
        several = self._several()
        self._heading.setText(tr("Beside x, for several series:") if several else tr("Beside x, for one series:"))
        for part, action in self.parts.items():
            action.setChecked(part in self._preferences.export_parts(several))

    def _remember(self) -> None:
        ticked = [part for part, action in self.parts.items() if action.isChecked()]
        self._preferences.remember_parts(self._several(), ticked or ["smoothed"])
        self._show_choice()


def decimal_mark_menu(parent: QWidget, preferences: Preferences) -> QMenu:
    return _choice_menu(QMenu(tr("Decimal mark of exports"), parent), preferences, "decimal_mark", _MARKS)


def layout_menu(parent: QWidget, preferences: Preferences) -> QMenu:
    return _choice_menu(QMenu(tr("Layout of several series"), parent), preferences, "table_layout", LAYOUTS)


def _choice_menu(menu: QMenu, preferences: Preferences, key: str, labels: Mapping[str, str]) -> QMenu:
    group = QActionGroup(menu)
    for value, label in labels.items():
        action = group.addAction(menu.addAction(tr(label)))
        action.setCheckable(True)
        action.setData(value)
    group.triggered.connect(lambda action: preferences.set(key, action.data()))

    def show_choice() -> None:
        for action in group.actions():
            action.setChecked(action.data() == (preferences.text(key) or next(iter(labels))))

    menu.aboutToShow.connect(show_choice)
    return menu
