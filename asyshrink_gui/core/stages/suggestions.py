"""Runs each subject's search for another reading of the series, and keeps the likeliest offers."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.calendar import suggestion as calendar
from asyshrink_gui.core.stages.cutoff import suggestion as cutoff
from asyshrink_gui.core.stages.hum import suggestion as hum
from asyshrink_gui.core.stages.method import suggestion as method
from asyshrink_gui.core.stages.outliers import suggestion as outliers
from asyshrink_gui.core.stages.placing import suggestion as placing
from asyshrink_gui.core.stages.scale import suggestion as scale
from asyshrink_gui.core.stages.stage import Curve, Offer

_MAX_SUGGESTIONS = 3


@dataclass(frozen=True)
class Suggestion:
    """Another reading of the series, for which the data gives evidence."""

    text: str
    options: dict[str, Any]  # the whole of the keywords of `denoise`


def suggest(curve: Curve, settings: Settings) -> tuple[Suggestion, ...]:
    if curve.noise.sigma == 0:
        return ()
    offers = sorted(_offers(curve, settings), key=lambda offer: -offer.likelihood)
    # Through JSON, so that the options are as a recipe would give them back.
    return tuple(
        Suggestion(offer.text, json.loads(json.dumps(changed(settings, **offer.changes).changed_options())))
        for offer in offers[:_MAX_SUGGESTIONS]
    )


def _offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if settings.method == "auto" and settings.scale in ("linear", "log"):
        yield from method.lighter_offers(curve, settings)
        # A calendar pattern would also pass for a tone, or for noise.
        yield from list(calendar.offers(curve, settings)) or _other_noise(curve, settings)
    # An angle that wraps round would also pass for a spike.
    yield from list(scale.offers(curve, settings)) or outliers.offers(curve, settings)
    yield from placing.offers(curve, settings)


def _other_noise(curve: Curve, settings: Settings) -> Iterator[Offer]:
    yield from hum.offers(curve, settings)
    if settings.sigma is None and settings.noise_range is None and settings.faster_than is None:
        yield from method.noise_offers(curve, settings)
        yield from cutoff.offers(curve, settings)
