"""A simulation's box plots, and its estimates over the truth."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.studies.simulation import Score
from asyshrink_gui.gui.plots.base.figure import Figure, faded
from asyshrink_gui.project.sharing.study_table import rival_name
from asyshrink_gui.text import tr

_MAX_POINTS = 500_000  # more lines than this add nothing but waiting


class BoxFigure(Figure[Sequence[Score]]):
    def __init__(self) -> None:
        super().__init__(tr("Box plots"), tr("Each method's errors over the replications of the selected case."))
        self.add_plot(0, 0, tr("Mean squared error"))
        self.add_plot(0, 1, tr("Median absolute error")).getAxis("left").setStyle(showValues=False)
        self.ci.layout.setColumnStretchFactor(0, 3)
        self.ci.layout.setColumnStretchFactor(1, 2)

    def draw(self, content: Sequence[Score]) -> None:
        names = [(-place, rival_name(s.method, s.rival.parameters, s.rival.fitted)) for place, s in enumerate(content)]
        self.plots[0].getAxis("left").setWidth(
            max(self.fontMetrics().horizontalAdvance(name) for _, name in names) + 14
        )
        for plot, errors in zip(self.plots, ([s.squared for s in content], [s.absolute for s in content]), strict=True):
            plot.getAxis("left").setTicks([names])
            for place, values in enumerate(errors):
                self._box(plot, -place, values)
            plot.enableAutoRange()

    def _box(self, plot: pg.PlotItem, y: int, values: Floats) -> None:
        low, median, high = np.quantile(values, [0.25, 0.5, 0.75])
        usual = (values >= low - 1.5 * (high - low)) & (values <= high + 1.5 * (high - low))
        foreground = self.pen(self.colours.foreground)
        plot.addItem(
            pg.BarGraphItem(x0=[low], x1=[high], y=[y], height=0.6, pen=foreground, brush=faded(self.colours.main, 0.5))
        )
        x = np.array([values[usual].min(), low, high, values[usual].max(), median, median])
        self.line(plot, x, y + np.array([0, 0, 0, 0, -0.3, 0.3]), foreground, connect="pairs")
        plot.addItem(pg.ScatterPlotItem(values[~usual], np.full((~usual).sum(), y), size=4, pen=foreground, brush=None))


class ReplayFigure(Figure[tuple[Floats, Floats]]):
    def __init__(self) -> None:
        super().__init__(tr("Estimates over the truth"), tr("The selected method's estimate in every replication."))
        self.add_legend(0)
        self.main = self.add_plot(1, x="t")
        self.ci.layout.setRowStretchFactor(1, 1)

    def draw(self, content: tuple[Floats, Floats]) -> None:
        truth, estimates = content
        t = np.arange(1, len(truth) + 1) / len(truth)
        shown = estimates[: max(_MAX_POINTS // len(t), 1)]
        joined = np.tile(t < 1, len(shown))
        self.main.addItem(
            pg.PlotCurveItem(np.tile(t, len(shown)), shown.ravel(), connect=joined, pen=self.pen(self.colours.main))
        )
        self.line(self.main, t, truth, self.pen(self.colours.accent))
        self.name_in_legend(tr("{count} estimates", count=len(shown)), self.curve_pen(0))
        self.name_in_legend(tr("Truth"), self.curve_pen(1))
        self.main.enableAutoRange()
