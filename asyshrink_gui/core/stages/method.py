"""The bottom of the pipeline, where the chosen method runs and the series turns into a curve."""

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.series.positions import as_dates, rows_in_range
from asyshrink_gui.core.stages.stage import Curve, Given
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_FEWEST_QUIET = 16
_LARGEST_COUNT = 1e9


def run_method(given: Given, progress: Progress) -> Curve:
    estimate = METHODS[given.settings.method].smooth(
        Sample(given.values, given.observed, _counts(given), _quiet_stretch(given)), given.settings, progress
    )
    freedom, variance = None, estimate.noise.sigma**2
    if estimate.risk is not None:
        removed = given.values - estimate.smoothed
        mean_square = np.mean(np.square(removed, out=removed), where=True if given.observed is None else given.observed)
        freedom = float(estimate.risk - mean_square + variance) / (2 * variance)
    if estimate.deviation is not None:
        estimate.noise.allow_for_doubt(estimate.deviation)
    return Curve(
        smoothed=estimate.smoothed,
        noise=estimate.noise,
        deviation=estimate.deviation,
        notes=(*estimate.noise.notes, *estimate.notes),
        levels=estimate.levels,
        blend=estimate.blend,
        asymmetry_gain=estimate.asymmetry_gain,
        freedom=freedom,
    )


def _counts(given: Given) -> tuple[float, float] | None:
    """Return where 0 lies and how long a step of 1 is, if the user's values are whole numbers from 0 up."""
    if abs(given.centre) + given.size > _LARGEST_COUNT or given.size < 0.5 or given.centre - given.size < -0.5:
        return None
    values = excerpts(given.values if given.observed is None else given.values[given.observed])
    values = values * given.size + given.centre
    whole = np.allclose(values, np.round(values), rtol=0, atol=1e-5)
    return (-given.centre / given.size, 1 / given.size) if whole else None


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
