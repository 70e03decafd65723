"""The kinds of array that the layers pass to one another, and memory for them."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Bools = NDArray[np.bool_]
Indices = NDArray[np.intp]
AnyArray = NDArray[Any]


class Arena:
    """Hands out arrays cut from one large block, which the system maps several times faster than many small ones."""

    def __init__(self, size: int) -> None:
        self._block, self._used = np.empty(size), 0

    def take(self, count: int) -> Floats:
        if self._used + count > len(self._block):
            return np.empty(count)
        self._used += count
        return self._block[self._used - count : self._used]

    def start_over(self) -> None:
        """What was taken may now be overwritten."""
        self._used = 0
