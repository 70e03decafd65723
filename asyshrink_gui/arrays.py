"""The kinds of array that the layers pass to one another, and two helpers for long ones."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Bools = NDArray[np.bool_]
Indices = NDArray[np.intp]
AnyArray = NDArray[Any]


def dot(first: AnyArray, second: AnyArray) -> float:
    """Like `@`, which on long arrays wakes BLAS's threads. Those keep every core busy long after they are done."""
    return float(np.einsum("i,i", first, second))


def middle_of(count: int, most: int) -> slice:
    """Return the middle of so many items: at most `most`, or one more, so that as many are left out at each end."""
    start = max(count - most, 0) // 2
    return slice(start, count - start)
