"""The option for calendar patterns."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class CalendarOptions:
    pattern: str = option(
        "keep",
        mark("Calendar pattern"),
        mark("Take out what repeats by the calendar, such as weekend dips or December's sales."),
        choices=(
            ("keep", mark("Keep")),
            ("daily", mark("Remove the daily one")),
            ("weekly", mark("Remove the weekly one")),
            ("monthly", mark("Remove the monthly one")),
            ("yearly", mark("Remove the yearly one")),
            ("all", mark("Remove all that are found")),
        ),
        section="take out",
    )
