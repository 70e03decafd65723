"""Decides which peaks the series of a stack share, from a few means of like series."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.analysis import analyse
from asyshrink_gui.core.measures.peaks.background import lacks_floor
from asyshrink_gui.core.measures.peaks.choice import FORM_COST, MAX_MISFIT, are_distinct, misfits, with_shape
from asyshrink_gui.core.measures.peaks.fit import Window
from asyshrink_gui.core.measures.peaks.fitting import FIT_FAILURES
from asyshrink_gui.core.measures.peaks.global_fit import GlobalFit, Solved, fit_globally, slopes_of
from asyshrink_gui.core.measures.peaks.model import Model, Recording
from asyshrink_gui.core.measures.peaks.shapes import FREE, GAUSSIAN, LORENTZIAN, Component
from asyshrink_gui.core.measures.peaks.shared import (
    SharedPeaks,
    fit_with_shared,
    overlapping,
    profiles_of,
    whole_window,
)
from asyshrink_gui.progress import Progress, sub_progress

_MAX_PEAKS, _MAX_WORK = 40, 200_000  # the latter in peaks times points; the time of one fit grows with both
_MIN_GAIN, _HEIGHT_COST = 25.0, 2.5  # in χ²: what a further peak must gain, and more for each series' height of it
_MAX_FAILED_TRIALS = 4
_MAX_UNFITTED = 0.3  # the share of the peaks' heights that may fit no shape
_MAX_DRIFT = 0.5  # half-widths by which a shared peak's centre may scatter
_MAX_POOR_SHARE = 0.3  # of the sampled series, that the shared peaks may fit poorly
_HEIGHT_SPREAD = 10.0  # a recording spans about 1


def shared_peaks(means: Sequence[Recording], sample: Sequence[Recording], progress: Progress) -> SharedPeaks | None:
    """Return None unless one set of shapes describes the series. `sample` holds some of them, to check that on."""
    models = [
        analyse(each, sub_progress(progress, 0.6 * done / len(means), 0.6 * (done + 1) / len(means)))
        for done, each in enumerate(means)
    ]
    listed = [
        [each for cluster in model.clusters if cluster.is_fitted for each in cluster.components] for model in models
    ]
    most = max(map(len, listed))
    if not 0 < most <= min(_MAX_PEAKS, _MAX_WORK / len(means[0].x)) or not _have_shapes(models):
        return None
    periods = [model.spline.stiffness.period for model, own in zip(models, listed, strict=True) if own]
    period = float(np.exp(np.median(np.log(periods))))
    order = min(models, key=lambda model: abs(np.log(model.spline.stiffness.period / period))).spline.stiffness.order
    try:
        windows = [whole_window(model, period, order) for model in models]
        fit = _chosen(windows, means[0], listed, sub_progress(progress, 0.6, 0.9))
        if fit is None or _stand_for_moving_peaks(fit.components, listed):
            return None
        return _checked(fit, SharedPeaks((), period, order), sample, sub_progress(progress, 0.9, 1))
    except FIT_FAILURES:
        return None


def _have_shapes(models: Sequence[Model]) -> bool:
    clusters = [cluster for model in models for cluster in model.clusters]
    heights = np.array([sum(abs(top.height) for top in cluster.tops) for cluster in clusters])
    unfitted = heights @ [not cluster.is_fitted for cluster in clusters]
    return bool(unfitted <= _MAX_UNFITTED * heights.sum()) and not any(map(lacks_floor, models))


def _chosen(
    windows: Sequence[Window], recording: Recording, listed: Sequence[Sequence[Component]], progress: Progress
) -> GlobalFit | None:
    """Start from the longest list of peaks, add those of the others that are needed, and drop those that are not."""
    x, needed = recording.x, _MIN_GAIN + _HEIGHT_COST * len(windows)
    start = max(listed, key=len)
    waiting = [each for own in listed if own is not start for each in own]

    def in_best_shape(fit: GlobalFit) -> GlobalFit:
        """The peaks of one stack tend to have one shape."""
        if recording.shape is not None:
            return fit
        forms = {each.shape: each.form for each in (*waiting, *fit.components)} | {GAUSSIAN: (), LORENTZIAN: ()}
        trials = []
        for shape in sorted(forms.keys() - {FREE}, key=lambda shape: shape.name):
            progress(0.8)
            trials.append(fit_globally(windows, x, with_shape(fit.components, shape, forms[shape])))
        return min([*filter(_is_sound, trials), fit], key=lambda each: each.chi_square + FORM_COST * each.form_count)

    fit, failed = fit_globally(windows, x, start), 0
    while waiting and failed < _MAX_FAILED_TRIALS and len(fit.components) < _MAX_PEAKS:
        progress(0.4)
        gains = sum(_separate_gains(series, profiles_of(waiting, x)) for series in fit.series)
        if np.max(gains) < needed:
            break
        candidate = waiting.pop(int(np.argmax(gains)))
        trial = fit_globally(windows, x, [*fit.components, candidate])
        gain = fit.chi_square - trial.chi_square
        if gain > max(needed, _gain_by_moving(fit, candidate, x) - needed) and _is_sound(trial):
            fit = trial
        else:
            failed += 1
            waiting = [each for each in waiting if are_distinct([each, candidate])]
    fit = in_best_shape(fit)
    while True:
        progress(0.9)
        evidence = sum(np.square(series.significance) for series in fit.series)
        evidence = np.where([x[0] < each.centre < x[-1] for each in fit.components], evidence, 0)
        if evidence.min() > needed and _is_sound(fit):
            return fit
        if len(fit.components) == 1:
            return None
        fit = fit_globally(windows, x, [each for k, each in enumerate(fit.components) if k != evidence.argmin()])


def _is_sound(fit: GlobalFit) -> bool:
    return are_distinct(fit.components)


def _separate_gains(series: Solved, columns: Floats) -> Floats:
    free = series.unexplained(columns)
    return np.asarray(np.square(series.residuals @ free) / (np.sum(np.square(free), axis=0) + 1e-300))


def _gain_by_moving(fit: GlobalFit, candidate: Component, x: Floats) -> float:
    """Return what χ² would gain if the candidate's nearest neighbour could move and widen in each series."""
    nearest = min(fit.components, key=lambda each: abs(each.centre - candidate.centre) / each.half_width)
    columns = np.hstack(slopes_of([nearest], x))
    return sum(series.gain(columns) for series in fit.series)


def _stand_for_moving_peaks(components: Sequence[Component], listed: Sequence[Sequence[Component]]) -> bool:
    """Whether a run of overlapping components is far longer than any series shows, as where one peak moves along."""
    for run in (components[each] for each in overlapping(components, 1.5)):
        start, end = run[0].centre - run[0].half_width, run[-1].centre + run[-1].half_width
        if len(run) > 1 + max(sum(start <= each.centre <= end for each in own) for own in listed):
            return True
    return False


def _checked(
    fit: GlobalFit, baseline: SharedPeaks, sample: Sequence[Recording], progress: Progress
) -> SharedPeaks | None:
    """Measure how far the positions and widths differ between single series, and see whether those then fit."""

    def with_spreads(variances: Floats) -> SharedPeaks:
        sizes = np.maximum(np.sqrt(np.square(fit.errors) + variances), 1e-9).tolist()
        components = (
            replace(each, spreads=(_HEIGHT_SPREAD, own[0], own[1], own[2]))
            for each, own in zip(fit.components, sizes, strict=True)
        )
        return replace(baseline, components=tuple(components))

    x, count = sample[0].x, len(fit.components)
    profiles, slopes = profiles_of(fit.components, x), np.hstack(slopes_of(fit.components, x))
    # The noise is measured where the peaks may move, lest their moves pass for noise.
    loose = with_spreads(np.square([[_MAX_DRIFT * each.half_width, 0.2, 0] for each in fit.components]))
    excess, weights = np.zeros((2, 2 * count))
    for recording in sample:
        progress(0.3)
        series = Solved(fit_with_shared(recording, loose)[1].window, profiles)
        free = series.unexplained(slopes * np.tile(series.heights, 2))
        information = np.sum(np.square(free), axis=0)
        excess += np.square(series.residuals @ free) - information
        weights += np.square(information)
    # A score test for each variance between the series, and its estimate by moments.
    variances = np.where(excess > 4 * np.sqrt(2 * weights), excess / (weights + 1e-300), 0).reshape(2, count).T
    if np.any(variances[:, 0] > np.square([_MAX_DRIFT * each.half_width for each in fit.components])):
        return None
    shared = with_spreads(np.column_stack([2 * variances, np.zeros(count)]))  # doubled, to pull no series to the mean
    progress(0.7)
    are_poor = [misfits(fit_with_shared(recording, shared)[1]).max() > MAX_MISFIT + 1 for recording in sample]
    return shared if sample[0].shape is not None or np.mean(are_poor) <= _MAX_POOR_SHARE else None
