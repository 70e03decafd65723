"""The power of the quiet parts of a series, band by band: an upper bound on the noise's spectrum."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.level import NEGLIGIBLE, quiet_variance
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.stationary import split

_WAVELET = "sym6"
_DEEPEST = 9
_FEWEST_COEFFICIENTS = 16  # in the coarsest band
_RESOLUTION = 2**13
_MODEL_ERROR = 0.04  # no real noise follows a formula more closely than this, in log power

FREQUENCIES = np.linspace(0, np.pi, _RESOLUTION // 2 + 1)


@dataclass(frozen=True, eq=False)
class Bands:
    """The two halves of the finest level, and then a band for each coarser level."""

    power: Floats
    error: Floats  # the standard error of log power
    quiet_share: Floats

    @property
    def width(self) -> Floats:
        """Each band's share of all frequencies."""
        return 0.5 ** np.maximum(np.arange(len(self.power)), 2)


def measure_bands(rows: Floats, scale: Floats | None) -> Bands:
    """Measure stretches of a series, one in each row, in units of the local size `scale` of their noise."""
    deepest = int(np.clip(np.log2(rows.shape[1] / _FEWEST_COEFFICIENTS), 2, _DEEPEST))
    figures = []
    for depth, details in _bands(rows.ravel(), deepest):
        spacing = 2**depth
        standard = details.reshape(rows.shape) if scale is None else details.reshape(rows.shape) / scale
        # The ends of a row feel its neighbours, and four coefficients to a step tell all there is to know.
        margin, skip = min(2 * spacing, rows.shape[1] // 4), max(spacing // 4, 1)
        inner = standard[:, margin:-margin:skip].ravel()
        power, share = quiet_variance(inner, 3 * spacing // (2 * skip))
        freedom = 1.2 * len(inner) * skip * max(share, 0.2) / spacing
        figures.append((max(power, NEGLIGIBLE**2), np.hypot(np.sqrt(2 / freedom), _MODEL_ERROR), share))
    return Bands(*np.transpose(figures))


def _bands(values: Floats, deepest: int) -> Iterator[tuple[int, Floats]]:
    wavelet = find_wavelet(_WAVELET)
    smooth, finest = split(values, wavelet, 1)
    for half in split(finest, wavelet, 2):
        yield 2, half
    for depth in range(2, deepest + 1):
        smooth, details = split(smooth, wavelet, depth)
        yield depth, details


def band_responses() -> Floats:
    """Return each band's weights on `FREQUENCIES`, with a sum of 1."""
    impulse = np.eye(1, _RESOLUTION)[0]
    gains = np.abs(np.fft.rfft([details for _, details in _bands(impulse, _DEEPEST)])) ** 2
    gains[:, -1] /= 2
    return np.asarray(gains / gains.sum(axis=1, keepdims=True))
