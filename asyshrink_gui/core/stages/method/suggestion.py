"""Offers other curves than Automatic's: a lighter one, one for each kind of noise, and the paper's own."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats, middle_of
from asyshrink_gui.core.methods.automatic import roughly_removed
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.excerpts import middle_excerpt
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.progress import no_progress
from asyshrink_gui.text import tr

_EXCERPT_LENGTH = 2**13  # values in the middle
_MIN_CHANGE = 0.1  # the mean squared difference of two curves, over what the one that removes less removes
_MIN_VARIANCE_SHARE = 1e-5  # and over the series' variance
_LARGE_SHARE = 0.5  # of the variance
_MAX_COMPARED = 2**16
_MIN_NOISE_SHARE = 0.4  # where less of the noise was removed, there are no wiggles to bring back
_LIGHTER = -0.7  # on the slider
# The paper's procedure is tried with its defaults, and with the wavelet and the ends of the paper's own studies.
_PAPER_BASES: tuple[dict[str, str], ...] = ({}, {"wavelet": "db10", "boundary": "periodic"})
_MIN_FOR_RISK = 256  # values; with fewer, an estimate of the risk is too rough
# It is offered where its risk is smaller by this share of the noise's variance, and by this factor.
_MIN_GAIN, _MIN_RISK_RATIO = 0.25, 2.5
_PROBE = 0.2  # times the noise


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
    data = excerpt.data[middle_of(len(excerpt.data), _EXCERPT_LENGTH)]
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


def paper_offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    """A signal that is sparse in one decimated basis alone suits the paper's procedure, which uses just that basis."""
    data, smoothed = curve.used_data(), curve.smoothed
    changes_nothing = {"method", "band", "x_unit", "rate"}
    is_plain = curve.layout.row_bins is None and settings.changed_options().keys() <= changes_nothing
    if not is_plain or not _MIN_FOR_RISK <= len(data) <= _EXCERPT_LENGTH or not (size := np.ptp(data)) > 0:
        return
    if curve.noise.kind == "correlated" or curve.noise.lines:  # the estimates of the risk assume independent noise
        return
    values, ours = (data - data.mean()) / size, (smoothed - data.mean()) / size
    for changes in _PAPER_BASES:
        paper = changed(settings, method="beta", **changes)
        fit = METHODS["beta"].smooth(Sample(values), paper, no_progress)
        variance = fit.noise.sigma**2
        if np.mean(np.square(fit.smoothed - ours)) < _MIN_GAIN * variance:
            continue
        # Stein's estimate of each risk. A little more noise shows how closely the paper's curve follows the data.
        added = _PROBE * fit.noise.sigma * np.random.default_rng(0).choice([-1, 1], len(values))
        moved = METHODS["beta"].smooth(Sample(values + added), paper, no_progress).smoothed - fit.smoothed
        risk, own_risk = (
            np.mean(np.square(values - each)) + variance * (2 * freedom - 1)
            for each, freedom in ((fit.smoothed, moved @ added / (added @ added)), (ours, curve.freedom or 0))
        )
        if own_risk > max(risk + _MIN_GAIN * variance, _MIN_RISK_RATIO * risk):
            yield Offer(tr("Use the paper's beta prior"), {"method": "beta", **changes}, 0.8)
            return
