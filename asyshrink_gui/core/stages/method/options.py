"""What the user tells the method about the noise."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.core.priors.rules import SIGMA
from asyshrink_gui.core.series.ranges import Range, checked_range
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class NoiseOptions:
    noise_range: Range | None = option(
        None,
        mark("Only noise in"),
        mark("Drag over a part of the plot that has no signal. Its noise then stands for the whole series."),
        check=checked_range,
        section="take out",
    )
    # None leaves the choice to the method.
    noise: str | None = option(
        None,
        mark("Kind of noise"),
        mark("White noise is alike everywhere. Varying noise changes in size. Correlated noise drifts."),
        choices=(
            ("auto", mark("Detect")),
            ("white", mark("White")),
            ("varying", mark("Varying")),
            ("correlated", mark("Correlated")),
        ),
        section="take out",
    )
    sigma: float | None = option(None, SIGMA.label, SIGMA.tooltip, low=0, in_data_units=True, section="take out")
