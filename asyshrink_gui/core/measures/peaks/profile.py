"""A series above its baseline, bin by bin, with its peaks pointing up."""

import math
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats


@dataclass(frozen=True, eq=False)
class Profile:
    data: Floats  # the curve stands in where a value is missing
    curve: Floats
    noise: Floats  # its standard deviation
    autocorrelation: Floats  # of the noise, from lag 0
    baseline_errors: Floats

    def error_of(self, weights: Floats, start: int) -> float:
        """Return the standard error of a weighted sum of the data from the bin `start` on."""
        scaled = weights * self.noise[start : start + len(weights)]
        if len(self.autocorrelation) == 1:
            return math.sqrt(scaled @ scaled)
        lags = min(len(self.autocorrelation), len(scaled))
        products = np.fft.irfft(np.abs(np.fft.rfft(scaled, len(scaled) + lags)) ** 2, len(scaled) + lags)[:lags]
        return math.sqrt(max(2 * products @ self.autocorrelation[:lags] - products[0], 1e-6 * products[0]))
