"""Shrinkage in short-time Fourier frames, which hold a rhythm, a chirp or a vowel in fewer coefficients than wavelets.

Each coefficient has a normal prior, whose variance comes from the first curve. The network only decides how far to
trust the result.
"""

from dataclasses import dataclass

import numpy as np
import scipy
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.methods.automatic.transform import Transform

FOURIER = "fourier"  # its name in a blend
WINDOWS = (32, 128, 1024)  # samples

_OVERLAP = 4  # frames that hold each sample
_MIN_LINE_POWER = 3.0  # times the noise's power; what the first curve left out beyond that was a line of the signal


@dataclass(frozen=True, eq=False)
class FourierFit:
    removed: Floats  # [row, window, sample]
    freedom: Floats  # likewise: the mean gain of the coefficients around each sample, weighted by their noise
    sizes: Floats  # of the noise, as given


def shrink_frames(values: Floats, pilot: Floats, sizes: Floats, transform: Transform) -> FourierFit:
    """`sizes` are those of the noise in one wavelet's tiles."""
    both: Floats = np.stack([pilot, values - pilot], dtype=transform.dtype)
    variances = transform.by_level(np.exp(2 * sizes))
    lengths = [min(length, transform.count // _OVERLAP * _OVERLAP) for length in WINDOWS]
    removed, freedom = zip(*(_shrink(both, variances, length, transform.periodic) for length in lengths), strict=True)
    return FourierFit(np.stack(removed, axis=1), np.stack(freedom, axis=1), sizes)


def _shrink(both: Floats, variances: list[Floats], length: int, periodic: bool) -> tuple[Floats, Floats]:
    count, hop = both.shape[-1], length // _OVERLAP
    window = (np.sin(np.pi * (np.arange(length) + 0.5) / length) ** 2 / np.sqrt(3 * length / 8)).astype(np.float32)
    padding = ((0, 0), (0, 0), (length - hop, length - hop + -count % hop))
    padded = np.pad(both, padding, "wrap") if periodic else np.pad(both, padding, "symmetric")
    kept, left = scipy.fft.rfft(sliding_window_view(padded, length, axis=-1)[:, :, ::hop] * window).astype(np.complex64)
    centres = (np.arange(kept.shape[1]) + 1) * hop - length // 2
    noise = _noise_power(variances, centres, length)
    lines = scipy.ndimage.uniform_filter1d(np.square(np.abs(left)), 2 * _OVERLAP - 1, axis=1) - _MIN_LINE_POWER * noise
    lost = noise / (noise + np.square(np.abs(kept)) + _MIN_LINE_POWER * np.maximum(lines, 0))

    frames = scipy.fft.irfft((kept + left) * lost, length) * (window * hop)
    total = np.zeros((len(frames), frames.shape[1] + _OVERLAP - 1, hop), np.float32)
    for part in range(_OVERLAP):
        total[:, part : part + frames.shape[1]] += frames[..., part * hop : (part + 1) * hop]
    freedom = 1 - np.sum(lost * noise, axis=2) / noise.sum(axis=2)
    nearest = (np.arange(count) + length // 2 - hop // 2) // hop
    return total.reshape(len(total), -1)[:, length - hop :][:, :count], freedom.take(nearest, axis=1, mode="clip")


def _noise_power(variances: list[Floats], centres: Indices, length: int) -> Floats:
    """Interpolate the levels' noise to [row, frame, frequency]."""
    by_frame = []
    for depth, level in enumerate(variances, 1):
        tiles = length >> depth + 1  # in half a frame
        means = scipy.ndimage.uniform_filter1d(level, tiles | 1) if tiles > 1 else level
        by_frame.append(means.take(centres >> depth, 1, mode="clip"))
    depths = np.clip(-np.log2(np.fft.rfftfreq(length) + 0.25 / length) - 1.5, 0, len(variances) - 1)
    shares = np.maximum(1 - np.abs(depths - np.arange(len(variances))[:, None]), 0).astype(np.float32)
    return np.asarray(np.exp(np.einsum("lrt,lf->rtf", np.log(np.maximum(by_frame, 1e-24)), shares)))
