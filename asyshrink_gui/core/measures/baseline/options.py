"""The options of the baseline."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import Need, option
from asyshrink_gui.core.series.ranges import Range, checked_points, checked_ranges
from asyshrink_gui.text import mark

_BASELINE = Need(
    lambda settings, _: settings.baseline_kind,
    mark("{name} had no effect, since no baseline was asked for."),
)


@dataclass(frozen=True, kw_only=True)
class BaselineOptions:
    baseline: str | None = option(
        None,
        mark("Baseline"),
        mark("Find the slow wander under a signal such as an ECG, or the background under a spectrum's peaks."),
        choices=(
            ("drift", mark("Slow drift")),
            ("peaks", mark("Background of peaks")),
            ("peaks-up", mark("Background of upward peaks")),
            ("peaks-down", mark("Background of downward peaks")),
        ),
        section="measure",
    )
    baseline_stiffness: float = option(
        0.0,
        mark("Stiffness of the baseline"),
        mark("The middle is what the data suggests. Go left for a baseline that bends more, right for less."),
        low=-1,
        high=1,
        closed=True,
        section="measure",
        needs=_BASELINE,
    )
    baseline_period: float | None = option(
        None,
        mark("Baseline slower than"),
        mark("Series that are smoothed together share this. Empty: each series gets its own."),
        low=0,
        x_power=1,
        section="measure",
        needs=_BASELINE,
    )
    baseline_ranges: tuple[Range, ...] = option(
        (),
        mark("Stretches of baseline"),
        mark("Drag over a part of the plot that has no peaks. The baseline then runs through it."),
        check=checked_ranges,
        section="measure",
    )
    # Each is an x and a y. A date is given in seconds since 1970.
    baseline_anchors: tuple[tuple[float, float], ...] = option(
        (),
        mark("Anchors of the baseline"),
        mark("Click a point that the baseline is to run through. You can drag it afterwards."),
        check=checked_points,
        per_series=True,
        section="measure",
    )
