"""Takes out mains hum, or a tone that the user names, with its harmonics."""

import math
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic import estimate_noise
from asyshrink_gui.core.noise.lines import Tones, aliased, find_line, fit_tones
from asyshrink_gui.core.noise.model import Line
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.series.clock import Clock
from asyshrink_gui.core.series.gaps import fill
from asyshrink_gui.core.stages.stage import Curve, Given, Onward
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress, portion
from asyshrink_gui.text import tr

_MAINS, _MAINS_DRIFT = (50.0, 60.0), 0.5  # Hz
_NAMED_DRIFT = 0.01  # of a frequency that the user names
_FEWEST_CYCLES, _HIGHEST = 4, 0.49
LASTING = 0.3  # the least steadiness of hum; ringing has less
_JUDGED = 2**12  # values in the middle, from which the noise beside a tone is judged
_NOTICED = 0.1  # the least size of a tone, over that of the noise
# The variance of other signal, over the tone's, from which the tone is not all that there is: slower, or of any kind.
_SLOWER_SIGNAL, _ANY_SIGNAL = 0.003, 0.15


def without_hum(given: Given, onward: Onward, progress: Progress) -> Curve:
    settings, clock = given.settings, given.clock
    if settings.hum_frequency is not None:
        frequency = _named(given.values, settings.hum_frequency, clock)
        note = tr("A steady tone of {frequency} was removed.", frequency=clock.frequency_text(frequency / clock.step))
    elif (settings.hum or ("remove" if settings.method == "auto" else "keep")) == "keep":
        return onward(given)
    elif (mains := find_mains(given.values, clock)) is not None:
        frequency = mains
        note = tr("Mains hum of {frequency} Hz was removed.", frequency=10 * round(frequency / clock.step / 10))
    else:
        missed = tr("No mains hum was found. If x is not in seconds, give the sampling rate.")
        return onward(given).noted(*[missed] * (settings.hum is not None))
    tones = fit_tones(given.values, given.observed, frequency, portion(progress, 0, 0.8))
    if settings.hum is None and settings.hum_frequency is None and not is_nuisance(given.values, tones):
        return onward(given)

    values = np.subtract(given.values, tones.waves, out=tones.waves)
    if given.observed is not None:
        fill(values, given.observed, portion(progress, 0.8, 1), both_ways=settings.method == "auto")
    curve = onward(replace(given, values=values))
    sigma = curve.noise.sigma
    if curve.deviation is not None:
        np.hypot(curve.deviation, math.sqrt(tones.variance), out=curve.deviation)
    lines = tuple(Line(float(at), float(size) / sigma) for at, size in zip(tones.frequencies, tones.sizes, strict=True))
    return replace(curve, noise=replace(curve.noise, lines=lines), notes=(note, *curve.notes))


def find_mains(values: Floats, clock: Clock) -> float | None:
    """Return the frequency of the mains in cycles per sample, if x may be in seconds and there is a line at it."""
    if clock.unit not in ("second", "x"):
        return None
    # Most series have no line at all, which one search shows.
    low, high = (_MAINS[0] - _MAINS_DRIFT) * clock.step, 3 * (_MAINS[1] + _MAINS_DRIFT) * clock.step
    if find_line(values, low, min(high, _HIGHEST)) is None:
        return None
    found = [line for hertz in _MAINS if (line := _mains_line(values, hertz, clock.step))]
    return max(found, key=lambda line: line[1])[0] if found else None


def _mains_line(values: Floats, hertz: float, step: float) -> tuple[float, float] | None:
    """Where signal hides the lowest tone, or a rectifier left little of it, two of its harmonics stand for it."""

    def harmonic(number: int) -> tuple[float, float] | None:
        low, high = (number * (hertz + drift) * step for drift in (-_MAINS_DRIFT, _MAINS_DRIFT))
        line = find_line(values, low, high) if high < _HIGHEST else None
        return line and (line[0] / number, line[1])

    if lowest := harmonic(1):
        return lowest
    if not (lines := list(filter(None, map(harmonic, (2, 3))))):
        return None
    lines += filter(None, map(harmonic, (4, 5)))
    return max(lines, key=lambda line: line[1]) if len(lines) > 1 else None


def is_nuisance(values: Floats, tones: Tones) -> bool:
    """Whether the tone lasts, and rides on other signal. Ringing, a voice and the mains alone are signal."""
    if tones.steadiness < LASTING:
        return False
    rest, tone = values - tones.waves, float(tones.sizes @ tones.sizes)
    noise = estimate_noise(Sample(rest[max(len(rest) - _JUDGED, 0) // 2 :][:_JUDGED]), "auto")
    if tone < (_NOTICED * noise.sigma) ** 2:
        return False
    period = round(1 / tones.frequencies[0])
    means = rest[: len(rest) // period * period].reshape(-1, period).mean(axis=1)
    slower_noise = noise.sigma**2 * float(noise.spectrum(4 * period)[1]) / period
    slower = float(means.var() - (1.5 + 6 / math.sqrt(len(means))) * slower_noise)
    if tones.sizes[0] < _NOTICED * tones.sizes.max():
        # A voice pitched at 100 or 120 Hz has the same lines as a rectifier's ripple, but nothing large beneath them.
        return slower > tone
    return slower > _SLOWER_SIGNAL * tone or float(rest.var()) - 1.5 * noise.sigma**2 > _ANY_SIGNAL * tone


def _named(values: Floats, frequency: float, clock: Clock) -> float:
    per_sample = frequency * clock.step
    shown, lowest = float(aliased(per_sample)), _FEWEST_CYCLES / len(values)
    if not lowest <= shown <= _HIGHEST or per_sample > 2:
        raise SettingsError(
            tr(
                "A tone of {frequency} cannot be told from the rest of this series. Give one from {low} to {high}.",
                frequency=clock.frequency_text(frequency),
                low=clock.frequency_text(min(lowest, _HIGHEST) / clock.step),
                high=clock.frequency_text(_HIGHEST / clock.step),
            )
        )
    line = find_line(values, shown - _NAMED_DRIFT * shown, shown + _NAMED_DRIFT * shown)
    return (
        per_sample
        if line is None
        else per_sample + (line[0] - shown) * math.copysign(1, per_sample - round(per_sample))
    )
