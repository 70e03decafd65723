"""Finds the peaks of a series, and fits them with the baseline. No choice here depends on the smoothing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.background import (
    baseline_search,
    direction_of,
    guess_noise,
    settle_baseline,
    update_background,
)
from asyshrink_gui.core.measures.peaks.choice import (
    FAILED,
    MAX_MISFIT,
    Choice,
    are_distinct,
    free_start,
    has_strayed,
    misfits,
)
from asyshrink_gui.core.measures.peaks.clusters import Cluster, as_component, clusters_of
from asyshrink_gui.core.measures.peaks.direct import above_baseline, plain_tops, straighten_baseline
from asyshrink_gui.core.measures.peaks.fit import PeakFit, Window, fit_peaks
from asyshrink_gui.core.measures.peaks.fitting import FIT_FAILURES, PERIOD_IN_SIGMAS, fit_jointly, resolve
from asyshrink_gui.core.measures.peaks.model import Model, Recording
from asyshrink_gui.core.measures.peaks.search import MIN_SPIKE, Candidate, find_candidates, prominent_tops, stands_out
from asyshrink_gui.progress import Progress, sub_progress

MAX_PEAKS = 2000
# So many peaks are fitted at once with their baseline. A longer series is taken in parts.
_MAX_JOINT = 12
# A candidate whose standard deviation is more than this share of the series may be a bend of the baseline.
_BROAD = 1 / 40
# It is a peak if that raises twice the logarithm of the evidence by this much.
_MIN_BROAD_EVIDENCE = 4.0
# A peak that is narrower than this, in points, is hardly more than one value.
_SPIKE_HALF_WIDTH = 0.9
# A candidate is tried if it reaches this share of the bar, since a fit is more sensitive than the search's filter.
_LENIENCE = 0.7
# What a fit leaves on a peak's flank is taken for an error of its shape, unless it is this share of the flank.
_MIN_SHARE_ON_FLANK = 0.15
# A maximum that the search missed must rise by this many times the bar, in the noise of a single point.
_MIN_PROMINENCE = 1.5
_ROUNDS = 3
_NOISIER = 1.25  # a cluster that was judged by a noise this many times too small is judged again
_EXAMPLES = 6  # the tallest clusters, whose shape the others try first
_FIRST_PERIOD = 200.0  # in points; of the baseline about which the noise is first measured


def analyse(recording: Recording, progress: Progress) -> Model:
    model = Model(recording)
    found = find_candidates(recording.searched, model.noise.sigma, recording.direction)
    model.is_cut_short = len(found) > MAX_PEAKS
    found = sorted(found, key=lambda each: -abs(each.height) * math.sqrt(each.sigma))[:MAX_PEAKS]
    # Those that are passed over now may come back once the noise is known better.
    seen, tallest = _start(model, found), list[Cluster]()
    for done in range(_ROUNDS):
        part = sub_progress(progress, 1 - 0.3**done, 1 - 0.3 ** (done + 1))
        waiting = sorted((each for each in model.clusters if each.choice is None), key=_strength, reverse=True)
        for count, cluster in enumerate(waiting):
            part(0.6 * count / len(waiting))
            # Where the tallest peaks all fit no shape, as heartbeats do, trying the others only costs time.
            if len(tallest) == _EXAMPLES and not any(each.is_fitted for each in tallest):
                model.exchange([cluster], [replace(cluster, choice=Choice(cluster.components, False))])
            else:
                tallest = [*tallest, resolve(model, cluster, tallest)][:_EXAMPLES]
        earlier_noise = model.noise
        _update(model)
        _drop_unseen(model)
        _fit_all(model, sub_progress(part, 0.6, 1))
        if done < _ROUNDS - 1:
            new = _further_candidates(model, seen)
            new = [*new, *_overlooked(model, new)][: max(MAX_PEAKS - len(seen), 0)]
            seen += new
            tallest = [] if np.mean(model.noise.slow_sigma / earlier_noise.slow_sigma) > _NOISIER else tallest
            _reopen(model, new, model.noise.slow_sigma / earlier_noise.slow_sigma)
        if all(cluster.choice is not None for cluster in model.clusters):
            break
    for cluster in [each for each in model.clusters if each.choice is None]:
        model.exchange([cluster], [replace(cluster, choice=Choice(cluster.components, False))])
    settle_baseline(model)
    straighten_baseline(model)
    # The fits that were tried hold many times the memory of the series.
    model.clusters = [replace(each, choice=each.choice and each.choice._replace(rivals=())) for each in model.clusters]
    return model


def _strength(cluster: Cluster) -> float:
    return max(abs(each.height) for each in cluster.components)


def _start(model: Model, found: list[Candidate]) -> list[Candidate]:
    """Take a first look at the noise and the baseline. Sort the candidates that pass into clusters, and return them."""
    recording = model.recording
    count = len(recording.x)
    is_broad = {each: each.sigma > max(_BROAD * count, 3) and recording.period != 0 for each in found}
    # The search goes by the quietest parts. The noise between the plainest peaks shows what is usual.
    _cover(
        model,
        [
            each
            for each in found
            if not is_broad[each] and stands_out(each, recording.searched, model.noise) > 4 * recording.bar
        ],
    )
    periods = [count / 3, max(_FIRST_PERIOD, _shortest_period(found, count) / 2)]
    guess_noise(
        model, min(periods + [2.5 * each.sigma for each in found if is_broad[each]])
    )  # it must follow the broad ones
    found = [each for each in found if stands_out(each, recording.searched, model.noise) > _LENIENCE * recording.bar]
    narrow = [each for each in found if not is_broad[each]]
    if broad := [each for each in found if is_broad[each]]:
        _cover(model, narrow)
        found = narrow + _broad_peaks(model, broad)
    _cover(model, found)
    model.shortest_period = _shortest_period(found, count)
    update_background(model)
    model.exchange(model.clusters, _clusters(model, found))
    return found


def _cover(model: Model, candidates: Sequence[Candidate]) -> None:
    """Keep the stretches of these candidates, and no others, out of the estimates of the noise and the baseline."""
    model.exchange(model.clusters, [replace(each, components=()) for each in _clusters(model, candidates)])


def _shortest_period(found: Sequence[Candidate], count: int) -> float:
    """The baseline must be slower than four fifths of the peaks, counted by their heights."""
    if not found:
        return 0.0
    sigmas, heights = np.array(sorted((each.sigma, abs(each.height)) for each in found)).T
    return float(min(PERIOD_IN_SIGMAS * sigmas[np.searchsorted(np.cumsum(heights), 0.8 * heights.sum())], count / 2.5))


def _clusters(model: Model, candidates: Sequence[Candidate]) -> list[Cluster]:
    return clusters_of(candidates, model.recording.x, model.recording.searched, model.noise.sigma)


def _broad_peaks(model: Model, broad: list[Candidate]) -> list[Candidate]:
    """Keep those with which the data between the narrow peaks is likelier than with a baseline that bends more."""
    recording, (search, rest) = model.recording, baseline_search(model)
    stiff = search.at(len(recording.x), 3).stiffness
    window = Window(recording.x, recording.values, search.rows, recording.places, model.noise, stiff)

    def cost(candidates: Sequence[Candidate]) -> float:
        if not candidates:
            return search.ranked(rest)[0][0]
        fit = fit_peaks(window, [as_component(each, recording.x) for each in candidates], 1)
        if any(map(has_strayed, fit.start, fit.components)):  # it has become the baseline itself
            return math.inf
        fits = (
            [fit, fit_peaks(window, free_start(fit.components, fit.components[0]), 1)]
            if misfits(fit).max() > 2
            else [fit]
        )
        return min(
            search.ranked(rest - sum(each.values(window.x) for each in one.components), one.jacobian)[0][0]
            for one in fits
        )

    best = cost(broad)
    for candidate in sorted(broad, key=lambda each: abs(each.height)):
        others = [each for each in broad if each is not candidate]
        if (without := cost(others)) < best + _MIN_BROAD_EVIDENCE or math.isinf(best):
            broad, best = others, without
    return broad if broad and best + _MIN_BROAD_EVIDENCE < cost([]) else []


def _update(model: Model) -> None:
    """Estimate the baseline and the noise anew from what the peaks leave."""
    fitted = [cluster for cluster in model.clusters if cluster.is_fitted]
    jacobian: Floats | None = None
    if 0 < sum(len(cluster.components) for cluster in fitted) <= _MAX_JOINT:
        window = model.window(fitted, model.margin_of(fitted), model.spline.stiffness)
        fit = fit_peaks(window, [each for cluster in fitted for each in cluster.components], math.inf)
        jacobian = np.zeros((len(model.total), fit.jacobian.shape[1]))
        jacobian[window.rows] = fit.jacobian
    update_background(model, jacobian)


def _drop_unseen(model: Model) -> None:
    """Without a shape, only a peak with a top of its own counts. The others' stretches go back to the baseline."""
    straighten_baseline(model)
    above, old, new = above_baseline(model), [], []
    for cluster in (each for each in model.clusters if not each.is_fitted):
        tops = plain_tops(model, cluster, above)
        reached = [(each.first, each.last) for each in _clusters(model, tops)]
        if reached != [(cluster.first, cluster.last)]:
            old.append(cluster)
            shoulders = [
                each
                for each in cluster.shoulders
                if any(first <= each.first and each.last <= last for first, last in reached)
            ]
            new += _clusters(model, [*tops, *shoulders])
    model.exchange(old, new)


def _parts(model: Model) -> Iterator[list[Cluster]]:
    part: list[Cluster] = []
    for cluster in [each for each in model.clusters if each.is_fitted]:
        is_far = part and cluster.first - part[-1].last > max(2000, 20 * (cluster.last - cluster.first))
        if is_far or sum(len(each.components) for each in (*part, cluster)) > _MAX_JOINT:
            yield part
            part = []
        part.append(cluster)
    yield part


def _fit_all(model: Model, progress: Progress) -> None:
    """Fit neighbouring clusters together. Drop the peaks that noise could have made, and the fits that do not hold."""
    parts = list(filter(None, _parts(model)))
    for done, clusters in enumerate(parts):
        while clusters:
            progress(done / len(parts))
            try:
                fit, fitted = fit_jointly(model, clusters)
            except FIT_FAILURES:
                model.exchange(clusters, [replace(each, choice=FAILED) for each in clusters])
                break
            standing, misfit = (
                dict(zip(fit.components, each, strict=True)) for each in (_standing(model, fit), misfits(fit))
            )
            kept: list[Cluster | None] = []
            for before, cluster in zip(clusters, fitted, strict=True):
                weakest = min(cluster.components, key=standing.__getitem__)
                rest = [
                    old for old, new in zip(before.components, cluster.components, strict=True) if new is not weakest
                ]
                is_wrong = any(map(has_strayed, before.components, cluster.components)) or (
                    model.recording.shape is None and max(map(misfit.__getitem__, cluster.components)) > MAX_MISFIT + 1
                )
                is_split_in_vain = len(cluster.components) > len(cluster.tops) and not are_distinct(cluster.components)
                if (standing[weakest] < 1 or is_split_in_vain) and (
                    rest or not any(top.is_plain for top in cluster.tops)
                ):
                    kept.append(replace(cluster, components=tuple(rest)) if rest else None)
                elif standing[weakest] < 1 or is_wrong:  # the peaks are there, but no fit does them justice
                    kept.append(replace(cluster, choice=Choice(before.components, False)))
                else:
                    kept.append(cluster)
            if kept == fitted:
                break
            # The others start again from where they were, since the faulty ones may have misled them.
            again = [
                before if new is cluster else new
                for before, cluster, new in zip(clusters, fitted, kept, strict=True)
                if new
            ]
            model.exchange(fitted, again)
            clusters = [each for each in again if each.is_fitted]


def _standing(model: Model, fit: PeakFit) -> Floats:
    """Return each peak's significance over what it needs to be listed."""
    centres, widths = np.array([(each.centre, each.half_width) for each in fit.components]).T
    x = model.recording.x
    after = np.clip(np.searchsorted(x, centres), 1, len(x) - 1)
    is_spike = widths < _SPIKE_HALF_WIDTH * (x[after] - x[after - 1])
    is_inside = (x[0] < centres) & (centres < x[-1])
    return np.asarray(is_inside * fit.significance() / np.where(is_spike, MIN_SPIKE, model.recording.bar))


def _further_candidates(model: Model, seen: Sequence[Candidate]) -> list[Candidate]:
    """Return the peaks that show only once the others are taken away."""
    recording, count = model.recording, len(model.total)
    rest = recording.values - model.total
    present = np.flatnonzero(~np.isnan(rest))
    filled = recording.evened(np.interp(np.arange(count), present, rest[present]))
    is_open = np.ones(count, bool)
    for cluster in (each for each in model.clusters if not each.is_fitted):
        is_open[cluster.rows] = False
    centres, sigmas = np.array([(each.centre, each.sigma) for each in seen]).reshape(-1, 2).T
    return [
        each
        for each in find_candidates(filled, model.noise.sigma, recording.direction)
        if is_open[round(each.centre)]
        and stands_out(each, filled, model.noise) > recording.bar
        and abs(each.height) > _MIN_SHARE_ON_FLANK * abs(model.total[round(each.centre)])
        and each.sigma <= max(_BROAD * count, 3)
        and not np.any((np.abs(centres - each.centre) < each.sigma) & (np.abs(np.log(sigmas / each.sigma)) < 1))
    ]


def _overlooked(model: Model, new: Sequence[Candidate]) -> list[Candidate]:
    """Return the plain maxima that the model still lacks, where the peaks point one way."""
    sign, sigma, above = direction_of(model), model.noise.sigma, above_baseline(model)
    least = _MIN_PROMINENCE * model.recording.bar * np.minimum(sigma, 3 * np.median(sigma) * model.recording.relative)
    known = np.array(
        [(each.centre, each.sigma) for each in (*new, *(top for cluster in model.clusters for top in cluster.tops))]
    ).reshape(-1, 2)
    return [
        top._replace(height=sign * top.height)
        for top in prominent_tops(sign * (above + model.baseline), least)
        if sign * above[round(top.centre)] > least[round(top.centre)]
        and top.height > _MIN_SHARE_ON_FLANK * abs(model.total[round(top.centre)])
        and top.sigma < max(_BROAD * len(sigma), 3)
        and not np.any(np.abs(known[:, 0] - top.centre) < np.minimum(known[:, 1], 2 * top.sigma))
    ]


def _reopen(model: Model, new: Sequence[Candidate], noise_ratios: Floats) -> None:
    """Mark for another try the clusters that have new neighbours, or that were judged by a noise that has changed."""
    touched = np.zeros(len(model.total), bool)
    for candidate in new:
        touched[candidate.first : candidate.last + 1] = True
    old = []
    for cluster in model.clusters:
        is_noisier = np.mean(noise_ratios[cluster.rows]) > _NOISIER
        is_doubtful = not cluster.is_fitted or len(cluster.components) > len(cluster.tops)
        if touched[cluster.rows].any() or (is_noisier and is_doubtful):
            old.append(cluster)
    candidates = [each for cluster in old for each in (*cluster.tops, *cluster.shoulders)]
    model.exchange(old, _clusters(model, [*candidates, *new]))
