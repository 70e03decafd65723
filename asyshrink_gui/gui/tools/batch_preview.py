"""What a batch will apply, in words and on its first series."""

from collections.abc import Callable

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import explain
from asyshrink_gui.files import Document, Series
from asyshrink_gui.gui.plots.signal_figure import SignalContent, SignalFigure
from asyshrink_gui.gui.state.outcome import data_trace, outcome_of
from asyshrink_gui.gui.state.plot_style import PlotStyle, is_drawn_reversed
from asyshrink_gui.gui.widgets.controls import column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.jobs import JobQueue, report_if_unexpected
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.description import settings_list
from asyshrink_gui.project.model import Variant
from asyshrink_gui.project.naming import named
from asyshrink_gui.project.result_cache import ResultCache, Wanted
from asyshrink_gui.text import tr

FirstSeriesLoader = Callable[[Progress], tuple[Document, Series]]


class BatchPreview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.job_queue, self.figure, self.caption = JobQueue(self), SignalFigure(), label()
        self.applied = with_tooltip(QPlainTextEdit(), tr("Settings"), tr("What will be applied to every series."))
        self.applied.setReadOnly(True)
        self.applied.setTabChangesFocus(True)
        self.applied.setFixedWidth(self.fontMetrics().averageCharWidth() * 42)
        plot = column(self.caption, self.figure)
        plot.setStretch(1, 1)
        self.setLayout(row(self.applied, plot))

    def show_batch(self, settings: Settings, first: FirstSeriesLoader) -> None:
        self.show_message("")
        self.applied.setPlainText("\n".join(f"{name}: {value}" for name, value in settings_list(settings)))

        def work(progress: Progress) -> tuple[str, SignalContent]:
            document, series = first(progress)
            series = named(series, None)
            outcome = ResultCache(outcome_of).one(Wanted(series, Variant(settings)), (), progress)
            return document.name, SignalContent(series, data_trace(series), outcome)

        self.job_queue.restart(tr("Smoothing…"), work, self._show, self._fail)

    def show_message(self, text: str) -> None:
        self.job_queue.cancel()
        self.caption.setText(text)
        self.figure.show_content(None)

    def _show(self, made: tuple[str, SignalContent]) -> None:
        file, content = made
        self.caption.setText(tr("The first series: “{series}” in {file}.", series=content.series.name, file=file))
        self.figure.plot_style = PlotStyle(reversed_x=is_drawn_reversed(content.series))
        self.figure.show_content(content)

    def _fail(self, error: Exception) -> None:
        self.show_message(tr("There is no preview. {cause}", cause=explain(error)))
        report_if_unexpected(error)
