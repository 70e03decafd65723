"""The options that leave points out."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.core.series.ranges import Range, checked_ranges
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class OutlierOptions:
    glitches: bool = option(
        False,
        mark("Leave out glitches"),
        mark("Find cosmic rays, dropouts and saturated runs, and smooth without them. Peaks and steps stay."),
        switch=True,
        section="take out",
    )
    outliers: bool = option(
        False,
        mark("Ignore isolated spikes"),
        mark("Treat lone spikes as faulty readings. Leave this off if narrow peaks are real."),
        switch=True,
        section="take out",
    )
    leave_out: tuple[Range, ...] = option(
        (),
        mark("Left out"),
        mark("Drag over the points on the plot. The export marks them, and your data stays as it is."),
        check=checked_ranges,
        per_series=True,
        section="take out",
    )
