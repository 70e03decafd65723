"""The options of smoothing several series together."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import Need, option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class StackOptions:
    together: bool = option(
        False,
        mark("Smooth together"),
        mark("Like series lend each other what they have in common. They are then no longer independent repeats."),
        switch=True,
    )
    keep_spikes: bool = option(
        False,
        mark("Keep cosmic rays"),
        mark("Otherwise a spike of one or two points that no other series has is left out, as a cosmic ray."),
        switch=True,
        needs=Need(
            lambda settings, _: settings.together, mark("{name} had no effect, since the series was smoothed alone.")
        ),
    )
