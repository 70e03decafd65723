"""One level of the stationary (undecimated) wavelet transform, circular, for any length.

Coefficient k of depth j is centred near sample k, has the noise of a decimated coefficient and its sign.
"""

from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.wavelets.catalogue import Wavelet

# Values that are filtered at once: few enough to stay in the processor's cache.
_CHUNK = 2**15
_UNROLLED_TAPS = 10  # NumPy correlates several times faster up to this length


def split(approximation: Floats, wavelet: Wavelet, depth: int) -> tuple[Floats, Floats]:
    """Return the approximation and the details of `depth` (1 is the finest) from those one finer."""
    taps, leads = filter_bank(wavelet)
    stride = 2 ** (depth - 1)
    low, high = (filtered(approximation, taps[band], stride, leads[band]) for band in (0, 1))
    return low, high


def merge(approximation: Floats, details: Floats, wavelet: Wavelet, depth: int) -> Floats:
    """Undo `split`, averaging over both shifts."""
    taps, leads = filter_bank(wavelet)
    stride, last = 2 ** (depth - 1), taps.shape[1] - 1
    backwards = taps[:, ::-1] / 2
    total = filtered(approximation, backwards[0], stride, last - leads[0])
    total += filtered(details, backwards[1], stride, last - leads[1])
    return total


def filtered(values: Floats, taps: Floats, stride: int, lead: int) -> Floats:
    """Return, for each k, the sum over t of taps[t] · values[k + (t − lead) · stride], read circularly."""
    count, reach = len(values), (len(taps) - 1) * stride
    result = np.empty(count, values.dtype)
    taps = taps.astype(values.dtype, copy=False)
    for start in range(0, count, _CHUNK):
        piece = result[start : start + _CHUNK]
        first = start - lead * stride
        if reach > len(taps) * len(piece):
            piece[:] = 0
            for place, tap in enumerate(taps):
                piece += tap * circular(values, first + place * stride, first + place * stride + len(piece))
            continue
        source = circular(values, first, first + len(piece) + reach)
        if stride == 1:
            piece[:] = _correlated(source, taps)
        else:
            steps = (stride * source.itemsize, source.itemsize)
            shifts = np.ndarray((len(taps), len(piece)), source.dtype, source, strides=steps)
            np.einsum("t,tk->k", taps, shifts, out=piece)
    return result


def _correlated(values: Floats, taps: Floats) -> Floats:
    if len(taps) <= _UNROLLED_TAPS:
        return np.correlate(values, taps)
    half = len(taps) // 2
    total = _correlated(values[: half - len(taps)], taps[:half])
    total += _correlated(values[half:], taps[half:])
    return total


def circular(values: Floats, start: int, stop: int) -> Floats:
    """Return values[start:stop] of the endlessly repeated series, contiguous, and as a view if possible."""
    count = len(values)
    start, stop = start % count, stop - start + start % count
    if stop <= count:
        return np.ascontiguousarray(values[start:stop])
    turns, rest = divmod(stop, count)
    return np.concatenate([values[start:], *[values] * (turns - 1), values[:rest]])


@cache
def filter_bank(wavelet: Wavelet) -> tuple[Floats, tuple[int, int]]:
    """Return the low-pass and the high-pass taps as rows, and the tap of each that lies on the sample."""
    taps = np.array([wavelet.rec_lo, wavelet.rec_hi])
    energy = np.square(taps)
    low, high = energy @ np.arange(taps.shape[1]) / energy.sum(axis=1) - 1e-6
    return taps, (round(low), round(high))
