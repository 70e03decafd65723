"""Smooths a segment in short-time Fourier frames, which hold a chirp or a vowel in fewer coefficients."""

from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.mixture import Band, fit_rules
from asyshrink_gui.core.methods.automatic.segment import Candidate, Segment

NAME = "fourier"

_SHORTEST_WINDOW, _LONGEST_WINDOW = 32, 4096
_FEWEST_WINDOWS = 4  # side by side in the segment
_STANDS_OUT = 8.0  # the squared size from which a coefficient is worth keeping
# Choosing the window and mirroring the frames at the ends use freedom that the slopes do not show.
_UNSEEN_FREEDOM = 4.0


class _Frames:
    """Overlapping sine windows. Coefficients are indexed by frequency, then frame, then cosine or sine."""

    def __init__(self, segment: Segment, length: int, overlap: int) -> None:
        self.length, self.overlap, self.hop = length, overlap, length // overlap
        self._count, self._periodic = len(segment.values), segment.periodic
        self.window = np.sin(np.pi * np.arange(length) / length)
        power = segment.noise.spectrum(length)[:, None, None]
        local = 1.0
        if segment.variance is not None:
            local = (self._cut(segment.variance) @ self.window**2 * (2 / length))[:, None]
        self.true_variance = power * local
        self.sigma = segment.strength * np.sqrt(np.maximum(power, segment.noise.floor**2) * local)
        self._unit = np.full((length // 2 + 1, 1, 1), np.sqrt(length) / 2)
        self._unit[[0, -1]] *= np.sqrt(2)

    def analyse(self, values: Floats) -> Floats:
        spectra = np.ascontiguousarray(np.fft.rfft(self._cut(values) * self.window).T)
        return np.asarray(spectra.view(float).reshape(*spectra.shape, 2) / (self._unit * self.sigma))

    def synthesise(self, coefficients: Floats) -> Floats:
        spectra = (coefficients * (self._unit * self.sigma)).view(complex)[..., 0]
        return self.added(np.fft.irfft(spectra.T, self.length) * self.window)

    def added(self, frames: Floats) -> Floats:
        """Overlap and add frames that were weighted by the squared window."""
        total = np.zeros((len(frames) + self.overlap - 1, self.hop))
        for part in range(self.overlap):
            total[part : part + len(frames)] += frames[:, part * self.hop : (part + 1) * self.hop]
        return total.ravel()[self.length - self.hop :][: self._count] * (2 / self.overlap)

    def _cut(self, values: Floats) -> Floats:
        margin = self.length - self.hop
        padding = (margin, margin + -len(values) % self.hop)
        padded = np.pad(values, padding, "wrap") if self._periodic else np.pad(values, padding, "symmetric")
        return sliding_window_view(padded, self.length)[:: self.hop]


def best_window(segment: Segment) -> int | None:
    """Return the window that holds the segment in the fewest coefficients, if any fits."""
    longest = min(len(segment.values) // _FEWEST_WINDOWS, _LONGEST_WINDOW)
    lengths = [2**power for power in range(_SHORTEST_WINDOW.bit_length() - 1, longest.bit_length())]
    needs = {}
    for length in lengths[:: -1 if segment.thorough else -2]:
        frames = _Frames(segment, length, 2)
        energy = np.square(frames.analyse(segment.values)[:, 1:-1])
        needs[length] = float(np.mean(np.minimum(energy, _STANDS_OUT)))
    return min(needs, key=needs.__getitem__, default=None)


def fit_fourier(segment: Segment, length: int, baseline: Floats | None) -> Candidate:
    """Shrink what is left of the segment after `baseline`, with a prior for each octave."""
    frames = _Frames(segment, length, 4 if segment.thorough else 2)
    d = frames.analyse(segment.values if baseline is None else segment.values - baseline)
    surroundings = _surroundings(d * d, frames.overlap)
    edges = [1, *(2**power for power in range(2, length.bit_length() - 2)), len(d)]
    octaves = [slice(*pair) for pair in pairwise(edges)]
    bands = [Band(d[part].ravel(), surroundings[part].ravel(), d[part].size, frames.overlap) for part in octaves]
    removed, slopes = np.zeros_like(d), np.full_like(d, 0.5)
    for part, band, rule in zip(octaves, bands, fit_rules(bands, sparse=True), strict=True):
        removed[part] = band.look_up(rule.removed).reshape(d[part].shape)
        slopes[part] = band.look_up(rule.slope).reshape(d[part].shape)

    def per_value(variance: Floats) -> Floats:
        per_frame = np.einsum("ftp->t", slopes * variance) / length
        return frames.added(np.outer(per_frame, frames.window**2))

    spread = per_value(np.maximum(frames.true_variance, frames.sigma**2)) if segment.with_spread else None
    unseen = _UNSEEN_FREEDOM * float(np.mean(frames.true_variance[1]))
    return Candidate(NAME, frames.synthesise(removed), float(per_value(frames.true_variance).sum()) + unseen, spread)


def _surroundings(energy: Floats, overlap: int) -> Floats:
    """Return the mean square of the nearest coefficients that are all but orthogonal to each."""
    apart = max(overlap - 1, 2)
    padded = np.pad(energy, ((2, 2), (apart, apart), (0, 0)), "reflect")
    other = padded[:, apart:-apart, ::-1]
    both = padded[..., :1] + padded[..., 1:]
    farther = 0.15 * (both[:-4] + both[4:])[:, apart:-apart]
    farther += 0.25 * (both[2:-2, : -2 * apart] + both[2:-2, 2 * apart :])
    return np.asarray((2 * other[2:-2] + other[1:-3] + other[3:-1] + farther) / 5.6)
