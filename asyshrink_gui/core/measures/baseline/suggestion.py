"""Offers to take out the background where one-sided peaks plainly stand on one."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.core.measures.baseline.background import Background
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.core.whittaker import stiffness_for, whittaker
from asyshrink_gui.text import tr

_MAX_POINTS = 1024  # to which the series is averaged
_MIN_SKEWNESS = 1.5  # of what is faster than a tenth of the series
_MIN_HEIGHT = 15.0  # of the tallest peak, in standard deviations of the noise
_MAX_UNDERSHOOT = 0.08  # of that height; heartbeats and ringing go both ways
_MIN_BACKGROUND = 0.25  # its rise and fall, over that height
_ON_PEAKS = (0.02, 0.6)  # the share of the series; less is a few spikes


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if settings.baseline or settings.peaks or settings.scale != "linear" or curve.layout.dated:
        return
    values = curve.layout.gather(curve.smoothed) if curve.record(Order).followed == "x" else np.empty(0)
    if len(values := values[~np.isnan(values)]) < 100 or np.ptp(values) == 0:
        return
    block, size = -(-len(values) // _MAX_POINTS), float(np.ptp(values))
    values = ((values[: len(values) // block * block] - values[0]) / size).reshape(-1, block).mean(axis=1)
    details = values - whittaker(values, stiffness_for(len(values) / 10))
    if abs(skewness := np.mean(details**3) / (np.mean(details**2) + 1e-24) ** 1.5) < _MIN_SKEWNESS:
        return
    values *= np.sign(skewness)
    background = Background(values)
    fitted = background.at(background.best_period())
    heights, noise = values - fitted, curve.noise.sigma / size
    tallest = float(heights.max())
    is_spectrum = tallest > _MIN_HEIGHT * noise and heights.min() > -_MAX_UNDERSHOOT * tallest - noise
    if (
        is_spectrum
        and _ON_PEAKS[0] < np.mean(heights > tallest / 10) < _ON_PEAKS[1]
        and np.ptp(fitted) > _MIN_BACKGROUND * tallest
    ):
        yield Offer(tr("Take out the background"), {"baseline": "peaks"}, 0.6)
