"""Deterministic quadrature for the risks of a rule, in units of σ."""

from collections.abc import Callable

import numpy as np

from asyshrink_gui.arrays import Floats

# The trapezoid rule converges geometrically under a Gaussian weight.
_NOISE = np.linspace(-8, 8, 641)
_NOISE_WEIGHTS = np.exp(-(_NOISE**2) / 2) / np.exp(-(_NOISE**2) / 2).sum()
_CHUNK = 1024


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


def mesh_quadrature(mesh: Floats) -> tuple[Floats, Floats]:
    """Return Gauss–Legendre nodes and weights over the intervals of a mesh."""
    nodes, weights = np.polynomial.legendre.leggauss(6)
    half = np.diff(mesh)[:, None] / 2
    return (mesh[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()
