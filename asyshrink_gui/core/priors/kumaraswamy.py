"""The Kumaraswamy slab."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.priors.bounded import HALF_WIDTH, StretchedPrior, shape_parameters
from asyshrink_gui.core.priors.family import Family, Shape
from asyshrink_gui.core.priors.quadrature import UnitDensity
from asyshrink_gui.text import mark


@dataclass(frozen=True)
class Kumaraswamy(StretchedPrior):
    a: float
    b: float
    mirror: bool = False  # the mirror image of a Kumaraswamy density is not one itself

    @property
    def landmarks(self) -> tuple[float, ...]:
        median = (-math.expm1(-math.log(2) / self.b)) ** (1 / self.a)
        return (self.m * (2 * median - 1) * (-1 if self.mirror else 1),)

    def unit_density(self) -> UnitDensity:
        if self.mirror:
            return UnitDensity(lambda log_x, log_rest: self._log_density(log_rest, log_x), self.b, self.a)
        return UnitDensity(self._log_density, self.a, self.b)

    def _log_density(self, log_x: Floats, log_rest: Floats) -> Floats:
        a, b = self.a, self.b
        log_tail = np.log(-np.expm1(np.clip(a * log_x, -600, -1e-300)))
        # Next to 1, log x has lost the digits that 1 − x^a needs.
        near_one = log_rest < math.log(1e-5 / max(a, 1))
        close = log_rest[near_one]
        log_tail[near_one] = math.log(a) + close - (a - 1) / 2 * np.exp(close)
        logs: Floats = (a - 1) * log_x + (b - 1) * log_tail + math.log(a * b)
        return logs

    def mirrored(self) -> Self:
        return replace(self, mirror=not self.mirror)


def _with_median(a: float, median: float) -> Shape:
    return {"a": a, "b": min(math.log(0.5) / math.log1p(-max(median**a, 1e-12)), 1e6)}


def _shape_for_lean(lean: float) -> Shape:
    return {**_with_median(2.5 + 4.5 * abs(lean), 0.5 + 0.34 * abs(lean)), "mirror": lean < 0}


def _shape_at(point: Floats, largest: float) -> Shape:
    tilt, tightness = point
    return _with_median(2 * math.exp(tightness + tilt), 1 / (1 + math.exp(-2 * tilt)))


KUMARASWAMY = Family(
    "kumaraswamy",
    mark("Kumaraswamy prior"),
    mark("A bounded prior, close to the beta in shape."),
    (
        *shape_parameters(7, 2),
        Parameter(
            "mirror",
            mark("Mirror the prior"),
            mark("Swap the roles of positive and negative coefficients."),
            False,
            switch=True,
        ),
        HALF_WIDTH,
    ),
    Kumaraswamy,
    shape_for_lean=_shape_for_lean,
    shape_at=_shape_at,
    dimensions=2,
    example_size=3,
)
