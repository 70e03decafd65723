"""Offers to leave out glitches, where there are a few that nobody would doubt."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.glance import widest_stretches
from asyshrink_gui.core.review.suggestions.angles import wrapping_scale
from asyshrink_gui.core.review.suggestions.offer import Offer
from asyshrink_gui.core.series.glitches.finding import find_glitches
from asyshrink_gui.text import tr

_BEYOND_DOUBT = 12.0  # standard deviations
_MOSTLY_ZERO = 0.3  # in such a series, as of rain, the spikes are the signal


def offers(result: Result) -> Iterator[Offer]:
    settings = result.settings
    if settings.glitches or settings.scale not in ("linear", "log") or result.followed == "groups":
        return
    if wrapping_scale(result):
        return
    for values in widest_stretches(result):
        found = find_glitches(values, _BEYOND_DOUBT)
        if found.dropouts.any():
            yield Offer(tr("Leave out the dropouts"), {"glitches": True}, 0.85)
        elif found.spikes.any() and np.mean(values == 0) < _MOSTLY_ZERO:
            yield Offer(tr("Leave out the spikes"), {"glitches": True}, 0.75)
        elif found.saturated.any():
            yield Offer(tr("Leave out the saturated values"), {"glitches": True}, 0.5)
        else:
            continue
        return
