"""The buttons with which users mark stretches and points on the plot, and what they have marked."""

from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.series.ranges import checked_points, checked_range
from asyshrink_gui.core.settings import COMMON_PARAMETERS
from asyshrink_gui.gui.commands.mark_range import begin_marking
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button, column, label, row
from asyshrink_gui.gui.widgets.parsing import place_text
from asyshrink_gui.project.description import range_text
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import mark, number, tr

_MAX_LISTED = 4


class Marking(NamedTuple):
    purpose: str  # as `begin_marking` knows it
    begin: str  # the text of the button that starts it
    clear: str  # the text and the tip of the one that takes all marks away
    clear_tip: str
    for_groups: bool = False  # whether it can be done while several series are selected


# By the option that each sets.
MARKINGS = {
    "noise_range": Marking(
        "noise", mark("Mark a stretch of only noise"), mark("Forget"), mark("Let the data decide what is noise.")
    ),
    "leave_out": Marking(
        "leave out", mark("Mark points to leave out"), mark("Bring all back"), mark("Use every point again.")
    ),
    "baseline_ranges": Marking(
        "baseline", mark("Mark a stretch as baseline"), mark("Forget"), mark("Take these marks away."), True
    ),
    "baseline_anchors": Marking(
        "anchor", mark("Add an anchor to the baseline"), mark("Forget"), mark("Take these marks away.")
    ),
    "integrals": Marking("integral", mark("Integrate a range"), mark("Forget"), mark("Take these marks away."), True),
}


class MarkEditor(QWidget):
    def __init__(self, session: Session, option: str) -> None:
        super().__init__()
        self._session, self._parameter, self._marking = session, COMMON_PARAMETERS[option], MARKINGS[option]
        purpose, begin, clear, clear_tip, _ = self._marking
        self.marked = label()
        self.mark = button(tr(begin), tr(self._parameter.tooltip), lambda: begin_marking(session, purpose))
        self.clear = button(
            tr(clear), tr(clear_tip), lambda: session.adjust(tr(self._parameter.label), None, **{option: None})
        )
        line = row(self.marked, self.clear)
        line.setStretch(0, 1)
        box = column(self.mark, line)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        session.project_changed.connect(self._follow)

    def _follow(self) -> None:
        marks = getattr(self._session.settings, self._parameter.name) or ()
        marks = (marks,) if marks and self._parameter.check is checked_range else marks
        self.marked.setText("\n".join([*map(self._text, marks[:_MAX_LISTED]), *["…"] * (len(marks) > _MAX_LISTED)]))
        for widget in (self.marked, self.clear):
            widget.setVisible(bool(marks))
        self.mark.setEnabled(self._marking.for_groups or not self._session.project.group)

    def _text(self, pair: tuple[float, float]) -> str:
        """Write a range or an anchor in the unit of the axis."""
        series = self._session.project.series
        scale = XScale.of(series, self._session.settings)
        if self._parameter.check is checked_points:
            dated = series is not None and is_dated(series.x)
            return f"{place_text(scale.shown(pair[0]), dated)}; {number(pair[1])}"
        is_in_seconds = scale.in_seconds and not isinstance(pair[0], str)
        return range_text((scale.shown(pair[0]), scale.shown(pair[1])) if is_in_seconds else pair)
