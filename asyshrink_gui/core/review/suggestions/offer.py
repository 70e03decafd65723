"""What a search for another reading gives."""

from collections.abc import Mapping
from typing import Any, NamedTuple


class Offer(NamedTuple):
    text: str  # a few plain words
    changes: Mapping[str, Any]  # to the settings
    likelihood: float  # roughly, the chance that it is what the user wants; it orders the offers
