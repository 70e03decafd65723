"""The button that leaves the selected point out, or brings it back."""

from PySide6.QtWidgets import QPushButton

from asyshrink_gui.gui.commands.mark_range import is_left_out, toggle_point
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import with_tooltip
from asyshrink_gui.text import tr


class LeaveOutButton(QPushButton):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._x: float | None = None
        self.clicked.connect(self._toggle)
        session.project_changed.connect(self._follow)
        self._follow()

    def offer_for(self, x: float | None) -> None:
        """Act on the point at this x. With None, no point is selected."""
        self._x = x
        self._follow()

    def _follow(self) -> None:
        is_out = self._x is not None and is_left_out(self._session, self._x)
        self.setText(tr("Bring this point back") if is_out else tr("Leave this point out"))
        with_tooltip(
            self, self.text(), tr("A point that is left out does not pull the curve. Your data stays as it is.")
        )
        self.setEnabled(self._x is not None)

    def _toggle(self) -> None:
        if self._x is not None:
            toggle_point(self._session, self._x)
