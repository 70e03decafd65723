"""Smooths a batch of series in two passes. In each, the network sets the priors and the rule shrinks the data."""

from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Array, Backend
from asyshrink_gui.core.methods.automatic.blend import blended
from asyshrink_gui.core.methods.automatic.features import (
    Batch,
    first_features,
    fourier_features,
    point_features,
    second_features,
)
from asyshrink_gui.core.methods.automatic.fourier import FourierFit, shrink_frames
from asyshrink_gui.core.methods.automatic.network import Network, Outputs
from asyshrink_gui.core.methods.automatic.point_weights import noise_in_gaps
from asyshrink_gui.core.methods.automatic.told_noise import shortfall
from asyshrink_gui.core.methods.automatic.transform import Transform
from asyshrink_gui.progress import Progress, no_progress


@dataclass(frozen=True, eq=False)
class Inputs:
    """What a pass shrinks."""

    weights: Array  # each value's own part in `values`; the pilot gives the rest
    values: Array
    pilot: Floats  # the curve of the pass before, or else the data
    coefficients: Array  # of `values`
    pilot_coefficients: Floats
    fourier: FourierFit | None = None


@dataclass(frozen=True, eq=False)
class Fit:
    inputs: Inputs
    outputs: Outputs
    removed: Array  # each coefficient less its posterior mean
    curve: Array


def run_passes(
    network: Network,
    batch: Batch,
    transform: Transform,
    twice: bool = True,
    as_told: bool = False,
    progress: Progress = no_progress,
) -> list[Fit]:
    """The network always sees what the batch says of the noise. With `as_told`, it is also held to that.

    Only the app asks for that, so what goes with it needs no gradients.
    """

    def held(outputs: Outputs) -> Outputs:
        if not as_told:
            return outputs
        return replace(outputs, priors=outputs.priors.with_noise_shifted(shortfall(outputs.noise, batch, transform)))

    backend, d = network.backend, transform.analyse(batch.values, batch.slopes)
    first_input = first_features(batch, transform, d)
    outputs = held(network.first(first_input, transform))
    progress(0.3)
    inputs = Inputs(1, backend.constant(batch.values), batch.values, backend.constant(d), d)
    first = shrink(inputs, outputs, transform, backend)
    if not twice:
        return [first]

    progress(0.45)
    pilot, sizes = backend.plain(first.curve), backend.plain(outputs.priors.sizes)
    weights = network.point_weights(point_features(batch, transform, pilot, sizes), outputs)
    weights = weights * backend.constant(batch.trust.astype(np.float32))
    residuals = batch.measured - pilot
    filled = batch.measured + noise_in_gaps(residuals, batch.trust)
    values = backend.constant(filled) - (1 - weights) * backend.constant(residuals)
    fourier = shrink_frames(backend.plain(values), pilot, sizes[:, -1], transform)
    d = backend.linear(values, lambda each: transform.analyse(each, batch.slopes), transform.analysis_gradient)
    inputs = Inputs(weights, values, pilot, d, transform.analyse(pilot, batch.slopes), fourier)
    features = [
        second_features(transform, backend.plain(d), inputs.pilot_coefficients, pilot, backend.plain(weights), sizes),
        fourier_features(transform, fourier, backend.plain(values) - pilot, sizes[:, -1]),
    ]
    progress(0.6)
    outputs = held(network.second(np.concatenate(features, axis=1), first_input, outputs, transform))
    progress(0.85)
    return [first, shrink(inputs, outputs, transform, backend)]


def with_noise_shifted(inputs: Inputs, outputs: Outputs, rise: Floats, transform: Transform) -> tuple[Inputs, Outputs]:
    """Return what to shrink, and how, where the size of the noise in each [row, tile] is so much larger."""
    if inputs.fourier is not None:
        sizes = inputs.fourier.sizes + rise
        inputs = replace(inputs, fourier=shrink_frames(inputs.values, inputs.pilot, sizes, transform))
    return inputs, replace(outputs, priors=outputs.priors.with_noise_shifted(rise))


def shrink(inputs: Inputs, outputs: Outputs, transform: Transform, backend: Backend) -> Fit:
    """Replace each coefficient by its posterior mean, and blend the bases' curves."""
    priors = outputs.priors
    numbers = backend.linear(priors.numbers(backend), transform.to_coefficients, transform.to_coefficients_gradient)
    removed = backend.removed_part(inputs.coefficients, backend.constant(inputs.pilot_coefficients), numbers)
    series = backend.linear(removed, transform.synthesise, transform.synthesis_gradient)
    if inputs.fourier is not None:
        series = backend.xp.concatenate([series, backend.constant(inputs.fourier.removed)], axis=1)
    return Fit(inputs, outputs, removed, inputs.values - blended(series, priors.shares, transform.periodic, backend))
