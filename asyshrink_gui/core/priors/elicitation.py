"""Choosing a level's prior: from the paper's presets, from plain answers, or by marginal likelihood."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.priors.base import LOG_ROOT_TAU
from asyshrink_gui.core.priors.family import Family, Shape
from asyshrink_gui.core.priors.histogram import weighted_points

PAPER_EXPONENT = 2.0
_GUIDED_EXPONENTS = {"little": 3.0, "some": PAPER_EXPONENT, "much": 0.8}
# What steadies a level with few coefficients: a normal pull of this spread toward a broad, symmetric
# slab, and this many imagined coefficients that follow the paper's α(j).
_SHAPE_SPREAD = 1.0
_PSEUDO_COUNT = 2.0
_SEARCH_LIMIT = 4.0
_SMALLEST_SIZE = 1e-6  # in σ, for a level whose coefficients are all zero


@dataclass(frozen=True)
class PriorFit:
    alpha: float
    shape: Shape
    log_likelihood: float  # less the pull toward the presets


def paper_alpha(levels_above_primary: int, exponent: float) -> float:
    """Return α(j) = 1 − (j − J₀ + 1)^−β, kept inside (0, 1) against rounding."""
    return min(max(1 - float((levels_above_primary + 1) ** -exponent), 1e-15), 1 - 1e-15)


def guided_parameters(family: Family, detail: str, lean: float) -> dict[str, Value]:
    return {"beta": _GUIDED_EXPONENTS[detail], **family.shape_for_lean(lean)}


def default_size(family: Family, d: Floats, largest: float, shape: Shape, alpha: float) -> float:
    """Return m(j) or the fitted τ, in σ."""
    if family.fit_size is None:
        return max(largest, _SMALLEST_SIZE)
    return family.fit_size(*weighted_points(d), shape, alpha)


def fit_level(family: Family, d: Floats, largest: float, usual_alpha: float, fixed: Shape) -> PriorFit:
    """Maximise the penalised marginal likelihood of coefficients in σ over all that `fixed` leaves open."""
    points, counts = weighted_points(d)
    log_null = -points * points / 2 - LOG_ROOT_TAU
    fixed_shape = {name: value for name, value in fixed.items() if name != "alpha"}
    largest = max(largest, _SMALLEST_SIZE)

    def fit_at(place: Floats) -> PriorFit:
        shape = {family.size_name: largest, **family.shape_at(place, largest), **fixed_shape}
        log_slab = family.build(**shape).posterior(points).log_marginal
        alpha = float(fixed.get("alpha") or _best_alpha(log_null - log_slab, counts, usual_alpha))
        log_zero, log_real = np.log(alpha), np.log1p(-alpha)
        likelihood = counts @ np.logaddexp(log_zero + log_null, log_real + log_slab)
        pull = _PSEUDO_COUNT * (usual_alpha * log_zero + (1 - usual_alpha) * log_real)
        return PriorFit(alpha, shape, float(likelihood + pull - place @ place / (2 * _SHAPE_SPREAD**2)))

    return _compass_search(fit_at, family.dimensions)


def best_family(families: Sequence[Family], fits: Sequence[Sequence[PriorFit]]) -> tuple[Family, bool]:
    """Return the family whose levels fit best, and whether it is clearly ahead of the next."""
    totals = np.array([sum(fit.log_likelihood for fit in levels) for levels in fits])
    second, first = np.argsort(totals)[-2:]
    return families[first], bool(totals[first] - totals[second] > 2)


def _best_alpha(log_ratio: Floats, counts: Floats, usual_alpha: float) -> float:
    """Solve for the share of zeros by Newton's method in its log odds, inside a shrinking bracket."""
    low, high, log_odds = -30.0, 30.0, 0.0
    total = counts.sum() + _PSEUDO_COUNT
    for _ in range(60):
        alpha, zero = scipy.special.expit(log_odds), scipy.special.expit(log_odds + log_ratio)
        excess = counts @ zero + _PSEUDO_COUNT * usual_alpha - total * alpha
        low, high = (log_odds, high) if excess > 0 else (low, log_odds)
        step = excess / max(total * alpha * (1 - alpha) - counts @ (zero * (1 - zero)), 1e-12)
        if abs(step) < 1e-6:
            break
        log_odds = log_odds + step if low < log_odds + step < high else (low + high) / 2
    return float(scipy.special.expit(log_odds))


def _compass_search(fit_at: Callable[[Floats], PriorFit], dimensions: int) -> PriorFit:
    """A compass search from the origin. The surfaces are smooth and have one or two dimensions."""
    directions = [sign * axis for axis in np.eye(dimensions) for sign in (1, -1)]
    if dimensions == 2:
        directions += [sign * np.array([1, tilt]) for tilt in (1, -1) for sign in (1, -1)]
    place: Floats = np.zeros(dimensions)
    best, step, tried = fit_at(place), 0.8, {tuple(place)}
    while step > 0.04:
        for direction in directions:
            trial = np.round(np.clip(place + step * direction, -_SEARCH_LIMIT, _SEARCH_LIMIT), 6)
            if tuple(trial) not in tried:
                tried.add(tuple(trial))
                if (fit := fit_at(trial)).log_likelihood > best.log_likelihood:
                    place, best = trial, fit
                    break
        else:
            step /= 2
    return best
