"""Runs each subject's search for another reading of the series, and keeps the likeliest offers."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from asyshrink_gui.core.measures.baseline import suggestion as baseline
from asyshrink_gui.core.measures.derivative import suggestion as derivative
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.calendar import suggestion as calendar
from asyshrink_gui.core.stages.cutoff import suggestion as cutoff
from asyshrink_gui.core.stages.error_bars import suggestion as error_bars
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.excerpts import in_order
from asyshrink_gui.core.stages.hum import suggestion as hum
from asyshrink_gui.core.stages.method import suggestion as method
from asyshrink_gui.core.stages.outliers import suggestion as outliers
from asyshrink_gui.core.stages.placing import suggestion as placing
from asyshrink_gui.core.stages.placing.true_x import TrueX
from asyshrink_gui.core.stages.reporting import suggestion as reporting
from asyshrink_gui.core.stages.scale import suggestion as scale
from asyshrink_gui.core.stages.stage import Curve, Offer

_MAX_SUGGESTIONS = 3
_MAX_CLEAN_NOISE = 0.003  # over the typical step of the data


@dataclass(frozen=True)
class Suggestion:
    """Another reading of the series, for which the data gives evidence."""

    text: str
    options: dict[str, Any]  # the whole of the keywords of `denoise`


def suggest(curve: Curve, settings: Settings) -> tuple[Suggestion, ...]:
    if _is_clean(curve):
        return ()
    offers = sorted(_offers(curve, settings), key=lambda offer: -offer.likelihood)
    # Through JSON, so that the options are as a recipe would give them back.
    return tuple(
        Suggestion(offer.text, json.loads(json.dumps(changed(settings, **offer.changes).changed_options())))
        for offer in offers[:_MAX_SUGGESTIONS]
    )


def _offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    yield from error_bars.offers(curve, settings)
    yield from derivative.offers(curve, settings)
    # Zeros that stand for a missing report or a non-detect would also pass for dropouts, a pattern or noise.
    if reported := list(reporting.offers(curve, settings)):
        yield from reported
        return
    if settings.method == "auto" and settings.scale in ("linear", "log"):
        yield from method.lighter_offers(curve, settings)
        yield from method.paper_offers(curve, settings)
        # A calendar pattern would also pass for a tone, or for noise.
        yield from list(calendar.offers(curve, settings)) or _other_noise(curve, settings)
    # An angle that wraps round would also pass for a spike.
    yield from list(scale.offers(curve, settings)) or outliers.offers(curve, settings)
    yield from outliers.gap_offers(curve, settings)
    yield from baseline.offers(curve, settings)
    yield from placing.offers(curve, settings)


def _other_noise(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if curve.record(TrueX).parameters:  # these searches see only the bins, where the spacing looks like noise
        return
    yield from hum.offers(curve, settings)
    if not (
        settings.sigma
        or settings.noise_range
        or settings.faster_than
        or settings.span
        or curve.record(ErrorBars).weighted
    ):
        yield from method.noise_offers(curve, settings)
        yield from cutoff.offers(curve, settings)


def _is_clean(curve: Curve) -> bool:
    """Whether the series has no noise to speak of, so that there is nothing to read another way."""
    steps = np.abs(np.diff(excerpts(in_order(curve))))
    steps = steps[steps > 0]
    return not len(steps) or curve.noise.sigma <= _MAX_CLEAN_NOISE * float(np.median(steps))
