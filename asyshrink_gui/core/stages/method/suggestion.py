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
_LARGE_SHARE = 0.5  # of the variance
_MAX_COMPARED = 2**16
_MIN_NOISE_SHARE = 0.4  # where less of the noise was removed, there are no wiggles to bring back
_LIGHTER = -0.7  # on the slider


def large_removed_share(curve: Curve, settings: Settings) -> float | None:
    """Return the share of the variance that was removed, where a mistake about the noise would be costly."""
    is_told = settings.sigma is not None or settings.smoothing < 0 or settings.span or settings.pattern != "keep"
    if is_told or curve.noise.sigma == 0 or curve.noise.lines or curve.record(Order).followed == "groups":
        return None
    if settings.scale not in ("linear", "log", "returns"):
        return None
    step = len(curve.data) // _MAX_COMPARED + 1
    data, smoothed = curve.used_data()[::step], curve.smoothed[::step]
    data, smoothed = data[~np.isnan(data - smoothed)], smoothed[~np.isnan(data - smoothed)]
    if not len(data) or not (size := np.ptp(data)):
        return None
    share = min(float(np.var((data - smoothed) / size) / np.var(data / size)), 1)
    # Noise that changes or carries over can look like signal, so less of it is cause for a word.
    return share if share > (_LARGE_SHARE if curve.noise.kind == "white" else _LARGE_SHARE / 4) else None


def lighter_offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if large_removed_share(curve, settings):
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
    removed_some = usual.std() > _MIN_NOISE_SHARE * curve.noise.sigma / np.ptp(data) or settings.scale != "linear"
    if curve.noise.kind != "white" and removed_some and removes_more(usual, roughly_removed(values, "white")):
        yield Offer(tr("Keep the wiggles"), {"noise": "white"}, 0.3)
    if curve.noise.kind != "correlated" and removes_more(roughly_removed(values, "varying"), usual):
        yield Offer(tr("The bursts are noise too"), {"noise": "varying"}, 0.25)
    if removes_more(roughly_removed(values, "correlated"), usual):
        yield Offer(tr("Slower wiggles are noise too"), {"noise": "correlated"}, 0.35)
