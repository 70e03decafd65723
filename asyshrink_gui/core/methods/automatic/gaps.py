"""Smooths a segment with gaps, whose provisional values must not count as data."""

from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.methods.automatic.blend import Blend, blend
from asyshrink_gui.core.methods.automatic.pyramid import Pyramid
from asyshrink_gui.core.methods.automatic.segment import Segment
from asyshrink_gui.core.methods.automatic.wavelet_fit import faint_levels
from asyshrink_gui.core.noise.level import widened
from asyshrink_gui.core.series.gaps import Gaps
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.progress import Progress, portion

_REACH = 4  # samples; a guess with no observed value this near on both sides lies in a long gap
_GUESS_VARIANCE = 0.3  # the noise assumed in a guess, over that of an observed value
_FEW = 0.02  # a share of missing values that needs no trial smoothing
_THOROUGH_TRIALS, _QUICK_TRIALS = 2, 1

_REFILL_WAVELET, _REFILL_DEPTH = "sym8", 4
_THOROUGH_REFILLS, _QUICK_REFILLS = 14, 6
_FAINTEST_KINK = 3.0  # in units of the noise
_OVERSHOOT = 1.5


def blend_with_gaps(segment: Segment, observed: Bools, wavelet: str | None, progress: Progress) -> Blend:
    """Smooth a few times, each time with the last estimate in the gaps."""
    trials = _THOROUGH_TRIALS if segment.thorough else _QUICK_TRIALS
    if observed.mean() > 1 - _FEW:
        trials = 0
    steps = np.linspace(0.15, 1, trials + 2)
    values = _refilled(segment, observed, portion(progress, 0, steps[0]))
    near_data = ~widened(~widened(observed, _REACH), _REACH)
    gaps, carried = Gaps(observed), _carried_share(segment)
    share = np.where(near_data & ~observed, _GUESS_VARIANCE + carried * (1 - _GUESS_VARIANCE), 1.0)
    variance = share if segment.variance is None else share * segment.variance
    for trial in range(trials):
        guess = replace(segment, values=values, variance=variance, with_spread=False)
        removed = blend(guess, wavelet, portion(progress, steps[trial], steps[trial + 1])).removed
        values[gaps.missing] -= removed[gaps.missing] - _noise_between(removed, gaps, carried)
    result = blend(replace(segment, values=values, variance=variance), wavelet, portion(progress, steps[-2], 1))
    spread = result.spread
    if spread is not None:
        # Guesses make the series look quieter, while fewer observations leave more doubt.
        spread = spread / (observed[near_data].mean() * share[near_data].mean())
    return replace(result, removed=result.removed + (segment.values - values), spread=spread)


def _carried_share(segment: Segment) -> float:
    """Return how much of a value's noise its neighbour has too."""
    lags = segment.noise.autocorrelation
    return 0.0 if lags is None or len(lags) < 2 else float(np.clip(lags[1], 0, 0.999))


def _noise_between(noise: Floats, gaps: Gaps, carried: float) -> Floats:
    """Expect in a gap what an autoregression would. A guess without it would stand out from its neighbours."""
    places, before, after = gaps.missing, gaps.before, gaps.after
    left = np.where(before < places, carried ** np.abs(places - before), 0)
    right = np.where(after > places, carried ** np.abs(after - places), 0)
    expected: Floats = left * (1 - right**2) * noise[before] + right * (1 - left**2) * noise[after]
    expected /= 1 - (left * right) ** 2
    return expected


def _refilled(segment: Segment, observed: Bools, progress: Progress) -> Floats:
    """Improve the guesses by taking ever fainter coefficients out of them: a wrong guess makes a kink."""
    values = segment.values.copy()
    wavelet = find_wavelet(_REFILL_WAVELET)
    pyramid = Pyramid(replace(segment, strength=1.0), wavelet, _REFILL_DEPTH)
    loudest = max(float(np.abs(pyramid.analyse(values)[0]).max()), _FAINTEST_KINK)
    sizes = np.geomspace(loudest, _FAINTEST_KINK, _THOROUGH_REFILLS if segment.thorough else _QUICK_REFILLS)
    # The noisier levels of correlated noise say less about a guess. Given an equal say, they push it into a spike.
    weights = np.square(min(pyramid.sigmas[:-1]) / np.array(pyramid.sigmas[:-1]))
    for done, size in enumerate(sizes):
        progress(done / len(sizes))
        faint = [details * weight for details, weight in zip(faint_levels(pyramid, values, size), weights, strict=True)]
        values -= _OVERSHOOT * pyramid.synthesise(faint) * ~observed
    return values
