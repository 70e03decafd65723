"""Derivatives of a smoothed curve, without the ripples that the noise left in it.

The curve is split into bands of frequency. Each adds its derivative only where it stands above that band's noise,
so that the result is sharp at a peak and calm beside it.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.polynomial import polynomial

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.whittaker import stiffness_for, whittaker
from asyshrink_gui.progress import Progress

# The bands are split by Whittaker smoothers of this order, which leave a parabola alone up to the ends.
_ORDER = 3
# The first band starts at this period, in points. Beyond the longest period the grid is thinned, to save time.
_MIN_PERIOD, _MAX_PERIOD = 3.0, 24.0
# A band is dropped where its power is less than this many times its noise's: for the first and the second derivative.
_MIN_POWER_RATIO = (1.5, 2.5)
# A shorter piece gets the slopes of one parabola.
_MIN_POINTS = 8
# An even grid that stands for uneven points has at most this many points for each of them.
_MAX_REFINEMENT = 4
# Steps are nearly even while the longest is less than this many times the shortest.
_MAX_STEP_RATIO = 5
# Pieces of one length are handled in one call. With more lengths than this, they are cut into a few standard lengths.
_MAX_LENGTHS = 8
# [derivative, point, value]: what takes five values to the first and second derivative of their quartic at each.
_FIVE_POINT_WEIGHTS = np.array(
    [
        polynomial.polyval(
            np.arange(-2.0, 3), polynomial.polyder(polynomial.polyfit(np.arange(-2.0, 3), np.eye(5), 4), k)
        ).T
        for k in (1, 2)
    ]
)


class ResidualNoise(NamedTuple):
    """What may be left of the noise in a curve."""

    deviation: Floats  # of the noise at each point
    spectrum: Floats  # its power, from frequency 0 to half the rate
    rounding: Floats | float = 0.0  # the deviation of what rounding adds, which can gather at any one frequency


def slopes(
    x: Floats, curve: Floats, residual: ResidualNoise, pieces: Sequence[Indices], order: int, progress: Progress
) -> Floats:
    """Return the derivatives up to `order`, one in each row, and NaN outside the pieces.

    Each piece lists points in the order of increasing x, and is differentiated by itself. A point that two pieces share
    takes the later one's value.
    """
    is_even = [len(piece) > 1 and _is_even(x[piece]) for piece in pieces]
    even = iter(_of_even_pieces(curve, residual, list(itertools.compress(pieces, is_even)), order, progress))
    found = np.full((order, len(x)), np.nan)
    for piece, has_even_steps in zip(pieces, is_even, strict=True):
        if len(piece) < 2:
            continue
        extent = float(x[piece[-1]] - x[piece[0]])
        share = (x[piece] - x[piece[0]]) / extent
        if has_even_steps:
            derivatives = next(even)
        elif len(piece) < _MIN_POINTS:
            derivatives = _of_a_parabola(share, curve[piece], order)
        else:
            values, noise, size = _normalised(curve, residual, piece[:, None])
            derivatives = size * _on_uneven_steps(share, values[:, 0], noise, order, progress)
        for index, derivative in enumerate(derivatives):
            found[index, piece] = derivative / extent / extent**index
    return found


def _is_even(x: Floats) -> bool:
    return bool(np.abs((x - x[0]) * ((len(x) - 1) / (x[-1] - x[0])) - np.arange(len(x))).max() < 1e-3)


def _normalised(curve: Floats, residual: ResidualNoise, points: Indices) -> tuple[Floats, ResidualNoise, Floats]:
    """Return each column of points scaled to about 1, its noise on that scale, and the factor that takes it back."""
    values, deviation = curve[points], residual.deviation[points]
    size = np.maximum(np.maximum(np.ptp(values, axis=0), deviation.max(axis=0)), residual.rounding)
    size[size == 0] = 1
    return (
        (values - values[0]) / size,
        ResidualNoise(deviation / size, residual.spectrum, residual.rounding / size),
        size,
    )


def _of_even_pieces(
    curve: Floats, residual: ResidualNoise, pieces: list[Indices], order: int, progress: Progress
) -> Iterator[Floats]:
    """Yield each piece's derivatives along an axis that runs from 0 to 1."""
    lengths = {len(piece) for piece in pieces}
    window = {length: length if len(lengths) <= _MAX_LENGTHS else _standard_length(length) for length in lengths}
    parts: dict[int, list[Indices]] = {}
    for piece in pieces:
        length = window[len(piece)]
        parts.setdefault(length, []).extend([piece] if length == len(piece) else [piece[:length], piece[-length:]])
    results = {}
    for length, alike in parts.items():
        values, noise, size = _normalised(curve, residual, np.transpose(alike))
        if length < _MIN_POINTS:
            found = _of_a_parabola(np.linspace(0, 1, length), values, order)
        else:
            found = _on_even_steps(values, noise, order, progress)
        results[length] = iter(np.moveaxis(size * found, -1, 0))
    for piece in pieces:
        count, length = len(piece), window[len(piece)]
        head = next(results[length])
        if length == count:
            yield head
            continue
        # The two parts overlap by more than half their length, and one fades into the other.
        tail, fade = next(results[length]), np.minimum(np.arange(1, length + 1) / (2 * length - count + 1), 1)
        joined = np.zeros((order, count))
        joined[:, :length] = head * fade[::-1]
        joined[:, -length:] += tail * fade
        yield joined * ((count - 1) / (length - 1)) ** np.arange(1, order + 1)[:, None]


def _standard_length(length: int) -> int:
    """Return the longest that fits, of lengths that grow by a factor of √2."""
    return length if length < _MIN_POINTS else min(round(2 ** (math.floor(2 * math.log2(length)) / 2)), length)


def _of_a_parabola(share: Floats, values: Floats, order: int) -> Floats:
    """Two points have a slope, but no second derivative."""
    coefficients = polynomial.polyfit(share, values, min(len(share) - 1, 2))
    found = np.array([polynomial.polyval(share, polynomial.polyder(coefficients, k)).T for k in range(1, order + 1)])
    found[len(share) - 1 :] = np.nan
    return found


def _on_uneven_steps(share: Floats, curve: Floats, residual: ResidualNoise, order: int, progress: Progress) -> Floats:
    """Go to an even grid, on a logarithmic axis if the detail crowds at one end, and come back by the chain rule."""
    from scipy.interpolate import Akima1DInterpolator, CubicSpline
    from scipy.ndimage import uniform_filter1d

    middle, deviation = float(np.median(share)), residual.deviation[:, 0]
    grid = np.linspace(0, 1, len(share))
    lost = curve - np.interp(share, grid, np.interp(grid, share, curve))
    if abs(middle - 0.5) < 0.15 or (np.abs(lost) < 2 * deviation).all():
        axis, stretch, bend = share, np.ones(len(share)), np.zeros(len(share))
    else:
        crowding = (1 - 2 * middle) / middle**2
        axis = np.log1p(crowding * share) / math.log1p(crowding)
        stretch = crowding / (1 + crowding * share) / math.log1p(crowding)
        bend = -stretch * crowding / (1 + crowding * share)
    steps = uniform_filter1d(np.gradient(axis), 9)
    grid = np.linspace(0, axis[-1], round(min(1 / np.quantile(steps, 0.1), _MAX_REFINEMENT * len(axis))) + _MIN_POINTS)
    # A spline is far more exact than Akima's interpolation, but overshoots where short and long steps meet.
    if np.diff(axis).max() < _MAX_STEP_RATIO * np.diff(axis).min():
        even = CubicSpline(axis, curve)(grid)
    else:
        distinct = np.diff(axis, prepend=-1) > 0
        even = Akima1DInterpolator(axis[distinct], curve[distinct], method="makima")(grid)
    deviation = np.interp(grid, axis, deviation * np.sqrt(steps / grid[1]))
    found: Floats = _on_even_steps(even[:, None], residual._replace(deviation=deviation[:, None]), order, progress)[
        ..., 0
    ]
    found = CubicSpline(grid, found, axis=1)(axis)
    if order == 2:
        found[1] = found[1] * stretch**2 + found[0] * bend
    found[0] *= stretch
    return found


def _on_even_steps(curve: Floats, residual: ResidualNoise, order: int, progress: Progress) -> Floats:
    """Return [derivative, point, column] for a curve in each column, along an axis that runs from 0 to 1."""
    from scipy.interpolate import CubicSpline, make_interp_spline
    from scipy.ndimage import gaussian_filter1d

    total, variance, spectrum = len(curve), residual.deviation**2, residual.spectrum
    frequencies = np.geomspace(0.1 / total, 0.5, 400)
    noise = np.interp(frequencies, np.linspace(0, 0.5, len(spectrum)), spectrum) * 2 * np.gradient(frequencies)
    passed, period, gain = np.ones(len(frequencies)), _MIN_PERIOD, np.zeros(curve.shape)
    found, settled, finer = np.zeros((order, *curve.shape)), np.zeros(curve.shape), []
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
        power = np.maximum(gaussian_filter1d(band * band, period / 2, axis=0), 1e-100)
        # Whatever is sharp at one scale is real at the next.
        gain = np.maximum(gain, 1 - np.minimum(threshold / power, 1) ** 2)
        # The sum of the kept bands, written so that no large terms have to cancel.
        found += (gain - settled) * _differentiated(curve, order)
        curve, settled, passed, period = slower, gain, passed * response, period * 2**0.5
        if period > _MAX_PERIOD and len(curve) > 4 * _MIN_POINTS:
            finer.append((found, settled))
            old, new = np.linspace(0, 1, len(curve)), np.linspace(0, 1, len(curve) // 2 + 1)
            curve, gain = CubicSpline(old, curve)(new), make_interp_spline(old, gain, 1)(new)
            variance = make_interp_spline(old, gaussian_filter1d(variance, 1, axis=0), 1)(new)
            found, settled = np.zeros((order, *curve.shape)), np.zeros(curve.shape)
            period *= (len(new) - 1) / (len(old) - 1)
    found += (1 - settled) * _differentiated(curve, order)
    for sharp, settled in reversed(finer):
        calm = CubicSpline(np.linspace(0, 1, found.shape[1]), found, axis=1)(np.linspace(0, 1, len(settled)))
        found = sharp + (1 - settled) * calm
    return found


def _differentiated(values: Floats, order: int) -> Floats:
    """By the polynomial through each five points."""
    windows = sliding_window_view(values, 5, axis=0)
    found = np.empty((order, *values.shape))
    for index, weights in enumerate(_FIVE_POINT_WEIGHTS[:order]):
        found[index, :2], found[index, -2:] = weights[:2] @ values[:5], weights[-2:] @ values[-5:]
        found[index, 2:-2] = sum(weight * windows[..., tap] for tap, weight in enumerate(weights[2]))
        found[index] *= (len(values) - 1) ** (index + 1)
    return found
