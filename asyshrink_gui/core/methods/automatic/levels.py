"""What the views show of each level: its decimated coefficients before and after, and the mean of its priors."""

import math
from dataclasses import dataclass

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
class LevelFit:
    """One level of one segment, at all its shifts."""

    wavelet: str
    depth: int  # 1 is the finest
    before: Floats
    after: Floats
    unit: float  # takes those two to the units of the values
    first: float  # the sample at the centre of the first coefficient
    step: int  # to the next; negative where the segment was reversed
    sigma: float
    masses: Floats  # of the left half-normals from the widest, the point mass, and the right ones from the narrowest
    asymmetry: float  # the squared error for each sample that symmetric slabs would add to the blend


def level_fits(transform: Transform, data: Floats, fit: Fit, scale: float, sign: int, order: int) -> list[LevelFit]:
    """Describe the first row, which was divided by `scale`, multiplied by `sign` and read in the direction `order`."""
    d, removed, pilot = fit.inputs.coefficients[0], fit.removed[0], fit.inputs.pilot_coefficients[0]
    after = d - removed
    bands = [band for each in transform.bands for band in each]
    starts = np.cumsum([0, *(band.tiles for band in bands)])
    chosen = [np.arange(0, band.tiles, -(-band.tiles // _MAX_TILES)) for band in bands]
    at = np.concatenate(
        [band.inside.start + each * band.shifts + band.shifts // 2 for band, each in zip(bands, chosen, strict=True)]
    )
    tiles = np.concatenate([start + each for start, each in zip(starts, chosen, strict=False)])
    inverse, odds, *shape = fit.outputs.priors.of_tiles(tiles).numbers(Backend())[:, 0].astype(float)
    variance, asymmetry = slab(np, pilot[at] * inverse, *shape)
    changes = np.square(removed[at] - removed_part(np, d[at], pilot[at], inverse, odds, shape[0], shape[1], 0, 0))
    changes *= _shares_at(fit.outputs.priors.shares[0], chosen, transform)
    widths = np.clip(np.round(np.log2(variance) / 2) - _NARROWEST, 0, _WIDTHS - 1).astype(int)

    # All levels are summed at once, which matters for the speed of short series.
    counts = np.array([len(each) for each in chosen])
    owners, zero_share = np.repeat(np.arange(len(bands)), counts), odds / (1 + odds)
    negative, positive = (
        np.bincount(owners * _WIDTHS + widths, (1 + side * asymmetry) / 2 / (1 + odds), len(bands) * _WIDTHS)
        for side in (-1, 1)
    )
    zeros, variances, changes = (np.bincount(owners, each) / counts for each in (zero_share, inverse**-2, changes))
    slabs = [each.reshape(len(bands), _WIDTHS) / counts[:, None] for each in (negative, positive)]
    masses = np.hstack([slabs[0][:, ::-1], zeros[:, None], slabs[1]])

    fits = []
    for place, band in enumerate(bands):
        name, depth = transform.wavelets[place // transform.depth], place % transform.depth + 1
        taps = find_wavelet(name).rec_hi
        # Reversing a series negates its coefficients where the wavelet is odd.
        flip = sign * (1 if order > 0 or np.dot(taps, taps[::-1]) > 0 else -1)
        first = band.centre if order > 0 else transform.count - 1 - band.centre
        sigma, change = scale * math.sqrt(variances[place]), scale**2 * changes[place] / 2**depth
        fits.append(
            LevelFit(
                name,
                depth,
                data[band.inside],
                after[band.inside],
                flip * scale,
                first,
                order * band.step,
                sigma,
                masses[place, ::flip],
                change,
            )
        )
    return fits


def _shares_at(shares: Floats, tiles: list[Indices], transform: Transform) -> Floats:
    """Return the part that each of these tiles, listed by band, has in the curve."""
    parts = []
    for place, own in enumerate(tiles):
        wavelet, level = divmod(place, transform.depth)
        ranges = sum(first <= level for _, first in SLOWER_RANGES[: len(shares) - 1])
        parts.append(shares[ranges, wavelet].take((2 * own + 1) << level, mode="clip"))
    return np.concatenate(parts)


class WholeLevel:
    """Gathers one level from all the segments."""

    def __init__(self, count: int, wavelet: str, depth: int) -> None:
        self._wavelet, self._spacing, self._index = wavelet, 2**depth, round(math.log2(count)) - depth
        self._before, self._after = np.empty((2, -(-count // self._spacing)), np.float32)
        self._masses, self._variances = np.zeros(2 * _WIDTHS + 1), list[float]()

    def add(self, fit: LevelFit, start: int, core: range) -> None:
        """Take the coefficients within `core` from a segment that begins at `start`."""
        first, last = (-(-edge // self._spacing) for edge in (core.start, core.stop))
        centres = (np.arange(first, last) + 0.5) * self._spacing - 0.5 - start
        nearest = np.round((centres - fit.first) / fit.step).astype(int)
        self._before[first:last] = fit.unit * fit.before.take(nearest, mode="clip")
        self._after[first:last] = fit.unit * fit.after.take(nearest, mode="clip")
        self._masses += fit.masses
        self._variances.append(fit.sigma**2)

    def finished(self, profile: Floats | None) -> Level:
        sigma, centre = math.sqrt(sum(self._variances) / len(self._variances)), (self._spacing - 1) / 2
        centres = np.arange(len(self._before)) * self._spacing + int(centre)
        unit = sigma if profile is None else sigma * profile.take(centres, mode="clip")
        self._before /= unit
        self._after /= unit
        alpha = min(float(self._masses[_WIDTHS] / self._masses.sum()), 1 - 1e-12)
        masses = np.where(_SIGNED_WIDTHS == 0, 0, self._masses)
        used = masses > _MIN_WEIGHT * masses.max()
        prior = HalfNormalMixture(_SIGNED_WIDTHS[used], masses[used] / masses[used].sum())
        return Level(self._wavelet, self._index, centre, self._spacing, self._before, self._after, sigma, alpha, prior)
