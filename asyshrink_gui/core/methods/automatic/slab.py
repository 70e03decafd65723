"""The slab that the automatic method fits: half-normals of several widths, to the left and to the right."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.priors.base import Posterior, Prior

_REACH_IN_WIDTHS = 8.0
_LOG_ROOT_TWO_PI = float(np.log(2 * np.pi) / 2)


def half_normal_posterior(d: Floats, widths: Floats) -> Posterior:
    """Return the posterior under each half-normal, along a new last axis. A negative width points left."""
    spread = np.sqrt(1 + np.square(widths))
    deviation = widths / spread
    standard = d[..., None] / spread
    # θ is a normal cut off at zero, and `margin` is how many deviations its centre lies inside.
    margin = standard * widths
    mills = np.sqrt(2 / np.pi) / scipy.special.erfcx(np.maximum(-margin / np.sqrt(2), -25))
    # Far on the wrong side, margin + mills cancels, so the tail's expansion takes over.
    far = margin < -100
    inverse = -1 / np.minimum(margin, -100)
    mean = np.where(far, inverse - 2 * inverse**3, margin + mills)
    variance = np.where(far, inverse**2 - 6 * inverse**4, 1 - mills * mean)
    log_marginal = np.log(2 / spread) - np.square(standard) / 2 - _LOG_ROOT_TWO_PI + scipy.special.log_ndtr(margin)
    return Posterior(log_marginal, deviation * mean, np.square(deviation) * variance)


@dataclass(frozen=True, eq=False)
class HalfNormalMixture(Prior):
    widths: Floats  # negative for those on the left
    weights: Floats  # positive, with a sum of 1

    @property
    def support(self) -> tuple[float, float]:
        return (-np.inf if self.widths.min() < 0 else 0.0, np.inf if self.widths.max() > 0 else 0.0)

    @property
    def reach(self) -> tuple[float, float]:
        left, right = min(float(self.widths.min()), 0.0), max(float(self.widths.max()), 0.0)
        return _REACH_IN_WIDTHS * left, _REACH_IN_WIDTHS * right

    @property
    def landmarks(self) -> tuple[float, ...]:
        # The narrow members are peaks on the scale of the widest.
        return tuple(sorted(2 * float(width) for width in self.widths))

    def density(self, theta: Floats) -> Floats:
        standard = np.asarray(theta, dtype=float)[..., None] / self.widths
        halves = (1 + np.sign(standard)) * np.exp(-np.square(standard) / 2 - _LOG_ROOT_TWO_PI)
        return np.asarray(halves @ (self.weights / np.abs(self.widths)))

    def posterior(self, d: Floats) -> Posterior:
        each = half_normal_posterior(np.asarray(d, dtype=float), self.widths)
        log_joint = each.log_marginal + np.log(self.weights)
        peak = log_joint.max(axis=-1)
        shares = np.exp(log_joint - peak[..., None])
        total = shares.sum(axis=-1)
        shares /= total[..., None]
        mean = (shares * each.mean).sum(axis=-1)
        variance = (shares * (each.variance + np.square(each.mean - mean[..., None]))).sum(axis=-1)
        return Posterior(peak + np.log(total), mean, variance)

    def scaled(self, factor: float) -> Self:
        return type(self)(self.widths * factor, self.weights)

    def mirrored(self) -> Self:
        return type(self)(-self.widths, self.weights)
