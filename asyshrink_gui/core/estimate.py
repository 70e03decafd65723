"""What a method gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.model import NoiseModel
from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.priors.base import Prior


@dataclass(frozen=True, eq=False)
class Level:
    """One level of one wavelet, in units of the level's noise, for views and exports."""

    wavelet: str
    index: int  # the paper's j: the level holds about 2^j coefficients
    first_position: float  # the sample at the centre of the first coefficient
    spacing: int  # samples from one coefficient to the next
    before: Floats  # of a stationary transform, the decimated subset
    after: Floats
    sigma: float  # the noise's standard deviation at this level
    alpha: float | None = None  # with `prior`, the rule that was used
    prior: Prior | None = None
    threshold: float | None = None  # of a threshold rule
    shrink: Callable[[Floats], Floats] | None = None  # the rule, where it is not that of `alpha` and `prior`
    parameters: Mapping[str, Value] = field(default_factory=dict)  # of the prior, by their public names


@dataclass(frozen=True, eq=False)
class Estimate:
    smoothed: Floats
    noise: NoiseModel
    levels: tuple[Level, ...] = ()
    # The standard error, where a band was asked for and the method has one. The caller widens it in gaps.
    deviation: Floats | None = None
    blend: tuple[tuple[str, float], ...] = ()  # each wavelet's weight
    asymmetry_gain: float | None = None  # the share of the error that a symmetric prior would add
    notes: tuple[str, ...] = ()
    freedom: float | None = None  # effective parameters per point, where the method knows them
    sizes: Mapping[str, Value] = field(default_factory=dict)  # of a filter: its parameters, chosen or given
