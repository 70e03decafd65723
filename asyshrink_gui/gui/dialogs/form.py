"""A small modal form, which stays open and says why when what was typed is refused."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.kit.fitting import Dialog
from asyshrink_gui.gui.kit.notices import Complaint
from asyshrink_gui.gui.kit.widgets import button, column, described, row
from asyshrink_gui.text import tr


class FormDialog(Dialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.form, self.complaint = QFormLayout(), Complaint()
        self._ok = button(tr("OK"), tr("Use these values."), self._apply)
        self._cancel = button(tr("Cancel"), tr("Close this window."), self.reject)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 58)

    def add_line(self, name: str, tip: str, text: str) -> QLineEdit:
        line = described(QLineEdit(text), name, tip)
        self.form.addRow(name, line)
        return line

    def read(self) -> None:
        """Take in what was typed, or raise a SettingsError."""
        raise NotImplementedError

    def ask(self) -> bool:
        # Laid out only now, so that the fields come before the buttons in the tab order.
        self.setLayout(column(self.form, self.complaint, None, row(None, self._ok, self._cancel)))
        self._ok.setDefault(True)
        accepted = self.exec()
        self.deleteLater()
        return bool(accepted)

    def _apply(self) -> None:
        try:
            self.read()
        except SettingsError as error:
            self.complaint.say(str(error))
        else:
            self.accept()
