"""The triangular slab."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.priors.base import LOG_ROOT_TAU, Posterior
from asyshrink_gui.core.priors.beta import beta_density
from asyshrink_gui.core.priors.bounded import HALF_WIDTH, BoundedPrior
from asyshrink_gui.core.priors.family import Family
from asyshrink_gui.core.priors.quadrature import bounded_posterior
from asyshrink_gui.text import mark


@dataclass(frozen=True)
class Triangular(BoundedPrior):
    mode: float  # the peak, as a fraction of m

    @property
    def landmarks(self) -> tuple[float, ...]:
        return (self.mode * self.m,)

    def density(self, theta: Floats) -> Floats:
        return np.interp(theta, [-self.m, self.mode * self.m, self.m], [0, 1 / self.m, 0])

    def posterior(self, d: Floats) -> Posterior:
        """Mix the posteriors under the rising side and the falling side."""
        rising = _ramp_posterior(d + self.m, self.m * (1 + self.mode))
        falling = _ramp_posterior(self.m - d, self.m * (1 - self.mode))
        log_rising = rising.log_marginal + math.log((1 + self.mode) / 2)
        log_falling = falling.log_marginal + math.log((1 - self.mode) / 2)
        share = scipy.special.expit(log_rising - log_falling)
        left, right = rising.mean - self.m, self.m - falling.mean
        return Posterior(
            np.logaddexp(log_rising, log_falling),
            right + share * (left - right),
            falling.variance + share * (rising.variance - falling.variance + (1 - share) * (left - right) ** 2),
        )

    def mirrored(self) -> Self:
        return replace(self, mode=-self.mode)


def _ramp_posterior(d: Floats, width: float) -> Posterior:
    """Return the posterior under the density 2θ / width² on (0, width)."""
    results = np.empty((3, len(d)))
    # The closed form cancels badly for a narrow ramp, and far below its foot.
    closed = (d > -30) & (d < width + 1e3) & (width > 0.5)
    results[:, closed] = _truncated_normal_ramp(d[closed], width)
    results[:, ~closed] = bounded_posterior(d[~closed], beta_density(2, 1), 0, width)
    return Posterior(*results)


def _truncated_normal_ramp(d: Floats, width: float) -> Posterior:
    anchor = np.clip(d, 0, width)
    excess, low, high = d - anchor, -anchor, width - anchor
    # Moments of θ − anchor under the likelihood, which is scaled to 1 at the anchor.
    at_low, at_high = (np.exp(end * (excess - end / 2)) for end in (low, high))
    beyond_low, beyond_high = (
        math.sqrt(math.pi / 2) * height * scipy.special.erfcx(np.abs(end - excess) / math.sqrt(2))
        for end, height in ((low, at_low), (high, at_high))
    )
    inside = math.sqrt(math.tau) - beyond_low - beyond_high
    mass = np.where(excess == 0, inside, np.abs(beyond_low - beyond_high))
    first = excess * mass + at_low - at_high
    second = excess * first + mass + low * at_low - high * at_high
    third = excess * second + 2 * first + low**2 * at_low - high**2 * at_high
    total = anchor * mass + first
    shift = (anchor * first + second) / total
    return Posterior(
        np.log(2 * total / width**2) - excess**2 / 2 - LOG_ROOT_TAU,
        anchor + shift,
        np.maximum((anchor * second + third) / total - shift**2, 0),
    )


TRIANGULAR = Family(
    "triangular",
    mark("Triangular prior"),
    mark("A bounded prior with one setting: where its peak lies."),
    (
        Parameter(
            "mode",
            mark("Peak"),
            mark("Where the prior peaks, as a fraction of m: from −1 (negative side) to 1 (positive side)."),
            0.8,
            low=-1,
            high=1,
            slider=(-0.98, 0.98),
        ),
        HALF_WIDTH,
    ),
    Triangular,
    shape_for_lean=lambda lean: {"mode": 0.95 * lean},
    shape_at=lambda point, largest: {"mode": 0.99 * math.tanh(point[0])},
    dimensions=1,
    example_size=3,
)
