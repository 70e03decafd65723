"""Positions as plain numbers, and the rows that lie in a range of them."""

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats, Indices
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr

Bound = float | str  # a number, or an ISO date or time
_ROUNDING = 1e-15


def is_dated(x: AnyArray) -> bool:
    return x.dtype.kind == "M"


def as_numbers(x: AnyArray, origin: np.datetime64 | None = None) -> Floats:
    """Return numbers as they are, and dates as seconds from `origin`, by default the start of 1970."""
    if not is_dated(x):
        return x
    if np.datetime_data(x.dtype)[0] in ("Y", "M"):
        x = x.astype("datetime64[D]")
    seconds: Floats = (x - (np.datetime64(0, "s") if origin is None else origin)) / np.timedelta64(1, "s")
    return seconds


def as_dates(seconds: Floats) -> AnyArray:
    """Undo `as_numbers`, to the millisecond."""
    return np.round(np.asarray(seconds) * 1000).astype(np.int64).astype("datetime64[ms]")


def rows_in_range(x: AnyArray, ends: tuple[Bound, Bound]) -> Indices:
    """Return the rows between two ends, both included. A last day counts to its end."""
    first, last = ends
    if isinstance(first, str) and isinstance(last, str) and is_dated(x):
        return np.flatnonzero((x >= np.datetime64(first)) & (x < np.datetime64(last) + 1))
    if isinstance(first, str) or is_dated(x):
        raise SettingsError(tr("A range must be dates for a dated series, and numbers otherwise."))
    # An end of 0.3 is meant to include an x of 3 × 0.1, which is larger in its last bit.
    low, high = float(first) - _ROUNDING * abs(float(first)), float(last) + _ROUNDING * abs(float(last))
    return np.flatnonzero((x >= low) & (x <= high))
