"""Keeps a trend from bending where a series is mirrored at its ends."""

from functools import lru_cache

import numpy as np

from asyshrink_gui.arrays import Floats

_MAX_POINTS = 4096
_MIN_POINTS = 8
_SHORTEST_SHARE = 32  # no stretch is shorter than the series over this
_TERMS = 5  # a line or a parabola is accepted when the cubic and quartic terms add nothing
_MIN_STANDARD_ERRORS = 2.5  # standard errors
_CHUNK = 2**14


def end_trend(values: Floats, sigma: float) -> Floats | None:
    """Return a parabola with the series' slope at both ends, or None where both ends are level.

    What is left after taking it away meets its mirror image without a corner.
    """
    count, (first, last) = len(values), end_slopes(values, sigma)
    if first == 0 and last == 0:
        return None
    bend = (last - first) / (2 * count)
    trend, offsets = np.empty(count), np.arange(min(count, _CHUNK), dtype=float)
    for start in range(0, count, _CHUNK):
        piece = trend[start : start + _CHUNK]
        place = offsets[: len(piece)] + start
        np.multiply(place, bend, out=piece)
        piece += first + bend
        piece *= place
    return trend


def end_slopes(values: Floats, sigma: float) -> tuple[float, float]:
    """Return the rise per sample at the start and at the end; 0 where there is no clear one."""
    count = len(values)
    group = -(-count // _MAX_POINTS)
    spare = count % group
    opening = _means(values[: count - spare], group)
    closing = _means(values[spare:], group) if spare else opening
    noise = sigma / np.sqrt(group)
    return _slope_at_start(opening, noise) / group, -_slope_at_start(closing[::-1], noise) / group


def _means(values: Floats, group: int) -> Floats:
    return values if group == 1 else np.einsum("ij->i", values.reshape(-1, group)) / group


def _slope_at_start(values: Floats, sigma: float) -> float:
    """Fit the longest opening stretch that a line or a parabola explains; return 0 without a clear slope."""
    width = len(values)
    while width >= max(_MIN_POINTS, len(values) // _SHORTEST_SHARE):
        basis, slope_weights = _polynomials(width)
        scores = basis @ values[:width]
        left_over = values[:width] - scores @ basis
        fits = left_over @ left_over < (1.3 + 4 / np.sqrt(width)) * width * sigma**2
        if fits and np.abs(scores[3:]).max() < 3 * sigma:
            terms = 3 if abs(scores[2]) > _MIN_STANDARD_ERRORS * sigma else 2
            weights = slope_weights[:terms]
            slope, error = float(weights @ scores[:terms]), sigma * float(np.sqrt(weights @ weights))
            return slope / width if abs(slope) > _MIN_STANDARD_ERRORS * error else 0.0
        width //= 2
    return 0.0


@lru_cache(maxsize=32)
def _polynomials(width: int) -> tuple[Floats, Floats]:
    """Return orthonormal polynomials on `width` points between 0 and 1, as rows, and their slopes at 0."""
    basis, triangle = np.linalg.qr(np.vander((np.arange(width) + 0.5) / width, _TERMS, increasing=True))
    return np.ascontiguousarray(basis.T), np.linalg.inv(triangle)[1]
