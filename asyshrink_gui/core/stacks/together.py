"""Smooths the rows of a matrix together: a shared part, plus each row's own, blended with the rows smoothed alone."""

from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.stacks.blend import SmoothAlone, StackFit, blended
from asyshrink_gui.core.stacks.components import WAVELET, SmoothAlong, fitted_components, shared_directions
from asyshrink_gui.core.stacks.gaps import bridged, completed
from asyshrink_gui.core.stacks.neighbours import Neighbours
from asyshrink_gui.core.stacks.noise import (
    observed_shares,
    refined_noise,
    rough_noise,
    with_common_part,
)
from asyshrink_gui.core.stacks.own_part import own_part, rare_features
from asyshrink_gui.core.stacks.spikes import lone_spikes
from asyshrink_gui.progress import Progress, sub_progress


@dataclass(frozen=True, eq=False)
class Request:
    smooth_along: SmoothAlong
    smooth_alone: SmoothAlone
    coordinates: Floats | None = None  # a row for each series
    noise: str = "auto"
    sigmas: Floats | None = None  # of each series, where the user has given them
    keep_spikes: bool = False
    reshapes: bool = False  # whether the user's settings do more than to take out noise, so that every part needs them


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
    curves, variances = components.scores @ components.shapes, components.variances(noise)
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
    return blended(
        fit,
        np.where(spikes, np.nan, values) if spikes.any() else values,
        request.smooth_alone,
        sub_progress(progress, 0.7, 1),
    )


def _spread(curves: Floats) -> float:
    return float(np.var(curves, axis=1).sum()) + 1e-300
