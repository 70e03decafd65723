"""A series as the import options give it, before any smoothing."""

from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.files import Series
from asyshrink_gui.gui.plots.base.along_x import AlongX, SeriesContent
from asyshrink_gui.gui.plots.base.lines import Line
from asyshrink_gui.gui.state.looks import Look
from asyshrink_gui.gui.state.traces import Trace, ascending_order
from asyshrink_gui.project.naming import series_label
from asyshrink_gui.text import tr


class PreviewFigure(AlongX[SeriesContent]):
    def __init__(self) -> None:
        super().__init__(tr("Plot of the series"), tr("The series that these options give."))
        self._strip = self.add_strip(0, stretch=1)

    def show_series(self, series: Series | None) -> None:
        self.look = Look()
        if series is None:
            self.show_content(None)
            return
        x = as_numbers(series.x)
        order = ascending_order(x)
        self.show_content(SeriesContent(series, Trace(x[order], series.y[order])))

    def draw(self, content: SeriesContent) -> None:
        self.label_y(series_label(content.series))
        self.add_line(self._strip, Line(content.data, self.pen(self.colours.main)))
