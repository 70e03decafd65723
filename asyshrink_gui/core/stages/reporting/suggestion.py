"""Offers to read zeros as days without a report, or as non-detects."""

import math
from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise.level import widened
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.excerpts import middle_bins
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.reporting.stage import report_lengths
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_MAX_BINS = 2**14
_MIN_ZEROS = 3
_NEIGHBOURS = 9  # reports, whose median is the usual size of one
_MIN_CATCH_UP = 0.6  # of the days without a report, the share that the next report must make up for
_MIN_RANGE = 100.0  # the largest value over the smallest that was detected
_MAX_NEAR_LIMIT = 0.35  # where the neighbours of a non-detect lie in that range, on a logarithmic scale


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if (
        settings.scale != "linear"
        or settings.catch_up
        or settings.detection_limit
        or curve.record(Order).followed != "x"
    ):
        return
    values = middle_bins(curve.layout, curve.used_data(), _MAX_BINS)
    reports, days = report_lengths(values)
    if len(reports) < 2 * _NEIGHBOURS or np.fmin.reduce(values) < 0:
        return
    sizes = values[reports]
    if np.sum(days > 1) >= _MIN_ZEROS and _catches_up(sizes, days):
        yield Offer(tr("Spread each report over the dates without one"), {"catch_up": True}, 0.95)
    elif np.sum(values == 0) >= _MIN_ZEROS and _are_non_detects(values, sizes):
        limit = float(np.min(curve.data, where=curve.data > 0, initial=np.inf))
        yield Offer(
            tr("Zeros are non-detects: smooth the logarithms"), {"scale": "log", "detection_limit": limit}, 0.92
        )


def _catches_up(sizes: Floats, days: Indices) -> bool:
    """Whether a report grows with the days that it stands for, so that the daily means vary far less."""
    from scipy.ndimage import median_filter

    logs, late = np.log(sizes), np.log(days)
    excess, expected = (each - median_filter(each, _NEIGHBOURS, mode="mirror") for each in (logs, late))
    if not expected.any():
        return False
    slope = float(excess @ expected / (expected @ expected))
    error = np.std(excess - slope * expected) / math.sqrt(expected @ expected)
    return bool(slope > max(_MIN_CATCH_UP, 4 * error))


def _are_non_detects(values: Floats, sizes: Floats) -> bool:
    """Whether the values span decades, come down to the zeros, and stop short of them by more than a last digit."""
    lowest, highest = float(sizes.min()), float(sizes.max())
    levels = np.unique(sizes)
    if highest / _MIN_RANGE < lowest or np.diff(levels).min() > lowest / 3:
        return False
    beside = values[widened(values == 0, 1) & (values > 0)]
    return len(beside) > 0 and bool(np.median(np.log(beside / lowest)) < _MAX_NEAR_LIMIT * math.log(highest / lowest))
