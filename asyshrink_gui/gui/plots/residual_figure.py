"""The residuals' autocorrelation and their Q–Q plot."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from asyshrink_gui.core.review.residuals import ResidualCheck
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.text import tr


class ResidualFigure(Figure[ResidualCheck]):
    def __init__(self) -> None:
        super().__init__(tr("Plots of the residuals"), tr("Checks of whether what was removed looks like noise."))
        self.lags = self.add_plot(0, 0, tr("Distance, in points"), tr("Autocorrelation"))
        self.quantiles = self.add_plot(0, 1, tr("Expected of normal noise"), tr("Found in the residuals"))

    def draw(self, content: ResidualCheck) -> None:
        dashed = self.pen(self.colours.accent, style=Qt.PenStyle.DashLine)
        lags = np.arange(1, len(content.autocorrelation) + 1)
        self.lags.addItem(
            pg.BarGraphItem(x=lags, height=content.autocorrelation, width=0.6, pen=None, brush=self.colours.main)
        )
        for sign in (-1, 1):
            self.line(self.lags, lags, content.expected + sign * content.chance_limit, dashed)
        top = max(
            0.3,
            1.1 * float(np.abs(content.autocorrelation).max()),
            1.1 * (float(np.abs(content.expected).max()) + content.chance_limit),
        )
        self.lags.setRange(xRange=(0, lags[-1] + 1), yRange=(-top, top))
        ends = content.normal_quantiles[[0, -1]]
        self.line(self.quantiles, ends, ends, dashed)
        dots = pg.ScatterPlotItem(
            content.normal_quantiles, content.quantiles, size=4, pen=None, brush=self.colours.main
        )
        self.quantiles.addItem(dots)
        self.quantiles.enableAutoRange()
