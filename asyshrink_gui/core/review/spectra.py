"""The data, the curve and the fitted noise against frequency."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.model import FREQUENCIES
from asyshrink_gui.core.noise.periodogram import frames_of, mean_power
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.residuals import residuals_by_bin
from asyshrink_gui.core.series.sampling import Sampling

_LONGEST_FRAME = 2**15
_POINTS = 900


@dataclass(frozen=True, eq=False)
class Spectra:
    """Sizes are roots of power, in the units of what was smoothed: white noise lies at its standard deviation."""

    sampling: Sampling
    frequencies: Floats  # rising, in cycles per unit of the sampling
    data: Floats
    curve: Floats
    noise: Floats
    lines: Floats  # the frequencies of the tones that were removed


def spectra(result: Result) -> Spectra:
    layout, noise, sampling = result.curve.layout, result.curve.noise, result.sampling
    logarithms = result.settings.scale == "log"
    curve = layout.gather(np.log(result.smoothed) if logarithms else result.smoothed)
    if not (known := ~np.isnan(curve)).all():
        curve = np.interp(np.arange(len(curve)), np.flatnonzero(known), curve[known])
    length = int(np.clip(len(curve) // 3, min(len(curve), 64), _LONGEST_FRAME))
    size = float(np.abs(curve).max()) or 1.0
    frames = frames_of(curve, length) / size
    removed = np.nan_to_num(frames_of(residuals_by_bin(result), length)) / size
    per_sample = np.fft.rfftfreq(length)
    # The screen has fewer points than the fast end has frequencies. Means of equal ratio keep a line in sight.
    edges = np.unique(np.geomspace(1, len(per_sample), _POINTS).astype(int))

    def gathered(values: Floats) -> Floats:
        return np.asarray(np.add.reduceat(values, edges[:-1]) / np.diff(edges))

    frequencies = gathered(per_sample)
    power = np.ones(len(frequencies)) if noise.power is None else np.interp(frequencies, FREQUENCIES, noise.power)
    return Spectra(
        sampling=sampling,
        frequencies=frequencies / sampling.step,
        data=size * np.sqrt(gathered(mean_power(frames + removed))),
        curve=size * np.sqrt(gathered(mean_power(frames))),
        noise=noise.sigma * np.sqrt(power),
        lines=np.array([line.frequency for line in noise.lines]) / sampling.step,
    )
