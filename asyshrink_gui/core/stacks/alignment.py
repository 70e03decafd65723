"""Aligns runs that drift along x, each by a shift and a stretch."""

import itertools

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stacks.gaps import bridged
from asyshrink_gui.progress import Progress, no_progress

_MAX_SHIFT = 0.1  # of the length
_ROUNDS, _PIECES = 3, 8
_SAMPLED = 24  # series on which drift is looked for
_MIN_DRIFT = 0.5  # points
_MAX_LEFT = 0.5  # of what two components do not explain, once the series are aligned


def drifts_of(values: Floats, progress: Progress = no_progress) -> Floats:
    """Return for each point how many points later the series has what the typical one has there."""
    count, length = values.shape
    filled = bridged(values, ~np.isnan(values))
    # Slopes, so that a baseline has no say. Their roots, so that one tall peak has not all of it.
    slopes = scipy.ndimage.gaussian_filter1d(filled, max(length / 1000, 1.5), order=1, axis=1, mode="nearest")
    slopes -= np.median(slopes, axis=1, keepdims=True)
    slopes /= np.sqrt(np.abs(slopes) + 10 * np.median(np.abs(slopes), axis=1, keepdims=True) + 1e-300)
    slopes /= np.linalg.norm(slopes, axis=1, keepdims=True) + 1e-300
    template, along = slopes[np.argmax(slopes @ slopes.mean(axis=0))], np.linspace(-1, 1, length)
    drifts = np.zeros((count, length))
    for done in range(_ROUNDS):
        for row in range(count):
            progress((done + row / count) / _ROUNDS)
            shift, stretch = _best_line(slopes[row], template)
            drifts[row] = shift + stretch * along
        drifts -= np.median(drifts[:, [0, -1]], axis=0) @ [(1 - along) / 2, (1 + along) / 2]
        template = aligned(slopes, drifts, 0).mean(axis=0)
    return drifts


def aligned(values: Floats, drifts: Floats, beyond: float = np.nan) -> Floats:
    """Move each series back by its drift. What then lies beyond its ends, or in a gap, is missing."""
    moved, places = np.empty(values.shape), np.arange(values.shape[1])
    for row, (series, drift) in enumerate(zip(bridged(values, ~np.isnan(values)), drifts, strict=True)):
        # A cubic spline keeps the peaks' heights, which straight lines would lower.
        wanted = places + drift
        moved[row] = scipy.interpolate.CubicSpline(places, series)(wanted)
        is_known = np.interp(wanted, places, ~np.isnan(values[row]) * 1.0) > 0.5
        moved[row, ~is_known | (wanted < -0.5) | (wanted > places[-1] + 0.5)] = beyond
    return moved


def seem_to_drift(curves: Floats) -> bool:
    """Whether aligning makes the curves much more alike. A band that gives way to its neighbour does not count."""
    sample = curves[np.argsort(np.nanmean(curves, axis=1))[:: len(curves) // _SAMPLED + 1]]
    if len(sample) < 3 or sample.shape[1] < 32:
        return False
    drifts = drifts_of(sample)
    before, after = (np.nan_to_num(np.diff(each)) for each in (sample, aligned(sample, drifts)))
    left = [np.sum(np.linalg.svd(each, compute_uv=False)[2:] ** 2) for each in (before, after)]
    is_large = left[0] > 0.01 * np.sum(np.square(before)) and np.std(drifts, axis=0).max() > _MIN_DRIFT
    return bool(is_large and left[1] < _MAX_LEFT * left[0])


def _best_line(series: Floats, template: Floats) -> tuple[float, float]:
    """Return the shift at the middle, and how much larger it is at the end, that give the highest correlation."""
    length = len(series)
    reach = max(int(_MAX_SHIFT * length), 2)
    edges, padded = np.linspace(0, length, _PIECES + 1).astype(int), np.pad(series, reach)
    pieces = np.array(
        [
            np.correlate(padded[start : stop + 2 * reach], template[start:stop])
            for start, stop in itertools.pairwise(edges)
        ]
    )
    middles, lags = (edges[1:] + edges[:-1] - 1) / (length - 1) - 1, np.arange(2 * reach + 1)
    stretches = np.unique(np.r_[0, np.outer([-1, 1], np.geomspace(0.5, reach / 2, 24)).ravel()])
    totals = np.array(
        [
            sum(np.interp(lags + s * m, lags, piece, 0, 0) for m, piece in zip(middles, pieces, strict=True))
            for s in stretches
        ]
    )
    totals *= (
        1 - 0.1 * np.abs(stretches[:, None]) / reach - 0.02 * np.abs(lags - reach) / reach
    )  # the least that will do
    stretch, lag = np.unravel_index(totals.argmax(), totals.shape)
    places, along = np.arange(length), np.linspace(-1, 1, length)
    spline, first = scipy.interpolate.CubicSpline(places, series), np.array([lag - reach, stretches[stretch]], float)
    size = totals.max() / (template @ template or 1.0)

    def residuals(line: Floats) -> Floats:
        moved = spline(np.clip(places + line[0] + line[1] * along, 0, length - 1))
        # With a single peak, the stretch is anyone's guess, and is kept small.
        return np.append(moved - size * template, 3e-3 * line[1] / np.sqrt(reach))

    shift, stretch = scipy.optimize.least_squares(residuals, first, method="lm", max_nfev=30).x
    return float(np.clip(shift, -reach, reach)), float(np.clip(stretch, -reach, reach))
