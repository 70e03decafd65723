"""Smooths a series of a file, with what the file adds to the settings: its error bars and the unit of its x."""

from dataclasses import replace
from typing import NamedTuple, Self

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.measures.baseline.measure import Baseline
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import changed, in_new_unit
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.placing.grid import lay_out
from asyshrink_gui.core.stages.placing.sweeps import is_sweep
from asyshrink_gui.core.suggestions import Suggestion
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.files import Series
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.project.error_columns import BESIDE, errors_of, likely_errors
from asyshrink_gui.text import tr

_MAX_ROWS = 2**17  # from which the step of x is taken, so that typing a rate never stalls


class Task(NamedTuple):
    """All that a worker needs, without the file's other columns."""

    y: Floats
    x: AnyArray
    settings: Settings
    errors: Floats | None
    x_unit: str | None
    notes: tuple[str, ...]

    @classmethod
    def of(cls, series: Series, settings: Settings) -> Self:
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
            settings.x_unit or series.x_unit,
            tuple(notes),
        )

    def run(self, progress: Progress) -> Result:
        curve = smooth(self.y, self.x, replace(self.settings, x_unit=self.x_unit), progress, self.errors).curve
        return Result(curve.with_notes(*self.notes), self.settings)


def smooth_series(series: Series, settings: Settings, progress: Progress = no_progress) -> Result:
    return Task.of(series, settings).run(progress)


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


def with_shared_baseline(series: Series, settings: Settings) -> Settings:
    """Make the baseline's choices once, on this series, so that all those smoothed with it get the same."""
    if settings.baseline_period is not None or not (settings.baseline or settings.peaks):
        return settings
    # A quick method serves, since the choices hardly depend on the curve.
    quick = changed(
        settings, method="universal", band=None, noise=None, derivative=0, peaks=False, baseline_stiffness=0
    )
    try:
        found = smooth_series(series, replace(quick, baseline=settings.baseline or "peaks")).curve.record(Baseline)
    except AsyShrinkError:  # its own smoothing will say why
        return settings
    return (
        replace(settings, baseline=found.kind, baseline_period=float(f"{found.period:.4g}"))
        if found.period
        else settings
    )
