"""x as the window shows it: in seconds from the first point where a rate is given, and otherwise as the file has it."""

from dataclasses import dataclass

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Series
from asyshrink_gui.project.smoothing import seconds_per_unit


@dataclass(frozen=True)
class XScale:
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
