"""Asks what to calculate from the selected series."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.series.ranges import checked_range
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Series
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.widgets.controls import Choice, hint
from asyshrink_gui.gui.widgets.parsing import parse_date, parse_number
from asyshrink_gui.project.arithmetic import KINDS, Operation
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr


class CalculateDialog(FormDialog):
    def __init__(
        self,
        parent: QWidget,
        selected: str,
        blanks: Sequence[Series],
        likely: int,
        unit: str,
        x_scale: XScale,
        dated: bool,
    ) -> None:
        """`blanks` are the series that could be the blank, and `likely` the place of the likeliest among them."""
        super().__init__(parent, f"{tr('Calculate')}: {selected}")
        self._blanks, self._x_scale, self._dated = blanks, x_scale, dated
        self.operation = Operation("subtract")
        self.kind = Choice(
            tr("Calculation"), tr("What to do with the values."), [(kind, tr(text)) for kind, text in KINDS.items()]
        )
        self.blank = Choice(tr("Blank"), tr("Any open series on the same x."), enumerate(each.name for each in blanks))
        self.blank.choose(likely)
        self.form.addRow(tr("Calculation"), self.kind)
        self.form.addRow(tr("Blank"), self.blank)
        self.gain = self.add_line(tr("Gain"), tr("Each value is multiplied by this."), "1")
        self.offset = self.add_line(tr("Offset"), tr("This is then added."), "0")
        self.unit = self.add_line(tr("New unit"), tr("The unit of the new values."), unit)
        tip = tr("Where along x the peak or the area lies. Empty: the whole series.")
        self.start, self.end = self.add_line(tr("From"), tip, ""), self.add_line(tr("To"), tip, "")
        self.form.addRow(hint(tr("The results are added as new series, and your data stays as it is.")))
        self.kind.currentIndexChanged.connect(self._show_fields)
        self._show_fields()

    def read(self) -> None:
        kind = self.kind.currentData()
        if kind in ("subtract", "divide"):
            if not self._blanks:
                raise SettingsError(tr("No other open series has the same x. Open the blank first."))
            self.operation = Operation(kind, self._blanks[self.blank.currentData()])
        elif kind == "rescale":
            gain, offset = parse_number(self.gain.text()), parse_number(self.offset.text() or "0")
            self.operation = Operation(kind, gain=gain, offset=offset, unit=self.unit.text().strip())
        elif kind in ("peak", "area") and any(texts := [line.text().strip() for line in (self.start, self.end)]):
            ends = [parse_date(text) if self._dated else self._x_scale.stored(parse_number(text)) for text in texts]
            self.operation = Operation(kind, x_range=checked_range(tr("Range"), sorted(ends)))
        else:
            self.operation = Operation(kind)

    def _show_fields(self) -> None:
        fields: dict[tuple[str, ...], tuple[QWidget, ...]] = {
            ("subtract", "divide"): (self.blank,),
            ("rescale",): (self.gain, self.offset, self.unit),
            ("peak", "area"): (self.start, self.end),
        }
        for kinds, widgets in fields.items():
            for widget in widgets:
                self.form.setRowVisible(widget, self.kind.currentData() in kinds)
