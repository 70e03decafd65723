"""The option for a trend over a span of x."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark
from asyshrink_gui.units import Period


@dataclass(frozen=True, kw_only=True)
class TrendOptions:
    span: Period | None = option(
        None,
        mark("Trend over"),
        mark("Average over this much of x. You can type a unit, as in 12 months or 3 h."),
        low=0,
        x_power=1,
        takes_unit=True,
        placeholder=mark("none"),
    )
