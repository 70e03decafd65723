"""Fills the gaps of each series from the components that it shares with the others."""

import numpy as np

from asyshrink_gui.arrays import Bools, Floats
from asyshrink_gui.core.stacks.noise import StackNoise

_ROUNDS = 4


def bridged(values: Floats, observed: Bools) -> Floats:
    """Return the rows with straight lines across their gaps."""
    if observed.all():
        return values
    filled, places = values.copy(), np.arange(values.shape[1])
    for row in np.flatnonzero(~observed.all(axis=1)):
        filled[row] = np.interp(places, places[observed[row]], values[row, observed[row]]) if observed[row].any() else 0
    return filled


def completed(values: Floats, observed: Bools, directions: Floats, noise: StackNoise) -> tuple[Floats, Floats]:
    """Return the rows with better guesses in their gaps, and the variance of each guess in units of its row's noise."""
    rows, variances = values / noise.sigmas[:, None], np.zeros(values.shape, np.float32)
    weights = np.ones(values.shape[1]) if noise.along.profile is None else noise.along.profile**-2
    scores = noise.mixed(directions, 1)
    for _ in range(_ROUNDS):
        scores = np.linalg.qr(scores)[0]
        shapes = scores.T @ rows
        # The scores of all series are the prior of each, for a component that lies mostly in its gap.
        mean = scores.mean(axis=0)
        prior = np.linalg.inv(np.atleast_2d(np.cov(scores.T)) + np.eye(len(mean)) / (len(rows) * 1e4))
        for row in np.flatnonzero(~observed.all(axis=1)):
            seen = observed[row]
            weighted = shapes * (weights * seen)
            covariance = np.linalg.pinv(weighted @ shapes.T + prior, hermitian=True)
            scores[row] = covariance @ (weighted @ rows[row] + prior @ mean)
            fit = scores[row] @ shapes
            rest = rows[row] - fit
            own = max(float(np.sum(np.square(rest) * weights * seen)) / max(seen.sum(), 1) - 1, 0)
            rows[row, ~seen] = (fit + own / (1 + own) * bridged(rest[None], seen[None])[0])[~seen]
            variances[row] = ~seen * (np.sum(shapes * (covariance @ shapes), axis=0) * (1 + own) + own)
    return np.where(observed, values, rows * noise.sigmas[:, None]), variances
