"""The option that names the error bars."""

from dataclasses import dataclass

from asyshrink_gui.core.parameters import option
from asyshrink_gui.text import mark


@dataclass(frozen=True, kw_only=True)
class ErrorBarOptions:
    # The name of a column of the file, or "auto" for the one beside the series.
    errors: str | None = option(
        None,
        mark("Error bars"),
        mark("The column with each point's standard error. A point with a larger error counts for less."),
        text=True,
        section="data",
        per_series=True,
    )
