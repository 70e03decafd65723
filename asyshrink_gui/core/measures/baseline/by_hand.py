"""A baseline through the stretches and the anchors that the user marks."""

from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.baseline.options import BaselineOptions
from asyshrink_gui.core.measures.data import BinnedData
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import as_dates, rows_in_range
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr

# A long stretch gives a point for each such share of the series, so that the baseline can follow it.
_PIECE_SHARE, _MIN_PIECE = 1 / 25, 8


class HandBaseline(NamedTuple):
    values: Floats  # of each bin, on the scale of the binned data
    averaged: float  # how many values stand behind a typical one of its points; infinite for anchors alone


def baseline_by_hand(automatic: Floats, data: BinnedData, layout: Layout, options: BaselineOptions) -> HandBaseline:
    """Between the first mark and the last it is a monotone cubic. Beyond, the automatic one is moved to join it."""
    from scipy.interpolate import PchipInterpolator

    places = np.arange(layout.count, dtype=float) if layout.places is None else layout.places
    points, counts = {}, []
    marked = np.zeros(layout.count, bool)
    for ends in options.baseline_ranges:
        if isinstance(ends[0], str) != layout.dated:
            raise SettingsError(
                tr("The stretches of baseline must be dates for a dated series, and numbers otherwise.")
            )
        marked[rows_in_range(as_dates(places) if layout.dated else places, ends)] = True
    rows = np.flatnonzero(marked)
    for stretch in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1):
        if len(stretch := stretch[~np.isnan(data.values[stretch])]):
            for piece in np.array_split(
                stretch, max(int(len(stretch) / max(_PIECE_SHARE * layout.count, _MIN_PIECE)), 1)
            ):
                points[float(places[piece].mean())] = float(data.values[piece].mean())
                counts.append(len(piece))
    points |= {x: (y - data.level) / data.size for x, y in options.baseline_anchors if places[0] <= x <= places[-1]}
    if not points:
        raise SettingsError(
            tr("No stretch or anchor of the baseline lies within the series. Mark others, or clear them.")
        )
    x, y = np.array(sorted(points.items())).T
    values = automatic + np.interp(places, x, y - np.interp(x, places, automatic))
    if len(x) > 1:
        between = (places >= x[0]) & (places <= x[-1])
        values[between] = PchipInterpolator((x - x[0]) / np.ptp(x), y)((places[between] - x[0]) / np.ptp(x))
    return HandBaseline(values, float(np.median(counts)) if counts else np.inf)
