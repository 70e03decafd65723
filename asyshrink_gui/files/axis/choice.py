"""Which column is x."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.axis import calendar
from asyshrink_gui.files.axis.date_numbers import dates_from_numbers
from asyshrink_gui.files.axis.monotonicity import (
    SAMPLE_ROWS,
    SHORTEST_RUN,
    StepPattern,
    is_counter,
    is_monotonic,
    restarts,
    runs_one_way,
    step_pattern,
)
from asyshrink_gui.files.common.candidates import Candidate, best
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary, words
from asyshrink_gui.text import tr

_X_WORDS = vocabulary(
    "time tempo timestamp zeit elapsed second seconds sec secs segundos minutes hours days year ano date "
    "wave wavelength wavelengths wavenumber wavenumbers onda lambda nm shift theta angle frequency frequencia freq "
    "wl wn wavenum ramanshift twotheta energy depth profundidade distance distancia position posicao age"
)
_SURELY_DATES = vocabulary("date timestamp")
_STEP_WORDS = vocabulary("step epoch iteration")
_X_LETTERS = vocabulary("x t s ms")
_MAX_LABELS = 6
_HALF_DAY = 43_200


@dataclass(frozen=True, eq=False)
class Axis:
    name: str
    values: AnyArray  # NaN or NaT where a row has none
    fields: Sequence[FrameColumn]  # the columns that it is made of


def chosen_axis(fields: Sequence[FrameColumn], number: int) -> Axis:
    field = next((field for field in fields if field.place == number - 1), None)
    if field is None or field.is_text:
        raise FileError(tr("Column {number} holds no numbers or dates. Choose another x column.", number=number))
    if field.clock:
        return _clock_axis(field)
    return _date_axis(field, fields) or _plain(field)


def guess_axis(fields: Sequence[FrameColumn]) -> Axis | None:
    """Return None where no column is fit to be x. Dates rank above clock times, and those above numbers."""
    numbers = [field for field in fields if field.is_number and not np.isnan(field.values).all()]
    numeric = _numeric_axis(numbers) if len(numbers) > 1 else None
    if not _is_sure(numeric):
        numeric = _repeated_axis(numbers, numeric) or numeric or _axis_of_rounds(fields, numbers)
    plain = Candidate(_plain(numeric) if numeric else None, 2)
    return best([*_dated(fields, numbers, numeric), *_clocked(fields, numbers, numeric), plain])


def _is_sure(field: FrameColumn | None) -> bool:
    return field is not None and is_named_x(field) and runs_one_way(field.values)


def _dated(
    fields: Sequence[FrameColumn], numbers: list[FrameColumn], numeric: FrameColumn | None
) -> Iterator[Candidate[Axis | None]]:
    # Real dates go before numbers that may be dates. The last numbers are the series, unless they were found to be x.
    columns = [field for field in fields if field.is_date]
    columns += numbers if numeric and numeric is numbers[-1] else numbers[:-1]
    dated = next((axis for field in columns if (axis := _date_axis(field, fields)) and _is_usable(axis)), None)
    if dated is None and (built := calendar.dates_from_parts(fields)):
        is_decimal_year = numeric and numeric not in built[1] and calendar.is_years(numeric.values)
        dated = None if is_decimal_year else _with_time(Axis(tr("Date"), *built), fields)
    if dated is None:
        return
    too_coarse = step_pattern(dated.values).moving < 0.5 and numeric not in dated.fields and _is_sure(numeric)
    yield Candidate(dated, 0 if too_coarse else 4)
    if as_one_word(dated.name) == "walltime":  # a computation logs it beside its own steps
        steps = next((field for field in numbers if mentions(field.name, _STEP_WORDS)), None)
        yield Candidate(_plain(steps) if steps else None, 5 if steps else 0)


def _clocked(
    fields: Sequence[FrameColumn], numbers: list[FrameColumn], numeric: FrameColumn | None
) -> Iterator[Candidate[Axis | None]]:
    for field in fields:
        if field.clock and numbers:
            axis = _clock_axis(field)
            if step_pattern(axis.values).ordered or (field is fields[0] and _is_usable(axis)):
                yield Candidate(axis, 0 if numeric and is_named_x(numeric) and numeric.place < field.place else 3)


def is_named_x(field: FrameColumn) -> bool:
    return is_x_name(field.name) or field.unit.casefold() in ("s", "second", "seconds")


def is_x_name(name: str) -> bool:
    said = words(name)
    by_letter = bool(said) and said[0] in _X_LETTERS and (len(said) == 1 or not said[1].isdigit())
    return by_letter or mentions(name, _X_WORDS)


def _plain(field: FrameColumn) -> Axis:
    unit = field.unit if field.name and field.unit.casefold() not in field.name.casefold().split() else ""
    return Axis(f"{field.name} ({unit})" if unit else field.name or "x", field.values, [field])


def _is_usable(axis: Axis) -> bool:
    return step_pattern(axis.values).moving > 0


def _numeric_axis(numbers: Sequence[FrameColumn]) -> FrameColumn | None:
    steps = {field: step_pattern(field.values) for field in numbers[:50]}
    varying = [field for field in steps if steps[field].moving]
    if not varying:
        return None
    first = varying[0]
    candidates = [Candidate(first if _is_shuffled_x(first, numbers) else None, 0)]
    for field in varying:
        own = steps[field]
        if own.ordered and own.known >= steps[first].known / 2 and _may_be_x(field, first, field is numbers[-1], steps):
            is_named, counts = is_named_x(field), is_counter(field.values)
            score = 1 + 8 * (own.moving > 0.6) + 4 * is_named + 2 * (is_named or not counts) + _is_stepped(field, first)
            candidates.append(Candidate(field, score))
    return best(candidates)


def _may_be_x(field: FrameColumn, first: FrameColumn, is_last: bool, steps: Mapping[FrameColumn, StepPattern]) -> bool:
    """x is the first column that varies, unless the name or the steps of a later one speak for that."""
    if is_named_x(field):
        return field is first or not (is_last and steps[first].ordered and (is_named_x(first) or not steps[field].even))
    if field is first:
        return not is_last and steps[field].moving > 0.2
    # The time after a counter, or the decimal year after the year and the month.
    decimal_year = calendar.is_years(first.values) and np.abs(field.values - first.values).max() <= 1
    follows_counter = steps[field].even and not field.name and is_counter(first.values)
    is_set = _is_stepped(field, first) and (bool(field.name) or not is_last)
    return is_set or (not is_last and bool(decimal_year or follows_counter))


def _is_stepped(field: FrameColumn, first: FrameColumn) -> bool:
    """Tell whether a column is set in equal steps while the first only responds, as a current does to a voltage."""
    if field is first or field.place > first.place + 1 or is_named_x(first) or is_counter(field.values):
        return False
    own, others = (np.abs(np.diff(one.values[:SAMPLE_ROWS])) for one in (field, first))
    # An x with a few gaps, or one that rounding has made uneven, still has one usual step.
    responds = np.mean(np.abs(others - np.median(others)) > np.median(others) / 2) > 0.4
    return len(own) >= SHORTEST_RUN and bool(responds and np.ptp(own) < 1e-3 * own[0])


def _repeated_axis(numbers: Sequence[FrameColumn], found: FrameColumn | None) -> FrameColumn | None:
    """Find an x that starts again for each of several stacked series, after the numbers that label them."""
    for field in numbers[:-1][:_MAX_LABELS]:
        starts = restarts(field.values)
        if not len(starts):
            continue
        # A measured sawtooth also restarts, but does not repeat the very same values.
        same_grid = np.isin(field.values[1:6], field.values[starts[0] : SAMPLE_ROWS]).sum() >= 4
        better_found = found is not None and found is not field and runs_one_way(found.values)
        if is_named_x(field) and (not better_found or (found and is_counter(found.values))):
            return field
        if same_grid and not better_found:
            return field
    return None


def _axis_of_rounds(fields: Sequence[FrameColumn], numbers: Sequence[FrameColumn]) -> FrameColumn | None:
    """Find an x that stands still while the labels of a long table come round, as a cycle does for its wells."""
    labels = [field.values[:SAMPLE_ROWS] for field in fields[:_MAX_LABELS] if field.is_text]
    for field in numbers[:_MAX_LABELS] if labels and len(numbers) > 1 else []:
        x = field.values[:SAMPLE_ROWS]
        size = int(np.argmax(x != x[0]))
        is_stepped = size > 1 and is_monotonic(x[::size]) and np.array_equal(x[::size].repeat(size)[: len(x)], x)
        if is_stepped and any(len(set(own[:size])) > 1 and (own[size:] == own[:-size]).all() for own in labels):
            return field
    return None


def _is_shuffled_x(field: FrameColumn, numbers: Sequence[FrameColumn]) -> bool:
    if field is numbers[-1] or any(words(other.name)[:1] == ["z"] for other in numbers):
        return False  # x, y and z are three signals
    if is_named_x(field):
        return True
    # Sorted, a shuffled grid is even again, with no value twice.
    pattern_of_steps = step_pattern(np.sort(field.values))
    return pattern_of_steps.even and pattern_of_steps.moving == 1 and len(field.values) > 4


def _date_axis(field: FrameColumn, fields: Sequence[FrameColumn]) -> Axis | None:
    dates = field.values if field.is_date else dates_from_numbers(field)
    if dates is None or not (field.is_date or mentions(field.name, _SURELY_DATES) or step_pattern(dates).ordered):
        return None
    return _with_time(Axis(field.name or tr("Date"), dates, [field]), fields)


def _with_time(axis: Axis, fields: Sequence[FrameColumn]) -> Axis:
    """Add the time of day from its own column."""
    sample = axis.values[:SAMPLE_ROWS]
    if not (np.isnat(sample) | (sample.astype("datetime64[D]") == sample)).all():
        return axis
    repeats = step_pattern(axis.values).moving < 0.9
    for field in fields:
        if field not in axis.fields and (seconds := _seconds_of_day(field, axis, repeats)) is not None:
            timed = axis.values + calendar.seconds_as_steps(seconds)
            # "Hour ending" tells a day's rows apart, in order. "Time spent" does not.
            if field.clock or len(words(field.name)) == 1 or (repeats and runs_one_way(timed)):
                return Axis(axis.name, timed, [*axis.fields, field])
    return axis


def _seconds_of_day(field: FrameColumn, days: Axis, days_repeat: bool) -> Floats | None:
    is_named, is_beside = mentions(field.name, calendar.TIME_WORDS), abs(field.place - days.fields[-1].place) == 1
    if field.clock:
        return field.values if days_repeat or (is_beside and (is_named or not field.name)) else None
    if field.is_text and is_beside and days_repeat:
        return calendar.seconds_from_hour_ranges(field.values)
    if not (field.is_number and is_named and is_beside):
        return None
    # Within a single day, a small "time" is more likely a count of seconds.
    is_of_day = _is_usable(days) or np.fmin.reduce(field.values) > 10_000 or mentions(field.name, calendar.HOUR_WORDS)
    return (
        calendar.seconds_from_numbers(field.values) if (days_repeat and is_of_day) or not field.values.any() else None
    )


def _clock_axis(field: FrameColumn) -> Axis:
    """Count seconds on past midnight, and past the end of a clock that shows only minutes or twelve hours."""
    seconds = field.values.copy()
    known = ~np.isnan(seconds)
    if known.any() and (high := seconds[known].max()) <= 2 * _HALF_DAY and seconds[known].min() >= 0:
        shows_twelve = seconds[known].min() >= 3600 and _HALF_DAY <= high < _HALF_DAY + 3600
        period = 3600 if high < 3600 else _HALF_DAY if shows_twelve else 2 * _HALF_DAY
        running = seconds[known]
        running[1:] += period * np.cumsum(np.diff(running) < -period / 2)
        if step_pattern(running).ordered:
            seconds[known] = running
    return Axis(f"{field.name or tr('Time')} (s)", seconds, [field])
