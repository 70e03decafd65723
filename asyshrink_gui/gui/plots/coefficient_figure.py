"""Every level's coefficients, before and after, under the series that they come from."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.gui.plots.base.plot_items import Baselines, Line, Stems
from asyshrink_gui.gui.plots.base.series_figure import SeriesContent, SeriesFigure
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.traces import Trace, ascending_order
from asyshrink_gui.text import tr

_HALF_ROW = 0.47


@dataclass(frozen=True, eq=False)
class Row:
    index: int
    before: Trace  # scaled to the row's height
    after: Trace


@dataclass(frozen=True, eq=False)
class CoefficientContent(SeriesContent):
    outcome: Outcome
    rows: list[Row]


def coefficient_rows(outcome: Outcome, wavelet: str) -> list[Row]:
    rows, result = [], outcome.result
    for level in outcome.levels_of(wavelet):
        places = result.level_places(level)
        if result.curve.layout.places is None:  # the rows were smoothed in their own order
            places = as_numbers(outcome.series.x[result.rows])[places.astype(np.intp)]
        order = ascending_order(places)
        scale = _HALF_ROW / max(float(np.abs(level.before).max()), float(np.abs(level.after).max()), 1e-30)
        places = np.ascontiguousarray(places[order])
        rows.append(Row(level.index, *(Trace(places, d[order] * scale) for d in (level.before, level.after))))
    return rows


class CoefficientFigure(SeriesFigure[CoefficientContent]):
    def __init__(self) -> None:
        super().__init__(
            tr("Plot of the coefficients"),
            tr("Each row is one level of detail, scaled to its largest coefficient. Fine levels are at the bottom."),
        )
        self.add_legend(0)
        self.main, self.levels = self.add_strip(1, stretch=1), self.add_strip(2, stretch=5)

    def draw(self, content: CoefficientContent) -> None:
        colours = self.colours
        self.name_in_legend(tr("Before shrinking"), self.pen(colours.data, width=2))
        self.name_in_legend(tr("After shrinking"), self.curve_pen(0))
        self.label_y(tr("Signal"))
        self.levels.getAxis("left").setLabel(tr("Level (coarse at the top)"))
        self.add_data(self.main, content.outcome.returns or content.data)
        self.add_line(self.main, Line(content.outcome.smoothed, self.curve_pen(0, 1)))
        self.add_line(self.levels, Baselines(len(content.rows), self.pen(colours.data)))
        before, after = [row.before for row in content.rows], [row.after for row in content.rows]
        for traces, colour in ((before, colours.data), (after, colours.main)):
            for few in (False, True):
                self.add_line(self.levels, Stems(traces, self.pen(colour), few))
        self.levels.getAxis("left").setTicks([[(-place, str(row.index)) for place, row in enumerate(content.rows)]])
        self.levels.setYRange(0.5 - len(content.rows), 0.5, padding=0.01)
