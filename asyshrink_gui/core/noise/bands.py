"""The power of the quiet parts of a series, band by band: an upper bound on the noise's spectrum."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import NEGLIGIBLE, quiet_variance
from asyshrink_gui.core.noise.model import FREQUENCIES, as_weights, gain, level_responses
from asyshrink_gui.core.noise.periodogram import with_and_without_lines
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.stationary import split

WAVELET = "sym6"
DEEPEST, HAAR_LEVELS = 9, 5
_FEWEST_COEFFICIENTS = 7  # in the coarsest band
_SOME_ROWS = slice(None, None, 4)  # enough for Haar's levels, which only set a bound
_MOSTLY_LINES = 0.7  # the share of a band's power that is left without its lines

# Each band's share of all frequencies, and its middle in cycles per sample.
WIDTHS = 0.5 ** np.maximum(np.arange(DEEPEST + 1), 2)
CENTRES = np.r_[0.4375, 0.3125, np.sqrt(0.5) * WIDTHS[2:]]


@dataclass(frozen=True, eq=False)
class Cores:
    """The narrow core of the coefficients in each of some bands."""

    power: Floats
    error: Floats  # the standard error of log power
    quiet_share: Floats


class Bands:
    """Stretches of a series, one in each row: the two halves of the finest level, then each coarser level.

    Haar's levels go with them. They tell frequencies apart badly, but fit between features that crowd the others.
    """

    def __init__(self, rows: Floats) -> None:
        self.variance = float(np.var(rows))
        self.straying = float(np.var(rows, axis=1).sum() / (np.square(np.diff(rows)).sum() + NEGLIGIBLE**2))
        self._length = rows.shape[1]
        deepest = int(np.clip(np.log2(rows.shape[1] / _FEWEST_COEFFICIENTS), 2, DEEPEST))
        whole, between = (band_responses() @ power for power in with_and_without_lines(rows, FREQUENCIES))
        self._between_lines = np.where(between < _MOSTLY_LINES * whole, between, np.inf)[: deepest + 1]
        self._sharp = list(_sharp_bands(rows.ravel(), deepest))
        self._short = list(_haar_levels(rows[_SOME_ROWS].ravel(), min(deepest, HAAR_LEVELS)))

    def cores(self, scale: Floats | None) -> tuple[Cores, Cores]:
        """Measure the bands, and Haar's levels, in units of the local size `scale` of the noise."""
        sharp, short = (
            Cores(*np.transpose([self._core(depth, details, scale) for depth, details in bands]))
            for bands, scale in ((self._sharp, scale), (self._short, None if scale is None else scale[_SOME_ROWS]))
        )
        # A steady tone is everywhere too, and would pass for the core of its band.
        most = self._between_lines + NEGLIGIBLE**2
        return replace(sharp, power=np.minimum(sharp.power, most)), short

    def _core(self, depth: int, details: Floats, scale: Floats | None) -> tuple[float, float, float]:
        spacing, length = 2**depth, self._length
        # The ends of a row feel its neighbours, and four coefficients to a step tell all there is to know.
        margin, skip = min(2 * spacing, length // 4), max(spacing // 4, 1)
        part = np.s_[:, margin:-margin:skip]
        inner = details.reshape(-1, length)[part]
        inner = (inner if scale is None else inner / scale[part]).ravel()
        power, share = quiet_variance(inner, 3 * spacing // (2 * skip))
        freedom = 1.2 * len(inner) * skip * max(share, 0.2) / spacing
        return max(power, NEGLIGIBLE**2), float(np.sqrt(2 / freedom)), share


def _sharp_bands(values: Floats, deepest: int) -> Iterator[tuple[int, Floats]]:
    wavelet = find_wavelet(WAVELET)
    smooth, finest = split(values, wavelet, 1)
    for half in split(finest, wavelet, 2):
        yield 2, half
    for depth in range(2, deepest + 1):
        smooth, details = split(smooth, wavelet, depth)
        yield depth, details


def _haar_levels(smooth: Floats, deepest: int) -> Iterator[tuple[int, Floats]]:
    for depth in range(1, deepest + 1):
        smooth, details = split(smooth, find_wavelet("haar"), depth)
        yield depth, details


@cache
def band_responses() -> Floats:
    """Return each band's weights on the frequencies of a spectrum."""
    wavelet = find_wavelet(WAVELET)
    halves = [gain(wavelet.dec_hi, 1) * gain(taps, 2) for taps in (wavelet.dec_lo, wavelet.dec_hi)]
    return np.vstack([as_weights(np.array(halves)), level_responses(wavelet)[1:DEEPEST]])
