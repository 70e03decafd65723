"""The range to use, typed as dates or numbers."""

from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.commands.mark_range import begin_marking
from asyshrink_gui.gui.commands.results import use_all_points
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.state.typed_range import parse_range, range_texts
from asyshrink_gui.gui.widgets.controls import button, column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.parsing import place_text
from asyshrink_gui.gui.widgets.setting_edit import SettingEdit
from asyshrink_gui.project.naming import with_unit
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import tr


class RangeEditor(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.first = with_tooltip(SettingEdit(), tr("From"), tr("The first date or x to smooth. Empty: the start."))
        self.last = with_tooltip(SettingEdit(), tr("To"), tr("The last date or x to smooth. Empty: the end."))
        self.message = InlineMessage()
        self.choose = button(tr("Choose on the plot"), tr("Smooth only a part of the series."), self._choose_or_clear)
        self.title = label(tr("Range to use"))
        box = column(self.title, row(self.first, label("–", wrap=False), self.last), self.message, self.choose)
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(3)
        self.setLayout(box)
        for line in (self.first, self.last):
            line.editingFinished.connect(self._read)
        session.project_changed.connect(self._show_range)
        session.outcome_changed.connect(self._show_extent)

    def _scale(self) -> XScale:
        return XScale.of(self._session.project.series, self._session.settings)

    def _choose_or_clear(self) -> None:
        if self._session.settings.x_range is None:
            begin_marking(self._session, "range")
        else:
            use_all_points(self._session)

    def _show_range(self) -> None:
        ends, scale = self._session.settings.x_range, self._scale()
        for line, text in zip((self.first, self.last), range_texts(ends, scale), strict=True):
            line.setText(text)
        self.title.setText(with_unit(tr("Range to use"), tr("s") * scale.in_seconds))
        self.choose.setText(tr("Choose on the plot") if ends is None else tr("Use all points"))
        self.choose.setAccessibleName(self.choose.text())
        self.choose.setEnabled(ends is not None or not self._session.project.group)
        self.message.show_message("")

    def _show_extent(self) -> None:
        series, data, scale = self._session.project.series, self._session.data, self._scale()
        for line, end in ((self.first, 0), (self.last, -1)):
            line.setPlaceholderText(place_text(scale.shown(data.x[end]), is_dated(series.x)) if series and data else "")

    def _read(self) -> None:
        series = self._session.project.series
        if series is None or not (self.first.isModified() or self.last.isModified()):
            return
        try:
            ends = parse_range((self.first.text(), self.last.text()), series, self._scale())
            self._session.adjust(tr("Range to use"), x_range=ends)
        except SettingsError as error:
            self.message.show_message(str(error))
        else:
            self._show_range()  # also where the range stayed the same, so that the text counts as accepted
