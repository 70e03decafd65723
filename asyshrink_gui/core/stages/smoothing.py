"""A series goes down through the stages to a method, and its curve comes back up through the same ones."""

from asyshrink_gui.core.stages.calendar.stage import without_calendar_pattern
from asyshrink_gui.core.stages.cutoff.stage import below_cutoff
from asyshrink_gui.core.stages.error_bars.by_precision import by_precision
from asyshrink_gui.core.stages.error_bars.stage import with_error_bars
from asyshrink_gui.core.stages.hum.stage import without_hum
from asyshrink_gui.core.stages.method.filters import by_filter, filter_shortcut
from asyshrink_gui.core.stages.method.stage import run_method
from asyshrink_gui.core.stages.outliers.gap_edges import without_gap_edges
from asyshrink_gui.core.stages.outliers.left_out import without_ranges, without_zeros
from asyshrink_gui.core.stages.outliers.stage import without_outliers
from asyshrink_gui.core.stages.placing.bins import in_bins
from asyshrink_gui.core.stages.placing.empty_rows import with_empty_rows_marked
from asyshrink_gui.core.stages.placing.even_steps import on_even_steps
from asyshrink_gui.core.stages.placing.gaps import across_gaps
from asyshrink_gui.core.stages.placing.group_means import as_group_means
from asyshrink_gui.core.stages.placing.jitter import without_jitter
from asyshrink_gui.core.stages.placing.order import in_its_order
from asyshrink_gui.core.stages.placing.rows import chosen_rows
from asyshrink_gui.core.stages.placing.true_x import around_a_spline
from asyshrink_gui.core.stages.reporting.changes import as_log_of_changes
from asyshrink_gui.core.stages.reporting.stage import with_non_detects, with_reports_spread
from asyshrink_gui.core.stages.scale.amounts import with_total_kept
from asyshrink_gui.core.stages.scale.bounds import within_bounds
from asyshrink_gui.core.stages.scale.normalisation import normalised
from asyshrink_gui.core.stages.scale.stage import on_its_scale
from asyshrink_gui.core.stages.stage import Curve, NextStage, Stage, StageInput
from asyshrink_gui.core.stages.trend.stage import over_the_span
from asyshrink_gui.progress import Progress, sub_progress

# These deal with one series' own rows, also in a stack.
ROW_STAGES: tuple[Stage, ...] = (
    chosen_rows,
    with_empty_rows_marked,
    without_ranges,
    in_its_order,
    as_log_of_changes,
    with_non_detects,
    without_zeros,
    with_error_bars,
    on_its_scale,
    in_bins,
    without_outliers,
    without_gap_edges,
    within_bounds,
    with_total_kept,
    with_reports_spread,
)
# These smooth the bins of a series, or a component of a stack.
BIN_STAGES: tuple[Stage, ...] = (
    as_group_means,
    without_calendar_pattern,
    over_the_span,
    without_jitter,
    filter_shortcut,
    normalised,
    around_a_spline,
    across_gaps,
    on_even_steps,
    without_hum,
    below_cutoff,
    by_filter,
    by_precision,
)

# The method's part of the progress bar. The stages share what comes before it.
_METHOD_START, _METHOD_END = 0.08, 0.98


def smooth_curve(series: StageInput, progress: Progress, from_stack: NextStage | None = None) -> Curve:
    """`from_stack` takes the place of the bins' stages and the method, for a series that was smoothed with others."""
    if from_stack is not None:
        return run_stages(ROW_STAGES, series, from_stack, progress)
    return _down_to_the_method((*ROW_STAGES, *BIN_STAGES), series, progress)


def smooth_bins(bins: StageInput, progress: Progress) -> Curve:
    return _down_to_the_method(BIN_STAGES, bins, progress)


def _down_to_the_method(stages: tuple[Stage, ...], series: StageInput, progress: Progress) -> Curve:
    of_method = sub_progress(progress, _METHOD_START, _METHOD_END)
    return run_stages(
        stages, series, lambda given: run_method(given, of_method), sub_progress(progress, 0, _METHOD_START)
    )


def run_stages(stages: tuple[Stage, ...], series: StageInput, last: NextStage, progress: Progress) -> Curve:
    def run(place: int, given: StageInput) -> Curve:
        if place == len(stages):
            return last(given)
        stage_progress = sub_progress(progress, place / len(stages), (place + 1) / len(stages))
        stage_progress(0)
        curve = stages[place](given, lambda passed_on: run(place + 1, passed_on), stage_progress)
        stage_progress(1)
        return curve

    return run(0, series)
