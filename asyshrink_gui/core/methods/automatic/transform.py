"""Stationary wavelet transforms of a batch of series, with all their coefficients in one row.

The coefficients are ordered by wavelet, then by level from the finest, then by position. A *tile* is the stretch of
2^j samples that one decimated coefficient of level j stands for. The network sets one prior for each tile.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import scipy

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.methods.automatic.backend import split_into
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

WAVELETS = ("haar", "coif1", "sym8")  # for jumps, for peaks and corners, and for smooth curves

# What is coarser than the last level keeps its noise: a quarter of all of it with two levels, an eighth with three.
_MIN_DEPTH, _MAX_DEPTH = 3, 11
_MARGIN = 3  # tiles beyond each end whose wavelets still reach into the series
# The shifts kept of a level, by the least number of taps. A short wavelet aliases more when shifts are left out.
_SHIFTS = {2: 32, 4: 8, 12: 4}


@dataclass(frozen=True, eq=False)
class Band:
    """One level of one wavelet."""

    shifts: int  # coefficients in each tile
    tiles: int
    step: int  # samples from one coefficient to the next
    start: int  # in the row of all coefficients
    centre: float  # the sample at the centre of the first tile's first coefficient
    low: AnyArray  # frequency responses, at the level's own sampling rate
    high: AnyArray

    @cached_property
    def whole(self) -> slice:
        return slice(self.start, self.start + (self.tiles + 2 * _MARGIN) * self.shifts)

    @cached_property
    def inside(self) -> slice:
        return slice(self.start + _MARGIN * self.shifts, self.whole.stop - _MARGIN * self.shifts)

    @cached_property
    def reversed_responses(self) -> tuple[AnyArray, AnyArray]:
        """Of the low-pass filter, and of the high-pass filter as the inverse transform needs it."""
        return self.low.conj(), self.high.conj() / self.shifts


class Transform:
    """White noise gives coefficients of its own variance."""

    def __init__(self, count: int, wavelets: tuple[str, ...], periodic: bool, dtype: type) -> None:
        self.count, self.wavelets, self.periodic, self.dtype = count, wavelets, periodic, dtype
        self.depth = min(max(count.bit_length() - 3, _MIN_DEPTH), _MAX_DEPTH)
        # The network takes tiles in pairs.
        self.tiles = [2 * -(-count // 2 ** (level + 2)) for level in range(self.depth)]
        self._length = scipy.fft.next_fast_len(self.tiles[-1] + 2 * _MARGIN) * 2**self.depth
        # Each level's share of white noise. The coarsest also stands for all that is slower.
        self.level_shares = 0.5 ** np.minimum(np.arange(self.depth) + 1, self.depth - 1)
        self.size = 0
        self.bands = [self._bands(name) for name in wavelets]
        self._runs = np.concatenate([self._run_lengths(band) for bands in self.bands for band in bands])
        self._run_starts = np.cumsum(self._runs) - self._runs

        # The series is continued from both ends, and the two continuations are faded into each other far from it.
        padding = self._length - count
        self._distance = np.arange(padding)
        self._fade = np.cos(np.pi / 2 * np.clip(2 * (self._distance + 0.5) / padding - 0.5, 0, 1)) ** 2
        places = np.pad(np.arange(count), padding, "wrap" if periodic else "symmetric")
        self._before, self._after = places[:padding], places[-padding:]

    def _bands(self, name: str) -> list[Band]:
        wavelet = find_wavelet(name)
        taps = np.array([wavelet.rec_lo, wavelet.rec_hi]) / np.sqrt(2)
        most = _SHIFTS[max(least for least in _SHIFTS if least <= wavelet.dec_len)]
        low_centre, high_centre = 2 * taps**2 @ np.arange(wavelet.dec_len)
        bands = []
        for level, tiles in enumerate(self.tiles):
            stride, shifts = 2**level, min(2 ** (level + 1), most)
            step = 2 * stride // shifts
            centre = low_centre * (stride - 1) + high_centre * stride
            lead = round((centre - (step - 1) / 2) / step - 1e-6)
            turns = 2j * np.pi * np.fft.rfftfreq(self._length // step)
            low, high = (np.polyval(each[::-1], np.exp(turns * (stride // step))) for each in taps)
            high *= np.exp(-turns * (lead + _MARGIN * shifts)) * np.sqrt(2 * stride)
            low, high = (each.astype(np.result_type(self.dtype, np.complex64)) for each in (low, high))
            bands.append(Band(shifts, tiles, step, self.size, float(centre - lead * step), low, high))
            self.size = bands[-1].whole.stop
        return bands

    @staticmethod
    def _run_lengths(band: Band) -> AnyArray:
        runs = np.full(band.tiles, band.shifts)
        runs[[0, -1]] += _MARGIN * band.shifts
        return runs

    def analyse(self, values: Floats, slopes: Floats | None = None) -> Floats:
        """Return each row's coefficients. `slopes`, at its two ends, go on where mirroring would reverse them."""
        after, before = values[:, self._after], values[:, self._before]
        if slopes is not None:
            rise = 4 * np.tanh(slopes[:, :, None] * (2 * self._distance + 1) / 4)  # bounded, in standard deviations
            after, before = after + rise[:, 1], before - rise[:, 0, ::-1]
        # In double precision, or rounding would spread a strong signal over faint noise.
        extended = np.concatenate([values, before + self._fade * (after - before)], axis=1)
        whole = scipy.fft.rfft(extended).astype(self.bands[0][0].high.dtype)
        coefficients: Floats = np.empty((len(values), self.size), self.dtype)
        for bands in self.bands:
            spectrum = whole
            for band in bands:
                if (kept := len(band.high)) < spectrum.shape[1]:  # every other sample
                    spectrum = (spectrum[:, :kept] + spectrum[:, : -kept - 1 : -1].conj()) / 2
                part = coefficients[:, band.whole]
                part[:] = scipy.fft.irfft(spectrum * band.high)[:, : part.shape[1]]
                spectrum = spectrum * band.low
        return coefficients

    def synthesise(self, coefficients: Floats) -> Floats:
        """Return the series that have these coefficients and nothing coarser: [row, wavelet, sample]."""
        return self._transposed(coefficients, inverse=True)[..., : self.count]

    def analysis_gradient(self, gradient: Floats) -> Floats:
        """The transpose of `analyse`, for training."""
        extended = self._transposed(gradient, inverse=False).sum(axis=1)
        values, padding = extended[:, : self.count].copy(), extended[:, self.count :]
        for places, share in ((self._after, self._fade), (self._before, 1 - self._fade)):
            values += np.array([np.bincount(places, row * share, self.count) for row in padding])
        return np.asarray(values)

    def synthesis_gradient(self, gradient: Floats) -> Floats:
        """The transpose of `synthesise`, for training."""
        coefficients: Floats = np.empty((len(gradient), self.size), self.dtype)
        for place, bands in enumerate(self.bands):
            spectrum = scipy.fft.rfft(gradient[:, place], self._length)
            for band in bands:
                if (kept := len(band.high)) < spectrum.shape[1]:
                    spectrum = (spectrum[:, :kept] + spectrum[:, : -kept - 1 : -1].conj()) / 2
                part = coefficients[:, band.whole]
                part[:] = scipy.fft.irfft(spectrum * band.high)[:, : part.shape[1]] / band.shifts
                spectrum = spectrum * band.low
        return coefficients

    def _transposed(self, coefficients: Floats, inverse: bool) -> Floats:
        spectra = []
        for bands in self.bands:
            spectrum = np.zeros((len(coefficients), len(bands[-1].high)), bands[-1].high.dtype)
            for band in bands[::-1]:
                if spectrum.shape[1] < len(band.high):  # a zero between every two samples
                    spectrum = np.concatenate([spectrum, spectrum[:, -2::-1].conj()], axis=1)
                details = scipy.fft.rfft(coefficients[:, band.whole], self._length // band.step)
                low, high = band.reversed_responses
                details *= high if inverse else high * band.shifts
                spectrum *= low
                spectrum += details
            spectra.append(spectrum)
        return np.asarray(scipy.fft.irfft(np.stack(spectra, axis=1)))

    def half_tile_means(self, values: Floats) -> Floats:
        """Average what is given for each coefficient: [row, wavelet, tile of any level, half]."""
        means = np.empty((len(values), len(self.bands), 2 * sum(self.tiles)), np.float32)
        for place, bands in enumerate(self.bands):
            start = 0
            for band in bands:
                part = values[:, band.inside]
                while part.shape[1] > 2 * band.tiles:
                    part = part[:, ::2] + part[:, 1::2]
                np.multiply(part, 2 / band.shifts, out=means[:, place, start : (start := start + 2 * band.tiles)])
        return means.reshape(len(values), len(self.bands), -1, 2)

    def tile_means(self, values: Floats) -> Floats:
        """Average what is given for each coefficient: [row, wavelet, tile of any level]."""
        halves = self.half_tile_means(values)
        return np.asarray((halves[..., 0] + halves[..., 1]) / 2)

    def sample_means(self, values: Floats) -> Floats:
        """Average what is given for each sample, or for each pair of them: [row, tile of any level]."""
        levels = [] if values.shape[1] != self.tiles[0] else [values]
        for tiles in self.tiles[len(levels) :]:
            if short := 2 * tiles - values.shape[1]:
                values = np.concatenate([values, *[values[:, -1:]] * short], axis=1)
            levels.append(values := (values[:, ::2] + values[:, 1::2]) / 2)
        return np.concatenate(levels, axis=1, dtype=np.float32)

    def by_level(self, tiles: Floats) -> list[Floats]:
        return split_into(tiles, self.tiles, -1)

    def to_coefficients(self, tiles: Floats) -> Floats:
        """Give each coefficient its tile's value. The last axis holds the tiles of every wavelet and level."""
        return np.repeat(tiles, self._runs, axis=-1)

    def to_coefficients_gradient(self, gradient: Floats) -> Floats:
        return np.add.reduceat(gradient, self._run_starts, axis=-1)


@lru_cache(maxsize=8)
def transform_of(
    count: int, wavelets: tuple[str, ...] = WAVELETS, periodic: bool = False, dtype: type = np.float32
) -> Transform:
    return Transform(count, wavelets, periodic, dtype)
