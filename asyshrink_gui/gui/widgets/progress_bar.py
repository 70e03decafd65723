"""The progress of what is running, with Cancel."""

import gc
from collections.abc import Callable, Sequence

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from asyshrink_gui.gui.widgets.controls import button, label, with_style_role, with_tooltip
from asyshrink_gui.gui.widgets.jobs import JobQueue
from asyshrink_gui.text import tr

_TICK_MS = 150  # quicker jobs never show, so the bar does not flicker during a drag


class JobProgressBar(QWidget):
    """A progress bar and Cancel, visible while any of the job queues is busy."""

    def __init__(self, job_queues: Sequence[JobQueue], cancel: Callable[[], object]) -> None:
        super().__init__()
        self._job_queues, self._what = job_queues, label(wrap=False)
        self.bar = with_tooltip(QProgressBar(), tr("Progress"), tr("How much of the work is done."))
        self.bar.setFixedWidth(140)
        self.bar.setTextVisible(False)
        self.cancel = button(tr("Cancel"), tr("Stop the work that is running."), cancel)
        with_style_role(self.cancel, "link")
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        for widget in (self._what, self.bar, self.cancel):
            line.addWidget(widget)
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        self.hide()

    def follow(self) -> None:
        if not any(job_queue.current for job_queue in self._job_queues):
            self._timer.stop()
            self.hide()
        elif not self._timer.isActive():
            self._timer.start()

    def _tick(self) -> None:
        gc.collect(0)  # automatic garbage collection is off while a worker runs
        if job := next(filter(None, (job_queue.current for job_queue in self._job_queues)), None):
            self._what.setText(job.label)
            self.bar.setValue(round(100 * job.fraction))
            self.show()
