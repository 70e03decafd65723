"""Asks which sections a report should have."""

from collections.abc import Collection
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.widgets.controls import check_box, label
from asyshrink_gui.text import mark, tr


class ReportSection(NamedTuple):
    label: str
    tip: str
    by_default: bool = True


# In the order of the report.
SECTIONS = {
    "stack": ReportSection(mark("All the series"), mark("Heat maps of the series, and the areas of their peaks.")),
    "plot": ReportSection(mark("Plot"), mark("The data and its smoothed curve.")),
    "verdict": ReportSection(mark("Verdict"), mark("What was removed, and any reason to doubt it.")),
    "peaks": ReportSection(mark("Peaks"), mark("The table of peaks and integrated ranges.")),
    "methods": ReportSection(mark("Methods"), mark("A paragraph that you can copy into a paper.")),
    "settings": ReportSection(mark("Settings"), mark("Every setting that bears on the result.")),
    "noise": ReportSection(
        mark("Checks of the noise"), mark("See the autocorrelation and the Q–Q plot of what was removed.")
    ),
    "coefficients": ReportSection(
        mark("Wavelet coefficients"), mark("The series split into levels of detail, before and after shrinking."), False
    ),
    "rules": ReportSection(
        mark("Hyperparameters, rule and risk"), mark("Each level's prior, with plots of one rule and its risk."), False
    ),
}


class ReportDialog(FormDialog):
    """It offers the sections that this result has something for, and remembers each choice."""

    def __init__(self, parent: QWidget, title: str, preferences: Preferences, without: Collection[str]) -> None:
        super().__init__(parent, title)
        self._preferences = preferences
        self.form.addRow(label(tr("What should the report hold?")))
        self.boxes = {}
        for name, section in SECTIONS.items():
            if name not in without:
                ticked = preferences.text(f"report_{name}", "yes" if section.by_default else "no") == "yes"
                self.boxes[name] = check_box(tr(section.label), tr(section.tip), ticked)
                self.form.addRow(self.boxes[name])
        self.sections: set[str] = set()

    def read(self) -> None:
        self.sections = {name for name, box in self.boxes.items() if box.isChecked()}
        if not self.sections:
            raise SettingsError(tr("Choose at least one section."))
        for name in self.boxes:
            self._preferences.set(f"report_{name}", "yes" if name in self.sections else "no")
