"""The options of each step of the work, and `Settings`, which holds them all under their public keywords.

Each subject declares its own options, in the file options.py of its folder. The checks, the side panel, recipes and the
command line are built from those declarations.
"""

from dataclasses import dataclass, fields
from typing import Any, TypeVar

from asyshrink_gui.core.measures.baseline.options import BaselineOptions
from asyshrink_gui.core.measures.derivative.options import DerivativeOptions
from asyshrink_gui.core.measures.peaks.options import PeakOptions
from asyshrink_gui.core.methods.options import MethodOptions
from asyshrink_gui.core.parameters import declared_options, option
from asyshrink_gui.core.series.ranges import Range, checked_range
from asyshrink_gui.core.stacks.options import StackOptions
from asyshrink_gui.core.stages.calendar.options import CalendarOptions
from asyshrink_gui.core.stages.cutoff.options import CutoffOptions
from asyshrink_gui.core.stages.error_bars.options import ErrorBarOptions
from asyshrink_gui.core.stages.hum.options import HumOptions
from asyshrink_gui.core.stages.method.options import NoiseOptions
from asyshrink_gui.core.stages.outliers.options import OutlierOptions
from asyshrink_gui.core.stages.placing.options import PlacingOptions
from asyshrink_gui.core.stages.reporting.options import ReportingOptions
from asyshrink_gui.core.stages.scale.options import ScaleOptions
from asyshrink_gui.core.stages.trend.options import TrendOptions
from asyshrink_gui.text import mark
from asyshrink_gui.units import Period

_Part = TypeVar("_Part")


@dataclass(frozen=True, kw_only=True)
class SmoothingOptions(
    MethodOptions,
    PlacingOptions,
    ErrorBarOptions,
    ScaleOptions,
    ReportingOptions,
    OutlierOptions,
    HumOptions,
    CalendarOptions,
    CutoffOptions,
    NoiseOptions,
    TrendOptions,
    StackOptions,
):
    """All that shapes the curve. The side panel shows the options in the order of these bases."""


@dataclass(frozen=True, kw_only=True)
class MeasuringOptions(BaselineOptions, PeakOptions):
    """What is read from the data and its curve. It changes neither."""

    @property
    def has_table(self) -> bool:
        return self.peaks or bool(self.integrals)

    @property
    def baseline_kind(self) -> str | None:
        """Whatever needs a baseline implies that of peaks."""
        return self.baseline or ("peaks" if self.has_table or self.baseline_ranges or self.baseline_anchors else None)


@dataclass(frozen=True, kw_only=True)
class OutputOptions:
    """How a finished curve is given out."""

    band: float | None = option(
        None,
        mark("Uncertainty band"),
        mark("Shade the range in which the true value probably lies at each point."),
        low=0,
        high=1,
    )
    grid_step: Period | None = option(
        None,
        mark("Export on an even grid, every"),
        mark("Export the curve at even steps of x, in place of the rows of the file."),
        low=0,
        takes_unit=True,
        section="data",
        placeholder=mark("none"),
    )
    export_range: Range | None = option(
        None,
        mark("Stretch to export"),
        mark("Exported tables hold only these rows. The curve is not computed again, so it stays as you checked it."),
        check=checked_range,
    )


@dataclass(frozen=True, kw_only=True)
class Settings(SmoothingOptions, MeasuringOptions, DerivativeOptions, OutputOptions):
    """The one value that drives the window, undo, recipes, batches and the command line.

    It is made by `options.make_settings`, which checks it. Its mappings are never changed in place.
    """

    @property
    def can_be_in_percent(self) -> bool:
        """Whether the rate of change is a slope of amounts, and not of returns or angles."""
        return self.derivative == 1 and self.scale in ("linear", "log")

    @property
    def is_rate_in_percent(self) -> bool:
        return self.derivative_percent and self.can_be_in_percent

    def part(self, kind: type[_Part]) -> _Part:
        """Return the options of one step alone, such as `SmoothingOptions`."""
        return kind(**{each.name: getattr(self, each.name) for each in fields(kind)})  # type: ignore[arg-type]

    def options(self) -> dict[str, Any]:
        """Return every setting, as the keywords of `denoise`."""
        common = {name: getattr(self, name) for name in COMMON_PARAMETERS}
        return {"method": self.method, **common, "levels": self.levels, **self.parameters}

    def changed_options(self) -> dict[str, Any]:
        """Return the method and the settings that differ from the defaults."""
        return {name: value for name, value in self.options().items() if value != _DEFAULTS.get(name)}


COMMON_PARAMETERS = declared_options(Settings)  # those that every method takes
_DEFAULTS = Settings().options() | {"method": None}
