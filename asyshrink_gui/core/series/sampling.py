"""A series' sampling step, in the unit in which users give and read periods, frequencies and slopes."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.text import number, tr
from asyshrink_gui.units import seconds_in

HOUR, DAY = 3600.0, 86400.0
_FREQUENCY_UNITS = {1: "Hz", 1e-3: "kHz", 1e-6: "MHz", 1e-9: "GHz"}  # by the seconds in a unit of x


@dataclass(frozen=True)
class Sampling:
    step: float  # from one bin to the next, in the unit
    unit: str  # "second", "day", "x" (its own, which may be seconds) or "sample"
    x_unit: str = ""  # the name of x's own, where it is known

    @property
    def seconds(self) -> float | None:
        """The step in seconds, where x is a time or may be one."""
        per_unit = {"second": 1, "day": DAY, "x": seconds_in(self.x_unit or "s")}.get(self.unit)
        return per_unit and per_unit * self.step

    @property
    def period_unit(self) -> str:
        words = {"second": tr("s"), "day": tr("days"), "sample": tr("samples")}
        return words.get(self.unit) or self.x_unit or tr("units of x")

    @property
    def frequency_unit(self) -> str:
        if self.unit == "second" or seconds_in(self.x_unit) in _FREQUENCY_UNITS:
            return _FREQUENCY_UNITS[seconds_in(self.x_unit) or 1]
        words = {"day": tr("cycles a day"), "sample": tr("cycles per sample")}
        return words.get(self.unit) or tr("cycles per {unit}", unit=self.x_unit or tr("unit of x"))

    def period_text(self, period: float) -> str:
        return f"{number(period, 3)} {self.period_unit}"

    def frequency_text(self, frequency: float) -> str:
        return f"{number(frequency, 3)} {self.frequency_unit}"

    def mains_hertz(self, per_sample: float) -> int:
        return 10 * round(per_sample / (self.seconds or self.step) / 10)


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
        return Sampling(step, "x", layout.x_unit)
    return Sampling(step / DAY, "day") if step > 0.99 * HOUR else Sampling(step, "second")


def bin_positions(layout: Layout, rate: float | None) -> Floats:
    """Return each bin's distance from the first, in the sampling's unit. Working days and months are even steps."""
    sampling = sampling_of(layout, rate)
    if layout.places is None or rate is not None or (layout.dated and not layout.uneven):
        return np.arange(layout.count) * sampling.step
    positions: Floats = (layout.places - layout.places[0]) / (DAY if sampling.unit == "day" else 1)
    return positions
