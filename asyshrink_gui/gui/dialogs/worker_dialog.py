"""A dialog with a worker of its own."""

from PySide6.QtWidgets import QWidget

from asyshrink_gui.errors import explain
from asyshrink_gui.gui.widgets.controls import button
from asyshrink_gui.gui.widgets.jobs import JobQueue, report_if_unexpected
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.progress_bar import JobProgressBar
from asyshrink_gui.gui.widgets.screen_fit import Dialog
from asyshrink_gui.text import tr


class WorkerDialog(Dialog):
    lasting = False  # closing it only hides it: its work goes on, and its results stay

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.job_queue, self.message = JobQueue(self), InlineMessage()
        self.activity = JobProgressBar([self.job_queue], self.job_queue.cancel)
        self.job_queue.changed.connect(self.activity.follow)
        self.job_queue.failed.connect(self.show_error)
        self.close_button = button(tr("Close"), tr("Close this window."), self.reject)

    def show_error(self, error: Exception) -> None:
        self.message.show_message(explain(error))
        report_if_unexpected(error)

    def done(self, result: int) -> None:
        if not self.lasting:
            self.job_queue.close()
        super().done(result)
