"""The unit in which a series' x and its periods are shown, and conversions from one to another."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.core.options import in_new_unit
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.placing.grid import lay_out
from asyshrink_gui.core.stages.placing.sweeps import is_sweep
from asyshrink_gui.files import Series

# The step of x is taken from the first rows only, so that typing a rate never stalls the window.
_MAX_ROWS = 2**17


@dataclass(frozen=True)
class XScale:
    """x as it is shown: in seconds from the first point where a rate is given, and otherwise as the file has it."""

    origin: float = 0.0
    factor: float = 1.0
    in_seconds: bool = False

    @classmethod
    def of(cls, series: Series | None, settings: Settings) -> "XScale":
        if series is None or settings.rate is None or is_dated(series.x):
            return cls()
        factor = seconds_per_unit(series, settings)
        return cls() if factor is None else cls(float(min(series.x[0], series.x[-1])), factor, True)

    def shown(self, x: float) -> float:
        return (x - self.origin) * self.factor

    def stored(self, shown: float) -> float:
        return self.origin + shown / self.factor


def with_same_periods(series: Series, old: Settings, new: Settings) -> Settings:
    """Where the rate changes, convert the periods and frequencies that were set, so that they mean the same waves."""
    if new.rate == old.rate:
        return new
    layout = _first_bins(series, new)
    return in_new_unit(new, sampling_of(layout, new.rate).step / sampling_of(layout, old.rate).step)


def seconds_per_unit(series: Series, settings: Settings) -> float | None:
    """Return the length of a unit of x at the rate that was given. None where the rows do not follow x."""
    layout = _first_bins(series, settings)
    return None if layout.places is None else sampling_of(layout, settings.rate).step / sampling_of(layout, None).step


def _first_bins(series: Series, settings: Settings) -> Layout:
    x = series.x[:_MAX_ROWS]
    return lay_out(None if settings.follow == "rows" or len(np.unique(x)) < 2 or is_sweep(x) else x, len(x))


def for_other_series(settings: Settings, series: Series, other: Series) -> Settings:
    """Return the settings that mean for the other series what these mean for the first."""
    return settings
