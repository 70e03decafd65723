"""Stationary wavelet transforms of a batch of series, with all their coefficients in one row.

The coefficients are ordered by wavelet, then by level from the finest, then by position. A *tile* is the stretch of
2^j samples that one decimated coefficient of level j stands for. The network sets one prior for each tile.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import scipy

from asyshrink_gui.arrays import AnyArray, Floats, Indices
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

    @cached_property
    def whole(self) -> slice:
        return slice(self.start, self.start + (self.tiles + 2 * _MARGIN) * self.shifts)

    @cached_property
    def inside(self) -> slice:
        return slice(self.start + _MARGIN * self.shifts, self.whole.stop - _MARGIN * self.shifts)


_Filters = tuple[Band, AnyArray, AnyArray]  # with its low-pass and high-pass response, at its own sampling rate


@dataclass(frozen=True, eq=False)
class _Rate:
    """The bands of all wavelets that have one sampling rate. Together their Fourier transforms are far quicker."""

    bands: list[Band]
    owners: Indices  # the wavelet of each band
    responses: AnyArray  # [band, frequency]: from what the finer rates leave to the band's coefficients
    onward: AnyArray  # [wavelet, frequency]: from the same to what this rate leaves

    @cached_property
    def inverse_responses(self) -> AnyArray:
        return np.asarray(self.responses.conj() / np.array([[band.shifts] for band in self.bands], np.float32))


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
        self.size, self._complex = 0, np.result_type(dtype, np.complex64)
        filters = [list(self._filters(name)) for name in wavelets]
        self.bands = [[band for band, _, _ in each] for each in filters]
        steps = sorted({band.step for bands in self.bands for band in bands})
        self._rates = [self._rate(step, filters) for step in steps]
        self._runs = np.concatenate([self._run_lengths(band) for bands in self.bands for band in bands])
        self._run_starts = np.cumsum(self._runs) - self._runs

        # The series is continued from both ends, and the two continuations are faded into each other far from it.
        padding = self._length - count
        self._distance = np.arange(padding)
        self._fade = np.cos(np.pi / 2 * np.clip(2 * (self._distance + 0.5) / padding - 0.5, 0, 1)) ** 2
        places = np.pad(np.arange(count), padding, "wrap" if periodic else "symmetric")
        self._before, self._after = places[:padding], places[-padding:]

    def _filters(self, name: str) -> Iterator[_Filters]:
        wavelet = find_wavelet(name)
        taps = np.array([wavelet.rec_lo, wavelet.rec_hi]) / np.sqrt(2)
        most = _SHIFTS[max(least for least in _SHIFTS if least <= wavelet.dec_len)]
        low_centre, high_centre = 2 * taps**2 @ np.arange(wavelet.dec_len)
        for level, tiles in enumerate(self.tiles):
            stride, shifts = 2**level, min(2 ** (level + 1), most)
            step = 2 * stride // shifts
            centre = low_centre * (stride - 1) + high_centre * stride
            lead = round((centre - (step - 1) / 2) / step - 1e-6)
            turns = 2j * np.pi * np.fft.rfftfreq(self._length // step)
            low, high = (np.polyval(each[::-1], np.exp(turns * (stride // step))) for each in taps)
            high *= np.exp(-turns * (lead + _MARGIN * shifts)) * np.sqrt(2 * stride)
            band = Band(shifts, tiles, step, self.size, float(centre - lead * step))
            self.size = band.whole.stop
            yield band, low, high

    def _rate(self, step: int, filters: list[list[_Filters]]) -> _Rate:
        onward, bands, owners, responses = np.ones((len(filters), self._length // step // 2 + 1), complex), [], [], []
        for wavelet, levels in enumerate(filters):
            for band, low, high in (each for each in levels if each[0].step == step):
                bands.append(band)
                owners.append(wavelet)
                responses.append(onward[wavelet] * high)
                onward[wavelet] *= low
        return _Rate(bands, np.array(owners), np.array(responses, self._complex), onward.astype(self._complex))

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
        spectra = scipy.fft.rfft(extended).astype(self._complex)[:, None]
        return self._coefficients(np.broadcast_to(spectra, (len(values), len(self.bands), spectra.shape[2])))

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
        coefficients = self._coefficients(scipy.fft.rfft(gradient, self._length))
        for band in (band for bands in self.bands for band in bands):
            coefficients[:, band.whole] /= band.shifts
        return coefficients

    def _coefficients(self, spectra: AnyArray) -> Floats:
        """Filter and decimate spectra [row, wavelet, frequency]."""
        coefficients: Floats = np.empty((len(spectra), self.size), self.dtype)
        for rate in self._rates:
            if (kept := rate.onward.shape[1]) < spectra.shape[2]:  # every other sample
                spectra = (spectra[..., :kept] + spectra[..., : -kept - 1 : -1].conj()) / 2
            details = spectra.take(rate.owners, axis=1)
            details *= rate.responses
            for band, series in zip(rate.bands, scipy.fft.irfft(details).swapaxes(0, 1), strict=True):
                coefficients[:, band.whole] = series[:, : band.whole.stop - band.start]
            spectra = spectra * rate.onward
        return coefficients

    def _transposed(self, coefficients: Floats, inverse: bool) -> Floats:
        rows = len(coefficients)
        spectra = np.zeros((rows, *self._rates[-1].onward.shape), self._complex)
        for rate in self._rates[::-1]:
            if spectra.shape[2] < rate.onward.shape[1]:  # a zero between every two samples
                spectra = np.concatenate([spectra, spectra[..., -2::-1].conj()], axis=2)
            spectra *= rate.onward.conj()
            series: Floats = np.zeros((rows, len(rate.bands), self._length // rate.bands[0].step), self.dtype)
            for place, band in enumerate(rate.bands):
                series[:, place, : band.whole.stop - band.start] = coefficients[:, band.whole]
            details = scipy.fft.rfft(series)
            details *= rate.inverse_responses if inverse else rate.responses.conj()
            for place, wavelet in enumerate(rate.owners.tolist()):
                spectra[:, wavelet] += details[:, place]
        return np.asarray(scipy.fft.irfft(spectra))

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

    def means_and_powers(self, signed: Floats, *squared: Floats) -> tuple[Floats, Floats]:
        """Return the half tiles' means of `signed`, and the tiles' mean squares of each of the others, in one go."""
        rows = np.empty((1 + len(squared), *signed.shape), signed.dtype)
        rows[0] = signed
        for each, row in zip(squared, rows[1:], strict=True):
            np.square(each, out=row)
        halves = self.half_tile_means(rows.reshape(-1, self.size)).reshape(*rows.shape[:2], len(self.bands), -1, 2)
        return halves[0], (halves[1:, ..., 0] + halves[1:, ..., 1]) / 2

    def sample_means(self, values: Floats) -> Floats:
        """Average what is given for each sample, or for each pair of them: [row, tile of any level]."""
        levels = [] if values.shape[1] != self.tiles[0] else [values]
        for tiles in self.tiles[len(levels) :]:
            if short := 2 * tiles - values.shape[1]:
                values = np.concatenate([values, *[values[:, -1:]] * short], axis=1)
            levels.append(values := (values[:, ::2] + values[:, 1::2]) / 2)
        return np.concatenate(levels, axis=1, dtype=np.float32)

    def running_mean(self, tiles: Floats, width: int) -> Floats:
        """Average so many neighbouring tiles. Each level is mirrored at its ends."""
        mirrored, inside = _mirrored_tiles(tuple(self.tiles), width // 2)
        return np.asarray(scipy.ndimage.uniform_filter1d(tiles.take(mirrored, axis=-1), width).take(inside, axis=-1))

    def by_level(self, tiles: Floats) -> list[Floats]:
        return split_into(tiles, self.tiles, -1)

    def to_coefficients(self, tiles: Floats) -> Floats:
        """Give each coefficient its tile's value. The last axis holds the tiles of every wavelet and level."""
        return np.repeat(tiles, self._runs, axis=-1)

    def to_coefficients_gradient(self, gradient: Floats) -> Floats:
        return np.add.reduceat(gradient, self._run_starts, axis=-1)


@lru_cache(maxsize=16)
def _mirrored_tiles(tiles: tuple[int, ...], reach: int) -> tuple[Indices, Indices]:
    """Return the order of the tiles with each level mirrored so far at both ends, and where each tile itself lies."""
    places = np.arange(sum(tiles))
    mirrored = np.concatenate([np.pad(level, reach, "symmetric") for level in np.split(places, np.cumsum(tiles[:-1]))])
    return mirrored, places + reach * np.repeat(2 * np.arange(len(tiles)) + 1, tiles)


@lru_cache(maxsize=8)
def transform_of(
    count: int, wavelets: tuple[str, ...] = WAVELETS, periodic: bool = False, dtype: type = np.float32
) -> Transform:
    return Transform(count, wavelets, periodic, dtype)
