"""Derivatives of a smoothed curve, without the ripples that the noise left in it.

The curve is split into bands of frequency. Each adds its derivative only where it stands above that band's noise,
so that the result is sharp at a peak and calm beside it.
"""

import math
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.whittaker import stiffness_for, whittaker
from asyshrink_gui.progress import Progress

_ORDER = 3  # of the penalty; it leaves parabolas alone, up to the ends
_MIN_PERIOD, _MAX_PERIOD = 3.0, 24.0  # periods, in points; beyond the second the grid is thinned
_MIN_POWER_RATIO = (1.5, 2.5)  # for each derivative, the power of a band over its noise's below which it is dropped
_MIN_POINTS = 8
_MAX_POINTS = 4  # of an even grid, for each uneven point


class ResidualNoise(NamedTuple):
    """What may be left of the noise in a curve."""

    deviation: Floats  # of the noise at each point
    spectrum: Floats  # its power, from frequency 0 to half the rate
    rounding: float = 0.0  # the deviation of what rounding adds, which can gather at any one frequency


def slopes(x: Floats, curve: Floats, residual: ResidualNoise, order: int, progress: Progress) -> list[Floats]:
    """Return the derivatives up to `order` along increasing x."""
    count, extent = len(x), float(x[-1] - x[0])
    if count < _MIN_POINTS:
        fit = np.polynomial.Polynomial.fit(x - x[0], curve, min(count - 1, 2), domain=(0, extent or 1))
        return [fit.deriv(k)(x - x[0]) if count > k else np.full(count, np.nan) for k in range(1, order + 1)]
    size = float(max(np.ptp(curve), residual.deviation.max(), residual.rounding)) or 1.0
    share, curve = (x - x[0]) / extent, (curve - curve[0]) / size
    residual = ResidualNoise(residual.deviation / size, residual.spectrum, residual.rounding / size)
    if np.abs(share * (count - 1) - np.arange(count)).max() < 1e-3:
        found = _on_even_steps(curve, residual, order, progress)
    else:
        found = _on_uneven_steps(share, curve, residual, order, progress)
    return [each * (size / extent) / extent**k for k, each in enumerate(found)]


def _on_uneven_steps(share: Floats, curve: Floats, residual: ResidualNoise, order: int, progress: Progress) -> Floats:
    """Go to an even grid, on a logarithmic axis if the detail crowds at one end, and come back by the chain rule."""
    from scipy.interpolate import Akima1DInterpolator, CubicSpline
    from scipy.ndimage import uniform_filter1d

    middle = float(np.median(share))
    grid = np.linspace(0, 1, len(share))
    lost = curve - np.interp(share, grid, np.interp(grid, share, curve))
    if abs(middle - 0.5) < 0.15 or (np.abs(lost) < 2 * residual.deviation).all():
        axis, stretch, bend = share, np.ones(len(share)), np.zeros(len(share))
    else:
        crowding = (1 - 2 * middle) / middle**2
        axis = np.log1p(crowding * share) / math.log1p(crowding)
        stretch = crowding / (1 + crowding * share) / math.log1p(crowding)
        bend = -stretch * crowding / (1 + crowding * share)
    steps = uniform_filter1d(np.gradient(axis), 9)
    grid = np.linspace(0, axis[-1], round(min(1 / np.quantile(steps, 0.1), _MAX_POINTS * len(axis))) + _MIN_POINTS)
    distinct = np.diff(axis, prepend=-1) > 0
    even = Akima1DInterpolator(axis[distinct], curve[distinct], method="makima")(grid)
    deviation = np.interp(grid, axis, residual.deviation * np.sqrt(steps / grid[1]))
    found: Floats = _on_even_steps(even, residual._replace(deviation=deviation), order, progress)
    found = CubicSpline(grid, found, axis=1)(axis)
    if order == 2:
        found[1] = found[1] * stretch**2 + found[0] * bend
    found[0] *= stretch
    return found


def _on_even_steps(curve: Floats, residual: ResidualNoise, order: int, progress: Progress) -> Floats:
    """Return the derivatives, one in each row, along an axis that runs from 0 to 1."""
    from scipy.interpolate import CubicSpline
    from scipy.ndimage import gaussian_filter1d

    total, variance, spectrum = len(curve), residual.deviation**2, residual.spectrum
    frequencies = np.geomspace(0.1 / total, 0.5, 400)
    noise = np.interp(frequencies, np.linspace(0, 0.5, len(spectrum)), spectrum) * 2 * np.gradient(frequencies)
    passed, period, gain = np.ones(len(frequencies)), _MIN_PERIOD, np.zeros(total)
    found, settled, finer = np.zeros((order, total)), np.zeros(total), []
    while period < 1.5 * len(curve):
        progress(1 - len(curve) / total)
        spacing, stiffness = (total - 1) / (len(curve) - 1), stiffness_for(period, _ORDER)
        slower = whittaker(curve, stiffness, order=_ORDER)
        response = 1 / (1 + stiffness * (2 * np.sin(np.pi * np.minimum(frequencies * spacing, 0.5))) ** (2 * _ORDER))
        band, threshold = (
            curve - slower,
            _MIN_POWER_RATIO[order - 1] * float(noise @ (passed * (1 - response)) ** 2) * variance,
        )
        threshold += residual.rounding**2 / 4
        power = np.maximum(gaussian_filter1d(band * band, period / 2), 1e-100)
        # Whatever is sharp at one scale is real at the next.
        gain = np.maximum(gain, 1 - np.minimum(threshold / power, 1) ** 2)
        # The sum of the kept bands, written so that no large terms have to cancel.
        found += (gain - settled) * _differentiated(curve, order)
        curve, settled, passed, period = slower, gain, passed * response, period * 2**0.5
        if period > _MAX_PERIOD and len(curve) > 4 * _MIN_POINTS:
            finer.append((found, settled))
            old, new = np.linspace(0, 1, len(curve)), np.linspace(0, 1, len(curve) // 2 + 1)
            curve, gain = CubicSpline(old, curve)(new), np.interp(new, old, gain)
            variance = np.interp(new, old, gaussian_filter1d(variance, 1))
            found, settled = np.zeros((order, len(new))), np.zeros(len(new))
            period *= (len(new) - 1) / (len(old) - 1)
    found += (1 - settled) * _differentiated(curve, order)
    for sharp, settled in reversed(finer):
        calm = CubicSpline(np.linspace(0, 1, found.shape[1]), found, axis=1)(np.linspace(0, 1, len(settled)))
        found = sharp + (1 - settled) * calm
    return found


def _differentiated(values: Floats, order: int) -> Floats:
    """By the polynomial through each five points."""
    from scipy.signal import savgol_filter

    return np.array([savgol_filter(values, 5, 4, k, 1 / (len(values) - 1)) for k in range(1, order + 1)])
