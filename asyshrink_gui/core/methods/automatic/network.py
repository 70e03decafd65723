"""The network: from the features of a pass to the priors, the noise and the curve's error."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.methods.automatic.backend import Array, Backend
from asyshrink_gui.core.methods.automatic.blend import SLOWER_RANGES
from asyshrink_gui.core.methods.automatic.features import FirstFeatures, local_size
from asyshrink_gui.core.methods.automatic.layers import Layers
from asyshrink_gui.core.methods.automatic.rule import PRIOR_NUMBERS
from asyshrink_gui.core.methods.automatic.transform import WAVELETS, Transform
from asyshrink_gui.resources import resource

# Each pass goes through the levels from fine to coarse and back, the second one twice.
SWEEPS = {"first": ("up", "down"), "second": ("up", "down", "up_again", "down_again")}

_BAND_DEPTH = 5  # levels whose noise scales the band; coarser ones would carry a loud stretch's into a quiet one
_SIZE_TOLERANCE = 0.1  # sizes this close are the same noise, measured twice
_ODDS_PER_FALL = 4.0
_LARGEST_EXPONENT = 25.0  # keeps the rule's products within single precision


@dataclass(frozen=True, eq=False)
class Priors:
    sizes: Array  # [row, wavelet, tile]: the logarithm of the noise's σ
    shapes: Array  # [row, number, wavelet, tile]: the other numbers of `rule.removed_part`, before exponentials
    shares: Array  # [row, range, basis, sample]: as in `blend.blended`; the wavelets come first, then any windows

    def with_noise_shifted(self, rise: Floats) -> "Priors":
        """Return the priors where the size of the noise in each [row, tile] is so much larger, or smaller."""
        if not rise.any():
            return self
        shapes, fall = self.shapes.copy(), np.maximum(-rise - _SIZE_TOLERANCE, 0)[:, None]
        # What is no longer noise is signal, and it is everywhere: the point mass gives way, and the slab widens.
        shapes[:, 0] -= _ODDS_PER_FALL * fall
        shapes[:, 1] = np.logaddexp(2 * (shapes[:, 1] - rise[:, None]), np.log(np.expm1(2 * fall) + 1e-30)) / 2
        return Priors(self.sizes + rise[:, None], shapes, self.shares)

    def of_tiles(self, tiles: Indices) -> "Priors":
        """Return some tiles' priors, as if of one wavelet. The tiles are counted through all wavelets."""
        sizes, shapes = (each.reshape(*each.shape[:-2], 1, -1).take(tiles, -1) for each in (self.sizes, self.shapes))
        return Priors(sizes, shapes, self.shares)

    def numbers(self, backend: Backend) -> Array:
        """Return the last arguments of `rule.removed_part`: [argument, row, tile of any wavelet]."""
        xp = backend.xp
        logs, leans = backend.split(self.shapes.swapaxes(0, 1), [3, 2], 0)
        positive = xp.exp(xp.clip(2 * logs, -_LARGEST_EXPONENT, _LARGEST_EXPONENT))
        numbers = xp.concatenate([xp.exp(-self.sizes)[None], positive, leans / 2], axis=0)
        return numbers.reshape(PRIOR_NUMBERS, len(self.sizes), -1)


@dataclass(frozen=True, eq=False)
class Outputs:
    priors: Priors
    noise: Array  # [row, tile]: the logarithm of σ in the last wavelet's coefficients of the data as it was given
    errors: Array  # [row, pair of samples]: the logarithm of the curve's standard error
    findings: Array  # [row, 3]: the log odds that the noise varies, that it is correlated, and of a random walk
    state: list[Array]  # for the second pass to go on from


@cache
def trained_network() -> "Network":
    with np.load(resource("network.npz"), allow_pickle=False) as stored:
        return Network({name: stored[name].astype(np.float32) for name in stored}, Backend())


class Network:
    def __init__(self, weights: Mapping[str, Array], backend: Backend) -> None:
        self.backend, self.layers = backend, Layers(weights, backend)

    def first(self, first_input: FirstFeatures, transform: Transform) -> Outputs:
        state, summary = self._sweeps(
            "first", self.layers.embed("first.embed", first_input.tiles, transform.tiles), first_input
        )
        gates = self.backend.softmax(self.layers.per_tile("first.anchors", state), 1)
        anchor = (gates[:, :, None] * self.backend.constant(first_input.anchors)).sum(1)
        priors = self._priors("first", state, anchor, transform)
        return self._outputs("first", state, summary, priors, self.backend.plain(priors.sizes), transform)

    def point_weights(self, features: Floats, first: Outputs) -> Array:
        (rows, count, _), finest = features.shape, first.state[0]
        context = self.layers.dense("points.context", finest).reshape(rows, 4 * finest.shape[1], -1)[:, :count]
        own = self.backend.product(self.backend.constant(features), self.layers.weights["points.own"])
        hidden = self.backend.hard_swish(own + context)
        return 0.5 + 0.5 * self.backend.xp.tanh(self.layers.dense("points.out", hidden)[..., 0])

    def second(self, features: Floats, first_input: FirstFeatures, first: Outputs, transform: Transform) -> Outputs:
        news, sizes = (
            self.layers.embed("second.embed", features, transform.tiles),
            self.backend.plain(first.priors.sizes),
        )
        state, summary = self._sweeps(
            "second", [old + new for old, new in zip(first.state, news, strict=True)], first_input
        )
        priors = self._priors("second", state, self.backend.constant(sizes), transform)
        return self._outputs("second", state, summary, priors, sizes, transform)

    def _sweeps(self, name: str, state: list[Array], first_input: FirstFeatures) -> tuple[list[Array], Array]:
        for direction in SWEEPS[name]:
            summary = self.layers.summary(f"{name}.{direction}", state, self.backend.constant(first_input.levels))
            state = self.layers.sweep(f"{name}.{direction}", state, summary, direction.startswith("up"))
        return state, summary

    def _priors(self, name: str, state: list[Array], anchor: Array, transform: Transform) -> Priors:
        backend, rows = self.backend, len(anchor)
        outputs = self.layers.per_tile(f"{name}.priors", state).reshape(rows, PRIOR_NUMBERS, len(WAVELETS), -1)
        offsets, shapes = backend.split(outputs, [1, PRIOR_NUMBERS - 1], 1)
        shares = self._repeated(backend.softmax(self._share_logits(name, state), 2), 2, transform.count)
        return Priors(backend.xp.clip(anchor + offsets[:, 0], -_LARGEST_EXPONENT, 3), shapes, shares)

    def _share_logits(self, name: str, state: list[Array]) -> Array:
        """Return [row, range, basis, pair of samples]. The first pass has one range, which holds all frequencies."""
        logits = [self.layers.per_tile(f"{name}.shares", state[:1])]
        for number, (_, level) in enumerate(SLOWER_RANGES if name == "second" else ()):
            level = min(level, len(state) - 1)
            change = self.layers.per_tile(f"{name}.shares_{number}", [state[level]])
            logits.append(logits[0] + self._repeated(change, 2**level, logits[0].shape[2]))
        return self.backend.xp.stack(logits, axis=1)

    def _repeated(self, values: Array, times: int, count: int) -> Array:
        """Repeat each value along the last axis, and keep the first so many."""

        def summed(gradient: Floats) -> Floats:
            sums = np.zeros(values.shape, gradient.dtype)
            sums[..., : -(-count // times)] = np.add.reduceat(gradient, np.arange(0, count, times), axis=-1)
            return sums

        return self.backend.linear(values, lambda each: np.repeat(each, times, axis=-1)[..., :count], summed)

    def _outputs(
        self, name: str, state: list[Array], summary: Array, priors: Priors, sizes: Floats, transform: Transform
    ) -> Outputs:
        """The noise and the error are given against the first pass's `sizes`."""
        backend, layers, nearby = self.backend, self.layers, local_size(transform, sizes[:, -1], _BAND_DEPTH)
        return Outputs(
            priors,
            backend.constant(sizes[:, -1]) + layers.per_tile(f"{name}.noise", state)[:, 0],
            backend.constant(nearby) + layers.per_tile(f"{name}.errors", state[:1])[:, 0],
            layers.dense(f"{name}.findings", backend.xp.concatenate([summary[:, 0], summary.mean(1)], axis=1)),
            state,
        )
