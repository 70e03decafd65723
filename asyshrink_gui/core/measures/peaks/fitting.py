"""Fits the clusters of a model: each by itself to choose its shape, and then neighbours together for the measures."""

import itertools
import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from asyshrink_gui.core.measures.peaks.choice import (
    FAILED,
    FORM_COST,
    Choice,
    Expectation,
    are_distinct,
    choose,
    cost,
    excess,
    free_start,
    misfits,
    with_shape,
)
from asyshrink_gui.core.measures.peaks.clusters import Cluster, as_component
from asyshrink_gui.core.measures.peaks.fit import PeakFit, fit_peaks
from asyshrink_gui.core.measures.peaks.model import Model
from asyshrink_gui.core.measures.peaks.shapes import FREE, GAUSSIAN, LORENTZIAN, VOIGT, Component, Shape

# A baseline is slower than its peaks: its period is at least this many of their standard deviations.
PERIOD_IN_SIGMAS = 24.0
# What a fit raises where it has too few points, or its equations cannot be solved.
FIT_FAILURES = (np.linalg.LinAlgError, ValueError, IndexError)
# A cluster takes the shape of its neighbours unless its own lowers χ² by more than this.
_MAX_SHARING_LOSS = 14.0
# The weight of a shape in the errors falls by a factor e for each such rise of χ². 2 would take the evidence at its
# word, but the true shape may be none of those that were tried.
_TEMPERING = 5.0
# Only the whole stretch of baseline tells these shapes apart, since they differ in their far tails.
_NEAR_SHAPES = {GAUSSIAN: [VOIGT], LORENTZIAN: [VOIGT], VOIGT: []}


def resolve(
    model: Model, cluster: Cluster, taller: Sequence[Cluster] = (), start: Sequence[Component] | None = None
) -> Cluster:
    """Choose the cluster's shape in the light of `taller` ones, and its number of peaks unless `start` gives them."""
    recording, choice = model.recording, Choice((), False)
    if not recording.is_direct:
        choice = FAILED
        tops, hints = ([as_component(each, recording.x) for each in some] for some in (cluster.tops, cluster.shoulders))
        # The baseline may bend as much as one under such peaks can, and no more, lest it hide a poor fit.
        period = min(
            PERIOD_IN_SIGMAS * max((top.sigma for top in cluster.tops), default=math.inf), len(recording.x) / 2
        )
        stiffness = (
            model.spline.knots.stiffness(period / 6, 3, period) if recording.period != 0 else model.spline.stiffness
        )
        with suppress(*FIT_FAILURES):
            window = model.window([cluster], max(cluster.last - cluster.first, 16) / 2, stiffness)
            choice = choose(window, start or tops, None if start else hints, recording.bar, _expectation(model, taller))
    resolved = replace(cluster, choice=choice, components=choice.components or cluster.components)
    model.exchange([cluster], [resolved])
    return resolved


def _expectation(model: Model, taller: Sequence[Cluster]) -> Expectation:
    examples = [cluster.components[0] if cluster.is_fitted else None for cluster in taller]
    shapes = Counter(each.shape if each else None for each in examples)
    usual = next((each for each in examples if each and shapes[each.shape] >= max(2, len(examples) / 2)), None)
    return Expectation(model.recording.shape, usual, is_unusual=shapes[None] + shapes[FREE] > len(examples) / 2)


def fit_jointly(model: Model, clusters: Sequence[Cluster], as_they_are: bool = False) -> tuple[PeakFit, list[Cluster]]:
    """Fit these clusters and their baseline at once, and return them with their errors.

    The peaks of one series tend to have one shape, so they try that, unless their shapes are to stay as they are.
    """
    window = model.window(clusters, model.margin_of(clusters), model.spline.stiffness)
    present = [each for cluster in clusters for each in cluster.components]
    is_named = as_they_are or model.recording.shape is not None
    shapes = {fit.components[0].shape for cluster in clusters for fit in _rivals(cluster)} - {FREE}
    if as_they_are or not shapes:
        fits = [fit_peaks(window, present)]
    else:
        first = min(shapes, key=lambda shape: (_sharing_cost(clusters, shape), shape.name))
        fits = [fit_peaks(window, _sharing(clusters, first))]
        for shape in () if is_named else _NEAR_SHAPES.get(first, ()):
            form = (-2.0 if first is GAUSSIAN else 2.0,)
            fits.append(
                fit_peaks(
                    window,
                    [
                        with_shape([each], shape, form)[0] if each.shape is first else each
                        for each in fits[0].components
                    ],
                )
            )
        if not is_named and first is VOIGT and abs((share := _tallest(fits[0].components).form or (0,))[0]) > 1.5:
            fits.append(fit_peaks(window, with_shape(fits[0].components, GAUSSIAN if share[0] < 0 else LORENTZIAN)))
    best = min(fits, key=cost)
    others = [fit_peaks(window, free_start(best.components, _tallest(best.components)), 0.5)]
    if not is_named and shapes and len(clusters) > 1 and misfits(min([best, *others], key=cost)).max() > 2:
        others.append(fit_peaks(window, present))
    # A free shape may let two peaks slide into each other, and is then no reading of the same peaks.
    fits += [fit for fit in others if are_distinct(fit.components) or not are_distinct(present)]
    best = best if is_named else min(fits, key=cost)

    costs = np.array([fit.chi_square + FORM_COST / 2 * fit.form_count for fit in fits])
    likely = [
        (fit, weight)
        for fit, weight in zip(fits, np.exp((costs.min() - costs) / _TEMPERING), strict=True)
        if weight > 1e-2
    ]
    variances = sum(weight * (fit.errors() ** 2 + (fit.measures() - best.measures()) ** 2) for fit, weight in likely)
    errors = np.column_stack([np.sqrt(variances / sum(weight for _, weight in likely)), best.sum_errors()])
    errors *= np.sqrt(np.maximum(excess(min(fits, key=cost)), 1))[:, None]
    ends = itertools.pairwise(np.cumsum([0, *(len(cluster.components) for cluster in clusters)]))
    updated = [
        replace(cluster, components=best.components[first:stop], errors=errors[first:stop])
        for cluster, (first, stop) in zip(clusters, ends, strict=True)
    ]
    model.exchange(clusters, updated)
    return best, updated


def _tallest(components: Sequence[Component]) -> Component:
    return max(components, key=lambda each: abs(each.height))


def _rivals(cluster: Cluster) -> tuple[PeakFit, ...]:
    """Return the cluster's own fits in each shape that suits it well enough."""
    assert cluster.choice is not None
    alike = [fit for fit in cluster.choice.rivals if len(fit.components) == len(cluster.components)]
    return tuple(fit for fit in alike if cost(fit) < min(map(cost, alike)) + _MAX_SHARING_LOSS)


def _sharing_cost(clusters: Sequence[Cluster], shape: Shape) -> float:
    total = FORM_COST * shape.parameters
    for rivals in filter(None, map(_rivals, clusters)):
        alike = [fit.chi_square + shape.parameters for fit in rivals if fit.components[0].shape is shape]
        total += min(alike, default=min(fit.chi_square + FORM_COST * fit.form_count for fit in rivals) + FORM_COST)
    return total


def _sharing(clusters: Sequence[Cluster], shape: Shape) -> list[Component]:
    """Return all the clusters' peaks, with one shape and form for those that it suits or that never tried it."""
    starts: list[Sequence[Component] | None] = []
    for cluster in clusters:
        suited = [fit.components for fit in _rivals(cluster) if fit.components[0].shape is shape]
        is_untried = cluster.choice is not None and len(cluster.choice.rivals) == 1
        starts.append(suited[0] if suited else cluster.components if is_untried else None)
    form = _tallest([each for start in starts for each in start or () if each.shape is shape]).form
    return [
        each
        for cluster, start in zip(clusters, starts, strict=True)
        for each in (with_shape(start, shape, form) if start else cluster.components)
    ]
