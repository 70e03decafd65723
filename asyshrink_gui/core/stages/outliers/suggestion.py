"""Offers to leave out glitches, where there are a few that nobody would doubt, and the spoiled edges of gaps."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.excerpts import middle_bins, widest_stretches
from asyshrink_gui.core.stages.outliers.gap_edges import spoiled_width
from asyshrink_gui.core.stages.outliers.search import find_outliers
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_MIN_HEIGHT = 12.0  # standard deviations
_MIN_VISIBLE = 0.03  # of the range. In a series without noise, any kink stands far above it.
_MAX_SEARCHED_FOR_GAPS = 2**16  # values in the middle
_MOSTLY_ZERO = 0.3  # in such a series, as of rain, the spikes are the signal


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if settings.glitches or settings.scale not in ("linear", "log") or curve.record(Order).followed == "groups":
        return
    for values in widest_stretches(curve):
        found = find_outliers(values, _MIN_HEIGHT)
        if found.dropouts.any():
            yield Offer(tr("Leave out the dropouts"), {"glitches": True}, 0.85)
        elif _are_visible(values, found.spikes) and np.mean(values == 0) < _MOSTLY_ZERO:
            yield Offer(tr("Leave out the spikes"), {"glitches": True}, 0.75)
        elif found.saturated.any():
            yield Offer(tr("Leave out the saturated values"), {"glitches": True}, 0.5)
        else:
            continue
        return


def gap_offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if settings.gap_margin or settings.scale not in ("linear", "log") or curve.record(Order).followed == "groups":
        return
    if width := spoiled_width(middle_bins(curve.layout, curve.used_data(), _MAX_SEARCHED_FOR_GAPS)):
        margin = float(
            f"{(width + 0.3) * sampling_of(curve.layout, settings.rate).step:.3g}"
        )  # rounding keeps the last
        yield Offer(tr("Widen the gaps"), {"gap_margin": margin}, 0.9)


def _are_visible(values: Floats, spikes: Bools) -> bool:
    rest = np.flatnonzero(~spikes & ~np.isnan(values))
    if not spikes.any() or not len(rest):
        return False
    heights = np.abs(values[spikes] - np.interp(np.flatnonzero(spikes), rest, values[rest]))
    return bool(heights.max() > _MIN_VISIBLE * np.ptp(values[rest]))
