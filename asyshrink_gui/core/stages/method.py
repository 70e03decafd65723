"""The bottom of the pipeline, where the chosen method runs and the series turns into a curve."""

import numpy as np

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.stages.stage import Curve, Given
from asyshrink_gui.progress import Progress


def run_method(given: Given, progress: Progress) -> Curve:
    estimate = METHODS[given.settings.method].smooth(Sample(given.values, given.observed), given.settings, progress)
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
