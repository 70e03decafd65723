"""One format for all the numbers of a column or an axis."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLocale

_SAMPLE = 500
_PLAIN = (1e-4, 1e9)  # the largest of numbers that are written without an exponent
_EXTRA_DIGITS = 3  # at most, for small numbers beside a large one


def shared_format(values: ArrayLike, digits: int) -> Callable[[float], str]:
    """Return a format with as few decimals as the values need, and at most so many digits in the largest."""
    given = np.asarray(values, float)
    sizes = np.abs(np.concatenate([given[:_SAMPLE], given[:: len(given) // _SAMPLE + 1]]))
    sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
    largest, usual = (float(sizes.max()), float(np.median(sizes))) if len(sizes) else (1.0, 1.0)
    power = math.floor(math.log10(largest))
    exponent = 0 if _PLAIN[0] <= largest < _PLAIN[1] else max(power, -300)
    finest = min(power - digits + 1, max(math.floor(math.log10(usual)) - 1, power - digits + 1 - _EXTRA_DIGITS))
    most, scaled = max(exponent - finest, 0), sizes / 10.0**exponent
    needed = (count for count in range(most) if np.all(np.abs(scaled - scaled.round(count)) < 10.0**-most / 2))
    decimals, mark = next(needed, most), QLocale().decimalPoint()

    def written(value: float) -> str:
        text = format(value / 10.0**exponent, f"z.{decimals}f").replace(".", mark)
        return f"{text}e{exponent}" if exponent and math.isfinite(value) else text

    return written
