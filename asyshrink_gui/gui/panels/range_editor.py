"""The range to use, typed as dates or numbers."""

import numpy as np
from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.series.positions import Bound, is_dated
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.commands.mark_range import begin_marking
from asyshrink_gui.gui.commands.results import use_all_points
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button, column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.parsing import date_text, parse_date, parse_number, place_text
from asyshrink_gui.gui.widgets.setting_edit import SettingEdit
from asyshrink_gui.project.naming import with_unit
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import number, tr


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
        for line, end in zip((self.first, self.last), ends or ("", ""), strict=True):
            line.setText(end.replace("T", " ") if isinstance(end, str) else number(scale.shown(end), 12))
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
        texts, dated = (self.first.text().strip(), self.last.text().strip()), is_dated(series.x)

        def parse_x(text: str) -> float:
            return float(f"{self._scale().stored(parse_number(text)):.15g}")

        try:
            ends: list[Bound] = [
                (parse_date if dated else parse_x)(text) if text else (date_text if dated else float)(extreme())
                for text, extreme in zip(texts, (series.x.min, series.x.max), strict=True)
            ]
            # Swapping them would change the end that the user is about to type next.
            if np.greater(*np.array(ends, "datetime64[us]" if dated else float)):
                raise SettingsError(tr("“From” must come before “To”."))
            self._session.adjust(tr("Range to use"), x_range=ends if any(texts) else None)
        except SettingsError as error:
            self.message.show_message(str(error))
        else:
            self._show_range()  # also where the range stayed the same, so that the text counts as accepted
