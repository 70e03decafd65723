"""Lays the rows on evenly spaced cells in the order of x, and gives each row its cell's value back."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.core.series.groups import scatter_of_repeats
from asyshrink_gui.core.series.layout import lay_out
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress

_FEW_CELLS = 64  # so few cannot show their own noise as well as the repeats within them do


def in_cells(given: Given, onward: Onward, progress: Progress) -> Curve:
    layout = lay_out(given.x, len(given.values))
    cells, rows_per_cell = layout.gather(given.values)
    settings = given.settings
    if settings.sigma is not None:  # a mean of several rows has less noise than one row
        settings = replace(settings, sigma=settings.sigma / math.sqrt(rows_per_cell))
    elif settings.method == "auto" and layout.cell is not None and layout.count < _FEW_CELLS:
        sigma = scatter_of_repeats(given.values, layout.cell)
        settings = replace(settings, sigma=sigma and sigma / math.sqrt(rows_per_cell))
    curve = onward(replace(given, values=cells, settings=settings, layout=layout)).mapped(layout.scatter)
    spikes = None if curve.spikes is None else layout.scatter(curve.spikes) & ~np.isnan(given.values)
    return replace(curve, layout=layout, rows_per_cell=rows_per_cell, spikes=spikes).noted(*layout.notes)
