"""A series' sampling step, in the unit in which users give and read periods, frequencies and slopes."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.text import number, tr

HOUR, DAY = 3600.0, 86400.0


@dataclass(frozen=True)
class Sampling:
    step: float  # from one cell to the next, in the unit
    unit: str  # "second", "day", "x" (its own, which may be seconds) or "sample"

    def period_text(self, period: float) -> str:
        return {
            "second": tr("{amount} s", amount=number(period, 2)),
            "day": tr("{amount} days", amount=number(period, 2)),
            "x": number(period, 2),
            "sample": tr("{amount} samples", amount=number(period, 2)),
        }[self.unit]

    def frequency_text(self, frequency: float) -> str:
        amount = number(frequency, 3)
        return {
            "second": tr("{amount} Hz", amount=amount),
            "day": tr("{amount} cycles a day", amount=amount),
            "x": tr("{amount} cycles per unit of x", amount=amount),
            "sample": tr("{amount} cycles per sample", amount=amount),
        }[self.unit]


def sampling_of(layout: Layout, rate: float | None) -> Sampling:
    """A rate that was given goes before x. Dates count in days from hourly values up, and in seconds below."""
    if rate is not None:
        return Sampling(1 / rate, "second")
    if layout.places is None:
        return Sampling(1.0, "sample")
    places = layout.places
    skip = len(places) // 4096 + 1
    steps = np.abs(places[1::skip] - places[:-1:skip])
    step, mean = float(np.median(steps)), abs(float(places[-1] - places[0])) / (len(places) - 1)
    # The mean is exact where x was rounded, and counts the weekends between working days.
    if 0.6 * step < mean < 1.6 * step:
        step = mean
    if not layout.dated:
        return Sampling(step, "x")
    return Sampling(step / DAY, "day") if step > 0.99 * HOUR else Sampling(step, "second")
