"""Whether a column is monotonic, evenly spaced, restarting or a sweep."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices

SAMPLE_ROWS = 100_000
SHORTEST_RUN = 8  # rows, on average


@dataclass(frozen=True)
class StepPattern:
    ordered: bool = False  # nearly always the same way
    moving: float = 0.0  # the share of steps that are not zero
    even: bool = False
    known: int = 0  # values that are not missing


def step_pattern(values: AnyArray) -> StepPattern:
    sample = values[:SAMPLE_ROWS]
    known = sample[~np.isnan(sample)]
    steps = np.diff(known).astype(float)
    rises, falls = np.count_nonzero(steps > 0), np.count_nonzero(steps < 0)
    if not rises + falls or len(known) < len(sample) / 10:
        return StepPattern()
    usual = np.median(steps[:: 1 + len(steps) // 5000 * 2])
    return StepPattern(
        ordered=bool(min(rises, falls) <= 0.05 * (rises + falls)),
        known=len(known),
        moving=float((rises + falls) / len(steps)),
        even=bool(usual != 0 and np.mean(np.abs(steps - usual) <= 0.2 * abs(usual)) > 0.9),
    )


def is_counter(values: AnyArray) -> bool:
    return values.dtype.kind == "f" and values[0] % 1 == 0 and bool((np.diff(values[:SAMPLE_ROWS]) == 1).all())


def is_even(values: AnyArray) -> bool:
    return step_pattern(values).even


def runs_one_way(values: AnyArray) -> bool:
    pattern_of_steps = step_pattern(values)
    return pattern_of_steps.ordered and pattern_of_steps.moving > 0.9


def is_monotonic(values: AnyArray) -> bool:
    return bool((values[1:] > values[:-1]).all() or (values[1:] < values[:-1]).all())


def as_numbers(values: AnyArray) -> Floats:
    """Return dates as seconds from the first, and numbers as they are."""
    return (values - values[0]) / np.timedelta64(1, "s") if values.dtype.kind == "M" else values


def restarts(values: AnyArray) -> Indices:
    """Return the rows at which a piecewise monotonic column restarts. Empty for any other column."""
    none = np.empty(0, np.intp)
    if len(values) < 2 * SHORTEST_RUN or is_monotonic(values):
        return none
    known = np.flatnonzero(~np.isnan(values))
    if len(known) < 2 * SHORTEST_RUN:
        return none
    x = as_numbers(values if len(known) == len(values) else values[known])
    x = x if np.count_nonzero(x[1:] > x[:-1]) > len(x) / 2 else -x
    starts = np.flatnonzero(x[1:] < x[:-1]) + 1
    if not 0 < len(starts) < len(x) / SHORTEST_RUN or np.count_nonzero(x[1:] > x[:-1]) < 0.8 * len(x):
        return none
    firsts, lasts = np.append(0, starts), np.append(starts, len(x)) - 1
    spans = x[lasts] - x[firsts]
    goes_back = x[lasts[:-1]] - x[starts] >= np.minimum(spans[:-1], np.maximum(spans[1:], spans[:-1] / 2)) / 2
    overlaps = x[lasts[1:]] > x[firsts[:-1]]
    return known[starts] if goes_back.all() and overlaps.all() and (lasts - firsts).min() >= 2 else none


def wraps_as_a_counter(values: AnyArray) -> bool:
    """Tell whether whole numbers count on by one and come round, as the packet numbers of a radio link do."""
    if values.dtype.kind != "f" or not 0 <= values.min() <= 1 or (values[:SAMPLE_ROWS] % 1).any():
        return False
    steps = np.diff(values[:SAMPLE_ROWS])
    return bool((steps < 0).any() and np.mean((steps == 1) | (steps == -np.ptp(values))) > 0.95)


def is_sweep(values: AnyArray) -> bool:
    """Tell whether a column goes there and back in small steps, as the potential of a voltammogram does."""
    if values.dtype.kind != "f" or is_monotonic(values):
        return False
    steps = np.diff(values)
    moves = steps[np.abs(steps) > 0]
    turns = np.count_nonzero(np.diff(np.sign(moves)))
    if not 0 < turns < len(moves) / SHORTEST_RUN:
        return False
    span = np.nanmax(values) - np.nanmin(values)
    return bool(np.abs(moves).max() < span / 4 and min(moves[moves > 0].sum(), -moves[moves < 0].sum()) > span / 4)
