"""The Signal tab."""

from functools import partial

from PySide6.QtCore import Qt, Signal

from asyshrink_gui.gui.commands.mark_range import PROMPTS, apply_marked_range, toggle_point
from asyshrink_gui.gui.panels.peak_panel import PeakPanel
from asyshrink_gui.gui.panels.suggestion_strip import SuggestionStrip
from asyshrink_gui.gui.panels.verdict_panel import VerdictPanel
from asyshrink_gui.gui.plots.signal_figure import SignalContent, SignalFigure
from asyshrink_gui.gui.state.peak_columns import columns_of_series
from asyshrink_gui.gui.state.plot_style import used_span
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import SeriesView
from asyshrink_gui.gui.widgets.controls import ElidedLabel, row
from asyshrink_gui.project.sharing.peak_table import PeakRow
from asyshrink_gui.text import tr


class SignalView(SeriesView):
    figure: SignalFigure
    residuals_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session, SignalFigure())
        self.read_out, self.verdict = ElidedLabel(), VerdictPanel(session)
        self.zoom = self.zoom_button()
        self.suggestions = SuggestionStrip(session)
        tools = row(self.read_out, self.zoom)
        tools.setStretch(0, 1)
        self.peaks = PeakPanel(session, can_add=True)
        self.peaks.zoom_wanted.connect(self.zoom_to)
        self.arrange(tools, self.figure, self.peaks, self.verdict, self.suggestions)
        self._purpose = ""  # of the drag that is awaited
        self._read_out("")
        self.figure.pointed.connect(self._read_out)
        self.figure.navigator.selection_mode_changed.connect(lambda: self._read_out(""))
        # Queued, since the change redraws the very item that is being dragged.
        self.figure.range_dragged.connect(self._use_between, Qt.ConnectionType.QueuedConnection)
        self.figure.point_clicked.connect(partial(toggle_point, session))
        self.verdict.residuals_wanted.connect(self.residuals_wanted)
        session.view.marking_wanted.connect(self._await_marking)
        session.view.changed.connect(self._follow_corrected)

    def release(self) -> None:
        self.suggestions.follow(None)
        super().release()

    def refresh(self) -> None:
        session = self.session
        series = session.project.named_series
        self.verdict.follow()
        self.suggestions.follow(session.outcome)
        peaks = session.outcome.result.peaks if session.outcome else None
        rows = None if peaks is None else [PeakRow(number, 0, peak) for number, peak in enumerate(peaks, 1)]
        self.peaks.show_peaks(
            rows, columns_of_series(series, session.outcome.result) if series and session.outcome else []
        )
        if series is None or session.data is None:
            self.display(None)
            return
        used = used_span(series, session.settings)
        self.display(SignalContent(series, session.data, session.outcome, used, session.view.corrected))

    def _follow_corrected(self) -> None:
        if self.figure.content is not None and self.figure.content.corrected != self.session.view.corrected:
            self.renew()

    def _read_out(self, text: str) -> None:
        marking = self.figure.navigator.is_selecting_range
        hint = tr("Scroll to zoom, drag to move, click a point to leave it out.")
        self.read_out.setText(tr(PROMPTS[self._purpose]) if marking else text or hint)
        if (font := self.read_out.font()).bold() != marking:
            font.setBold(marking)
            self.read_out.setFont(font)

    def _await_marking(self, purpose: str) -> None:
        self._purpose = purpose
        self.figure.navigator.select_range(partial(apply_marked_range, self.session, purpose))

    def _use_between(self, left: float, right: float) -> None:
        if (data := self.session.data) is not None:
            apply_marked_range(self.session, "range", *data.x[[data.nearest(left), data.nearest(right)]])
            self.refresh()
