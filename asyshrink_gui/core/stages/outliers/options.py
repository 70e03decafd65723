"""The options that leave points out."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.core.series.ranges import Range, checked_ranges
from asyshrink_gui.text import mark
from asyshrink_gui.units import Period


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
    gap_margin: Period | None = option(
        None,
        mark("Widen gaps by"),
        mark("Leave out so much before and after each gap, where the values are spoiled, as around a blink."),
        low=0,
        x_power=1,
        takes_unit=True,
        section="take out",
        placeholder=mark("nothing"),
    )
    longest_gap: Period | None = option(
        None,
        mark("Fill gaps of up to"),
        mark("Where two values are further apart than this, the curve between them is left empty."),
        low=0,
        x_power=1,
        takes_unit=True,
        section="take out",
        placeholder=mark("any length"),
    )
