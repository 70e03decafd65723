"""Several results over one series, and below them how they differ from the chosen one."""

from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import Qt

from asyshrink_gui.gui.plots.base.figure import faded
from asyshrink_gui.gui.plots.base.plot_items import Baselines, Line
from asyshrink_gui.gui.plots.base.series_figure import SeriesContent, SeriesFigure
from asyshrink_gui.gui.state.traces import Trace
from asyshrink_gui.project.naming import series_label
from asyshrink_gui.text import tr


class Compared(NamedTuple):
    place: int  # sets the colour
    name: str
    curve: Trace
    difference: Trace | None  # from the chosen result


@dataclass(frozen=True, eq=False)
class CompareContent(SeriesContent):
    curves: list[Compared]
    truth: Trace | None
    of_returns: bool


class CompareFigure(SeriesFigure[CompareContent]):
    def __init__(self) -> None:
        super().__init__(tr("Plot of the results"), tr("The ticked results, and how they differ from the chosen one."))
        self.add_legend(0)
        self.main, self.differences = self.add_strip(1, stretch=2), self.add_strip(2, stretch=1)

    def parts(self) -> dict[str, str]:
        truth = {"truth": tr("Truth")} if self.content and self.content.truth else {}
        return {"data": tr("Data"), **truth, "differences": tr("Difference")}

    def draw(self, content: CompareContent) -> None:
        self.label_y(tr("Return (%)") if content.of_returns else series_label(content.series))
        self.show_last_strip(self.shows("differences"))
        self.differences.getAxis("left").setLabel(tr("Difference"))
        self.add_line(self.differences, Baselines(1, self.pen(faded(self.colours.foreground, 0.6))))
        if self.shows("data"):
            self.add_data(self.main, content.data)
        if content.truth is not None and self.shows("truth"):
            grey = self.paper is not None and self.paper.grey  # where a result is black too
            pen = self.pen(self.colours.foreground, style=Qt.PenStyle.DashDotDotLine if grey else Qt.PenStyle.SolidLine)
            self.add_line(self.main, Line(content.truth, pen))
            self.name_in_legend(tr("Truth"), pen)
        for place, name, curve, difference in content.curves:
            line = Line(curve, self.curve_pen(place, 1.6 if len(content.curves) < 5 else 1))
            self.add_line(self.main, line)
            if difference is None:  # the chosen one, which goes on top
                line.item.setZValue(1)
            self.name_in_legend(name, self.curve_pen(place))
            if difference is not None:
                self.add_line(self.differences, Line(difference, self.curve_pen(place, 1)))
