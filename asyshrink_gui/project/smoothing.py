"""Smooths a series of a file, with what the file adds to the settings: its error bars and the unit of its x."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, Self

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.steps import Step
from asyshrink_gui.core.suggestions import Suggestion
from asyshrink_gui.files import Series
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.project.error_columns import BESIDE, errors_of, likely_errors
from asyshrink_gui.text import tr


class Task(NamedTuple):
    """All that a worker needs, without the file's other columns."""

    y: Floats
    x: AnyArray
    settings: Settings
    errors: Floats | None
    x_unit: str | None
    notes: tuple[str, ...]
    earlier: Sequence[Step]  # of other results of this series

    @classmethod
    def of(cls, series: Series, settings: Settings, earlier: Sequence[Step] = ()) -> Self:
        errors, notes = errors_of(series, settings.errors), []
        if errors is not None:
            notes.append(tr("The error bars are those of the column “{name}”.", name=errors.name))
        elif (likely := likely_errors(series)) is not None:
            notes.append(tr("The column “{name}” may hold error bars. They were not used.", name=likely.name))
        return cls(
            series.y,
            series.x,
            settings,
            None if errors is None else errors.values,
            series.x_unit,
            tuple(notes),
            earlier,
        )

    def run(self, progress: Progress) -> Result:
        result = smooth(self.y, self.x, self.settings, progress, self.errors, self.earlier, self.x_unit)
        return replace(result, curve=result.curve.with_notes(*self.notes))


def smooth_series(
    series: Series, settings: Settings, progress: Progress = no_progress, earlier: Sequence[Step] = ()
) -> Result:
    return Task.of(series, settings, earlier).run(progress)


def suggestions_for(series: Series, result: Result) -> tuple[Suggestion, ...]:
    """Return the result's own, after the offer of a column that looks like error bars."""
    settings = result.settings
    if (
        settings.errors is not None
        or not METHODS[settings.method].weighted
        or (likely := likely_errors(series)) is None
    ):
        return result.suggestions
    offer = Suggestion(
        tr("Use “{name}” as error bars", name=likely.name), settings.changed_options() | {"errors": BESIDE}
    )
    return (offer, *result.suggestions[:2])
