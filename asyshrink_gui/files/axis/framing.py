"""Pairing the signals of a table with their x."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from asyshrink_gui.arrays import AnyArray, Indices
from asyshrink_gui.files.axis.choice import Axis, chosen_axis, guess_axis, is_counter, is_even, is_named_x
from asyshrink_gui.files.axis.stated import Sampling
from asyshrink_gui.files.intake.findings import Findings, line_list
from asyshrink_gui.files.intake.frames import Field, Frame
from asyshrink_gui.files.intake.words import mentions, vocabulary
from asyshrink_gui.files.model import Column, Series
from asyshrink_gui.files.values.sentinels import without_sentinels
from asyshrink_gui.text import tr

_COUNTER_WORDS = vocabulary("sample samples sequence index point points amostra")

# Gives the start and step that the file states for the column at a place.
StatedSampling = Callable[[int], Sampling | None]


def frames_from(
    name: str, fields: Sequence[Field], lines: Indices, stated: StatedSampling, findings: Findings
) -> list[Frame]:
    """Return one table, or several where tables with an x each stand side by side."""
    number = findings.options.x_column
    if number is not None:
        findings.went_by(x_column=number)
        return [_frame(name, fields, chosen_axis(fields, number) if number else None, lines, findings)]
    axis = guess_axis(fields)
    if fields and _yields_to_stated(axis, stated(fields[-1].place)):
        findings.went_by(x_column=axis.fields[0].place + 1 if axis and is_counter(axis.values) else 0)
        return [_with_stated_x(name, fields, axis, lines, stated, findings)]
    axis = axis or _scattered_x(fields, findings)
    findings.went_by(x_column=axis.fields[0].place + 1 if axis else 0)
    _note_doubtful_dates(axis, fields, findings)
    groups = _side_by_side(fields, axis) if axis else []
    if len(groups) < 2:
        return [_frame(name, fields, axis, lines, findings)]
    return [_frame(name, group, guess_axis(group), lines, findings) for group in groups]


def _scattered_x(fields: Sequence[Field], findings: Findings) -> Axis | None:
    """Take the first of two columns for an unsorted x if sorting by it makes a curve of the second."""
    numbers = [field for field in fields if field.is_number]
    if len(numbers) != 2 or len(numbers[0].values) < 20:
        return None
    x, y = (field.values[:10_000] for field in numbers)
    if not np.nansum(np.abs(np.diff(y[np.argsort(x)]))) < np.nansum(np.abs(np.diff(y))) / 2:
        return None
    findings.ask(
        tr("“{name}” is not in order, but was taken as x. It could be a series of its own.", name=numbers[0].label),
        tr("Use the row number as x"),
        x_column=0,
    )
    return chosen_axis(fields, numbers[0].place + 1)


def _note_doubtful_dates(axis: Axis | None, fields: Sequence[Field], findings: Findings) -> None:
    if axis and axis.values.dtype.kind == "M" and len(axis.fields) == 1 and axis.fields[0].is_number:
        findings.note(tr("The numbers in “{name}” were read as dates.", name=axis.fields[0].label))
    elif not axis and fields and fields[0].is_text and re.search(r"\d", fields[0].values[0]):
        findings.note(
            tr("“{name}” could not be read as numbers or dates, so x is the row number.", name=fields[0].label)
        )


def _yields_to_stated(axis: Axis | None, sampling: Sampling | None) -> bool:
    if sampling is None or axis is None:
        return sampling is not None
    if axis.values.dtype.kind == "M" or axis.fields[0].clock:
        return False
    field = axis.fields[0]
    if is_counter(axis.values):
        named_counter = mentions(f"{field.name} {field.unit}", _COUNTER_WORDS)
        return named_counter or (axis.values[0] - sampling.left_out in (0, 1) and not is_named_x(field))
    return not is_named_x(field) and not is_even(axis.values) and bool(field.name)


def _with_stated_x(
    name: str, fields: Sequence[Field], axis: Axis | None, lines: Indices, stated: StatedSampling, findings: Findings
) -> Frame:
    counter = axis if axis and is_counter(axis.values) else None
    frame = _frame(name, fields, counter, lines, findings)
    places = [field.place for field in fields if not counter or field not in counter.fields]
    place_of = {id(column.values): place for column, place in zip(frame.columns, places, strict=True)}

    @cache
    def built(sampling: Sampling) -> AnyArray:
        findings.note(
            tr(
                "x was built from the start ({start}) and the step ({step}) that the file states.",
                start=f"{sampling.start:g}",
                step=f"{sampling.step:g}",
            )
        )
        counts = frame.series[0].x + (0 if counter else sampling.left_out)
        from_one = counts[0] - sampling.left_out == 1
        x: AnyArray = sampling.start + sampling.step * (counts - from_one)
        return x

    series = []
    for one in frame.series:
        sampling = stated(place_of[id(one.y)])
        if sampling and np.isfinite(built(sampling)[-1]):
            one = replace(one, x=built(sampling), x_name=f"x ({sampling.unit})" if sampling.unit else "x")
        series.append(one)
    return replace(frame, series=series)


def _side_by_side(fields: Sequence[Field], axis: Axis) -> list[list[Field]]:
    """Split where the x column comes again, or where another starts after an empty column."""
    x = axis.fields[0]
    groups: list[list[Field]] = [[]]
    for field in fields:
        if groups[-1] and field.place > axis.fields[-1].place + 1 and field is not fields[-1]:
            same_kind = field.values.dtype == x.values.dtype and field.clock == x.clock
            namesake = bool(x.name) and _stem(field.name) == _stem(x.name)
            after_gap = field.place > groups[-1][-1].place + 1
            if same_kind and (namesake or (after_gap and _looks_like_x(field))):
                groups.append([])
        groups[-1].append(field)
    return groups


def _looks_like_x(field: Field) -> bool:
    return field.is_date or is_named_x(field) or (not field.name and is_even(field.values))


def _stem(name: str) -> str:
    return name.partition(" – ")[0]


def _frame(name: str, fields: Sequence[Field], axis: Axis | None, lines: Indices, findings: Findings) -> Frame:
    others = [field for field in fields if axis is None or field not in axis.fields]
    if axis is None:
        axis = Axis(tr("Row"), np.arange(1.0, len(lines) + 1), [])
    x = axis.values
    if (lost := np.isnan(x)).any():
        findings.note(
            tr(
                "Rows skipped for having no “{name}” ({count} in all), by line: {lines}.",
                name=axis.name,
                count=np.count_nonzero(lost),
                lines=line_list(lines[lost]),
            )
        )
        x, lines = x[~lost], lines[~lost]
        others = [replace(field, values=field.values[~lost]) for field in others]
    others = [without_sentinels(field, lines, findings) if field.is_number else field for field in others]
    series = [
        Series(field.label, x, field.values, axis.name, field.unit)
        for field in others
        if field.values.dtype.kind == "f" and np.count_nonzero(~np.isnan(field.values)) > 1
    ]
    return Frame(name, [Column(field.label, field.values) for field in others], series)
