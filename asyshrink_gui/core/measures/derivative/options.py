"""The option for the rate of change."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class DerivativeOptions:
    derivative: int = option(
        0,
        mark("Rate of change"),
        mark("The first derivative is the slope of the curve. The second is how fast the slope changes."),
        low=0,
        high=2,
        closed=True,
        whole=True,
        section="measure",
    )
