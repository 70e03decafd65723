"""Checks of the options that hold ranges or lists of x."""

import contextlib
import datetime
import math
from numbers import Real

import numpy as np

from asyshrink_gui.core.series.positions import Bound
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr

Range = tuple[Bound, Bound]


def checked_places(name: str, places: object) -> tuple[float, ...]:
    if isinstance(places, list | tuple | np.ndarray) and all(
        isinstance(each, Real) and math.isfinite(each) for each in places
    ):
        return tuple(sorted(map(float, places)))
    raise SettingsError(tr("“{name}” must be a list of values of x.", name=name))


def checked_ranges(name: str, ranges: object) -> tuple[Range, ...]:
    if isinstance(ranges, np.ndarray):
        ranges = ranges.tolist()
    if isinstance(ranges, list | tuple):
        with contextlib.suppress(SettingsError):
            return tuple(checked_range(name, ends) for ends in ranges)
    raise SettingsError(
        tr("“{name}” must be a list of ranges of x, each two numbers or two dates, such as [[10, 20]].", name=name)
    )


def checked_range(name: str, ends: object) -> Range:
    if isinstance(ends, list | tuple) and len(ends) == 2:
        if all(isinstance(end, Real) and math.isfinite(end) for end in ends):
            return float(min(ends)), float(max(ends))
        if all(isinstance(end, str | datetime.date | np.datetime64) for end in ends):
            with contextlib.suppress(ValueError):
                first, last = sorted(np.datetime64(end) for end in ends)
                if not (np.isnat(first) or np.isnat(last)):
                    return str(first), str(last)
    raise SettingsError(tr("“{name}” must be two numbers, or two dates such as 2021-01-29.", name=name))


def checked_points(name: str, points: object) -> tuple[tuple[float, float], ...]:
    with contextlib.suppress(TypeError, ValueError):
        pairs = np.array(points, float)
        if pairs.size == 0 or (pairs.ndim == 2 and pairs.shape[1] == 2 and np.isfinite(pairs).all()):
            return tuple(sorted((x, y) for x, y in pairs.reshape(-1, 2).tolist()))
    raise SettingsError(tr("“{name}” must be a list of points, each an x and a y, such as [[10, 0.5]].", name=name))
