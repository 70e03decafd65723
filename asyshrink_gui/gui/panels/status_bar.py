"""The result in one line, and the progress of what is running."""

from PySide6.QtCore import QLocale, QTimer
from PySide6.QtWidgets import QSizePolicy, QStatusBar

from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import hint, label
from asyshrink_gui.gui.widgets.progress_bar import JobProgressBar
from asyshrink_gui.text import tr

_ANNOUNCEMENT_MS = 8000


class StatusBar(QStatusBar):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.summary, self.announcement = hint(wrap=False), label(wrap=False)
        self.announcement.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setSizeGripEnabled(False)
        self.summary.setContentsMargins(8, 0, 18, 0)
        self.activity = JobProgressBar(session.job_queues, session.cancel)
        self.summary.setMinimumHeight(self.activity.sizeHint().height())
        self.summary.setMinimumWidth(1)  # or work in progress would widen a small window
        self.addPermanentWidget(self.summary)
        self.addPermanentWidget(self.announcement, 1)
        self.addPermanentWidget(self.activity)
        self._fade = QTimer(self, singleShot=True, interval=_ANNOUNCEMENT_MS)
        self._fade.timeout.connect(self.announcement.clear)
        session.activity_changed.connect(self.activity.follow)
        session.outcome_changed.connect(self._summarise)
        session.project_changed.connect(self._summarise)
        session.announced.connect(self._announce)

    def _announce(self, text: str) -> None:
        self.announcement.setText(text)
        self._fade.start()

    def _summarise(self) -> None:
        if self._session.outcome is None or self._session.project.group:
            self.summary.clear()
            return
        result = self._session.outcome.result
        parts = [tr("{count} points", count=QLocale().toString(len(result.smoothed)))]
        if gaps := result.gap_count():
            parts.append(tr("1 gap filled") if gaps == 1 else tr("{count} gaps filled", count=gaps))
        self.summary.setText(" · ".join(parts))
