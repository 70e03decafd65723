"""Columns that mean something only together with the one beside them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.axis.calendar import TIME_WORDS, is_years, period_of, seconds_as_steps
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary
from asyshrink_gui.files.values.units import power_between, takes_prefixes
from asyshrink_gui.text import tr

_MORNING, _AFTERNOON = vocabulary("a am"), vocabulary("p pm")
_MILLISECONDS = vocabulary("ms msec millis millisecond milliseconds milissegundos")
_HOUR = 3600


def with_neighbours(fields: Sequence[FrameColumn]) -> Step[list[FrameColumn]]:
    """Complete each column by the next. One that only held a part of the time is left out."""
    completed = list(fields[:1])
    for field in fields[1:]:
        before = completed[-1]
        if timed := _with_half_day(before, field) or _with_milliseconds(before, field):
            completed[-1] = timed
        else:
            completed[-1] = _carried_down(before, field) or (yield from _in_one_unit(before, field)) or before
            completed.append(field)
    return completed


def _later(field: FrameColumn, seconds: AnyArray) -> FrameColumn:
    return replace(field, values=field.values + (seconds_as_steps(seconds) if field.is_date else seconds))


def _with_half_day(time: FrameColumn, half: FrameColumn) -> FrameColumn | None:
    if not half.is_text or time.is_text or as_one_word(half.values[0]) not in _MORNING | _AFTERNOON:
        return None
    spelled = {label: as_one_word(label) for label in set(half.values)}
    # A plain number may be a reading that is taken morning and evening.
    is_time = not time.is_number or (mentions(time.name, TIME_WORDS) and not (time.values % 1).any())
    if not is_time or not set(spelled.values()) <= _MORNING | _AFTERNOON:
        return None
    hour = 1 if time.is_number else _HOUR
    of_day = (
        (time.values - time.values.astype("datetime64[D]")) / np.timedelta64(1, "s") if time.is_date else time.values
    )
    if not hour <= np.fmax.reduce(of_day) < 13 * hour:
        return None
    afternoon = np.array([spelled[label] in _AFTERNOON for label in half.values])
    return _later(time, 12.0 * hour * (afternoon.astype(int) - (of_day >= 12 * hour)))


def _with_milliseconds(time: FrameColumn, part: FrameColumn) -> FrameColumn | None:
    """A delay may be named "ms" too, but it does not put repeated times in order."""
    if not (time.is_date or time.clock) or not part.is_number or as_one_word(part.name) not in _MILLISECONDS:
        return None
    repeats = time.values[1:] == time.values[:-1]
    fits = np.all((part.values >= 0) & (part.values < 1000)) and repeats.any()
    return _later(time, part.values / 1000) if fits and (np.diff(part.values)[repeats] > 0).all() else None


def _carried_down(coarse: FrameColumn, fine: FrameColumn) -> FrameColumn | None:
    """Repeat a year or a date that is written only on the first of its rows, as in merged cells."""
    if coarse.is_text or coarse.clock or np.isnan(coarse.values[0]):
        return None
    known = ~np.isnan(coarse.values)
    if known.mean() > 0.6 or not (fine.clock if coarse.is_date else is_years(coarse.values) and period_of(fine)):
        return None
    if ((fine.values == "") if fine.is_text else np.isnan(fine.values)).any():
        return None  # the table has ended, beside a longer one
    return replace(coarse, values=coarse.values[known][np.cumsum(known) - 1])


def _in_one_unit(number: FrameColumn, unit: FrameColumn) -> Step[FrameColumn | None]:
    """An instrument that changes its range writes V on some rows and mV on others."""
    if not number.is_number or not unit.is_text or not takes_prefixes(wanted := unit.values[0]):
        return None
    powers = {label: power_between(label or wanted, wanted) for label in set(unit.values)}
    if None in powers.values() or not any(powers.values()):
        return None
    yield Note(tr("“{name}” is written in several units, and was converted to {unit}.", name=number.label, unit=wanted))
    power = np.array([powers[label] for label in unit.values], float)
    # Dividing by 1000 rounds better than multiplying by 0.001.
    values = np.where(power < 0, number.values / 10.0**-power, number.values * 10.0**power)
    return replace(number, values=values, unit=wanted)
