"""The noise of a stack: a size for each series, times a size along x, with one spectrum and a part common to all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pywt
import scipy

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.methods.automatic import estimate_noise
from asyshrink_gui.core.methods.automatic.noise import spectrum_of_levels
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.noise.model import FREQUENCIES, variance_of
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.stacks.neighbours import Neighbours
from asyshrink_gui.core.stacks.shrinkage import gains_and_variances
from asyshrink_gui.core.wavelets.catalogue import find_wavelet

_WAVELET = "sym8"
# A squared detail counts as at most this many variances, which keeps this share of the variance of normal noise.
_CLIP, _CLIPPED_SHARE = 9.0, 0.995
_ROUNDS = 6
_MIN_PER_PLACE = 24  # details behind each estimate of the size along x
_MIN_VARYING = 0.08  # the standard deviation of the logarithm of that size, below which it counts as steady
_MIN_PER_LEVEL = 40  # coefficients, in all series, that show the noise of a level
_NEARLY_WHITE = 1.15  # the ratio of two levels' variances
_PROBES = 5  # series in which the network is asked how much of what is slow is noise
_PERTURBATION = 0.3  # times the noise
_MAX_MEMORY = 0.85  # the correlation of neighbours; what carries over further may as well be a random walk
_MAX_TAIL_RATIO = 1.4  # of a mean square to the variance that the median implies
_FAINT = 0.05  # of a series' noise variance
_MAX_COMMON = 3  # sources of noise that reach all the series
_MIN_LENGTH_FOR_COMMON, _MAX_PROBE_LENGTH = 64, 4096


@dataclass(frozen=True, eq=False)
class StackNoise:
    sigmas: Floats  # of each series
    along: NoiseModel  # with a sigma of 1
    common: Floats  # unit columns: the mixtures of series in which the noise is larger, since they have it in common
    common_sizes: Floats = field(default_factory=lambda: np.empty(0))  # its standard deviation in each

    @cached_property
    def total_variances(self) -> Floats:
        """Of each series' noise with the common part, over the square of its sigma."""
        return np.asarray(1 + np.square(self.common) @ (np.square(self.common_sizes) - 1))

    def whitened(self, values: Floats) -> Floats:
        """Return rows whose noise is of one size, and independent of the other rows'."""
        return self.mixed(values / self.sigmas[:, None], -1)

    def restored(self, whitened: Floats) -> Floats:
        return self.mixed(whitened, 1) * self.sigmas[:, None]

    def mixed(self, values: Floats, power: int) -> Floats:
        """Scale the common part by a power of its size."""
        if not len(self.common_sizes):
            return values
        return np.asarray(values + (self.common * (self.common_sizes**power - 1)) @ (self.common.T @ values))

    def levels(self, whitened: Floats, wavelet: str, shift: int = 0) -> list[Floats]:
        """Return the rows' wavelet coefficients in units of their noise, from the coarsest."""
        profile = self.along.profile
        levels = _transformed(np.roll(whitened if profile is None else whitened / profile, shift, axis=1), wavelet)
        return [level / size for level, size in zip(levels, self._level_sizes(wavelet, len(levels)), strict=True)]

    def from_levels(self, levels: Sequence[Floats], wavelet: str, count: int, shift: int = 0) -> Floats:
        sized = [level * size for level, size in zip(levels, self._level_sizes(wavelet, len(levels)), strict=True)]
        values: Floats = np.roll(pywt.waverec(sized, wavelet, "periodization")[:, :count], -shift, axis=1)
        return values if self.along.profile is None else values * self.along.profile

    def variances_of(self, shares: list[Floats], wavelet: str, count: int, shift: int) -> Floats:
        """Return the variance at each x, where each coefficient has such a share of its noise's."""
        total = np.zeros(count)
        for share, size in zip(shares, self._level_sizes(wavelet, len(shares)), strict=True):
            places = (np.arange(len(share)) + 0.5) * count / len(share) - shift
            total += np.interp(np.arange(count), places, share, period=count) * size**2 * len(share) / count
        return total if self.along.profile is None else total * np.square(self.along.profile)

    def _level_sizes(self, wavelet: str, count: int) -> Floats:
        return np.sqrt(self.along.level_variances(find_wavelet(wavelet), count))[::-1]

    def followed(
        self, smooth: Callable[[Floats], Floats], values: Floats, curve: Floats, random: np.random.Generator
    ) -> Floats:
        """Estimate the covariance of a whitened row's curve with its noise at each x, by adding a little more noise."""
        white = np.fft.rfft(random.choice([-1.0, 1.0], len(values)))
        added = np.fft.irfft(white * np.sqrt(self.along.spectrum(len(values))), len(values))
        added *= 1 if self.along.profile is None else self.along.profile
        return np.asarray((smooth(values + _PERTURBATION * added) - curve) * added / _PERTURBATION)


def rough_noise(values: Floats) -> StackNoise:
    """Describe the noise as white, from the finest details of the data."""
    sigmas, profile = _sizes(values)
    return StackNoise(sigmas, NoiseModel("white", 1.0, profile), np.empty((len(values), 0)))


def with_common_part(noise: StackNoise, values: Floats) -> StackNoise:
    """Look for dense, fast noise that reaches all the series, as through a shared reference electrode."""
    rows = values / noise.sigmas[:, None]
    count, length = rows.shape
    if count < 3 or length < _MIN_LENGTH_FOR_COMMON:
        return noise
    *_, second, finest = _transformed(rows, _WAVELET)
    if (profile := noise.along.profile) is not None:  # dividing the rows by it would give a large signal fine detail
        second, finest = second / profile[::4], finest / profile[::2]

    def directions_in(details: Floats) -> Floats:
        # Columns of one length, so that a few sharp peaks cannot set a direction.
        return top_directions(details / (np.linalg.norm(details, axis=0) + 1e-300), min(_MAX_COMMON, count // 3))[0]

    # Each half of the details is measured along the directions of the other, which it cannot have biased.
    directions, (early, late) = directions_in(finest), np.array_split(finest, 2, axis=1)
    along = np.hstack([directions_in(late).T @ early, directions_in(early).T @ late])
    fine, slower = (
        np.median(np.abs(mixtures), axis=1)
        / (median_size((level - directions @ (directions.T @ level)).ravel()) or 1)
        * np.sqrt(1 - directions.shape[1] / count)
        for mixtures, level in ((along, finest), (directions.T @ second, second))
    )
    # Detail that goes with the main shape of the series belongs to it, if it is faint or if there is little else.
    variances = np.var(directions.T @ rows, axis=1)
    is_main = variances > np.var(rows, axis=1).sum() / 2
    is_signal = is_main & ((np.square(fine) < 1 + _FAINT * count) | (variances < 4 * np.square(fine)))
    is_common = (fine > 1.2 + 6 / np.sqrt(length)) & (slower < 1.4 * fine) & ~is_signal
    return replace(noise, common=directions[:, is_common], common_sizes=fine[is_common])


def refined_noise(noise: StackNoise, values: Floats, shared: Floats, observed: Bools, kind: str) -> StackNoise:
    """Describe the noise in what the `shared` directions leave. They are unit columns among the whitened rows."""
    whitened = noise.whitened(values)
    left = np.maximum(1 - np.sum(np.square(shared), axis=1), 0)  # of each row's noise
    rest = (whitened - shared @ (shared.T @ whitened)) / np.sqrt(np.maximum(left, 1e-6))[:, None]
    if not observed.all():  # the values that fill the gaps have no noise
        rest *= observed / np.sqrt(observed_shares(observed))
    telling = left >= min(0.3, left.max())
    sizes, profile = _sizes(rest[telling])
    # Where the shared part takes much of a row, the residual tells more of the other rows than of that one.
    factors = np.full(len(values), np.median(sizes))
    factors[telling] *= (sizes / factors[telling]) ** left[telling]
    rest = rest[telling] / sizes[:, None]
    profile = None if kind == "white" else profile
    power = None
    if kind in ("auto", "correlated"):
        variances = _level_variances(rest if profile is None else rest / profile, kind)
        if variances.max() > _NEARLY_WHITE * variances.min():
            power = spectrum_of_levels(variances / variances[0])
            factors *= np.sqrt(total := variance_of(power))
            power /= total
    found = "correlated" if power is not None else "white" if profile is None else "varying"
    return replace(noise, sigmas=noise.sigmas * factors, along=NoiseModel(found, 1.0, profile, power))


def observed_shares(observed: Bools) -> Floats:
    """Return for each value about what share of its row and column is there."""
    return np.asarray(np.outer(observed.mean(axis=1), observed.mean(axis=0) / observed.mean()).clip(0.02, 1))


def top_directions(matrix: Floats, count: int) -> tuple[Floats, Floats]:
    """Return the first left singular vectors and their singular values, from the smaller Gram matrix."""
    is_tall = matrix.shape[0] > matrix.shape[1]
    gram = matrix.T @ matrix if is_tall else matrix @ matrix.T
    # SciPy could find the first few alone, but it holds Python's lock meanwhile, which freezes the window.
    squares, vectors = np.linalg.eigh(gram)
    sizes, vectors = np.sqrt(np.maximum(squares[::-1][:count], 1e-300)), vectors[:, ::-1][:, :count].copy()
    return (matrix @ vectors / sizes if is_tall else vectors), sizes


def _transformed(values: Floats, wavelet: str) -> list[Floats]:
    levels: list[Floats] = []
    while values.shape[1] > 3:
        # An odd length is made even by a zero. Repeating the last value would give its coefficients more noise.
        values, details = pywt.dwt(
            np.pad(values, ((0, 0), (0, 1))) if values.shape[1] % 2 else values, wavelet, "periodization"
        )
        levels.insert(0, details)
    return [values, *levels]


def _sizes(values: Floats) -> tuple[Floats, Floats | None]:
    """Return the noise in the finest details of each row, and its relative size along x, or None if that is steady."""
    count, length = values.shape
    taps = find_wavelet(_WAVELET if length >= 128 else "db2").dec_hi
    squares = np.square(scipy.ndimage.correlate1d(values, taps, axis=1)[:, len(taps) // 2 : 1 - len(taps) // 2 : 2])
    places = len(taps) / 2 - 0.5 + 2 * np.arange(squares.shape[1])
    starts = np.arange(0, len(places), max(-(-_MIN_PER_PLACE // count), len(places) // 512))
    starts = starts[: max(len(starts) - 1, 1)]  # the last group takes the odd ones too
    widths = np.diff(starts, append=len(places))
    pyramid = Neighbours(np.arange(len(starts), dtype=float)[:, None], np.ones(len(starts)))
    rows, columns = squares.mean(axis=1) + 1e-300, np.ones(len(places))
    for done in range(_ROUNDS):
        ratios = np.minimum(squares / rows[:, None] / columns, _CLIP) / _CLIPPED_SHARE
        rows = rows * np.maximum(ratios.mean(axis=1), 1e-3)
        if done:
            means = np.add.reduceat(ratios.mean(axis=0) * columns, starts) / widths / ratios.mean()
            spread = np.sqrt(2.4 / (count * widths[0]))
            logs = pyramid.shrunk(np.log(np.maximum(means, 1e-4))[:, None] / spread)[0][:, 0] * spread
            columns = np.exp(np.interp(np.arange(len(places)), starts + (widths - 1) / 2, logs))
            columns /= columns.mean()
    # Differences between the rows that chance explains are taken back.
    logs, spread = np.log(rows), np.sqrt(2 / len(places))
    middle = np.median(logs)
    sigmas = np.exp((middle + (logs - middle) * gains_and_variances((logs - middle) / spread)[0]) / 2)
    if np.std(np.log(columns)) / 2 < _MIN_VARYING:
        return sigmas, None
    profile = np.sqrt(np.interp(np.arange(length), places, columns))
    return sigmas, profile / np.sqrt(np.mean(np.square(profile)))


def _level_variances(rest: Floats, kind: str) -> Floats:
    """Return the noise's variance in each level, from the finest.

    What the series do not share may be noise or their own signal. So a level holds no more noise than the network finds
    there, or than noise that carries over would, if it rises as the data does from the finest level to the next.
    """
    levels = [
        level for level in _transformed(rest, _WAVELET)[:0:-1] if level.size >= _MIN_PER_LEVEL and level.shape[1] >= 4
    ]
    if len(levels) < 2:
        return np.ones(2)
    pooled = np.array([median_size(level.ravel()) / MAD_OF_NORMAL for level in levels]) ** 2 + 1e-300
    robust = pooled.copy()
    errors = np.sqrt([5.4 / level.size for level in levels])  # of the logarithm of a variance from a median
    for index in range(1, len(pooled)):  # a step that chance explains is none
        step = np.log(pooled[index] / pooled[index - 1])
        pooled[index] *= np.exp(-step * min(1, (1.5 * np.hypot(*errors[index - 1 : index + 1]) / (step or 1)) ** 2))
    if pooled[1] >= pooled[0] / _NEARLY_WHITE:  # the shared part has taken some of the slow noise with it
        pooled = np.maximum.accumulate(pooled)
    if pooled.max() < _NEARLY_WHITE * pooled[0]:
        return np.asarray(pooled)
    models = []
    for row in rest[spread_over(np.var(rest, axis=1), _PROBES), :_MAX_PROBE_LENGTH]:
        size = np.abs(row - row.mean()).max() or 1.0
        model = estimate_noise(Sample((row - row.mean()) / size), kind)
        models.append(model.level_variances(find_wavelet(_WAVELET), len(pooled)))
    found = np.median([each / each[0] for each in models], axis=0) * pooled[0]
    # Noise that carries over from point to point is normal, whereas a series' own peaks give long tails.
    is_normal = np.array([np.mean(np.square(level)) for level in levels]) < _MAX_TAIL_RATIO * robust
    carried = _carried_over(pooled[1] / pooled[0], len(pooled)) * pooled[0]
    limit = np.maximum(found, np.where(np.logical_and.accumulate(is_normal), carried, np.minimum(carried, 2 * found)))
    return np.asarray(np.minimum(pooled, limit))


def _carried_over(rise: float, count: int) -> Floats:
    """Return the level variances, over the finest's, of first-order autoregressive noise whose first two rise so."""
    memories = np.linspace(0, _MAX_MEMORY, 18)[:, None]
    spectra = 1 / (1 + memories**2 - 2 * memories * np.cos(2 * np.pi * FREQUENCIES))
    variances = np.array(
        [NoiseModel("", 1, power=each).level_variances(find_wavelet(_WAVELET), count) for each in spectra]
    )
    variances /= variances[:, :1]
    return np.array([np.interp(rise, variances[:, 1], level) for level in variances.T])


def spread_over(sizes: Floats, count: int) -> Indices:
    """Return so many rows whose sizes stand for those of all."""
    ranks = np.unique(((np.arange(count) + 0.5) * len(sizes) / count).astype(int))
    return np.asarray(np.argsort(sizes, kind="stable")[ranks])
