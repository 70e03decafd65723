"""Lays the rows on evenly spaced cells in the order of x, and gives each row its cell's value back."""

import math
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.stages.placing.grid import lay_out
from asyshrink_gui.core.stages.placing.ties import scatter_of_repeats
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress

_FEW_CELLS = 64  # so few cannot show their own noise as well as the repeats within them do


@dataclass(frozen=True)
class RowNoise:
    sigma: float = 0.0  # of one row; the curve's noise is that of a cell, which may be the mean of several


def in_cells(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if given.groups is not None:  # their rows go down as they are, since their scatter gives the band
        curve = next_stage(given)
        return replace(curve, layout=Layout(len(given.values))).with_record(RowNoise(curve.noise.sigma))
    layout = lay_out(given.x, len(given.values))
    cells, rows_per_cell = layout.gather(given.values)
    settings = given.settings
    if settings.sigma is not None:  # a mean of several rows has less noise than one row
        settings = replace(settings, sigma=settings.sigma / math.sqrt(rows_per_cell))
    elif settings.method == "auto" and layout.cell is not None and layout.count < _FEW_CELLS:
        sigma = scatter_of_repeats(given.values, layout.cell)
        settings = replace(settings, sigma=sigma and sigma / math.sqrt(rows_per_cell))
    curve = next_stage(replace(given, values=cells, settings=settings, layout=layout)).mapped(layout.scatter)
    outliers = None if curve.outliers is None else layout.scatter(curve.outliers) & ~np.isnan(given.values)
    per_row = math.sqrt(rows_per_cell)
    curve = replace(curve, layout=layout, snr=curve.snr / per_row, outliers=outliers)
    return curve.with_record(RowNoise(curve.noise.sigma * per_row)).with_notes(*layout.notes)
