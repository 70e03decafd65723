"""Pairing the signals of a table with their x."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np

from asyshrink_gui.arrays import AnyArray, Indices
from asyshrink_gui.files.axis.choice import Axis, chosen_axis, guess_axis, is_named_x
from asyshrink_gui.files.axis.crossed import best_of_crossed
from asyshrink_gui.files.axis.filler_rows import without_filler
from asyshrink_gui.files.axis.monotonicity import is_counter, is_even, is_sweep, step_pattern
from asyshrink_gui.files.axis.stated_sampling import EvenAxis
from asyshrink_gui.files.axis.validation import (
    note_doubtful_dates,
    offer_unused_axis,
    serves_most_rows,
    unless_one_of_the_series,
    validated_axis,
)
from asyshrink_gui.files.common.candidates import CLOSE, LIKELY, POSSIBLE, Candidate, choose
from asyshrink_gui.files.common.findings import (
    Note,
    Step,
    each,
    guess,
    note_lines,
    offer_as_x,
    offer_row_number,
)
from asyshrink_gui.files.common.frames import Frame, FrameColumn
from asyshrink_gui.files.common.words import without_numbers
from asyshrink_gui.files.model import Column, ImportOptions, Series, TableCells
from asyshrink_gui.files.values.sentinels import without_sentinels
from asyshrink_gui.text import mark, tr

_MAX_ELAPSED_SECONDS = 1e8  # seconds; more is a Unix time
_MAX_REPEATED = 50  # columns searched for the second x

# Gives the start and step that the file states for the column at a place.
StatedSampling = Callable[[int], EvenAxis | None]


def frames_from(
    name: str, fields: Sequence[FrameColumn], lines: Indices, stated: StatedSampling, options: ImportOptions
) -> Step[list[Frame]]:
    """Return one table, or several where tables with an x each stand side by side."""
    fields, lines = yield from without_filler(fields, lines, options)
    if options.x_column and not options.x_step:  # the user's step overrules the column that a layout implies
        yield guess(x_column=options.x_column)
        return [(yield from _frame(name, fields, chosen_axis(fields, options.x_column), lines, options))]
    if options.x_step or options.x_column == 0:
        yield guess(x_column=0)
        return [
            (yield from _frame(name, fields, _counted(options.x_start, options.x_step, len(lines)), lines, options))
        ]
    guessed = yield from _guessed(fields, options)
    axis, by_step = yield from validated_axis(guessed, fields, stated(fields[-1].place) if fields else None, options)
    if by_step:
        yield guess(x_column=axis.fields[0].place + 1 if axis and is_counter(axis.values) else 0)
        return [(yield from _with_stated_x(name, fields, axis, lines, _from_first_time(axis, stated), options))]
    if guessed is None and axis is None and not options.series_columns:
        axis = yield from _scattered_x(fields)
    groups = _side_by_side(fields, axis) if axis else []
    if axis and len(groups) < 2 and not (yield from serves_most_rows(axis, fields)):
        axis = None
    yield guess(x_column=axis.fields[0].place + 1 if axis else 0)
    yield from note_doubtful_dates(axis, fields)
    if len(groups) < 2:
        return [(yield from _frame(name, fields, axis, lines, options))]
    return (yield from each(_frame(name, group, guess_axis(group), lines, options) for group in groups))


def _guessed(fields: Sequence[FrameColumn], options: ImportOptions) -> Step[Axis | None]:
    """A column that the user calls a series is no x, and neither is one with a coordinate."""
    axis = guess_axis(fields)
    if axis is None or any(f.coordinates or f.place + 1 in (options.series_columns or ()) for f in axis.fields):
        return None
    return (yield from best_of_crossed((yield from unless_one_of_the_series(axis, fields)), fields))


def _counted(start: float | None, step: float | None, rows: int) -> Axis | None:
    x = (start or 0) + (step or 0) * np.arange(rows, dtype=float)
    return Axis("x", x, []) if step and np.isfinite(x[-1]) else None


def _scattered_x(fields: Sequence[FrameColumn]) -> Step[Axis | None]:
    """Take the first of two columns for an unsorted x if sorting by it makes a curve of the second."""
    numbers = [field for field in fields if field.is_number]
    if len(numbers) != 2 or len(numbers[0].values) < 20:
        yield from offer_unused_axis(fields)
        return None
    name, place = numbers[0].label, numbers[0].place + 1
    x, y = (field.values[:10_000] for field in numbers)
    sorts = np.nansum(np.abs(np.diff(y[np.argsort(x)]))) < np.nansum(np.abs(np.diff(y))) / 2
    as_loop = tr("x is the row number, but “{name}” goes there and back, as the x of a loop does.", name=name)
    unsorted = tr("“{name}” is not in order, but was taken as x. It could be a series of its own.", name=name)
    score = POSSIBLE if is_sweep(numbers[0].values) else LIKELY if sorts else -math.inf
    candidates: list[Candidate[Axis | None]] = [
        Candidate(None, 0, offer_row_number(unsorted)),
        Candidate(chosen_axis(fields, place), score, offer_as_x(as_loop, name, place - 1)),
    ]
    if score < -CLOSE:
        yield from offer_unused_axis(fields)
    return (yield from choose(candidates))


def _from_first_time(axis: Axis | None, stated: StatedSampling) -> StatedSampling:
    """Elapsed seconds that were rounded too coarsely still tell where the recording starts."""

    def sampling(place: int) -> EvenAxis | None:
        found = stated(place)
        if (
            not found
            or not axis
            or not axis.fields[0].is_number
            or axis.values.dtype.kind != "f"
            or is_counter(axis.values)
        ):
            return found
        first, last = float(axis.values[0]), float(axis.values[-1])
        is_elapsed = abs(first) < _MAX_ELAPSED_SECONDS and math.isclose(
            last - first, found.step * len(axis.values), rel_tol=0.1
        )
        return replace(found, start=first - found.step * found.left_out) if is_elapsed else found

    return sampling


def _with_stated_x(
    name: str,
    fields: Sequence[FrameColumn],
    axis: Axis | None,
    lines: Indices,
    stated: StatedSampling,
    options: ImportOptions,
) -> Step[Frame]:
    counter = axis if axis and is_counter(axis.values) else None
    frame = yield from _frame(name, fields, counter, lines, options)
    places = [field.place for field in fields if not counter or field not in counter.fields]
    place_of = {id(column.values): place for column, place in zip(frame.columns, places, strict=True)}

    @cache
    def built(sampling: EvenAxis) -> AnyArray:
        counts = frame.series[0].x + (0 if counter else sampling.left_out)
        from_one = counts[0] - sampling.left_out == 1
        x: AnyArray = sampling.start + sampling.step * (counts - from_one)
        return x

    series = []
    for one in frame.series:
        sampling = stated(place_of[id(one.y)])
        if sampling and np.isfinite(built(sampling)[-1]):
            text = mark("x was built from the start ({start}) and the step ({step}) that the file states.")
            yield Note(tr(text, start=f"{sampling.start:g}", step=f"{sampling.step:g}"))
            one = replace(one, x=built(sampling), x_name=f"x ({sampling.unit})" if sampling.unit else "x")
        series.append(one)
    return replace(frame, series=series)


def _side_by_side(fields: Sequence[FrameColumn], axis: Axis) -> list[list[FrameColumn]]:
    """Split where the x column comes again, or where another starts after an empty column."""
    if repeated := _repeated_columns(fields, axis):
        return repeated
    x = axis.fields[0]
    groups: list[list[FrameColumn]] = [[]]
    for field in fields:
        if groups[-1] and field.place > axis.fields[-1].place + 1 and field is not fields[-1]:
            same_kind = field.values.dtype == x.values.dtype and field.clock == x.clock
            namesake = bool(x.name) and _stem(field.name) == _stem(x.name)
            after_gap = field.place > groups[-1][-1].place + 1
            if same_kind and (namesake or (after_gap and _looks_like_x(field))):
                groups.append([])
        groups[-1].append(field)
    return groups


def _repeated_columns(fields: Sequence[FrameColumn], axis: Axis) -> list[list[FrameColumn]]:
    """Split names that come again with another number, as in I(1), V(1), I(2), V(2), if each group has an x."""
    x = axis.fields[0]
    stem = without_numbers(x.name)
    places = [
        place for place, field in enumerate(fields[:_MAX_REPEATED]) if stem and without_numbers(field.name) == stem
    ]
    size = places[1] - places[0] if len(places) > 1 else 0
    if size < 2 or fields.index(x) >= size:
        return []
    starts = [n - places[0] for n in range(places[0], len(fields), size) if without_numbers(fields[n].name) == stem]
    # The last group may lack a column, or be followed by others.
    groups = [list(fields[start:end]) for start, end in pairwise([*starts, len(fields)])]
    if len({tuple(without_numbers(field.name) for field in group[:2]) for group in groups}) > 1:
        return []
    return groups if all(step_pattern(group[places[0]].values).ordered for group in groups) else []


def _looks_like_x(field: FrameColumn) -> bool:
    return field.is_date or is_named_x(field) or (not field.name and is_even(field.values))


def _stem(name: str) -> str:
    return name.partition(" – ")[0]


def _frame(
    name: str, fields: Sequence[FrameColumn], axis: Axis | None, lines: Indices, options: ImportOptions
) -> Step[Frame]:
    others = [field for field in fields if axis is None or field not in axis.fields]
    if axis is None:
        axis = Axis(tr("Row"), np.arange(1.0, len(lines) + 1), [])
    x = axis.values
    if (lost := np.isnan(x)).any():
        text = mark("Rows skipped for having no “{name}” ({count} in all), by line: {lines}.")
        yield from note_lines(text, lines[lost], name=axis.name)
        x, lines = x[~lost], lines[~lost]
        others = [replace(field, values=field.values[~lost]) for field in others]
    others = yield from without_sentinels(others, lines, options)
    wanted = options.series_columns
    signals = [
        field
        for field in others
        if field.values.dtype.kind == "f"
        and (wanted is None or field.place + 1 in wanted)
        and np.count_nonzero(~np.isnan(field.values)) > 1
    ]
    yield TableCells(lines, tuple(f.place for f in axis.fields), tuple(f.place for f in signals))
    series = [
        Series(f.label, x, f.values, axis.name, f.unit, coordinates=f.coordinates, block=f.block) for f in signals
    ]
    return Frame(name, [Column(field.label, field.values) for field in others], series)
