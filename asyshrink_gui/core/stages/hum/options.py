"""The options for mains hum and other steady tones."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import Need, option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class HumOptions:
    # None removes it under Automatic, and keeps it under the other methods.
    hum: str | None = option(
        None,
        mark("Mains hum"),
        mark("A steady tone of 50 or 60 Hz that the power line adds. It can be found where x is in seconds."),
        choices=(("remove", mark("Remove")), ("keep", mark("Keep"))),
        section="take out",
        needs=Need(
            lambda settings, _: settings.hum_frequency is None,
            mark("{name} had no effect, since another tone was named."),
        ),
    )
    hum_frequency: float | None = option(
        None,
        mark("Remove this frequency"),
        mark("A steady tone to take out with its harmonics."),
        low=0,
        x_power=-1,
        section="take out",
        placeholder=mark("none"),
    )
