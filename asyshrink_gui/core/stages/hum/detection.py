"""Finds the mains frequency, and tells interference from a tone that is signal."""

import math

from asyshrink_gui.arrays import Floats, middle_of
from asyshrink_gui.core.methods.automatic.method import estimate_noise
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.series.sampling import Sampling
from asyshrink_gui.core.stages.hum.lines import Tones, find_line

_MAINS, _MAINS_DRIFT = (50.0, 60.0), 0.5  # Hz
MAX_FREQUENCY = 0.49  # cycles per sample
MIN_HUM_STEADINESS = 0.3  # the least steadiness of hum; ringing has less
_EXCERPT_LENGTH = 2**12  # values in the middle, from which the noise beside a tone is judged
_MIN_TONE_RATIO = 0.1  # the least size of a tone, over that of the noise
# The variance of other signal, over the tone's, from which the tone is not all that there is: slower, or of any kind.
_MIN_SLOWER_VARIANCE, _MIN_OTHER_VARIANCE = 0.003, 0.15


def find_mains(values: Floats, sampling: Sampling) -> float | None:
    """Return the frequency of the mains in cycles per sample, if x may be a time and there is a line at it."""
    if (step := sampling.seconds) is None:
        return None
    # Most series have no line at all, which one search shows.
    low, high = (_MAINS[0] - _MAINS_DRIFT) * step, 3 * (_MAINS[1] + _MAINS_DRIFT) * step
    if find_line(values, low, min(high, MAX_FREQUENCY)) is None:
        return None
    found = [line for hertz in _MAINS if (line := _mains_line(values, hertz, step))]
    return max(found, key=lambda line: line[1])[0] if found else None


def _mains_line(values: Floats, hertz: float, step: float) -> tuple[float, float] | None:
    """Where signal hides the lowest tone, or a rectifier left little of it, two of its harmonics stand for it."""

    def harmonic(number: int) -> tuple[float, float] | None:
        low, high = (number * (hertz + drift) * step for drift in (-_MAINS_DRIFT, _MAINS_DRIFT))
        line = find_line(values, low, high) if high < MAX_FREQUENCY else None
        return line and (line[0] / number, line[1])

    if lowest := harmonic(1):
        return lowest
    if not (lines := list(filter(None, map(harmonic, (2, 3))))):
        return None
    lines += filter(None, map(harmonic, (4, 5)))
    return max(lines, key=lambda line: line[1]) if len(lines) > 1 else None


def is_interference(values: Floats, tones: Tones) -> bool:
    """Whether the tone lasts, and rides on other signal. Ringing, a voice and the mains alone are signal."""
    if tones.steadiness < MIN_HUM_STEADINESS:
        return False
    rest, tone = values - tones.waves, float(tones.sizes @ tones.sizes)
    noise = estimate_noise(Sample(rest[middle_of(len(rest), _EXCERPT_LENGTH)]), "auto")
    if tone < (_MIN_TONE_RATIO * noise.sigma) ** 2:
        return False
    period = round(1 / tones.frequencies[0])
    means = rest[: len(rest) // period * period].reshape(-1, period).mean(axis=1)
    slower_noise = noise.sigma**2 * float(noise.spectrum(4 * period)[1]) / period
    slower = float(means.var() - (1.5 + 6 / math.sqrt(len(means))) * slower_noise)
    if tones.sizes[0] < _MIN_TONE_RATIO * tones.sizes.max():
        # A voice pitched at 100 or 120 Hz has the same lines as a rectifier's ripple, but nothing large beneath them.
        return slower > tone
    return slower > _MIN_SLOWER_VARIANCE * tone or float(rest.var()) - 1.5 * noise.sigma**2 > _MIN_OTHER_VARIANCE * tone
