"""Gives each of a few values of x the mean of its rows. So few points are no curve to smooth."""

import math
from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.stages.around.floor import never_below_zero
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_BORROWED = 4  # degrees of freedom that each group's variance takes from all of them
_STRAY = 5.0  # standard deviations


def as_group_means(given: Given, onward: Onward, progress: Progress) -> Curve:
    groups = given.groups
    if groups is None:
        return onward(given)
    return never_below_zero(given, lambda _: _means(given, groups), progress)


def _means(given: Given, groups: Indices) -> Curve:
    settings = given.settings
    size = float(np.nanmax(np.abs(given.values))) or 1.0
    values = given.values / size
    strays = _strays(values, groups) if settings.outliers or settings.glitches else np.zeros(len(values), bool)
    values[strays] = np.nan
    present, count = ~np.isnan(values), int(groups.max()) + 1
    counts = np.bincount(groups[present], minlength=count)
    filled = np.flatnonzero(counts)
    spare = int(counts.sum()) - len(filled)
    if spare == 0:
        raise DataError(tr("Too few values: there are {count}, each at its own x.", count=len(filled)))
    means = np.interp(np.arange(count), filled, Layout(count, groups).gather(values)[0][filled])
    squares = np.bincount(groups[present], (values - means[groups])[present] ** 2, count)
    pooled = squares.sum() / spare
    sigma = settings.sigma or math.sqrt(pooled) * size
    curve = Curve(
        smoothed=means[groups] * size,
        noise=NoiseModel("white", sigma),
        freedom=len(filled) / int(counts.sum()),
        snr=float(np.nanstd(values, ddof=1)) * size / sigma if sigma else 0.0,
        layout=Layout(len(values)),
        followed="groups",
        spikes=strays,
        notes=(tr("x has only {count} values, so the curve is the mean of the rows at each.", count=count),),
    )
    if strays.any():
        curve = curve.noted(tr("Values far from the rest at their x that were left out: {count}.", count=strays.sum()))
    if settings.band is None or not METHODS[settings.method].has_band:
        return curve
    freedom = np.maximum(counts - 1, 0) + _BORROWED
    variance = (squares + _BORROWED * pooled) / freedom if settings.sigma is None else (sigma / size) ** 2
    # A group without values could be anywhere among the others.
    errors = np.sqrt(np.where(counts > 0, variance / np.maximum(counts, 1), pooled + np.var(means)))
    quantile = scipy.special.stdtrit(
        np.minimum(freedom, spare) if settings.sigma is None else np.inf, 0.5 + settings.band / 2
    )
    half_width = (quantile * errors)[groups] * size
    return replace(curve, lower=curve.smoothed - half_width, upper=curve.smoothed + half_width)


def _strays(values: Floats, groups: Indices) -> Bools:
    strays, present = np.zeros(len(values), bool), ~np.isnan(values)
    members = [np.flatnonzero(present & (groups == group)) for group in np.unique(groups[present])]
    offsets = [values[rows] - np.median(values[rows]) for rows in members]
    usual = median_size(np.concatenate(offsets))
    for rows, own in zip(members, offsets, strict=True):
        if spread := max(usual, median_size(own)) / MAD_OF_NORMAL:
            strays[rows] = np.abs(own) > _STRAY * spread
    return strays
