"""The standard error of a slope, from that of the curve.

A curve whose error is small beside the noise is an average of many points, so its error changes slowly and its slope is
sure. At each point we find the low-pass filter that would leave the curve's error, and ask what error it leaves in the
slope. For a filter with the gain H and noise with the spectrum S, the posterior variance of the curve is the integral
of H S, and that of its slope the integral of H S (2πf)².

The result errs on the wide side, most where the true curve is simple: it allows for bends that the noise could hide.
"""

import math

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.series.low_pass import low_pass_gain

# In cycles per point.
_FREQUENCIES, _CUTOFFS = np.geomspace(1e-7, 0.5, 400), np.geomspace(1e-6, 2, 200)
# The filter is a Whittaker smoother of this order, like those with which the slope itself is found.
_ORDER = 3
_SPECTRUM_POINTS = 8192


def slope_error(deviation: Floats, noise: NoiseModel, span: float | None, faster_than: float | None) -> Floats:
    """Return the error per step of a curve on even steps. `span` and `faster_than` are the settings, in steps."""
    spectrum = noise.spectrum(_SPECTRUM_POINTS)
    power = np.interp(_FREQUENCIES, np.linspace(0, 0.5, len(spectrum)), spectrum) * 2 * np.gradient(_FREQUENCIES)
    gains = 1 / (1 + (_FREQUENCIES / _CUTOFFS[:, None]) ** (2 * _ORDER))
    kept = 1 if faster_than is None else low_pass_gain(_FREQUENCIES * faster_than) ** 2
    of_curve = gains @ power  # for each cut-off, the curve's variance over that of the noise
    size = noise.sigma * (1 if noise.profile is None else noise.profile)
    with np.errstate(divide="ignore", invalid="ignore"):
        found = 2 * np.log(np.where(deviation > 0, deviation / size, 1))
    of_slope = gains @ (power * kept * (2 * np.pi * _FREQUENCIES) ** 2)
    error: Floats = deviation * np.exp(np.interp(found, np.log(of_curve), np.log(of_slope / of_curve)) / 2)
    # The slope of a mean over a span is the difference between the span's two ends, over its length.
    return error if span is None else np.minimum(error, math.sqrt(2) * deviation / span)


def slope_frequency(curve: Floats) -> float:
    """Return the root mean square frequency of the curve's slope, in radians per step."""
    steps = np.diff(curve / np.nanmax(np.abs(curve)))
    return math.sqrt(np.nansum(np.square(np.diff(steps))) / (np.nansum(np.square(steps)) or 1))
