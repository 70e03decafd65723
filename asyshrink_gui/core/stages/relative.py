"""Lets Automatic smooth the logarithms of a series that spans decades, where the noise is a share of the value."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.noise.size import keeps_colour
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_SPAN = 30.0  # the highest level over the lowest
_GROUPS, _FEWEST = 6, 8  # of levels, and the values that one needs
# The power of the level by which the logarithms' noise may change: it is −1/2 for counts, and sharp peaks raise it.
_STEADY = 0.2
_LARGEST_SHARE = 0.7  # of noise in the logarithms; beyond it their mean is far from the values' mean


def as_logarithms_if_relative(given: Given, onward: Onward, progress: Progress) -> Curve:
    settings, values = given.settings, given.values
    free = settings.method == "auto" and settings.noise in (None, "auto") and settings.scale == "linear"
    if not free or settings.sigma is not None or settings.noise_range is not None or not _is_relative(values):
        return onward(given)
    curve = onward(replace(given, values=np.log(values))).mapped(np.exp)
    # The mean of the logarithms falls short of the logarithm of the mean.
    shortfall = float(np.nanmean(values / curve.smoothed))
    curve = curve.mapped(lambda edge: edge * shortfall)
    largest = float(curve.smoothed.max())
    profile = curve.smoothed / largest * (1.0 if curve.noise.profile is None else curve.noise.profile)
    size = float(np.sqrt(np.mean(np.square(profile))))
    sigma = curve.noise.sigma * size * largest
    note = tr(
        "The noise is about {share}% of the value, which spans decades, so the logarithms were smoothed.",
        share=number(100 * curve.noise.sigma, 2),
    )
    kind = "varying" if curve.noise.kind == "white" else curve.noise.kind
    return replace(
        curve,
        noise=replace(curve.noise, kind=kind, sigma=sigma, profile=profile / size, relative=True),
        levels=tuple(replace(level, sigma=level.sigma * size * largest) for level in curve.levels),
        snr=float(np.nanstd(values / largest, ddof=1)) * largest / sigma,
    ).noted(note)


def _is_relative(values: Floats) -> bool:
    rows = excerpts(values).ravel()
    rows = rows[~np.isnan(rows)]
    if len(rows) < _GROUPS * _FEWEST or not 0 < rows.min() < rows.max() / _SPAN or not np.nanmin(values) > 0:
        return False
    logs = np.log(rows)
    details, levels = np.diff(logs, 4) / math.sqrt(70), np.convolve(logs, np.ones(5) / 5, "valid")
    low, high = np.quantile(levels, [0.01, 0.99])
    if high - low < math.log(_SPAN):
        return False
    groups = np.clip((levels - low) / (high - low) * _GROUPS, 0, _GROUPS - 1).astype(int)
    members = [chosen for group in range(_GROUPS) if (chosen := groups == group).sum() >= _FEWEST]
    sizes = np.array([np.median(np.abs(details[chosen])) for chosen in members])
    if len(members) < _GROUPS // 2 or not 0 < sizes.min() <= sizes.max() < _LARGEST_SHARE:
        return False
    slope = np.polyfit([levels[chosen].mean() for chosen in members], np.log(sizes), 1)[0]
    return bool(abs(slope) < _STEADY) and keeps_colour(
        logs, np.arange(len(details)) + 2, details, 2 + levels - levels.min()
    )
