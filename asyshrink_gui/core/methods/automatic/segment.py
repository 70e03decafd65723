"""A stretch of a series that is smoothed in one go, and what one way of smoothing it gives."""

from collections.abc import Callable
from dataclasses import dataclass

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise import NoiseModel

# Up to this length every shift of the transform is used, and more ways of smoothing are tried.
LONGEST_THOROUGH = 2**13


@dataclass(frozen=True, eq=False)
class Segment:
    values: Floats  # in units of the noise's sigma
    variance: Floats | None  # of each value's noise, where it varies
    noise: NoiseModel  # for its correlation
    strength: float  # the slider's factor on the noise that the rules assume
    periodic: bool
    with_spread: bool

    @property
    def thorough(self) -> bool:
        return len(self.values) <= LONGEST_THOROUGH


@dataclass(frozen=True, eq=False)
class LevelFit:
    """One level of a wavelet's transform of a segment, in units of the noise that its rule assumes."""

    before: Floats
    after: Floats
    step: int  # samples from one of these coefficients to the next
    centre: float  # the sample at the centre of the first
    sigma: float
    weights: Floats  # of the point mass and of each half-normal


@dataclass(frozen=True, eq=False)
class Candidate:
    """One estimate that the blend may use."""

    name: str
    removed: Floats  # the values less the estimate
    # The covariance of the estimate with the noise, summed over the values. Under white noise it is the
    # estimate's degrees of freedom.
    freedom: float
    spread: Floats | None  # the posterior variance of each value
    asymmetry: float = 0.0  # the squared error, summed over the values, that a symmetric prior would add
    levels: tuple[LevelFit, ...] = ()  # from the finest
    # Given an estimate and a size, returns the part of it that is fainter than that in this transform.
    faint_part: Callable[[Floats, float], Floats] | None = None
