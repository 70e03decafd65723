"""Gives each of a few values of x the mean of its rows. So few points are no curve to smooth."""

import math
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.sample import typical_variance
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_POOLED_FREEDOM = 4  # degrees of freedom that each group's variance takes from all of them


@dataclass(frozen=True, eq=False)
class GroupMeans:
    freedom: Floats | None = None  # of each row's standard error, for Student's interval; None where the noise is known


def as_group_means(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    groups = given.groups
    if groups is None:
        return next_stage(given)
    settings = given.settings
    size = float(np.nanmax(np.abs(given.values))) or 1.0
    values = given.values / size
    present, layout = ~np.isnan(values), Layout(count := int(groups.max()) + 1, groups)
    counts, weights = layout.bin_weights(values), layout.bin_weights(values, given.weights)
    filled = np.flatnonzero(counts)
    spare = int(counts.sum()) - len(filled)
    if spare == 0:
        raise DataError(tr("Too few values: there are {count}, each at its own x.", count=len(filled)))
    means = np.interp(np.arange(count), filled, layout.gather(values, given.weights)[filled])
    squares = np.bincount(groups[present], (values - means[groups])[present] ** 2, count)
    pooled = squares.sum() / spare
    if given.weights is not None:  # on the scale where a row of the noise level has 1
        weights = weights * typical_variance(given.weights[present])
    sigma = settings.sigma or math.sqrt(pooled) * size
    curve = Curve(
        smoothed=means[groups] * size,
        noise=NoiseModel("white", sigma),
        freedom=len(filled) / int(counts.sum()),
        snr=float(np.nanstd(values, ddof=1)) * size / sigma if sigma else 0.0,
        notes=(tr("x has only {count} values, so the curve is the mean of the rows at each.", count=count),),
    )
    if not given.wants_error or not METHODS[settings.method].has_band:
        return curve
    freedom = np.maximum(counts - 1, 0) + _POOLED_FREEDOM
    variance = (squares + _POOLED_FREEDOM * pooled) / freedom if settings.sigma is None else (sigma / size) ** 2
    # A group without values could be anywhere among the others.
    errors = np.sqrt(np.where(counts > 0, variance / np.where(counts > 0, weights, 1), pooled + np.var(means)))
    curve = replace(curve, deviation=errors[groups] * size)
    return curve.with_record(GroupMeans(np.minimum(freedom, spare)[groups] if settings.sigma is None else None))
