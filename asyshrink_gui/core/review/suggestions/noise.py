"""Other readings of what is noise."""

from collections.abc import Iterator

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.suggestions.offer import Offer


def offers(result: Result) -> Iterator[Offer]:
    yield from ()
