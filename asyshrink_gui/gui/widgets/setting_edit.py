"""A line for typing a setting, which takes effect on Enter, on leaving it, or before any command."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QWidget

_Key = QKeySequence.StandardKey


class SettingEdit(QLineEdit):
    """Its owner clears `isModified` once it has accepted the text."""

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and self._is_command(event):
            event.ignore()
            return False
        return super().event(event)

    def _is_command(self, event: QKeyEvent) -> bool:
        """A plain line keeps Ctrl+E, Ctrl+Z and others for itself, even with nothing typed."""
        if event.matches(_Key.Undo) or event.matches(_Key.Redo):
            return not self.isModified()
        edits = any(event.matches(key) for key in (_Key.Cut, _Key.Copy, _Key.Paste, _Key.SelectAll))
        is_letter = Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z
        return is_letter and event.modifiers() == Qt.KeyboardModifier.ControlModifier and not edits


def finish_typing(window: QWidget) -> bool:
    """Apply what is being typed, since a toolbar click or a shortcut moves no focus. Return whether it was valid."""
    line = window.focusWidget()
    if not isinstance(line, QLineEdit) or not line.isModified():
        return True
    if isinstance(line, SettingEdit):
        line.editingFinished.emit()
        return not line.isModified()
    line.clearFocus()  # the editor of a cell or a name
    return True
