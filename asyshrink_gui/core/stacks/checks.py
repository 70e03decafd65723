"""Checks of the matrix and the coordinates that a caller gives."""

import numpy as np
from numpy.typing import ArrayLike

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.errors import DataError
from asyshrink_gui.text import tr

MAX_SERIES, MAX_VALUES = 50_000, 25_000_000  # the largest stack takes about 3 GB of memory


def check_size(count: int, length: int) -> None:
    if count > MAX_SERIES or count * length > MAX_VALUES:
        raise DataError(
            tr(
                "A stack holds at most 50,000 series and 25 million values, but this one has {count} series of "
                "{length} points. Take fewer series at a time.",
                count=count,
                length=length,
            )
        )


def checked_matrix(values: ArrayLike) -> Floats:
    """Return the values as floats, with NaN where one is missing or masked."""
    try:
        given = np.asanyarray(values)
        if given.dtype.kind in "cmMSU":
            raise TypeError
        if given.ndim == 2:
            check_size(*given.shape)
        matrix: Floats = np.asarray(np.ma.filled(given.astype(float, copy=False), np.nan))
    except DataError:
        raise
    except (TypeError, ValueError, OverflowError):
        raise DataError(tr("A stack must hold real numbers only, and as many in each series.")) from None
    if matrix.ndim != 2 or not matrix.size:
        raise DataError(
            tr("Give a stack as a matrix with a series in each row, not of shape {shape}.", shape=matrix.shape)
        )
    return matrix


def checked_coordinates(coordinates: ArrayLike | None, count: int) -> Floats | None:
    """Return a row of one or two numbers for each series, with NaN where it has no place."""
    if coordinates is None:
        return None
    try:
        given = np.asarray(coordinates)
        if given.dtype.kind in "OU" and not isinstance(given.flat[0], int | float):
            given = given.astype("datetime64")
        if given.dtype.kind == "M":
            given = np.where(np.isnat(given), np.nan, as_numbers(given))
        numbers = given / np.timedelta64(1, "s") if given.dtype.kind == "m" else given.astype(float)
    except (TypeError, ValueError, IndexError):
        raise DataError(tr("The coordinates must be numbers or dates.")) from None
    if numbers.shape not in ((count,), (count, 1), (count, 2)):
        raise DataError(
            tr(
                "Give one coordinate for each of the {count} series, or two for a map, not an array of shape {shape}.",
                count=count,
                shape=numbers.shape,
            )
        )
    numbers = np.where(np.isfinite(numbers), numbers, np.nan).reshape(count, -1)
    is_moving = np.fmax.reduce(numbers) > np.fmin.reduce(numbers)  # a map of one line is an order
    return numbers[:, is_moving] if is_moving.any() else None
