"""Deterministic quadrature for the risks of a rule, in units of σ."""

from collections.abc import Callable

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.priors.base import Prior
from asyshrink_gui.core.priors.rule_table import graded_mesh

# The trapezoid rule converges geometrically under a Gaussian weight.
_NOISE = np.linspace(-8, 8, 641)
_NOISE_WEIGHTS = np.exp(-(_NOISE**2) / 2) / np.exp(-(_NOISE**2) / 2).sum()
_CHUNK = 1024
_TAIL_MASS = 5e-4  # of a slab, left out at each end that has no bound


def bias_and_variance(shrink: Callable[[Floats], Floats], theta: Floats) -> tuple[Floats, Floats]:
    """Return the bias and the variance of shrink(θ + standard normal noise) at each θ."""
    bias, variance = np.empty((2, len(theta)))
    for start in range(0, len(theta), _CHUNK):
        part = slice(start, start + _CHUNK)
        d = theta[part, None] + _NOISE
        error = shrink(d.ravel()).reshape(d.shape) - theta[part, None]
        bias[part] = error @ _NOISE_WEIGHTS
        variance[part] = (error - bias[part, None]) ** 2 @ _NOISE_WEIGHTS
    return bias, variance


def drawn_support(prior: Prior) -> tuple[float, float]:
    """Return the slab's support. An end that has no bound is cut where only 0.05% of the slab lies beyond it."""
    low, high = prior.support
    if np.isfinite([low, high]).all():
        return low, high
    mesh = np.union1d(graded_mesh(*prior.reach, prior.landmarks, step=0.25), np.linspace(*prior.reach, 201))
    theta, weights = mesh_quadrature(mesh)
    mass = np.cumsum(weights * prior.density(theta))
    left, right = np.interp([_TAIL_MASS, 1 - _TAIL_MASS], mass / mass[-1], theta)
    return low if np.isfinite(low) else float(left), high if np.isfinite(high) else float(right)


def mesh_quadrature(mesh: Floats) -> tuple[Floats, Floats]:
    """Return Gauss–Legendre nodes and weights over the intervals of a mesh."""
    nodes, weights = np.polynomial.legendre.leggauss(6)
    half = np.diff(mesh)[:, None] / 2
    return (mesh[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()
