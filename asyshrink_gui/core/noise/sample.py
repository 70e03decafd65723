"""The form in which noise is fitted and a method works."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from asyshrink_gui.arrays import Bools, Floats

_MAX_TYPICAL_ERROR = 5.0  # times the median error


@dataclass(frozen=True, eq=False)
class Sample:
    """At least 8 evenly spaced, finite values that are not all equal, centred and scaled to about ±1."""

    values: Floats  # gaps hold a provisional, noise-free guess
    weights: Floats | None = None  # each value's precision, about 1 as a rule and 0 in a gap; None where all are 1
    quiet: slice | None = None  # a stretch that the user says is only noise
    wants_error: bool = False  # whether the method is to give the curve's standard error too, which takes longer
    power: Floats | None = None  # the noise's spectrum as in `NoiseModel`, where it is known from other series

    @cached_property
    def observed(self) -> Bools | None:
        return observed_in(self.weights)


def observed_in(weights: Floats | None) -> Bools | None:
    """Return False in the gaps, or None where there are none."""
    return None if weights is None or weights.all() else weights > 0


def is_typical(variances: Floats) -> Bools:
    """Return False for the values that are far less precise than most, and so say nothing of the noise level."""
    return variances <= _MAX_TYPICAL_ERROR**2 * np.median(variances)


def typical_variance(weights: Floats) -> float:
    """Return the mean of 1 / weight over the typical values, which is the variance that the noise level stands for."""
    variances = 1 / weights[weights > 0].astype(float)
    return float(np.mean(variances, where=is_typical(variances)))
