"""Other readings of what is noise: hum, a steady tone, a calendar pattern, a hump of fast power."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.lines import find_line, fit_tones
from asyshrink_gui.core.noise.periodogram import frames_of, mean_power
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.residuals import removed_much
from asyshrink_gui.core.review.suggestions.offer import Offer
from asyshrink_gui.core.review.suggestions.readings import other_readings
from asyshrink_gui.core.series.calendar import fit_pattern, possible_patterns
from asyshrink_gui.core.series.low_pass import low_pass
from asyshrink_gui.core.stages.hum import LASTING, find_mains, is_nuisance
from asyshrink_gui.text import mark, tr

_LOOKED_AT = 2**14  # cells
_LOOKED_AT_FOR_PATTERNS = 2**17
_SLOWEST_TONE, _FASTEST_TONE, _FEWEST_TONE_CYCLES = 0.01, 0.49, 40
_MIN_STEADINESS = 0.7  # of a tone that nothing but its steadiness marks as interference
_VISIBLE_TONE = 0.005  # of the series' spread
_LIGHTER = -0.7  # on the slider
_PATTERN_WORDS = {
    "daily": mark("Without the daily pattern"),
    "weekly": mark("Without the weekly pattern"),
    "monthly": mark("Without the monthly pattern"),
    "yearly": mark("Without the yearly pattern"),
}
# A hump of fast power is a reading of its own where it towers over what is fastest, the slow signal towers over it,
# the curve kept some of it, and it is spread along the series, as a few peaks are not.
_VISIBLE = 1e-3  # of the series' variance
_RISES, _NEAR_BOTTOM = 1.5, 2.0
_TOWERS, _KEPT, _WIDESPREAD = 8.0, 0.002, 0.025


def offers(result: Result) -> Iterator[Offer]:
    settings, noise = result.settings, result.workings.noise
    if settings.method != "auto" or settings.scale not in ("linear", "log"):
        return
    if removed_much(result):
        yield Offer(tr("Keep more detail"), {"smoothing": _LIGHTER}, 0.2)
    if patterns := list(_patterns(result)):
        yield from patterns
        return
    data, curve = (_middle(result, values, _LOOKED_AT) for values in (result.data(), result.smoothed))
    data = np.where(np.isnan(data), curve, data)
    if (known := ~np.isnan(data)).sum() < 64 or (size := np.abs(data[known]).max()) == 0:
        return
    data, curve = data[known] / size, curve[known] / size
    if noise.lines and settings.hum_frequency is None:
        yield Offer(tr("Keep the hum"), {"hum": "keep"}, 0.1)
    elif not noise.lines and settings.hum is None and not result.workings.patterns:
        yield from _tones(result, data)
    if settings.sigma is None and settings.noise_range is None and settings.faster_than is None:
        yield from other_readings(result, data)
        if (limit := _valley(data, curve)) is not None:
            period = float(f"{result.clock.step / limit:.2g}")
            yield Offer(tr("Only the slow changes"), {"faster_than": period}, 0.5)


def _middle(result: Result, per_row: Floats, count: int) -> Floats:
    """Return the middle cells, without the cost of laying out all of a long series."""
    layout = result.workings.layout
    start = max(layout.count - count, 0) // 2
    if layout.cell is None:
        return per_row[start : start + count]
    rows = np.flatnonzero((layout.cell >= start) & (layout.cell < start + count))
    rows = rows[~np.isnan(per_row[rows])]
    cells, length = layout.cell[rows] - start, min(count, layout.count)
    counts = np.bincount(cells, minlength=length)
    return np.asarray(np.where(counts > 0, np.bincount(cells, per_row[rows], length), np.nan) / np.maximum(counts, 1))


def _patterns(result: Result) -> Iterator[Offer]:
    layout, found = result.workings.layout, {}
    if result.settings.pattern != "keep" or not (names := list(possible_patterns(layout))):
        return
    values = _middle(result, result.data(), _LOOKED_AT_FOR_PATTERNS)
    start = (layout.count - len(values)) // 2
    for name in names:
        if (pattern := fit_pattern(name, values, layout, start)) is not None:
            values, found[name] = pattern.removed_from(values), pattern.share
    for name, share in found.items():
        yield Offer(tr(_PATTERN_WORDS[name]), {"pattern": name}, 0.4 + share / 2)
    if len(found) > 1:
        yield Offer(tr("Without any calendar pattern"), {"pattern": "all"}, 0.9)


def _tones(result: Result, data: Floats) -> Iterator[Offer]:
    clock = result.clock
    frequency = mains = find_mains(data, clock)
    if mains is None:
        line = find_line(data, max(_SLOWEST_TONE, _FEWEST_TONE_CYCLES / len(data)), _FASTEST_TONE)
        frequency = None if line is None else line[0]
    if not frequency or (tones := fit_tones(data, None, frequency)).sizes.max() < _VISIBLE_TONE * data.std():
        return
    if mains is not None and tones.steadiness > LASTING:  # it was kept as the signal itself
        yield Offer(tr("Without the mains hum"), {"hum": "remove"}, 0.1)
    elif tones.steadiness > _MIN_STEADINESS and is_nuisance(data, tones):
        yield Offer(tr("Without the steady tone"), {"hum_frequency": float(f"{frequency / clock.step:.5g}")}, 0.7)


def _valley(data: Floats, curve: Floats) -> float | None:
    """Return the frequency that parts a slow signal from a hump of faster power, as muscle noise makes."""
    length = min(len(data) // 4, 1024)
    frequencies = np.fft.rfftfreq(length)
    power, kept = (mean_power(frames_of(values, length)) for values in (data, curve))
    edges = np.unique(np.geomspace(2, len(power), 22).astype(int))
    bands = np.add.reduceat(power, edges[:-1]) / np.diff(edges) + 1e-300
    if len(bands) < 8:
        return None
    ahead = np.array([bands[place + 1 :].max() for place in range(len(bands) - 4)])
    rise = np.where(np.maximum.accumulate(bands)[: len(ahead)] > _TOWERS * ahead, ahead / bands[: len(ahead)], 0)
    if rise.max() < _RISES or ahead[rise.argmax()] < _TOWERS * bands[-1]:
        return None
    # The cut goes where the slow signal has come down to near the bottom.
    bottom = int(rise.argmax())
    start = edges[1 + np.argmax((bands < _NEAR_BOTTOM * bands[bottom]) & (np.arange(len(bands)) > bands.argmax()))]
    hump = slice(start, None)
    if (
        not _VISIBLE * power.sum() < power[hump].sum() < power[:start].sum()
        or kept[hump].sum() < _KEPT * power[hump].sum()
    ):
        return None
    energy = np.square(data - low_pass(data, float(frequencies[start])))
    if energy.mean() ** 2 < _WIDESPREAD * np.mean(energy**2) or power[hump].max() > 0.5 * power[hump].sum():
        return None
    return float(frequencies[start])
