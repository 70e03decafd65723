"""The names and units of a series and of its x."""

from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.settings import COMMON_PARAMETERS
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import tr


class NamesDialog(FormDialog):
    def __init__(self, parent: QWidget, naming: Naming, usual: Naming) -> None:
        super().__init__(parent, tr("Names and units"))
        self.naming, self._usual = naming, usual
        name_tip, unit_tip = tr("Empty: the name in the file."), tr("Only a label. No value is converted.")
        self.name = self.add_line(tr("Series"), name_tip, naming.name)
        self.unit = self.add_line(tr("Its unit"), unit_tip, naming.unit)
        self.x_name = self.add_line(tr("x axis"), name_tip, naming.x_name)
        self.x_unit = self.add_line(tr("Its unit"), tr(COMMON_PARAMETERS["x_unit"].tooltip), naming.x_unit)
        self.name.setPlaceholderText(usual.name)
        self.x_name.setPlaceholderText(usual.x_name)
        self.name.selectAll()

    def read(self) -> None:
        name, unit, x_name, x_unit = (line.text().strip() for line in (self.name, self.unit, self.x_name, self.x_unit))
        self.naming = Naming(name or self._usual.name, unit, x_name or self._usual.x_name, x_unit)
