"""The Bayesian shrinkage rule of a prior α·δ₀ + (1 − α)·g, and its frequentist and Bayes risks."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import scipy
from numpy.typing import ArrayLike

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.parameters import Parameter, Value, check_values, checked_ratio, defaults
from asyshrink_gui.core.priors.base import LOG_ROOT_TAU, Posterior, Prior
from asyshrink_gui.core.priors.registry import FAMILIES
from asyshrink_gui.core.priors.risk import bias_and_variance, mesh_quadrature
from asyshrink_gui.core.priors.rule_table import SlabTable, by_lookup, graded_mesh
from asyshrink_gui.errors import DataError, SettingsError
from asyshrink_gui.text import mark, tr

EXAMPLE_ALPHA = 0.9
ALPHA = Parameter(
    "alpha",
    mark("Share of zeros α"),
    mark("The chance that a coefficient is pure noise. Empty: the paper's α(j), which grows with the level."),
    low=0,
    high=1,
)
SIGMA = Parameter(
    "sigma",
    mark("Noise level"),
    mark("The standard deviation of the noise, in the data's units. Empty: estimated from the data."),
    low=0,
    in_data_units=True,
)
_TABULATE_FROM = 200  # coefficients
_MAX_DISTANCE = 1e11  # from the support; the rule is flat by then, and farther out rounding swamps the odds
_LARGEST_RATIO = 1e100  # of d to σ; its square must stay finite


@dataclass(frozen=True)
class ShrinkageRule:
    """The posterior mean of θ given d = θ + noise. Each method takes a number or an array of any shape."""

    prior: Prior
    alpha: float
    sigma: float = 1.0

    def __call__(self, d: ArrayLike) -> Any:
        return self._in_data_units(d, lambda unit_d: self._posterior(unit_d).mean, power=1)

    def squared_bias(self, theta: ArrayLike) -> Any:
        return self._in_data_units(theta, lambda unit: bias_and_variance(self.shrink, unit)[0] ** 2, power=2)

    def variance(self, theta: ArrayLike) -> Any:
        return self._in_data_units(theta, lambda unit: bias_and_variance(self.shrink, unit)[1], power=2)

    def risk(self, theta: ArrayLike) -> Any:
        return self.squared_bias(theta) + self.variance(theta)

    def bayes_risk(self, under: "ShrinkageRule | None" = None) -> float:
        """Return the mean squared error when θ follows the prior of `under`, by default this rule's own."""
        if not isinstance(under, ShrinkageRule | None):
            raise SettingsError(tr("“under” must be a rule, as shrinkage_rule gives it."))
        truth = self if under is None else ShrinkageRule(under.prior, under.alpha, self.sigma)
        low, high = truth._unit_prior.reach
        low, high = min(low, 0) - 9, max(high, 0) + 9
        mesh = graded_mesh(low, high, (*self._landmarks, *truth._landmarks), step=0.5)
        d, weights = mesh_quadrature(np.union1d(mesh, np.linspace(low, high, 65)))
        # Given d, the error is the posterior variance plus the squared distance from the posterior mean.
        best = truth._posterior(d)
        loss = best.variance + (self._posterior(d).mean - best.mean) ** 2
        return float(weights @ (np.exp(best.log_marginal) * loss)) * self.sigma**2

    def shrink(self, d: Floats) -> Floats:
        """Apply the rule to coefficients in units of σ, through a table where there are many."""
        if len(d) < _TABULATE_FROM:
            return self._posterior(d).mean
        extremes = np.array([d.min(), d.max()])
        if np.abs(extremes).max() > _MAX_DISTANCE:
            d, extremes = self._within_reach(d), self._within_reach(extremes)
        low, high = float(extremes[0]) - 0.1, float(extremes[1]) + 0.1
        mesh = graded_mesh(low, high, self._landmarks, step=0.125)

        def tabulated(part: Floats) -> Floats:
            log_marginal, mean = SlabTable(self._unit_prior, mesh, part)(part)
            shrunk: Floats = self._chance_of_slab(part, log_marginal) * mean
            return shrunk

        return by_lookup(tabulated, d, low, high)

    @cached_property
    def _unit_prior(self) -> Prior:
        return self.prior.scaled(1 / self.sigma)

    @property
    def _landmarks(self) -> tuple[float, ...]:
        return (*filter(math.isfinite, self._unit_prior.support), *self._unit_prior.landmarks)

    def _posterior(self, d: Floats) -> Posterior:
        """Return the posterior under the whole prior, in units of σ."""
        d = self._within_reach(d)
        slab = self._unit_prior.posterior(d)
        log_odds, log_null = scipy.special.logit(self.alpha), -d * d / 2 - LOG_ROOT_TAU
        real = self._chance_of_slab(d, slab.log_marginal)
        return Posterior(
            np.logaddexp(log_null - np.logaddexp(0, -log_odds), slab.log_marginal - np.logaddexp(0, log_odds)),
            real * slab.mean,
            real * (slab.variance + (1 - real) * slab.mean**2),
        )

    def _chance_of_slab(self, d: Floats, log_marginal: Floats) -> Floats:
        log_odds = log_marginal + d * d / 2 + (LOG_ROOT_TAU - scipy.special.logit(self.alpha))
        chance: Floats = 1 / (1 + np.exp(np.clip(-log_odds, -50, 700)))
        return chance

    def _within_reach(self, d: Floats) -> Floats:
        low, high = self._unit_prior.support
        far = len(d) and max(d.max(), -d.min()) > _MAX_DISTANCE
        return np.clip(d, low - _MAX_DISTANCE, high + _MAX_DISTANCE) if far else d

    def _in_data_units(self, values: ArrayLike, compute: Callable[[Floats], Floats], power: int) -> Any:
        try:
            given = np.asarray(values, dtype=float)
        except (TypeError, ValueError):
            raise DataError(tr("A rule takes numbers.")) from None
        if not (np.abs(given) < _LARGEST_RATIO * self.sigma).all():
            raise DataError(tr("A rule takes finite numbers, no larger than 1e100 times the noise level."))
        return (compute(given.ravel() / self.sigma) * self.sigma**power).reshape(given.shape)[()]


def shrinkage_rule(
    method: str = "beta", alpha: float = EXAMPLE_ALPHA, sigma: float = 1.0, **parameters: Value
) -> ShrinkageRule:
    """Return the rule of a prior. Shapes default to the paper's presets, m to 3σ and τ to 8σ."""
    if method not in FAMILIES:
        raise SettingsError(
            tr("“{name}” is not a prior. Choose one of: {known}.", name=method, known=", ".join(FAMILIES))
        )
    family = FAMILIES[method]
    alpha, sigma = float(ALPHA.checked(alpha)), float(SIGMA.checked(sigma))
    shape = {family.size_name: family.example_size * sigma, **defaults(family.parameters)}
    shape |= check_values(parameters, family.parameters, method)
    checked_ratio(family.size_name, float(shape[family.size_name]) / sigma)
    return ShrinkageRule(family.build(**shape), alpha, sigma)
