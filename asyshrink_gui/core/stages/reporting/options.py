"""The options for late reports and non-detects."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class ReportingOptions:
    catch_up: bool = option(
        False,
        mark("Reports catch up"),
        mark("A zero or an empty value is a date without a report, whose count is in the next report."),
        switch=True,
        section="data",
    )
    detection_limit: float | None = option(
        None,
        mark("Limit of detection"),
        mark("Lower values, such as zeros, only mean that nothing was detected."),
        low=0,
        section="data",
        placeholder=mark("none"),
    )
