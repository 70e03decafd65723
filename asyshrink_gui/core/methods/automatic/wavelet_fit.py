"""Smooths a segment with one wavelet, under priors fitted level by level."""

from functools import partial

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.mixture import Band, fit_rules
from asyshrink_gui.core.methods.automatic.pyramid import Pyramid
from asyshrink_gui.core.methods.automatic.segment import Candidate, LevelFit, Segment
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.stationary import circular


class WaveletFit:
    """The coefficients of what is left of a segment after `baseline`, which is kept whole."""

    def __init__(self, segment: Segment, name: str, baseline: Floats | None) -> None:
        self._segment, self._name, self._baseline = segment, name, baseline
        self._pyramid = Pyramid(segment, find_wavelet(name))
        self._details = self._pyramid.analyse(segment.values if baseline is None else segment.values - baseline)
        self._bands = _bands(self._pyramid, self._details)

    def shrunk(self, *, sparse: bool = True) -> Candidate:
        segment, pyramid = self._segment, self._pyramid
        # What is coarser than the last level is kept with all its noise.
        kept = pyramid.true_variances[-1] / 2**pyramid.depths
        local = np.ones(pyramid.count) if segment.variance is None else segment.variance
        freedom, asymmetry = kept * float(local.sum()), 0.0
        removed, spreads, levels = [], [], []
        for level, (band, rule) in enumerate(zip(self._bands, fit_rules(self._bands, sparse), strict=True)):
            removed.append(band.look_up(rule.removed))
            true_variance, level_freedom = pyramid.true_variances[level], rule.freedom
            if pyramid.profiles is not None or segment.with_spread:
                slopes = band.look_up(rule.slope)
                if pyramid.profiles is not None:
                    slopes *= np.square(pyramid.profiles[level])
                    level_freedom = float(slopes[: band.counted].sum()) / band.overlap
                spreads.append(slopes * max(true_variance, pyramid.sigmas[level] ** 2))
            freedom += true_variance * level_freedom
            asymmetry += true_variance * rule.asymmetry
            before = self._details[level][: band.counted]
            after = before - removed[-1][: band.counted]
            step, centre, sigma = pyramid.steps[level], pyramid.centre(level), pyramid.sigmas[level]
            levels.append(LevelFit(before, after, step, centre, sigma, rule.weights))
        return Candidate(
            self._name,
            pyramid.synthesise(removed),
            freedom,
            pyramid.spread(spreads) + kept * local if segment.with_spread else None,
            asymmetry,
            tuple(levels),
            partial(faint_part, pyramid, self._baseline) if sparse else None,
        )


def _bands(pyramid: Pyramid, details: list[Floats]) -> list[Band]:
    """Give each coefficient the mean square of its two neighbours and its two parents as surroundings.

    All four are orthogonal to it, so its own noise has no say in its prior, and Stein's estimate holds.
    """
    bands, energy = [], np.square(details[0])
    for level in range(pyramid.depths):
        count, overlap, offset = len(energy), pyramid.overlap(level), pyramid.parent_offset(level)
        parent = np.square(details[level + 1])
        above = parent if len(parent) == count else np.repeat(parent, 2)
        beside = circular(energy, -overlap, count + overlap)
        above = circular(above, -overlap, count + overlap)
        total = beside[:count] + beside[2 * overlap :]
        if offset:
            total += above[offset : offset + count]
            total += above[offset + overlap : offset + overlap + count]
        else:
            total += above[overlap : overlap + count]
            total += (above[:count] + above[2 * overlap :]) / 2
        total *= 0.25
        bands.append(Band(details[level], total, pyramid.inside(level), overlap))
        energy = parent
    return bands


def faint_part(pyramid: Pyramid, baseline: Floats | None, estimate: Floats, size: float) -> Floats:
    """Return what the estimate's coefficients below `size`, in units of their noise, add up to."""
    return pyramid.synthesise(faint_levels(pyramid, estimate if baseline is None else estimate - baseline, size))


def faint_levels(pyramid: Pyramid, values: Floats, size: float) -> list[Floats]:
    levels = pyramid.analyse(values)[:-1]
    for details in levels:
        damping = np.square(details)
        damping *= damping
        damping *= size**-4
        damping += 1
        details /= damping
    return levels
