"""The options for the rate of change."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import Need, option
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import mark, tr
from asyshrink_gui.units import SECONDS, standard_unit


def _checked_time_unit(name: str, unit: object) -> str:
    if isinstance(unit, str) and standard_unit(unit) in SECONDS:
        return standard_unit(unit)
    raise SettingsError(tr("“{name}” must be a unit of time, such as s, h, day, month or year.", name=name))


@dataclass(frozen=True, kw_only=True)
class DerivativeOptions:
    derivative: int = option(
        0,
        mark("Rate of change"),
        mark("The first derivative is the slope of the curve. The second is how fast the slope changes."),
        low=0,
        high=2,
        closed=True,
        whole=True,
        section="measure",
    )
    # None gives the rate per unit of x, which for dates is the day or the second.
    derivative_per: str | None = option(
        None,
        mark("Rate per"),
        mark("The length of time over which the change is counted."),
        text=True,
        check=_checked_time_unit,
        section="measure",
        needs=Need(
            lambda settings, _: settings.derivative,
            mark("{name} had no effect, since no rate of change was asked for."),
        ),
    )
    derivative_percent: bool = option(
        False,
        mark("Rate in percent"),
        mark("Give the slope as a percentage of the curve's value there, as growth is usually given."),
        switch=True,
        section="measure",
        needs=Need(
            lambda settings, _: settings.can_be_in_percent,
            mark("{name} had no effect, since it needs the first derivative of values or logarithms."),
        ),
    )
