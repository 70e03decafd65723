"""Scores weights on the held-out families. This score alone chooses the weights that are kept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Backend
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.passes import run_passes
from asyshrink_gui.core.methods.automatic.transform import transform_of
from training.held_out import NOISES, SIGNALS, held_out_example
from training.simulator import batch_of

LENGTHS = (14, 27, 60, 150, 300, 500, 750, 1024, 1600, 2500, 4000)

_SEED = 2024  # not the run's seed, so that all runs are scored on the same series
_BAND_REACH = 1.96  # standard errors, for a band of 95%


@dataclass(frozen=True)
class Validation:
    score: float  # the geometric mean of the curve's squared error over the noise's; lower is better
    harmed: float  # the share of the series whose curve has over twice the squared error of the data
    band_misses: float  # the share of the truth outside the 95% band


class ValidationSet:
    """Every held-out signal under every held-out noise, at each length."""

    def __init__(self, lengths: Sequence[int] = LENGTHS) -> None:
        self._batches = []
        for count in lengths:
            random, transform = np.random.default_rng([_SEED, count]), transform_of(count)
            for signal in SIGNALS:
                examples = [held_out_example(random, count, signal, noise) for noise in NOISES]
                self._batches.append((*batch_of(random, examples, transform), transform))

    def validate(self, weights: Mapping[str, Floats]) -> Validation:
        """Run the app's NumPy code, so that the score is that of what ships."""
        network, left, misses = Network(weights, Backend()), [], []
        for batch, targets, transform in self._batches:
            fit, present = run_passes(network, batch, transform)[-1], batch.trust > 0
            errors = fit.curve - targets.truth
            deviations = np.repeat(np.exp(fit.outputs.errors), 2, axis=1)[:, : transform.count]
            left.append(np.mean(errors**2, axis=1, where=present) / np.mean(targets.noise**2, axis=1, where=present))
            misses.append(np.mean(np.abs(errors) > _BAND_REACH * deviations, axis=1, where=present))
        return Validation(
            float(np.exp(np.mean(np.log(left)))), float(np.mean(np.greater(left, 2))), float(np.mean(misses))
        )
