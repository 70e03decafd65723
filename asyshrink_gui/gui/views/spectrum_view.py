"""The Frequencies tab."""

from PySide6.QtCore import Qt

from asyshrink_gui.core.review.spectra import spectra
from asyshrink_gui.core.stages.cutoff.stage import cutoff_note
from asyshrink_gui.gui.plots.spectrum_figure import SpectrumContent, SpectrumFigure
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import View
from asyshrink_gui.gui.widgets.controls import Choice, button, hint, row
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.text import tr
from asyshrink_gui.units import Period, stored_period

_MIN_CUTOFF_PERIOD = 2.1  # samples; a limit that is dragged this near to the fast end is taken away


class SpectrumView(View):
    figure: SpectrumFigure

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.figure, self._job_queue, self.hint = SpectrumFigure(), session.new_job_queue(), hint()
        self.axis = Choice(
            tr("Horizontal axis"),
            tr("A period is how long one rise and fall takes. A frequency is how many there are in a unit of x."),
            [(False, tr("By frequency")), (True, tr("By period"))],
        )
        self.axis.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.axis.activated.connect(lambda: session.view.update(by_period=self.axis.currentData()))
        self.no_limit = button(tr("No limit"), tr("Let the data decide what is noise."), lambda: self._limit(None))
        tools = row(self.hint, self.no_limit, self.axis)
        tools.setStretch(0, 1)
        self.arrange(tools, self.figure)
        # Queued, since the change redraws the very item that is being dragged.
        self.figure.limit_dragged.connect(self._dragged_to, Qt.ConnectionType.QueuedConnection)
        session.view.changed.connect(self.renew)

    def refresh(self) -> None:
        outcome, series, view = self.session.outcome, self.session.project.named_series, self.session.view
        limit = self.session.settings.faster_than
        self.axis.choose(view.by_period)
        self.no_limit.setVisible(limit is not None)
        if outcome is None or series is None or outcome.result.followed == "groups":
            few = tr("A few values of x have no spectrum.")
            self.hint.setText(few if outcome else tr("Open a series to see its spectrum.") if series is None else "")
            self.release()
            return
        result, naming, by_period = outcome.result, Naming.of(series), view.by_period
        self.hint.setText(
            tr("Drag the green line: a wave on it is halved, and faster ones are removed as noise.")
            if limit is None
            else cutoff_note(result.sampling.period_text(limit))
        )
        period = None if result.settings.faster_than is None else result.sampling.period(result.settings.faster_than)
        unit = naming.unit if result.settings.scale == "linear" else ""
        self._job_queue.restart(
            tr("Drawing…"),
            lambda _: SpectrumContent(spectra(result), unit, period, by_period),
            self.figure.show_content,
        )

    def release(self) -> None:
        self._job_queue.cancel()
        super().release()

    def _dragged_to(self, period: float) -> None:
        if (content := self.figure.content) is None:
            return
        sampling = content.spectra.sampling
        shown = float(f"{period / sampling.shown_length:.3g}")
        limit = stored_period(shown, sampling.shown_unit) if sampling.shown_unit else shown
        self._limit(limit if period > _MIN_CUTOFF_PERIOD * sampling.step else None)

    def _limit(self, period: Period | None) -> None:
        self.session.adjust(tr("Noise is faster than"), faster_than=period)
