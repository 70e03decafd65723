"""Several results over one series."""

from dataclasses import dataclass

from asyshrink_gui.gui.plots.along_x import AlongX, SeriesContent, series_label
from asyshrink_gui.gui.plots.lines import Line
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class CompareContent(SeriesContent):
    curves: list[tuple[int, str, Trace]]  # the place that sets the colour, the name and the curve
    truth: Trace | None
    of_returns: bool


class CompareFigure(AlongX[CompareContent]):
    def __init__(self) -> None:
        super().__init__(tr("Plot of the results"), tr("Select rows of the table to show only those results."))
        self.add_legend(0, columns=3)
        self.main = self.add_strip(1, stretch=1)

    def draw(self, content: CompareContent) -> None:
        self.label_axes(self.main, "", tr("Return (%)") if content.of_returns else series_label(content.series))
        self.add_line(self.main, Line(content.data, self.pen(self.colours.data)))
        if content.truth is not None:
            self.add_line(self.main, Line(content.truth, self.pen(self.colours.ink)))
            self.name_in_legend(tr("Truth"), self.pen(self.colours.ink))
        for place, name, trace in content.curves:
            self.add_line(self.main, Line(trace, self.curve_pen(place, 1.6 if len(content.curves) < 5 else 1)))
            self.name_in_legend(name if len(name) < 30 else name[:28] + "…", self.curve_pen(place))
