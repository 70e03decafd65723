"""Offers to take out each calendar pattern that is found."""

from collections.abc import Iterator

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.calendar.patterns import fit_pattern, possible_patterns
from asyshrink_gui.core.stages.excerpts import middle_bins
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import mark, tr

_MAX_BINS = 2**17  # that are searched
_PATTERN_WORDS = {
    "daily": mark("Without the daily pattern"),
    "weekly": mark("Without the weekly pattern"),
    "monthly": mark("Without the monthly pattern"),
    "yearly": mark("Without the yearly pattern"),
}


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    layout, found = curve.layout, {}
    if settings.pattern != "keep" or not (names := list(possible_patterns(layout))):
        return
    values = middle_bins(layout, curve.data, _MAX_BINS)
    start = (layout.count - len(values)) // 2
    for name in names:
        if (pattern := fit_pattern(name, values, layout, start)) is not None:
            values, found[name] = pattern.removed_from(values), pattern.share
    for name, share in found.items():
        yield Offer(tr(_PATTERN_WORDS[name]), {"pattern": name}, 0.4 + share / 2)
    if len(found) > 1:
        yield Offer(tr("Without any calendar pattern"), {"pattern": "all"}, 0.9)
