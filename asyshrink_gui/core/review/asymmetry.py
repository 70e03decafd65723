"""Whether a series' coefficients are asymmetric, and whether a prior leans the same way."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.priors.base import Prior
from asyshrink_gui.core.review.advice import REVERSE_THE_LEAN
from asyshrink_gui.text import tr

LARGE = 3.0  # σ; smaller coefficients are mostly noise
_SIGNIFICANT = 2.58  # two-sided, at 1%


def data_lean(levels: Sequence[Level]) -> tuple[int, int, int]:
    """Return the sign of a significant lean or 0, and the counts of large positive and negative coefficients."""
    positive = sum(int(np.count_nonzero(level.before > LARGE)) for level in levels)
    negative = sum(int(np.count_nonzero(level.before < -LARGE)) for level in levels)
    return _lean(positive, negative), positive, negative


def _lean(positive: int, negative: int) -> int:
    """A sign test, with the correction for continuity."""
    clear = abs(positive - negative) - 1 > _SIGNIFICANT * np.sqrt(positive + negative)
    return int(np.sign(positive - negative)) * bool(clear)


def prior_lean(prior: Prior) -> float:
    """Return the slab's mass above zero less its mass below."""
    low, high = prior.reach
    middles = (np.arange(100) + 0.5) / 100
    above, below = (abs(end) * prior.density(end * middles).sum() for end in (high, low))
    return float((above - below) / max(above + below, 1e-300))


def asymmetry_sentence(levels: Sequence[Level]) -> str:
    lean, positive, negative = data_lean(levels)
    counts = {"positive": positive, "negative": negative}
    if lean > 0:
        return tr("The large coefficients lean positive: {positive} positive, {negative} negative.", **counts)
    if lean < 0:
        return tr("The large coefficients lean negative: {positive} positive, {negative} negative.", **counts)
    return tr("The large coefficients show no clear asymmetry: {positive} positive, {negative} negative.", **counts)


def lean_warning(levels: Sequence[Level]) -> str:
    """Return a warning if the prior leans against the data where the large coefficients are."""
    positive, negative = np.transpose([data_lean([level])[1:] for level in levels]) if levels else np.zeros((2, 1))
    lean = _lean(int(positive.sum()), int(negative.sum()))
    if lean == 0:
        return ""
    leans = [0 if level.prior is None else prior_lean(level.prior) for level in levels]
    if lean * np.average(leans, weights=positive + negative) > -0.2:
        return ""
    return tr("This prior leans against the data, so real features are flattened.") + " " + tr(REVERSE_THE_LEAN)
