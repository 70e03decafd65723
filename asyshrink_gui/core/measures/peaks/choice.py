"""Chooses the shape and the number of the peaks in one cluster, by the evidence."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.fit import PeakFit, Window, fit_peaks
from asyshrink_gui.core.measures.peaks.shapes import (
    FREE,
    FRONTING,
    GAUSSIAN,
    LORENTZIAN,
    TAILING,
    VOIGT,
    Component,
    Shape,
)

# A parameter of a form must lower χ² by this much, and a further peak by this much.
FORM_COST, _PEAK_COST = 4.0, 22.0
# The misfit is in standard deviations. Above the first, other models are tried. Above the second, none fits.
_SUSPECT, MAX_MISFIT = 1.5, 4.0
# Two peaks are told apart if they lie this many mean half-widths apart, or if one is this many times as wide.
_MIN_SEPARATION, _MIN_WIDTH_RATIO = 0.9, 4.0
_MAX_ADDED = 4
_MAX_WIDENING = 3.5  # of a peak in a fit
_MAX_SPLIT_MISFIT = 2.5  # a reading with more peaks must fit this well
_MAX_OVERSHOOT = 1.3  # a peak's height over the range of the data around it


class Choice(NamedTuple):
    components: tuple[Component, ...]
    fits: bool  # whether what it leaves looks like noise
    unresolved: tuple[float, ...] = ()  # places of peaks that may be two, which the data cannot tell apart
    rivals: tuple[PeakFit, ...] = ()  # the same peaks in other shapes
    has_failed: bool = False  # whether no fit could be computed at all


FAILED = Choice((), False, has_failed=True)


def cost(fit: PeakFit) -> float:
    return fit.chi_square + FORM_COST * fit.form_count + _PEAK_COST * len(fit.components)


def misfits(fit: PeakFit) -> Floats:
    """Return for each peak how far the slow part of the residuals under it exceeds noise, in standard deviations."""
    ratios, freedom = _slow_residuals(fit)
    spread = 2 / (9 * freedom)  # Wilson and Hilferty's cube root makes χ² normal
    return np.asarray((np.cbrt(ratios) - 1 + spread) / np.sqrt(spread))


def excess(fit: PeakFit) -> Floats:
    """Return for each peak the variance of those residuals over the noise's, less what chance may add."""
    ratios, freedom = _slow_residuals(fit)
    return np.asarray(ratios - np.sqrt(2 / freedom))


def _slow_residuals(fit: PeakFit) -> tuple[Floats, Floats]:
    """Return each peak's reduced χ² over bins that widen away from its top, and its degrees of freedom."""
    ratios, freedom = np.ones(len(fit.components)), np.full(len(fit.components), 2.0)
    for index, component in enumerate(fit.components):
        near = slice(*np.searchsorted(fit.window.x, component.centre + np.array([-5, 5]) * component.half_width))
        if len(left := fit.left[near]) < 4:
            continue
        bins = np.floor(3 * np.arcsinh((fit.window.x[near] - component.centre) / component.half_width) + 7).astype(
            np.intp
        )
        counts, sums = np.bincount(bins), np.bincount(bins, left)
        freedom[index] = max(np.count_nonzero(counts) - 3, 2)
        # The noise may be larger under a peak than was known, which the quick part of the residuals shows.
        quick = np.mean(np.abs(np.diff(left, 2))) ** 2 * math.pi / 12 if len(left) > 3 * np.count_nonzero(counts) else 1
        ratios[index] = np.sum(sums**2 / np.maximum(counts, 1)) / max(quick, 1) / freedom[index]
    return ratios, freedom


def with_shape(components: Iterable[Component], shape: Shape, form: tuple[float, ...] | None = None) -> list[Component]:
    return [replace(each, shape=shape, form=shape.typical_form if form is None else form) for each in components]


class Expectation(NamedTuple):
    """What is known of a cluster's shape before it is fitted."""

    shape: Shape | None = None  # the user's
    usual: Component | None = None  # an example of the shape that the taller peaks of the series share
    is_unusual: bool = False  # whether no named shape fits those, so that a split needs more evidence


def choose(
    window: Window, tops: Sequence[Component], hints: Sequence[Component] | None, bar: float, expected: Expectation
) -> Choice:
    """`tops` are the plain peaks of the cluster, and `hints` its possible shoulders. With None, no peak is added."""
    shape, usual, is_wary, may_add = *expected, hints is not None
    hints = hints or ()
    if usual is not None and not hints:
        fit = fit_peaks(window, with_shape(tops, usual.shape, usual.form), 0.5)
        # A much longer tail than the others have may be a shoulder.
        is_alike = np.allclose(fit.components[0].form, usual.form, atol=0.7) or usual.shape not in (
            TAILING,
            FRONTING,
            FREE,
        )
        if is_alike and misfits(fit).max() < _SUSPECT and _is_sound(fit):
            return Choice(fit.components, True, (), (fit,))
    tried = _in_each_shape(window, tops, shape)
    best = first = min(tried, key=cost)
    if misfits(best).max() < _SUSPECT and best.components[0].shape not in (TAILING, FRONTING) and not hints:
        return Choice(best.components, _is_sound(best), (), tuple(tried))
    # One peak of an unusual shape is the rival of every reading with more peaks.
    rival = best
    if shape is None:
        tried.append(_in_free_shape(best))
        first = rival = min(tried, key=cost)
    unresolved: tuple[float, ...] = ()
    # Where several plain peaks all fit badly, the shapes are wrong, and more peaks would only patch them.
    is_hopeless = len(tops) > 2 and np.median(misfits(rival)) > 2 * MAX_MISFIT and not hints
    for _ in range(_MAX_ADDED * (may_add and not is_hopeless)):
        if (more := _with_another_peak(best, hints, bar, shape)) is None or cost(more[0]) > cost(best):
            break
        best = more[0]
        worst, gain = misfits(best).max(), rival.chi_square - best.chi_square
        if worst < _MAX_SPLIT_MISFIT and _is_sound(best):
            if gain > (3 if is_wary else 1) * _PEAK_COST * (
                len(best.components) - len(rival.components)
            ) and are_distinct(best.components):
                first, tried, rival, unresolved = best, more, best, ()
            elif gain > 0 and not is_wary and len(best.components) == len(rival.components) + 1:
                unresolved = (_closest_pair(best.components),)
        # A real further peak removes most of what one free shape leaves. Patches on a wrong shape remove less.
        if worst < _SUSPECT or (worst > MAX_MISFIT and excess(best).max() > excess(rival).max() / 3):
            break
    fits = _is_sound(first) and (
        shape is not None or misfits(first).max() < (_MAX_SPLIT_MISFIT if is_wary else MAX_MISFIT)
    )
    return Choice(first.components, fits, unresolved, tuple(tried))


def has_strayed(before: Component, after: Component) -> bool:
    """Whether a fit has turned a peak into something else, such as a patch on the baseline."""
    has_moved = abs(after.centre - before.centre) > 1.5 * max(before.half_width, after.half_width / 2)
    return has_moved or after.half_width > _MAX_WIDENING * before.half_width


def _is_sound(fit: PeakFit) -> bool:
    """Whether no peak is taller than the data allows, as two are that cancel each other."""
    if any(has_strayed(*pair) for pair in zip(fit.start, fit.components, strict=True)):
        return False
    for component in fit.components:
        near = np.abs(fit.window.x - component.centre) < 6 * component.half_width
        top = np.abs(fit.window.x - component.centre) < component.half_width / 2
        if top.sum() > 2 and abs(component.height) > _MAX_OVERSHOOT * np.ptp(fit.window.values[near]):
            return False
    return True


def _in_each_shape(window: Window, start: Sequence[Component], shape: Shape | None) -> list[PeakFit]:
    gaussian = fit_peaks(window, with_shape(start, shape or GAUSSIAN))
    if shape is not None:
        return [gaussian]
    start = gaussian.components if (gaussian.significance() > 0).all() else start
    # The third derivative of a Gaussian is what a small tail adds to it.
    u = [(window.x - each.centre) / each.half_width for each in start]
    skew = sum(
        each.height * (t**3 - 2.16 * t) * np.exp2(-np.minimum(t * t, 99)) for each, t in zip(start, u, strict=True)
    )
    tailed = TAILING if window.whitened(np.asarray(skew))[: len(window.x)] @ gaussian.left > 0 else FRONTING
    return [gaussian, *(fit_peaks(window, with_shape(start, other), 0.5) for other in (LORENTZIAN, VOIGT, tailed))]


def _in_free_shape(fit: PeakFit) -> PeakFit:
    return fit_peaks(fit.window, free_start(fit.components, fit.components[0]), 0.5)


def free_start(components: Sequence[Component], example: Component) -> list[Component]:
    """Return the same peaks in the free shape, in a form near the example's."""
    shape = example.shape
    skew, tails = {TAILING: 0.6, FRONTING: -0.6}.get(shape, 0.0), {LORENTZIAN: 3.0, VOIGT: 1.0}.get(shape, -1.0)
    form = example.form if shape is FREE else (skew, 0.0, 0.0, tails)
    return with_shape(components, FREE, form)


def _with_another_peak(
    fit: PeakFit, hints: Sequence[Component], bar: float, shape: Shape | None
) -> list[PeakFit] | None:
    """Return the fits with one more peak in each shape, the best first. None if that peak could be chance."""
    worst = int(misfits(fit).argmax())
    parent, others = fit.components[worst], [*fit.components[:worst], *fit.components[worst + 1 :]]
    unused = [
        hint
        for hint in hints
        if hint.height * parent.height > 0
        and all(
            abs(hint.centre - each.centre) > hint.half_width / 2 or not 0.4 < hint.half_width / each.half_width < 2.5
            for each in fit.components
        )
    ]
    starts = [[*fit.components, hint] for hint in sorted(unused, key=lambda hint: -abs(hint.height))[:1]]
    for side in {TAILING: [1], FRONTING: [-1]}.get(parent.shape, [1, -1]):
        halves = [(-0.2 * side, 0.9), (1.2 * side, 0.35)]
        starts.append(
            [
                *others,
                *(
                    replace(
                        parent,
                        centre=parent.centre + offset * parent.half_width,
                        half_width=0.8 * parent.half_width,
                        height=share * parent.height,
                        kept=parent.kept and share > 0.5,
                    )
                    for offset, share in halves
                ),
            ]
        )
    first_shape = shape or (LORENTZIAN if parent.shape in (LORENTZIAN, VOIGT) else GAUSSIAN)
    tried = [fit_peaks(fit.window, with_shape(start, first_shape), 0.5) for start in starts]
    if not (tried := [each for each in tried if (each.significance() > 1).all()]):
        return None
    best = fit_peaks(fit.window, sorted(min(tried, key=cost).components, key=lambda each: each.centre), math.inf)
    # In other shapes the new peak can do better only by about as much as the old model misfits.
    is_promising = best.chi_square < fit.chi_square - _PEAK_COST / 2 or misfits(fit).max() > _MAX_SPLIT_MISFIT
    shaped = (
        sorted(_in_each_shape(fit.window, best.components, shape), key=cost)
        if is_promising and shape is None
        else [best]
    )
    is_clear = (shaped[0].significance() > bar) | [each.kept for each in shaped[0].components]
    return shaped if is_clear.all() else None


def are_distinct(components: Sequence[Component]) -> bool:
    for index, one in enumerate(components):
        for other in components[:index]:
            widths = sorted([one.half_width, other.half_width])
            if (
                abs(one.centre - other.centre) < _MIN_SEPARATION * sum(widths) / 2
                and widths[1] < _MIN_WIDTH_RATIO * widths[0]
            ):
                return False
    return True


def _closest_pair(components: Sequence[Component]) -> float:
    centres = np.sort([each.centre for each in components])
    nearest = int(np.diff(centres).argmin())
    return float(centres[nearest : nearest + 2].mean())
