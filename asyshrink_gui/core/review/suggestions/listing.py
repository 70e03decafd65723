"""Gathers the offers for a result, and keeps the likeliest."""

import json
from collections.abc import Callable, Iterable
from typing import Any

from asyshrink_gui.core.options import changed
from asyshrink_gui.core.result import Result, Suggestion
from asyshrink_gui.core.review.suggestions import angles, glitches, noise, order
from asyshrink_gui.core.review.suggestions.offer import Offer

_MOST = 3
_SEARCHES: tuple[Callable[[Result], Iterable[Offer]], ...] = (
    noise.offers,
    angles.offers,
    glitches.offers,
    order.offers,
)


def suggest(result: Result) -> tuple[Suggestion, ...]:
    if result.sigma == 0:
        return ()
    offers = sorted((offer for search in _SEARCHES for offer in search(result)), key=lambda offer: -offer.likelihood)
    return tuple(
        Suggestion(offer.text, _plain(changed(result.settings, **offer.changes).changed_options()))
        for offer in offers[:_MOST]
    )


def _plain(options: dict[str, Any]) -> dict[str, Any]:
    """Return the options as a recipe would give them back."""
    plain: dict[str, Any] = json.loads(json.dumps(options))
    return plain
