"""Calculations on series before they are smoothed. Each gives new series, and a sentence for their record."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.positions import as_numbers, rows_in_range
from asyshrink_gui.core.series.ranges import Range
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stacks.alignment import aligned, drifts_of
from asyshrink_gui.errors import DataError, SettingsError
from asyshrink_gui.files import Column, Document, Series, Table, stack_of
from asyshrink_gui.files.stacks import is_same_x
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.description import range_text
from asyshrink_gui.project.error_columns import BESIDE, errors_of
from asyshrink_gui.project.export import unique_name
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.project.shared_baseline import is_to_be_shared, shared_baseline
from asyshrink_gui.project.smoothing import smooth_series
from asyshrink_gui.project.stacks import check_one_x, check_stack
from asyshrink_gui.text import mark, number, tr

KINDS = {
    "subtract": mark("Subtract a blank"),
    "divide": mark("Divide by a blank"),
    "subtract-baseline": mark("Subtract the baseline"),
    "divide-baseline": mark("Divide by the baseline"),
    "rescale": mark("Apply a gain and an offset"),
    "peak": mark("Normalise to a peak"),
    "area": mark("Normalise to an area"),
    "mean": mark("Take the mean, with its standard error"),
    "align": mark("Align along x"),
    "grid": mark("Bring to one grid"),
}


@dataclass(frozen=True)
class Operation:
    kind: str  # of `KINDS`
    blank: Series | None = None
    blank_name: str | None = None  # in a batch, which looks it up
    gain: float = 1.0
    offset: float = 0.0
    unit: str | None = None  # after a gain; None keeps it
    x_range: Range | None = None  # in which the peak or the area lies


@dataclass(frozen=True, eq=False)
class Calculated:
    series: Series
    errors: Floats | None = None


_Made = tuple[list[Calculated], str]


def calculate(
    name: str,
    notes: Sequence[str],
    series: Sequence[Series],
    operation: Operation,
    settings: Settings,
    progress: Progress,
) -> tuple[Document, Settings]:
    """Return the new series, and the settings that suit them. `name` and `notes` tell where the old came from."""
    given = []
    for each in series:
        naming, bars = Naming.of(each), errors_of(each, settings.errors)
        own_name = (
            naming.name if operation.kind not in ("subtract", "subtract-baseline", "align", "grid") else each.name
        )
        given.append(Calculated(replace(each, name=own_name, unit=naming.unit), None if bars is None else bars.values))
    made, sentence = _OPERATIONS[operation.kind](given, operation, settings, progress)
    title = tr("{name}, calculated", name=name)
    document = derived_document(
        name if name.endswith(tr("{name}, calculated", name="")) else title, made, (*notes, sentence)
    )
    changes: dict[str, object] = {"errors": BESIDE if made[0].errors is not None else None}
    if operation.kind not in ("align", "grid", "mean"):  # these were in the old values
        changes |= dict.fromkeys(("lower_bound", "upper_bound", "detection_limit", "min_peak_height", "sigma"))
        changes["baseline_anchors"] = ()
    return document, changed(settings, **changes, together=settings.together and len(made) > 1)


def derived_document(name: str, made: Sequence[Calculated], notes: Sequence[str]) -> Document:
    """Each series gets a table of its own, with its error bars beside it."""
    series, tables, taken = [], [], set[str]()
    for place, each in enumerate(made):
        columns = [Column(unique_name(each.series.name, taken), each.series.y)]
        columns += [] if each.errors is None else [Column(tr("standard error"), each.errors)]
        for values in (each.series.x, *(column.values for column in columns)):
            values.flags.writeable = False
        tables.append(Table("", tuple(columns)))
        series.append(
            replace(each.series, name=columns[0].name, table=place, columns=tuple(columns), block="", is_setting=False)
        )
    return Document(name, tuple(series), tuple(tables), notes=tuple(dict.fromkeys(notes)))


def _combined(each: Calculated, other: Floats | float, divides: bool, unit: str) -> Calculated:
    """Where a divisor is zero, the value is missing."""
    series, errors = each.series, each.errors
    if not divides:
        return Calculated(replace(series, y=series.y - other), errors)
    divisor = np.where(np.asarray(other) == 0, np.nan, other)
    return Calculated(
        replace(series, y=series.y / divisor, unit=unit), None if errors is None else errors / np.abs(divisor)
    )


def _with_blank(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    if (blank := operation.blank) is None:
        raise SettingsError(tr("Choose the blank."))
    if not (others := [each for each in given if each.series.y is not blank.y]):
        raise SettingsError(tr("Only the blank itself is selected. Select the other series."))
    divides, unit = operation.kind == "divide", Naming.of(blank).unit
    for each in others:
        if not is_same_x(each.series.x, blank.x):
            raise DataError(
                tr("“{name}” and the blank are not on the same x. Bring them to one grid first.", name=each.series.name)
            )
        if not divides and unit and each.series.unit and unit != each.series.unit:
            raise DataError(
                tr(
                    "The blank is in {unit}, but “{name}” is in {other}.",
                    unit=unit,
                    name=each.series.name,
                    other=each.series.unit,
                )
            )

    def ratio_unit(own: str) -> str:
        return f"{own}/{unit}" if own and unit and own != unit else ""

    made = [_combined(each, blank.y, divides, ratio_unit(each.series.unit)) for each in others]
    if divides:
        return made, tr("The series were divided by “{blank}”.", blank=blank.name)
    return made, tr("“{blank}” was subtracted.", blank=blank.name)


def _results(given: list[Calculated], settings: Settings, method: str, progress: Progress) -> Iterator[Result]:
    """Yield the whole curve of each series by itself, with the baseline that the settings ask for."""
    plain = Settings(
        method=method,
        glitches=settings.glitches,
        baseline=settings.baseline_kind,
        baseline_period=settings.baseline_period,
        baseline_stiffness=settings.baseline_stiffness,
        baseline_ranges=settings.baseline_ranges,
        baseline_anchors=settings.baseline_anchors if len(given) == 1 else (),
        rate=settings.rate,
    )
    series = [replace(each.series, columns=()) for each in given]
    if len(series) > 1 and is_to_be_shared(plain) and (shared := shared_baseline(series, plain)):
        plain = shared[1]
    for done, each in enumerate(series):
        try:
            yield smooth_series(each, plain, sub_progress(progress, done / len(series), (done + 1) / len(series)))
        except DataError as error:
            raise DataError(f"{each.name}: {error}") from error


def _with_baseline(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    divides, settings = (
        operation.kind == "divide-baseline",
        replace(settings, baseline=settings.baseline_kind or "peaks"),
    )
    made = []
    for each, result in zip(given, _results(given, settings, "universal", progress), strict=True):
        assert result.baseline is not None
        if divides and np.nanmin(result.baseline) <= 0 <= np.nanmax(result.baseline):
            raise DataError(
                tr("The baseline of “{name}” reaches zero, so nothing can be divided by it.", name=each.series.name)
            )
        made.append(_combined(each, result.baseline, divides, ""))
    return made, tr("Each series was divided by its baseline.") if divides else tr(
        "Each series' baseline was subtracted."
    )


def _rescaled(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    gain, offset, unit = operation.gain, operation.offset, operation.unit
    if gain == 0 or not np.isfinite([gain, offset]).all():
        raise SettingsError(tr("The gain and the offset must be numbers, and the gain must not be zero."))
    made = [
        Calculated(
            replace(each.series, y=gain * each.series.y + offset, unit=each.series.unit if unit is None else unit),
            None if each.errors is None else abs(gain) * each.errors,
        )
        for each in given
    ]
    return made, tr(
        "The values were multiplied by {gain}, and {offset} was added.",
        gain=number(gain, 15),
        offset=number(offset, 15),
    )


def _normalised(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    """A height is read from the curve, since the data's maximum holds noise. An area is summed from the data."""
    made, by_peak, ends = [], operation.kind == "peak", operation.x_range
    for each, result in zip(
        given, _results(given, settings, "auto" if by_peak else "universal", progress), strict=True
    ):
        x, level = each.series.x, 0 if result.baseline is None else result.baseline
        rows = np.arange(len(x)) if ends is None else rows_in_range(x, ends)
        rows = rows[np.argsort(x[rows], kind="stable")]
        values = (np.where(by_peak | result.filled | result.outliers, result.smoothed, each.series.y) - level)[rows]
        if len(rows) < 2 or np.isnan(values).all():
            raise SettingsError(tr("The range holds too few points of “{name}”.", name=each.series.name))
        values = np.nan_to_num(values)
        size = abs(np.abs(values).max() if by_peak else np.diff(as_numbers(x[rows])) @ (values[1:] + values[:-1]) / 2)
        if not size > 3 * result.sigma * (1 if by_peak else np.linalg.norm(np.diff(as_numbers(x[rows])))):
            raise DataError(tr("“{name}” has nothing there that stands out from its noise.", name=each.series.name))
        made.append(_combined(each, float(size), True, ""))
    where = tr("the whole series") if ends is None else range_text(ends)
    sentence = (
        tr("Each series was divided by the height of its tallest peak in {range}.", range=where)
        if by_peak
        else tr("Each series was divided by its area over {range}.", range=where)
    )
    return made, f"{sentence} {tr('That was measured above the baseline.')}" if settings.baseline_kind else sentence


def _mean(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    check_one_x(series := _several(given))
    if len(units := {each.unit for each in series if each.unit}) > 1:
        raise DataError(tr("The series are not in one unit: {units}.", units=", ".join(sorted(units))))
    values = np.ma.masked_invalid([each.y for each in series])
    counts = np.ma.masked_less(values.count(axis=0), 2)
    mean, errors = (
        np.ma.filled(each, np.nan) for each in (values.mean(axis=0), values.std(axis=0) / np.ma.sqrt(counts - 1))
    )
    name = tr("Mean of {count} series", count=len(series))
    sentence = tr("This is the mean of {count} series, with its standard error at each x.", count=len(series))
    return [Calculated(replace(series[0], name=name, y=mean, coordinates=()), errors)], sentence


def _aligned(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    check_stack(series := _several(given))
    order, values = np.argsort(series[0].x, kind="stable"), np.array([each.y for each in series])
    drifts = drifts_of(values[:, order], progress)

    def moved(rows: Floats, own: Floats) -> Floats:
        return np.asarray(aligned(rows[None, order], own[None])[0, np.argsort(order)])

    made = [
        Calculated(
            replace(each.series, y=moved(each.series.y, own)), None if each.errors is None else moved(each.errors, own)
        )
        for each, own in zip(given, drifts, strict=True)
    ]
    largest = number(float(np.abs(drifts).max()), 2)
    return made, tr("The series were aligned by a shift and a stretch of x, of at most {count} points.", count=largest)


def _on_one_grid(given: list[Calculated], operation: Operation, settings: Settings, progress: Progress) -> _Made:
    series = _several(given)
    stack, bars = stack_of(series, common_grid=True), [None] * len(given)
    if all(each.errors is not None for each in given):
        bars = list(
            stack_of([replace(each.series, y=np.asarray(each.errors)) for each in given], common_grid=True).values
        )
    made = [
        Calculated(replace(each, x=stack.x, y=y), own) for each, y, own in zip(series, stack.values, bars, strict=True)
    ]
    return made, tr(
        "The series were interpolated linearly onto the x of “{name}”, where all overlap.", name=series[0].name
    )


def _several(given: list[Calculated]) -> list[Series]:
    if len(given) < 2:
        raise SettingsError(tr("Select two or more series for this."))
    return [each.series for each in given]


_OPERATIONS: dict[str, Callable[[list[Calculated], Operation, Settings, Progress], _Made]] = {
    "subtract": _with_blank,
    "divide": _with_blank,
    "subtract-baseline": _with_baseline,
    "divide-baseline": _with_baseline,
    "rescale": _rescaled,
    "peak": _normalised,
    "area": _normalised,
    "mean": _mean,
    "align": _aligned,
    "grid": _on_one_grid,
}
