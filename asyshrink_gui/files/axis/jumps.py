"""Jumps between successive values, which show that a reading has joined what does not belong together."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN

MAX_LEADING = 3  # numbers before a series, such as its class or its place on a map
STANDARD_ERRORS = 4  # by which one order of the values must be the smoother
_STEPS_COMPARED = 15
_USUAL_JUMP = 3  # times the largest later step; a signal that dies away quickly starts so


def times_smoother(steps: Floats, others: Floats, values: Floats) -> float:
    """Compare each value's step from its predecessor in two readings. Return 1 unless `steps` are clearly smaller.

    No step counts as smaller than the rounding of the values. A sensor that flickers between two neighbouring
    levels would otherwise pass for two perfectly steady series.
    """
    known = np.isfinite(steps + others)
    steps, others, levels = np.abs(steps[known]), np.abs(others[known]), np.unique(values[np.isfinite(values)])
    gains = others - steps
    if (
        len(gains) < SHORTEST_RUN - 1
        or not steps.any()
        or gains.mean() <= STANDARD_ERRORS * gains.std() / len(gains) ** 0.5
    ):
        return 1.0
    return float(others.mean() / max(steps.mean(), np.diff(levels).min()))


def opening_jumps(series: Floats) -> list[float]:
    """Return the points that speak for leaving out the first one, two or three values of each row.

    Header rows and leading cells show alike: by a step that is far larger than any after it. Several series that
    jump at the same place prove much more than one.
    """
    if series.shape[1] < SHORTEST_RUN:
        return [0.0] * MAX_LEADING
    series = np.nan_to_num(series)
    spans = np.ptp(series[:, MAX_LEADING:], axis=1, keepdims=True)
    varying = spans[:, 0] > 0
    if not varying.any():
        return [0.0] * MAX_LEADING
    steps = np.median(np.abs(np.diff(series[varying, : _STEPS_COMPARED + 1])) / spans[varying], axis=0)
    # A series may start with a level stretch, so later steps count as at least a hundredth of its span.
    ratios = [steps[place] / max(0.01, steps[place + 1 :].max()) for place in range(MAX_LEADING)]
    weight = 2 / 3 * min(int(varying.sum()), 4) ** 2
    return [float(weight * np.log10(max(1, ratio / _USUAL_JUMP))) for ratio in ratios]
