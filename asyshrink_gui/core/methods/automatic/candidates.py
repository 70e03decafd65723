"""The ways of smoothing a segment that the blend chooses among."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic import tones
from asyshrink_gui.core.methods.automatic.fourier_fit import best_window, fit_fourier
from asyshrink_gui.core.methods.automatic.segment import Candidate, Segment
from asyshrink_gui.core.methods.automatic.wavelet_fit import WaveletFit
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.ends import end_trend

MOST_CANDIDATES = 9

# For jumps, for peaks and corners, and for smooth curves.
_WAVELETS = ("haar", "coif1", "sym8")
_THOROUGH_WAVELETS = ("haar", "coif1", "sym4", "sym8")


def candidates(segment: Segment, wavelet: str | None) -> Iterator[Candidate]:
    """Yield the estimates of one wavelet, or with None of all that are worth trying."""
    names = (wavelet,) if wavelet else _THOROUGH_WAVELETS if segment.thorough else _WAVELETS
    trend = _trend(segment, segment.values)
    for name in names:
        baselines = [trend]
        if trend is not None and find_wavelet(name).dec_len == 2:
            # A staircase can pass for a slope, and Haar's wavelet pays dearly for a slope that is not there.
            baselines = [None, trend] if segment.thorough else [None]
        for baseline in baselines:
            fit = WaveletFit(segment, name, baseline)
            yield fit.shrunk()
    # The last wavelet once more, for signal that is everywhere, such as a random walk.
    yield fit.shrunk(sparse=False)
    if wavelet:
        return
    if segment.thorough and not segment.periodic:
        # Wins only where the ends really do meet.
        yield WaveletFit(replace(segment, periodic=True), names[-1], None).shrunk()
    if segment.thorough and (found := tones.find_tones(segment)) is not None:
        waves, variance = found
        rest_trend = _trend(segment, segment.values - waves)
        rest = WaveletFit(segment, names[-1], waves if rest_trend is None else waves + rest_trend).shrunk()
        spread = None if rest.spread is None else rest.spread + variance
        yield replace(rest, name=tones.NAME, freedom=rest.freedom + variance.sum(), spread=spread, levels=())
    if (window := best_window(segment)) is not None:
        yield fit_fourier(segment, window, trend)


def _trend(segment: Segment, values: Floats) -> Floats | None:
    if segment.periodic:
        return None
    # A slope is judged over many samples, so it is the slow part of the noise that counts.
    power = max(float(segment.noise.spectrum(64)[1]), segment.noise.floor**2, 1.0)
    if segment.variance is not None:
        edge = len(values) // 8 + 1
        power *= max(segment.variance[:edge].mean(), segment.variance[-edge:].mean())
    return end_trend(values, float(np.sqrt(power)))
