"""A small modal form, which stays open and says why when what was typed is refused."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.widgets.controls import button, column, row, with_tooltip
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.screen_fit import Dialog
from asyshrink_gui.text import tr


class FormDialog(Dialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.form, self.message = QFormLayout(), InlineMessage()
        self._ok = button(tr("OK"), tr("Use these values."), self._apply)
        self._cancel = button(tr("Cancel"), tr("Close this window."), self.reject)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 58)

    def add_line(self, name: str, tip: str, text: str) -> QLineEdit:
        line = with_tooltip(QLineEdit(text), name, tip)
        self.form.addRow(name, line)
        return line

    def read(self) -> None:
        """Take in what was typed, or raise a SettingsError."""
        raise NotImplementedError

    def ask(self) -> bool:
        # Laid out only now, so that the fields come before the buttons in the tab order.
        self.setLayout(column(self.form, self.message, None, row(None, self._ok, self._cancel)))
        self._ok.setDefault(True)
        accepted = self.exec()
        self.deleteLater()
        return bool(accepted)

    def _apply(self) -> None:
        try:
            self.read()
        except SettingsError as error:
            self.message.show_message(str(error))
        else:
            self.accept()
