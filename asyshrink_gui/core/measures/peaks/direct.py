"""Measures peaks that no shape fits from the data itself: by local polynomials, and by a sum between two limits."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.measures.peaks.clusters import Cluster, has_valley
from asyshrink_gui.core.measures.peaks.model import Model
from asyshrink_gui.core.measures.peaks.search import MIN_SPIKE, Candidate, stands_out

# The half-lengths that are tried for the polynomial at a top, in widths of the peak, from the shortest.
_REACHES = (0.12, 0.2, 0.3, 0.45, 0.6)
# The search for a top starts from another point if that is higher by this many times its noise.
_MIN_RISE = 5.0
# A peak must rise above the baseline, and above its lower side, by this share of the height that its bend suggests.
_MIN_PROMINENCE = 0.1
# A valley higher than this share of the lower of its two peaks means that they overlap.
_OVERLAP = 0.1
# Under a cluster the baseline is a straight line, unless it bends over at least this many times the cluster's length.
_MIN_PERIOD_RATIO = 3.0


class Reading(NamedTuple):
    """What is known of one peak, in the units of the recording."""

    measures: Floats  # position, height, width and area
    errors: Floats
    limits: tuple[float, float]  # of x
    overlaps: bool


def straighten_baseline(model: Model) -> None:
    """A limp baseline would carry the slope of a peak's feet on under it."""
    chains: list[list[int]] = []
    for cluster in (each for each in model.clusters if not each.is_fitted):
        if chains and cluster.first <= chains[-1][1] + 1:
            chains[-1][1] = max(chains[-1][1], cluster.last)
        else:
            chains.append([cluster.first, cluster.last])
    places = model.recording.places
    for first, last in chains:
        if 0 < model.spline.stiffness.period < _MIN_PERIOD_RATIO * (last - first):
            inner = [end for end in (first, last) if 0 < end < len(places) - 1] or [first, last]
            model.baseline[first : last + 1] = np.interp(
                places[first : last + 1], places[inner], model.spline_values[inner]
            )


def above_baseline(model: Model) -> Floats:
    """Return the data less the baseline and the fitted peaks, with straight lines across its gaps."""
    rest = model.recording.values - model.baseline - model.total
    present = ~np.isnan(rest)
    return rest if present.all() else np.interp(model.recording.x, model.recording.x[present], rest[present])


def area_between(model: Model, above: Floats, start: float, end: float) -> tuple[float, float]:
    """Return the area of `above`, which has no gaps, from one x to another, and its standard error."""
    x = model.recording.x
    rows = np.arange(max(int(np.searchsorted(x, start, "right")) - 1, 0), min(int(np.searchsorted(x, end)) + 1, len(x)))
    if len(rows) < 2:
        return 0.0, 0.0
    # The integral of the straight lines between the points, cut at the two limits.
    steps = np.diff(x[rows])
    begin, finish = (np.clip((limit - x[rows[:-1]]) / steps, 0, 1) for limit in (start, end))
    to_right = steps * (finish**2 - begin**2) / 2
    weights = np.r_[steps * (finish - begin) - to_right, 0] + np.r_[0, to_right]
    present = ~np.isnan(model.recording.values[rows])
    noise = model.noise.error_of_sum(_onto_present(weights, present), rows)
    bent = weights @ (model.spline_values[rows] - model.baseline[rows])
    return float(weights @ above[rows]), math.sqrt(noise**2 + model.baseline_variance(weights, rows) + (bent / 2) ** 2)


def _onto_present(weights: Floats, present: Bools) -> Floats:
    """A gap is bridged from the values beside it, so its weight falls on those."""
    known = np.flatnonzero(present)
    if not len(known):
        return weights
    nearest = known[np.round(np.interp(np.arange(len(weights)), known, np.arange(len(known)))).astype(np.intp)]
    return np.asarray(np.bincount(nearest, weights, len(weights)), float)


def plain_tops(model: Model, cluster: Cluster, above: Floats) -> list[Candidate]:
    """Return the cluster's peaks that stand out from the noise, and fall away on both sides."""
    sigma, part = model.noise.sigma, above[cluster.rows]
    tops = [each for each in cluster.tops if _has_top(each, model, above)]
    for faint in sorted(tops, key=lambda each: abs(above[round(each.centre)])):
        height = above[round(faint.centre)]
        higher = [each for each in tops if each is not faint and above[round(each.centre)] / height >= 1]
        neighbours = [each for each in higher if each <= faint][-1:] + [each for each in higher if each > faint][:1]
        if not all(has_valley(faint, each, part, cluster.first, sigma) for each in neighbours):
            tops.remove(faint)
    return tops


def _has_top(candidate: Candidate, model: Model, above: Floats) -> bool:
    """The data itself must turn there too, or the top may only be that of a bend over a straight baseline."""
    centre, reach, sign = round(candidate.centre), math.ceil(candidate.sigma), math.copysign(1, candidate.height)
    rows = slice(max(centre - 4 * reach, 0), centre + 4 * reach + 1)
    near, prominences = max(centre - reach - rows.start, 0), []
    for values in (above[rows], above[rows] + model.baseline[rows]):
        curve = sign * scipy.ndimage.gaussian_filter1d(values, candidate.sigma / 3, mode="nearest")
        top = near + int(curve[near : centre + reach + 1 - rows.start].argmax())
        prominences.append(curve[top] - max(curve[: top + 1].min(), curve[top:].min()))
    is_clear = stands_out(candidate, above, model.noise) > (MIN_SPIKE if candidate.sigma < 1 else model.recording.bar)
    return bool(
        is_clear
        and min(sign * above[centre], prominences[0]) > _MIN_PROMINENCE * abs(candidate.height)
        and prominences[1] > 0
    )


def read_cluster(
    model: Model, cluster: Cluster, above: Floats, wanted: Sequence[Candidate] = ()
) -> list[tuple[Reading, Candidate]]:
    """Neighbours are split at the lowest point between them. `wanted` are peaks that the user asked for."""
    x, part = model.recording.x, above[cluster.rows]
    tops = sorted([*plain_tops(model, cluster, above), *wanted])
    if not tops:
        return []
    smoothed = scipy.ndimage.gaussian_filter1d(part, min(each.sigma for each in tops) / 3, mode="nearest")
    bounds = [cluster.first]
    for left, right in itertools.pairwise(tops):
        between = smoothed[max(round(left.centre) - cluster.first, 0) : round(right.centre) + 1 - cluster.first]
        between = np.abs(between) if left.height * right.height < 0 else np.sign(left.height) * between
        lowest = int(between.argmin()) if len(between) else 0
        # Without a valley, a peak that the user added is split off halfway.
        bounds.append(round(left.centre) + (lowest if 0 < lowest < len(between) - 1 else len(between) // 2))
    bounds.append(cluster.last)
    limits = itertools.pairwise(bounds)
    return [
        (_read_between(model, above, x[first], x[last], top), top)
        for top, (first, last) in zip(tops, limits, strict=True)
    ]


def _read_between(model: Model, above: Floats, start: float, end: float, guess: Candidate) -> Reading:
    """Measure the one peak between two x."""
    x, sign = model.recording.x, math.copysign(1, guess.height)
    rows = np.arange(np.searchsorted(x, start), np.searchsorted(x, end, "right"))
    rows = rows if len(rows) > 2 else np.clip(round(guess.centre), 1, len(x) - 2) + np.arange(-1, 2)
    curve = sign * scipy.ndimage.gaussian_filter1d(above[rows], guess.sigma / 3, mode="nearest")
    near = np.abs(rows - guess.centre) <= max(guess.sigma, np.abs(rows - guess.centre).min())
    top = int(np.where(near, curve, -np.inf).argmax())
    sides = [_crossing(curve, top, way) for way in (-1, 1)]
    rough_width = max(2 * min((abs(side - top) for side in sides if side is not None), default=guess.sigma), 1.0)

    position, position_error, height, height_error = _top(model, sign * above, int(rows[top]), rough_width)
    level_variance = model.baseline_variance(np.ones(1), rows[top : top + 1])
    half, variance, sensitivity = [], 0.0, 0.0
    for side in (side for side in sides if side is not None):
        weights, used = _polynomial(model, int(rows[side]), 0.3 * rough_width, 3)
        flank, step = np.polynomial.Polynomial(weights @ (sign * above[used])), _step(x, rows[side])
        slope = math.copysign(max(abs(flank.deriv()(0)), abs(height) / (4 * rough_width * step), 1e-300), top - side)
        offset = float(np.clip((height / 2 - flank(0)) / slope, -0.3 * rough_width * step, 0.3 * rough_width * step))
        half.append(x[rows[side]] + offset + (height / 2 - flank(offset)) / slope)
        variance += (model.noise.error_of_sum(offset ** np.arange(len(weights)) @ weights, used) / slope) ** 2
        sensitivity += 0.5 / abs(slope)
    width_error = math.sqrt(variance + sensitivity**2 * (height_error**2 + level_variance))
    width = half[1] - half[0] if len(half) == 2 else 2 * abs(half[0] - position) if half else math.nan
    if len(half) < 2:  # a neighbour hides one side, and the other is mirrored, though the peak may lean
        width_error = math.hypot(2 * width_error, 2 * position_error, 0.15 * width)

    area, area_error = area_between(model, above, start, end)
    # Whatever the peak still has at a limit goes on beyond it, or belongs to a neighbour.
    ends = np.maximum(curve[[0, -1]] - model.noise.sigma[rows[[0, -1]]] / math.sqrt(guess.sigma), 0)
    beyond = ends * rough_width * _step(x, rows[top]) / 2
    overlaps = bool(ends.max() > _OVERLAP * abs(height))
    height_error = math.sqrt(height_error**2 + level_variance + (ends.max() ** 2 / abs(height or 1)) ** 2)
    errors = np.array([position_error, height_error, width_error, math.hypot(area_error, *beyond)])
    return Reading(np.array([position, sign * height, width, area]), errors, (start, end), overlaps)


def _top(model: Model, values: Floats, row: int, width: float) -> tuple[float, float, float, float]:
    """Return the top's position and height with their errors, from the longest quartic that agrees with the shorter."""
    x, found = model.recording.x, list[tuple[float, float, float, float]]()
    # Smoothing moves the top of a lopsided peak, which shows where the noise is low.
    near = np.arange(max(round(row - width / 3), 0), min(round(row + width / 3) + 1, len(x)))
    row = int(near[(values[near] - _MIN_RISE * model.noise.sigma[near] * (near != row)).argmax()])
    for share in _REACHES:
        weights, used = _polynomial(model, row, share * width, 4)
        coefficients = weights @ values[used]
        offsets = np.linspace(x[used[0]] - x[row], x[used[-1]] - x[row], 201)[40:-40]
        offset = offsets[np.polynomial.polynomial.polyval(offsets, coefficients).argmax()]
        powers = np.arange(len(weights))
        at_top, slope = offset**powers @ weights, (powers[1:] * offset ** powers[:-1]) @ weights[1:]
        height = float(at_top @ values[used])
        sharpness = max(-2 * coefficients[min(2, len(weights) - 1)], abs(height) / (width * _step(x, row)) ** 2, 1e-300)
        errors = model.noise.error_of_sum(slope, used) / sharpness, model.noise.error_of_sum(at_top, used)
        found.append((float(x[row] + offset), math.hypot(errors[0], offsets[1] - offsets[0]), height, errors[1]))
    tops, top_errors, heights, height_errors = np.transpose(found)
    agrees = (np.abs(np.diff(tops)) < 1.5 * top_errors[:-1]) & (np.abs(np.diff(heights)) < 1.5 * height_errors[:-1])
    best = min(int(np.argmin(np.r_[agrees, False])), len(found) - 2)
    # A quartic rounds off a pointed top. The next longer one shows by about how much.
    top_error = math.hypot(top_errors[best], tops[best + 1] - tops[best])
    return tops[best], top_error, heights[best], math.hypot(height_errors[best], heights[best + 1] - heights[best])


def _polynomial(model: Model, row: int, reach: float, degree: int) -> tuple[Floats, Indices]:
    """Return the weights that give the coefficients of a polynomial about a point, and the points that they are for."""
    x, count = model.recording.x, max(round(reach), degree // 2)
    while True:
        used = np.arange(max(row - count, 0), min(row + count + 1, len(x)))
        used = used[~np.isnan(model.recording.values[used])]
        is_spanned = len(used) > degree and used[0] <= row <= used[-1]
        if is_spanned or count > len(x):
            break
        count *= 2
    scale = np.abs(x[used] - x[row]).max()
    weights = np.linalg.pinv(np.vander((x[used] - x[row]) / scale, min(degree + 1, len(used)), increasing=True))
    return weights / scale ** np.arange(len(weights))[:, None], used


def _step(x: Floats, row: int) -> float:
    first, last = max(row - 2, 0), min(row + 2, len(x) - 1)
    return float(x[last] - x[first]) / (last - first)


def _crossing(curve: Floats, top: int, way: int) -> int | None:
    """Return the first point on that side of the top that is down to half its height."""
    below = int((curve[top::way] <= curve[top] / 2).argmax())
    return top + way * below if below else None
