"""Lays rows out on bins. Every distinct x is one bin, so that the noise stays as it was; a gap is empty bins."""

from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.arrays import AnyArray, Floats, Indices, dot
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import as_numbers, is_dated
from asyshrink_gui.text import tr
from asyshrink_gui.units import DAY

_STEP_TOLERANCE = 0.15  # steps may differ from the usual one by this share, as months do
_MIN_JITTER, _MAX_JITTER = 1e-6, 0.45  # in steps
_LONGEST_HOLIDAY = 6  # working days
_LONG_GAP = 12  # usual steps
_NEIGHBOURHOOD = 17  # steps that set the local spacing


def lay_out(x: AnyArray | None, count: int, x_unit: str | None = None) -> Layout:
    return Layout(count) if x is None else replace(_along(x, count), dated=is_dated(x), x_unit=x_unit or "")


def _along(x: AnyArray, count: int) -> Layout:
    notes = []
    if (x[1:] > x[:-1]).all():
        distinct, rank = x, None
    elif (x[1:] < x[:-1]).all():
        distinct, rank = x[::-1], np.arange(count)[::-1]
    else:
        distinct, rank = np.unique(x, return_inverse=True)
        if len(distinct) < count:
            repeats = count - len(distinct)
            notes.append(tr("Rows that repeat an x: {count}. Those with the same x were averaged.", count=repeats))
        if not ((x[1:] >= x[:-1]).all() or (x[1:] <= x[:-1]).all()):
            notes.append(tr("The rows are not in order of x. They were smoothed in order, and keep their places."))
    places = as_numbers(distinct)
    steps = _steps(distinct)
    usual = float(np.median(steps[:: len(steps) // 100_000 + 1]))
    if steps.min() >= usual * (1 - _STEP_TOLERANCE) and steps.max() <= usual * (1 + _STEP_TOLERANCE):
        return Layout(len(distinct), rank, places, jitter=_jitter(steps, usual), notes=tuple(notes))

    spans, drift = _spans_and_drift(steps / usual)
    if drift is not None and np.mean(np.abs(np.log(steps / usual)) > 0.5) > 0.01:
        notes.append(tr("The steps of x are uneven. Each point was smoothed at its real position."))
    if gaps := int((spans > 1).sum()):
        notes.append(tr("Gaps in x: {count}. Their two sides were not treated as neighbours.", count=gaps))
    bins = np.concatenate([[0], np.cumsum(_capped(spans))])
    every, jitter = np.arange(bins[-1] + 1), _jitter(steps, usual, spans, may_wander=drift is None)
    return Layout(
        len(every),
        bins if rank is None else bins[rank],
        np.interp(every, bins, places),
        None if drift is None else np.interp(every, bins, drift * usual),
        None if jitter is None else np.interp(every, bins, jitter),
        bins[1:][spans >= _LONG_GAP],
        tuple(notes),
        uneven=drift is not None or bool(bins[-1] < spans.sum(dtype=float)),
    )


def _steps(x: AnyArray) -> Floats:
    """Return the steps of increasing x. Between daily values, days that never occur do not count."""
    if not is_dated(x):
        return np.diff(x)
    steps = np.diff(as_numbers(x, x[0].astype("datetime64[s]")))
    if steps.min() < DAY * (1 - _STEP_TOLERANCE) or np.median(steps) > DAY * (1 + _STEP_TOLERANCE):
        return steps
    days = x.astype("datetime64[D]")
    per_weekday = np.bincount((days.astype(np.int64) + 3) % 7, minlength=7)
    working = per_weekday > per_weekday.max() / 10
    if working.all():
        return steps
    worked = np.busday_count(days[:-1], days[1:], weekmask=working.tolist())
    return np.where(worked <= _LONGEST_HOLIDAY, 1, worked) * DAY


def _spans_and_drift(steps: Floats) -> tuple[Indices, Floats | None]:
    """Return how many bins each step spans and, off a lattice, each point's drift; all in usual steps."""
    from scipy.ndimage import median_filter, uniform_filter1d

    whole = np.clip(np.round(steps), 1, 1e15)
    if np.mean(np.abs(steps - whole) <= _STEP_TOLERANCE) > 0.95 and steps.min() > 0.5:
        return whole.astype(np.intp), None
    local = median_filter(steps, _NEIGHBOURHOOD, mode="reflect")
    is_gap = steps > _LONG_GAP * local
    spans = np.where(is_gap, np.minimum(steps / local, 1e15), 1).astype(np.intp)
    closed = np.concatenate([[0], np.cumsum(np.where(is_gap, local, steps))])
    reach = min(_NEIGHBOURHOOD, len(closed) - 1)
    even = np.pad(closed, reach, "reflect", reflect_type="odd")
    for _ in range(2):
        even = uniform_filter1d(even, _NEIGHBOURHOOD)
    return spans, even[reach:-reach] - closed


def _jitter(steps: Floats, usual: float, spans: Indices | int = 1, may_wander: bool = True) -> Floats | None:
    """Return how far each point lies beyond its place among even steps, or None where x is even, or not nearly so."""
    if np.ptp(steps / spans) < _MIN_JITTER * usual:
        return None
    excess = steps / (steps.sum() / np.broadcast_to(spans, steps.shape).sum(dtype=float)) - spans
    offsets = np.r_[0, np.cumsum(excess - excess.mean())]
    # Where the rate itself wanders, the even steps follow it, so that no point moves as far as its neighbour.
    window, rows = len(offsets) | 1, np.linspace(-1, 1, len(offsets))
    jitter = offsets - offsets.mean() - rows * dot(offsets, rows) / dot(rows, rows)
    while np.abs(jitter).max() > _MAX_JITTER and window > 1:
        if not may_wander:
            return None
        window = window // 4 | 1
        jitter = offsets - scipy.ndimage.uniform_filter1d(offsets, window)
    return np.asarray(jitter)


def _capped(spans: Indices) -> Indices:
    """Shorten the longest gaps until the empty bins are no more than the full ones."""
    cap = max(len(spans) // 2, 16)
    while cap > 2 and np.minimum(spans, cap).sum() > 2 * len(spans) + 16:
        cap //= 2
    return np.minimum(spans, cap)
