"""Blends the curves that were smoothed together with those of the series alone, so that they are never much worse."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import white_sigma
from asyshrink_gui.core.stacks.noise import StackNoise, spread_over
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.progress import Progress, sub_progress

_PROBED_POINTS, _PROBED_ROWS = 4000, (4, 12)  # that are smoothed alone, to compare the two ways
_MIN_LONE_WEIGHT = 0.15  # with less, the gain is under 3% of the lone error, and not worth smoothing every row alone
_EXPECTED_WEIGHT_ERROR = 0.08
_FADE = 7  # points over which a series' own curve takes over
# What was removed from a series may have this many times the variance of the noise that the series shows alone: in its
# finest details, and in all. The second is larger, since a series alone often takes slow noise for signal.
_MAX_FINE_EXCESS, _MAX_EXCESS = 1.6, 6.0
_SUSPECTS = 3  # series that are checked for that, beside the probed ones


@dataclass(frozen=True, eq=False)
class StackFit:
    curves: Floats
    deviations: Floats  # their standard errors
    noise: StackNoise
    scores: Floats  # series × components
    shared: float  # the share of the curves' variance that the components hold
    lone_weight: float  # of the curves of the series alone, on average and where nothing rare is
    freedom: Floats  # of each curve, per point
    spikes: Bools
    rare: Bools


class LoneCurve(NamedTuple):
    smoothed: Floats
    deviation: Floats | None
    noise: NoiseModel


SmoothAlone = Callable[[int, Floats], LoneCurve]  # smooths these values as the row of that number, by itself


def blended(fit: StackFit, values: Floats, smooth_alone: SmoothAlone, progress: Progress) -> StackFit:
    """Move toward the lone curves: everywhere as far as that lowers the risk, and wholly at rare features.

    It changes the matrices of `fit`.
    """
    count = int(np.clip(-(-_PROBED_POINTS // values.shape[1]), *_PROBED_ROWS))
    usual = np.flatnonzero(~fit.rare.all(axis=1))
    removed = np.array([np.nanvar(values[row] - fit.curves[row]) for row in usual]) / fit.noise.sigmas[usual] ** 2
    probed = usual[spread_over(removed, count)]
    lone: dict[int, LoneCurve] = {}
    for row in dict.fromkeys([*probed.tolist(), *_suspects(fit, values, usual).tolist()]):
        progress(0.1 * len(lone) / (count + _SUSPECTS))
        lone[row] = smooth_alone(row, values[row])
    weight = _least_risky_weight(
        fit, values, {row: lone[row] for row in probed.tolist()}, smooth_alone, sub_progress(progress, 0.1, 0.2)
    )
    weights = np.full(len(values), 0.0 if weight < _MIN_LONE_WEIGHT else weight)
    is_doubted = any(_distrust(fit, row, values[row], each) > 0.5 for row, each in lone.items())
    rows = np.flatnonzero(fit.rare.any(axis=1) | (weights > 0) | is_doubted).tolist()
    sigmas = fit.noise.sigmas.copy()
    for done, row in enumerate(rows):
        progress(0.2 + 0.8 * done / len(rows))
        own = lone.get(row) or smooth_alone(row, values[row])
        distrust = _distrust(fit, row, values[row], own)
        weights[row] += (1 - weights[row]) * distrust
        sigmas[row] += distrust * (own.noise.sigma - sigmas[row])
        near = scipy.ndimage.maximum_filter1d(fit.rare[row].astype(float), _FADE)
        share = np.maximum(scipy.ndimage.uniform_filter1d(near, _FADE), weights[row])
        fit.curves[row] += share * (own.smoothed - fit.curves[row])
        if own.deviation is not None:
            fit.deviations[row] += share * (own.deviation - fit.deviations[row])
    return replace(fit, lone_weight=float(weights.mean()), noise=replace(fit.noise, sigmas=sigmas))


def _fine_variance(removed: Floats) -> float:
    details = np.correlate(removed, find_wavelet("db2").dec_hi)
    return float(np.sum(np.square(details), where=~np.isnan(details)) / max(np.sum(~np.isnan(details)), 1))


def _suspects(fit: StackFit, values: Floats, rows: Indices) -> Indices:
    """Return the rows from which most was removed, against the noise in their quiet details."""
    ratios = [
        _fine_variance(values[row] - fit.curves[row]) / (white_sigma(values[row][~np.isnan(values[row])]) ** 2 + 1e-100)
        for row in rows
    ]
    return np.asarray(rows[np.argsort(ratios)[-_SUSPECTS:]])


def _distrust(fit: StackFit, row: int, values: Floats, own: LoneCurve) -> float:
    """Return 0 unless more was removed than the series has noise, and nearly 1 where far more was.

    Stein's estimate cannot see that, since it rests on the noise that the stack seemed to have.
    """
    removed = np.where(fit.rare[row], np.nan, values - fit.curves[row])
    if np.isnan(removed).all():
        return 0.0
    fine = _fine_variance(removed) / (own.noise.level_sigma(find_wavelet("db2"), 1) ** 2 + 1e-100)
    whole = float(np.nanmean(np.square(removed))) / (own.noise.sigma**2 + 1e-100)
    chance = 1 + 6 / np.sqrt(len(values))  # both estimates are rough in a short series
    return 1 - 1 / max(fine / _MAX_FINE_EXCESS / chance, whole / _MAX_EXCESS, 1) ** 3


def _least_risky_weight(
    fit: StackFit, values: Floats, lone: dict[int, LoneCurve], smooth_alone: SmoothAlone, progress: Progress
) -> float:
    """Return the weight of the lone curves by Stein's estimate of the risk, on a few rows."""
    random = np.random.default_rng(0)
    agreement, distance, doubt, freedom, lone_freedom = 0.0, 1e-300, 0.0, 1e-9, 0.0
    for done, (row, own) in enumerate(lone.items()):
        progress(done / len(lone))
        sigma, counted = fit.noise.sigmas[row], ~(np.isnan(values[row]) | fit.rare[row])

        def smooth(whitened: Floats, row: int = row, sigma: float = sigma) -> Floats:
            return smooth_alone(row, sigma * whitened).smoothed / sigma

        data, together, alone = (each / sigma for each in (values[row], fit.curves[row], own.smoothed))
        followed = fit.noise.followed(smooth, data, alone, random) * fit.noise.total_variances[row]
        agreement += np.sum((data - together) * (alone - together), where=counted)
        freedom += fit.freedom[row] * counted.sum()
        lone_freedom += np.sum(followed, where=counted)
        distance += np.sum(np.square(alone - together), where=counted)
        doubt += np.sum(np.square(followed), where=counted)
    stein, error = (agreement + freedom - lone_freedom) / distance, np.sqrt(doubt + distance) / distance
    # Where both ways describe the data well, each one's error is about its freedom. That steadies Stein's estimate.
    expected = freedom**2 / (freedom**2 + lone_freedom**2)
    pull = (expected - stein) / (1 + (_EXPECTED_WEIGHT_ERROR / error) ** 2)
    return float(np.clip(stein + np.clip(pull, -2 * error, 2 * error), 0, 1))
