"""What the views show of each level: its decimated coefficients before and after, and the mean of its priors."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.methods.automatic.backend import Backend
from asyshrink_gui.core.methods.automatic.blend import SLOWER_RANGES
from asyshrink_gui.core.methods.automatic.passes import Fit
from asyshrink_gui.core.methods.automatic.rule import removed_part, slab
from asyshrink_gui.core.methods.automatic.slab import HalfNormalMixture
from asyshrink_gui.core.methods.automatic.transform import Transform
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

_NARROWEST, _WIDTHS = -2, 40  # slabs are counted in widths of 2^k times the noise, from this k on
_SIGNED_WIDTHS = np.r_[-(2.0 ** np.arange(_WIDTHS)[::-1]), 0, 2.0 ** np.arange(_WIDTHS)] * 2.0**_NARROWEST
_MAX_TILES = 512  # of a level, from which its mean prior is taken
_MIN_WEIGHT = 1e-6


@dataclass(frozen=True, eq=False)
class LevelFits:
    """The levels of one segment. Each array but the first two has a value for each band of the transform."""

    transform: Transform
    before: Floats  # all the coefficients
    after: Floats
    units: Floats  # take those two to the units of the values
    firsts: Floats  # the sample at the centre of the band's first coefficient
    steps: Floats  # to the next; negative where the segment was reversed
    variances: Floats  # of the noise
    masses: Floats  # of the left half-normals from the widest, the point mass, and the right ones from the narrowest
    asymmetry: float  # the squared error for each sample that symmetric slabs would add to the blend


def level_fits(transform: Transform, data: Floats, fit: Fit, scale: float, sign: int, order: int) -> LevelFits:
    """Describe the first row, which was divided by `scale`, multiplied by `sign` and read in the direction `order`."""
    d, removed, pilot = fit.inputs.coefficients[0], fit.removed[0], fit.inputs.pilot_coefficients[0]
    owners, tiles, at, samples = _chosen_tiles(transform)
    inverse, odds, *shape = fit.outputs.priors.of_tiles(tiles).numbers(Backend())[:, 0].astype(float)
    variance, asymmetry = slab(np, pilot[at] * inverse, *shape)
    changes = np.square(removed[at] - removed_part(np, d[at], pilot[at], inverse, odds, shape[0], shape[1], 0, 0))
    shares, (wavelets, levels) = fit.outputs.priors.shares[0], np.divmod(owners, transform.depth)
    ranges = np.searchsorted([first for _, first in SLOWER_RANGES[: len(shares) - 1]], levels, "right")
    changes *= shares[ranges, wavelets, samples] / 2 ** (levels + 1)
    widths = np.clip(np.round(np.log2(variance) / 2) - _NARROWEST, 0, _WIDTHS - 1).astype(int)

    counts = np.bincount(owners)
    negative, positive = (
        np.bincount(owners * _WIDTHS + widths, (1 + side * asymmetry) / 2 / (1 + odds), len(counts) * _WIDTHS)
        for side in (-1, 1)
    )
    zeros, variances, changes = (np.bincount(owners, each) for each in (odds / (1 + odds), inverse**-2, changes))
    masses = np.hstack([negative.reshape(-1, _WIDTHS)[:, ::-1], zeros[:, None], positive.reshape(-1, _WIDTHS)])
    # Reversing a series negates its coefficients where the wavelet is odd.
    is_even = [np.dot(taps := find_wavelet(name).rec_hi, taps[::-1]) > 0 for name in transform.wavelets]
    flips = sign * np.repeat(np.where(is_even, 1, order), transform.depth)
    centres, steps = np.transpose([(band.centre, band.step) for bands in transform.bands for band in bands])
    return LevelFits(
        transform,
        data,
        d - removed,
        scale * flips,
        centres if order > 0 else transform.count - 1 - centres,
        order * steps,
        scale**2 * variances / counts,
        np.where(flips[:, None] > 0, masses, masses[:, ::-1]) / counts[:, None],
        scale**2 * float(np.sum(changes / counts)),
    )


@lru_cache(maxsize=8)
def _chosen_tiles(transform: Transform) -> Indices:
    """Return a row each for the band, number, middle coefficient and middle sample of the tiles that stand for all."""
    columns, start = [], 0
    for place, band in enumerate(band for bands in transform.bands for band in bands):
        own = np.arange(0, band.tiles, -(-band.tiles // _MAX_TILES))
        middle = band.inside.start + own * band.shifts + band.shifts // 2
        samples = np.minimum((2 * own + 1) << place % transform.depth, transform.count - 1)
        columns.append([np.full(len(own), place), start + own, middle, samples])
        start += band.tiles
    return np.hstack(columns)


class WholeLevels:
    """Gathers the levels from all the segments, which have one transform."""

    def __init__(self, count: int, transform: Transform) -> None:
        self._count, self._transform = count, transform
        self._spacings = np.tile(2 << np.arange(transform.depth), len(transform.wavelets))
        self._values = [np.empty((2, -(-count // spacing)), np.float32) for spacing in self._spacings.tolist()]
        self._masses: Floats = np.zeros((len(self._spacings), 2 * _WIDTHS + 1))
        self._variances: list[Floats] = []

    def add(self, fits: LevelFits, start: int, core: range) -> None:
        """Take the coefficients within `core` from a segment that begins at `start`."""
        firsts, lasts = (-(-edge // self._spacings) for edge in (core.start, core.stop))
        nearest = np.round(((firsts + 0.5) * self._spacings - 0.5 - start - fits.firsts) / fits.steps).astype(int)
        bands = (band for bands in self._transform.bands for band in bands)
        for place, (band, values) in enumerate(zip(bands, self._values, strict=True)):
            own = values[:, firsts[place] : lasts[place]]
            at = nearest[place] + np.arange(own.shape[1]) * (band.shifts if fits.steps[place] > 0 else -band.shifts)
            own[0], own[1] = (each[band.inside].take(at, mode="clip") for each in (fits.before, fits.after))
            own *= np.float32(fits.units[place])
        self._masses += fits.masses
        self._variances.append(fits.variances)

    def finished(self, profile: Floats | None) -> tuple[Level, ...]:
        """Return each wavelet's levels from the coarsest."""
        sigmas, depth = np.sqrt(np.mean(self._variances, axis=0)).tolist(), self._transform.depth
        alphas = np.minimum(self._masses[:, _WIDTHS] / self._masses.sum(axis=1), 1 - 1e-12).tolist()
        masses = np.where(_SIGNED_WIDTHS == 0, 0, self._masses)
        used = masses > _MIN_WEIGHT * masses.max(axis=1, keepdims=True)
        masses /= np.sum(masses, axis=1, keepdims=True, where=used)
        levels = []
        for place in np.arange(len(sigmas)).reshape(-1, depth)[:, ::-1].ravel().tolist():
            spacing, values, sigma = int(self._spacings[place]), self._values[place], sigmas[place]
            centres = np.arange(values.shape[1]) * spacing + (spacing - 1) // 2
            values /= sigma if profile is None else sigma * profile.take(centres, mode="clip")
            name, index = self._transform.wavelets[place // depth], round(math.log2(self._count / spacing))
            prior = HalfNormalMixture(_SIGNED_WIDTHS[used[place]], masses[place, used[place]])
            levels.append(
                Level(name, index, (spacing - 1) / 2, spacing, values[0], values[1], sigma, alphas[place], prior)
            )
        return tuple(levels)
