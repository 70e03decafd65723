"""The options for the scale on which values are smoothed, and for their bounds."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import Need, option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class ScaleOptions:
    scale: str = option(
        "linear",
        mark("Smooth as"),
        mark("Logarithms suit noise that grows with the value. Returns are step-to-step changes in percent."),
        choices=(
            ("linear", mark("Values")),
            ("log", mark("Logarithms")),
            ("returns", mark("Returns")),
            ("degrees", mark("Angles in degrees")),
            ("radians", mark("Angles in radians")),
        ),
        section="data",
    )
    # With None, Automatic keeps above zero where the data shows a floor there.
    nonnegative: bool | None = option(
        None,
        mark("Never below zero"),
        mark("For counts and amounts: the curve and its band stay at or above zero."),
        switch=True,
        section="data",
        needs=Need(
            lambda settings, _: settings.scale in ("linear", "log") or not settings.nonnegative,
            mark("{name} had no effect, since returns and angles may be negative."),
        ),
    )
    lower_bound: float | None = option(
        None, mark("Lowest possible value"), mark("The curve and its band stay at or above this."), section="data"
    )
    # With None, Automatic keeps below 1 or 100 where the data shows a ceiling there.
    upper_bound: float | None = option(
        None,
        mark("Highest possible value"),
        mark("The curve and its band stay at or below this, as a percentage stays under 100."),
        section="data",
    )
