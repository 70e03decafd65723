"""From a stack to its result: smooth the series together, and find what their measures share."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.band import with_band
from asyshrink_gui.core.methods.automatic import groups_of, side_by_side
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.pipeline import smooth, stage_input, with_rows_emptied
from asyshrink_gui.core.series.checks import checked_positions
from asyshrink_gui.core.settings import Settings, SmoothingOptions
from asyshrink_gui.core.stack_result import Member, SmoothedStack, StackResult
from asyshrink_gui.core.stacks.alignment import aligned, drifts_of, seem_to_drift
from asyshrink_gui.core.stacks.checks import check_size, checked_coordinates, checked_matrix
from asyshrink_gui.core.stacks.curves import StackCurves, stack_curves
from asyshrink_gui.core.stacks.likeness import embedded, unlike_the_rest
from asyshrink_gui.core.stacks.shared_measures import baseline_of_stack, shared_peaks_of
from asyshrink_gui.core.stages.placing.bins import RowNoise
from asyshrink_gui.core.stages.smoothing import smooth_curve
from asyshrink_gui.core.stages.stage import Curve, StageInput
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress, monotonic_progress, no_progress, sub_progress
from asyshrink_gui.text import number, tr

_MAX_LONE_WEIGHT = 0.9  # with more, the series are said to share next to nothing
_MAX_LISTED = 8


def denoise_stack(
    values: ArrayLike,
    method: str = "auto",
    *,
    x: ArrayLike | None = None,
    coordinates: ArrayLike | None = None,
    errors: ArrayLike | None = None,
    **options: Any,
) -> StackResult:
    """Take the noise out of like series, one in each row of `values`, which lend each other what they share.

    `coordinates` holds a number or a date for each series, or two numbers for a map. With `together=False`, each row is
    smoothed as if alone, but sooner. The rest is as in `denoise`.
    """
    settings, matrix = make_settings({"method": method, "together": True, **options}), checked_matrix(values)
    bars: Floats | None = None if errors is None else np.ma.filled(np.ma.asanyarray(errors, float), np.nan)
    if bars is not None and bars.shape not in ((), matrix.shape, matrix.shape[1:], (len(matrix), 1)):
        raise DataError(
            tr("The error bars have the shape {bars}, but the stack has {shape}.", bars=bars.shape, shape=matrix.shape)
        )
    rows = [None] * len(matrix) if bars is None else np.broadcast_to(bars, matrix.shape)
    positions = None if x is None else checked_positions(x, matrix.shape[1])
    members = [Member(y, positions, settings, own) for y, own in zip(matrix, rows, strict=True)]
    return smooth_stack(members, checked_coordinates(coordinates, len(matrix)))


def align_stack(values: ArrayLike) -> Floats:
    """Return the rows shifted and stretched so that their features line up. What moves in from beyond an end is NaN."""
    matrix = checked_matrix(values)
    return aligned(matrix, drifts_of(matrix))


def smooth_stack(
    members: Sequence[Member],
    coordinates: Floats | None,
    progress: Progress = no_progress,
    earlier: StackResult | None = None,
) -> StackResult:
    """`earlier` is a result for the very same series and coordinates. What still holds of it is not repeated."""
    check_size(len(members), len(members[0].y))
    progress, settings = monotonic_progress(progress), members[0].settings
    parts = {id(each.settings): stage_input(each.y, each.x, each.settings, None, each.x_unit) for each in members}
    inputs = [replace(parts[id(each.settings)], values=each.y, errors=each.errors) for each in members]
    is_same = earlier is not None and all(
        new.settings is old.settings or new.settings.part(SmoothingOptions) == old.settings.part(SmoothingOptions)
        for new, old in zip(members, earlier.members, strict=True)
    )
    smoothed_at = 0.5 if settings.baseline_kind else 1.0
    if earlier is not None and is_same:
        stack = earlier.stack
    else:
        curves = (
            stack_curves(inputs, coordinates, sub_progress(progress, 0, 0.7 * smoothed_at))
            if settings.together
            else None
        )
        stack = SmoothedStack(curves)
    result = _with_matrices(StackResult(members, stack), inputs, sub_progress(progress, 0.7 * smoothed_at, smoothed_at))
    if not is_same:
        result = replace(result, stack=_described(result))
    result = replace(result, notes=(*result.stack.notes, *result.notes))
    if settings.baseline_kind is None:
        return result
    if earlier is not None and is_same and _measures_alike(earlier.members[0].settings, settings):
        return replace(result, shared_peaks=earlier.shared_peaks, baseline_settings=earlier.baseline_settings)
    usable = np.flatnonzero(~np.isnan(result.sigma))

    def curve_of(series: int) -> Curve:
        return _curve(result, int(usable[series]), inputs[usable[series]], no_progress)

    curves_and_noise = result.smoothed[usable], result.sigma[usable]
    if settings.has_table and settings.baseline != "drift":
        shared = shared_peaks_of(curve_of, *curves_and_noise, settings, sub_progress(progress, smoothed_at, 1))
        return replace(result, shared_peaks=shared)
    return replace(result, baseline_settings=baseline_of_stack(curve_of, *curves_and_noise, settings))


def _measures_alike(one: Settings, other: Settings) -> bool:
    names = ("baseline_kind", "has_table", "baseline_period", "baseline_stiffness", "peak_shape")
    return all(getattr(one, name) == getattr(other, name) for name in names)


def _curve(result: StackResult, series: int, given: StageInput, progress: Progress) -> Curve:
    """Return a series' curve with its band, but without its measures and notes."""
    settings, curves = result.members[series].settings, result.stack.curves
    given = replace(given, wants_error=settings.band is not None)
    if curves is not None and (finish := curves.finish(series)) is not None:
        return with_rows_emptied(with_band(smooth_curve(given, progress, finish), settings))
    member = result.members[series]
    plain = Settings(**vars(settings.part(SmoothingOptions)), band=settings.band)
    alone = smooth(
        member.y, member.x, plain, progress, member.errors, result.stack.steps.get(series, ()), member.x_unit
    )
    kept = [step for step in result.stack.steps.get(series, ()) if step.key[0] != "curve"]
    result.stack.steps[series] = (*kept, *alone.steps[:1])
    return alone.curve


def _each_curve(result: StackResult, inputs: Sequence[StageInput], progress: Progress) -> Iterator[Curve | DataError]:
    def curve_of(series: int, report: Progress) -> Curve | DataError:
        try:
            return _curve(result, series, inputs[series], report)
        except DataError as error:
            return error

    count, is_alone = len(inputs), result.stack.curves is None
    groups = groups_of([len(each.values) for each in inputs]) if is_alone else (range(k, k + 1) for k in range(count))
    for group in groups:
        yield from side_by_side(curve_of, group, sub_progress(progress, group.start / count, group.stop / count))


def _with_matrices(result: StackResult, inputs: Sequence[StageInput], progress: Progress) -> StackResult:
    count, failures = len(inputs), dict[int, DataError]()
    matrices: dict[str, Any] = {"sigma": np.full(count, np.nan)}
    for series, curve in enumerate(_each_curve(result, inputs, progress)):
        if isinstance(curve, DataError):
            failures[series] = curve
            continue
        matrices["sigma"][series] = curve.record(RowNoise).sigma
        shape = count, len(curve.smoothed)
        if "outliers" not in matrices:
            matrices["outliers"] = np.zeros(shape, bool)
        for name in ("smoothed", "lower", "upper", "outliers"):
            if (values := getattr(curve, name)) is not None:
                if name not in matrices:
                    matrices[name] = np.full(shape, np.nan)
                matrices[name][series] = values
    if len(failures) == count:
        raise failures[0]
    notes = [tr("Series {number} was left empty. {cause}", number=k + 1, cause=each) for k, each in failures.items()]
    return replace(result, **matrices, notes=tuple(notes[:_MAX_LISTED]))


def _described(result: StackResult) -> SmoothedStack:
    stack, usable = result.stack, np.flatnonzero(~np.isnan(result.sigma))
    if not result.members[0].settings.together:
        return replace(stack, notes=(tr("Each of the {count} series was smoothed alone.", count=len(result)),))
    curves = result.smoothed if len(usable) == len(result) else result.smoothed[usable]
    notes, unusual = [_sharing_sentence(stack.curves, len(result))], tuple[int, ...]()
    if (fit := None if stack.curves is None else stack.curves.fit) is not None:
        noise = float(np.median(result.sigma[usable])) or 1.0
        places = embedded(np.log(curves) / noise if result.members[0].settings.scale == "log" else curves / noise)
        unusual = tuple(usable[unlike_the_rest(places)].tolist())
        if fit.spikes.any():
            notes.append(
                tr("Points left out as spikes that no other series has: {count}.", count=int(fit.spikes.sum()))
            )
    if unusual:
        listed = ", ".join([*(str(each + 1) for each in unusual[:_MAX_LISTED]), *["…"] * (len(unusual) > _MAX_LISTED)])
        notes.append(tr("Series that are unlike the rest, counted from 1: {numbers}.", numbers=listed))
    if drifts := (fit is None or fit.scores.shape[1] > 2 or fit.lone_weight > 0) and seem_to_drift(curves):
        notes.append(tr("The series drift along x. Once they are aligned, they share more."))
    return replace(stack, notes=tuple(notes), unusual=unusual, drifts=drifts)


def _sharing_sentence(curves: StackCurves | None, count: int) -> str:
    if curves is None:
        return tr("Nothing was found that the {count} series share, so each was smoothed alone.", count=count)
    if (fit := curves.fit).lone_weight > _MAX_LONE_WEIGHT:
        return tr("The {count} series share little, so each curve rests almost wholly on its own series.", count=count)
    share = number(min(100 * fit.shared, 99.9), 3 if fit.shared > 0.99 else 2)
    if fit.scores.shape[1] == 1:
        return tr(
            "The {count} series share one shape, which makes up {share}% of their signal.", count=count, share=share
        )
    return tr(
        "The {count} series share {shapes} shapes, which make up {share}% of their signal.",
        count=count,
        shapes=fit.scores.shape[1],
        share=share,
    )
