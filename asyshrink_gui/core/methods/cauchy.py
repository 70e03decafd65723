"""Johnstone and Silverman's empirical Bayes thresholds, under their quasi-Cauchy prior."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import scipy

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.methods.levelwise import levelwise_method
from asyshrink_gui.core.methods.method import LevelRule, Problem, elementwise
from asyshrink_gui.core.methods.thresholds import THRESHOLD, threshold_function, threshold_rule, universal_threshold
from asyshrink_gui.core.priors.histogram import weighted_points
from asyshrink_gui.text import mark

_FAR = 30.0  # beyond it the median is d − 2/d to within 1e-4


def _bisect(too_low: Callable[[Floats], Bools], low: Floats, high: Floats) -> Floats:
    for _ in range(30):
        middle = (low + high) / 2
        below = too_low(middle)
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    return (low + high) / 2


def _excess_over_half(size: Floats, median: Floats, weight: float) -> Floats:
    """Return a positive multiple of P(θ > median | d = size) − ½."""
    gap = size - median
    mills = math.sqrt(math.pi / 2) * scipy.special.erfcx(median / math.sqrt(2))
    above = scipy.special.ndtr(gap) + np.exp(-gap * gap / 2) / math.sqrt(math.tau) * (
        (median * size - 1) * mills - size
    )
    total = -np.expm1(-size * size / 2) + (1 / weight - 1) * size * size * np.exp(-size * size / 2)
    excess: Floats = above - total / 2
    return excess


def _weight_of_threshold(threshold: float) -> float:
    # The excess is linear in 1 / weight.
    at_one, at_half = (float(_excess_over_half(np.array(threshold), np.zeros(()), w)) for w in (1, 0.5))
    return min(1 / (1 + at_one / (at_one - at_half)), 1)


def fitted_weight(d: Floats) -> float:
    """Return the slab's weight of greatest likelihood, but none whose threshold passes the universal one."""
    points, counts = weighted_points(d)
    squares = np.clip(points * points, 1e-8, _FAR**2)
    gain = np.expm1(squares / 2) / squares - 1
    least = _weight_of_threshold(universal_threshold(max(len(d), 2)))
    log_weight = _bisect(
        lambda log: np.array(counts @ (gain / (1 + np.exp(log) * gain)) > 0), np.log(least), np.zeros(())
    )
    return math.exp(log_weight)


def posterior_median(weight: float, d: Floats, threshold: float) -> Floats:
    sizes = threshold + (_FAR - threshold) * np.linspace(0, 1, 400) ** 2
    medians = _bisect(lambda median: _excess_over_half(sizes, median, weight) > 0, np.zeros(400), sizes)
    shrunk = np.zeros(len(d))
    kept = np.flatnonzero(np.abs(d) > threshold)
    size = np.abs(d[kept])
    shrunk[kept] = np.sign(d[kept]) * np.where(size < _FAR, np.interp(size, sizes, medians), size - 2 / size)
    return shrunk


def threshold_of_weight(weight: float) -> float:
    zero = np.zeros(())
    return float(_bisect(lambda size: _excess_over_half(size, zero, weight) < 0, zero + 1e-3, zero + 10))


def _choose_rules(problem: Problem) -> list[LevelRule]:
    rules = []
    for level in problem.levels:
        weight = fitted_weight(level.values)
        threshold = threshold_of_weight(weight)
        rule = replace(threshold_rule(threshold_function(problem), threshold), alpha=1 - weight)
        if problem.parameters["threshold"] == "median":
            rule = replace(rule, shrink=elementwise(partial(posterior_median, weight, threshold=threshold)))
        rules.append(rule)
    return rules


CAUCHY = levelwise_method(
    "cauchy",
    mark("Empirical Bayes (Cauchy)"),
    mark("Johnstone and Silverman's method, which MATLAB's denoiser uses by default."),
    _choose_rules,
    (replace(THRESHOLD, default="median", choices=(("median", mark("Posterior median")), *THRESHOLD.choices)),),
)
