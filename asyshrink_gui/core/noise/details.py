"""The finest details of a series: where the noise shows and the signal does least."""

import math

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.stationary import filtered
from asyshrink_gui.progress import Progress, unwatched

# A jump or a spike spoils fewer details of the short wavelet; a strong curve leaks less into the long one.
_SHORT_WAVELET, _LONG_WAVELET = "sym4", "sym10"
_CLEARLY_QUIETER = 0.8
_FEWEST_FOR_WAVELET = 48  # values; below this a wavelet's length wastes too many of them
_DIFFERENCE_ORDER = 3
_WINDOW = 64
_WHISTLE = 3.0  # the power of the details over that of the typical frequency
_PIECE = 2**18


def finest_details(values: Floats, places: Indices | None, progress: Progress = unwatched) -> Floats:
    """Return what a smooth signal leaves no trace in, with the variance of white noise in the values.

    `places` are the positions of the values where there are gaps. Each end loses a few values.
    """
    taps = _quieter_filter(values) if places is None and len(values) >= _FEWEST_FOR_WAVELET else None
    reach = min(_DIFFERENCE_ORDER, len(values) // 2) if taps is None else len(taps) - 1
    details = np.empty(len(values) - reach)
    for start in range(0, len(details), _PIECE):
        progress(start / len(details))
        part, piece = slice(start, start + _PIECE + reach), details[start : start + _PIECE]
        if taps is None:
            positions = np.arange(len(values)) if places is None else places[part]
            piece[:] = _divided_differences(values[part], positions, reach)
        else:
            piece[:] = filtered(values[part], taps, 1, 0)[:-reach]
            _mute_whistles(piece, values[part][reach // 2 :], taps)
    return details


def _quieter_filter(values: Floats) -> Floats:
    short, long = (np.array(find_wavelet(name).rec_hi) for name in (_SHORT_WAVELET, _LONG_WAVELET))
    probe = excerpts(values).ravel()
    loud = [np.quantile(np.abs(filtered(probe, taps, 1, 0)[: 1 - len(long)]), 0.9) for taps in (short, long)]
    return long if loud[1] < _CLEARLY_QUIETER * loud[0] else short


def _mute_whistles(details: Floats, values: Floats, taps: Floats) -> None:
    """Scale the details down where their power comes from a few frequencies, as in a fast chirp."""
    count = len(details) // _WINDOW
    if count < 2:
        return
    frames = values[: count * _WINDOW].reshape(count, _WINDOW)
    frames = (frames - frames.mean(axis=1, keepdims=True)) * np.hanning(_WINDOW)
    power = np.square(np.abs(np.fft.rfft(frames)[:, 1:-1]))
    response = np.square(np.abs(np.fft.rfft(taps, _WINDOW)[1:-1]))
    in_details = np.einsum("cf,f->c", power, response / response.sum())
    typical = np.sort(power)[:, len(response) // 2] / math.log(2)
    whistles = in_details > _WHISTLE * typical
    factors = np.sqrt(np.divide(typical, in_details, out=np.ones(count), where=whistles))
    details[: count * _WINDOW] *= np.repeat(factors, _WINDOW)
    details[count * _WINDOW :] *= factors[-1]


def _divided_differences(values: Floats, places: Indices, order: int) -> Floats:
    count = len(values) - order
    nodes = [places[shift : shift + count].astype(float) for shift in range(order + 1)]
    total, norm = np.zeros(count), np.zeros(count)
    for shift, node in enumerate(nodes):
        weight = 1 / math.prod(node - other for other in nodes if other is not node)
        total += weight * values[shift : shift + count]
        norm += weight * weight
    return total / np.sqrt(norm)
