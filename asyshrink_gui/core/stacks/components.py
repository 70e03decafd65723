"""Finds the components that the series share: shapes along x, of which each series holds its own amount."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.stacks.neighbours import Neighbours
from asyshrink_gui.core.stacks.noise import StackNoise, top_directions
from asyshrink_gui.core.stacks.shrinkage import gains_and_variances, lone_in_column, signal_variances
from asyshrink_gui.progress import Progress

WAVELET = "sym4"
MAX_COMPONENTS = 40
_ROUNDS = 8
_MAX_COLUMNS = 400  # coefficients that the search looks at, the strongest first
_MIN_PER_PRIOR = 12  # coefficients; the coarsest levels have fewer, and share a prior
_MAX_REMOVED = 1.2  # times the noise's variance; a smoothing that removes more has removed signal on purpose
# Over the largest singular value that chance gives. It varies more once the series are smoothed across.
_MARGIN, _SMOOTHED_MARGIN = 1.04, 1.15

# Smooths a series with known noise, and returns the curve and the standard error of each of its values, if it has one.
SmoothAlong = Callable[[Floats, NoiseModel], tuple[Floats, Floats | None]]


class Components(NamedTuple):
    """The shared part of the whitened rows is `scores @ shapes`."""

    scores: Floats  # series × components
    shapes: Floats  # components × points
    score_variances: Floats
    shape_variances: Floats
    freedom: Floats  # of each series: the mean covariance of its shared part with its noise

    def variances(self, noise: StackNoise) -> Floats:
        """Of the shared part with the common noise restored, over each series' total variance of noise.

        A shape's error reaches each series by its score. Restoring can enlarge some scores far more than others.
        """
        of_shapes = np.square(noise.mixed(self.scores, 1)) / noise.total_variances[:, None] @ self.shape_variances
        return np.asarray(of_shapes + self.score_variances @ (np.square(self.shapes) + self.shape_variances))


def shared_directions(levels: list[Floats], neighbours: Neighbours, progress: Progress) -> Floats:
    """Return orthonormal columns: the mixtures of series in which they agree more than by chance.

    Chance is measured by giving each coefficient a random sign. That keeps its size, so neither a wrong noise level nor
    a feature of one series alone can pass for something shared.
    """
    data, count = np.hstack(levels), len(levels[0])
    edges = np.cumsum([level.shape[1] for level in levels])[:-1]
    directions, random = np.empty((count, 0)), np.random.default_rng(0)
    taken = np.empty((data.shape[1], 0))  # the shapes that go with the directions, as orthonormal columns
    energies = np.einsum("ij,ij->j", data, data)
    for done in range(_ROUNDS):
        progress(done / _ROUNDS)
        if (room := min(count - 1, data.shape[1] // 2, MAX_COMPONENTS) - directions.shape[1]) == 0:
            break
        shapes, free = directions.T @ data, count - directions.shape[1]
        squares = np.maximum(energies - np.sum(np.square(shapes), axis=0), 0) / free
        squares /= np.maximum(1 - np.sum(np.square(taken), axis=1), 0.1)
        signal = np.concatenate([signal_variances(each, free) for each in np.split(squares, edges)])
        # A weak component is likeliest where the stronger ones are, and in the coarser levels.
        known = np.sum(np.square(shapes), axis=0)
        floor = np.concatenate([np.full(len(each), 1 / len(each)) for each in np.split(squares, edges)])
        signal += (floor + 0.3 * known / (known + 10 * count)) / np.sqrt(count)
        columns = np.argsort(-signal, kind="stable")[:_MAX_COLUMNS]
        rest = data[:, columns] - directions @ shapes[:, columns]
        weights = np.sqrt(signal / (1 + signal) / np.maximum(squares, 1 + signal))[columns]
        new = _beyond_chance(rest, weights, (directions, taken[columns]), neighbours, random, room)
        if not new.shape[1]:
            break
        directions = np.linalg.qr(np.hstack([directions, new]))[0]
        for _ in range(2):
            _level_lone_coefficients(data, directions)
            taken = np.linalg.qr(_shrunk(directions.T @ data, edges).T)[0]
            directions = np.linalg.qr(data @ taken)[0]
        energies = np.einsum("ij,ij->j", data, data)
    return directions


def _level_lone_coefficients(data: Floats, directions: Floats) -> None:
    """Replace in place what a single series has beside the directions, lest it draw one of them to itself."""
    rest = data - directions @ (directions.T @ data)
    rows, is_alone = lone_in_column(np.square(rest), len(data) - directions.shape[1])
    rows, columns = rows[is_alone], np.flatnonzero(is_alone)
    data[rows, columns] -= rest[rows, columns] / np.maximum(1 - np.sum(np.square(directions[rows]), axis=1), 0.5)


def _beyond_chance(
    rest: Floats,
    weights: Floats,
    known: tuple[Floats, Floats],
    neighbours: Neighbours,
    random: np.random.Generator,
    room: int,
) -> Floats:
    """Return the directions of `rest` that stand out, as it is or else once it is smoothed across the series."""
    directions, count, weighted = known[0], len(rest), rest * weights
    shapes = np.linalg.qr(known[1] / weights[:, None])[0]  # the weighted rest has nothing along these
    # The known components have taken their part of the noise. It is put back for the random signs, and taken off again.
    left = np.maximum(1 - np.sum(np.square(shapes), axis=1), 0.1) * (1 - directions.shape[1] / count)
    signs = [2 * random.integers(0, 2, rest.shape, np.int8) - 1 for _ in range(np.clip(100_000 // rest.size, 1, 12))]

    def seen(values: Floats, step: int | None) -> Floats:
        values = values - directions @ (directions.T @ values)
        if step is not None:
            values = neighbours.smoothed(values, step)
            values -= directions @ (directions.T @ values)
        return np.asarray(values - values @ shapes @ shapes.T)

    for step in (None, *range(1, neighbours.depth, 2)):
        found, sizes = top_directions(seen(weighted, step), room)
        chance = max(top_directions(seen(weighted / np.sqrt(left) * each, step), 1)[1][0] for each in signs)
        if sizes[0] > (least := chance * (_MARGIN if step is None else _SMOOTHED_MARGIN)):
            return found[:, sizes > least]
    return directions[:, :0]


def _shrunk(shapes: Floats, edges: Indices) -> Floats:
    return shapes * _gains(shapes, edges)


def _gains(shapes: Floats, edges: Indices) -> Floats:
    """Return how much to keep of each coefficient of each shape. The levels begin at `edges`."""
    edges = edges[edges >= _MIN_PER_PRIOR]
    return np.array([np.concatenate([gains_and_variances(each)[0] for each in np.split(row, edges)]) for row in shapes])


def fitted_components(
    whitened: Floats,
    directions: Floats,
    noise: StackNoise,
    neighbours: Neighbours,
    smooth: SmoothAlong,
    progress: Progress,
) -> Components:
    """Smooth each component's scores across the series and its shape along x, each given the other."""
    levels = noise.levels(whitened, WAVELET)
    data, edges = np.hstack(levels), np.cumsum([level.shape[1] for level in levels])[:-1]
    del levels

    def scores_for(shapes: Floats, doubts: Floats) -> tuple[Floats, Floats]:
        """`doubts` are the shapes' degrees of freedom, which keep a weak one from fitting its own noise."""
        inverse = np.linalg.inv(shapes @ shapes.T + np.diag(doubts + 1e-9))
        spread = np.sqrt(np.diag(inverse))
        scores, variances = neighbours.shrunk(noise.mixed(data @ shapes.T @ inverse / spread, 1))
        return noise.mixed(scores, -1) * spread, variances * spread**2

    raw = directions.T @ data
    raw = np.linalg.svd(_shrunk(raw, edges), full_matrices=False)[0].T @ raw
    gains = _gains(raw, edges)
    directions = np.linalg.qr(scores_for(raw * gains, gains.sum(axis=1))[0])[0]

    curves, variances, freedoms, random = [], [], [], np.random.default_rng(0)
    relative = np.square(noise.along.profile) if noise.along.profile is not None else np.ones(whitened.shape[1])
    for done, row in enumerate(directions.T @ whitened):
        progress(done / len(raw))
        curve, deviation = smooth(row, noise.along)
        followed = noise.followed(lambda values: smooth(values, noise.along)[0], row, curve, random)
        curves.append(curve)
        freedoms.append(np.clip([np.sum(followed / relative), followed.sum()], 1, len(row)))
        variances.append(relative * freedoms[-1][0] / len(row) if deviation is None else np.square(deviation))
    # What an option took out of a shape, such as hum, still shows how much of that shape a series holds.
    raw = directions.T @ data
    shapes = np.hstack(noise.levels(np.array(curves), WAVELET))
    shapes = np.where((np.mean(np.square(raw - shapes), axis=1) > _MAX_REMOVED)[:, None], _shrunk(raw, edges), shapes)
    turn = np.linalg.svd(shapes, full_matrices=False)[0].T
    doubts, shape_freedoms = (np.square(turn) @ freedoms).T
    scores, score_variances = scores_for(turn @ shapes, doubts)
    fitted = turn @ curves
    freedom = np.square(scores) @ shape_freedoms + score_variances @ np.sum(np.square(fitted), axis=1)
    return Components(scores, fitted, score_variances, np.square(turn) @ variances, freedom / whitened.shape[1])
