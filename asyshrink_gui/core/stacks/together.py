"""Smooths the rows of a matrix together: a shared part, plus each row's own, blended with the rows smoothed alone."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.stacks.components import WAVELET, SmoothAlong, fitted_components, shared_directions
from asyshrink_gui.core.stacks.gaps import bridged, completed
from asyshrink_gui.core.stacks.neighbours import Neighbours
from asyshrink_gui.core.stacks.noise import (
    StackNoise,
    observed_shares,
    refined_noise,
    rough_noise,
    spread_over,
    with_common_part,
)
from asyshrink_gui.core.stacks.own_part import own_part, rare_features
from asyshrink_gui.core.stacks.spikes import lone_spikes
from asyshrink_gui.progress import Progress, sub_progress

# Smooths these values as the row of that number by itself, and returns the curve and its standard error, if it has one.
SmoothAlone = Callable[[int, Floats], tuple[Floats, Floats | None]]

_PROBED_POINTS, _PROBED_ROWS = 4000, (4, 12)  # that are smoothed alone, to compare the two ways
_MIN_LONE_WEIGHT = 0.15  # with less, the gain is under 3% of the lone error, and not worth smoothing every row alone
_EXPECTED_WEIGHT_ERROR = 0.08
_FADE = 7  # points over which a series' own curve takes over


@dataclass(frozen=True, eq=False)
class Request:
    smooth_along: SmoothAlong
    smooth_alone: SmoothAlone
    coordinates: Floats | None = None  # a row for each series
    noise: str = "auto"
    sigmas: Floats | None = None  # of each series, where the user has given them
    keep_spikes: bool = False
    reshapes: bool = False  # whether the user's settings do more than to take out noise, so that every part needs them


@dataclass(frozen=True, eq=False)
class StackFit:
    curves: Floats
    deviations: Floats  # their standard errors
    noise: StackNoise
    scores: Floats  # series × components
    shared: float  # the share of the curves' variance that the components hold
    lone_weight: float  # of the curves of the series alone, where nothing rare is
    freedom: Floats  # of each curve, per point
    spikes: Bools
    rare: Bools


def smooth_together(values: Floats, request: Request, progress: Progress) -> StackFit | None:
    """Return None where the rows share nothing. They may have gaps, but no row or column may be all one gap."""
    observed = ~np.isnan(values)
    filled = bridged(values, observed)
    noise = rough_noise(filled)
    spikes = np.zeros(values.shape, bool) if request.keep_spikes else lone_spikes(filled, noise) & observed
    if spikes.any():
        observed = observed & ~spikes
        filled = bridged(values, observed)
    noise = with_common_part(noise, filled)

    def directions_for(neighbours: Neighbours, start: float, end: float) -> Floats:
        return shared_directions(
            noise.levels(noise.whitened(filled), WAVELET), neighbours, sub_progress(progress, start, end)
        )

    unordered, gap_variances = Neighbours(None, noise.sigmas), None
    directions = directions_for(unordered, 0.05, 0.15)
    for _ in range(2 if directions.size and not observed.all() else 0):
        filled = completed(filled, observed, directions, noise)[0]
        directions = directions_for(unordered, 0.15, 0.15)
    noise = refined_noise(noise, filled, directions[:, : len(values) // 2], observed, request.noise)
    if request.sigmas is not None:
        noise = replace(noise, sigmas=request.sigmas / np.sqrt(noise.total_variances))
    neighbours = Neighbours(request.coordinates, noise.sigmas)
    if not (directions := directions_for(neighbours, 0.2, 0.3)).size:
        return None

    # A rare feature is kept out of the shared part, which would spread it over the other series.
    rest = noise.whitened(filled)
    rest -= directions @ (directions.T @ rest)
    rest = own_part(rest, directions.shape[1], noise, sub_progress(progress, 0.3, 0.4)).unexpected
    rare = rare_features(rest * observed, noise)
    rare[rare.mean(axis=1) > 0.5] = True
    del rest
    if not (used := observed & ~rare).all():
        filled, gap_variances = completed(filled, used, directions, noise)

    whitened = noise.whitened(filled)
    components = fitted_components(
        whitened, directions, noise, neighbours, request.smooth_along, sub_progress(progress, 0.4, 0.6)
    )
    curves, variances = components.scores @ components.shapes, components.variances()
    shared = _spread(curves)
    directions = np.linalg.qr(components.scores)[0]
    whitened -= directions @ (directions.T @ whitened)
    own, own_variances, _ = own_part(whitened, directions.shape[1], noise, sub_progress(progress, 0.6, 0.7))
    del whitened, _
    if request.reshapes:
        for row in np.flatnonzero(np.var(own, axis=1) > variances.mean() / 10):
            progress(0.7)
            own[row] = request.smooth_along(own[row], noise.along)[0]
    shared /= shared + _spread(own)
    curves += own
    del own
    variances += own_variances
    variances *= noise.total_variances[:, None]
    freedom = (components.freedom + own_variances.mean()) * noise.total_variances
    if gap_variances is not None:
        variances = variances / observed_shares(used) + gap_variances
    deviations = np.sqrt(variances, out=variances)
    deviations *= noise.sigmas[:, None]
    fit = StackFit(noise.restored(curves), deviations, noise, components.scores, shared, 0.0, freedom, spikes, rare)
    return _blended(
        fit, np.where(spikes, np.nan, values) if spikes.any() else values, request, sub_progress(progress, 0.7, 1)
    )


def _spread(curves: Floats) -> float:
    return float(np.var(curves, axis=1).sum()) + 1e-300


def _blended(fit: StackFit, values: Floats, request: Request, progress: Progress) -> StackFit:
    """Move toward the lone curves: everywhere as far as that lowers the risk, and wholly at rare features."""
    weight, lone = _lone_weight(fit, values, request.smooth_alone, sub_progress(progress, 0, 0.2))
    weight = 0.0 if weight < _MIN_LONE_WEIGHT else weight
    rows = np.flatnonzero(fit.rare.any(axis=1) | (weight > 0)).tolist()
    for done, row in enumerate(rows):
        progress(0.2 + 0.8 * done / len(rows))
        curve, deviation = lone.get(row) or request.smooth_alone(row, values[row])
        near = scipy.ndimage.maximum_filter1d(fit.rare[row].astype(float), _FADE)
        share = np.maximum(scipy.ndimage.uniform_filter1d(near, _FADE), weight)
        fit.curves[row] += share * (curve - fit.curves[row])
        if deviation is not None:
            fit.deviations[row] += share * (deviation - fit.deviations[row])
    return replace(fit, lone_weight=weight)


def _lone_weight(
    fit: StackFit, values: Floats, smooth_alone: SmoothAlone, progress: Progress
) -> tuple[float, dict[int, tuple[Floats, Floats | None]]]:
    """Return the weight with the least risk by Stein's estimate on a few rows, and those rows' lone curves."""
    count = int(np.clip(-(-_PROBED_POINTS // values.shape[1]), *_PROBED_ROWS))
    usual = np.flatnonzero(~fit.rare.all(axis=1))
    rows = usual[
        spread_over(np.nanvar(values[usual] - fit.curves[usual], axis=1) / fit.noise.sigmas[usual] ** 2, count)
    ]
    random, lone = np.random.default_rng(0), {}
    agreement, distance, doubt, freedom, lone_freedom = 0.0, 1e-300, 0.0, 1e-9, 0.0
    for done, row in enumerate(rows):
        progress(done / len(rows))
        sigma, counted = fit.noise.sigmas[row], ~(np.isnan(values[row]) | fit.rare[row])
        lone[row] = smooth_alone(row, values[row])

        def smooth(whitened: Floats, row: int = row, sigma: float = sigma) -> Floats:
            return smooth_alone(row, sigma * whitened)[0] / sigma

        data, together, alone = (each / sigma for each in (values[row], fit.curves[row], lone[row][0]))
        followed = fit.noise.followed(smooth, data, alone, random) * fit.noise.total_variances[row]
        agreement += np.sum((data - together) * (alone - together), where=counted)
        freedom += fit.freedom[row] * counted.sum()
        lone_freedom += np.sum(followed, where=counted)
        distance += np.sum(np.square(alone - together), where=counted)
        doubt += np.sum(np.square(followed), where=counted)
    stein, error = (agreement + freedom - lone_freedom) / distance, np.sqrt(doubt + distance) / distance
    # Where both ways describe the data well, each one's error is about its freedom. That steadies Stein's estimate.
    expected = freedom**2 / (freedom**2 + lone_freedom**2)
    pull = (expected - stein) * error**2 / (error**2 + _EXPECTED_WEIGHT_ERROR**2)
    return float(np.clip(stein + np.clip(pull, -2 * error, 2 * error), 0, 1)), lone
