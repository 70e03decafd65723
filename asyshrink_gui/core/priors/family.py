"""The declaration of a family of slabs: all that the rest of the program needs to know of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.parameters import Parameter, Value
from asyshrink_gui.core.priors.base import Prior

Shape = Mapping[str, Value]


@dataclass(frozen=True)
class Family:
    name: str
    label: str
    summary: str
    parameters: tuple[Parameter, ...]  # one of them, in the data's units, sets the size
    build: Callable[..., Prior]  # from the parameters, by name
    # The shape that leans from −1 (to negative coefficients) through 0 (symmetric) to 1.
    shape_for_lean: Callable[[float], Shape]
    # The shape at a point of the fit's search, given the level's largest coefficient. The origin is a
    # broad, symmetric slab, and a step of 1 is a large change.
    shape_at: Callable[[Floats, float], Shape]
    dimensions: int
    example_size: float  # for a rule shown without data, at σ = 1
    # The size for weighted coefficients, given the shape and α. None: the largest coefficient.
    fit_size: Callable[[Floats, Floats, Shape, float], float] | None = None

    @property
    def size_name(self) -> str:
        return next(parameter.name for parameter in self.parameters if parameter.in_data_units)
