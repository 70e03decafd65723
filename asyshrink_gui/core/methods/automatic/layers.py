"""The network's layers. They keep a few numbers for each *place*, a pair of tiles. All levels share the weights."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Array, Backend


class Layers:
    """A state is a list of arrays [row, place, channel], one for each level from the finest."""

    def __init__(self, weights: Mapping[str, Array], backend: Backend) -> None:
        self.weights, self.backend = weights, backend

    def dense(self, name: str, values: Array) -> Array:
        product = self.backend.product(values, self.weights[name])
        product += self.weights[f"{name}.bias"]
        return product

    def embed(self, name: str, features: Floats, tiles: Sequence[int]) -> list[Array]:
        """Turn features [row, feature, tile] into a state."""
        pairs = features.swapaxes(1, 2).reshape(len(features), sum(tiles) // 2, -1)
        return list(
            self.backend.split(self.dense(name, self.backend.constant(pairs)), [count // 2 for count in tiles], 1)
        )

    def per_tile(self, name: str, state: Sequence[Array]) -> Array:
        """Read outputs [row, output, tile] from a state."""
        pairs = self.dense(name, self.backend.xp.concatenate(state, axis=1))
        return self.backend.transposed(pairs.reshape(len(pairs), 2 * pairs.shape[1], -1))

    def summary(self, name: str, state: Sequence[Array], levels: Array) -> Array:
        """Return [row, level, channel]: what each level should know of the whole series."""
        xp, activate = self.backend.xp, self.backend.hard_swish
        means = xp.stack([self.backend.mean(places) for places in state], axis=1)
        own = activate(self.dense(f"{name}.own", xp.concatenate([means, levels], axis=2)))
        others = (self.backend.constant(_level_mixer(len(state))) @ own).reshape(len(own), len(state), -1)
        return own + activate(self.dense(f"{name}.others", others))

    def sweep(self, name: str, state: Sequence[Array], summary: Array, upward: bool) -> list[Array]:
        """Update each level from its neighbouring places, the summary, and the level that was updated just before."""
        backend, state, last = self.backend, list(state), None
        contexts = backend.split(self.dense(f"{name}.context", summary), [1] * len(state), 1)
        for level in range(len(state))[:: 1 if upward else -1]:
            rows, places, width = state[level].shape
            total = backend.convolve(state[level], self.weights[f"{name}.near"])
            total += contexts[level]
            if last is not None and upward:
                even = last if last.shape[1] % 2 == 0 else backend.xp.concatenate([last, last[:, -1:]], axis=1)
                total += backend.product(even.reshape(rows, places, 2 * width), self.weights[f"{name}.across"])
            elif last is not None:
                children = backend.product(last, self.weights[f"{name}.across"]).reshape(rows, 2 * last.shape[1], -1)
                total += children if places % 2 == 0 else children[:, :-1]
            last = backend.product(backend.hard_swish(total), self.weights[f"{name}.out"])
            last += state[level]
            state[level] = last
        return state


@cache
def _level_mixer(depth: int) -> Floats:
    """Rows that give each level itself, its two neighbours, the finest, and means of the finer and the coarser."""
    apart = np.arange(depth) - np.arange(depth)[:, None]
    fading = 0.8 ** np.abs(apart)
    parts = np.stack(
        [apart == 0, apart == -1, apart == 1, np.eye(depth)[[0] * depth], fading * (apart < 0), fading * (apart > 0)],
        axis=1,
    )
    return np.asarray(parts / np.maximum(parts.sum(axis=2, keepdims=True), 1), np.float32).reshape(-1, depth)
