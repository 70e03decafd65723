"""The stretch of x that exported tables hold."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.series.positions import Bound, rows_in_range
from asyshrink_gui.core.series.ranges import Range
from asyshrink_gui.core.settings import COMMON_PARAMETERS
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Series
from asyshrink_gui.gui.dialogs.form import FormDialog
from asyshrink_gui.gui.state.typed_range import parse_range, range_texts
from asyshrink_gui.gui.widgets.controls import hint
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr


class StretchDialog(FormDialog):
    def __init__(self, parent: QWidget, series: Series, scale: XScale, proposed: Sequence[Bound] | None) -> None:
        parameter = COMMON_PARAMETERS["export_range"]
        super().__init__(parent, tr(parameter.label))
        self._series, self._scale = series, scale
        self.ends: Range | None = None
        self.form.addRow(hint(tr(parameter.tooltip)))
        first, last = range_texts(proposed, scale)
        self.first = self.add_line(tr("From"), tr("The first date or x to export. Empty: the start."), first)
        self.last = self.add_line(tr("To"), tr("The last date or x to export. Empty: the end."), last)
        self.first.setPlaceholderText(tr("the start"))
        self.last.setPlaceholderText(tr("the end"))

    def read(self) -> None:
        self.ends = parse_range((self.first.text(), self.last.text()), self._series, self._scale)
        if self.ends is not None and not len(rows_in_range(self._series.x, self.ends)):
            raise SettingsError(tr("The stretch to export holds no points of the curve."))
