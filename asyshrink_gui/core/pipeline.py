"""A series goes down through the stages to a method, and its curve comes back up through the same ones."""

from dataclasses import replace
from typing import Any, cast

from numpy.typing import ArrayLike

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.remarks import remarks
from asyshrink_gui.core.review.suggestions.listing import suggest
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages import band, cells, gaps, hum, limit, pattern, rows, scale, size, spikes, steps
from asyshrink_gui.core.stages.around import (
    baseline,
    derivative,
    empty_ends,
    filters,
    floor,
    glitches,
    groups,
    left_out,
    order,
)
from asyshrink_gui.core.stages.method import run_method
from asyshrink_gui.core.stages.stage import Curve, Given, Stage
from asyshrink_gui.progress import Progress, forward_only, portion, unwatched

STAGES: tuple[Stage, ...] = (
    rows.chosen_rows,
    empty_ends.empty_beyond_the_data,
    derivative.with_derivative,
    baseline.with_baseline,
    left_out.without_ranges,
    order.in_its_order,
    scale.on_its_scale,
    groups.as_group_means,
    cells.in_cells,
    glitches.without_glitches,
    spikes.without_spikes,
    floor.never_below_zero,
    pattern.without_calendar_pattern,
    band.with_band,
    filters.at_once_if_plain,
    size.at_standard_size,
    gaps.across_gaps,
    steps.on_even_steps,
    hum.without_hum,
    limit.below_the_limit,
    filters.by_filter,
)
_METHOD_START, _METHOD_END = 0.08, 0.98  # of the progress bar; the stages share what comes before


def denoise(y: ArrayLike, method: str = "auto", *, x: ArrayLike | None = None, **options: Any) -> Result:
    """Take the noise out of the series y, whose missing values are NaN.

    `x` holds numbers or dates, in any order. docs/reference.md lists the methods and their options.
    Bad input raises a ValueError that names the cause.
    """
    return smooth(y, x, make_settings({"method": method, **options}))


def smooth(y: ArrayLike, x: ArrayLike | None, settings: Settings, progress: Progress = unwatched) -> Result:
    progress, share = forward_only(progress), _METHOD_START / len(STAGES)

    def run(place: int, given: Given) -> Curve:
        if place == len(STAGES):
            return run_method(given, portion(progress, _METHOD_START, _METHOD_END))
        own = portion(progress, place * share, (place + 1) * share)
        own(0)
        curve = STAGES[place](given, lambda onward: run(place + 1, onward), own)
        own(1)
        return curve

    # The first stage checks them, and makes them arrays.
    result = Result.of(run(0, Given(values=cast(Any, y), x=cast(Any, x), settings=settings)), settings)
    return replace(result, notes=tuple(dict.fromkeys((*result.notes, *remarks(result)))), _suggest=suggest)
