"""The verdict on a result in a sentence or two. Its details, and the notes on it and on its file, fold out."""

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QPlainTextEdit, QToolButton, QWidget

from asyshrink_gui.core.review.verdict import left_out_counts, noise_sentence, summary
from asyshrink_gui.core.stack_result import StackRemarks
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import (
    button,
    column,
    container_for,
    label,
    row,
    sized,
    with_style_role,
    with_tooltip,
)
from asyshrink_gui.gui.widgets.section import chevron
from asyshrink_gui.gui.widgets.theme import LEAD
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import tr

_LINES = 5


class VerdictPanel(QWidget):
    residuals_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.sentence = label()
        self.sentence.setFont(sized(self.font(), LEAD))
        self.sentence.setAccessibleName(tr("Verdict"))
        self.toggle = with_tooltip(
            QToolButton(), tr("Details"), tr("What was found in this series, and what was done.")
        )
        self.toggle.setIconSize(QSize(13, 13))
        self.toggle.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.toggle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggle.clicked.connect(lambda: self.unfold(self._folded.isHidden()))
        self.details = with_tooltip(
            QPlainTextEdit(), tr("Details"), tr("What was found in this series, and what was done.")
        )
        self.details.setReadOnly(True)
        self.details.setTabChangesFocus(True)
        with_style_role(self.details, "panel")
        self.details.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 16)
        self.check = button(
            tr("Check the noise…"),
            tr("See the autocorrelation and the Q–Q plot of what was removed."),
            self.residuals_wanted.emit,
        )
        self._folded: QWidget = container_for(row(self.details, column(self.check, None)))
        line = row(self.sentence, self.toggle)
        line.setStretch(0, 1)
        box = column(line, self._folded)
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(2)
        self.setLayout(box)
        self.unfold(False)

    @property
    def text(self) -> str:
        return f"{self.sentence.text()}\n{self.details.toPlainText()}"

    def unfold(self, unfolded: bool = True) -> None:
        self._folded.setVisible(unfolded)
        self.toggle.setIcon(chevron(unfolded))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_sentence()

    def _fit_sentence(self) -> None:
        """On a small screen a layout would sooner cut wrapped text short than scroll."""
        if self.isVisible():
            room = QRect(0, 0, self.sentence.width(), 0)
            text = self.sentence.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, self.sentence.text())
            self.sentence.setMinimumHeight(text.height())

    def follow(self) -> None:
        outcome, project = self._session.outcome, self._session.project
        notes = [*(project.source.document.notes if project.source else ()), *(outcome.notes if outcome else ())]
        said, details = [], []
        if outcome is not None and project.named_series is not None:
            unit = Naming.of(project.named_series).unit  # which the user may have changed since the smoothing
            said = summary(outcome.result, outcome.check, unit) or outcome.notes[:1]
            details = outcome.details and [noise_sentence(outcome.result, unit), *outcome.details[1:]]
            said += left_out_counts(outcome.result)
            remarks = outcome.result.curve.record(StackRemarks)
            said += filter(None, [remarks.sentence, tr("This series is unlike the others.") * remarks.is_unusual])
            if outcome.saved:
                saved = tr(
                    "This curve was saved with the project by AsyShrink {release}. F5 computes it anew.",
                    release=outcome.saved.release,
                )
                said.append(saved)
        self.sentence.setText(" ".join(said))
        self._fit_sentence()
        self.toggle.setText(tr("Details and notes ({count})", count=len(notes)) if notes else tr("Details"))
        self.check.setEnabled(outcome is not None)
        text = "\n".join(filter(None, [*(f"• {note}" for note in notes), " ".join(details)]))
        if text != self.details.toPlainText():
            self.details.setPlainText(text)
