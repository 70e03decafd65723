"""The bottom of the pipeline, where the chosen method runs and the series turns into a curve."""

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.series.positions import as_dates, rows_in_range
from asyshrink_gui.core.stages.stage import Curve, Given
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_FEWEST_QUIET = 16


def run_method(given: Given, progress: Progress) -> Curve:
    estimate = METHODS[given.settings.method].smooth(
        Sample(given.values, given.observed, _quiet_stretch(given)), given.settings, progress
    )
    return Curve(
        smoothed=estimate.smoothed,
        noise=estimate.noise,
        deviation=estimate.deviation,
        notes=(*estimate.noise.notes, *estimate.notes),
        levels=estimate.levels,
        blend=estimate.blend,
        asymmetry_gain=estimate.asymmetry_gain,
        freedom=estimate.freedom,
    )


def _quiet_stretch(given: Given) -> slice | None:
    ends, layout = given.settings.noise_range, given.layout
    if ends is None:
        return None
    places = np.arange(len(given.values), dtype=float) if layout.places is None else layout.places
    cells = rows_in_range(as_dates(places) if layout.dated else places, ends)
    count = len(cells) if given.observed is None else int(given.observed[cells].sum())
    if count < _FEWEST_QUIET:
        raise SettingsError(tr("The stretch of noise holds {count} points. Widen it to at least 16.", count=count))
    # Where x comes back to the same values, the longest pass is meant.
    passes = np.split(cells, np.flatnonzero(np.diff(cells) > 1) + 1)
    longest = max(passes, key=len)
    return slice(int(longest[0]), int(longest[-1]) + 1)
