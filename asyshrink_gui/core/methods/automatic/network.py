"""Smooths a batch of series in two passes. In each, the network sets the priors and the rule shrinks the data."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Array, Backend
from asyshrink_gui.core.methods.automatic.features import Batch, first_look, local_size, point_features, second_look
from asyshrink_gui.core.methods.automatic.layers import Layers
from asyshrink_gui.core.methods.automatic.rule import PRIOR_NUMBERS
from asyshrink_gui.core.methods.automatic.transform import WAVELETS, Transform
from asyshrink_gui.progress import Progress, unwatched
from asyshrink_gui.resources import resource

FINDINGS = ("varying", "correlated", "wanders")  # what the network says of the whole series

_LARGEST_EXPONENT = 25.0  # keeps the rule's products within single precision


@dataclass(frozen=True, eq=False)
class Priors:
    sizes: Array  # [row, wavelet, cell]: the logarithm of the noise's σ
    shapes: Array  # [row, number, wavelet, cell]: the other numbers of `rule.removed_part`, before exponentials
    shares: Array  # [row, wavelet, sample]: each wavelet's part in the curve

    def louder(self, rise: Floats) -> "Priors":
        """Return the same priors of the signal, where the noise's size in each [row, cell] is so much larger."""
        shapes = self.shapes.copy()
        shapes[:, 1] -= rise[:, None]  # the slab's least width is in units of the noise
        return Priors(self.sizes + rise[:, None], shapes, self.shares)


@dataclass(frozen=True, eq=False)
class Fit:
    """What one pass makes of a batch."""

    point_weights: Array  # each value's own part in `values`; the pilot gives the rest
    values: Array
    pilot: Floats  # the curve of the pass before, or else the data
    coefficients: Array  # of `values`
    pilot_coefficients: Floats
    priors: Priors
    removed: Array  # each coefficient less its posterior mean
    curve: Array
    noise: Array  # [row, cell]: the logarithm of σ in the last wavelet's coefficients of the data as it was given
    errors: Array  # [row, pair of samples]: the logarithm of the curve's standard error
    findings: Array  # [row, finding]: log odds


# Given the priors, the noise and whether this is the last pass, returns the priors to use.
Overrule = Callable[[Priors, Array, bool], Priors]


@cache
def trained_network() -> "Network":
    with np.load(resource("network.npz"), allow_pickle=False) as stored:
        return Network({name: stored[name].astype(np.float32) for name in stored}, Backend())


class Network:
    def __init__(self, weights: Mapping[str, Array], backend: Backend) -> None:
        self.backend, self.layers = backend, Layers(weights, backend)

    def fit(
        self,
        batch: Batch,
        transform: Transform,
        twice: bool = True,
        overrule: Overrule = lambda priors, noise, last: priors,
        progress: Progress = unwatched,
    ) -> list[Fit]:
        """Return each pass's result."""
        backend, layers = self.backend, self.layers
        data, coefficients = backend.constant(batch.values), transform.analyse(batch.values, batch.slopes)
        look = first_look(batch, transform, coefficients)
        levels = backend.constant(look.levels)

        def shrunk(name: str, anchor: Array, weights: Array, values: Array, pilot: Floats, d: Array, p: Floats) -> Fit:
            priors = self._priors(name, state, anchor, transform)
            sizes = backend.plain(priors.sizes if name == "first" else anchor)[:, -1]
            noise = backend.constant(sizes) + layers.per_cell(f"{name}.noise", state)[:, 0]
            errors = backend.constant(local_size(transform, sizes)) + layers.per_cell(f"{name}.errors", state[:1])[:, 0]
            findings = layers.dense(
                f"{name}.findings", backend.xp.concatenate([summary[:, 0], summary.mean(1)], axis=1)
            )
            priors = overrule(priors, noise, name == "second" or not twice)
            removed = self.removed_parts(transform, d, backend.constant(p), priors)
            curve = values - self.blended(transform, removed, priors)
            return Fit(weights, values, pilot, d, p, priors, removed, curve, noise, errors, findings)

        state, summary = self._sweeps("first", layers.embed("first.embed", look.cells, transform.cells), levels)
        progress(0.3)
        gates = backend.softmax(layers.per_cell("first.anchors", state), 1)
        anchor = (gates[:, :, None] * backend.constant(look.anchors)).sum(1)
        first = shrunk("first", anchor, 1, data, batch.values, backend.constant(coefficients), coefficients)
        if not twice:
            return [first]

        progress(0.45)
        pilot, sizes = backend.plain(first.curve), backend.plain(first.priors.sizes)
        weights = self._point_weights(point_features(batch, transform, pilot, sizes), state[0])
        weights = weights * backend.constant((batch.weights > 0).astype(np.float32))
        values = data - (1 - weights) * (data - backend.constant(pilot))
        d = backend.linear(values, lambda each: transform.analyse(each, batch.slopes), transform.analysis_gradient)
        p = transform.analyse(pilot, batch.slopes)
        cells = second_look(transform, backend.plain(d), p, pilot, backend.plain(weights), sizes)
        news = layers.embed("second.embed", cells, transform.cells)
        progress(0.6)
        state, summary = self._sweeps("second", [old + new for old, new in zip(state, news, strict=True)], levels)
        progress(0.85)
        return [first, shrunk("second", backend.constant(sizes), weights, values, pilot, d, p)]

    def removed_parts(self, transform: Transform, d: Array, pilot: Array, priors: Priors) -> Array:
        """Return each coefficient less its posterior mean."""
        spread = (transform.to_coefficients, transform.to_coefficients_gradient)
        return self.backend.removed_part(d, pilot, self.backend.linear(self.rule_numbers(priors), *spread))

    def blended(self, transform: Transform, coefficients: Array, priors: Priors) -> Array:
        series = self.backend.linear(coefficients, transform.synthesise, transform.synthesis_gradient)
        return (priors.shares * series).sum(1)

    def rule_numbers(self, priors: Priors) -> Array:
        """Return the last arguments of `rule.removed_part`: [argument, row, cell of any wavelet]."""
        xp = self.backend.xp
        logs, leans = self.backend.split(priors.shapes.swapaxes(0, 1), [3, 2], 0)
        positive = xp.exp(xp.clip(2 * logs, -_LARGEST_EXPONENT, _LARGEST_EXPONENT))
        numbers = xp.concatenate([xp.exp(-priors.sizes)[None], positive, leans / 2], axis=0)
        return numbers.reshape(PRIOR_NUMBERS, len(priors.sizes), -1)

    def _sweeps(self, name: str, state: list[Array], levels: Array) -> tuple[list[Array], Array]:
        for direction in ("up", "down"):
            summary = self.layers.summary(f"{name}.{direction}", state, levels)
            state = self.layers.sweep(f"{name}.{direction}", state, summary, direction == "up")
        return state, summary

    def _priors(self, name: str, state: list[Array], anchor: Array, transform: Transform) -> Priors:
        backend, rows = self.backend, len(anchor)
        outputs = self.layers.per_cell(f"{name}.priors", state).reshape(rows, PRIOR_NUMBERS, len(WAVELETS), -1)
        offsets, shapes = backend.split(outputs, [1, PRIOR_NUMBERS - 1], 1)
        shares = backend.softmax(self.layers.per_cell(f"{name}.shares", state[:1]), 1)
        shares = backend.linear(shares, lambda each: _per_sample(each, transform.count), _per_sample_gradient)
        return Priors(backend.xp.clip(anchor + offsets[:, 0], -_LARGEST_EXPONENT, 3), shapes, shares)

    def _point_weights(self, features: Floats, finest: Array) -> Array:
        rows, count, _ = features.shape
        context = self.layers.dense("points.context", finest).reshape(rows, 4 * finest.shape[1], -1)[:, :count]
        own = self.backend.product(self.backend.constant(features), self.layers.weights["points.own"])
        hidden = self.backend.hard_swish(own + context)
        return 0.5 + 0.5 * self.backend.xp.tanh(self.layers.dense("points.out", hidden)[..., 0])


def _per_sample(pairs: Floats, count: int) -> Floats:
    return np.repeat(pairs, 2, axis=-1)[..., :count]


def _per_sample_gradient(gradient: Floats) -> Floats:
    padded = np.pad(gradient, ((0, 0), (0, 0), (0, -gradient.shape[2] % 4)))
    return np.asarray(padded[..., ::2] + padded[..., 1::2])
