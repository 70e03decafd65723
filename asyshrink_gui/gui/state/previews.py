"""A preview of each suggestion, on the stretch of the user's data that it changes most."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats, middle_of
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.gui.state.outcome import Outcome
from asyshrink_gui.gui.state.traces import ascending_order
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.project.smoothing import Task, suggestions_for

_MAX_ROWS = 2**14  # that are smoothed for a picture
_MIN_SHOWN, _CYCLES_SHOWN = 150, 12


@dataclass(frozen=True, eq=False)
class SuggestionPreview:
    text: str
    settings: Settings | None
    data: Floats  # empty where no picture could be made
    curve: Floats
    act: Callable[[], object] | None = None  # what a click does, if that is more than to take the settings
    corrected: bool = False  # whether the picture is without the baseline, so that the plot must be too


def previews(outcome: Outcome, progress: Progress) -> list[SuggestionPreview]:
    result, made = outcome.result, list[SuggestionPreview]()
    if result.settings.together:  # a picture of one series alone would not be what a click gives
        return made
    part = middle_of(len(result.smoothed), _MAX_ROWS)
    rows = np.arange(len(outcome.series.y))[result.rows][part]
    x, suggestions = outcome.series.x[rows], suggestions_for(outcome.series, result)
    order = slice(None) if result.followed == "rows" else ascending_order(as_numbers(x))
    for done, suggestion in enumerate(suggestions):
        settings = make_settings(suggestion.options)
        own = sub_progress(progress, done / len(suggestions), (done + 1) / len(suggestions))
        # Only what the suggestion itself brings is worth computing for its picture.
        derivative = settings.derivative if settings.derivative != result.settings.derivative else 0
        baseline = settings.baseline if settings.baseline != result.settings.baseline else None
        try:
            task = Task.of(
                outcome.series,
                replace(
                    settings,
                    band=None,
                    x_range=None,
                    baseline=baseline,
                    peaks=False,
                    integrals=(),
                    baseline_ranges=(),
                    baseline_anchors=(),
                    grid_step=None,
                    derivative=derivative,
                ),
            )
            other = task._replace(y=task.y[rows], x=x, errors=None if task.errors is None else task.errors[rows]).run(
                own
            )
        except AsyShrinkError:  # what suits the whole series may not suit its middle
            made.append(SuggestionPreview(suggestion.text, settings, np.empty(0), np.empty(0)))
            continue
        if (derived := other.corrected if other.derivative is None else other.derivative) is not None:
            corrected = other.derivative is None
            made.append(SuggestionPreview(suggestion.text, settings, derived[order], derived[order], None, corrected))
            continue
        shown = _most_changed_stretch((other.smoothed - result.smoothed[part])[order])
        made.append(
            SuggestionPreview(suggestion.text, settings, other.data()[order][shown], other.smoothed[order][shown])
        )
    return made


def _most_changed_stretch(change: Floats) -> slice:
    """Return the stretch that changes most, with about a dozen ups and downs of the change."""
    change = np.nan_to_num(change)
    change /= np.abs(change).max() or 1
    period = 2 * np.pi * change.std() / (np.diff(change).std() + 1e-12)
    length = int(min(max(_CYCLES_SHOWN * period, _MIN_SHOWN), len(change)))
    middle = int(np.argmax(np.convolve(np.square(change), np.hanning(min(length, 501)), "same")))
    start = min(max(middle - length // 2, 0), len(change) - length)
    return slice(start, start + length)
