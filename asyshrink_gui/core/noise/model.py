"""One description of the noise in a sample: a spectrum, times a size along the series, plus lines."""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.wavelets.catalogue import Wavelet

RESOLUTION = 2**13
FREQUENCIES = np.fft.rfftfreq(RESOLUTION)  # in cycles per sample
_MAX_DEPTH = 11  # coarser levels fall between the first few frequencies
_MIN_POWER = 1e-12


@dataclass(frozen=True)
class RemovedTone:
    """A steady tone that was taken out."""

    frequency: float  # in cycles per sample
    size: float  # its root mean square over sigma


@dataclass(frozen=True, eq=False)
class NoiseModel:
    kind: str  # its name for users: "white", "varying" or "correlated"
    sigma: float  # the root mean square of the noise in one value, without the lines; positive
    profile: Floats | None = None  # each sample's deviation over sigma; None where it is steady
    power: Floats | None = None  # over sigma², at `FREQUENCIES`; None where it is flat
    notes: tuple[str, ...] = ()
    wanders: bool = False  # whether the series was taken for a random walk
    learned: bool = False  # whether the network took part; never in curves that 1.1.0 saved
    relative: bool = False  # only in curves that 1.1.0 saved: logarithms were smoothed unasked
    lines: tuple[RemovedTone, ...] = ()  # the lowest harmonic first

    @cached_property
    def autocorrelation(self) -> Floats | None:
        """At lags 0, 1, 2, …"""
        return None if self.power is None else np.fft.irfft(self.power)[: RESOLUTION // 2]

    def level_sigma(self, wavelet: Wavelet, depth: int) -> float:
        """Return the noise to assume in a detail coefficient; depth 1 is the finest level."""
        return self.sigma * float(np.sqrt(self.level_variances(wavelet, depth)[-1]))

    def level_variances(self, wavelet: Wavelet, depths: int) -> Floats:
        """Return the variance of a detail coefficient over sigma², from the finest level to `depths`."""
        if self.power is None:
            return np.ones(depths)
        return np.maximum(level_responses(wavelet) @ self.power, _MIN_POWER).take(np.arange(depths), mode="clip")

    def spectrum(self, count: int) -> Floats:
        """Return the power over sigma² at the frequencies of a real Fourier transform of `count` values."""
        if self.power is None:
            return np.ones(count // 2 + 1)
        return np.asarray(np.maximum(np.interp(np.fft.rfftfreq(count), FREQUENCIES, self.power), _MIN_POWER))


def variance_of(power: Floats) -> Floats:
    """Return the variance of each spectrum along the last axis."""
    return np.asarray((power.sum(axis=-1) - (power[..., 0] + power[..., -1]) / 2) / (len(FREQUENCIES) - 1))


def gain(taps: Floats, stride: int) -> Floats:
    """Return the share of the power at each of `FREQUENCIES` that a filter passes, with its taps `stride` apart."""
    passed = np.abs(np.fft.fft(taps, RESOLUTION)) ** 2
    return np.asarray(passed[np.arange(len(FREQUENCIES)) * stride % RESOLUTION])


def as_weights(gains: Floats) -> Floats:
    """Scale each row so that it averages a spectrum. The two end frequencies have only one side."""
    weights = gains * np.r_[0.5, np.ones(len(FREQUENCIES) - 2), 0.5]
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))


@cache
def level_responses(wavelet: Wavelet) -> Floats:
    """Return each level's weights on `FREQUENCIES`, from the finest."""
    passed, rows = np.ones(len(FREQUENCIES)), []
    for level in range(_MAX_DEPTH):
        rows.append(passed * gain(wavelet.dec_hi, 2**level))
        passed = passed * gain(wavelet.dec_lo, 2**level)
    return as_weights(np.array(rows))
