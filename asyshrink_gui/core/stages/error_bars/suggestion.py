"""Offers to scale the error bars up to the scatter that the data shows."""

from collections.abc import Iterator

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if (scatter := curve.record(ErrorBars).scatter) is not None:
        yield Offer(tr("Scale the error bars to the scatter"), {"sigma": float(f"{scatter:.3g}")}, 0.8)
