"""The gradient of one batch. Each step has two batches, and a second process may take one of them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Protocol

import numpy as np
import scipy
import torch

from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.transform import Transform, transform_of
from training.draws import log_uniform, pick
from training.loss import LOSS_WEIGHTS, losses
from training.plan import Plan
from training.simulator import Targets, simulated_batch
from training.torch_backend import TorchBackend

Weights = Mapping[str, torch.Tensor]
Gradient = tuple[dict[str, float], torch.Tensor]  # the parts of the loss, and its gradient for all weights in a row

# The odds of each range of lengths.
_LENGTHS = {(8, 48): 7, (48, 200): 13, (200, 800): 30, (800, 2500): 33, (2500, 6500): 15, (6500, 17000): 2}
_MAX_ROWS = 40  # of a batch; short series take longer to simulate than to learn from


class Source(Protocol):
    def begin(self, step: int) -> None: ...

    def gradient(self) -> Gradient: ...


class InThisProcess:
    def __init__(self, plan: Plan, part: int, weights: Weights, compiled: bool) -> None:
        # More threads would sum in another order, and are no faster on matrices this small.
        torch.set_num_threads(1)
        torch.set_flush_denormal(True)  # numbers that small are slow, and mean nothing here
        self._weights, self._network = weights, Network(weights, TorchBackend(compiled))
        self._plan, self._part = plan, part

    def begin(self, step: int) -> None:
        self._batch = _batch(self._plan, self._part, step)

    def gradient(self) -> Gradient:
        parts = {name: part.mean() for name, part in losses(self._network, *self._batch).items()}
        total = sum(LOSS_WEIGHTS[name] * part for name, part in parts.items())
        gradients = torch.autograd.grad(total, list(self._weights.values()))
        return {name: part.item() for name, part in parts.items()}, torch.cat([each.ravel() for each in gradients])


class _InAnotherProcess:
    def __init__(self, pipe: Connection, row: torch.Tensor) -> None:
        self._pipe, self._row = pipe, row

    def begin(self, step: int) -> None:
        self._pipe.send(step)

    def gradient(self) -> Gradient:
        return self._pipe.recv(), self._row


@contextmanager
def in_another_process(plan: Plan, part: int, weights: Weights, compiled: bool) -> Iterator[Source]:
    """It gives the very gradients that this process would. The weights are moved to memory that both share."""
    context, row = torch.multiprocessing.get_context("spawn"), torch.empty(sum(map(torch.numel, weights.values())))
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs, row, plan, part, weights, compiled), daemon=True)
    with theirs:
        process.start()
    with ours:
        yield _InAnotherProcess(ours, row)
    process.join()


def _serve(pipe: Connection, row: torch.Tensor, plan: Plan, part: int, weights: Weights, compiled: bool) -> None:
    source = InThisProcess(plan, part, weights, compiled)
    with suppress(EOFError, OSError, KeyboardInterrupt):
        source.begin(step := pipe.recv())
        while True:
            parts, row[:] = source.gradient()
            pipe.send(parts)
            # Steps come in order, so the next batch is drawn while the other process changes the weights.
            source.begin(step := step + 1)
            pipe.recv()


def _batch(plan: Plan, part: int, step: int) -> tuple[Batch, Targets, Transform]:
    """Each batch has a generator of its own, so there is no random state to save."""
    # Both batches of a step have like lengths, so that they take a like time.
    lengths = pick(np.random.default_rng([plan.seed, step]), _LENGTHS)
    random = np.random.default_rng([plan.seed, step, 1 + part])
    count = round(log_uniform(random, *lengths))
    # The simulator takes Fourier transforms of the whole series, which are slow at long, awkward lengths.
    transform = transform_of(count if count < 200 else scipy.fft.next_fast_len(count))
    rows = min(max(round(plan.points / transform.count), 1), _MAX_ROWS)
    return *simulated_batch(random, rows, transform), transform
