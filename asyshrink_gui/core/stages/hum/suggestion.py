"""Offers to keep the hum that was removed, or to remove a tone that was kept."""

from collections.abc import Iterator

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.calendar.stage import RemovedPatterns
from asyshrink_gui.core.stages.excerpts import middle_excerpt
from asyshrink_gui.core.stages.hum.detection import MAX_FREQUENCY, MIN_HUM_STEADINESS, find_mains, is_interference
from asyshrink_gui.core.stages.hum.lines import find_line, fit_tones
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_MIN_FREQUENCY, _MIN_CYCLES = 0.01, 40  # per sample, and in the excerpt
_MIN_STEADINESS = 0.7  # of a tone that nothing but its steadiness marks as interference
_MIN_SIZE = 0.005  # of the series' spread


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if curve.noise.lines:
        if settings.hum_frequency is None:
            yield Offer(tr("Keep the hum"), {"hum": "keep"}, 0.1)
    elif settings.hum is None and not curve.record(RemovedPatterns).names and (excerpt := middle_excerpt(curve)):
        yield from _tones(excerpt.data, sampling_of(curve.layout, settings.rate))


def _tones(data: Floats, sampling: Sampling) -> Iterator[Offer]:
    frequency = mains = find_mains(data, sampling)
    if mains is None:
        line = find_line(data, max(_MIN_FREQUENCY, _MIN_CYCLES / len(data)), MAX_FREQUENCY)
        frequency = None if line is None else line[0]
    if not frequency or (tones := fit_tones(data, None, frequency)).sizes.max() < _MIN_SIZE * data.std():
        return
    if mains is not None and tones.steadiness > MIN_HUM_STEADINESS:  # it was kept as the signal itself
        yield Offer(tr("Without the mains hum"), {"hum": "remove"}, 0.1)
    elif tones.steadiness > _MIN_STEADINESS and is_interference(data, tones):
        yield Offer(tr("Without the steady tone"), {"hum_frequency": float(f"{frequency / sampling.step:.5g}")}, 0.7)
