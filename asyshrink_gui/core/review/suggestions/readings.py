"""Asks the network again, as if the user had named the kind of noise, and offers each curve that differs much."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic import smooth_automatically
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.suggestions.offer import Offer
from asyshrink_gui.text import tr

_LOOKED_AT = 2**13  # values in the middle
_MIN_CHANGE = 0.1  # the mean squared difference of two curves, over what the one that removes less removes
_VISIBLE = 1e-5  # and over the series' variance


def other_readings(result: Result, data: Floats) -> Iterator[Offer]:
    data = data[max(len(data) - _LOOKED_AT, 0) // 2 :][:_LOOKED_AT]
    if result.settings.noise not in (None, "auto") or np.ptp(data) == 0:
        return
    values: Floats = (data - data.mean()) / np.ptp(data)

    def removed(kind: str) -> Floats:
        return values - smooth_automatically(Sample(values), noise=kind).smoothed

    def removes_more(bolder: Floats, milder: Floats) -> bool:
        change, base = np.mean(np.square(bolder - milder)), np.mean(np.square(milder))
        return bool(np.mean(np.square(bolder)) > base and change > max(_MIN_CHANGE * base, _VISIBLE * values.var()))

    usual = removed("auto")
    if result.noise != "white" and removes_more(usual, removed("white")):
        yield Offer(tr("Keep the wiggles"), {"noise": "white"}, 0.3)
    if result.noise != "correlated" and removes_more(removed("varying"), usual):
        yield Offer(tr("The bursts are noise too"), {"noise": "varying"}, 0.25)
    if removes_more(removed("correlated"), usual):
        yield Offer(tr("Slower wiggles are noise too"), {"noise": "correlated"}, 0.35)
