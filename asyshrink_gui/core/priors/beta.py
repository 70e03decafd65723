"""The beta slab, asymmetric and symmetric."""

import math
from dataclasses import dataclass, replace
from typing import Self

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.priors.bounded import HALF_WIDTH, StretchedPrior, shape_parameters
from asyshrink_gui.core.priors.family import Family, Shape
from asyshrink_gui.core.priors.quadrature import UnitDensity
from asyshrink_gui.text import mark


def beta_density(a: float, b: float) -> UnitDensity:
    log_constant = math.lgamma(a + b) - math.lgamma(a) - math.lgamma(b)
    return UnitDensity(lambda log_x, log_rest: (a - 1) * log_x + (b - 1) * log_rest + log_constant, a, b)


@dataclass(frozen=True)
class Beta(StretchedPrior):
    a: float
    b: float

    @property
    def landmarks(self) -> tuple[float, ...]:
        return (self.m * (self.a - self.b) / (self.a + self.b),)

    def unit_density(self) -> UnitDensity:
        return beta_density(self.a, self.b)

    def mirrored(self) -> Self:
        return replace(self, a=self.b, b=self.a)


def _shape_at(point: Floats, largest: float) -> Shape:
    tilt, tightness = point
    return {"a": 2 * math.exp(tightness + tilt), "b": 2 * math.exp(tightness - tilt)}


BETA = Family(
    "beta",
    mark("Beta prior"),
    mark("The paper's main rule: a flexible, bounded prior that can lean either way."),
    (*shape_parameters(5, 1), HALF_WIDTH),
    Beta,
    shape_for_lean=lambda lean: {"a": 3 + 2 * lean, "b": 3 - 2 * lean},
    shape_at=_shape_at,
    dimensions=2,
    example_size=3,
)

SYMMETRIC_BETA = Family(
    "symmetric-beta",
    mark("Symmetric beta prior"),
    mark("The beta prior with equal shapes, which treats both signs alike."),
    (
        replace(
            shape_parameters(5, 5)[0], tooltip=mark("A larger a makes large coefficients of both signs less likely.")
        ),
        HALF_WIDTH,
    ),
    lambda a, m: Beta(m, a, a),
    shape_for_lean=lambda lean: {},
    shape_at=lambda point, largest: {"a": 2 * math.exp(point[0])},
    dimensions=1,
    example_size=3,
)
