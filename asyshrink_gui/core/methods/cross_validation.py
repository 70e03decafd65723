"""Nason's two-fold cross-validation: each half of the points, smoothed, predicts the other half."""

import math
from typing import Literal

import numpy as np

from asyshrink_gui.core.methods.levelwise import levelwise_method, slider_factor
from asyshrink_gui.core.methods.method import LevelRule, Problem
from asyshrink_gui.core.methods.options import DEFAULT_WAVELET
from asyshrink_gui.core.methods.thresholds import THRESHOLD, threshold_function, threshold_rule
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.transform import Decimated
from asyshrink_gui.text import mark

_GOLDEN = (math.sqrt(5) - 1) / 2
_SEARCH_STEPS = 16


def _choose_rules(problem: Problem) -> list[LevelRule]:
    series, cut = problem.series, threshold_function(problem)
    count = len(series) // 2 * 2
    wavelet = find_wavelet(problem.settings.wavelet or DEFAULT_WAVELET)
    periodic = problem.settings.boundary == "periodic"
    depths = max(round(math.log2(count)) - 2 - problem.primary_level, 1)
    even, odd = series[0:count:2], series[1:count:2]
    beyond: Literal["wrap", "edge"] = "wrap" if periodic else "edge"
    before, after = np.pad(odd, (1, 0), beyond)[:-1], np.pad(even, (0, 1), beyond)[1:]
    # The transform is orthogonal, so each half is compared with its prediction coefficient by coefficient.
    own, predicted = (
        np.concatenate([d.values for half in halves for d in Decimated(half, wavelet, depths, periodic).details])
        for halves in ((even, odd), ((before + odd) / 2, (even + after) / 2))
    )

    def error(threshold: float) -> float:
        return float(np.sum((cut(own, threshold) - predicted) ** 2))

    sigma = problem.levels[-1].sigma / slider_factor(problem.settings)
    low, high = 0.0, sigma * math.sqrt(2 * math.log(count / 2))
    for step in range(_SEARCH_STEPS):
        problem.progress(step / _SEARCH_STEPS)
        left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        low, high = (low, right) if error(left) < error(right) else (left, high)
    whole_series = (low + high) / 2 / math.sqrt(1 - math.log(2) / math.log(count))
    return [threshold_rule(cut, whole_series / sigma)] * len(problem.levels)


CROSS_VALIDATION = levelwise_method(
    "cv",
    mark("Cross-validation"),
    mark("The threshold with which half of the points best predict the other half."),
    _choose_rules,
    (THRESHOLD,),
)
