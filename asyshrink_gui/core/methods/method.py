"""The declaration of a method, and what those that shrink level by level are given and give back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.estimate import Estimate
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.parameters import Parameter, Value
from asyshrink_gui.core.priors.base import Prior
from asyshrink_gui.core.priors.family import Family
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.progress import Progress


@dataclass(frozen=True, eq=False)
class Coefficients:
    """One level, in units of its noise."""

    index: int
    values: Floats  # of the decimated transform
    largest: float  # in size, of all that the rule will meet
    sigma: float


@dataclass(frozen=True, eq=False)
class Problem:
    levels: list[Coefficients]  # coarse to fine
    series: Floats  # in the units of the levels' sigma
    settings: SmoothingOptions
    parameters: Mapping[str, Value]  # the method's, with its defaults filled in
    primary_level: int
    progress: Progress
    notes: list[str] = field(default_factory=list)  # for the method to add to


class Shrink(Protocol):
    def __call__(self, d: Floats, stride: int = 1, /) -> Floats:
        """Shrink coefficients in σ. A rule that looks at neighbours finds them `stride` apart."""


def elementwise(shrink: Callable[[Floats], Floats]) -> Shrink:
    """Return the Shrink of a rule that looks at no neighbours."""

    def ignoring_stride(d: Floats, stride: int = 1, /) -> Floats:
        return shrink(d)

    return ignoring_stride


@dataclass(frozen=True, eq=False)
class LevelRule:
    shrink: Shrink
    alpha: float | None = None
    prior: Prior | None = None
    threshold: float | None = None
    parameters: Mapping[str, Value] = field(default_factory=dict)


ChooseRules = Callable[[Problem], list[LevelRule]]


@dataclass(frozen=True)
class Method:
    name: str
    label: str
    summary: str
    smooth: Callable[[Sample, SmoothingOptions, Progress], Estimate]
    parameters: tuple[Parameter, ...] = ()
    level_parameters: tuple[Parameter, ...] = ()  # those that a single level can override
    choose_rules: ChooseRules | None = None  # of a method with one wavelet and one rule per level
    family: Family | None = None
    default_noise: str = "white"
    weighted: bool = False  # whether it uses the weights of a sample, beyond their zeros
    has_band: bool = False
    filter: bool = False  # it has no wavelet and no levels; its first parameter is its size
