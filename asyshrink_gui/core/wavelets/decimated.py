"""One level of the decimated wavelet transform, as PyWavelets defines it.

A long level is cut into rows and filtered by matrix products, about three times faster. PyWavelets does its ends.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
import pywt

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.wavelets.catalogue import Wavelet

Room = Callable[[int], Floats]  # gives an array of that length to fill

_SHORTEST = 2**13  # samples; below this the products gain nothing
_NARROWEST_ROW = 16
_END_ROWS = 4  # at each end: enough that the joint between the two ends reaches no value that is used
_PIECE = 2**14  # samples at once: few enough to stay in the cache, and on one thread


def halve(
    values: Floats, wavelet: Wavelet, mode: str, rooms: tuple[Room, Room] = (np.empty, np.empty)
) -> tuple[Floats, Floats]:
    """Return what `pywt.dwt` does, for the modes "symmetric" and "periodization"."""
    if len(values) < _SHORTEST:
        # PyWavelets refuses read-only arrays.
        coarse, fine = pywt.dwt(np.require(values, requirements="W"), wavelet, mode)
        return coarse, fine
    own, following = _matrices(wavelet)
    _, width, half = own.shape
    last = len(values) // width - _END_ROWS
    ends = pywt.dwt(np.concatenate([values[: _END_ROWS * width], values[last * width :]]), wavelet, mode)
    count = pywt.dwt_coeff_len(len(values), wavelet.dec_len, mode)
    bands = rooms[0](count), rooms[1](count)
    for band, end in zip(bands, ends, strict=True):
        band[:half], band[last * half :] = end[:half], end[_END_ROWS * half :]
    lead = _lead(wavelet, mode)
    for first, stop in _pieces(last + 1, width):
        rows = np.ascontiguousarray(values[first * width - lead : (stop + 1) * width - lead]).reshape(-1, width)
        for place, band in enumerate(bands):
            found = np.matmul(rows[:-1], own[place], out=band[first * half : stop * half].reshape(-1, half))
            found += rows[1:] @ following[place]
    return bands


def double(coarse: Floats, fine: Floats, wavelet: Wavelet, mode: str, room: Room = np.empty) -> Floats:
    """Return what `pywt.idwt` does."""
    if 2 * len(fine) < _SHORTEST:
        short: Floats = pywt.idwt(coarse, fine, wavelet, mode)
        return short
    # A product with a transposed view takes half as long again.
    own, following = (np.ascontiguousarray(matrices.transpose(0, 2, 1)) for matrices in _matrices(wavelet))
    _, half, width = own.shape
    last = len(fine) // half - _END_ROWS
    joined = (np.concatenate([band[: _END_ROWS * half], band[last * half :]]) for band in (coarse, fine))
    ends = pywt.idwt(*joined, wavelet, mode)
    values = room(len(ends) + (last - _END_ROWS) * width)
    values[:width], values[last * width :] = ends[:width], ends[_END_ROWS * width :]
    lead = _lead(wavelet, mode)
    for first, stop in _pieces(last + 2, width):
        slow, fast = (band[(first - 1) * half : stop * half].reshape(-1, half) for band in (coarse, fine))
        found = np.matmul(slow[1:], own[0], out=values[first * width - lead : stop * width - lead].reshape(-1, width))
        found += slow[:-1] @ following[0]
        found += fast[1:] @ own[1]
        found += fast[:-1] @ following[1]
    return values


def _lead(wavelet: Wavelet, mode: str) -> int:
    """Return how many samples before the series the first coefficient's filter starts."""
    taps: int = wavelet.dec_len
    return taps // 2 - 1 if mode == "periodization" else taps - 2


def _pieces(stop: int, width: int) -> list[tuple[int, int]]:
    """Return ranges of rows from 1 to `stop`. Row 0 lies partly before the series."""
    step = _PIECE // width
    return [(first, min(first + step, stop)) for first in range(1, stop, step)]


@cache
def _matrices(wavelet: Wavelet) -> tuple[Floats, Floats]:
    """Return, for each band, what a row of samples and the row after it add to a row of coefficients."""
    width = max(wavelet.dec_len, _NARROWEST_ROW)
    matrices = np.zeros((2, 2 * width, width // 2))
    for column in range(width // 2):
        matrices[:, 2 * column : 2 * column + wavelet.dec_len, column] = wavelet.rec_lo, wavelet.rec_hi
    return matrices[:, :width], matrices[:, width:]
