"""The verdict on a result, with the notes on it and on its file."""

from PySide6.QtWidgets import QFrame, QPlainTextEdit

from asyshrink_gui.gui.kit.widgets import described
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.text import tr

_LINES = 6


class VerdictPanel(QPlainTextEdit):
    def __init__(self, session: Session) -> None:
        super().__init__()
        described(self, tr("Verdict"), tr("What was found in this series, and what was done about it."))
        self._session = session
        self.setReadOnly(True)
        self.setTabChangesFocus(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAutoFillBackground(False)
        self.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 10)

    def follow(self) -> None:
        outcome, source = self._session.outcome, self._session.project.source
        notes = [*(source.document.notes if source else ()), *(outcome.notes if outcome else ())]
        if outcome and outcome.saved:
            saved = tr(
                "This curve was saved with the project by AsyShrink {release}. F5 computes it anew.",
                release=outcome.saved.release,
            )
            notes.insert(0, saved)
        text = "\n".join(filter(None, [" ".join(outcome.verdict if outcome else ()), *(f"• {note}" for note in notes)]))
        if text != self.toPlainText():
            self.setPlainText(text)
