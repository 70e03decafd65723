"""What the measures of a stack's series have in common: the shapes of their peaks, or the choice of a baseline."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.measures.baseline.measure import Baseline, check_baseline
from asyshrink_gui.core.measures.data import binned_data
from asyshrink_gui.core.measures.measuring import measure
from asyshrink_gui.core.measures.peaks.model import Recording
from asyshrink_gui.core.measures.peaks.recording import AxisUnits, recording_of
from asyshrink_gui.core.measures.peaks.shared import SharedPeaks
from asyshrink_gui.core.measures.peaks.sharing import shared_peaks
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import MeasuringOptions, Settings
from asyshrink_gui.core.stacks.likeness import alike_groups, embedded
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.core.steps import StepCache
from asyshrink_gui.progress import Progress, no_progress

_GROUPS, _SAMPLED = 7, 14
_MAX_AVERAGED = 50  # series in the mean of a group. With more, the faults of any shape would stand out from its noise


def shared_peaks_of(
    curve_of: Callable[[int], Curve], curves: Floats, sigmas: Floats, settings: Settings, progress: Progress
) -> SharedPeaks | None:
    """Return None where the peaks are better measured in each series by itself."""
    check_baseline(first := curve_of(0), settings)
    noisy = np.flatnonzero(sigmas > 0)
    if len(noisy) < 2 or first.record(Order).followed != "x" or not settings.together:
        return None
    units, options = AxisUnits.of(first.layout), settings.part(MeasuringOptions)
    period = options.baseline_period and options.baseline_period / sampling_of(first.layout, settings.rate).step

    def recorded(curve: Curve) -> Recording:
        return recording_of(curve, binned_data(curve), units, options, period)

    places = embedded(curves[noisy] / np.median(sigmas[noisy]))
    by_place = np.argsort(np.linalg.norm(places - places.mean(axis=0), axis=1))  # so that the input's order has no say
    noisy, places = noisy[by_place], places[by_place]
    groups = [_spread(noisy[group], _MAX_AVERAGED) for group in alike_groups(places, _GROUPS)]
    means = [recorded(_mean([curve_of(each) for each in group], sigmas[group])) for group in groups]
    return shared_peaks(means, [recorded(curve_of(each)) for each in _spread(noisy, _SAMPLED)], progress)


def baseline_of_stack(
    curve_of: Callable[[int], Curve], curves: Floats, sigmas: Floats, settings: Settings
) -> dict[str, object]:
    """Return the kind and the period of the baseline, as the series with the clearest features chooses them."""
    if settings.baseline_period is not None:
        return {}
    bends = np.nanstd(np.diff(curves), axis=1)
    clearest = int(np.argmax(np.divide(bends, sigmas, out=np.zeros(len(sigmas)), where=sigmas > 0)))
    options = MeasuringOptions(baseline=settings.baseline_kind)
    records = measure(curve_of(clearest), settings, options, StepCache(), no_progress).records
    found = next(each for each in records if isinstance(each, Baseline))
    return {"baseline": found.kind, "baseline_period": found.period} if found.period else {}


def _spread(series: Indices, count: int) -> Indices:
    return series.take(np.unique(np.linspace(0, len(series) - 1, count).round().astype(int)))


def _mean(curves: list[Curve], sigmas: Floats) -> Curve:
    """A gap in one series is filled by its curve, lest the mean jump there."""
    data = np.array([each.used_data() for each in curves])
    is_gap = np.isnan(data)
    data[is_gap] = np.array([each.smoothed for each in curves])[is_gap]
    mean = np.average(data, axis=0, weights=np.square(sigmas.min() / sigmas))
    return replace(curves[0], data=np.where(is_gap.all(axis=0), np.nan, mean), outliers=None)
