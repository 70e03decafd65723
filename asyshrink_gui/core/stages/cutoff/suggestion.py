"""Offers a cut-off where the spectrum has a valley between a slow signal and a hump of faster power."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.periodogram import frames_of, mean_power
from asyshrink_gui.core.series.low_pass import low_pass
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.excerpts import middle_excerpt
from asyshrink_gui.core.stages.stage import Curve, Offer
from asyshrink_gui.text import tr

_MIN_HUMP_SHARE = 1e-3  # of the series' variance
_MIN_RISE = 1.5  # in power, from the valley to the hump
_NEAR_BOTTOM = 2.0  # times the valley's power
_MIN_POWER_RATIO = 8.0  # of the slow signal to the hump, and of the hump to the fastest band
_MIN_KEPT_SHARE = 0.002  # of the hump; with less, the curve is without it already
_MIN_COVERAGE = 0.025  # the share of the series that the hump's energy fills; a few sharp peaks fill less


def offers(curve: Curve, settings: Settings) -> Iterator[Offer]:
    if (excerpt := middle_excerpt(curve)) and (frequency := _valley(*excerpt)) is not None:
        period = float(f"{sampling_of(curve.layout, settings.rate).step / frequency:.2g}")
        yield Offer(tr("Only the slow changes"), {"faster_than": period}, 0.5)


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
    rise = np.where(
        np.maximum.accumulate(bands)[: len(ahead)] > _MIN_POWER_RATIO * ahead, ahead / bands[: len(ahead)], 0
    )
    if rise.max() < _MIN_RISE or ahead[rise.argmax()] < _MIN_POWER_RATIO * bands[-1]:
        return None
    # The cut goes where the slow signal has come down to near the bottom.
    bottom = int(rise.argmax())
    start = edges[1 + np.argmax((bands < _NEAR_BOTTOM * bands[bottom]) & (np.arange(len(bands)) > bands.argmax()))]
    hump = slice(start, None)
    if (
        not _MIN_HUMP_SHARE * power.sum() < power[hump].sum() < power[:start].sum()
        or kept[hump].sum() < _MIN_KEPT_SHARE * power[hump].sum()
    ):
        return None
    energy = np.square(data - low_pass(data, float(frequencies[start])))
    if energy.mean() ** 2 < _MIN_COVERAGE * np.mean(energy**2) or power[hump].max() > 0.5 * power[hump].sum():
        return None
    return float(frequencies[start])
