"""The buttons with which users mark stretches on the plot, and what they have marked."""

from PySide6.QtWidgets import QWidget

from asyshrink_gui.gui.commands.mark_range import begin_marking
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button, column, label, row
from asyshrink_gui.project.description import range_text
from asyshrink_gui.text import tr

_MAX_LISTED = 4


class NoiseRangeEditor(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.marked = session, label()
        self.mark = button(
            tr("Mark a stretch of only noise"),
            tr("Drag over a part of the plot that has no signal. Its noise then stands for the whole series."),
            lambda: begin_marking(session, "noise"),
        )
        self.forget = button(
            tr("Forget"),
            tr("Let the data decide what is noise."),
            lambda: session.adjust(tr("Only noise in"), noise_range=None),
        )
        line = row(self.marked, self.forget)
        line.setStretch(0, 1)
        box = column(self.mark, line)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        session.project_changed.connect(self._follow)

    def _follow(self) -> None:
        ends = self._session.settings.noise_range
        self.marked.setText("" if ends is None else range_text(ends))
        for widget in (self.marked, self.forget):
            widget.setVisible(ends is not None)
        self.mark.setEnabled(not self._session.project.group)


class LeftOutEditor(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.marked = session, label()
        self.leave = button(
            tr("Mark points to leave out"),
            tr(
                "Drag over the plot, or click single points there. The export marks them, and your data stays as it is."
            ),
            lambda: begin_marking(session, "leave out"),
        )
        self.bring_all = button(
            tr("Bring all back"),
            tr("Use every point again."),
            lambda: session.adjust(tr("Bring points back"), leave_out=None),
        )
        box = column(self.leave, self.marked, self.bring_all)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        session.project_changed.connect(self._follow)

    def _follow(self) -> None:
        ranges = self._session.settings.leave_out
        listed = [*map(range_text, ranges[:_MAX_LISTED]), *["…"] * (len(ranges) > _MAX_LISTED)]
        self.marked.setText("\n".join(listed))
        for widget in (self.marked, self.bring_all):
            widget.setVisible(bool(ranges))
        self.leave.setEnabled(not self._session.project.group)
