"""A dialog with a worker of its own."""

from PySide6.QtWidgets import QWidget

from asyshrink_gui.errors import explain
from asyshrink_gui.gui.kit.activity import Activity
from asyshrink_gui.gui.kit.fitting import Dialog
from asyshrink_gui.gui.kit.jobs import Lane, report_if_unexpected
from asyshrink_gui.gui.kit.notices import Complaint
from asyshrink_gui.gui.kit.widgets import button
from asyshrink_gui.text import tr


class WorkingDialog(Dialog):
    lasting = False  # closing it only hides it: its work goes on, and its results stay

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.lane, self.complaint = Lane(self), Complaint()
        self.activity = Activity([self.lane], self.lane.cancel)
        self.lane.changed.connect(self.activity.follow)
        self.lane.failed.connect(self.complain)
        self.close_button = button(tr("Close"), tr("Close this window."), self.reject)

    def complain(self, error: Exception) -> None:
        self.complaint.say(explain(error))
        report_if_unexpected(error)

    def done(self, result: int) -> None:
        if not self.lasting:
            self.lane.close()
        super().done(result)
