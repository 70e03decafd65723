"""The skew-normal slab, whose posterior has a closed form."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.priors.base import LOG_ROOT_TAU, Posterior, Prior
from asyshrink_gui.core.priors.family import Family, Shape
from asyshrink_gui.text import mark

_SMALLEST_FITTED_TAU = 0.5  # in noise units; a narrower slab cannot be told from the point mass


@dataclass(frozen=True)
class SkewNormal(Prior):
    tau: float
    gamma: float

    @property
    def support(self) -> tuple[float, float]:
        return -math.inf, math.inf

    @property
    def reach(self) -> tuple[float, float]:
        long, short = 7 * self.tau, 7 * self.tau / math.hypot(1, self.gamma)
        return (-short, long) if self.gamma > 0 else (-long, short)

    def density(self, theta: Floats) -> Floats:
        z = theta / self.tau
        heights: Floats = 2 / self.tau * np.exp(-z * z / 2 - LOG_ROOT_TAU) * scipy.special.ndtr(self.gamma * z)
        return heights

    def posterior(self, d: Floats) -> Posterior:
        least_slope = (self.tau / math.hypot(1, self.tau, self.gamma)) ** 2
        pull = float(_skewing(self.tau, self.gamma))
        z = pull * d
        # The mean and variance of N(z, 1) above zero; far below zero their series replace what cancels.
        hazard, far = math.sqrt(2 / math.pi) / scipy.special.erfcx(-z / math.sqrt(2)), 1 / np.minimum(z, -1e3)
        mean = np.where(z > -1e3, z + hazard, 2 * far**3 - far)
        variance = np.where(z > -1e3, np.maximum(1 - hazard * mean, 0), far**2)
        return Posterior(
            _log_marginal(d, self.tau, self.gamma), least_slope * d + pull * mean, least_slope + pull**2 * variance
        )

    def scaled(self, factor: float) -> Self:
        return replace(self, tau=self.tau * factor)

    def mirrored(self) -> Self:
        return replace(self, gamma=-self.gamma)


def _skewing(tau: Floats | float, gamma: float) -> Floats:
    spread = np.hypot(1, tau)
    slope: Floats = gamma * (tau / spread) / np.hypot(spread, gamma)
    return slope


def _log_marginal(d: Floats, tau: Floats | float, gamma: float) -> Floats:
    spread = np.hypot(1, tau)
    logs: Floats = np.log(2 / spread) - (d / spread) ** 2 / 2 + scipy.special.log_ndtr(_skewing(tau, gamma) * d)
    return logs - LOG_ROOT_TAU


def _fit_tau(d: Floats, counts: Floats, shape: Shape, alpha: float) -> float:
    """Maximise the marginal likelihood on a grid, and then on a finer one around the best point."""
    gamma = float(shape["gamma"])
    log_null = math.log(alpha / (1 - alpha)) - d * d / 2 - LOG_ROOT_TAU
    low = math.log(_SMALLEST_FITTED_TAU)
    high = math.log(2 * max(float(np.abs(d).max()), 1) * math.hypot(1, gamma))
    for _ in range(2):
        logs = np.linspace(low, high, 13)
        fit = np.logaddexp(log_null, _log_marginal(d, np.exp(logs)[:, None], gamma)) @ counts
        best = int(np.clip(fit.argmax(), 1, len(logs) - 2))
        low, high = logs[best - 1], logs[best + 1]
    before, top, after = fit[best - 1 : best + 2]
    shift = np.clip((after - before) / max(2 * (2 * top - before - after), 1e-12), -1, 1)
    return math.exp(logs[best] + shift * (high - low) / 2)


def _shape_at(point: Floats, largest: float) -> Shape:
    tilt, size = point
    return {"gamma": 2 * math.sinh(tilt), "tau": max(largest / 2.5 * math.exp(size), _SMALLEST_FITTED_TAU)}


SKEW_NORMAL = Family(
    "skew-normal",
    mark("Skew-normal prior"),
    mark("An unbounded prior: a bell curve that leans to one side."),
    (
        Parameter(
            "gamma",
            mark("Lean γ"),
            mark("Above 0 the prior favours positive coefficients, below 0 negative ones."),
            4,
            low=-1e6,
            high=1e6,
            closed=True,
            slider=(-10, 10),
        ),
        Parameter(
            "tau",
            mark("Spread τ"),
            mark("The typical size of a real coefficient, in the data's units. Empty: fitted to each level."),
            low=0,
            in_data_units=True,
        ),
    ),
    SkewNormal,
    shape_for_lean=lambda lean: {"gamma": 2 * math.sinh(1.8 * lean)},
    shape_at=_shape_at,
    dimensions=2,
    example_size=8,
    fit_size=_fit_tau,
)
