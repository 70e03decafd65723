"""The option for the cut-off."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class CutoffOptions:
    faster_than: float | None = option(
        None,
        mark("Noise is faster than"),
        mark("Whatever goes up and down again in less than this is noise. It is a period: 40 Hz is 0.025 s."),
        low=0,
        x_power=1,
        section="take out",
        placeholder=mark("no limit"),
    )
