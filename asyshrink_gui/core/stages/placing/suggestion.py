"""Offers to follow the rows where repeated scans differ, so that sorting by x has mixed them."""

import math
from collections.abc import Iterator

import numpy as np

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_ROWS = 4096
_MIN_CORRELATION = 0.5  # the correlation of what was removed from one row to the next


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    layout = curve.layout
    if layout.row_bins is None or layout.dated or settings.follow is not None or settings.scale != "linear":
        return
    step = len(layout.row_bins) // _ROWS + 1
    moves = np.diff(layout.row_bins[::step])
    # Scans run one way for the most part, and then cover the same ground again.
    one_way = max(np.mean(moves > 0), np.mean(moves < 0))
    if one_way < 0.75 or min(moves[moves > 0].sum(), -moves[moves < 0].sum()) < layout.count / 2:
        return
    removed = np.nan_to_num(curve.data[::step] - curve.smoothed[::step])
    removed /= np.abs(removed).max() or 1.0
    again = np.abs(moves[np.sign(moves) == np.sign(np.median(moves))]).sum() > 1.5 * layout.count
    if again and removed[1:] @ removed[:-1] > max(_MIN_CORRELATION, 3 / math.sqrt(len(removed))) * (removed @ removed):
        yield Offer(tr("Keep the scans apart"), {"follow": "rows"}, 0.8)
