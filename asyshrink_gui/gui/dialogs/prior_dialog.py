"""Asks for a prior of the user's own, to run in a simulation."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.priors.registry import FAMILIES
from asyshrink_gui.core.studies.simulation import FITTED, Rival
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.widgets.controls import Choice, check_box, hint
from asyshrink_gui.gui.widgets.parsing import parse_number
from asyshrink_gui.text import number, tr


class PriorDialog(FormDialog):
    def __init__(self, parent: QWidget, start: Rival) -> None:
        super().__init__(parent, tr("A prior of your own"))
        self.rival = start
        families = [(name, tr(family.label)) for name, family in FAMILIES.items()]
        self.family = Choice(tr("Prior"), tr("The family of the prior."), families)
        self.family.choose(start.method)
        self.family.activated.connect(lambda: self._show(Rival(self.family.currentData())))
        self.form.addRow(hint(tr("What you leave empty is as in the paper. m and τ are in the units of the signal.")))
        self.form.addRow(tr("Prior"), self.family)
        self._fixed_rows = self.form.rowCount()
        self.fields: dict[str, QLineEdit | QCheckBox] = {}
        self._show(start)

    def _show(self, rival: Rival) -> None:
        while self.form.rowCount() > self._fixed_rows:
            self.form.removeRow(self._fixed_rows)
        self.fields, values = {}, {**rival.parameters, FITTED.name: rival.fitted}
        previous: QWidget = self.family
        for parameter in (*METHODS[rival.method].parameters, FITTED):
            name, tip, value = tr(parameter.label), tr(parameter.tooltip), values.get(parameter.name)
            field: QLineEdit | QCheckBox
            if parameter.switch:
                self.form.addRow(field := check_box(name, tip, bool(value)))
            else:
                field = self.add_line(name, tip, "" if value is None else number(float(value), 10))
                field.setPlaceholderText("" if parameter.default is None else number(float(parameter.default)))
            if self.isVisible():  # a field that is made later would come after the buttons
                self.setTabOrder(previous, field)
            self.fields[parameter.name] = previous = field
        if self.isVisible():
            QTimer.singleShot(0, self, self.adjustSize)  # once the new rows are laid out

    def read(self) -> None:
        options: dict[str, Value] = {}
        for name, field in self.fields.items():
            if isinstance(field, QCheckBox):
                options |= {name: True} if field.isChecked() else {}
            elif field.text().strip():
                options[name] = parse_number(field.text())
        self.rival = Rival.from_options(self.family.currentData(), options)
