"""The options of the table of peaks."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import Need, option
from asyshrink_gui.core.series.ranges import checked_places
from asyshrink_gui.text import mark

_PEAKS = Need(lambda settings, _: settings.peaks, mark("{name} had no effect, since no peaks were asked for."))


@dataclass(frozen=True, kw_only=True)
class PeakOptions:
    peaks: bool = option(
        False,
        mark("List the peaks"),
        mark("The position, height, width and area of each peak that noise would not have made."),
        switch=True,
        section="measure",
    )
    min_peak_height: float | None = option(
        None,
        mark("Least height of a peak"),
        mark("Lower peaks are not listed."),
        low=0,
        section="measure",
        placeholder=mark("none"),
        needs=_PEAKS,
    )
    # In both lists, a date is given in seconds since 1970.
    added_peaks: tuple[float, ...] = option(
        (),
        mark("Added peaks"),
        mark("A peak is listed at each of these x."),
        check=checked_places,
        per_series=True,
        needs=_PEAKS,
    )
    removed_peaks: tuple[float, ...] = option(
        (),
        mark("Removed peaks"),
        mark("The peak at each of these x is not listed."),
        check=checked_places,
        per_series=True,
        needs=_PEAKS,
    )
