"""A series as the import options give it, before any smoothing."""

from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.files import Series
from asyshrink_gui.gui.plots.base.plot_items import Line
from asyshrink_gui.gui.plots.base.series_figure import SeriesContent, SeriesFigure
from asyshrink_gui.gui.state.plot_style import PlotStyle
from asyshrink_gui.gui.state.traces import Trace, ascending_order
from asyshrink_gui.project.naming import series_label
from asyshrink_gui.text import tr


class PreviewFigure(SeriesFigure[SeriesContent]):
    def __init__(self) -> None:
        super().__init__(tr("Plot of the series"), tr("The series that these options give."))
        self._strip = self.add_strip(0, stretch=1)

    def show_series(self, series: Series | None) -> None:
        self.plot_style = PlotStyle()
        if series is None:
            self.show_content(None)
            return
        x = as_numbers(series.x)
        order = ascending_order(x)
        self.show_content(SeriesContent(series, Trace(x[order], series.y[order])))

    def draw(self, content: SeriesContent) -> None:
        self.label_y(series_label(content.series))
        self.add_line(self._strip, Line(content.data, self.pen(self.colours.main)))
