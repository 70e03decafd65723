"""The standard methods that set small coefficients to zero by a threshold from a formula."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.levelwise import levelwise_method
from asyshrink_gui.core.methods.method import LevelRule, Problem, elementwise
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.text import mark

THRESHOLD = Parameter(
    "threshold",
    mark("Threshold"),
    mark("Soft also shrinks what it keeps, for a calmer curve. Hard keeps peaks at full height."),
    "soft",
    choices=(("soft", mark("Soft")), ("hard", mark("Hard"))),
)


def soft(d: Floats, threshold: float) -> Floats:
    shrunk: Floats = d - np.clip(d, -threshold, threshold)
    return shrunk


def hard(d: Floats, threshold: float) -> Floats:
    return np.where(np.abs(d) > threshold, d, 0.0)


def threshold_function(problem: Problem) -> Callable[[Floats, float], Floats]:
    return hard if problem.parameters["threshold"] == "hard" else soft


def threshold_rule(cut: Callable[[Floats, float], Floats], threshold: float) -> LevelRule:
    return LevelRule(elementwise(lambda d: cut(d, threshold)), threshold=threshold)


def universal_threshold(count: int) -> float:
    return math.sqrt(2 * math.log(count))


def minimax_threshold(count: int) -> float:
    """Return the line through Donoho and Johnstone's minimax thresholds that MATLAB uses."""
    return 0.3936 + 0.1829 * math.log2(count)


def sure_threshold(d: Floats) -> float:
    """Return SureShrink's threshold: SURE's minimum, or the universal one where the level is too sparse."""
    count, squares = len(d), np.sort(d * d)
    universal = universal_threshold(count)
    if squares.mean() - 1 <= math.log2(count) ** 1.5 / math.sqrt(count):
        return universal
    squares = np.concatenate([[0], squares[squares <= universal**2]])
    below = np.arange(len(squares))
    return math.sqrt(squares[np.argmin(np.cumsum(squares) + (count - below) * squares - 2 * below)])


def fdr_threshold(d: Floats, rate: float) -> float:
    """Return a threshold just under the smallest coefficient that Benjamini and Hochberg's test keeps."""
    sizes = np.sort(np.abs(d))[::-1]
    found = np.flatnonzero(2 * scipy.special.ndtr(-sizes) <= rate * np.arange(1, len(d) + 1) / len(d))
    return float(np.nextafter(sizes[found[-1]], 0)) if len(found) else float(sizes[0])


def large_posterior_mode(d: Floats, threshold: float) -> Floats:
    root = np.sqrt(np.maximum(d * d - threshold**2, 0))
    return np.where(np.abs(d) < threshold, 0.0, (d + np.sign(d) * root) / 2)


def _same_threshold(problem: Problem, threshold: float) -> list[LevelRule]:
    return [threshold_rule(threshold_function(problem), threshold)] * len(problem.levels)


def _fdr_rules(problem: Problem) -> list[LevelRule]:
    pooled = np.concatenate([level.values for level in problem.levels])
    return _same_threshold(problem, fdr_threshold(pooled, float(problem.parameters["q"])))


def _lpm_rules(problem: Problem) -> list[LevelRule]:
    threshold = 2 * math.sqrt(2 * float(problem.parameters["k"]) - 1)
    return [threshold_rule(large_posterior_mode, threshold)] * len(problem.levels)


UNIVERSAL = levelwise_method(
    "universal",
    mark("Universal threshold"),
    mark("Donoho and Johnstone's threshold, which almost no noise passes. Very smooth."),
    lambda problem: _same_threshold(problem, universal_threshold(len(problem.series))),
    (THRESHOLD,),
)
MINIMAX = levelwise_method(
    "minimax",
    mark("Minimax threshold"),
    mark("A lower threshold than the universal one, which keeps more detail."),
    lambda problem: _same_threshold(problem, minimax_threshold(len(problem.series))),
    (THRESHOLD,),
)
SURE = levelwise_method(
    "sure",
    mark("SURE threshold"),
    mark("For each level, the threshold with the least estimated error."),
    lambda problem: [
        threshold_rule(threshold_function(problem), sure_threshold(level.values)) for level in problem.levels
    ],
    (THRESHOLD,),
)
FDR = levelwise_method(
    "fdr",
    mark("False discovery rate"),
    mark("Keeps the coefficients that a multiple test finds real."),
    _fdr_rules,
    (
        replace(THRESHOLD, default="hard"),
        Parameter(
            "q",
            mark("Rate q"),
            mark("The share of the kept coefficients that may be noise."),
            0.05,
            low=0,
            high=1,
            slider=(0.005, 0.5),
        ),
    ),
)
LPM = levelwise_method(
    "lpm",
    mark("Large posterior mode"),
    mark("The Bayesian threshold rule of Cutillo and others."),
    _lpm_rules,
    (Parameter("k", mark("Strength k"), mark("A larger k smooths more."), 2.0, low=0.5, slider=(0.6, 5)),),
)
