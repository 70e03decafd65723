"""Offers the rate of a running total."""

from collections.abc import Iterator

from asyshrink_gui.core.measures.derivative.running_total import is_running_total
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if not settings.derivative and is_running_total(curve, settings):
        per = sampling_of(curve.layout, settings.rate).shown_unit or None
        yield Offer(tr("Show the rate of this running total"), {"derivative": 1, "derivative_per": per}, 0.45)
