"""A series goes down through the stages to a method, and its curve comes back up through the same ones."""

from dataclasses import replace
from typing import Any, cast

from numpy.typing import ArrayLike

from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.even_grid import check_grid
from asyshrink_gui.core.review.remarks import all_notes
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.band import with_band
from asyshrink_gui.core.stages.baseline.stage import with_baseline
from asyshrink_gui.core.stages.calendar.stage import without_calendar_pattern
from asyshrink_gui.core.stages.cutoff.stage import below_cutoff
from asyshrink_gui.core.stages.derivative.stage import with_derivative
from asyshrink_gui.core.stages.error_bars.stage import with_error_bars
from asyshrink_gui.core.stages.hum.stage import without_hum
from asyshrink_gui.core.stages.method.filters import by_filter, filter_shortcut
from asyshrink_gui.core.stages.method.stage import run_method
from asyshrink_gui.core.stages.outliers.left_out import without_ranges, without_zeros
from asyshrink_gui.core.stages.outliers.stage import without_outliers
from asyshrink_gui.core.stages.peaks.stage import with_peaks
from asyshrink_gui.core.stages.placing.bins import in_bins
from asyshrink_gui.core.stages.placing.empty_ends import empty_beyond_the_data
from asyshrink_gui.core.stages.placing.even_steps import on_even_steps
from asyshrink_gui.core.stages.placing.gaps import across_gaps
from asyshrink_gui.core.stages.placing.group_means import as_group_means
from asyshrink_gui.core.stages.placing.order import in_its_order
from asyshrink_gui.core.stages.placing.rows import chosen_rows
from asyshrink_gui.core.stages.placing.true_x import around_a_spline
from asyshrink_gui.core.stages.reporting.stage import with_non_detects, with_reports_spread
from asyshrink_gui.core.stages.scale.bounds import within_bounds
from asyshrink_gui.core.stages.scale.normalisation import normalised
from asyshrink_gui.core.stages.scale.stage import on_its_scale
from asyshrink_gui.core.stages.stage import Curve, Stage, StageInput
from asyshrink_gui.core.stages.trend.stage import over_the_span
from asyshrink_gui.progress import Progress, monotonic_progress, no_progress, sub_progress

STAGES: tuple[Stage, ...] = (
    chosen_rows,
    empty_beyond_the_data,
    with_derivative,
    with_peaks,
    with_baseline,
    without_ranges,
    in_its_order,
    with_non_detects,
    without_zeros,
    with_error_bars,
    on_its_scale,
    in_bins,
    without_outliers,
    within_bounds,
    with_reports_spread,
    as_group_means,
    without_calendar_pattern,
    over_the_span,
    with_band,
    filter_shortcut,
    normalised,
    around_a_spline,
    across_gaps,
    on_even_steps,
    without_hum,
    below_cutoff,
    by_filter,
)
_METHOD_START, _METHOD_END = 0.08, 0.98  # of the progress bar; the stages share what comes before


def denoise(
    y: ArrayLike, method: str = "auto", *, x: ArrayLike | None = None, errors: ArrayLike | None = None, **options: Any
) -> Result:
    """Take the noise out of the series y, whose missing values are NaN.

    `x` holds numbers or dates, in any order, and `errors` the standard error of each value.
    docs/reference.md lists the methods and their options. Bad input raises a ValueError that names the cause.
    """
    return smooth(y, x, make_settings({"method": method, **options}), errors=errors)


def smooth(
    y: ArrayLike,
    x: ArrayLike | None,
    settings: Settings,
    progress: Progress = no_progress,
    errors: ArrayLike | None = None,
) -> Result:
    progress, share = monotonic_progress(progress), _METHOD_START / len(STAGES)

    def run(place: int, given: StageInput) -> Curve:
        if place == len(STAGES):
            return run_method(given, sub_progress(progress, _METHOD_START, _METHOD_END))
        own = sub_progress(progress, place * share, (place + 1) * share)
        own(0)
        curve = STAGES[place](given, lambda next_stage: run(place + 1, next_stage), own)
        own(1)
        return curve

    # The first stage checks them, and makes them arrays.
    curve = run(0, StageInput(values=cast(Any, y), x=cast(Any, x), settings=settings, errors=cast(Any, errors)))
    if settings.grid_step is not None:
        check_grid(curve, settings.grid_step)  # now, and not only when the table is written
    return Result(replace(curve, notes=all_notes(Result(curve, settings))), settings)
