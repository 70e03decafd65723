"""Offers Automatic's other curves: a lighter one, and those for each kind of noise that the user could name."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic import roughly_removed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.excerpts import middle_excerpt
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_EXCERPT_LENGTH = 2**13  # values in the middle
_MIN_CHANGE = 0.1  # the mean squared difference of two curves, over what the one that removes less removes
_MIN_VARIANCE_SHARE = 1e-5  # and over the series' variance
_LOW_SNR = 1.4  # white noise is then half of the data's variance
_LIGHTER = -0.7  # on the slider


def removed_much(curve: Curve, settings: Settings) -> bool:
    """Whether so much was taken for noise that a mistake about it would be costly."""
    if curve.noise.sigma == 0 or curve.record(Order).followed == "groups":
        return False
    if settings.sigma is not None or settings.smoothing < 0:
        return False
    # Noise that changes or carries over can look like signal, so less of it is cause for a word.
    return curve.snr < (_LOW_SNR if curve.noise.kind == "white" else 2 * _LOW_SNR)


def lighter_offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if removed_much(curve, settings):
        yield Offer(tr("Keep more detail"), {"smoothing": _LIGHTER}, 0.2)


def noise_offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    """Ask the network again, as if the user had named the kind of noise, and offer each curve that differs much."""
    if settings.noise not in (None, "auto") or (excerpt := middle_excerpt(curve)) is None:
        return
    data = excerpt.data[max(len(excerpt.data) - _EXCERPT_LENGTH, 0) // 2 :][:_EXCERPT_LENGTH]
    if np.ptp(data) == 0:
        return
    values: Floats = (data - data.mean()) / np.ptp(data)

    def removes_more(bolder: Floats, milder: Floats) -> bool:
        change, base = np.mean(np.square(bolder - milder)), np.mean(np.square(milder))
        return bool(
            np.mean(np.square(bolder)) > base and change > max(_MIN_CHANGE * base, _MIN_VARIANCE_SHARE * values.var())
        )

    usual = roughly_removed(values, "auto")
    if curve.noise.kind != "white" and removes_more(usual, roughly_removed(values, "white")):
        yield Offer(tr("Keep the wiggles"), {"noise": "white"}, 0.3)
    if curve.noise.kind != "correlated" and removes_more(roughly_removed(values, "varying"), usual):
        yield Offer(tr("The bursts are noise too"), {"noise": "varying"}, 0.25)
    if removes_more(roughly_removed(values, "correlated"), usual):
        yield Offer(tr("Slower wiggles are noise too"), {"noise": "correlated"}, 0.35)
