"""The option for a trend over a span of x."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class TrendOptions:
    span: float | None = option(
        None,
        mark("Trend over"),
        mark("Average over this much of x, such as 7 days or 2 s."),
        low=0,
        x_power=1,
        placeholder=mark("none"),
    )
