"""The option for the cut-off."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark
from asyshrink_gui.units import Period


@dataclass(frozen=True, kw_only=True)
class CutoffOptions:
    faster_than: Period | None = option(
        None,
        mark("Noise is faster than"),
        mark("A wave of this period is halved, and faster ones are removed as noise. 40 Hz is a period of 0.025 s."),
        low=0,
        x_power=1,
        takes_unit=True,
        section="take out",
        placeholder=mark("no limit"),
    )
