"""The Coefficients tab."""

from asyshrink_gui.gui.plots.coefficient_figure import CoefficientContent, CoefficientFigure, coefficient_rows
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import SeriesView, WaveletChoice
from asyshrink_gui.gui.widgets.controls import label, row
from asyshrink_gui.project.export import why_no_coefficients
from asyshrink_gui.text import tr


class CoefficientView(SeriesView):
    def __init__(self, session: Session) -> None:
        super().__init__(session, CoefficientFigure())
        self._job_queue = session.new_job_queue()
        self.wavelet, self.finding = WaveletChoice(session), label()
        tools = row(label(tr("Wavelet"), wrap=False), self.wavelet, None, self.zoom_button())
        self.arrange(tools, self.figure, self.finding)
        session.view.changed.connect(self.renew)

    def refresh(self) -> None:
        outcome, data, wavelet = self.session.outcome, self.session.data, self.wavelet.follow()
        if outcome is not None and not outcome.wavelets:
            self.finding.setText(why_no_coefficients(outcome.result))
            self.release()
            return
        self.finding.setText(outcome.asymmetry if outcome else tr("Open a series to see its coefficients."))
        series = self.session.project.named_series
        if outcome is None or data is None or series is None:
            self.release()
            return
        self._job_queue.restart(
            tr("Drawing…"),
            lambda _: CoefficientContent(series, data, outcome, coefficient_rows(outcome, wavelet)),
            self.display,
        )

    def release(self) -> None:
        self._job_queue.cancel()
        super().release()
