"""The Signal tab."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSizePolicy

from asyshrink_gui.core.series.positions import as_dates, is_dated
from asyshrink_gui.gui.commands.results import use_all_points
from asyshrink_gui.gui.kit.typed import date_text
from asyshrink_gui.gui.kit.widgets import button, label, row
from asyshrink_gui.gui.panels.verdict_panel import VerdictPanel
from asyshrink_gui.gui.plots.signal_figure import SignalContent, SignalFigure
from asyshrink_gui.gui.state.looks import used_span
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import SeriesView
from asyshrink_gui.text import tr


class SignalView(SeriesView):
    figure: SignalFigure
    residuals_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session, SignalFigure())
        self.read_out, self.verdict = label(wrap=False), VerdictPanel(session)
        self.read_out.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.zoom = self.zoom_button()
        self.use_range = button(
            tr("Use a range"),
            tr("Smooth only a part of the series. Drag the orange edges to choose it."),
            self._toggle_range,
        )
        self.use_range.setCheckable(True)
        self.check = button(
            tr("Check the noise…"),
            tr("See the autocorrelation and the Q–Q plot of what was removed."),
            self.residuals_wanted.emit,
        )
        tools = row(self.read_out, self.zoom, self.use_range, self.check)
        tools.setStretch(0, 1)
        self.arrange(tools, self.figure, self.verdict)
        hint = tr("Scroll to zoom, drag to move, Shift+drag for a box.")
        self.read_out.setText(hint)
        self.figure.pointed.connect(lambda text: self.read_out.setText(text or hint))
        # Queued, since the change redraws the very item that is being dragged.
        self.figure.range_dragged.connect(self._use_between, Qt.ConnectionType.QueuedConnection)

    def refresh(self) -> None:
        session = self.session
        series, ends = session.project.named_series, session.settings.x_range
        self.verdict.follow()
        self.use_range.setChecked(ends is not None)
        self.check.setEnabled(session.outcome is not None)
        if series is None or session.data is None:
            self.display(None)
            return
        self.display(SignalContent(series, session.data, session.outcome, used_span(series, session.settings)))

    def _toggle_range(self) -> None:
        if self.session.settings.x_range is not None:
            use_all_points(self.session)
        else:
            left, right = self.figure.main.viewRange()[0]
            margin = 0 if self.figure.look.x else 0.15 * (right - left)  # someone who has zoomed in means that part
            self._use_between(*self.figure.unplaced(0, (left + margin, right - margin)))

    def _use_between(self, left: float, right: float) -> None:
        series, data = self.session.project.series, self.session.data
        if series is not None and data is not None:
            ends = data.x[[data.nearest(left), data.nearest(right)]]
            x_range = [date_text(end) for end in as_dates(ends)] if is_dated(series.x) else ends.tolist()
            self.session.adjust(tr("Range to use"), x_range=x_range)
            self.refresh()
