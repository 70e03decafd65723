"""Where a series has gaps, and a rough curve with which to bridge them."""

import math

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size, second_differences
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.ends import end_trend
from asyshrink_gui.core.wavelets.transform import Decimated
from asyshrink_gui.progress import Progress, sub_progress

_MAX_EXTRAPOLATED = 8  # samples for which the slope at an end goes on into missing values


class Gaps:
    """Each missing sample, with the observed one on either side. At an end of the series those are the same."""

    def __init__(self, observed: Bools) -> None:
        present, self.missing = np.flatnonzero(observed), np.flatnonzero(~observed)
        following = self.missing - np.arange(len(self.missing))
        self.before, self.after = present.take(following - 1, mode="clip"), present.take(following, mode="clip")
        self._ends = present[: 2 * _MAX_EXTRAPOLATED].copy(), present[: -2 * _MAX_EXTRAPOLATED - 1 : -1].copy()

    def between(self, values: Floats) -> Floats:
        share = (self.missing - self.before) / np.maximum(self.after - self.before, 1)
        line: Floats = values[self.before] + share * (values[self.after] - values[self.before])
        return line

    def bridge(self, values: Floats) -> Floats:
        line = self.between(values)
        for near in self._ends:
            if (beyond := (self.before == near[0]) & (self.after == near[0])).any():
                slope = np.polyfit(near - near[0], values[near], 1)[0]
                line[beyond] += slope * np.clip(self.missing[beyond] - near[0], -_MAX_EXTRAPOLATED, _MAX_EXTRAPOLATED)
        return line


def fill(values: Floats, observed: Bools, progress: Progress, both_ways: bool = False) -> None:
    """Bridge each gap, in place, between the values of a rough smooth, so that no single noisy point spreads."""
    progress(0)
    gaps = Gaps(observed)
    values[gaps.missing] = gaps.bridge(values)
    progress(0)
    values[gaps.missing] = gaps.bridge(rough_smooth(values, rough_sigma(values[observed]), progress, both_ways))


def rough_sigma(measured: Floats) -> float:
    return max(median_size(second_differences(measured)) / MAD_OF_NORMAL, 1e-12)


def rough_smooth(values: Floats, sigma: float, progress: Progress, both_ways: bool = False) -> Floats:
    """A quick garrote at the universal threshold. It depends on the direction of reading, unless both are averaged."""
    if both_ways:
        mean = rough_smooth(values[::-1].copy(), sigma, sub_progress(progress, 0, 0.5))[::-1]
        mean += rough_smooth(values, sigma, sub_progress(progress, 0.5, 1))
        mean /= 2
        return mean
    progress(0)
    trend = end_trend(values, sigma)
    depths = max(min(int(math.log2(len(values))) - 3, 6), 1)
    level = values if trend is None else values - trend
    transform = Decimated(level, find_wavelet("sym4"), depths, False, sub_progress(progress, 0, 0.5))
    limit = 2 * math.log(len(values)) * sigma**2
    noise = (d.values * (limit / np.maximum(d.values**2, limit)) for d in reversed(transform.details))
    removed = transform.synthesise(noise, sub_progress(progress, 0.5, 1))
    progress(1)
    rough: Floats = np.subtract(values, removed, out=removed)
    return rough
