"""Under Automatic, sets a smooth trend in the true x aside, so that the bins hold only what is left."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats, dot
from asyshrink_gui.core.noise.level import NEGLIGIBLE
from asyshrink_gui.core.noise.sample import typical_variance
from asyshrink_gui.core.series.sampling import bin_positions
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.placing.spline import best_trend, local_variances
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_MIN_POINTS = 12
_MIN_STEP_CHANGE = 0.2  # in the logarithm of a step, from one to the next
_MAX_CORRELATION = 0.25  # from one point to the next two, of what is only noise
_MIN_LOST_SHARE = 1 / 256  # of the noise's power; the method does not notice that a spline has taken less


@dataclass(frozen=True)
class TrueX:
    parameters: float = 0.0  # of the spline that was set aside


def around_a_spline(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings, layout = given.settings, given.layout
    wanted = settings.method == "auto" or given.in_true_x
    if not wanted or not layout.uneven or settings.rate is not None:
        return next_stage(given)
    weights = np.ones(layout.count) if given.weights is None else given.weights
    if (known := weights > 0).sum() < _MIN_POINTS:
        return next_stage(given)
    places = bin_positions(layout, None)
    if np.abs(np.diff(np.log(np.maximum(np.diff(places[known]), 1e-300)))).max() < _MIN_STEP_CHANGE:
        return next_stage(given)  # where the steps change smoothly, a smooth curve stays smooth from bin to bin
    first, extent = places[known][0], float(np.ptp(places[known]))
    shares = np.clip((places - first) / extent, 0, 1)
    x, y, own = shares[known], given.values[known], weights[known].astype(float)
    variances = (
        local_variances(x, y, own) if settings.sigma is None else settings.sigma**2 / typical_variance(own) / own
    )
    # The spline is kept whole, so it must not hold what the slider or the cut-off is to remove.
    most = min(
        layout.count ** (1 - max(settings.smoothing, 0)),
        extent / given.sampling.period(settings.faster_than) if settings.faster_than else math.inf,
    )
    if (
        variances.max() <= NEGLIGIBLE**2 / own.min()
        or (trend := best_trend(x, y, 1 / variances, most, True, progress)) is None
    ):
        return next_stage(given)
    smooth = trend.spline(shares)
    rest = given.values - smooth
    if settings.sigma is None and settings.noise_range is None:
        settings = replace(settings, sigma=_sigma_if_only_noise(rest[known], trend.freedom))
    curve = next_stage(replace(given, values=rest, settings=settings))
    if curve.deviation is not None:
        curve = replace(curve, deviation=np.hypot(curve.deviation, np.sqrt(trend.variance(shares))))
    freedom = None if curve.freedom is None else min(curve.freedom + trend.freedom / layout.count, 1)
    return replace(curve, smoothed=curve.smoothed + smooth, freedom=freedom).with_record(TrueX(trend.freedom))


def describe_spline(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if parameters := curve.record(TrueX).parameters:
        yield tr(
            "A penalised cubic spline in x, with about {count} effective parameters, was set aside.",
            count=round(parameters),
        )


def _sigma_if_only_noise(rest: Floats, parameters: float) -> float | None:
    """Noise that has lost its slow part to the spline looks like a dense signal, unless the method is told its size."""
    total, lost = dot(rest, rest), parameters / len(rest)
    if total == 0 or lost < _MIN_LOST_SHARE:
        return None
    if max(abs(dot(rest[lag:], rest[:-lag]) / total + lost) for lag in (1, 2)) > _MAX_CORRELATION:
        return None
    return math.sqrt(total / (len(rest) - parameters))
