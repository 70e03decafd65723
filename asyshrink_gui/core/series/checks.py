"""Checks of the values and positions that a caller gives."""

import datetime
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.errors import DataError
from asyshrink_gui.text import tr

MIN_POINTS = 8
_MIN_VALUES = 4  # of those points, the rest being missing


def checked_values(y: ArrayLike) -> Floats:
    """Return y as floats, with NaN where a value is missing or masked."""
    try:
        given = np.asanyarray(y)
        if given.dtype.kind in "cmMSU":
            raise TypeError
        values: Floats = np.asarray(np.ma.filled(given.astype(float, copy=False), np.nan))
    except (TypeError, ValueError, OverflowError):
        raise DataError(tr("The series must hold real numbers only.")) from None
    if values.ndim == 2 and 1 in values.shape:
        values = values.ravel()
    if values.ndim != 1:
        raise DataError(
            tr("Give one series, as one row of numbers, not an array of shape {shape}.", shape=values.shape)
        )
    if len(values) < MIN_POINTS:
        raise DataError(
            tr("Too few points: smoothing needs at least 8, and this series has {count}.", count=len(values))
        )
    if not np.isfinite(values).all():
        if (infinite := np.isinf(values)).any():
            raise DataError(tr("Point {row} is infinite. Remove it or leave it empty.", row=int(infinite.argmax()) + 1))
        check_enough_present(int(np.isfinite(values).sum()))
    return values


def check_enough_present(count: int) -> None:
    if count == 0:
        raise DataError(tr("The series has no values: every point is missing."))
    if count < _MIN_VALUES:
        raise DataError(tr("Too few values: all but {count} of the points are missing.", count=count))


def checked_positions(x: ArrayLike, count: int) -> AnyArray:
    """Return x as floats or as datetime64."""
    given: Any = np.asarray(x)
    if given.shape != (count,):
        raise DataError(tr("x has {x_count} values, but the series has {count}.", x_count=given.size, count=count))
    try:
        if isinstance(given[0], datetime.timedelta):
            given = given.astype("timedelta64[us]")
        elif getattr(given[0], "tzinfo", None) is not None:
            given = np.array([moment.astimezone(datetime.UTC).replace(tzinfo=None) for moment in given])
        if given.dtype.kind == "m":
            given = given / np.timedelta64(1, "s")
        elif given.dtype.kind in "OU" and not isinstance(given[0], int | float):
            given = given.astype("datetime64")
        positions: AnyArray = given if given.dtype.kind == "M" else given.astype(float, copy=False)
    except (AttributeError, TypeError, ValueError):
        raise DataError(tr("x must hold numbers or dates.")) from None
    if not (known := np.isfinite(positions)).all():
        raise DataError(tr("x is missing or infinite at point {row}.", row=int(known.argmin()) + 1))
    return positions


def checked_errors(errors: ArrayLike | None, count: int) -> Floats | None:
    """Return a float for each value, with NaN where one is missing or masked."""
    if errors is None:
        return None
    try:
        given = np.asanyarray(errors)
        if given.dtype.kind in "bcmMSU":
            raise TypeError
        found: Floats = np.asarray(np.ma.filled(given.astype(float), np.nan))
    except (TypeError, ValueError, OverflowError):
        raise DataError(tr("The error bars must be numbers, one for each point.")) from None
    found = np.full(count, found) if found.ndim == 0 else np.squeeze(found)
    if found.shape != (count,):
        raise DataError(
            tr("There are {size} error bars, but the series has {count} points.", size=found.size, count=count)
        )
    return found
