"""A peak's name and shape, the measures that are held fixed, and its limits."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QLineEdit, QWidget

from asyshrink_gui.core.measures.peaks.options import SHAPE_CHOICES
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.widgets.controls import Choice
from asyshrink_gui.gui.widgets.parsing import parse_number, parse_place, place_text
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import number, tr


class PeakDialog(FormDialog):
    """`changes` holds what was typed, in the file's own x, with None for what is left to the data."""

    def __init__(self, parent: QWidget, edit: Mapping[str, Any], scale: XScale, dated: bool) -> None:
        super().__init__(parent, tr("Edit the peak"))
        self._scale, self._dated, self.changes = scale, dated, dict[str, Any]()

        def add_place(name: str, title: str, tip: str) -> QLineEdit:
            return self.add_line(title, tip, place_text(scale.shown(edit[name]), dated) if name in edit else "")

        self.name = self.add_line(tr("Name"), tr("It stands in the table and beside the peak."), edit.get("name", ""))
        shapes = [(None, tr("Automatic")), *((value, tr(text)) for value, text in SHAPE_CHOICES)]
        self.shape = Choice(tr("Shape"), tr("The shape that this peak is fitted with."), shapes)
        self.shape.choose(edit.get("shape"))
        self.form.addRow(tr("Shape"), self.shape)
        held, limit = (
            tr("The fit keeps this value, and finds the rest."),
            tr("The area is then the sum of the data between the two limits."),
        )
        self.position = add_place("position", tr("Hold the position at"), held)
        self.held_width = self.add_line(
            tr("Hold the width at"), held, number(edit["width"] * scale.factor, 10) if "width" in edit else ""
        )
        self.start, self.end = add_place("start", tr("Area from"), limit), add_place("end", tr("Area to"), limit)
        for line in (self.position, self.held_width, self.start, self.end):
            line.setPlaceholderText(tr("automatic"))

    def read(self) -> None:
        lines = {"position": self.position, "start": self.start, "end": self.end}
        places = {
            name: self._scale.stored(parse_place(text, self._dated)) if (text := line.text().strip()) else None
            for name, line in lines.items()
        }
        width = parse_number(text) / self._scale.factor if (text := self.held_width.text().strip()) else None
        if width is not None and width <= 0:
            raise SettingsError(tr("A width must be above zero."))
        if places["start"] is not None and places["end"] is not None and places["start"] >= places["end"]:
            raise SettingsError(tr("“From” must come before “To”."))
        self.changes = {
            **places,
            "width": width,
            "name": self.name.text().strip() or None,
            "shape": self.shape.currentData(),
        }
