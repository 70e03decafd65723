"""The paper's rule by a dense, fixed mesh: slow, and sharing no code with the product."""

import numpy as np
from scipy.special import betaln, logsumexp

NODES, WEIGHTS = np.polynomial.legendre.leggauss(10)


def log_slab(name, shape, x, rest):
    """The log density on (0, 1) at x = 1 − rest."""
    if name == "triangular":
        peak = (1 + shape["mode"]) / 2
        return np.log(2 * np.minimum(x / peak, rest / (1 - peak)))
    a, b = shape["a"], shape["b"]
    log_x = np.where(x < 0.5, np.log(x), np.log1p(-np.minimum(rest, 0.5)))
    if name == "beta":
        return (a - 1) * log_x + (b - 1) * np.log(rest) - betaln(a, b)
    return np.log(a * b) + (a - 1) * log_x + (b - 1) * np.log(-np.expm1(a * log_x))


def posterior_mean(name, shape, m, alpha, d):
    """The rule at σ = 1, for shapes from 0.04 up. Each half is measured from its own end."""
    logs, thetas = [], []
    for side in (-1, 1):
        from_end = m - side * d
        mesh = np.concatenate(
            [
                m * np.geomspace(1e-280, 1e-8, 700),
                m * np.geomspace(1e-8, 1, 900),
                np.linspace(0, m, 600),
                from_end + np.linspace(-60, 60, 900),
                [m - side * m * shape.get("mode", 0)],
            ]
        )
        mesh = np.unique(mesh[(mesh > 0) & (mesh <= m)])
        half = np.diff(mesh)[:, None] / 2
        gap = (mesh[:-1, None] + half * (1 + NODES)).ravel()
        near, far = gap / (2 * m), 1 - gap / (2 * m)
        log_g = log_slab(name, shape, *((near, far) if side < 0 else (far, near)))
        logs.append(log_g + np.log((half * WEIGHTS).ravel() / (2 * m)) - (from_end - gap) ** 2 / 2)
        thetas.append(side * (m - gap))
    logs = np.concatenate([*logs, [np.log(alpha / (1 - alpha)) - d * d / 2]])
    weights = np.exp(logs - logsumexp(logs))
    return weights @ np.concatenate([*thetas, [0]]) / weights.sum()
