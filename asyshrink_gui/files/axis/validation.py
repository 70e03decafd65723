"""Checks the column that was chosen as x against its own steps and the sampling that the file states."""

import re
from collections.abc import Sequence

import numpy as np

from asyshrink_gui.files.axis.calendar import DATE_WORDS, TIME_WORDS
from asyshrink_gui.files.axis.choice import Axis, chosen_axis, is_named_x
from asyshrink_gui.files.axis.coordinates import SOURCE_WORDS
from asyshrink_gui.files.axis.monotonicity import (
    SAMPLE_ROWS,
    SHORTEST_RUN,
    as_numbers,
    is_counter,
    is_even,
    is_sweep,
    restarts,
    step_pattern,
    wraps_as_a_counter,
)
from asyshrink_gui.files.axis.stated_sampling import EvenAxis
from asyshrink_gui.files.common.findings import Note, Step, attempt, doubt, offer_as_x, offer_row_number
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.common.words import mentions, vocabulary
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.files.values.short_dates import with_short_dates
from asyshrink_gui.text import number, tr

COUNTER_WORDS = vocabulary("sample samples sequence seq index point points amostra packet counter")
_UNITS_OF_TIME = np.array([1e-9, 1e-6, 1e-3, 1, 60, 3600, 86_400])  # in seconds
_RATE_TOLERANCE = 0.05
_MAX_LOST_SHARE = 0.05  # of the rows
_MIN_ROWS = 3
_LIKE_COLUMNS, _COMPARED_ROWS = 3, 10_000
_MAX_OFFERED = 50  # columns that are searched for an x
_MAX_COUNTER_CYCLE = 60
_STAMP = re.compile(r"\d\d?([-/. ])\d\d?\1\d\d|\d\d:\d\d|(?<![\w-])(?:19|20)\d\d(?!\d)")


def validated_axis(
    axis: Axis | None, fields: Sequence[FrameColumn], sampling: EvenAxis | None, options: ImportOptions
) -> Step[tuple[Axis | None, bool]]:
    """Return the column if it is still valid as x, and whether the stated step takes precedence over it."""
    if axis and _is_packet_counter(axis, fields, options):
        if sampling is None:
            yield doubt(
                tr("“{name}” counts up and starts again, so x is the row number.", name=axis.fields[0].label),
                tr("Read each round as a series"),
                split=True,
            )
        return None, sampling is not None
    if sampling is None:
        return axis, False
    if swept := next((field for field in fields[:3] if _is_stepped_sweep(field, sampling)), None):
        return axis or chosen_axis(fields, swept.place + 1), False
    if axis is None or _is_weak_axis(axis, sampling):
        return axis, True
    return axis, _is_time(axis) and sampling.unit == "s" and (yield from _is_arrival_time(axis, sampling))


def unless_one_of_the_series(axis: Axis | None, fields: Sequence[FrameColumn]) -> Step[Axis | None]:
    """Curves that only grow are all in order. The first is no x if it has uneven steps and resembles the next ones."""
    first = axis.fields[0] if axis else None
    others = [field for field in fields[: _LIKE_COLUMNS + 1] if field.is_number and field is not first]
    if first is None or not first.is_number or is_named_x(first) or len(others) < _LIKE_COLUMNS:
        return axis
    x = first.values[:_COMPARED_ROWS]
    apart = np.array([np.fmax.reduce(np.abs(field.values[:_COMPARED_ROWS] - x)) for field in others])
    if not (apart < 0.6 * (np.fmax.reduce(x) - np.fmin.reduce(x))).all() or is_even(x):
        return axis
    text = tr("“{name}” is in order, but resembles the other series, so x is the row number.", name=first.label)
    yield offer_as_x(text, first.label, first.place)
    return None


def serves_most_rows(axis: Axis, fields: Sequence[FrameColumn]) -> Step[bool]:
    """Rows without an x are left out. Where too little would remain, the row number serves better."""
    if not (lost := np.isnan(axis.values)).any():
        return True
    others = [field for field in fields if field.is_number and field not in axis.fields]
    count = np.count_nonzero(np.any([~np.isnan(field.values[lost]) for field in others], axis=0))
    if count > len(lost) / 2 or (count and np.count_nonzero(~lost) < _MIN_ROWS):
        yield offer_as_x(
            tr("Many rows have no “{name}” ({count} in all), so x is the row number.", name=axis.name, count=count),
            axis.name,
            axis.fields[0].place,
        )
        return False
    if count > max(2, _MAX_LOST_SHARE * len(lost)):
        yield offer_row_number(
            tr("Many rows have no “{name}” ({count} in all), and were left out.", name=axis.name, count=count)
        )
    return True


def offer_unused_axis(fields: Sequence[FrameColumn]) -> Step[None]:
    """Where x is the row number, a column that moves on in equal steps may be the x that was missed."""
    numbers = [field for field in fields if field.is_number and not field.coordinates]
    for field in numbers[:_MAX_OFFERED] + numbers[_MAX_OFFERED:][-1:] if len(numbers) > 1 else []:
        steps = step_pattern(field.values)
        if steps.even and steps.ordered and steps.known >= SHORTEST_RUN and not is_counter(field.values):
            text = tr("x is the row number, but “{name}” moves on in equal steps, as an x does.", name=field.label)
            yield offer_as_x(text, field.label, field.place)
            return


def note_doubtful_dates(axis: Axis | None, fields: Sequence[FrameColumn]) -> Step[None]:
    if axis and axis.values.dtype.kind == "M" and len(axis.fields) == 1 and axis.fields[0].is_number:
        yield Note(tr("The numbers in “{name}” were read as dates.", name=axis.fields[0].label))
    elif not axis and fields and fields[0].is_text and re.search(r"\d", (cells := fields[0].values[:50])[0]):
        text = tr("“{name}” could not be read as numbers or dates, so x is the row number.", name=fields[0].label)
        yield Note(text)
        is_dated = mentions(fields[0].name, DATE_WORDS | TIME_WORDS) or all(map(_STAMP.search, cells))
        # Days that only lack their year have a question of their own.
        if is_dated and not attempt(with_short_dates(fields[0].values, ImportOptions())).remarks:
            yield doubt(text)


def _is_packet_counter(axis: Axis, fields: Sequence[FrameColumn], options: ImportOptions) -> bool:
    """Hours of the day also wrap round, and a long cycle beside a label numbers the channels of stacked spectra."""
    field = axis.fields[0]
    if options.split or not wraps_as_a_counter(axis.values) or not len(starts := restarts(axis.values)):
        return False
    numbers = (other for other in fields[:8] if other.is_number)
    labels = [other for other in numbers if np.array_equal(np.flatnonzero(np.diff(other.values)) + 1, starts)]
    is_labelled = any(np.ptp(axis.values) > _MAX_COUNTER_CYCLE or mentions(one.name, SOURCE_WORDS) for one in labels)
    is_named = any(other.is_text and other.values[0] != other.values[starts[0]] for other in fields[:8])
    return not (is_named_x(field) or is_named or is_labelled)


def _is_stepped_sweep(field: FrameColumn, sampling: EvenAxis) -> bool:
    """The stated step is that of a column which turns back, so counting on from it would invent values."""
    if not field.is_number or sampling.unit == "s" or not is_sweep(field.values):
        return False
    return bool(
        np.isclose(np.nanmedian(np.abs(np.diff(field.values))), abs(sampling.step), rtol=_RATE_TOLERANCE, atol=0)
    )


def _is_weak_axis(axis: Axis, sampling: EvenAxis) -> bool:
    field = axis.fields[0]
    if axis.values.dtype.kind == "M" or field.clock:
        return False
    if is_counter(axis.values):
        named_counter = mentions(f"{field.name} {field.unit}", COUNTER_WORDS)
        return named_counter or (axis.values[0] - sampling.left_out in (0, 1) and not is_named_x(field))
    return not is_named_x(field) and not is_even(axis.values) and bool(field.name) and not len(restarts(axis.values))


def _is_time(axis: Axis) -> bool:
    return axis.values.dtype.kind == "M" or axis.fields[0].clock or mentions(axis.name, TIME_WORDS)


def _is_arrival_time(axis: Axis, sampling: EvenAxis) -> Step[bool]:
    """Times that keep the stated rate only on average tell when packets arrived, not when samples were taken."""
    pattern_of_steps = step_pattern(axis.values)
    if not pattern_of_steps.ordered or pattern_of_steps.known < 10:
        return False
    sample = axis.values[:SAMPLE_ROWS]
    steps = np.abs(np.diff(as_numbers(sample[~np.isnan(sample)])))
    in_seconds = axis.values.dtype.kind == "M" or axis.fields[0].clock
    units = np.ones(1) if in_seconds else _UNITS_OF_TIME

    def agrees(step: float) -> bool:
        return bool(np.isclose(step * units, sampling.step, rtol=_RATE_TOLERANCE, atol=0).any())

    if agrees(steps.mean()) and (not pattern_of_steps.even or pattern_of_steps.moving < 0.99):
        yield Note(tr("The times in “{name}” stall and jump, so the stated rate was used instead.", name=axis.name))
        return True
    if not agrees(steps.mean()) and not agrees(float(np.median(steps[steps > 0]))):
        yield doubt(
            tr(
                "The file states a step of {stated} s, but “{name}” moves on by {found}. The column was used.",
                stated=number(sampling.step),
                name=axis.name,
                found=number(float(steps.mean())),
            ),
            tr("Use the stated step"),
            x_start=sampling.start,
            x_step=sampling.step,
        )
    return False
