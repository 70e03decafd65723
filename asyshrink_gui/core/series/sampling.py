"""A series' sampling step, in the unit in which users give and read periods, frequencies and slopes."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import number, tr
from asyshrink_gui.units import (
    DAY,
    MONTH,
    MONTHS,
    SECONDS,
    Period,
    number_and_unit,
    seconds_in,
    shown_period,
    standard_unit,
    unit_word,
)

HOUR = 3600.0
# Dates that lie further apart than this are spoken of in months, and in years. Four weeks are not a month.
_MIN_MONTHLY_STEP, _MIN_YEARLY_STEP = 29 * DAY, 360 * DAY
_MONTH_TOLERANCE = 0.02  # by how much the mean of a few calendar months may differ from that of all
_FREQUENCY_UNITS = {1: "Hz", 1e-3: "kHz", 1e-6: "MHz", 1e-9: "GHz"}  # by the seconds in a unit of x


@dataclass(frozen=True)
class Sampling:
    step: float  # from one bin to the next, in the unit
    unit: str  # "second", "day", "x" (its own, which may be seconds) or "sample"
    x_unit: str = ""  # the name of x's own, where it is known
    # Numbers in settings and results stay in `unit`, but monthly and yearly dates are shown in "month" or "year".
    shown_unit: str = ""
    month: float = MONTH  # in seconds; where the steps are calendar months, their mean, so that 12 months are 12 steps

    @property
    def seconds(self) -> float | None:
        """The step in seconds, where x is a time or may be one."""
        per_unit = {"second": 1, "day": DAY, "x": seconds_in(self.x_unit or "s")}.get(self.unit)
        return per_unit and per_unit * self.step

    def length_of(self, unit: str) -> float | None:
        """Return how many of the sampling's units make one of a standard unit, or None where that is not known."""
        own = standard_unit(self.x_unit) if self.unit == "x" else {"second": "s"}.get(self.unit, self.unit)
        if unit in (own, "sample"):
            return 1.0 if unit == own else self.step
        if unit not in SECONDS or own not in SECONDS:
            return None
        return (MONTHS[unit] * self.month if unit in MONTHS else SECONDS[unit]) / SECONDS[own]

    def period(self, period: Period) -> float:
        """Return a setting's period in the sampling's unit."""
        if not isinstance(period, str):
            return period
        amount, unit = number_and_unit(period)
        if (length := self.length_of(unit)) is not None:
            return float(amount) * length
        if unit in SECONDS:
            raise SettingsError(
                tr(
                    "To count in “{unit}”, x must be a time. Set “Unit of x” (x_unit), or name no unit.",
                    unit=unit_word(unit),
                )
            )
        raise SettingsError(
            tr(
                "“{unit}” is not the unit of x, nor one of time such as s, min, h, days, weeks, months or years.",
                unit=unit,
            )
        )

    @property
    def shown_length(self) -> float:
        """How many of the sampling's units make one of those in which periods are shown."""
        return (self.shown_unit and self.length_of(self.shown_unit)) or 1.0

    @property
    def period_unit(self) -> str:
        if self.unit == "x":
            return self.x_unit or tr("units of x")
        return tr("s") if self.unit == "second" else unit_word(self.shown_unit or self.unit, several=True)

    @property
    def frequency_unit(self) -> str:
        if self.unit == "second" or seconds_in(self.x_unit) in _FREQUENCY_UNITS:
            return _FREQUENCY_UNITS[seconds_in(self.x_unit) or 1]
        if self.shown_unit:
            return tr("cycles per {unit}", unit=unit_word(self.shown_unit))
        words = {"day": tr("cycles a day"), "sample": tr("cycles per sample")}
        return words.get(self.unit) or tr("cycles per {unit}", unit=self.x_unit or tr("unit of x"))

    def period_text(self, period: Period) -> str:
        if isinstance(period, str):
            return shown_period(period)
        return f"{number(period / self.shown_length, 3)} {self.period_unit}"

    def frequency_text(self, frequency: float) -> str:
        return f"{number(frequency * self.shown_length, 3)} {self.frequency_unit}"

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
    if step > _MIN_MONTHLY_STEP:
        months = round(step / MONTH)
        # Calendar months differ in length, which tells them from steps of exactly 30 days.
        by_calendar = not layout.uneven and np.ptp(steps) > 0 and abs(step / months / MONTH - 1) < _MONTH_TOLERANCE
        shown_unit = "year" if step > _MIN_YEARLY_STEP else "month"
        return Sampling(step / DAY, "day", shown_unit=shown_unit, month=step / months if by_calendar else MONTH)
    return Sampling(step / DAY, "day") if step > 0.99 * HOUR else Sampling(step, "second")


def bin_positions(layout: Layout, rate: float | None) -> Floats:
    """Return each bin's distance from the first, in the sampling's unit. Working days and months are even steps."""
    sampling = sampling_of(layout, rate)
    if layout.places is None or rate is not None or (layout.dated and not layout.uneven):
        return np.arange(layout.count) * sampling.step
    positions: Floats = (layout.places - layout.places[0]) / (DAY if sampling.unit == "day" else 1)
    return positions
