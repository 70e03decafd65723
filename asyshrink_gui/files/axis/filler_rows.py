"""Rows that an instrument writes among its readings, but that are none: markers and padding."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Bools, Indices
from asyshrink_gui.files.axis.choice import is_named_x
from asyshrink_gui.files.axis.monotonicity import is_monotonic
from asyshrink_gui.files.common.findings import Step, note_lines
from asyshrink_gui.files.common.frames import FrameColumn
from asyshrink_gui.files.model import ImportOptions
from asyshrink_gui.text import mark

_MIN_READINGS = 4
_MAX_MARKERS = 0.1  # of the rows


def without_filler(
    fields: Sequence[FrameColumn], lines: Indices, options: ImportOptions
) -> Step[tuple[Sequence[FrameColumn], Indices]]:
    """Leave out the rows that alone keep the first column from running one way."""
    values = [field for field in fields if not field.is_text]
    chosen = options.x_column
    x = next((field for field in values if chosen is None or field.place + 1 == chosen), None)
    if x is None or x.is_date or len(values) < 2 or options.x_step:
        return fields, lines
    others = [field for field in values if field is not x and not field.is_date]
    for find, note in (
        (_padding, mark("Rows skipped as padding after the last reading ({count} in all), by line: {lines}.")),
        (_markers, mark("Rows skipped as markers, for their negative x ({count} in all), by line: {lines}.")),
    ):
        if (filler := find(x, others)) is not None:
            yield from note_lines(note, lines[filler])
            return [replace(field, values=field.values[~filler]) for field in fields], lines[~filler]
    return fields, lines


def _padding(x: FrameColumn, others: Sequence[FrameColumn]) -> Bools | None:
    """A run that was stopped early is filled up with rows of zeros, or of a zero and nothing else."""
    if x.values[-1] != 0:
        return None
    idle = x.values == 0
    for field in others:
        idle &= np.isnan(field.values) | (field.values == 0)
    end = len(idle) - int(np.argmin(idle[::-1]))
    if not _MIN_READINGS <= end < len(idle) or not is_monotonic(x.values[:end]):
        return None
    step = abs(x.values[end - 1] - x.values[end - 2])
    if is_monotonic(x.values[: end + 1]) and abs(x.values[end - 1]) < 3 * step:
        return None  # x has simply come down to zero
    return np.arange(len(idle)) >= end


def _markers(x: FrameColumn, others: Sequence[FrameColumn]) -> Bools | None:
    """Events are logged as rows whose time is a negative code."""
    marked = x.values < 0
    if not 0 < np.count_nonzero(marked) <= _MAX_MARKERS * len(marked) or (x.values[marked] % 1).any():
        return None
    rest = x.values[~marked]
    if (rest[1:] < rest[:-1]).any() or np.mean(rest[1:] > rest[:-1]) < 0.9:
        return None
    out_of_order = marked[np.argmin(marked) :].any()
    # At the very top, a negative time may be a reading before the start. It would have decimals like the rest.
    all_codes = all(not (field.values[marked] % 1).any() for field in others) and is_named_x(x)
    has_decimals = (rest[:100] % 1).any() and any((field.values[~marked][:100] % 1).any() for field in others)
    return marked if out_of_order or (all_codes and has_decimals) else None
