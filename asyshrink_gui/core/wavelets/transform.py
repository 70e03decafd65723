"""The decimated and the stationary transform of a series, behind one interface."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pywt

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.wavelets.catalogue import Wavelet
from asyshrink_gui.core.wavelets.stationary import merge, split
from asyshrink_gui.progress import Progress, no_progress

MIN_FOR_A_THREAD = 2**17  # values


@dataclass(frozen=True, eq=False)
class Details:
    """The detail coefficients of one depth; depth 1 is the finest."""

    depth: int
    values: Floats
    first_position: float  # the sample at the centre of the first one
    stride: int  # how many of them make one step of the decimated transform
    decimated: slice  # the ones that a decimated transform of the series itself would hold


class LevelTransform(Protocol):
    details: list[Details]  # fine to coarse

    def synthesise(self, details: Iterable[Floats], progress: Progress = no_progress) -> Floats:
        """Return the series with these details, coarse to fine, and nothing coarser. Each is read only in its turn."""

    def at(self, details: Details, per_sample: Floats) -> Floats:
        """Return, for each coefficient, the value of `per_sample` at its centre."""


class Decimated:
    """With periodic ends it follows R wavethresh's alignment, on which the coefficients' signs depend."""

    def __init__(
        self, values: Floats, wavelet: Wavelet, depths: int, periodic: bool, progress: Progress = no_progress
    ) -> None:
        self._wavelet, self._periodic = wavelet, periodic
        self._mode = "periodization" if periodic else "symmetric"
        self._shift = wavelet.dec_len // 2 - 1 if periodic else 0
        self._lengths: list[int] = []
        self.details: list[Details] = []
        lead = wavelet.dec_len // 2 if periodic else 1
        low_centre, high_centre = (np.square(taps) @ np.arange(len(taps)) for taps in wavelet.filter_bank[:2])
        first = -float(self._shift)
        # PyWavelets refuses read-only arrays.
        coarse = np.roll(values, self._shift) if periodic else np.require(values, requirements="W")
        for depth in range(1, depths + 1):
            progress(1 - 2.0 ** (1 - depth))
            self._lengths.append(len(coarse))
            coarse, fine = _dwt(coarse, wavelet, self._mode)
            step = 2 ** (depth - 1)
            self.details.append(Details(depth, fine, first + step * (lead - high_centre), 1, slice(None)))
            first += step * (lead - low_centre)
        self.approximation: Floats = coarse

    def synthesise(
        self, details: Iterable[Floats], progress: Progress = no_progress, approximation: Floats | None = None
    ) -> Floats:
        series: Floats = np.zeros_like(self.approximation) if approximation is None else approximation
        for fine, length in zip(details, reversed(self._lengths), strict=True):
            progress(len(fine) / self._lengths[0])
            series = pywt.idwt(series, fine, self._wavelet, self._mode)[:length]
        return np.roll(series, -self._shift) if self._periodic else series

    def at(self, details: Details, per_sample: Floats) -> Floats:
        centres = round(details.first_position) + np.arange(len(details.values)) * 2**details.depth
        found: Floats = per_sample.take(centres, mode="wrap" if self._periodic else "clip")
        return found


def _dwt(values: Floats, wavelet: Wavelet, mode: str) -> tuple[Floats, Floats]:
    if len(values) <= MIN_FOR_A_THREAD:
        coarse, fine = pywt.dwt(values, wavelet, mode)
        return coarse, fine
    with ThreadPoolExecutor(1) as pool:
        details = pool.submit(pywt.downcoef, "d", values, wavelet, mode)
        return pywt.downcoef("a", values, wavelet, mode), details.result()


class Stationary:
    def __init__(
        self, values: Floats, wavelet: Wavelet, depths: int, periodic: bool, progress: Progress = no_progress
    ) -> None:
        self._wavelet, self._periodic, self._count = wavelet, periodic, len(values)
        self.details: list[Details] = []
        coarse = self._extended(values)
        for depth in range(1, depths + 1):
            progress((depth - 1) / depths)
            coarse, fine = split(coarse, wavelet, depth)
            self.details.append(Details(depth, fine, 0, 2**depth, slice(0, self._count, 2**depth)))

    def synthesise(self, details: Iterable[Floats], progress: Progress = no_progress) -> Floats:
        series, depths = np.zeros_like(self.details[0].values), len(self.details)
        for depth, fine in zip(range(depths, 0, -1), details, strict=True):
            progress(1 - depth / depths)
            series = merge(series, fine, self._wavelet, depth)
        return series[: self._count]

    def at(self, details: Details, per_sample: Floats) -> Floats:
        return self._extended(per_sample)

    def _extended(self, values: Floats) -> Floats:
        return values if self._periodic else np.concatenate([values, values[::-1]])
