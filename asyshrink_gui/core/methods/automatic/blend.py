"""Blends a segment's candidates by Stein's unbiased risk estimate, and tidies the result."""

from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.candidates import MOST_CANDIDATES, candidates
from asyshrink_gui.core.methods.automatic.segment import Candidate, LevelFit, Segment
from asyshrink_gui.progress import Progress

# Stein's estimate is itself noisy. Among close candidates, a markup on the first degrees of freedom favours
# the simpler, and a ridge favours their average.
_FREEDOM_MARKUP, _MARKED_UP = 0.6, 30.0
_RIDGE = 3.0
# Rounds of tidying, and the size, in units of the noise, below which a coefficient is taken out.
_THOROUGH_TIDYING, _QUICK_TIDYING = (3, 0.45), (2, 0.5)
_WORTH_TIDYING = 0.08  # a candidate's weight
# The share of the posterior variance that is left after averaging over shifts and wavelets.
_SPREAD_SHARE = 0.8
_SHARED_DOUBT = 0.3


@dataclass(frozen=True, eq=False)
class Blend:
    """Its parts mean what those of a `Candidate` mean."""

    removed: Floats
    freedom: float
    spread: Floats | None
    asymmetry: float
    weights: dict[str, float]
    levels: dict[str, tuple[LevelFit, ...]]


def blend(segment: Segment, wavelet: str | None, progress: Progress) -> Blend:
    found: list[Candidate] = []
    for candidate in candidates(segment, wavelet):
        found.append(candidate)
        progress(0.8 * len(found) / MOST_CANDIDATES)
    removals, freedoms = (np.array([each.removed for each in found]), np.array([each.freedom for each in found]))
    assumed = segment.strength * (max(segment.noise.floor, 1) if segment.noise.power is None else 1)
    penalties = assumed**2 * (freedoms + _FREEDOM_MARKUP * freedoms / (1 + freedoms / _MARKED_UP))
    weights = simplex_minimum(np.einsum("in,jn->ij", removals, removals), penalties)
    used = [(float(weight), each) for weight, each in zip(weights, found, strict=True) if weight > 0]
    removed = _tidied(segment, np.einsum("i,in->n", weights, removals), used, progress)

    spread = None
    if segment.with_spread:
        spread = np.zeros(len(removed))
        for weight, each in used:
            assert each.spread is not None
            spread += weight * (_SPREAD_SHARE * each.spread + np.square(each.removed - removed))
        # The posterior is too sure of itself where it found nothing, so some doubt is shared by all values.
        local = 1.0 if segment.variance is None else segment.variance
        spread += _SHARED_DOUBT * local * np.median(spread / local)
    by_name = dict.fromkeys((each.name for each in found), 0.0)
    levels = {each.name: each.levels for each in found if each.levels}
    for weight, each in sorted(used, key=lambda pair: pair[0]):
        by_name[each.name] += weight
        if each.levels:
            levels[each.name] = each.levels
    asymmetry = sum(weight * each.asymmetry for weight, each in used)
    return Blend(removed, float(weights @ freedoms), spread, asymmetry, by_name, levels)


def simplex_minimum(gram: Floats, penalties: Floats) -> Floats:
    """Return the weights w ≥ 0, with a sum of 1, that minimise w·gram·w + 2 w·penalties.

    There are few enough to solve for every subset of them at once.
    """
    count = len(penalties)
    chosen = (np.arange(1, 2**count)[:, None] >> np.arange(count) & 1).astype(float)
    # Under the constraint, a constant added to every entry changes nothing.
    ridge = _RIDGE + 1e-10 * gram.max()
    gram = gram - gram.min() + ridge * np.eye(count)
    systems = np.zeros((len(chosen), count + 1, count + 1))
    systems[:, :count, :count] = gram * chosen[:, None] * chosen[:, :, None] + np.eye(count) * (1 - chosen[:, None])
    systems[:, count, :count] = systems[:, :count, count] = chosen
    penalties = penalties - penalties.min()
    sides = np.column_stack([-penalties * chosen, np.ones(len(chosen))])
    weights = np.maximum(np.linalg.solve(systems, sides[..., None])[:, :count, 0], 0) * chosen
    weights += chosen * (weights.sum(axis=1, keepdims=True) == 0)
    weights /= weights.sum(axis=1, keepdims=True)
    return np.asarray(weights[np.argmin(np.sum(weights * (weights @ gram + 2 * penalties), axis=1))])


def _tidied(segment: Segment, removed: Floats, used: list[tuple[float, Candidate]], progress: Progress) -> Floats:
    """Take out the faint ripples that averaging over shifts leaves beside every feature and noise peak."""
    rounds, size = _THOROUGH_TIDYING if segment.thorough else _QUICK_TIDYING
    for done in range(rounds):
        estimate = segment.values - removed
        for weight, each in used:
            progress(0.8 + 0.2 * done / rounds)
            if each.faint_part is not None and weight > _WORTH_TIDYING:
                removed += weight * each.faint_part(estimate, size)
    return removed
