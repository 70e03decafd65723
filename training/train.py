"""Trains for a given time. The workers share one set of weights, and update it without waiting for each other."""

import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import scipy
import torch

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.backend import Array
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.transform import Transform, transform_of
from training.draws import Random, log_uniform, pick
from training.loss import LOSS_WEIGHTS, losses
from training.optimiser import Optimiser
from training.simulator import simulated_batch
from training.torch_backend import TorchBackend
from training.weights import save_weights

_LENGTHS = {(8, 40): 2, (40, 200): 14, (200, 800): 27, (800, 2500): 37, (2500, 6500): 18, (6500, 17000): 2}
_POINTS, _MAX_ROWS = 14_000, 48  # of a batch
_WARM_UP, _COOL_DOWN = 100, 0.7  # steps at the start, and the share of the time in which the rate falls to 0
_REPORT_SECONDS = 60


@dataclass(frozen=True)
class Plan:
    minutes: float
    rate: float
    workers: int
    seed: int
    checkpoint: Path


def train(start: dict[str, Floats], plan: Plan) -> dict[str, Floats]:
    weights = {name: torch.tensor(values).share_memory_() for name, values in start.items()}
    torch.multiprocessing.spawn(_work, (weights, plan, time.time()), plan.workers)
    return {name: values.numpy() for name, values in weights.items()}


def _work(worker: int, weights: dict[str, Array], plan: Plan, started: float) -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    # The updates go to the shared weights. A private copy keeps them from changing between the two halves of a step.
    private = {name: values.clone().requires_grad_() for name, values in weights.items()}
    network, optimiser = Network(private, TorchBackend(compiled=True)), Optimiser(list(weights.values()))
    random, history = np.random.default_rng([plan.seed, worker]), defaultdict(list)
    steps, reported, usual_norm = 0, started, 1.0
    while (done := (time.time() - started) / 60 / plan.minutes) < 1:
        transform = _transform(random)
        rows = min(max(round(_POINTS / transform.count), 2), _MAX_ROWS)
        parts = {
            name: part.mean()
            for name, part in losses(network, *simulated_batch(random, rows, transform), transform).items()
        }
        total = sum(LOSS_WEIGHTS[name] * part for name, part in parts.items())
        gradients = torch.autograd.grad(total, list(private.values()))
        norm = float(torch.nn.utils.get_total_norm(gradients))
        if np.isfinite(norm):
            steps += 1
            usual_norm += 0.02 * (min(norm, 2 * usual_norm) - usual_norm)
            for values, gradient in zip(weights.values(), gradients, strict=True):
                values.grad = gradient * min(1.5 * usual_norm / norm, 1)
            optimiser.step(plan.rate * min(steps / _WARM_UP, 1, (1 - done) / _COOL_DOWN))
            for name, part in parts.items():
                history[name].append(part.item())
        for name, values in weights.items():
            private[name].data.copy_(values)
        if worker == 0 and time.time() > reported + _REPORT_SECONDS:
            print(
                f"{done:.0%}, {steps} steps:",
                *(f"{name} {np.mean(each):.3f}" for name, each in history.items()),
                flush=True,
            )
            save_weights({name: values.numpy() for name, values in weights.items()}, plan.checkpoint)
            reported, history = time.time(), defaultdict(list)


def _transform(random: Random) -> Transform:
    # The simulator takes Fourier transforms of the whole series.
    return transform_of(scipy.fft.next_fast_len(round(log_uniform(random, *pick(random, _LENGTHS)))))
