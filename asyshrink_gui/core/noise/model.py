"""A description of the noise in a sample."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.wavelets.catalogue import Wavelet


@dataclass(frozen=True, eq=False)
class NoiseModel:
    kind: str  # "white", "varying" or "correlated"
    sigma: float  # the root mean square of the noise in one value; positive
    profile: Floats | None = None  # varying, and sometimes correlated: each sample's deviation over sigma
    autocorrelation: Floats | None = None  # correlated: at lags 0, 1, 2, …
    notes: tuple[str, ...] = ()
    # The least noise to assume at any level, over sigma. The steps of held or rounded values are rare and
    # large at the fine levels, where they would pass for signal; a random walk would hardly be smoothed.
    floor: float = 0.0
    # The variance, over sigma², of correlated noise that may have been kept as signal. It widens the band.
    doubt: float = 0.0

    def level_sigma(self, wavelet: Wavelet, depth: int) -> float:
        """Return the noise to assume in a detail coefficient; depth 1 is the finest level."""
        return self.sigma * max(float(np.sqrt(self.level_variances(wavelet, depth)[-1])), self.floor)

    def allow_for_doubt(self, deviation: Floats) -> None:
        """Add the noise that may have been kept to the deviation of each smoothed value, in place."""
        if self.doubt:
            kept = self.sigma * self.doubt**0.5
            np.hypot(deviation, kept if self.profile is None else kept * self.profile, out=deviation)

    def level_variances(self, wavelet: Wavelet, depths: int) -> Floats:
        """Return the variance of a detail coefficient over sigma², from the finest level to `depths`."""
        variances = np.ones(depths)
        if self.autocorrelation is None:
            return variances
        low, high = (np.correlate(taps, taps, "full") for taps in (wavelet.dec_lo, wavelet.dec_hi))
        lags = np.concatenate([self.autocorrelation[:0:-1], self.autocorrelation])
        for place in range(depths):
            details = np.convolve(lags, high)
            variances[place] = max(details[len(details) // 2], 1e-12)
            lags = np.convolve(lags, low)
            lags = lags[len(lags) // 2 % 2 :: 2]
        return variances

    def spectrum(self, count: int) -> Floats:
        """Return the power over sigma² at the frequencies of a real Fourier transform of `count` values."""
        if self.autocorrelation is None:
            return np.ones(count // 2 + 1)
        lags = np.arange(len(self.autocorrelation))
        wrapped = np.bincount(lags % count, self.autocorrelation, count)
        return np.maximum(2 * np.fft.rfft(wrapped).real - 1, 1e-12)
