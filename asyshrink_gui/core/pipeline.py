"""From a series to its result in steps: smooth it, measure it, and add the band and the notes."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.band import with_band
from asyshrink_gui.core.measures.derivative.measure import Slopes, measure_derivative
from asyshrink_gui.core.measures.derivative.rate import rate_of_change
from asyshrink_gui.core.measures.measurement import DerivedSeries
from asyshrink_gui.core.measures.measuring import measure
from asyshrink_gui.core.measures.peaks.shared import SharedPeaks
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.even_grid import check_grid
from asyshrink_gui.core.review.remarks import all_notes
from asyshrink_gui.core.settings import MeasuringOptions, Settings, SmoothingOptions
from asyshrink_gui.core.stages.placing.empty_rows import EmptyRows
from asyshrink_gui.core.stages.smoothing import smooth_curve
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.core.steps import Step, StepCache
from asyshrink_gui.progress import Progress, monotonic_progress, no_progress, sub_progress
from asyshrink_gui.text import tr


class FromPeers(NamedTuple):
    """What a series gets from the others of its stack."""

    curve: NextStage | None = None  # in place of the method
    peaks: SharedPeaks | None = None
    notes: tuple[str, ...] = ()


ALONE = FromPeers()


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
    earlier: Iterable[Step] = (),
    x_unit: str | None = None,
    peers: FromPeers = ALONE,
) -> Result:
    """`x_unit` is what the file says, which the settings may override.

    `earlier` are the steps of other results for the same series. Those that still hold are not repeated.
    """
    progress, cache = monotonic_progress(progress), StepCache(earlier)
    smoothing, measuring = settings.part(SmoothingOptions), settings.part(MeasuringOptions)
    series = stage_input(y, x, settings, errors, x_unit)
    smoothed_at = 0.3 if settings.has_table or settings.derivative else 1.0  # on the progress bar
    rest = sub_progress(progress, smoothed_at, 1)

    key = _curve_key(settings, cache, peers.curve)
    plain = cache.get(
        key,
        lambda: smooth_curve(replace(series, wants_error=key[-1]), sub_progress(progress, 0, smoothed_at), peers.curve),
    )
    measured = measure(plain, smoothing, measuring, cache, rest, peers.peaks)

    def in_true_x() -> Curve:
        return smooth_curve(replace(series, in_true_x=True), rest, peers.curve)

    # In a stack the curve's error is small because series share it, which says nothing of the error of its slope.
    with_error = settings.derivative == 1 and plain.deviation is not None and peers.curve is None

    def derivative() -> Slopes | None:
        if not (with_error and settings.smoothing and settings.method == "auto"):
            return measure_derivative(plain, settings, in_true_x, with_error, rest)
        # The slider widens the curve's band by a shift, whose slope cannot be inferred as that of noise is.
        neutral = replace(settings, smoothing=0.0)
        unmoved = smooth_curve(replace(stage_input(y, x, neutral, errors, x_unit), wants_error=True), rest)
        found = measure_derivative(plain, settings, in_true_x, False, rest)
        best = measure_derivative(unmoved, neutral, in_true_x, True, rest)
        assert found is not None and best is not None and best.error is not None
        return found._replace(error=np.hypot(best.error, found.values - best.values))

    slopes = cache.get(("derivative", smoothing, peers.curve, settings.derivative, with_error), derivative)

    curve = with_band(plain, settings)
    for measurement in (measured, rate_of_change(slopes, plain, settings)):
        curve = measurement.added_to(curve)
    curve = with_rows_emptied(curve).with_notes(*peers.notes)
    if settings.together and peers is ALONE:
        curve = curve.with_notes(tr("“Smooth together” (together) had no effect, since there is no other series."))
    if settings.grid_step is not None:
        check_grid(curve, settings.grid_step, settings.rate)  # now, and not only when the table is written
    return Result(replace(curve, notes=all_notes(Result(curve, settings))), settings, tuple(cache.used))


def stage_input(
    y: ArrayLike, x: ArrayLike | None, settings: Settings, errors: ArrayLike | None, x_unit: str | None
) -> StageInput:
    """The first stage checks the values, x and the errors, and makes them arrays."""
    smoothing = replace(settings.part(SmoothingOptions), x_unit=settings.x_unit or x_unit)
    return StageInput(values=cast(Any, y), x=cast(Any, x), settings=smoothing, errors=cast(Any, errors))


def holds_curve(steps: Iterable[Step], settings: Settings) -> bool:
    """Whether these steps hold the curve for the settings, so that the method need not run again."""
    cache = StepCache(steps)
    return cache.has(_curve_key(settings, cache, None))


def _curve_key(settings: Settings, cache: StepCache, from_stack: object) -> tuple[str, SmoothingOptions, object, bool]:
    """The last item says whether the curve has its standard error. One that has it also serves without a band."""
    key = "curve", settings.part(SmoothingOptions), from_stack
    return *key, settings.band is not None or cache.has((*key, True))


def with_rows_emptied(curve: Curve) -> Curve:
    if (rows := curve.record(EmptyRows).rows) is None:
        return curve

    def emptied(values: Floats | None) -> Any:
        return None if values is None else np.where(rows, np.nan, values)

    def emptied_record(record: DerivedSeries) -> DerivedSeries:
        return replace(
            record, **{name: emptied(each) for name, each in vars(record).items() if isinstance(each, np.ndarray)}
        )

    records = tuple(emptied_record(each) if isinstance(each, DerivedSeries) else each for each in curve.records)
    smoothed, lower, upper = map(emptied, (curve.smoothed, curve.lower, curve.upper))
    return replace(curve, smoothed=smoothed, lower=lower, upper=upper, records=records)
