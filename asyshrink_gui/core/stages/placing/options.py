"""The options that say what x is, and which rows are smoothed in which order."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.core.series.ranges import Range, checked_range
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class PlacingOptions:
    # None takes the unit that the file states.
    x_unit: str | None = option(
        None,
        mark("Unit of x"),
        mark("Periods and frequencies are shown in it. With a unit of time, mains hum can be found."),
        text=True,
        section="data",
    )
    rate: float | None = option(
        None,
        mark("Samples a second"),
        mark("Give the sampling rate where x is not in seconds. Times and frequencies then follow it."),
        low=0,
        section="data",
        placeholder=mark("not given"),
    )
    x_range: Range | None = option(
        None, mark("Range to use"), mark("Smooth only a part of the series."), check=checked_range, section="data"
    )
    # None follows the rows where x sweeps out and back, and x otherwise.
    follow: str | None = option(
        None,
        mark("Smooth along"),
        mark("Follow the rows where x goes out and comes back, as in a loop. Follow x to sort the rows."),
        choices=(("x", mark("The order of x")), ("rows", mark("The order of the rows"))),
        section="data",
    )
